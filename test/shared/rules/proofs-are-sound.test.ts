import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Dataset } from '../../../shared/model/dataset';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { canBeMust } from '../../../shared/model/rule';
import { diagnose, fewestDaysPossible } from '../../../shared/rules/diagnose';
import { ROOM_KINDS, tinyDatasets } from '../../support/arbitraries';
import { feasibleTimetables } from '../../support/brute-force';
import { cases } from '../../support/cases';

function strict(dataset: Dataset): Dataset {
  const rules = dataset.rules.filter(({ kind }) => canBeMust(kind));
  return { ...dataset, rules: rules.map((rule) => ({ ...rule, must: true })) as Dataset['rules'] };
}

const RUNS = cases(300);

test('a dataset that brute force can solve is never called impossible, and most others are', async () => {
  const count = { possible: 0, impossible: 0, proved: 0 };
  await fc.assert(
    fc.property(tinyDatasets({ rooms: 2, periods: 6, rules: 2, fixedDates: true }).map(strict), (dataset) => {
      const data = indexDataset(dataset);
      const obstacles = diagnose(data);
      const everyRoom = obstacles.length > 0 && dataset.rules.some(({ kind }) => ROOM_KINDS.includes(kind));
      const possible = !feasibleTimetables(data, { everyRoom }).next().done;
      if (possible) expect(obstacles).toEqual([]);
      // Few proofs reach an exam that may have several sittings.
      if (data.exams.some(({ sittings }) => sittings > 1) && !possible) return;
      count[possible ? 'possible' : 'impossible']++;
      if (obstacles.length > 0) count.proved++;
    }),
    { numRuns: RUNS, seed: 7 },
  );
  expect(count.possible).toBeGreaterThan(RUNS / 5);
  expect(count.proved).toBeGreaterThan(count.impossible * 0.9);
});

test('no timetable takes fewer days than the lower bound', async () => {
  await fc.assert(
    fc.property(tinyDatasets({ rooms: 0, exams: 3, periods: 6, rules: 2 }).map(strict), (dataset) => {
      const data = indexDataset(dataset);
      const tooFew = [...new Set(data.periods.map((period) => period.day))].slice(0, fewestDaysPossible(data) - 1);
      for (const { timetable } of feasibleTimetables(data)) {
        const used = timetable.placements.map(({ period }) => data.periods[data.periodIndex.get(period)!].day);
        expect(tooFew).not.toContain(Math.max(...used));
      }
    }),
    { numRuns: RUNS / 4, seed: 7 },
  );
});
