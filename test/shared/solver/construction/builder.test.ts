import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Combination, parseCombination, PRESETS } from '../../../../shared/model/combination';
import { Builder } from '../../../../shared/solver/construction/builder';
import type { Extras, Problem } from '../../../../shared/solver/problem';
import { Random } from '../../../../shared/model/random';
import { combination } from '../../model/combinations';
import { construct, type Secondary } from './paper';
import { constructPlainly } from './plain';
import { paperProblem, watcher } from './problems';

const enrolments = fc.array(fc.uniqueArray(fc.nat(20), { minLength: 1, maxLength: 5 }), {
  minLength: 1,
  maxLength: 22,
  size: 'max',
});
const periods = fc.integer({ min: 2, max: 14 });

/** After another construction in the same arrays, which must leave no trace. */
function built(problem: Problem, extras: Extras | undefined, rule: Combination, seed: number, carryOn: boolean) {
  const builder = new Builder(problem, extras);
  builder.build(builder.orderingOf(parseCombination('if FULL < 50% then LE else SD')), new Random(0), false);
  builder.build(builder.orderingOf(rule), new Random(seed), carryOn);
  return builder;
}

test('makes the decisions of the paper’s figures, dead ends included', async () => {
  const endings = new Set<boolean>();
  const property = fc.property(
    enrolments,
    periods,
    fc.constantFrom(...PRESETS),
    fc.nat(),
    (exams, count, preset, seed) => {
      const secondary = (/\((\w+)\)/.exec(preset)?.[1].toLowerCase() ?? null) as Secondary;
      const sitting = construct(exams, count, secondary, new Random(seed));
      const { extras, decisions } = watcher();
      const problem = paperProblem(exams, count);
      const watched = built(problem, extras, parseCombination(preset), seed, false);
      expect(decisions).toEqual(sitting.decisions);
      expect(watched.deadEnds > 0 ? null : watched.points).toBe(sitting.points);
      expect(built(problem, undefined, parseCombination(preset), seed, false).period).toEqual(watched.period);
      endings.add(sitting.points === null);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 200 });
  expect(endings.size).toBe(2);
});

/** Fixed and misfit exams, periods that overlap, and points of any reach and size. */
function complicated(problem: Problem, random: Random, scale: number): Problem {
  const { units, periods: count, pairPoints, barred, allowed, ownPoints } = problem;
  for (let a = 0; a < count; a++) {
    for (let b = 0; b < a; b++) {
      const isBarred = Number(random.below(12) === 0);
      const points = isBarred || random.below(2) ? 0 : random.below(4) * scale;
      barred[a * count + b] = barred[b * count + a] = isBarred;
      pairPoints[a * count + b] = pairPoints[b * count + a] = points;
    }
  }
  for (let unit = 0; unit < units; unit++) {
    const share = random.pick([0.15, 0.8, 1, 1]);
    for (let cell = unit * count; cell < (unit + 1) * count; cell++) {
      allowed[cell] = Number(random.fraction() < share);
      ownPoints[cell] = random.pick([0, 0, 0, 2]);
    }
  }
  // Sizes and points so large that one double cannot hold a whole key.
  return { ...problem, size: problem.size.map((size) => size * scale) };
}

test('follows the definitions for any combination, tables and extras', async () => {
  const threeToAPeriod = () =>
    watcher((_, period, decisions) => [0, 1, 2, Infinity][decisions.filter(([, each]) => each === period).length])
      .extras;
  const scales = fc.constantFrom(1, 1, 2 ** 26);
  const property = fc.property(
    enrolments,
    periods,
    combination(),
    fc.nat(),
    scales,
    (exams, count, rule, seed, scale) => {
      const problem = complicated(paperProblem(exams, count), new Random(seed), scale);
      expect(built(problem, threeToAPeriod(), rule, seed, true).solution()).toEqual(
        constructPlainly(problem, threeToAPeriod(), rule, new Random(seed)),
      );
    },
  );
  await fc.assert(property, { seed: 2, numRuns: 300 });
});

test('asks the extras only about periods that could win', () => {
  const asked: number[] = [];
  const { extras } = watcher((_, period) => (asked.push(period), period === 0 ? Infinity : 1));
  const builder = new Builder({ ...paperProblem([[1]], 4), ownPoints: Int32Array.of(0, 9, 5, 7) }, extras);
  builder.build(builder.orderingOf(parseCombination('SD')), new Random(1), false);
  expect(asked).toEqual([0, 2]);
  expect(builder.solution()).toMatchObject({ period: Int16Array.of(2), points: 6 });
});
