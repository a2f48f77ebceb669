// Swaps Kempe chains: sets of units in two periods, linked by shared students, that change places
// without making a clash. The chains of one pair of periods do not affect each other's cost, so one
// pass prices every unit and then takes or leaves each chain by itself. A chain is abandoned as soon
// as the gains left in the two periods could not pay for it.

import { type CostTables, FORBIDDEN } from './cost-tables';

export class KempeChains {
  private readonly change: Float64Array;
  /** The chain that last took in each unit. Numbers rise from pass to pass. */
  private readonly mark: Float64Array;
  private chains: number = 0;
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
    for (let index = 0; index < count; index++) {
      const unit = pool[index];
      if (mark[unit] > before || change[unit] > allowance) continue;
      // A unit that is free to go alone is a single move.
      if (neighboursIn[unit * neighboursStride + 2 * (a + b - period[unit]) + 1] === 0) continue;
      gains -= this.follow(unit, a, b, before, gains, allowance);
    }
    return count + 1;
  }

  /** Adds the units of a period to the pool, with what each would add by moving with its chain. */
  private price(from: number, to: number, count: number): number {
    const { cost, stride, neighboursIn, neighboursStride, members, problem } = this.tables;
    const points = problem.pairPoints[from * problem.periods + to] - problem.pairPoints[from * problem.periods + from];
    const open = 1 - problem.barred[from * problem.periods + to];
    const units = members[from];
    for (let index = 0; index < units.length; index++) {
      const unit = units[index];
      const here = unit * neighboursStride + 2 * from;
      const there = unit * neighboursStride + 2 * to;
      // The row assumes that the unit's neighbours stay, but those in these two periods move too.
      const staying =
        open * (neighboursIn[there + 1] - neighboursIn[here + 1]) - points * (neighboursIn[there] - neighboursIn[here]);
      this.change[unit] = cost[unit * stride + to] - cost[unit * stride + from] - staying;
      this.pool[count++] = unit;
    }
    return count;
  }

  /** Swaps the unit's chain if it is within the allowance. Gives the gains that it has used up. */
  private follow(start: number, a: number, b: number, before: number, gains: number, allowance: number): number {
    const { tables, change, mark, chain } = this;
    const { period } = tables;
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
        if ((there !== a && there !== b) || mark[other] === own) continue;
        if (mark[other] > before) return used;
        mark[other] = own;
        chain[length++] = other;
        total += change[other];
        used += Math.min(0, change[other]);
      }
    }
    if (total <= allowance && (!tables.side.needed || this.sideAgrees(length, a + b, allowance - total))) {
      for (let index = 0; index < length; index++) tables.move(chain[index], a + b - period[chain[index]]);
    }
    return used;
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
    side.begin();
    for (let index = 0; index < length; index++) allowance += side.lift(chain[index]);
    for (let index = 0; index < length && allowance >= 0; index++)
      allowance -= side.put(chain[index], both - period[chain[index]], undefined, allowance);
    return side.end(allowance >= 0);
  }
}
