// The price of a clash, for each pair of units that share students. It starts at a part of the
// smaller unit's typical cost, about what moving that one out of the way will cost. So while it is hot, large
// units arrange themselves without regard to the small. Once it is cool enough for the smaller unit to
// be settling, the price of a clash that persists rises until the pair parts. Strict prices rise
// almost from the start, and prohibitive ones rule clashes out. Where an alternative time has a price, they rise no
// further than that. A limit that is a must has a price for each cohort of students, which opens and rises in the same way.

import { type CostTables, FORBIDDEN } from './cost-tables';
import { choose } from '../constraints/load-rules';
import { BREACHES, type LaidLimit, PRICE } from './limit-tables';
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
  private readonly musts: LaidLimit[];
  private rises: number = 0;

  constructor(
    private readonly tables: CostTables,
    private readonly scale: Scale,
  ) {
    const { units, first, neighbour } = tables.problem;
    const next = first.slice();
    this.twin = neighbour.map((other) => next[other]++);
    this.total = new Float64Array(units);
    this.musts = tables.limits.limits.filter(({ price }) => price === Infinity);
    this.weight = scale.typicalCost.slice();
  }

  /** Sets the opening prices. The board must then be rebuilt. */
  reset(strictness: Strictness): void {
    this.strictness = strictness;
    const { edges, problem } = this.tables;
    const { units, first, neighbour, shared, pairPoints, clashPoints } = problem;
    const { typicalCost } = this.scale;
    const dearest = pairPoints.reduce((most, points) => Math.max(most, points), 0);
    this.total.fill(0);
    for (let unit = 0; unit < units; unit++) {
      for (let edge = first[unit]; edge < first[unit + 1]; edge++) {
        const other = neighbour[edge];
        const most = FORBIDDEN / 4 / Math.max(first[unit + 1] - first[unit], first[other + 1] - first[other]);
        const opening = 1 + shared[edge] * dearest + OPENING * Math.min(typicalCost[unit], typicalCost[other]);
        this.total[unit] += edges[3 * edge + 2] = Math.floor(
          strictness === 'prohibitive' ? most : Math.min(most, opening, shared[edge] * clashPoints),
        );
      }
    }
    const { limits } = this.tables;
    for (const { records, sets, max } of this.musts) {
      for (const record of records) {
        const own = limits.unitsOf(record);
        let price = Infinity;
        for (const unit of own) {
          const opening = strictness === 'prohibitive' ? Infinity : 1 + dearest + OPENING * typicalCost[unit];
          price = Math.min(price, opening, Math.max(1, FORBIDDEN / 8 / this.musts.length / sets[unit]));
        }
        limits.words[record + PRICE] = price;
        for (const unit of own) this.total[unit] += price * choose(own.length - 1, max);
      }
    }
  }

  /** Raises the price of each clash that is due. */
  raise(temperature: number): void {
    const { tables, weight } = this;
    const { period, edges } = tables;
    const { units, periods, first, barred, clashPoints } = tables.problem;
    const due = temperature < LATE * this.scale.cold ? 0 : temperature / DUE[this.strictness];
    if (this.rises++ % RISES_PER_LOOK === 0) {
      if (tables.side.wholeRooms) this.weigh(due);
      for (const limit of this.musts) this.raiseLimit(limit, due, temperature);
    }
    for (let unit = 0; unit < units && tables.clashPrices > 0; unit++) {
      const here = period[unit];
      if (here < 0 || weight[unit] < due || tables.clashPricesAt(unit, here) === 0) continue;
      for (let edge = first[unit + 1] - 1; edge >= first[unit] && edges[3 * edge] > unit; edge--) {
        const other = edges[3 * edge];
        if (period[other] < 0 || !barred[here * periods + period[other]] || weight[other] < due) continue;
        const price = edges[3 * edge + 2];
        const wanted = Math.floor(RISE * price + RISE_WITH_HEAT * temperature + tables.random.fraction());
        const rise = Math.min(wanted, edges[3 * edge + 1] * clashPoints - price);
        if (rise <= 0 || Math.max(this.total[unit], this.total[other]) + rise > FORBIDDEN / 2) continue;
        this.charge(unit, edge, rise);
        this.charge(other, this.twin[edge], rise);
        tables.energy += rise;
        tables.clashPrices += rise;
      }
    }
  }

  private raiseLimit(limit: LaidLimit, due: number, temperature: number): void {
    const { tables, total, weight } = this;
    const { limits } = tables;
    for (let index = 0; index < limit.records.length && tables.clashPrices > 0; index++) {
      const record = limit.records[index];
      if (limits.words[record + BREACHES] === 0) continue;
      const units = limits.unitsOf(record);
      const rise = Math.ceil(RISES_PER_LOOK * (RISE * limits.words[record + PRICE] + RISE_WITH_HEAT * temperature));
      const most = rise * choose(units.length - 1, limit.max);
      if (units.some((unit) => weight[unit] < due || total[unit] + most > FORBIDDEN / 2)) continue;
      for (const unit of units) total[unit] += most;
      const added = limits.raise(limit, record, rise);
      tables.energy += added;
      tables.clashPrices += added;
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
