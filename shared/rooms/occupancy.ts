// Who is in which room at each moment, and what more seats there would cost. A price is exactly what the
// rules would add, so that any order of entering and leaving sums to the same.

import { overlap } from '../model/clock';
import { invigilatorsFor } from '../model/invigilators';
import type { Block, Moments } from './moments';
import { partsPrice } from './parts';
import type { RoomRequest } from './requests';
import type { RoomTable } from './room-table';

/** Some of a block's seats, in one room. */
export interface Allocation {
  block: Block;
  room: number;
  seats: number;
}

/** One room at one moment. */
interface Cell {
  /** Seats in use: all, those that need a separate room, and those that start now. */
  used: number;
  separate: number;
  starting: number;
  allocations: Allocation[];
}

const NO_ALLOCATIONS: readonly Allocation[] = [];

export class Occupancy {
  /** By moment and room. */
  private readonly cells: (Cell[] | undefined)[];
  /** By request, in the order of entering. */
  private readonly held: Allocation[][] = [];

  /** `rankPrice` is what the last room in rank costs more than the first, to settle ties. */
  constructor(
    readonly table: RoomTable,
    readonly moments: Moments,
    private readonly rankPrice: number = 0,
  ) {
    this.cells = Array.from({ length: moments.count }, () => undefined);
  }

  heldBy({ index }: RoomRequest): readonly Allocation[] {
    return index < this.held.length ? this.held[index] : NO_ALLOCATIONS;
  }

  /** The block's seats that have no room yet. */
  left(block: Block): number {
    let left = block.seats;
    for (const each of this.heldBy(block.request)) if (each.block.index === block.index) left -= each.seats;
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
    const held = this.heldBy(request);
    let points = 0;
    while (held.length > kept) {
      const { block, room, seats } = held[held.length - 1];
      this.leave(request, held.length - 1);
      points += this.price(block, room, seats);
    }
    return points;
  }

  /** Those in the room at a moment, or in its turnaround. */
  at(moment: number, room: number): readonly Allocation[] {
    return this.row(moment)[room].allocations;
  }

  usedAt(moment: number, room: number): number {
    return this.row(moment)[room].used;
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
      const { used, separate } = this.row(moment)[room];
      if (separate !== (block.need.separate ? used : 0)) return 0;
      if (used > most) most = used;
    }
    return this.table.rooms[room].seats - most;
  }

  /** What those seats would add, for everyone, given that there is space and the room suits. */
  price(block: Block, room: number, seats: number): number {
    const { prices, rooms } = this.table;
    const own = rooms[room];
    const { request, need, moment } = block;
    if (own.closures.length > 0 && own.closures.some((closure) => overlap(closure, block))) return Infinity;

    let [mixes, matches, shared] = [false, false, false];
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
    if (disturbed) for (const other of disturbed) points += this.disturbance(other, room);
    if (!request.empty) {
      const { starting } = this.row(moment)[room];
      if (starting === 0) points += prices.opening;
      if (prices.invigilator > 0)
        points += prices.invigilator * (invigilatorsFor(own, starting + seats) - invigilatorsFor(own, starting));
    }
    if (this.rankPrice > 0) {
      const wantsSmall = !need.ordinary || (block.seats === 1 && request.needs.length === 1 && block.index === 0);
      points += (this.rankPrice * (wantsSmall ? own.sizeRank : room)) / rooms.length;
    }

    const held = this.heldBy(request);
    if (held.length === 0)
      return need.ordinary ? points + request.roomPrices[room] + (shared ? request.sharePrice : 0) : points;
    if (request.sharePrice > 0) {
      const [wasIn, wasShared] = [this.isOrdinaryIn(request, room), this.isShared(request, room)];
      if ((wasIn || need.ordinary) && (wasShared || shared) && !(wasIn && wasShared)) points += request.sharePrice;
    }
    if (!need.ordinary) return points;
    return (
      points +
      (partsPrice(this.table, request, [...held, { block, room, seats }]) - partsPrice(this.table, request, held))
    );
  }

  /** What it costs a request to have another exam come into the room while it is there. */
  private disturbance(request: RoomRequest, room: number): number {
    return this.isOrdinaryIn(request, room) && !this.isShared(request, room) ? request.sharePrice : 0;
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

  private row(moment: number): Cell[] {
    return (this.cells[moment] ??= this.table.rooms.map(() => ({
      used: 0,
      separate: 0,
      starting: 0,
      allocations: [],
    })));
  }

  private count(allocation: Allocation, sign: 1 | -1): void {
    const { block, room } = allocation;
    const seats = block.request.empty ? 0 : sign * allocation.seats;
    for (let moment = block.moment, end = this.endIn(block, room); moment < end; moment++) {
      const cell = this.row(moment)[room];
      if (moment === block.moment) cell.starting += seats;
      if (moment < block.end) cell.used += seats;
      if (moment < block.end && block.need.separate) cell.separate += seats;
      const { allocations } = cell;
      if (sign > 0) allocations.push(allocation);
      else {
        allocations[allocations.indexOf(allocation)] = allocations[allocations.length - 1];
        allocations.pop();
      }
    }
  }
}
