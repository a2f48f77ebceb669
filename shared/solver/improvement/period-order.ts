// Rearranges whole periods, or whole days: two change places, a run is reversed, or one is moved along. The
// students shared between every two periods are summed once, so that many orders can be tried on a
// small table before any exam is moved.

import type { CostTables } from './cost-tables';

export class PeriodOrder {
  /** By the two periods that the exams are in now: students shared, and clash prices. */
  private readonly students: Float64Array;
  private readonly prices: Float64Array;
  /** By the period that the exams are in now, and where they would go. */
  private readonly own: Float64Array;

  /** Each period by itself, and then the days that have the usual number of periods, if that is more than one. */
  private readonly kinds: number[][][];

  constructor(private readonly tables: CostTables) {
    const { periods } = tables.side.rules;
    const days = Array.from(Map.groupBy(periods, ({ day }) => day).values(), (own) => own.map(({ index }) => index));
    const [usual] = [...Map.groupBy(days, ({ length }) => length).values()].sort((a, b) => b.length - a.length);
    this.kinds = [periods.map(({ index }) => [index]), ...(usual.length > 1 && usual[0].length > 1 ? [usual] : [])];
    const cells = tables.problem.periods ** 2;
    this.students = new Float64Array(cells);
    this.prices = new Float64Array(cells);
    this.own = new Float64Array(cells);
  }

  run(tries: number, temperature: number): void {
    const { random, problem } = this.tables;
    this.sum();
    // For each period, whose exams it is to have.
    const order = Int32Array.from({ length: problem.periods }, (_, period) => period);
    const trial = order.slice();
    let changed = false;
    // The small table knows nothing of limits, so under them each change is tried by itself.
    for (let count = 0; count < tries * this.kinds.length ** 2 && !(changed && this.tables.limits.any); count++) {
      const blocks = this.kinds[count % this.kinds.length];
      const a = random.below(blocks.length);
      const b = random.below(blocks.length);
      const low = Math.min(a, b);
      const high = Math.max(a, b);
      const kind = random.below(3);
      for (let at = low; at <= high; at++) {
        const swapped = at === a ? b : at === b ? a : at;
        const source =
          blocks[kind === 0 ? low + high - at : kind === 1 ? swapped : at === b ? a : at + Math.sign(b - a)];
        for (let slot = 0; slot < source.length; slot++) trial[blocks[at][slot]] = order[source[slot]];
      }
      const change =
        a === b ? Infinity : this.change(order, trial, blocks[low][0], blocks[high][blocks[high].length - 1]);
      if (a !== b && change <= this.tables.allowance(temperature)) {
        order.set(trial);
        changed = true;
      } else trial.set(order);
    }
    if (changed) this.apply(order, temperature);
  }

  private sum(): void {
    const { members, neighboursIn, neighboursStride, problem } = this.tables;
    const { periods, allowed, ownPoints } = problem;
    for (const table of [this.students, this.prices, this.own]) table.fill(0);
    members.forEach((units, from) => {
      for (const unit of units) {
        for (let to = 0; to < periods; to++) {
          this.students[from * periods + to] += neighboursIn[unit * neighboursStride + 2 * to];
          this.prices[from * periods + to] += neighboursIn[unit * neighboursStride + 2 * to + 1];
          this.own[from * periods + to] += allowed[unit * periods + to] ? ownPoints[unit * periods + to] : Infinity;
        }
      }
    });
  }

  /** The two orders differ only from `low` to `high`. */
  private change(order: Int32Array, trial: Int32Array, low: number, high: number): number {
    const { students, prices, own } = this;
    const { periods, pairPoints, barred } = this.tables.problem;
    let change = 0;
    for (let at = low; at <= high && change < Infinity; at++) {
      if (order[at] === trial[at]) continue;
      const before = order[at] * periods;
      const after = trial[at] * periods;
      change += own[after + at] - own[before + at];
      for (let other = 0; other < periods; other++) {
        const weight = pairPoints[at * periods + other] + barred[at * periods + other];
        if (weight === 0 || (other <= at && order[other] !== trial[other])) continue;
        const table = barred[at * periods + other] ? prices : students;
        change += weight * (table[after + trial[other]] - table[before + order[other]]);
      }
    }
    return change;
  }

  private apply(order: Int32Array, temperature: number): void {
    const { tables } = this;
    const { side } = tables;
    const moves = [...order].flatMap((from, to) =>
      from === to ? [] : tables.members[from].map((unit) => ({ unit, from, to })),
    );
    const most = tables.energy + tables.allowance(temperature);
    side.begin();
    if (side.needed) {
      let allowance = tables.allowance(temperature);
      // Each keeps its rooms: found afresh, they would seldom be as well packed.
      const claims = side.claimsIn(side.rooms());
      for (const { unit } of moves) allowance += side.lift(unit);
      for (const { unit, to } of moves) if (allowance >= 0) allowance -= side.put(unit, to, claims.get(unit));
      if (allowance < 0) return void side.end(false);
    }
    for (const { unit, to } of moves) tables.move(unit, to);
    if (!side.end(!tables.limits.any || tables.energy <= most))
      for (const { unit, from } of moves) tables.move(unit, from);
  }
}
