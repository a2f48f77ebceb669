// Gives each unit rooms as it is placed: the cheapest room that holds a whole party, and among
// equals the smallest, which keeps the halls free. A party that no room holds is split, largest space first.

import type { Random } from '../random';
import { anyUnpinned, NOBODY, type Placed } from './constraint';
import type { Moments } from './moments';
import { Occupancy, type Part, type RoomData, type RoomParty } from './occupancy';

/** Seats that a party is to have in a room. */
export interface Claim {
  party: number;
  room: number;
  seats: number;
}

export const NO_PARTS: Part[] = [];

export class Rooms {
  /** The parts of each placed unit. */
  readonly held: Part[][];
  private readonly occupancy: Occupancy;
  /** The rooms open in each period: those kept separate first, then from small to large. */
  private readonly open: Int32Array[];
  /** The party that last found no room. */
  private homeless: RoomParty | null = null;

  constructor(
    private readonly data: RoomData,
    private readonly partiesOf: RoomParty[][],
    private readonly moments: Moments,
    private readonly placed: Placed,
  ) {
    const { seats, separate, closed } = data;
    this.held = partiesOf.map(() => []);
    this.occupancy = new Occupancy(data, partiesOf.flat(), moments);
    const order = Int32Array.from(seats.keys()).sort((a, b) => separate[b] - separate[a] || seats[a] - seats[b]);
    this.open = moments.periods.map(({ index }) => order.filter((room) => !closed[index * seats.length + room]));
  }

  /** Gives the points added, or Infinity with nothing taken. */
  take(unit: number, period: number): number {
    const parts: Part[] = [];
    let points = 0;
    for (const party of this.partiesOf[unit]) {
      points += this.house(party, period, parts);
      if (points < Infinity) continue;
      this.homeless = party;
      for (const part of parts) this.occupancy.leave(part);
      return Infinity;
    }
    this.held[unit] = parts;
    return points;
  }

  /** Like `take`, in the rooms given. By `force` they are taken whatever that breaks, for nothing. */
  claim(unit: number, period: number, claims: Claim[], force: boolean): number {
    const parts: Part[] = [];
    let points = 0;
    for (const party of this.partiesOf[unit]) {
      const own = claims.filter((claim) => claim.party === party.index);
      if (own.length === 0) points = Infinity;
      for (const [index, { room, seats }] of own.entries()) {
        const part = this.partOf(party, period, room, seats);
        const fits = this.open[period].includes(room) && seats <= this.occupancy.space(room, part.moment, part.overrun);
        points += fits ? this.priceOf(part) + (index > 0 ? party.splitPrice : 0) : Infinity;
        this.occupancy.enter(part);
        parts.push(part);
      }
    }
    this.held[unit] = parts;
    if (points === Infinity && !force) this.replace(unit, NO_PARTS);
    return force ? 0 : points;
  }

  /** Gives the points released. */
  release(unit: number): number {
    const parts = this.held[unit];
    let points = 0;
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index];
      this.occupancy.leave(part);
      points += this.priceOf(part) + (index > 0 && parts[index - 1].party === part.party ? part.party.splitPrice : 0);
    }
    this.held[unit] = NO_PARTS;
    return points;
  }

  /** Puts back an earlier state of the unit. */
  replace(unit: number, parts: Part[]): void {
    for (const part of this.held[unit]) this.occupancy.leave(part);
    for (const part of parts) this.occupancy.enter(part);
    this.held[unit] = parts;
  }

  /** After `take` has failed: a unit in one of the rooms that would do. */
  blocker(period: number, random: Random): number {
    const party = this.homeless;
    if (!party) return NOBODY;
    const { moment, overrun } = this.partOf(party, period, 0, 0);
    const least = party.splitPrice === Infinity ? party.seats : 0;
    const units: number[] = [];
    for (const room of this.open[period]) {
      if (this.data.seats[room] < least || this.occupancy.rent(party, room) === Infinity) continue;
      for (const part of this.occupancy.company(room, moment, overrun)) units.push(part.party.unit);
    }
    return anyUnpinned(units, this.placed, random);
  }

  private partOf(party: RoomParty, period: number, room: number, seats: number): Part {
    const { moments } = this;
    const minutes = party.minutes ?? moments.periods[period].minutes;
    return { party, room, seats, moment: moments.of[period], minutes, overrun: moments.overrun(party, period) };
  }

  private priceOf({ party, room, moment, minutes, overrun }: Part): number {
    return this.occupancy.price(party, room, moment, minutes, overrun);
  }

  private house(party: RoomParty, period: number, parts: Part[]): number {
    if (party.seats > this.occupancy.vacantInAll[this.moments.of[period]]) return Infinity;
    let points = 0;
    for (let left = party.seats; ; points += party.splitPrice) {
      const part = this.partOf(party, period, -1, left);
      points += this.choose(part, this.open[period], parts);
      if (points === Infinity) return Infinity;
      this.occupancy.enter(part);
      parts.push(part);
      left -= part.seats;
      if (left === 0) return points;
    }
  }

  /** Sets the room of a part, and cuts its seats to what is there. Gives the price. */
  private choose(part: Part, open: Int32Array, taken: Part[]): number {
    const { party, seats, moment, minutes, overrun } = part;
    const least = party.splitPrice === Infinity ? seats : Math.min(1, seats);
    let best = Infinity;
    let bestPrice = Infinity;
    for (let index = 0; index < open.length && best > 0; index++) {
      const room = open[index];
      const space = Math.min(seats, this.occupancy.space(room, moment, overrun));
      if (space < least || (seats < party.seats && taken.some((each) => each.party === party && each.room === room)))
        continue;
      const price = this.occupancy.price(party, room, moment, minutes, overrun);
      // A room that holds only some is judged as if the rest needed more of its kind.
      const outlook = space === seats ? price : ((price + party.splitPrice + 0.5) * seats) / space;
      if (outlook >= best) continue;
      best = outlook;
      bestPrice = price;
      part.room = room;
      part.seats = space;
    }
    return bestPrice;
  }
}
