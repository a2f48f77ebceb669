import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { seatsNeeding } from '../../../shared/model/room-needs';
import { sum } from '../../../shared/model/sum';
import { seatsOf } from '../../../shared/rooms/requests';
import { Budget } from '../../../shared/solver/budget';
import { compile } from '../../../shared/solver/compile';
import { runsOf } from '../../../shared/solver/compile/units';
import { SideConstraints } from '../../../shared/solver/constraints/side-constraints';
import { anneal } from '../../../shared/solver/improvement/anneal';
import { CostTables } from '../../../shared/solver/improvement/cost-tables';
import { KempeChains } from '../../../shared/solver/improvement/kempe-chains';
import { Prices } from '../../../shared/solver/improvement/prices';
import { scaleOf } from '../../../shared/solver/improvement/scale';
import { Random } from '../../../shared/model/random';
import { PartialSolution } from '../../../shared/solver/repair/partial-solution';
import { Repair } from '../../../shared/solver/repair/repair';
import { Searcher } from '../../../shared/solver/searcher';
import { bookingsOf } from '../../../shared/solver/timetables';
import { ALL_KINDS, ROOM_KINDS, tinyDatasets } from '../../support/arbitraries';
import { seatedAsClaimed } from '../../support/claims';
import { example, people } from '../../support/examples';
import { evaluated } from '../../support/timetables';
import { cases } from '../../support/cases';

const RUNS = cases(25);

function start(dataset) {
  const data = indexDataset(dataset);
  const compiled = compile(data);
  const { problem, extraRules, indexMap } = compiled;
  // Seats that the search leaves aside, as no room can give them, are no part of its points.
  const asked = sum(extraRules.requests.map(seatsOf));
  fc.pre(data.rooms.length === 0 || asked === sum(data.exams.map((exam) => seatsNeeding(data, exam, () => true))));
  const recount = (solution) => evaluated(data, seatedAsClaimed(data, bookingsOf(data, indexMap, solution, true)));
  /** An exam with only some of its sittings placed is no part of a timetable. */
  const isWhole = ({ period }) =>
    runsOf(indexMap).every((run) => new Set(run.map(({ unit }) => period[unit] < 0)).size === 1);
  return {
    data,
    compiled,
    indexMap,
    problem,
    recount,
    isWhole,
    partial: new PartialSolution(problem, new SideConstraints(extraRules)),
  };
}

test.each(ALL_KINDS)('the running cost of %s equals its plain count through any run of moves', async (kind) => {
  const datasets = tinyDatasets({ exams: 6, periods: 8, kinds: [kind] });
  await fc.assert(
    fc.property(datasets, fc.nat(), (dataset, seed) => {
      const { partial, problem, recount, isWhole } = start(dataset);
      const random = new Random(seed);
      for (let move = 0; move < 12; move++) {
        const [unit, period] = [random.below(problem.units), random.below(problem.periods)];
        if (!partial.allows(unit, period)) continue;
        partial.side.begin();
        if (partial.period[unit] >= 0) partial.side.lift(unit);
        partial.side.end(partial.force(unit, period, random) !== null && random.below(5) > 0);
        const solution = partial.solution();
        if (isWhole(solution)) expect(recount(solution)).toMatchObject({ broken: [], points: solution.points });
      }
    }),
    { seed: 1, numRuns: RUNS },
  );
});

test('the search refuses a period only where the plain rules find a broken must', async () => {
  const kinds = ALL_KINDS.filter((kind) => !ROOM_KINDS.includes(kind));
  await fc.assert(
    fc.property(tinyDatasets({ exams: 6, rooms: 0, rules: 4, kinds, divisible: false }), fc.nat(), (dataset, seed) => {
      const { partial, problem, recount, indexMap } = start(dataset);
      const random = new Random(seed);
      for (let move = 0; move < 12; move++) {
        const [unit, period] = [random.below(problem.units), random.below(problem.periods)];
        if (indexMap.units[unit].impossible) continue;
        const wished = partial.solution();
        wished.period[unit] = period;
        expect(partial.relocate(unit, period)).toBe(recount(wished).broken.length === 0);
      }
    }),
    { seed: 2, numRuns: 10 * RUNS },
  );
});

