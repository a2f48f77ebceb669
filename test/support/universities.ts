import { readFileSync } from 'node:fs';
import { readInputs } from '../../main/importing/command-line/read-inputs';
import { applySetup } from '../../main/importing/setup/apply';
import type { Dataset } from '../../shared/model/dataset';
import type { Rule } from '../../shared/model/rule';
import { reference, referenceText } from './reference';

/** A university's enrolments, and any more of its files, with its set-up file applied. */
function load(folder: string, more: string[]): Dataset {
  const files = ['enrolments.csv', ...more].map((name) => ({
    name,
    bytes: readFileSync(reference('data', folder, name)),
  }));
  return applySetup(readInputs(files).dataset, referenceText(`${folder}/setup.json`)).dataset;
}

export const loadNottingham = (...more: string[]): Dataset => load('nottingham', more);
export const loadCork = (): Dataset => load('cork', []);

/** The two groups that Nottingham's set-up file leaves out, because each holds two exams of one student. */
export const IMPOSSIBLE_GROUPS: Rule[] = [
  { kind: 'same-period', exams: ['C81MJAE1', 'C81MSAE1', 'C82MCPE1'], must: true },
  { kind: 'same-period', exams: ['M12353E1', 'M13369E1'], must: true },
];
