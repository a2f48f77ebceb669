// Turns a term into plain data for the search, which can be sent to any thread.

import type { Term } from '../../model/term';
import type { Timetable } from '../../model/timetable';
import type { Problem } from '../problem';
import { type Graph, graphOf } from './graph';
import { ownPointsOf } from './own-points';
import { pairPointsOf } from './pair-points';
import { papersByStudent, unitsOf } from './units';

/** The most that one unit may cost in one period, which leaves the search room in 32 bits. */
const MOST_POINTS = 2 ** 28;

/** `from` supplies the pins and the special sittings. */
export function compile(term: Term, from?: Timetable): { problem: Problem } {
  const layout = unitsOf(term, from);
  const sat = papersByStudent(term, layout.papers);
  const graph = graphOf(layout.units, sat);
  const own = ownPointsOf(term, layout);
  const pairs = pairPointsOf(term);
  const scale = scaleFor(graph, own, pairs.points);
  const finite = (points: number): number => (points === Infinity ? 0 : Math.ceil(points * scale));
  const problem: Problem = {
    units: layout.units.length,
    periods: term.periods.length,
    ...graph,
    pairPoints: new Int32Array(pairs.points.map(finite)),
    barred: new Uint8Array(pairs.points.map((points) => Number(points === Infinity))),
    allowed: new Uint8Array(own.map((points) => Number(points < Infinity))),
    ownPoints: new Int32Array(own.map(finite)),
  };
  return { problem };
}

/** 1, unless the weights are so large that the search must work with a fraction of them. */
function scaleFor({ first, shared }: Graph, own: Float64Array, pairs: Float64Array): number {
  const largest = (table: Float64Array): number =>
    table.reduce((most, points) => (points > most && points < Infinity ? points : most), 0);
  let mostShared = 1;
  for (let unit = 0; unit + 1 < first.length; unit++) {
    const students = shared.subarray(first[unit], first[unit + 1]).reduce((sum, count) => sum + count, 0);
    mostShared = Math.max(mostShared, students);
  }
  return Math.min(1, MOST_POINTS / (mostShared * largest(pairs) + largest(own)));
}
