import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { Random } from '../../../shared/model/random';
import { evaluate } from '../../../shared/rules/evaluate';
import { seat } from '../../../shared/seating/seat';
import { compile } from '../../../shared/solver/compile';
import { SideConstraints } from '../../../shared/solver/constraints/side-constraints';
import { CostTables } from '../../../shared/solver/improvement/cost-tables';
import { Prices } from '../../../shared/solver/improvement/prices';
import { scaleOf } from '../../../shared/solver/improvement/scale';
import { PartialSolution } from '../../../shared/solver/repair/partial-solution';
import { bookingsOf } from '../../../shared/solver/timetables';
import { tinyDatasets } from '../../support/arbitraries';
import { cases } from '../../support/cases';
import { days, example, people } from '../../support/examples';
import { solveHere } from '../../support/solving';
import { evaluated } from '../../support/timetables';

const THREE_A_DAY = ['09:00', '12:00', '15:00'];

test.each([
  { kind: 'max-per-day', max: 2, must: false },
  { kind: 'max-per-day', max: 2, must: true },
  { kind: 'max-in-hours', max: 2, hours: 24, must: false },
  { kind: 'max-in-days', max: 3, days: 2, must: false },
  { kind: 'max-per-day', max: 1, must: true, students: ['s'] },
])('annealing asks no side constraint about %j', (rule) => {
  const exams = Object.fromEntries(people('E', 5).map((code) => [code, ['s']]));
  const { extraRules } = compile(example(exams, { calendar: days(3, THREE_A_DAY), usualMinutes: 120, rules: [rule] }));
  expect(extraRules.limits).toHaveLength(1);
  expect(new SideConstraints(extraRules, true).needed).toBe(false);
});

test('through any moves and rises in price, the tables hold the plain count of the limits, and know when a must is broken', () => {
  const kinds = ['max-per-day', 'max-in-hours', 'max-in-days', 'max-in-periods'];
  const seen = { priced: 0, broken: 0 };
  fc.assert(
    fc.property(
      tinyDatasets({ exams: 8, periods: 8, rooms: 0, kinds, divisible: false }),
      fc.nat(),
      (dataset, seed) => {
        const data = indexDataset(dataset);
        const { problem, extraRules, indexMap } = compile(data);
        const side = new SideConstraints(extraRules, true);
        fc.pre(extraRules.limits.length > 0 && !side.needed);
        const random = new Random(seed);
        const tables = new CostTables(problem, side, random);
        const prices = new Prices(tables, scaleOf(problem, new PartialSolution(problem, side).solution(), side));
        prices.reset('strict');
        tables.rebuild(side.period);
        for (let move = 0; move < 60; move++) {
          const [unit, period] = [random.below(problem.units), random.below(problem.periods)];
          const isFree = tables.clashPricesAt(unit, period) === 0 && period !== tables.period[unit];
          if (!isFree || !problem.allowed[unit * problem.periods + period]) continue;
          tables.move(unit, period);
          prices.raise(0);
          const solution = { ...tables.state(), unplaced: 0, points: 0 };
          const { points, broken } = evaluate(seat(data, bookingsOf(data, indexMap, solution, false)));
          expect(tables.isValid).toBe(broken.length === 0);
          if (tables.isValid) expect(tables.points).toBe(points);
          seen[tables.isValid ? 'priced' : 'broken'] += Number(!tables.isValid || points > 0);
        }
      },
    ),
    { seed: 1, numRuns: cases(150) },
  );
  expect(Math.min(seen.priced, seen.broken)).toBeGreaterThan(cases(30));
});

test('a tight must on three in a day is kept, though a preference pulls every exam to the first days', async () => {
  const random = new Random(1);
  const codes = people('E', 40);
  const exams = Object.fromEntries(codes.map((code) => [code, people('s', 60).filter(() => random.below(10) === 0)]));
  const rules = [
    { kind: 'max-per-day', max: 2, must: true },
    { kind: 'exams-early', exams: codes, days: 1, must: false },
  ];
  const data = example(exams, { calendar: days(8, THREE_A_DAY), usualMinutes: 120, rules });
  const [built, improved] = [await solveHere(data, { steps: 100 }), await solveHere(data, { steps: 600_000 })];
  expect(evaluated(data, improved).feasible).toBe(true);
  expect(evaluated(data, improved).points).toBeLessThan(0.9 * evaluated(data, built).points);
});
