// The search's part in alternative times: every exam placed, and the fewest students moved.

import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { withAlternativeTimes } from '../../../shared/editing/alternative-times';
import type { Dataset } from '../../../shared/model/dataset';
import { type IndexedDataset, indexDataset } from '../../../shared/model/indexed-dataset';
import { Random } from '../../../shared/model/random';
import type { Rule } from '../../../shared/model/rule';
import { DEFAULT_RULES } from '../../../shared/model/default-rules';
import { shortfallOf } from '../../../shared/seating/shortfall';
import { sum } from '../../../shared/model/sum';
import { evaluate } from '../../../shared/rules/evaluate';
import { afterTrying } from '../../../shared/solver/alternatives';
import { qualityOf } from '../../../shared/rules/quality';
import { outsidePolicyOf } from '../../../shared/timetable/alternative-limits';
import { seat } from '../../../shared/seating/seat';
import { unfixedAlternativesOf, resolveTimetable } from '../../../shared/timetable/resolve';
import { ALL_KINDS, tinyDatasets } from '../../support/arbitraries';
import { days, example, type Exams, people, type GivenParts } from '../../support/examples';
import { solveHere, solveWithReport } from '../../support/solving';
import { ALL_TESTS, cases } from '../../support/cases';

const dataOf = (exams: Exams, parts: GivenParts) =>
  example(exams, { rules: [...DEFAULT_RULES], usualMinutes: 120, alternativePolicy: { allowed: true }, ...parts });

/** Whether it is whole, and who has an alternative time. */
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

