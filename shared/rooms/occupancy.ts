// Who is in which room at each moment, and what more seats there would cost. A price is exactly what the
// rules would add, so that any order of entering and leaving sums to the same.

import { overlap } from '../model/clock';
import { invigilatorsFor } from '../model/invigilators';
import type { Block, Moments } from './moments';
import { partsPrice } from './parts';
import type { RoomRequest } from './requests';
import type { RoomTable, TableRoom } from './room-table';

/** Some of a block's seats, in one room. */
export interface Allocation {
  block: Block;
  room: number;
  seats: number;
}

/** One moment, with each list by room. */
interface Row {
  /** Seats in use: all, those that need a separate room, and those that start now. */
  used: Int32Array;
  separate: Int32Array;
  starting: Int32Array;
  allocations: Allocation[][];
}

const NO_ALLOCATIONS: readonly Allocation[] = [];

function isClosedDuring({ closures }: TableRoom, block: Block): boolean {
  return closures.some((closure) => overlap(closure, block));
}

function emptyRow(length: number): Row {
  const [used, separate, starting] = [0, 1, 2].map(() => new Int32Array(length));
  return { used, separate, starting, allocations: Array.from({ length }, () => []) };
}

export class Occupancy {
  /** By moment. */
  private readonly rows: (Row | undefined)[];
  /** By room. */
  private readonly seats: Int32Array;
  /** By request, in the order of entering. */
  private readonly held: Allocation[][] = [];

  /** `rankPrice` is what the last room in rank costs more than the first, to settle ties. */
  constructor(
    readonly table: RoomTable,
    readonly moments: Moments,
    private readonly rankPrice: number = 0,
  ) {
    this.rows = Array.from({ length: moments.count }, () => undefined);
    this.seats = Int32Array.from(table.rooms, (room) => room.seats);
  }

  heldBy({ index }: RoomRequest): readonly Allocation[] {
    return index < this.held.length ? this.held[index] : NO_ALLOCATIONS;
  }

  /** The block's seats that have no room yet. */
  left(block: Block): number {
    let left = block.seats;
    const held = this.heldBy(block.request);
    for (let index = 0; index < held.length; index++)
      if (held[index].block.index === block.index) left -= held[index].seats;
    return Math.max(0, left);
  }

  enter(allocation: Allocation): void {
    const { index } = allocation.block.request;
    while (this.held.length <= index) this.held.push([]);
    this.held[index].push(allocation);
    this.count(allocation, 1);
  }

  /** Takes out all but the request's first `kept` allocations. */
  leave(request: RoomRequest, kept: number = 0): void {
    while (this.heldBy(request).length > kept) this.count(this.held[request.index].pop() as Allocation, -1);
  }

  /** Like `leave`, and gives the points released. */
  release(request: RoomRequest, kept: number = 0): number {
    const held = this.held[request.index] ?? [];
    let points = 0;
    while (held.length > kept) {
      const allocation = held.pop() as Allocation;
      this.count(allocation, -1);
      points += this.price(allocation.block, allocation.room, allocation.seats);
    }
    return points;
  }

  /** Those in the room at a moment, or in its turnaround. */
  at(moment: number, room: number): readonly Allocation[] {
    return this.row(moment).allocations[room];
  }

  usedAt(moment: number, room: number): number {
    return this.row(moment).used[room];
  }

  /** The first moment at which the room is free of the block. */
  endIn(block: Block, room: number): number {
    const { turnaround } = this.table.rooms[room];
    return turnaround === 0 ? block.end : this.moments.endAfter(block.moment, block.to + turnaround);
  }

  /** The most seats that the block could take. Those who need a separate room never share with those who do not. */
  space(block: Block, room: number): number {
    if (block.request.empty) return 1;
    let most = 0;
    for (let moment = block.moment; moment < block.end; moment++) {
      const { used, separate } = this.row(moment);
      if (separate[room] !== (block.need.separate ? used[room] : 0)) return 0;
      if (used[room] > most) most = used[room];
    }
    return this.seats[room] - most;
  }

  /** The first of the block's rooms, from that index on, that has so many seats vacant when it starts. */
  nextVacant({ rooms, moment, request }: Block, index: number, least: number): number {
    if (request.empty) return index;
    const { seats } = this;
    const { used } = this.row(moment);
    while (index < rooms.length && seats[rooms[index]] - used[rooms[index]] < least) index++;
    return index;
  }

