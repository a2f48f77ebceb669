// Who is in which room at each moment, and what more seats there would cost. A price is exactly what the
// rules would add, so that any order of entering and leaving sums to the same.

import { suitsMainRoom } from '../model/room-needs';
import { runsInto } from '../model/clock';
import { invigilatorsFor } from '../model/staff';
import type { Block, Moments } from './moments';
import { type Allocation, partPrice } from './parts';
import type { RoomRequest } from './requests';
import { MUST, type RoomTable, type TableRoom } from './room-table';

/** One moment, with each list by room. */
interface Row {
  /** The most who may be there: its seats, or fewer for the sake of someone who is. */
  most: Int32Array;
  /** Seats in use: all, those that need a separate room, and those that may not be with them. */
  used: Int32Array;
  separate: Int32Array;
  mainRoomSeats: Int32Array;
  /** Seats that start now: all, and those that are gathered for their extra time. */
  starting: Int32Array;
  gathered: Int32Array;
  /** Of the allocations: the ordinary ones that start now, in all and by `Block.length`, and those that mind company. */
  ordinary: Int32Array;
  byLength: (Int32Array | undefined)[];
  exclusiveCount: Int32Array;
  allocations: Allocation[][];
  /** Invigilators and helpers who start now, in all the rooms. They are counted only where a rule asks. */
  staff: number;
}

const NO_ALLOCATIONS: readonly Allocation[] = [];

function isClosedDuring({ closures }: TableRoom, block: Block): boolean {
  return closures.some((closure) => runsInto(block, closure));
}