test('nobody moves where the exams fit, and an earlier alternative time is taken back', async () => {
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

test('an exam is left out, and no must broken, where no alternative time would help', async () => {
  const rules: Rule[] = [{ kind: 'max-per-day', must: true, max: 1 }];
  const { timetable } = await outcome(dataOf({ A: ['a'], B: ['a'] }, { calendar: TWO, rules }));
  expect(evaluate(timetable)).toMatchObject({ broken: [], unplaced: { length: 1 } });
});

/** A and B could share a period but for one student. Apart, one of them is next to C, which all their students take. */
const ONE_IN_THE_WAY = {
  A: ['both', ...people('a', 9)],
  B: ['both', ...people('b', 9)],
  C: [...people('a', 9), ...people('b', 9)],
};

test.each([
  [undefined, 0],
  [500, 1],
  [5000, 0],
])('at a price of %s points, %i alternative time spares nine students two exams in a row', async (points, count) => {
  const data = dataOf(ONE_IN_THE_WAY, {
    calendar: days(1, ['09:00', '12:00', '15:00']),
    rules: [{ kind: 'no-back-to-back', must: false, weight: 100 }],
    alternativePolicy: { allowed: true, points },
  });
  expect(await outcome(data)).toMatchObject({ feasible: true, moved: { length: count } });
});

test('where none is allowed and an exam is left out, the report says what they would buy', async () => {
  const reportOf = async (calendar) =>
    (await solveWithReport(example(TRIANGLE, { calendar, usualMinutes: 120 }))).report;
  expect((await reportOf(TWO)).ifAllowed).toEqual({ unplaced: 0, students: 1, fewerWithThree: 0 });
  expect((await reportOf(days(2, ['09:00', '14:00']))).ifAllowed).toBeUndefined();
});

test('where none is allowed and not everything fits, what is placed is still well arranged', async () => {
  const random = new Random(1);
  // Each two of the first 17 share a student, and there are 16 periods.
  const shared = (exam: number): string[] =>
    Array.from({ length: exam < 17 ? 17 : 0 }, (_, other) => `p${Math.min(exam, other)}-${Math.max(exam, other)}`);
  const exams = people('E', 90).map((code, at) => [
    code,
    [...shared(at), ...people('s', 900).filter(() => random.below(45) === 0)],
  ]);
  const rules: Rule[] = [
    { kind: 'max-per-day', max: 2, must: false },
    { kind: 'no-back-to-back', must: false },
  ];
  const calendar = days(4, ['08:00', '11:00', '14:00', '17:00']);
  const data = example(Object.fromEntries(exams), { calendar, usualMinutes: 120, rules });
  const fitted = evaluate((await outcome(data, { goal: 'fit', steps: 300_000 })).timetable);
  const generated = evaluate((await outcome(data, { steps: 2_000_000 })).timetable);
  expect(fitted.unplaced.length).toBeGreaterThan(0);
  expect(generated.unplaced.length).toBeLessThanOrEqual(fitted.unplaced.length);
  expect(generated.points).toBeLessThan(0.7 * fitted.points);
});

test('exams keep clear of an alternative time that the officer fixed between periods', async () => {
  const rules: Rule[] = [{ kind: 'allowed-periods', must: false, exams: ['B'], times: ['2027-01-11 14:00'] }];
  const data = dataOf({ A: ['s', 't'], B: ['s'] }, { calendar: TWO, rules, alternativePolicy: { allowed: false } });
  const fixed = {
    student: 's',
    exam: 'A',
    period: data.periods[0].id,
    start: '12:30',
    room: null,
    seat: null,
    note: '',
    fixed: true,
  };
  const { feasible, timetable } = await outcome(data, { from: { placements: [], alternativeTimes: [fixed] } });
  expect([feasible, timetable.periodOf[1]]).toEqual([true, data.periods[0]]);
});

test('keeping an alternative time within the policy does not spoil the rest of the timetable', async () => {
  // One who is away for A must sit it on the second day, and may have only one exam a day.
  const others = people('E', 12).map((code, at) => [code, [...people(`g${at % 4}-`, 20), ...(at < 3 ? ['away'] : [])]]);
  const data = dataOf(
    { A: ['away', ...people('a', 5)], ...Object.fromEntries(others) },
    {
      calendar: days(5, ['09:00', '14:00']),
      students: [{ id: 'away', unavailable: ['2027-01-11'], maxPerDay: 1 }],
      rules: [...DEFAULT_RULES, { kind: 'allowed-periods', must: true, exams: ['A'], times: ['2027-01-11'] }],
    },
  );
  for (const seed of [1, 2, 3]) {
    const { feasible, moved, timetable } = await outcome(data, { seed });
    const twoInADay = qualityOf(timetable).twoInADay.count;
    expect([feasible, moved, outsidePolicyOf(timetable), twoInADay]).toEqual([true, ['away'], [], 0]);
  }
});

test('Stop is heard while other periods are tried for the sake of alternative times', () => {
  const data = dataOf(TRIANGLE, { calendar: TWO });
  let asked = 0;
  afterTrying(withPeriods(data, [0, 0, 1]), new Random(1), () => ++asked < 3);
  expect(asked).toBe(3);
});

function withPeriods(data: IndexedDataset, periods: number[]) {
  const bookings = data.exams.map(({ code, index }) => ({ exam: code, period: data.periods[periods[index]].id }));
  return withAlternativeTimes(seat(data, bookings));
}

function* everyChoice(exams: number, periods: number): Generator<number[]> {
  for (let code = 0; code < periods ** exams; code++)
    yield Array.from({ length: exams }, (_, exam) => Math.floor(code / periods ** exam) % periods);
}

test('where each day has time for them, the number is the least that any choice of periods leaves', async () => {
  const inputs = fc.tuple(
    fc.integer({ min: 3, max: 4 }),
    fc.array(fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6], { minLength: 2, maxLength: 3 }), {
      minLength: 12,
      maxLength: 24,
    }),
  );
  let needed = 0;
  for (const [count, diaries] of await fc.sample(inputs, { seed: 14, numRuns: cases(40) })) {
    const movedBy = (periods: number[]): number =>
      sum(diaries.map((own) => own.length - new Set(own.map((exam) => periods[exam])).size));
    const least = Math.min(...Array.from(everyChoice(7, count), movedBy));
    const exams = Object.fromEntries(
      [0, 1, 2, 3, 4, 5, 6].map((exam) => [
        `E${exam}`,
        diaries.flatMap((own, id) => (own.includes(exam) ? `s${id}` : [])),
      ]),
    );
    const data = dataOf(exams, { calendar: days(count, ['09:00']) });
    expect(await outcome(data), JSON.stringify(diaries)).toMatchObject({ feasible: true, moved: { length: least } });
    needed += Number(least > 0);
  }
  expect(needed).toBeGreaterThan(cases(20));
}, 120_000);

/** Of every choice of periods, each with the alternative times that it needs, of which so many may be outside the policy. */
function leastByBruteForce(data: IndexedDataset, mostOutside: number): number {
  let least = Infinity;
  for (const periods of everyChoice(data.exams.length, data.periods.length)) {
    const timetable = withPeriods(data, periods);
    if (evaluate(timetable).feasible && outsidePolicyOf(timetable).length <= mostOutside)
      least = Math.min(least, unfixedAlternativesOf(timetable).length);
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
    const { feasible, moved, timetable } = await outcome(data, { steps: 30_000 });
    // Keeping to the policy comes before giving fewer.
    const least = leastByBruteForce(data, feasible ? outsidePolicyOf(timetable).length : Infinity);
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