  /** What those seats would add, for everyone, given that there is space and the room suits. */
  price(block: Block, room: number, seats: number): number {
    const { prices, rooms } = this.table;
    const own = rooms[room];
    const { request, need, moment } = block;
    if (own.closures.length > 0 && isClosedDuring(own, block)) return Infinity;

    let mixes = false;
    let matches = false;
    let shared = false;
    let disturbed: Set<RoomRequest> | undefined;
    for (let at = moment, end = this.endIn(block, room); at < end; at++) {
      const company = this.at(at, room);
      for (let index = 0; index < company.length; index++) {
        const other = company[index].block;
        if (other.moment !== moment) {
          if (own.turnaround > 0) return Infinity;
        } else if (other.need.ordinary) {
          if (other.minutes === block.minutes) matches = true;
          else mixes = true;
        }
        if (other.request.exam === request.exam) continue;
        shared = true;
        if (other.request.sharePrice > 0) (disturbed ??= new Set()).add(other.request);
      }
    }

    let points = need.ordinary && mixes && !matches ? prices.mixed : 0;
    if (disturbed) points += this.disturbance(disturbed, room);
    if (!request.empty) {
      const starting = this.row(moment).starting[room];
      if (starting === 0) points += prices.opening;
      if (prices.invigilator > 0)
        points += prices.invigilator * (invigilatorsFor(own, starting + seats) - invigilatorsFor(own, starting));
    }
    if (this.rankPrice > 0) {
      const wantsSmall = !need.ordinary || (block.seats === 1 && request.needs.length === 1 && block.index === 0);
      points += (this.rankPrice * (wantsSmall ? own.sizeRank : room)) / rooms.length;
    }

    if (this.heldBy(request).length === 0)
      return need.ordinary ? points + request.roomPrices[room] + (shared ? request.sharePrice : 0) : points;
    return points + this.furtherPrice({ block, room, seats }, shared);
  }

  /** What the rules about an exam's rooms add for a request that has some already. */
  private furtherPrice(allocation: Allocation, shared: boolean): number {
    const {
      room,
      block: { request, need },
    } = allocation;
    const held = this.heldBy(request);
    let points = 0;
    if (request.sharePrice > 0) {
      const [wasIn, wasShared] = [this.isOrdinaryIn(request, room), this.isShared(request, room)];
      if ((wasIn || need.ordinary) && (wasShared || shared) && !(wasIn && wasShared)) points += request.sharePrice;
    }
    if (!need.ordinary) return points;
    return points + (partsPrice(this.table, request, [...held, allocation]) - partsPrice(this.table, request, held));
  }

  /** What it costs the requests to have another exam come into the room while they are there. */
  private disturbance(requests: ReadonlySet<RoomRequest>, room: number): number {
    let points = 0;
    for (const request of requests)
      if (this.isOrdinaryIn(request, room) && !this.isShared(request, room)) points += request.sharePrice;
    return points;
  }

  private isOrdinaryIn(request: RoomRequest, room: number): boolean {
    return this.heldBy(request).some((each) => each.room === room && each.block.need.ordinary);
  }

  private isShared(request: RoomRequest, room: number): boolean {
    return this.heldBy(request).some(({ block, room: own }) => {
      for (let moment = block.moment; own === room && moment < block.end; moment++) {
        if (this.at(moment, room).some((other) => other.block.request.exam !== request.exam)) return true;
      }
      return false;
    });
  }

  private row(moment: number): Row {
    return this.rows[moment] ?? (this.rows[moment] = emptyRow(this.seats.length));
  }

  private count(allocation: Allocation, sign: 1 | -1): void {
    const { block, room } = allocation;
    const seats = block.request.empty ? 0 : sign * allocation.seats;
    for (let moment = block.moment, end = this.endIn(block, room); moment < end; moment++) {
      const row = this.row(moment);
      if (moment === block.moment) row.starting[room] += seats;
      if (moment < block.end) row.used[room] += seats;
      if (moment < block.end && block.need.separate) row.separate[room] += seats;
      const allocations = row.allocations[room];
      if (sign > 0) allocations.push(allocation);
      else {
        allocations[allocations.indexOf(allocation)] = allocations[allocations.length - 1];
        allocations.pop();
      }
    }
  }
}
