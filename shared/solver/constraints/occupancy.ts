// Who is in which room at each moment, and what one more request there would cost.

import type { Moments, SeatRequest } from './moments';

export interface RoomRequest extends SeatRequest {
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

/** The seats that one request has in one room. */
export interface Allocation {
  request: RoomRequest;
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
  private readonly allocations: Allocation[][];
  /** By moment, over all rooms. */
  readonly vacantInAll: Float64Array;
  /** Whether requests can mind who else is in their room. */
  private readonly particular: boolean;

  constructor(
    private readonly data: RoomData,
    requests: RoomRequest[],
    moments: Moments,
  ) {
    this.rooms = data.seats.length;
    this.vacant = Int32Array.from({ length: moments.count * this.rooms }, (_, cell) => data.seats[cell % this.rooms]);
    this.allocations = Array.from(this.vacant, () => []);
    this.vacantInAll = new Float64Array(moments.count).fill(data.seats.reduce((sum, seats) => sum + seats, 0));
    this.particular = data.mixPrice > 0 || requests.some((request) => request.separate || request.sharePrice > 0);
  }

  enter(allocation: Allocation): void {
    for (let later = 0; later <= allocation.overrun.length; later++) this.take(allocation, later, 1).push(allocation);
  }

  leave(allocation: Allocation): void {
    for (let later = 0; later <= allocation.overrun.length; later++) {
      const allocations = this.take(allocation, later, -1);
      allocations[allocations.indexOf(allocation)] = allocations[allocations.length - 1];
      allocations.pop();
    }
  }

  private take({ room, seats, moment, overrun }: Allocation, later: number, sign: 1 | -1): Allocation[] {
    const held = later === 0 ? seats : Math.min(seats, overrun[later - 1]);
    const cell = (moment + later) * this.rooms + room;
    this.vacant[cell] -= sign * held;
    this.vacantInAll[moment + later] -= sign * held;
    return this.allocations[cell];
  }

  /** The most seats that a request starting at the moment can take in the room. */
  space(room: number, moment: number, overrun: readonly number[]): number {
    let space = this.vacant[moment * this.rooms + room];
    for (let later = 0; later < overrun.length; later++) {
      const vacant = this.vacant[(moment + 1 + later) * this.rooms + room];
      if (vacant < overrun[later]) space = Math.min(space, vacant);
    }
    return space;
  }

  /** Those in the room at any time while a request starting at the moment is. */
  company(room: number, moment: number, overrun: readonly number[]): readonly Allocation[] {
    const cell = moment * this.rooms + room;
    if (overrun.length === 0) return this.allocations[cell];
    return [
      ...new Set(
        [
          this.allocations[cell],
          ...overrun.map((_, later) => this.allocations[cell + (later + 1) * this.rooms]),
        ].flat(),
      ),
    ];
  }

  /** What the room costs the request when it is empty. */
  emptyPrice({ separate, roomPrices }: RoomRequest, room: number): number {
    if (separate) return 0;
    return this.data.separate[room] ? Infinity : this.data.penalty[room] + (roomPrices ? roomPrices[room] : 0);
  }

  /** What it costs everyone, with those who are there now. */
  price(request: RoomRequest, room: number, moment: number, minutes: number, overrun: readonly number[]): number {
    let points = this.emptyPrice(request, room);
    if (!this.particular) return points;
    const company = this.company(room, moment, overrun);
    if (company.length === 0) return points;
    let mixes = false;
    let matches = false;
    for (const other of company) {
      if (other.request.separate !== request.separate) return Infinity;
      if (other.request.sharePrice > 0 && this.company(room, other.moment, other.overrun).length === 1) {
        points += other.request.sharePrice;
      }
      if (other.moment !== moment) continue;
      if (other.minutes === minutes) matches = true;
      else mixes = true;
    }
    return request.separate ? points : points + request.sharePrice + (mixes && !matches ? this.data.mixPrice : 0);
  }
}
