// The price of a clash, for each pair of units that share students. It starts at a part of the
// smaller unit's typical cost, about what moving that one out of the way will cost. So while it is hot, large
// units arrange themselves without regard to the small. Once it is cool enough for the smaller unit to
// be settling, the price of a clash that persists rises until the pair parts. Strict prices rise
// almost from the start, and prohibitive ones rule clashes out.

import { type CostTables, FORBIDDEN } from './cost-tables';
import type { Scale } from './scale';

export type Strictness = 'lenient' | 'strict' | 'prohibitive';

/** The part of the smaller typical cost that a clash opens at. */
const OPENING = 0.1;
/** Prices start to rise when the temperature has fallen to this part of the smaller typical cost. */
const DUE = { lenient: 0.055, strict: 1, prohibitive: 1 };
/**
 * In `WholeRooms`, a unit with no period free of clashes is due as if it were this many times as large: the larger ones
 * must make way for it while they can still find rooms.
 */
const SOONER = 10;
/** Such units are looked for once in so many rises. */
const RISES_PER_LOOK = 4;
/** Within this multiple of the last temperature, every clash is due. */
const LATE = 3;
/** Each rise is this part of the price, and that part of the temperature. */
const RISE = 0.1;
const RISE_WITH_HEAT = 0.5;

export class Prices {
  private strictness: Strictness = 'lenient';
  /** For each edge, the same one seen from its other end. */
  private readonly twin: Int32Array;
  /** Of all a unit's prices, which must fit its row. */
  private readonly total: Float64Array;
  /** Each unit's typical cost, or more while it has no period free of clashes. */
  private readonly weight: Float64Array;
  private rises: number = 0;

  constructor(
    private readonly tables: CostTables,
    private readonly scale: Scale,
  ) {
    const { units, first, neighbour } = tables.problem;
    const next = first.slice();
    this.twin = neighbour.map((other) => next[other]++);
    this.total = new Float64Array(units);
    this.weight = scale.typicalCost.slice();
  }

  /** Sets the opening prices. The board must then be rebuilt. */
  reset(strictness: Strictness): void {
    this.strictness = strictness;
    const { edges, problem } = this.tables;
    const { units, first, neighbour, shared, pairPoints } = problem;
    const { typicalCost } = this.scale;
    const dearest = pairPoints.reduce((most, points) => Math.max(most, points), 0);
    this.total.fill(0);
    for (let unit = 0; unit < units; unit++) {
      for (let edge = first[unit]; edge < first[unit + 1]; edge++) {
        const other = neighbour[edge];
        const most = FORBIDDEN / 4 / Math.max(first[unit + 1] - first[unit], first[other + 1] - first[other]);
        const opening = 1 + shared[edge] * dearest + OPENING * Math.min(typicalCost[unit], typicalCost[other]);
        this.total[unit] += edges[3 * edge + 2] = Math.floor(
          strictness === 'prohibitive' ? most : Math.min(most, opening),
        );
      }
    }
  }

  /** Raises the price of each clash that is due. */
  raise(temperature: number): void {
    const { tables, weight } = this;
    const { period, edges } = tables;
    const { units, periods, first, barred } = tables.problem;
    const due = temperature < LATE * this.scale.cold ? 0 : temperature / DUE[this.strictness];
    if (tables.side.wholeRooms && this.rises++ % RISES_PER_LOOK === 0) this.weigh(due);
    for (let unit = 0; unit < units && tables.clashPrices > 0; unit++) {
      const here = period[unit];
      if (here < 0 || weight[unit] < due || tables.clashPricesAt(unit, here) === 0) continue;
      for (let edge = first[unit + 1] - 1; edge >= first[unit] && edges[3 * edge] > unit; edge--) {
        const other = edges[3 * edge];
        if (period[other] < 0 || !barred[here * periods + period[other]] || weight[other] < due) continue;
        const rise = Math.floor(RISE * edges[3 * edge + 2] + RISE_WITH_HEAT * temperature + tables.random.fraction());
        if (Math.max(this.total[unit], this.total[other]) + rise > FORBIDDEN / 2) continue;
        this.charge(unit, edge, rise);
        this.charge(other, this.twin[edge], rise);
        tables.energy += rise;
        tables.clashPrices += rise;
      }
    }
  }

  private weigh(due: number): void {
    const { typicalCost } = this.scale;
    for (let unit = 0; unit < typicalCost.length; unit++) {
      const matters = typicalCost[unit] < due && typicalCost[unit] * SOONER >= due;
      this.weight[unit] = typicalCost[unit] * (matters && this.clashesEverywhere(unit) ? SOONER : 1);
    }
  }

  private clashesEverywhere(unit: number): boolean {
    const { tables } = this;
    const { periods, allowed } = tables.problem;
    if (tables.period[unit] < 0 || tables.clashPricesAt(unit, tables.period[unit]) === 0) return false;
    for (let period = 0; period < periods; period++)
      if (allowed[unit * periods + period] && tables.clashPricesAt(unit, period) === 0) return false;
    return true;
  }

  private charge(unit: number, edge: number, rise: number): void {
    const { edges, period, cost, stride, neighboursIn, neighboursStride, clashing } = this.tables;
    const there = period[edges[3 * edge]];
    edges[3 * edge + 2] += rise;
    this.total[unit] += rise;
    neighboursIn[unit * neighboursStride + 2 * there + 1] += rise;
    for (const at of clashing[there]) cost[unit * stride + at] += rise;
  }
}
