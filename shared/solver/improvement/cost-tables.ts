// The timetable under improvement, with what every unit would cost in every period. Students may
// clash here, at a price for each pair of units, which lets the search pass between clash-free
// timetables that no clash-free move connects. The side constraints are never broken, but for overfull seats.

import type { SideConstraints } from '../constraints/side-constraints';
import { type Kernel, KernelMemory, loadKernel } from '../kernel/kernel';
import { type Problem, type State, UNPLACED } from '../problem';
import type { Random } from '../../model/random';
import { cached } from '../../model/cached';
import { layOutLimits, LimitTables } from './limit-tables';

/** The cost of a period that a unit may not have. Points stay under a quarter of it, and prices under half. */
export const FORBIDDEN = 2 ** 30;
export const MOST_VISITS = 64;

const limitLayoutOf = cached(layOutLimits);

export class CostTables {
  readonly kernel: Kernel;
  readonly period: Int16Array;
  /** Periods in a row of `cost`, with padding. */
  readonly stride: number;
  /** By unit and period: points and clash prices, with everything else where it is. */
  readonly cost: Int32Array;
  /** By unit and period: the students shared with the units there, then the sum of their prices. */
  readonly neighboursIn: Int32Array;
  readonly neighboursStride: number;
  /** For each entry of `Problem.neighbour`: the unit, the students shared and the price of a clash. */
  readonly edges: Int32Array;
  /** What lifting each unit last released from the side constraints. */
  readonly sidePoints: Int32Array;
  readonly limits: LimitTables;
  readonly order: Int32Array;
  readonly offer: Int32Array;
  /** The units in each period. */
  readonly members: number[][];
  /** For each period, those that it clashes with. */
  readonly clashing: number[][];
  /** The tables' points and the prices of the clashes and broken limits, then those prices alone. */
  energy: number = 0;
  clashPrices: number = 0;
  /** The kernel's copy of the `usualCap`, by period. */
  private readonly vacant: Int32Array;
  private readonly seatPrices: Float32Array;
  private readonly slot: Int32Array;

  constructor(
    readonly problem: Problem,
    readonly side: SideConstraints,
    readonly random: Random,
    source: KernelMemory = new KernelMemory(),
  ) {
    const { units, periods, first, neighbour, shared, pairPoints, barred } = problem;
    const stride = (this.stride = 4 * Math.ceil(periods / 4));
    this.neighboursStride = 2 * stride + 2;
    const { limits, words } = limitLayoutOf(side.rules);
    const { kernel, tables: memory } = loadKernel(
      {
        cost: { words: units * stride },
        neighboursIn: { words: units * this.neighboursStride, margin: 2 },
        edges: { words: 3 * neighbour.length },
        first: { words: units + 1 },
        period: { words: units },
        sidePoints: { words: units },
        pairPoints: { words: periods * stride, margin: stride },
        barred: { words: periods * stride, margin: stride },
        order: { words: MOST_VISITS * units },
        scratch: { words: 3 * stride + 12 },
        limits: { words: words.length },
        seats: { words: units },
        vacant: { words: stride },
        seatPrices: { words: stride },
        offer: { words: 2 },
      },
      source,
    );
    this.kernel = kernel;
    kernel.row.value = 4 * stride;
    kernel.state.value = random.bits();
    this.cost = memory.cost;
    this.neighboursIn = memory.neighboursIn;
    this.edges = memory.edges;
    this.sidePoints = memory.sidePoints;
    this.order = memory.order;
    this.offer = memory.offer;
    this.period = new Int16Array(memory.period.buffer, memory.period.byteOffset, units);
    this.slot = new Int32Array(units);
    this.vacant = memory.vacant;
    this.seatPrices = new Float32Array(memory.seatPrices.buffer, memory.seatPrices.byteOffset, stride);
    memory.seats.set(side.usualCap?.seats ?? []);
    memory.first.set(first);
    memory.limits.set(words);
    this.limits = new LimitTables(limits, memory.limits, kernel);
    for (let edge = 0; edge < neighbour.length; edge++) {
      this.edges[3 * edge] = neighbour[edge];
      this.edges[3 * edge + 1] = shared[edge];
    }
    const all = Array.from({ length: periods }, (_, period) => period);
    for (const period of all) {
      memory.pairPoints.set(pairPoints.subarray(period * periods, (period + 1) * periods), period * stride);
      memory.barred.set(barred.subarray(period * periods, (period + 1) * periods), period * stride);
    }
    this.members = all.map(() => []);
    this.clashing = all.map((period) => all.filter((other) => barred[period * periods + other]));
  }

