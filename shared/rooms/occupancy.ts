// Who is in which room at each moment, and what more seats there would cost. A price is exactly what the
// rules would add, so that any order of entering and leaving sums to the same.

import { needsNoQuiet } from '../model/room-needs';
import { overlap } from '../model/clock';
import { invigilatorsFor } from '../model/staff';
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
  /** The most who may be there: its seats, or fewer for the sake of someone who is. */
  most: Int32Array;
  /** Seats in use: all, those that need a separate room, and those that may not be with them. */
  used: Int32Array;
  separate: Int32Array;
  noQuiet: Int32Array;
  /** Seats that start now: all, and those that are gathered for their extra time. */
  starting: Int32Array;
  gathered: Int32Array;
  allocations: Allocation[][];
  /** Invigilators and helpers who start now, in all the rooms. They are counted only where a rule asks. */
  staff: number;
}

const NO_ALLOCATIONS: readonly Allocation[] = [];

function isClosedDuring({ closures }: TableRoom, block: Block): boolean {
  return closures.some((closure) => overlap(closure, block));
}

function emptyRow(rooms: readonly TableRoom[]): Row {
  const [used, separate, noQuiet, starting, gathered] = Array.from({ length: 5 }, () => new Int32Array(rooms.length));
  const most = Int32Array.from(rooms, (room) => room.seats);
  return { most, used, separate, noQuiet, starting, gathered, staff: 0, allocations: rooms.map(() => []) };
}

export class Occupancy {
  /** By moment. */
  private readonly rows: (Row | undefined)[];
  /** By request, in the order of entering. */
  private readonly held: Allocation[][] = [];

  /** `rankPrice` is what the last room in rank costs more than the first, to settle ties. */
  constructor(
    readonly table: RoomTable,
    readonly moments: Moments,
    private readonly rankPrice: number = 0,
  ) {
    this.rows = Array.from({ length: moments.count }, () => undefined);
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

  /** The most seats that the block could take, for its own sake and for that of those who are there. */
  space(block: Block, room: number): number {
    if (block.request.empty) return 1;
    const { need } = block;
    let space = Infinity;
    for (let moment = block.moment; moment < block.end; moment++) {
      const { most, used, separate, noQuiet } = this.row(moment);
      if (need.separate ? noQuiet[room] > 0 : separate[room] > 0 && needsNoQuiet(need)) return 0;
      space = Math.min(space, Math.min(most[room], need.atMost) - used[room]);
    }
    return space;
  }

  /** The first of the block's rooms, from that index on, that has so many seats vacant when it starts. */
  nextVacant({ rooms, moment, request }: Block, index: number, least: number): number {
    if (request.empty) return index;
    const { most, used } = this.row(moment);
    while (index < rooms.length && most[rooms[index]] - used[rooms[index]] < least) index++;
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
      if (need.gathered && this.row(moment).gathered[room] === 0) points += prices.lateRoom;
      if (prices.invigilator > 0) points += prices.invigilator * this.invigilatorsAdded(room, starting, seats);
      if (prices.staffShort > 0) points += prices.staffShort * this.shortageAdded(block, room, seats);
    }
    if (this.rankPrice > 0) {
      const wantsSmall = !need.ordinary || (block.seats === 1 && request.needs.length === 1 && block.index === 0);
      const isWithExam = need.gathered && this.isOrdinaryIn(request, room);
      if (!isWithExam)
        points += (this.rankPrice * (wantsSmall ? own.sizeRank + Number(need.gathered) : room)) / rooms.length;
    }

    if (this.heldBy(request).length === 0)
      return need.ordinary ? points + request.roomPrices[room] + (shared ? request.sharePrice : 0) : points;
    return points + this.furtherPrice({ block, room, seats }, shared);
  }

  private invigilatorsAdded(room: number, starting: number, seats: number): number {
    const { rooms, invigilation } = this.table;
    return (
      invigilatorsFor(rooms[room], starting + seats, invigilation) -
      invigilatorsFor(rooms[room], starting, invigilation)
    );
  }

  private staffAdded({ moment, need }: Block, room: number, seats: number): number {
    return this.invigilatorsAdded(room, this.row(moment).starting[room], seats) + (need.helper ? seats : 0);
  }

  private shortageAdded(block: Block, room: number, seats: number): number {
    const short = this.row(block.moment).staff - (this.table.staffForRooms.get(block.from) ?? Infinity);
    return Math.max(0, short + this.staffAdded(block, room, seats)) - Math.max(0, short);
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
    return this.rows[moment] ?? (this.rows[moment] = emptyRow(this.table.rooms));
  }

  private count(allocation: Allocation, sign: 1 | -1): void {
    const { block, room } = allocation;
    const { need } = block;
    const seats = block.request.empty ? 0 : sign * allocation.seats;
    if (this.table.prices.staffShort > 0) this.row(block.moment).staff += this.staffAdded(block, room, seats);
    for (let moment = block.moment, end = this.endIn(block, room); moment < end; moment++) {
      const row = this.row(moment);
      if (moment === block.moment) row.starting[room] += seats;
      if (moment < block.end) row.used[room] += seats;
      if (moment === block.moment && need.gathered) row.gathered[room] += seats;
      if (moment < block.end && need.separate) row.separate[room] += seats;
      if (moment < block.end && needsNoQuiet(need)) row.noQuiet[room] += seats;
      const allocations = row.allocations[room];
      if (sign > 0) allocations.push(allocation);
      else {
        allocations[allocations.indexOf(allocation)] = allocations[allocations.length - 1];
        allocations.pop();
      }
      if (need.atMost < Infinity) row.most[room] = this.mostAt(moment, room);
    }
  }

  private mostAt(moment: number, room: number): number {
    const present = this.at(moment, room).filter(({ block }) => moment < block.end);
    return Math.min(this.table.rooms[room].seats, ...present.map(({ block }) => block.need.atMost));
  }
}
