import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { withAlternativeTimes } from '../../../shared/editing/alternative-times';
import { effectOf } from '../../../shared/editing/preview';
import { objectionsForStudent } from '../../../shared/editing/fixed-alternatives';
import type { Dataset } from '../../../shared/model/dataset';
import { indexDataset, type IndexedDataset } from '../../../shared/model/indexed-dataset';
import { Random } from '../../../shared/model/random';
import { diagnose } from '../../../shared/rules/diagnose';
import { evaluate, problemsOf } from '../../../shared/rules/evaluate';
import { compile } from '../../../shared/solver/compile';
import { SideConstraints } from '../../../shared/solver/constraints/side-constraints';
import { PartialSolution } from '../../../shared/solver/repair/partial-solution';
import { bookingsOf } from '../../../shared/solver/timetables';
import { resolveTimetable } from '../../../shared/timetable/resolve';
import { tinyDatasets } from '../../support/arbitraries';
import { bruteForce } from '../../support/brute-force';
import { cases } from '../../support/cases';
import { at, days, example } from '../../support/examples';
import { solveHere } from '../../support/solving';
import { evaluated, seated } from '../../support/timetables';

const home = (minutes: number, workMinutes?: number) => ({
  students: ['ann'],
  mode: 'window' as const,
  minutes,
  workMinutes,
});
const placed = (data: IndexedDataset, places: Record<string, number>) =>
  resolveTimetable(data, seated(data, at(data, places)));
const problems = (data: IndexedDataset, places: Record<string, number>) => problemsOf(evaluate(placed(data, places)));

test('a window does not lie on its students’ timed exam, though the only other period is to be avoided', async () => {
  const calendar = { kind: 'numbered' as const, count: 2 };
  const rules = [{ kind: 'exams-early' as const, exams: ['HALL', 'HOME'], days: 1, must: false }];
  const data = example({ HALL: ['ann'], HOME: home(120) }, { calendar, rules });
  const { placements } = await solveHere(data);
  expect(new Set(placements.map(({ period }) => period)).size).toBe(2);
});

test('a shortage says how much time is needed and what is in the way', () => {
  const data = example({ HALL: ['ann'], HOME: home(180) }, { students: [{ id: 'ann', extraMinutes: 30 }] });
  expect(problems(data, { HALL: 0, HOME: 0 })).toEqual([
    expect.stringMatching(
      /Student ann needs 2 h 30 min for take-home HOME \(.*\), but has only 1 h free, because of HALL/,
    ),
  ]);
  expect(problems(data, { HALL: 1, HOME: 0 })).toEqual([]);
});

test('a window is kept off a barred day, unless barred times are only a preference', async () => {
  const parts = { students: [{ id: 'ann', unavailable: ['2027-01-11'] }], calendar: days(2, ['09:00']) };
  const data = example({ HOME: home(480) }, parts);
  expect(problems(data, { HOME: 0 })).toEqual([expect.stringContaining('no time free, because of their barred times')]);
  expect((await solveHere(data)).placements[0].period).toBe(data.periods[1].id);
  const lenient = example({ HOME: home(480) }, { ...parts, rules: [{ kind: 'barred-times', must: false }] });
  expect(problems(lenient, { HOME: 0 })).toEqual([]);
});

test('two windows may share their hours while there is time for both', () => {
  expect(problems(example({ A: home(240), B: home(240) }), { A: 0, B: 0 })).toEqual([]);
  expect(problems(example({ A: home(240), B: home(240, 121) }), { A: 0, B: 0 })).toHaveLength(1);
});

test('a window that no period leaves time for is proved impossible', () => {
  const parts = { students: [{ id: 'ann', unavailable: ['2027-01-11'] }], calendar: days(1) };
  expect(diagnose(example({ HOME: home(240) }, parts))).toMatchObject([
    {
      cause:
        'The window for HOME leaves student ann too little time to do it outside their barred times, so no period will do.',
    },
  ]);
  expect(diagnose(example({ HOME: home(1440) }, parts))).toEqual([]);
});

test('a move, or an alternative time, that would take a window’s time is objected to', () => {
  const data = example({ HALL: ['ann'], HOME: home(120) });
  const timetable = placed(data, { HALL: 0, HOME: 1 });
  data.exams.forEach((exam) => {
    const onto = 1 - exam.index;
    expect(effectOf(timetable, [{ exam, period: data.periods[onto] }]).objections).toEqual([
      expect.stringContaining('take-home HOME'),
    ]);
    const objected = data.periods.flatMap((period) =>
      objectionsForStudent(timetable, 0, exam, period).length > 0 ? period.index : [],
    );
    expect(objected).toEqual([onto]);
  });
});

test('an alternative time keeps clear of a window', () => {
  const data = example({ A: ['ann'], B: ['ann'], HOME: home(600, 480) }, { calendar: days(2, ['09:00']) });
  const given = withAlternativeTimes(placed(data, { A: 0, B: 0, HOME: 0 }), [0]);
  expect(given.alternatives.size).toBe(1);
  expect(evaluate(given).broken).toEqual([]);
});

/** About half the exams are windows, short enough to be tight. */
const withWindows = fc
  .tuple(
    tinyDatasets({
      exams: 4,
      students: 3,
      periods: 5,
      rooms: 0,
      rules: 2,
      divisible: false,
      kinds: ['same-period', 'barred-times', 'spread'],
    }),
    fc.nat(),
  )
  .map(([dataset, seed]): Dataset => {
    const random = new Random(seed);
    const window = () => ({
      mode: 'window' as const,
      minutes: random.pick([90, 180, 300, 600, 1440]),
      workMinutes: random.pick([undefined, 60, 180]),
    });
    return {
      ...dataset,
      courses: dataset.courses.map((course) => (random.below(2) ? { ...course, ...window() } : course)),
    };
  });

test('the search refuses a period exactly where the plain check finds too little time', () => {
  let refused = 0;
  fc.assert(
    fc.property(withWindows, fc.nat(), (dataset, seed) => {
      const data = indexDataset(dataset);
      const { problem, extraRules, indexMap } = compile(data);
      const [partial, random] = [new PartialSolution(problem, new SideConstraints(extraRules)), new Random(seed)];
      for (let move = 0; move < 12; move++) {
        const [unit, period] = [random.below(problem.units), random.below(problem.periods)];
        if (indexMap.units[unit].impossible) continue;
        const wished = partial.solution();
        wished.period[unit] = period;
        const { broken } = evaluated(data, seated(data, bookingsOf(data, indexMap, wished, false)));
        expect(partial.relocate(unit, period)).toBe(broken.length === 0);
        refused += Number(broken.some(({ kind }) => kind === 'take-home'));
      }
    }),
    { seed: 1, numRuns: cases(600) },
  );
  expect(refused).toBeGreaterThan(50);
});

test('with windows, the solver finds the optimum that brute force does, and no proof is wrong', async () => {
  await fc.assert(
    fc.asyncProperty(withWindows, async (dataset) => {
      const data = indexDataset(dataset);
      const [optimum, found] = [bruteForce(data), evaluated(data, await solveHere(data))];
      expect(found.broken).toEqual([]);
      expect(found.feasible ? found.points : null).toBe(optimum?.points ?? null);
      if (optimum) expect(diagnose(data)).toEqual([]);
    }),
    { seed: 2, numRuns: cases(100) },
  );
});

test('without windows the search has nothing more to check', () => {
  expect(new SideConstraints(compile(example({ A: ['ann'], B: ['ann'] })).extraRules).needed).toBe(false);
});
