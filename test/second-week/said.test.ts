import * as fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { csvOf } from '../../main/exporting/csv';
import { seatTable } from '../../shared/reports/lists';
import { verdictOf } from '../../shared/rules/verdict';
import { cases } from '../support/cases';
import { Officer } from './officer';
import { faultsIn, type SeatRow } from './record';

const picks = fc.array(fc.nat(999), { minLength: 4, maxLength: 4 });
const terms = fc.noBias(fc.tuple(fc.nat(63), fc.array(picks, { minLength: 1, maxLength: 30, size: 'max' })));

test('whatever is called Complete honours a plain record of what the officer said', async () => {
  const seen = { complete: 0, incomplete: 0, alternatives: 0 };
  await fc.assert(
    fc.asyncProperty(terms, async ([seed, steps]) => {
      const officer = new Officer(seed);
      const [names, taken] = [Object.keys(officer.steps), []];
      async function take(name: string, choices: number[]) {
        taken.push(`${name} ${choices}`);
        await officer.steps[name](choices);
        const draft = officer.draft();
        const isComplete = draft && verdictOf(draft).complete;
        seen[isComplete ? 'complete' : 'incomplete']++;
        if (!isComplete) return false;
        const rows = Papa.parse<SeatRow>(csvOf(seatTable(draft)).trim(), { header: true, delimiter: ',' }).data;
        expect(faultsIn(officer.said, rows), taken.join('; ')).toEqual([]);
        seen.alternatives += draft.alternatives.size;
        return true;
      }
      for (const [step, ...choices] of steps) {
        if (!(await take(names[step % names.length], choices))) await take(step % 2 ? 'mend' : 'generate', []);
      }
      expect(officer.versions).toEqual([...new Set(officer.versions)]);
    }),
    { seed: 1, numRuns: cases(60), endOnFailure: true },
  );
  expect(seen.complete).toBeGreaterThan(seen.incomplete / 2);
  expect(seen.alternatives).toBeGreaterThan(0);
}, 300_000);
