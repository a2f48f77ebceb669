import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { tinyDatasets } from '../../support/arbitraries';
import { bruteForce, feasibleTimetables } from '../../support/brute-force';
import { solveHere } from '../../support/solving';
import { breachesIn, evaluated } from '../../support/timetables';
import { cases } from '../../support/cases';

const RUNS = cases(25);

test('without rooms, the solver finds the optimum of a tiny dataset', async () => {
  await fc.assert(
    fc.asyncProperty(tinyDatasets({ rooms: 0, rules: 4 }), async (dataset) => {
      const data = indexDataset(dataset);
      const optimum = bruteForce(data);
      const found = evaluated(data, await solveHere(data));
      expect(found.broken).toEqual([]);
      expect(found.feasible ? found.points : null).toBe(optimum?.points ?? null);
    }),
    { seed: 1, numRuns: 3 * RUNS },
  );
});

test('with rooms, it does as well as every choice of period and room', async () => {
  await fc.assert(
    fc.asyncProperty(tinyDatasets({ exams: 3, periods: 4 }), async (dataset) => {
      const data = indexDataset(dataset);
      const optimum = bruteForce(data, { everyRoom: true });
      const timetable = await solveHere(data);
      const found = evaluated(data, timetable);
      expect(breachesIn(data, timetable)).toBe(0);
      expect(found.feasible ? found.points : Infinity).toBeLessThanOrEqual(optimum?.points ?? Infinity);
    }),
    { seed: 2, numRuns: 2 * RUNS },
  );
});

test('mending moves the exams of as few students as any timetable does', async () => {
  const kinds = ['no-back-to-back', 'max-per-day', 'in-order', 'different-period', 'barred-periods'] as const;
  const datasets = tinyDatasets({ exams: 5, students: 8, periods: 4, rooms: 0, rules: 2, kinds: [...kinds] });
  await fc.assert(
    fc.asyncProperty(datasets, fc.array(fc.nat(), { minLength: 5, maxLength: 5 }), async (dataset, picks) => {
      const data = indexDataset(dataset);
      const home = data.exams.map((exam) => data.periods[picks[exam.index] % data.periods.length].id);
      const placements = data.exams.map((exam) => ({ exam: exam.code, period: home[exam.index], rooms: [] }));
      const upset = (timetable) => {
        const moved = data.exams.filter(
          ({ code, index }) => timetable.placements.find((each) => each.exam === code)?.period !== home[index],
        );
        return new Set(moved.flatMap((exam) => exam.students)).size;
      };
      const possible = [...feasibleTimetables(data)].map(({ timetable }) => upset(timetable));
      fc.pre(possible.length > 0);
      const mended = await solveHere(data, { goal: 'mend', from: { placements, alternativeTimes: [] } });
      expect(evaluated(data, mended).feasible).toBe(true);
      expect(upset(mended)).toBe(Math.min(...possible));
    }),
    { seed: 3, numRuns: RUNS },
  );
});
