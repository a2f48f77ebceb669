// Swaps Kempe chains: sets of units in two periods, linked by shared students, that change places
// without making a clash. The chains of one pair of periods do not affect each other's cost, so one
// pass prices every unit and then takes or leaves each chain by itself. A chain is abandoned as soon
// as the gains left in the two periods could not pay for it. While it is hot, a chain leaves behind the
// units whose clash with it would be cheap, or it would take in both periods whole and large units could never change places.

import { type CostTables, FORBIDDEN } from './cost-tables';

/** A clash is cheap up to this many times the temperature. */
const CHEAP = 4;

export class KempeChains {
  private readonly change: Float64Array;
  /** The chain that last took in each unit. Numbers rise from pass to pass. */
  private readonly mark: Float64Array;
  private chains: number = 0;
  /** The dearest clash that a chain may make in this pass. */
  private cheap: number = 0;
  /** A chain has left units behind, so `change` is out of date and the pass ends. */
  private isStale: boolean = false;
  private readonly pool: Int32Array;
  private readonly chain: Int32Array;

  constructor(private readonly tables: CostTables) {
    const { units } = tables.problem;
    this.change = new Float64Array(units);
    this.mark = new Float64Array(units);
    this.pool = new Int32Array(units);
    this.chain = new Int32Array(units);
  }

  /** Gives the units looked at. */
  run(temperature: number): number {
    const { tables, change, mark, pool } = this;
    const { random, problem, period, neighboursIn, neighboursStride } = tables;
    const a = random.below(problem.periods);
    const b = (a + 1 + random.below(problem.periods - 1)) % problem.periods;
    const count = this.price(b, a, this.price(a, b, 0));
    let gains = 0;
    for (let index = 0; index < count; index++) gains += Math.min(0, change[pool[index]]);
    const before = this.chains;
    const allowance = tables.allowance(temperature);
    this.cheap = CHEAP * temperature;
    this.isStale = false;
    for (let index = 0; index < count && !this.isStale; index++) {
      const unit = pool[index];
      if (mark[unit] > before || change[unit] > allowance) continue;
      // A unit that is free to go alone is a single move.
      if (neighboursIn[unit * neighboursStride + 2 * (a + b - period[unit]) + 1] <= this.cheap) continue;
      gains -= this.follow(unit, a, b, before, gains, allowance);
    }
    return count + 1;
  }

  /** Adds the units of a period to the pool, with what each would add by moving with its chain. */
  private price(from: number, to: number, count: number): number {
    const { cost, stride, neighboursIn, neighboursStride, members, problem } = this.tables;
    const points = apartLessTogether(problem.pairPoints, problem.periods, from, to);
    const bars = apartLessTogether(problem.barred, problem.periods, from, to);
    const units = members[from];
    for (let index = 0; index < units.length; index++) {
      const unit = units[index];
      const here = unit * neighboursStride + 2 * from;
      const there = unit * neighboursStride + 2 * to;
      // The row assumes that the unit's neighbours stay, but those in these two periods move too.
      const staying =
        bars * (neighboursIn[here + 1] - neighboursIn[there + 1]) + points * (neighboursIn[here] - neighboursIn[there]);
      this.change[unit] = cost[unit * stride + to] - cost[unit * stride + from] - staying;
      this.pool[count++] = unit;
    }
    return count;
  }

  /** Swaps the unit's chain if it is within the allowance. Gives the gains that it has used up. */
  private follow(start: number, a: number, b: number, before: number, gains: number, allowance: number): number {
    const { tables, change, mark, chain, cheap } = this;
    const { period, edges } = tables;
    const { first, neighbour } = tables.problem;
    const own = (mark[start] = ++this.chains);
    let length = 1;
    let total = change[start];
    let used = Math.min(0, total);
    chain[0] = start;
    for (let index = 0; index < length; index++) {
      const unit = chain[index];
      if (total + gains - used > allowance || total > FORBIDDEN / 2) return used;
      for (let edge = first[unit], end = first[unit + 1]; edge < end; edge++) {
        const other = neighbour[edge];
        const there = period[other];
        if ((there !== a && there !== b) || mark[other] === own || edges[3 * edge + 2] <= cheap) continue;
        if (mark[other] > before) return used;
        mark[other] = own;
        chain[length++] = other;
        total += change[other];
        used += Math.min(0, change[other]);
      }
    }
    if (length === 1 || total > allowance) return used;
    const leftBehind = this.leftBehind(length, a, b);
    total += leftBehind ?? 0;
    if (total <= allowance && this.swap(length, a + b, total, allowance)) this.isStale = leftBehind !== null;
    return used;
  }

  /** Says whether the chain has moved. Limits join three units or more, so under them its `total` is only an estimate. */
  private swap(length: number, both: number, total: number, allowance: number): boolean {
    const { tables, chain } = this;
    const { side, period } = tables;
    const before = tables.energy + side.points;
    side.begin();
    if (side.needed && !this.sideAgrees(length, both, allowance - total)) return side.end(false);
    for (let index = 0; index < length; index++) tables.move(chain[index], both - period[chain[index]]);
    if (side.end(!tables.limits.any || tables.energy + side.points <= before + allowance)) return true;
    for (let index = 0; index < length; index++) tables.move(chain[index], both - period[chain[index]]);
    return false;
  }

  /** What the chain adds because some of its neighbours in the two periods stay, or null if none does. */
  private leftBehind(length: number, a: number, b: number): number | null {
    const { mark, chain, chains } = this;
    const { period, edges, problem } = this.tables;
    const points = apartLessTogether(problem.pairPoints, problem.periods, a, b);
    const bars = apartLessTogether(problem.barred, problem.periods, a, b);
    let total: number | null = null;
    for (let index = 0; index < length; index++) {
      const unit = chain[index];
      for (let edge = problem.first[unit], end = problem.first[unit + 1]; edge < end; edge++) {
        const other = edges[3 * edge];
        if ((period[other] !== a && period[other] !== b) || mark[other] === chains) continue;
        const parting = points * edges[3 * edge + 1] + bars * edges[3 * edge + 2];
        total = (total ?? 0) + (period[other] === period[unit] ? parting : -parting);
      }
    }
    return total;
  }

  private sideAgrees(length: number, both: number, allowance: number): boolean {
    const { side, period, problem } = this.tables;
    const { chain } = this;
    // The largest choose their rooms first. Chains are short, and the built-in sort is slow to start.
    for (let index = 1; index < length; index++) {
      const unit = chain[index];
      let at = index;
      for (; at > 0 && problem.size[chain[at - 1]] < problem.size[unit]; at--) chain[at] = chain[at - 1];
      chain[at] = unit;
    }
    for (let index = 0; index < length; index++) allowance += side.lift(chain[index]);
    for (let index = 0; index < length && allowance >= 0; index++)
      allowance -= side.put(chain[index], both - period[chain[index]], undefined, allowance);
    return allowance >= 0;
  }
}

/** In a table by two periods: the entry for one unit in each, less that for both in one. */
function apartLessTogether(table: Int32Array | Uint8Array, periods: number, a: number, b: number): number {
  return table[a * periods + b] - table[a * periods + a];
}