test('every best timetable of an annealing has the points that it claims', async () => {
  await fc.assert(
    fc.property(tinyDatasets({ exams: 12, students: 10, periods: 8, rules: 6, fixedDates: true }), (dataset) => {
      const { partial, recount, isWhole } = start(dataset);
      fc.pre(partial.problem.periods > 1);
      const random = new Random(1);
      new Repair(partial, random).run((stale) => stale < 30);
      anneal(partial, random, new Budget({ until: Infinity, steps: 20_000 }), 'lenient', (best) => {
        if (isWhole(best)) expect(recount(best)).toMatchObject({ broken: [], points: best.points });
      });
    }),
    { seed: 3, numRuns: 4 * RUNS },
  );
});

test('so has one that prices alternative times, though clashes are cheaper on the way', () => {
  let clashing = 0;
  const datasets = tinyDatasets({ exams: 12, students: 10, periods: 4, kinds: ['spread', 'max-per-day'] });
  fc.assert(
    fc.property(datasets, (dataset) => {
      const rules = [...dataset.rules, { kind: 'proximity', must: false, weight: 10 }];
      const { problem, extraRules } = compile(
        indexDataset({ ...dataset, rules, alternativePolicy: { points: 50 } }),
        undefined,
        true,
      );
      const [partial, other] = [0, 1].map(() => new PartialSolution(problem, new SideConstraints(extraRules)));
      fc.pre(problem.periods > 1);
      new Repair(partial, new Random(1)).run((stale) => stale < 30);
      anneal(partial, new Random(1), new Budget({ until: Infinity, steps: 20_000 }), 'strict', (best) => {
        other.load(best);
        expect(other.solution()).toMatchObject({ unplaced: best.unplaced, points: best.points });
        const isClash = (unit: number): boolean =>
          problem.neighbour
            .subarray(problem.first[unit], problem.first[unit + 1])
            .some((each) => best.period[each] === best.period[unit]);
        clashing += Number(best.period.some((period, unit) => period >= 0 && isClash(unit)));
      });
    }),
    { seed: 8, numRuns: 4 * RUNS },
  );
  expect(clashing).toBeGreaterThan(RUNS);
});

test('so has the result of a restart or a reheat, and neither leaves out more than it was given', () => {
  let checked = 0;
  fc.assert(
    fc.property(tinyDatasets({ exams: 12, students: 10, periods: 8, rules: 6, fixedDates: true }), (dataset) => {
      const { compiled, partial, recount, isWhole } = start(dataset);
      fc.pre(partial.problem.periods > 1);
      new Repair(partial, new Random(1)).run((stale) => stale < 30);
      const given = partial.solution();
      const searcher = new Searcher(compiled, 1, 0, { stopped: () => false, tell: () => {} });
      for (const phase of ['restart', 'reheat'] as const) {
        const { best } = searcher[phase](given, 'lenient', { until: Infinity, steps: 20_000 });
        expect(best.unplaced).toBeLessThanOrEqual(given.unplaced);
        if (best.points === Infinity || !isWhole(best)) continue;
        expect(recount(best)).toMatchObject({ broken: [], points: best.points });
        checked++;
      }
    }),
    { seed: 6, numRuns: 2 * RUNS },
  );
  expect(checked).toBeGreaterThan(2 * RUNS);
});

test.each(['lenient', 'strict', 'warm'] as const)(
  'a %s annealing ends though its time was up before it began',
  (style) => {
    fc.assert(
      fc.property(tinyDatasets({ exams: 12, students: 10, periods: 8, rules: 6, fixedDates: true }), (dataset) => {
        const { partial } = start(dataset);
        fc.pre(partial.problem.periods > 1);
        new Repair(partial, new Random(1)).run((stale) => stale < 30);
        let looks = 0;
        const look = () => expect(++looks).toBeLessThan(20);
        anneal(partial, new Random(1), new Budget({ until: 0, steps: Infinity }, undefined, 0, look), style, () => {});
        expect(looks).toBeGreaterThan(0);
      }),
      { seed: 7, numRuns: 5 },
    );
  },
);

