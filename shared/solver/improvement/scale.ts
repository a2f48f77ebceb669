// The sizes of things in this problem, from which temperatures and prices are set.

import type { SideConstraints } from '../constraints/side-constraints';
import type { Problem, Solution } from '../problem';

export interface Scale {
  /** What each unit costs in a random timetable, which is about what its choice of period is worth. */
  typicalCost: Float64Array;
  /** Where the largest units can still move, and where the smallest have settled. */
  hot: number;
  cold: number;
  /**
   * From 0, where most of a random timetable's cost can be avoided, to 1, where much of it is left. The nearer to 1, the
   * more the result hangs on the largest units, and so on the hottest part of the run.
   */
  tightness: number;
}

/** With this share of a random timetable's cost left, a problem is fully tight. */
const TIGHT = 0.5;
/** Of the mean typical cost, in a tight problem. */
const HOT = 0.7;
/** Of the points per unit, or of the finest difference in points if that is more. */
const COLD = 0.017;
const COLD_FOR_FINEST = 0.2;

export function scaleOf(problem: Problem, start: Solution, side: SideConstraints): Scale {
  const { units, periods, first, shared, pairPoints, ownPoints } = problem;
  const sum = (values: Int32Array | Float64Array): number => (values as Float64Array).reduce((a, b) => a + b, 0);
  const meanPair = sum(pairPoints) / pairPoints.length;
  const limits = side.rules.limits
    .filter(({ price }) => price > 0 && price < Infinity)
    .map(({ price, windows, max, sets }) => {
      const near = windows.reduce((total, period, at) => total + (at % 2 ? period + 1 : -period), 0) / periods ** 2;
      return { price: price * side.rules.scale, chance: near ** max, sets };
    });
  const typicalCost = Float64Array.from({ length: units }, (_, unit) => {
    const own = sum(ownPoints.subarray(unit * periods, (unit + 1) * periods)) / periods;
    const loads = limits.reduce((total, { price, chance, sets }) => total + price * chance * sets[unit], 0);
    return meanPair * sum(shared.subarray(first[unit], first[unit + 1])) + own + loads + side.points / units;
  });
  const finest = pairPoints.reduce(
    (least, points) => (points > 0 ? Math.min(least, points) : least),
    Math.min(...limits.map(({ price }) => price)),
  );
  const cold = Math.max((COLD * start.points) / units, COLD_FOR_FINEST * (finest < Infinity ? finest : 1));
  // Each pair's cost is in the typical costs of both.
  const tightness = Math.min(1, (2 * start.points) / (TIGHT * sum(typicalCost)) || 0);
  const hot = (HOT * Math.sqrt(tightness) * sum(typicalCost)) / units;
  return { typicalCost, hot: Math.max(hot, 30 * cold), cold, tightness };
}
