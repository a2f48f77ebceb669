// The search's part in conflict sittings: every exam placed, and the fewest students moved.

import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { withAlternativeTimes } from '../../../shared/editing/alternative-times';
import type { Dataset } from '../../../shared/model/dataset';
import { type IndexedDataset, indexDataset } from '../../../shared/model/indexed-dataset';
import type { Rule } from '../../../shared/model/rule';
import { DEFAULT_RULES } from '../../../shared/model/default-rules';
import { shortfallOf } from '../../../shared/seating/shortfall';
import { evaluate } from '../../../shared/rules/evaluate';
import { seat } from '../../../shared/seating/seat';
import { unfixedAlternativesOf, resolveTimetable } from '../../../shared/timetable/resolve';
import { ALL_KINDS, tinyDatasets } from '../../support/arbitraries';
import { days, example, type Exams, people, type GivenParts } from '../../support/examples';
import { solveHere } from '../../support/solving';
import { ALL_TESTS, cases } from '../../support/cases';

const dataOf = (exams: Exams, parts: GivenParts) =>
  example(exams, { rules: [...DEFAULT_RULES], usualMinutes: 120, alternativePolicy: { allowed: true }, ...parts });

/** Whether it is whole, and who has a conflict sitting. */
async function outcome(data: IndexedDataset, options = {}) {
  const timetable = resolveTimetable(data, await solveHere(data, options));
  const moved = unfixedAlternativesOf(timetable).map(({ student }) => data.students[student].id);
  return { feasible: evaluate(timetable).feasible, moved, timetable };
}

const TWO = days(1, ['09:00', '14:00']);
const TRIANGLE = { A: ['ab', 'ac'], B: ['ab', 'bc'], C: ['ac', 'bc'] };

test('three exams that each share a student fit two periods when one student moves, and only if that is allowed', async () => {
  const rooms = [{ name: 'Hall', seats: 9 }];
  expect(await outcome(dataOf(TRIANGLE, { calendar: TWO, rooms }))).toMatchObject({
    feasible: true,
    moved: { length: 1 },
  });
  expect(await outcome(dataOf(TRIANGLE, { calendar: TWO, alternativePolicy: { allowed: false } }))).toMatchObject({
    feasible: false,
    moved: [],
  });
});

test('nobody moves where the exams fit, and an earlier conflict sitting is taken back', async () => {
  const { timetable } = await outcome(dataOf(TRIANGLE, { calendar: TWO }));
  const roomy = dataOf(TRIANGLE, { calendar: days(2, ['09:00', '14:00']) });
  for (const goal of ['generate', 'improve'])
    expect(await outcome(roomy, { goal, from: timetable.stored })).toMatchObject({ feasible: true, moved: [] });
});

const TWO_PAPERS = { A: ['both', ...people('a', 20)], B: ['both', ...people('b', 19)] };

test.each<Rule>([
  { kind: 'allowed-periods', must: true, exams: ['A', 'B'], times: ['2027-01-11 09:00'] },
  { kind: 'same-period', must: true, exams: ['A', 'B'] },
])('two papers held together by $kind both stay, and their one shared candidate moves', async (rule) => {
  const data = dataOf(TWO_PAPERS, { calendar: TWO, rules: [rule], rooms: [{ name: 'Hall', seats: 41 }] });
  expect(await outcome(data)).toMatchObject({ feasible: true, moved: ['both'] });
});

test('a student who is away for a fixed exam sits it later', async () => {
  const rules: Rule[] = [{ kind: 'allowed-periods', must: true, exams: ['A'], times: ['2027-01-11'] }];
  const data = dataOf(
    { A: ['away', 'b'] },
    { calendar: days(2), rules, students: [{ id: 'away', unavailable: ['2027-01-11'] }] },
  );
  expect(await outcome(data)).toMatchObject({ feasible: true, moved: ['away'] });
});

test('an exam is left out, and no must broken, where no conflict sitting would help', async () => {
  const rules: Rule[] = [{ kind: 'max-per-day', must: true, max: 1 }];
  const { timetable } = await outcome(dataOf({ A: ['a'], B: ['a'] }, { calendar: TWO, rules }));
  expect(evaluate(timetable)).toMatchObject({ broken: [], unplaced: { length: 1 } });
});

