// A cap on the seats in use at once.

import { sum } from '../../model/sum';
import { extraTimeKey, type SeatsWithExtraTime, withExtraTime } from '../../model/arrangements';
import type { Random } from '../../model/random';
import type { RoomNeed } from '../../model/room-needs';
import type { Moments } from '../../rooms/moments';
import type { RoomRequest } from '../../rooms/requests';
import { anyUnpinned, type Constraint, NOBODY, type Overfillable, type Placed } from './constraint';

export interface SeatLimit {
  /** At every moment, or at each. */
  max: number | number[];
  /** Of each seat beyond it. */
  price: number;
  /** Of using any seat at a moment. */
  opening?: number;
  /** Only the seats with these needs count, when it is given. */
  needs?: Set<RoomNeed>;
}

/** Seats that are held for the same time. */
interface Held extends SeatsWithExtraTime {
  minutes: number | null;
}

/** More than any dataset has. */
const MOST_SEATS = 2 ** 30;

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

export class SeatCap implements Constraint, Overfillable {
  /** By moment. */
  readonly vacant: Int32Array;
  readonly seatPrices: Float64Array;
  readonly isMust: boolean;
  private readonly capacity: Int32Array;
  private readonly opening: number;
  private readonly held: Held[][];
  /** By unit: all its seats, and 1 for each period in which all are free again by the next start, as they mostly are. */
  readonly seats: Int32Array;
  private readonly isBrief: Uint8Array[];

  constructor(
    { max, price, opening = 0, needs }: SeatLimit,
    requestsOf: RoomRequest[][],
    readonly moments: Moments,
    private readonly placed: Placed,
  ) {
    this.isMust = price === Infinity;
    this.seatPrices = new Float64Array(moments.count).fill(price);
    this.vacant = new Int32Array(moments.count).map((_, at) =>
      Math.min(MOST_SEATS, Array.isArray(max) ? max[at] : max),
    );
    this.capacity = this.vacant.slice();
    this.opening = opening;
    this.held = requestsOf.map((requests) => requests.flatMap((request) => heldBy(request, needs)));
    this.seats = Int32Array.from(this.held, (own) => sum(own.map(({ seats }) => seats)));
    const rows = new Map<string, Uint8Array>();
    this.isBrief = this.held.map((own) => {
      const key = own.map(({ minutes, extraTime }) => `${minutes} ${extraTimeKey(extraTime)}`).join();
      const isBrief = (moment: number, period: number): number =>
        Number(own.every((each) => this.endOf(each, period) === moment + 1));
      if (!rows.has(key)) rows.set(key, Uint8Array.from(moments.of, isBrief));
      return rows.get(key) as Uint8Array;
    });
  }

  concerns(unit: number): boolean {
    return this.seats[unit] > 0;
  }

  /** Once the pins are in place: what they take beyond the cap is not the search's to mend. */
  forgivePins(): void {
    this.vacant.forEach((seats, moment) => (this.vacant[moment] = Math.max(0, seats)));
  }

  pointsAt(unit: number, period: number): number {
    if (this.isBrief[unit][period]) return this.pointsOf(this.seats[unit], this.moments.of[period], 0);
    const points = this.countEach(unit, period, 1);
    this.countEach(unit, period, -1);
    return points;
  }

  pointsHere(unit: number, period: number): number {
    if (this.isBrief[unit][period]) return this.pointsOf(this.seats[unit], this.moments.of[period], this.seats[unit]);
    this.countEach(unit, period, -1);
    return this.countEach(unit, period, 1);
  }

  blocker(unit: number, period: number, random: Random, present: readonly number[] = this.unitsIn(period)): number {
    const { period: periodOf, pin } = this.placed;
    // Those that start at the same time are far the likeliest, and the quickest to find. One that frees enough is best.
    const lacking = this.seats[unit] - this.vacant[this.moments.of[period]];
    if (lacking <= 0 && this.isBrief[unit][period]) return NOBODY;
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
    if (this.isBrief[unit][period]) this.vacant[this.moments.of[period]] -= sign * this.seats[unit];
    else this.countEach(unit, period, sign);
  }

  /** What so many more seats would add at the moment, if some others were `freed` first. */
  private pointsOf(seats: number, moment: number, freed: number): number {
    const vacant = this.vacant[moment] + freed;
    const opening = vacant === this.capacity[moment] && seats > 0 ? this.opening : 0;
    return seats > vacant ? opening + Math.min(seats, seats - vacant) * this.seatPrices[moment] : opening;
  }

  private unitsIn(period: number): number[] {
    const units: number[] = [];
    this.placed.period.forEach((at, unit) => at === period && units.push(unit));
    return units;
  }

  /** Gives the points that the unit adds by entering. */
  private countEach(unit: number, period: number, sign: 1 | -1): number {
    const all = this.held[unit];
    let points = 0;
    for (let index = 0; index < all.length; index++) {
      for (let moment = this.moments.of[period], end = this.endOf(all[index], period); moment < end; moment++) {
        points += this.pointsOf(all[index].seats, moment, 0);
        this.vacant[moment] -= sign * all[index].seats;
      }
    }
    return points;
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
