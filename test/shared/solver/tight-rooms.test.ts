import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Dataset } from '../../../shared/model/dataset';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { diagnose } from '../../../shared/rules/diagnose';
import { ROOM_KINDS, tinyDatasets } from '../../support/arbitraries';
import { isSolvable } from '../../support/every-seating';
import { solveHere } from '../../support/solving';
import { breachesIn, evaluated } from '../../support/timetables';
import { cases } from '../../support/cases';

const CASES = Number(process.env.TIGHT_CASES ?? cases(1000));

/** Takes seats away, room by room in turn, for as long as brute force still finds a timetable. */
function squeezed(dataset: Dataset): Dataset {
  let tight = dataset;
  for (let before; before !== tight;) {
    before = tight;
    for (const index of dataset.rooms.keys()) {
      const room = tight.rooms[index];
      const smaller = { ...tight, rooms: tight.rooms.with(index, { ...room, seats: room.seats - 1 }) };
      if (room.seats > 1 && isSolvable(indexDataset(smaller))) tight = smaller;
    }
  }
  return tight;
}

test('with rooms squeezed until no seat can be spared, every solvable case is solved', async () => {
  const datasets = tinyDatasets({
    exams: 4,
    students: 7,
    periods: 3,
    rooms: 4,
    kinds: ROOM_KINDS,
    divisible: false,
  }).filter(
    (dataset) =>
      dataset.rooms.length > 0 && indexDataset(dataset).exams.every((exam) => exam.mode !== 'room' || exam.seats > 0),
  );
  const seen = { solvable: 0, impossible: 0 };
  for (const dataset of await fc.sample(datasets, { seed: 13, numRuns: 6 * CASES })) {
    if (seen.solvable === CASES) break;
    const isPossible = isSolvable(indexDataset(dataset));
    if (!isPossible && seen.impossible > seen.solvable / 4) continue;
    const data = indexDataset(isPossible ? squeezed(dataset) : dataset);
    const timetable = await solveHere(data, { goal: 'fit', steps: 20_000 });
    const [{ feasible }, broken] = [evaluated(data, timetable), breachesIn(data, timetable)];
    const isProved = isPossible && diagnose(data).length > 0;
    expect({ feasible, broken, isProved }, JSON.stringify(data.dataset)).toEqual({
      feasible: isPossible,
      broken: 0,
      isProved: false,
    });
    seen[isPossible ? 'solvable' : 'impossible']++;
  }
  expect(seen.solvable).toBe(CASES);
  expect(seen.impossible).toBeGreaterThan(CASES / 10);
}, 300_000);