test('a batch of slow moves ends when the time does', () => {
  const exams = people('E', 6).map((code) => [code, ['s']]);
  const rules = [
    { kind: 'proximity', must: false, weight: 1 },
    { kind: 'max-days-running', days: 2, must: false },
  ];
  const { partial } = start(example(Object.fromEntries(exams), { rules }).dataset);
  new Repair(partial, new Random(1)).run((stale) => stale < 30);
  let looks = 0;
  const budget = new Budget({ until: Infinity, steps: Infinity }, () => ++looks > 3);
  const { steps } = anneal(partial, new Random(1), budget, 'warm', () => {});
  expect(steps).toBe(400);
});

test('best timetables have the points that they claim in whole rooms too, which are counted apart and may be overfull on the way', async () => {
  const kinds = [
    'no-mixed-durations',
    'few-rooms',
    'room-to-itself',
    'required-rooms',
    'same-period',
    'in-order',
    'spread',
  ];
  const datasets = tinyDatasets({ exams: 12, students: 10, periods: 8, rooms: 3, rules: 5, kinds, divisible: false });
  let improved = 0;
  await fc.assert(
    fc.property(datasets, (dataset) => {
      const { partial, recount } = start({
        ...dataset,
        usualMinutes: 60,
        students: dataset.students.map(({ id }) => ({ id })),
        rooms: dataset.rooms.map(({ id, name, seats, penalty }) => ({ id, name, seats, penalty })),
        rules: [
          ...dataset.rules,
          { id: 'one', kind: 'one-room', must: true, exams: dataset.courses.map(({ code }) => code) },
        ],
      });
      fc.pre(partial.problem.periods > 1 && partial.side.rules.wholeRooms);
      const random = new Random(1);
      new Repair(partial, random).run((stale) => stale < 30);
      const before = partial.solution();
      const { best } = anneal(partial, random, new Budget({ until: Infinity, steps: 40_000 }), 'lenient', (each) =>
        expect(recount(each)).toMatchObject({ broken: [], points: each.points }),
      );
      if (best.points < before.points) improved++;
    }),
    { seed: 4, numRuns: 4 * RUNS },
  );
  expect(improved).toBeGreaterThan(cases(10));
});

test.each([undefined, 1000])(
  'a Kempe chain adds no more than it is allowed, with alternative times at %s',
  (points) => {
    let gains = 0;
    const datasets = tinyDatasets({
      exams: 12,
      students: 10,
      periods: 5,
      rooms: 0,
      rules: 2,
      kinds: ['spread', 'proximity'],
    });
    fc.assert(
      fc.property(datasets, fc.nat(), (dataset, seed) => {
        const { problem, extraRules } = compile(
          indexDataset({ ...dataset, alternativePolicy: { points } }),
          undefined,
          !!points,
        );
        const partial = new PartialSolution(problem, new SideConstraints(extraRules, true));
        fc.pre(problem.periods > 1 && !partial.side.needed);
        const random = new Random(seed);
        const tables = new CostTables(problem, partial.side, random);
        new Prices(tables, scaleOf(problem, partial.solution(), partial.side)).reset('lenient');
        const chains = new KempeChains(tables);
        tables.allowance = () => 0;
        for (let pass = 0; pass < 40; pass++) {
          tables.rebuild(partial.period.map(() => random.below(problem.periods)));
          const before = tables.energy;
          // From a temperature at which no clash is cheap to one at which all are.
          chains.run(tables.edges[3 * random.below(problem.neighbour.length) + 2] * random.fraction() * 0.5 || 0);
          expect(tables.energy).toBeLessThanOrEqual(before);
          if (tables.energy < before) gains++;
        }
      }),
      { seed: 5, numRuns: 4 * RUNS },
    );
    expect(gains).toBeGreaterThan(cases(50));
  },
);
