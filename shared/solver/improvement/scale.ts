// The sizes of things in this problem, from which temperatures and prices are set.

import type { Problem, Solution } from '../problem';

export interface Scale {
  /** What each unit costs in a random timetable, which is about what its choice of period is worth. */
  typicalCost: Float64Array;
  /** Where the largest units can still move, and where the smallest have settled. */
  hot: number;
  cold: number;
}

/** Of the mean typical cost. */
const HOT = 0.7;
/** Of the points per unit, or of the finest difference in points if that is more. */
const COLD = 0.014;
const COLD_FOR_FINEST = 0.15;

export function scaleOf(problem: Problem, start: Solution, sidePoints: number): Scale {
  const { units, periods, first, shared, pairPoints, ownPoints } = problem;
  const sum = (values: Int32Array | Float64Array): number => (values as Float64Array).reduce((a, b) => a + b, 0);
  const meanPair = sum(pairPoints) / pairPoints.length;
  const typicalCost = Float64Array.from({ length: units }, (_, unit) => {
    const own = sum(ownPoints.subarray(unit * periods, (unit + 1) * periods)) / periods;
    return meanPair * sum(shared.subarray(first[unit], first[unit + 1])) + own + sidePoints / units;
  });
  const finest = pairPoints.reduce((least, points) => (points > 0 ? Math.min(least, points) : least), Infinity);
  const cold = Math.max((COLD * start.points) / units, COLD_FOR_FINEST * (finest < Infinity ? finest : 1));
  return { typicalCost, hot: Math.max((HOT * sum(typicalCost)) / units, 30 * cold), cold };
}