function* everyChoice(exams: number, periods: number): Generator<number[]> {
  for (let code = 0; code < periods ** exams; code++)
    yield Array.from({ length: exams }, (_, exam) => Math.floor(code / periods ** exam) % periods);
}

test('with numbered periods, the number is the least that any choice of periods leaves', async () => {
  const inputs = fc.tuple(
    fc.integer({ min: 3, max: 4 }),
    fc.array(fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6], { minLength: 2, maxLength: 3 }), {
      minLength: 12,
      maxLength: 24,
    }),
  );
  let needed = 0;
  for (const [count, diaries] of await fc.sample(inputs, { seed: 14, numRuns: cases(40) })) {
    let least = Infinity;
    for (const periods of everyChoice(7, count)) {
      const moved = diaries.map((own) => own.length - new Set(own.map((exam) => periods[exam])).size);
      least = Math.min(
        least,
        moved.reduce((a, b) => a + b),
      );
    }
    const exams = Object.fromEntries(
      [0, 1, 2, 3, 4, 5, 6].map((exam) => [
        `E${exam}`,
        diaries.flatMap((own, id) => (own.includes(exam) ? `s${id}` : [])),
      ]),
    );
    const data = dataOf(exams, { calendar: { kind: 'numbered', count }, usualMinutes: null });
    expect(await outcome(data), JSON.stringify(diaries)).toMatchObject({ feasible: true, moved: { length: least } });
    needed += Number(least > 0);
  }
  expect(needed).toBeGreaterThan(cases(20));
}, 120_000);

/** Of every choice of periods, each with the conflict sittings that it needs. */
function leastByBruteForce(data: IndexedDataset): number {
  let least = Infinity;
  for (const periods of everyChoice(data.exams.length, data.periods.length)) {
    const bookings = data.exams.map(({ code, index }) => ({ exam: code, period: data.periods[periods[index]].id }));
    const timetable = withAlternativeTimes(seat(data, bookings));
    if (evaluate(timetable).feasible) least = Math.min(least, unfixedAlternativesOf(timetable).length);
    if (least === 0) break;
  }
  return least;
}

test('under any rules and arrangements, it is the least too', async () => {
  // The search moves nobody to save seats, as brute force would.
  const kinds = ALL_KINDS.filter((kind) => kind !== 'max-seats-per-period');
  const datasets = tinyDatasets({ exams: 4, students: 5, periods: 3, rooms: 0, kinds, divisible: false });
  let needed = 0;
  for (const dataset of (await fc.sample(datasets, { seed: 15, numRuns: cases(700) })) as Dataset[]) {
    const data = indexDataset({ ...dataset, alternativePolicy: { allowed: true } });
    const least = leastByBruteForce(data);
    const { feasible, moved, timetable } = await outcome(data, { steps: 30_000 });
    const found = {
      least: feasible ? moved.length : Infinity,
      broken: evaluate(timetable).broken.map(({ title }) => title),
    };
    expect(found, JSON.stringify(dataset)).toEqual({ least, broken: [] });
    needed += Number(least > 0 && least < Infinity);
  }
  expect(needed).toBeGreaterThan(ALL_TESTS ? 50 : 0);
}, 120_000);

test('with rooms and sittings, allowing them breaks no must and never places fewer exams', async () => {
  let gained = 0;
  for (const dataset of (await fc.sample(tinyDatasets({ periods: 3 }), {
    seed: 16,
    numRuns: cases(300),
  })) as Dataset[]) {
    const [plain, allowed] = [false, true].map((allowed) =>
      indexDataset({ ...dataset, alternativePolicy: { allowed } }),
    );
    const [before, after] = [
      shortfallOf((await outcome(plain)).timetable),
      shortfallOf((await outcome(allowed)).timetable),
    ];
    expect(after.broken, JSON.stringify(dataset)).toBe(0);
    expect(after.unplaced, JSON.stringify(dataset)).toBeLessThanOrEqual(before.unplaced);
    gained += before.unplaced - after.unplaced;
  }
  expect(gained).toBeGreaterThan(ALL_TESTS ? 10 : 0);
}, 120_000);
