// Gives each unit rooms as it is placed: the cheapest room that holds a whole request, and among
// equals the smallest, which keeps the halls free. A request that no room holds is split, largest space first.

import type { Random } from '../random';
import { anyUnpinned, NOBODY, type Placed } from './constraint';
import type { Moments } from './moments';
import { type Allocation, Occupancy, type RoomData, type RoomRequest } from './occupancy';

/** Seats that a request is to have in a room. */
export interface Claim {
  request: number;
  room: number;
  seats: number;
}

export const NO_ALLOCATIONS: Allocation[] = [];

export class Rooms {
  /** The allocations of each placed unit. */
  readonly held: Allocation[][];
  private readonly occupancy: Occupancy;
  /** The rooms open in each period: those kept separate first, then from small to large. */
  private readonly open: Int32Array[];
  /** The request that last found no room. */
  private refused: RoomRequest | null = null;

  constructor(
    private readonly data: RoomData,
    private readonly requestsOf: RoomRequest[][],
    private readonly moments: Moments,
    private readonly placed: Placed,
  ) {
    const { seats, separate, closed } = data;
    this.held = requestsOf.map(() => []);
    this.occupancy = new Occupancy(data, requestsOf.flat(), moments);
    const order = Int32Array.from(seats.keys()).sort((a, b) => separate[b] - separate[a] || seats[a] - seats[b]);
    this.open = moments.periods.map(({ index }) => order.filter((room) => !closed[index * seats.length + room]));
  }

  /** Gives the points added, or Infinity with nothing taken. */
  take(unit: number, period: number): number {
    const allocations: Allocation[] = [];
    let points = 0;
    for (const request of this.requestsOf[unit]) {
      points += this.allocate(request, period, allocations);
      if (points < Infinity) continue;
      this.refused = request;
      for (const allocation of allocations) this.occupancy.leave(allocation);
      return Infinity;
    }
    this.held[unit] = allocations;
    return points;
  }

  /** Like `take`, in the rooms given. By `force` they are taken whatever that breaks, for nothing. */
  claim(unit: number, period: number, claims: Claim[], force: boolean): number {
    const allocations: Allocation[] = [];
    let points = 0;
    for (const request of this.requestsOf[unit]) {
      const own = claims.filter((claim) => claim.request === request.index);
      if (own.length === 0) points = Infinity;
      for (const [index, { room, seats }] of own.entries()) {
        const allocation = this.allocationOf(request, period, room, seats);
        const fits =
          this.open[period].includes(room) &&
          seats <= this.occupancy.space(room, allocation.moment, allocation.overrun);
        points += fits ? this.priceOf(allocation) + (index > 0 ? request.splitPrice : 0) : Infinity;
        this.occupancy.enter(allocation);
        allocations.push(allocation);
      }
    }
    this.held[unit] = allocations;
    if (points === Infinity && !force) this.replace(unit, NO_ALLOCATIONS);
    return force ? 0 : points;
  }

  /** Gives the points released. */
  release(unit: number): number {
    const allocations = this.held[unit];
    let points = 0;
    for (let index = 0; index < allocations.length; index++) {
      const allocation = allocations[index];
      this.occupancy.leave(allocation);
      points +=
        this.priceOf(allocation) +
        (index > 0 && allocations[index - 1].request === allocation.request ? allocation.request.splitPrice : 0);
    }
    this.held[unit] = NO_ALLOCATIONS;
    return points;
  }

  /** Puts back an earlier state of the unit. */
  replace(unit: number, allocations: Allocation[]): void {
    for (const allocation of this.held[unit]) this.occupancy.leave(allocation);
    for (const allocation of allocations) this.occupancy.enter(allocation);
    this.held[unit] = allocations;
  }

  /** After `take` has failed: a unit in one of the rooms that would do. */
  blocker(period: number, random: Random): number {
    const request = this.refused;
    if (!request) return NOBODY;
    const { moment, overrun } = this.allocationOf(request, period, 0, 0);
    const least = request.splitPrice === Infinity ? request.seats : 0;
    const units: number[] = [];
    for (const room of this.open[period]) {
      if (this.data.seats[room] < least || this.occupancy.emptyPrice(request, room) === Infinity) continue;
      for (const allocation of this.occupancy.company(room, moment, overrun)) units.push(allocation.request.unit);
    }
    return anyUnpinned(units, this.placed, random);
  }

  private allocationOf(request: RoomRequest, period: number, room: number, seats: number): Allocation {
    const { moments } = this;
    const minutes = request.minutes ?? moments.periods[period].minutes;
    return { request, room, seats, moment: moments.of[period], minutes, overrun: moments.overrun(request, period) };
  }

  private priceOf({ request, room, moment, minutes, overrun }: Allocation): number {
    return this.occupancy.price(request, room, moment, minutes, overrun);
  }

  private allocate(request: RoomRequest, period: number, allocations: Allocation[]): number {
    if (request.seats > this.occupancy.vacantInAll[this.moments.of[period]]) return Infinity;
    let points = 0;
    for (let left = request.seats; ; points += request.splitPrice) {
      const allocation = this.allocationOf(request, period, -1, left);
      points += this.choose(allocation, this.open[period], allocations);
      if (points === Infinity) return Infinity;
      this.occupancy.enter(allocation);
      allocations.push(allocation);
      left -= allocation.seats;
      if (left === 0) return points;
    }
  }

  /** Sets the room of an allocation, and cuts its seats to what is there. Gives the price. */
  private choose(allocation: Allocation, open: Int32Array, taken: Allocation[]): number {
    const { request, seats, moment, minutes, overrun } = allocation;
    const least = request.splitPrice === Infinity ? seats : Math.min(1, seats);
    let best = Infinity;
    let bestPrice = Infinity;
    for (let index = 0; index < open.length && best > 0; index++) {
      const room = open[index];
      const space = Math.min(seats, this.occupancy.space(room, moment, overrun));
      if (
        space < least ||
        (seats < request.seats && taken.some((each) => each.request === request && each.room === room))
      )
        continue;
      const price = this.occupancy.price(request, room, moment, minutes, overrun);
      // A room that holds only some is judged as if the rest needed more of its kind.
      const outlook = space === seats ? price : ((price + request.splitPrice + 0.5) * seats) / space;
      if (outlook >= best) continue;
      best = outlook;
      bestPrice = price;
      allocation.room = room;
      allocation.seats = space;
    }
    return bestPrice;
  }
}