  get points(): number {
    return this.energy - this.clashPrices + this.side.points;
  }

  /** Nobody clashes, and everyone has a seat in a room. */
  get isValid(): boolean {
    return this.clashPrices === 0 && !this.side.isRough && !this.side.isOverfull;
  }

  /** The most that a move may add at the temperature: drawn afresh each time, as Metropolis's rule has it. */
  allowance(temperature: number): number {
    return -temperature * Math.log(1 - this.random.fraction());
  }

  state(): State {
    return { period: this.period.slice(), room: this.side.rooms() };
  }

  restore(state: State): void {
    if (this.side.needed) this.side.restore(state);
    this.rebuild(state.period);
  }

  /** Works the tables out afresh, for a timetable and the prices now in `edges`. */
  rebuild(period: Int16Array): void {
    const { units, periods, allowed, ownPoints } = this.problem;
    this.cost.fill(FORBIDDEN);
    this.neighboursIn.fill(0);
    this.period.fill(UNPLACED);
    for (const members of this.members) members.length = 0;
    for (let unit = 0; unit < units; unit++) {
      for (let at = 0; at < periods; at++) {
        if (allowed[unit * periods + at]) this.cost[unit * this.stride + at] = ownPoints[unit * periods + at];
      }
    }
    // What the pins break among themselves is not the search's to mend.
    const { pin } = this.side;
    for (let unit = 0; unit < units; unit++) if (pin[unit] !== UNPLACED) this.move(unit, pin[unit]);
    this.energy = this.clashPrices = 0;
    this.limits.clearBreaches();
    for (let unit = 0; unit < units; unit++)
      if (period[unit] !== this.period[unit] && pin[unit] === UNPLACED) this.move(unit, period[unit]);
  }

  /** Whether the kernel is to allow for the `usualCap` in the periods that it offers. */
  countSeats(isCounted: boolean): void {
    const cap = this.side.usualCap;
    this.kernel.countsSeats.value = Number(isCounted);
    cap?.moments.of.forEach((moment, period) => {
      this.vacant[period] = cap.vacant[moment];
      this.seatPrices[period] = cap.seatPrices[moment] * this.side.rules.scale;
    });
  }

  /** In the tables only: the side constraints are the caller's to keep. */
  move(unit: number, to: number): void {
    const from = this.period[unit];
    if (from !== UNPLACED) {
      this.energy -= this.cost[unit * this.stride + from];
      this.clashPrices -= this.clashPricesAt(unit, from);
      const members = this.members[from];
      const last = members[members.length - 1];
      members[this.slot[unit]] = last;
      this.slot[last] = this.slot[unit];
      members.pop();
    }
    this.energy += this.cost[unit * this.stride + to];
    this.clashPrices += this.clashPricesAt(unit, to);
    this.slot[unit] = this.members[to].push(unit) - 1;
    this.period[unit] = to;
    const cap = this.side.usualCap;
    if (cap && from !== UNPLACED) {
      this.vacant[from] += cap.seats[unit];
      this.vacant[to] -= cap.seats[unit];
    }
    this.kernel.shift(unit, from, to);
    this.clashPrices += this.limits.shift(unit, from, to);
  }

  /** The prices of the clashes that the unit has, or would have, in the period. */
  clashPricesAt(unit: number, period: number): number {
    const clashing = this.clashing[period];
    let clashPrices = 0;
    for (let index = 0; index < clashing.length; index++)
      clashPrices += this.neighboursIn[unit * this.neighboursStride + 2 * clashing[index] + 1];
    return clashPrices;
  }
}
