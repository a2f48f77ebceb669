import type { Breakage } from '../../../shared/contract/importing';
import type { IndexedDataset } from '../../../shared/model/indexed-dataset';
import type { Timetable } from '../../../shared/model/timetable';
import { evaluate } from '../../../shared/rules/evaluate';

const FAULTS_COMPARED = 5000;
const FAULTS_LISTED = 50;

function faultsOf(data: IndexedDataset, timetable: Timetable): Map<string, string[]> {
  const { unplaced, broken } = evaluate(data, timetable);
  return new Map([
    ...broken.map(({ title, breaches }): [string, string[]] => [
      title,
      breaches(FAULTS_COMPARED).map((breach) => breach.sentence()),
    ]),
    ['Every exam has a period', unplaced.map((exam) => `${data.exams[exam].code} is not placed.`)],
  ]);
}

/** The musts that the timetable breaks under the new data, less those that it broke under the old. */
export function newFaults(timetable: Timetable, after: IndexedDataset, before?: IndexedDataset): Breakage['faults'] {
  const known = new Set(before ? [...faultsOf(before, timetable).values()].flat() : []);
  return [...faultsOf(after, timetable)]
    .map(([title, all]) => ({ title, sentences: all.filter((sentence) => !known.has(sentence)) }))
    .filter(({ sentences }) => sentences.length > 0)
    .map(({ title, sentences }) => ({ title, count: sentences.length, sentences: sentences.slice(0, FAULTS_LISTED) }));
}
