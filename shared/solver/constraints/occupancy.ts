// Who is in which room at each moment, and what one more party there would cost.

import type { Moments, Party } from './moments';

export interface RoomParty extends Party {
  index: number;
  /** Its students need a separate room, and no room rule applies to them. */
  separate: boolean;
  /** The price of each room, from `required-rooms`; null when it names none. */
  roomPrices: Float64Array | null;
  /** The price of each room beyond the first, and of each room shared. */
  splitPrice: number;
  sharePrice: number;
}

export interface RoomData {
  seats: Int32Array;
  penalty: Float64Array;
  separate: Uint8Array;
  /** By period and room. */
  closed: Uint8Array;
  /** The price of each exam length in a room beyond the first. */
  mixPrice: number;
}

/** The seats that one party has in one room. */
export interface Part {
  party: RoomParty;
  room: number;
  seats: number;
  moment: number;
  minutes: number;
  overrun: readonly number[];
}

export class Occupancy {
  private readonly rooms: number;
  /** These two are by moment and room. */
  private readonly vacant: Int32Array;
  private readonly parts: Part[][];
  /** By moment, over all rooms. */
  readonly vacantInAll: Float64Array;
  /** Whether parties can mind who else is in their room. */
  private readonly choosy: boolean;

  constructor(
    private readonly data: RoomData,
    parties: RoomParty[],
    moments: Moments,
  ) {
    this.rooms = data.seats.length;
    this.vacant = Int32Array.from({ length: moments.count * this.rooms }, (_, cell) => data.seats[cell % this.rooms]);
    this.parts = Array.from(this.vacant, () => []);
    this.vacantInAll = new Float64Array(moments.count).fill(data.seats.reduce((sum, seats) => sum + seats, 0));
    this.choosy = data.mixPrice > 0 || parties.some((party) => party.separate || party.sharePrice > 0);
  }

  enter(part: Part): void {
    for (let later = 0; later <= part.overrun.length; later++) this.take(part, later, 1).push(part);
  }

  leave(part: Part): void {
    for (let later = 0; later <= part.overrun.length; later++) {
      const parts = this.take(part, later, -1);
      parts[parts.indexOf(part)] = parts[parts.length - 1];
      parts.pop();
    }
  }

  private take({ room, seats, moment, overrun }: Part, later: number, sign: 1 | -1): Part[] {
    const held = later === 0 ? seats : Math.min(seats, overrun[later - 1]);
    const cell = (moment + later) * this.rooms + room;
    this.vacant[cell] -= sign * held;
    this.vacantInAll[moment + later] -= sign * held;
    return this.parts[cell];
  }

  /** The most seats that a party starting at the moment can take in the room. */
  space(room: number, moment: number, overrun: readonly number[]): number {
    let space = this.vacant[moment * this.rooms + room];
    for (let later = 0; later < overrun.length; later++) {
      const vacant = this.vacant[(moment + 1 + later) * this.rooms + room];
      if (vacant < overrun[later]) space = Math.min(space, vacant);
    }
    return space;
  }

  /** Those in the room at any time while a party starting at the moment is. */
  company(room: number, moment: number, overrun: readonly number[]): readonly Part[] {
    const cell = moment * this.rooms + room;
    if (overrun.length === 0) return this.parts[cell];
    return [
      ...new Set([this.parts[cell], ...overrun.map((_, later) => this.parts[cell + (later + 1) * this.rooms])].flat()),
    ];
  }

  /** What the room costs the party when it is empty. */
  rent({ separate, roomPrices }: RoomParty, room: number): number {
    if (separate) return 0;
    return this.data.separate[room] ? Infinity : this.data.penalty[room] + (roomPrices ? roomPrices[room] : 0);
  }

  /** What it costs everyone, with those who are there now. */
  price(party: RoomParty, room: number, moment: number, minutes: number, overrun: readonly number[]): number {
    let points = this.rent(party, room);
    if (!this.choosy) return points;
    const company = this.company(room, moment, overrun);
    if (company.length === 0) return points;
    let mixes = false;
    let matches = false;
    for (const other of company) {
      if (other.party.separate !== party.separate) return Infinity;
      if (other.party.sharePrice > 0 && this.company(room, other.moment, other.overrun).length === 1) {
        points += other.party.sharePrice;
      }
      if (other.moment !== moment) continue;
      if (other.minutes === minutes) matches = true;
      else mixes = true;
    }
    return party.separate ? points : points + party.sharePrice + (mixes && !matches ? this.data.mixPrice : 0);
  }
}