function emptyRow(rooms: readonly TableRoom[]): Row {
  const [used, separate, mainRoomSeats, starting, gathered, ordinary, exclusiveCount] = Array.from(
    { length: 7 },
    () => new Int32Array(rooms.length),
  );
  const most = Int32Array.from(rooms, (room) => room.seats);
  return {
    most,
    used,
    separate,
    mainRoomSeats,
    starting,
    gathered,
    ordinary,
    byLength: [],
    exclusiveCount,
    staff: 0,
    allocations: rooms.map(() => []),
  };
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
      const { most, used, separate, mainRoomSeats } = this.row(moment);
      if (need.separate ? mainRoomSeats[room] > 0 : separate[room] > 0 && suitsMainRoom(need)) return 0;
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

  /** The one of the block's rooms that has the most seats vacant when it starts. */
  mostVacant({ rooms, moment }: Block): number {
    const { most, used } = this.row(moment);
    let best = rooms[0];
    for (let index = 1; index < rooms.length; index++)
      if (most[rooms[index]] - used[rooms[index]] > most[best] - used[best]) best = rooms[index];
    return best;
  }

  /** The cheapest room that holds the whole block for less than `below`, and among equals the smallest. Else -1. */
  cheapestFor(block: Block, below: number): number {
    const { rooms, seats, need, request } = block;
    const { most, used } = this.row(block.moment);
    const isPlain = block.end === block.moment + 1 && need.atMost === Infinity && !need.separate;
    let best = -1;
    // An empty room that has been priced. Larger ones can cost less only by their own penalties, staff or rank.
    let empty = -1;
    for (let index = 0; index < rooms.length && below > 0; index++) {
      const room = rooms[index];
      if (most[room] - used[room] < seats || (need.ordinary && request.roomPrices[room] >= below)) continue;
      if (used[room] > 0) {
        if (isPlain && request.sharePrice >= below && need.ordinary && this.hasOtherExam(block, room)) continue;
      } else if (empty >= 0 && request.roomPrices[room] >= request.roomPrices[empty]) {
        if (this.table.rooms[room].invigilators === undefined && (this.rankPrice === 0 || room > empty)) continue;
      }
      if ((!isPlain || this.row(block.moment).separate[room] > 0) && this.space(block, room) < seats) continue;
      const price = this.price(block, room, seats);
      const own = this.table.rooms[room];
      if (
        isPlain &&
        price < MUST &&
        own.invigilators === undefined &&
        own.turnaround + this.at(block.moment, room).length === 0
      )
        empty = room;
      if (price >= below) continue;
      below = price;
      best = room;
    }
    return best;
  }

  /** What those seats would add, for everyone, given that there is space and the room suits. */
  price(block: Block, room: number, seats: number): number {
    const { rooms } = this.table;
    const own = rooms[room];
    const { request, need } = block;
    if (own.closures.length > 0 && isClosedDuring(own, block)) return Infinity;

    const row = this.row(block.moment);
    let points = this.startPrice(row, block, room, seats);
    let shared = false;
    if (own.turnaround > 0 || request.sharePrice > 0 || row.exclusiveCount[room] > 0 || block.end > block.moment + 1) {
      const company = this.companyOf(block, room);
      if (own.turnaround > 0 && company.some((other) => other.moment !== block.moment)) return Infinity;
      const others = company.map((other) => other.request).filter(({ exam }) => exam !== request.exam);
      shared = others.length > 0;
      points += this.disturbance(others, room);
    }
    if (this.rankPrice > 0) {
      const wantsSmall = !need.ordinary || (block.seats === 1 && request.needs.length === 1 && block.index === 0);
      const isWithExam = need.gathered && this.isOrdinaryIn(request, room);
      if (!isWithExam)
        points += (this.rankPrice * (wantsSmall ? own.sizeRank + Number(need.gathered) : room)) / rooms.length;
    }

    if (this.heldBy(request).length === 0)
      return need.ordinary ? points + request.roomPrices[room] + (shared ? request.sharePrice : 0) : points;
    return points + this.furtherPrice(block, room, seats, shared);
  }

  /** The part of the price that the counts at the block's start decide. */
  private startPrice(row: Row, block: Block, room: number, seats: number): number {
    const { prices } = this.table;
    const { need } = block;
    let points = need.ordinary && row.ordinary[room] > 0 && !row.byLength[block.length]?.[room] ? prices.mixed : 0;
    if (block.request.empty) return points;
    const starting = row.starting[room];
    if (starting === 0) points += prices.opening;
    if (need.gathered && row.gathered[room] === 0) points += prices.lateRoom;
    if (prices.invigilator > 0) points += prices.invigilator * this.invigilatorsAdded(room, starting, seats);
    if (prices.staffShort > 0) points += prices.staffShort * this.shortageAdded(block, room, seats);
    return points;
  }

  private hasOtherExam({ moment, request }: Block, room: number): boolean {
    const company = this.at(moment, room);
    for (let index = 0; index < company.length; index++)
      if (company[index].block.request.exam !== request.exam) return true;
    return false;
  }

  /** Those who are in the room at any time while the block would be. */
  private companyOf(block: Block, room: number): Block[] {
    const company: Block[] = [];
    for (let at = block.moment, end = this.endIn(block, room); at < end; at++)
      for (const other of this.at(at, room)) company.push(other.block);
    return company;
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
  private furtherPrice({ request, need }: Block, room: number, seats: number, shared: boolean): number {
    const held = this.heldBy(request);
    let points = 0;
    if (request.sharePrice > 0) {
      const [wasIn, wasShared] = [this.isOrdinaryIn(request, room), this.isShared(request, room)];
      if ((wasIn || need.ordinary) && (wasShared || shared) && !(wasIn && wasShared)) points += request.sharePrice;
    }
    if (!need.ordinary) return points;
    return points + partPrice(this.table, request, held, room, seats);
  }

  /** What it costs the requests to have another exam come into the room while they are there. */
  private disturbance(requests: readonly RoomRequest[], room: number): number {
    let points = 0;
    for (let index = 0; index < requests.length; index++) {
      const request = requests[index];
      if (request.sharePrice === 0 || requests.indexOf(request) < index) continue;
      if (this.isOrdinaryIn(request, room) && !this.isShared(request, room)) points += request.sharePrice;
    }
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
    const first = this.row(block.moment);
    if (this.table.prices.staffShort > 0) first.staff += this.staffAdded(block, room, seats);
    first.starting[room] += seats;
    if (need.gathered) first.gathered[room] += seats;
    if (need.ordinary) {
      first.ordinary[room] += sign;
      (first.byLength[block.length] ??= new Int32Array(first.used.length))[room] += sign;
    }
    for (let moment = block.moment, end = this.endIn(block, room); moment < end; moment++) {
      const row = this.row(moment);
      if (block.request.sharePrice > 0) row.exclusiveCount[room] += sign;
      if (moment < block.end) row.used[room] += seats;
      if (moment < block.end && need.separate) row.separate[room] += seats;
      if (moment < block.end && suitsMainRoom(need)) row.mainRoomSeats[room] += seats;
      const allocations = row.allocations[room];
      if (sign > 0) allocations.push(allocation);
      else {
        const last = allocations.pop() as Allocation;
        let at = allocations.length - 1;
        while (last !== allocation && allocations[at] !== allocation) at--;
        if (last !== allocation) allocations[at] = last;
      }
      if (need.atMost < Infinity) row.most[room] = this.mostAt(moment, room);
    }
  }

  private mostAt(moment: number, room: number): number {
    const present = this.at(moment, room).filter(({ block }) => moment < block.end);
    return Math.min(this.table.rooms[room].seats, ...present.map(({ block }) => block.need.atMost));
  }
}
