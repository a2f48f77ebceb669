// A cap on the seats in use at once.

import { sum } from '../../model/sum';
import { extraTimeKey, type SeatsWithExtraTime, withExtraTime } from '../../model/arrangements';
import type { Random } from '../../model/random';
import type { RoomNeed } from '../../model/room-needs';
import type { Moments } from '../../rooms/moments';
import type { RoomRequest } from '../../rooms/requests';
import { anyUnpinned, type Constraint, NOBODY, type Placed } from './constraint';

export interface SeatLimit {
  /** At every moment, or at each. */
  max: number | number[];
  /** Of each seat beyond it. */
  price: number;
  /** Only the seats with these needs count, when it is given. */
  needs?: Set<RoomNeed>;
}

/** Seats that are held for the same time. */
interface Held extends SeatsWithExtraTime {
  minutes: number | null;
}

function heldBy({ needs, minutes, empty }: RoomRequest, counted: SeatLimit['needs']): Held[] {
  const own = empty ? [] : needs.filter(({ need }) => counted?.has(need) ?? true);
  const alike = Map.groupBy(
    own.flatMap(({ extraTimes }) => extraTimes),
    ({ extraTime }) => extraTimeKey(extraTime),
  );
  return Array.from(alike.values(), (all) => ({
    extraTime: all[0].extraTime,
    seats: sum(all.map(({ seats }) => seats)),
    minutes,
  }));
}

export class SeatCap implements Constraint {
  /** By moment: the seats in use, less the cap. */
  private readonly over: Float64Array;
  private readonly held: Held[][];
  private readonly price: number;
  /** By unit: all its seats, and 1 for each period in which all are free again by the next start, as they mostly are. */
  private readonly seats: Int32Array;
  private readonly isBrief: Uint8Array;

  constructor(
    { max, price, needs }: SeatLimit,
    requestsOf: RoomRequest[][],
    private readonly moments: Moments,
    private readonly placed: Placed,
  ) {
    this.price = price;
    this.over = Float64Array.from({ length: moments.count }, (_, moment) => -(Array.isArray(max) ? max[moment] : max));
    this.held = requestsOf.map((requests) => requests.flatMap((request) => heldBy(request, needs)));
    this.seats = Int32Array.from(this.held, (own) => sum(own.map(({ seats }) => seats)));
    const periods = moments.of.length;
    this.isBrief = new Uint8Array(requestsOf.length * periods);
    this.held.forEach((own, unit) =>
      moments.of.forEach((moment, period) => {
        this.isBrief[unit * periods + period] = Number(own.every((each) => this.endOf(each, period) === moment + 1));
      }),
    );
  }

  pointsAt(unit: number, period: number): number {
    const { of } = this.moments;
    let beyond = Math.min(this.seats[unit], this.over[of[period]] + this.seats[unit]);
    if (!this.isBrief[unit * of.length + period]) {
      beyond = this.countEach(unit, period, 1);
      this.countEach(unit, period, -1);
    }
    return beyond > 0 ? beyond * this.price : 0;
  }

  blocker(unit: number, period: number, random: Random, present: readonly number[] = this.unitsIn(period)): number {
    const { period: periodOf, pin } = this.placed;
    // Those that start at the same time are far the likeliest, and the quickest to find. One that frees enough is best.
    const lacking = this.over[this.moments.of[period]] + this.seats[unit];
    let any = NOBODY;
    for (let left = present.length, at = random.below(left); left > 0; left--) {
      if (++at === present.length) at = 0;
      const other = present[at];
      if (pin[other] >= 0 || this.seats[other] === 0) continue;
      if (this.seats[other] >= lacking) return other;
      if (any === NOBODY) any = other;
    }
    if (any !== NOBODY) return any;
    const own = this.span(unit, period);
    const overlapping = [...periodOf.keys()].filter((other) => {
      if (periodOf[other] < 0 || this.held[other].length === 0) return false;
      const span = this.span(other, periodOf[other]);
      return span.first < own.end && own.first < span.end;
    });
    return anyUnpinned(overlapping, this.placed, random);
  }

  count(unit: number, period: number, sign: 1 | -1): void {
    const { of } = this.moments;
    if (this.isBrief[unit * of.length + period]) this.over[of[period]] += sign * this.seats[unit];
    else this.countEach(unit, period, sign);
  }

  private unitsIn(period: number): number[] {
    const units: number[] = [];
    this.placed.period.forEach((at, unit) => at === period && units.push(unit));
    return units;
  }

  /** Gives the change in seats beyond the cap. */
  private countEach(unit: number, period: number, sign: 1 | -1): number {
    const { over } = this;
    const all = this.held[unit];
    let beyond = 0;
    for (let index = 0; index < all.length; index++) {
      for (let moment = this.moments.of[period], end = this.endOf(all[index], period); moment < end; moment++) {
        beyond -= Math.max(0, over[moment]);
        over[moment] += sign * all[index].seats;
        beyond += Math.max(0, over[moment]);
      }
    }
    return beyond;
  }

  private endOf({ minutes, extraTime }: Held, period: number): number {
    const { from, minutes: whole } = this.moments.periods[period];
    return this.moments.endAfter(this.moments.of[period], from + withExtraTime(minutes ?? whole, extraTime));
  }

  private span(unit: number, period: number): { first: number; end: number } {
    return {
      first: this.moments.of[period],
      end: Math.max(...this.held[unit].map((each) => this.endOf(each, period))),
    };
  }
}
