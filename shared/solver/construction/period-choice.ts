// The minimum-penalty period (the paper's Figs. 6 and 7). A unit's placed neighbours are first
// totalled by period, so that the penalties take a pass over periods and not one over exams.

import { type Extras, type Problem, UNPLACED } from '../problem';
import type { Random } from '../../model/random';

export class PeriodChoice {
  /** The penalty of the period last chosen. */
  points = 0;
  /** Time is up, so the first period that the extras allow will do. */
  isHurried = false;
  /** Each period has pair points only with those from `nearFrom` up to `nearTo`. */
  private readonly nearFrom: Int32Array;
  private readonly nearTo: Int32Array;
  /** Reading a row of zeros would cost a trip to memory for each unit. */
  private readonly hasOwnPoints: boolean;
  private readonly candidates: Int32Array;
  private readonly penalties: Float64Array;
  private readonly occupied: Int32Array;

  constructor(
    private readonly problem: Problem,
    private readonly extras: Extras | undefined,
  ) {
    const { periods, pairPoints } = problem;
    const rows = Array.from({ length: periods }, (_, row) => pairPoints.subarray(row * periods, (row + 1) * periods));
    this.nearFrom = Int32Array.from(rows, (row) => Math.max(0, row.findIndex(Boolean)));
    this.nearTo = Int32Array.from(rows, (row) => row.findLastIndex(Boolean) + 1);
    this.hasOwnPoints = problem.ownPoints.some(Boolean);
    this.candidates = new Int32Array(periods + 1);
    this.penalties = new Float64Array(periods);
    this.occupied = new Int32Array(periods + 1);
  }

  /**
   * One of the cheapest periods at random, or `UNPLACED`. `sharedIn` has the students that the unit
   * shares with each period, and `open` is indexed `period * units + unit`.
   */
  choose(unit: number, sharedIn: Int32Array, open: Uint8Array, random: Random): number {
    const { candidates, penalties } = this;
    const { units, periods } = this.problem;
    let count = 0;
    for (let period = 0; period < periods; period++) {
      candidates[count] = period;
      count += open[period * units + unit];
    }
    let least = this.price(unit, sharedIn, count);
    if (this.extras) least = this.addExtras(this.extras, unit, count, least);
    if (least === Infinity) return UNPLACED;

    let ties = 0;
    for (let index = 0; index < count; index++) {
      candidates[ties] = candidates[index];
      ties += +(penalties[index] === least);
    }
    this.points = least;
    return candidates[ties > 1 ? random.below(ties) : 0];
  }

  /** Fills `penalties` from the tables, and gives the least. */
  private price(unit: number, sharedIn: Int32Array, count: number): number {
    const { candidates, penalties, occupied, nearFrom, nearTo } = this;
    const { periods, pairPoints, ownPoints } = this.problem;
    const hasOwn = this.hasOwnPoints;
    let used = 0;
    for (let period = 0; period < periods; period++) {
      occupied[used] = period;
      used += +(sharedIn[period] > 0);
    }
    let least = Infinity;
    for (let index = 0; index < count; index++) {
      const period = candidates[index];
      const row = period * periods;
      const from = nearFrom[period];
      const to = nearTo[period];
      let penalty = hasOwn ? ownPoints[unit * periods + period] : 0;
      // Either loop gives the same sum, so take the shorter.
      if (used < to - from) {
        for (let each = 0; each < used; each++) penalty += sharedIn[occupied[each]] * pairPoints[row + occupied[each]];
      } else {
        for (let other = from; other < to; other++) penalty += sharedIn[other] * pairPoints[row + other];
      }
      penalties[index] = penalty;
      if (penalty < least) least = penalty;
    }
    return least;
  }

  /** Extras are slow and never negative: ask cheapest first, and only while a period could still win or tie. */
  private addExtras(extras: Extras, unit: number, count: number, cheapest: number): number {
    const { candidates, penalties } = this;
    const totals: [index: number, total: number][] = [];
    let least = Infinity;
    for (let level = cheapest; level <= least && level < Infinity;) {
      let next = Infinity;
      for (let index = 0; index < count; index++) {
        if (penalties[index] > level) next = Math.min(next, penalties[index]);
        if (penalties[index] !== level) continue;
        const total = this.isHurried && least < Infinity ? Infinity : level + extras.pointsAt(unit, candidates[index]);
        totals.push([index, total]);
        least = Math.min(least, total);
      }
      level = next;
    }
    for (const [index, total] of totals) penalties[index] = total;
    return least;
  }
}
