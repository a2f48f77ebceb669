// When a unit wants a period but the side constraints will not have it there, for want of a room or because
// of a link, the unit in its way is kicked out: to another room, or to any period that it can afford.

import { NOBODY } from '../constraints/constraint';
import type { CostTables } from './cost-tables';

const LANDINGS_TRIED = 3;

export class Kicks {
  /** For the unit in the way: the periods that it could afford; by period, what it would add in the tables; and the least. */
  private readonly landings: Int32Array;
  private readonly changes: Float64Array;
  private leastChange: number = 0;

  constructor(private readonly tables: CostTables) {
    this.landings = new Int32Array(tables.problem.periods);
    this.changes = new Float64Array(tables.problem.periods);
  }

  /**
   * For a unit that is lifted, with what is left of the allowance once it is in `to`. Says whether both have moved;
   * if not, the side constraints are the caller's to take back.
   */
  kick(unit: number, to: number, other: number, allowance: number): boolean {
    const { tables, landings, changes } = this;
    const { side, random, period, sidePoints } = tables;
    if (other === NOBODY || other === unit || side.pin[other] >= 0) return false;
    let count = this.findLandings(other, unit, to, allowance + sidePoints[other]);
    if (count === 0) return false;
    allowance += side.lift(other);
    allowance -= side.put(unit, to, undefined, allowance - this.leastChange);
    for (let tried = 0; tried < LANDINGS_TRIED && count > 0 && allowance >= this.leastChange;) {
      // Where seats are scarce, the likeliest are those just left.
      let landing = period[unit];
      if (tried > 0 || changes[landing] > allowance) {
        const index = random.below(count--);
        landing = landings[index];
        landings[index] = landings[count];
        if (changes[landing] > allowance || landing === period[unit]) continue;
      }
      tried++;
      if (side.put(other, landing, undefined, allowance - changes[landing]) === Infinity) continue;
      if (to !== period[unit]) tables.move(unit, to);
      if (landing !== period[other]) tables.move(other, landing);
      return true;
    }
    return false;
  }

  /** Those within the allowance once `unit` has gone `to` its own. Gives how many. */
  private findLandings(other: number, unit: number, to: number, allowance: number): number {
    const { landings, changes } = this;
    const { cost, stride, period, edges } = this.tables;
    const { periods, pairPoints, barred } = this.tables.problem;
    const edge = edgeBetween(this.tables, other, unit);
    const left = period[unit] * periods;
    const entered = to * periods;
    const costAt = (at: number): number =>
      edge < 0
        ? cost[other * stride + at]
        : cost[other * stride + at] +
          edges[3 * edge + 1] * (pairPoints[entered + at] - pairPoints[left + at]) +
          edges[3 * edge + 2] * (barred[entered + at] - barred[left + at]);
    const now = costAt(period[other]);
    const most = Math.min(allowance, 2 ** 29 - now);
    let count = 0;
    let least = Infinity;
    for (let at = 0; at < periods; at++) {
      const change = (changes[at] = costAt(at) - now);
      if (change > most) continue;
      landings[count++] = at;
      least = Math.min(least, change);
    }
    this.leastChange = least;
    return count;
  }
}

function edgeBetween({ problem: { first, neighbour } }: CostTables, unit: number, other: number): number {
  let [low, high] = [first[unit], first[unit + 1]];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (neighbour[middle] === other) return middle;
    if (neighbour[middle] < other) low = middle + 1;
    else high = middle;
  }
  return -1;
}
