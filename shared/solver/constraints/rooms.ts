// Gives each unit rooms as it is placed. While the search is `countOnly`, seats that are easy to fit in get no room and
// are only counted, in the pools: most moves are of small exams, and they are then many times quicker.

import type { Random } from '../../model/random';
import type { RoomNeed } from '../../model/room-needs';
import { improveRooms, lift, type Movable, pointsOf } from '../../rooms/improve-rooms';
import type { Block, Moments } from '../../rooms/moments';
import { Occupancy } from '../../rooms/occupancy';
import type { Allocation } from '../../rooms/parts';
import { type Packing, packRooms } from '../../rooms/pack-rooms';
import { type RoomRequest } from '../../rooms/requests';
import { MUST, type RoomTable } from '../../rooms/room-table';
import { seatsLeft, takeRooms } from '../../rooms/take-rooms';
import { anyUnpinned, NOBODY, type Placed } from './constraint';
import type { RequestClaim, RoomChoice } from './room-choice';
import type { SeatLimit } from './seat-cap';

export interface RoomRules {
  table: RoomTable;
  /** Any seat is as good as any other, so the pools are all that the search needs. */
  alike: boolean;
  pools: SeatLimit[];
  /** By request, the needs whose seats are easy to fit in. Null if none has any. */
  easyNeeds: RoomNeed[][] | null;
}

const PACKING_EFFORT = 2000;
/** With more requests times periods than this, their blocks would fill the memory, and are made afresh each time. */
const MOST_KEPT = 500_000;

export class Rooms implements RoomChoice {
  /** It may change only while nobody has a room. */
  countOnly: boolean = false;
  /** By request and period, as they are first asked for. */
  private readonly allBlocks: (Block[] | undefined)[][] = [];
  private readonly hardBlocks: (Block[] | undefined)[][] = [];
  private readonly occupancy: Occupancy;
  private readonly notes: Allocation[][] = [];
  /** By unit, its requests that have any seats that are not easy; by request, the needs that are. */
  private readonly hardRequests: RoomRequest[][];
  private readonly easyNeeds: RoomNeed[][];
  /** The block that last found no room, and all those of its request. */
  private refused: Block | null = null;
  private refusedAmong: readonly Block[] = [];

  constructor(
    { table, easyNeeds }: RoomRules,
    private readonly requestsOf: RoomRequest[][],
    private readonly unitOf: Int32Array,
    private readonly moments: Moments,
    private readonly placed: Placed,
  ) {
    this.occupancy = new Occupancy(table, moments);
    this.easyNeeds = easyNeeds ?? Array.from(unitOf, () => []);
    this.hardRequests = requestsOf.map((own) =>
      own.filter(({ index, needs }) => this.easyNeeds[index].length < needs.length),
    );
  }

  books(unit: number): boolean {
    return this.requests(unit).length > 0;
  }

  /** Whoever the claims leave out is given other rooms, but an empty list of claims is refused. */
  take(unit: number, period: number, claims?: RequestClaim[], most: number = Infinity): number {
    const { occupancy } = this;
    const below = Math.min(MUST, most + 1e-6);
    let points = 0;
    const requests = this.requests(unit);
    this.refused = null;
    for (let index = 0; index < requests.length; index++) {
      const request = requests[index];
      if (claims?.length === 0) return Infinity;
      const blocks = this.blocksOf(request, period);
      if (claims) points += this.claim(request, blocks, claims, false);
      if (points < below) points += takeRooms(occupancy, blocks, below);
      if (points < below && seatsLeft(occupancy, blocks) === 0) continue;
      this.refused = blocks.length === 1 ? blocks[0] : (this.firstWaiting(blocks) ?? blocks[0]);
      this.refusedAmong = blocks;
      this.drop(unit);
      return Infinity;
    }
    return points;
  }

  /** For pins: the rooms claimed are taken whatever that breaks. */
  claimByForce(unit: number, period: number, claims: RequestClaim[]): void {
    for (const request of this.requestsOf[unit]) this.claim(request, this.blocksOf(request, period), claims, true);
  }

  /** For pins: rooms for as many as can be of those who have none. */
  takeWhatThereIs(unit: number, period: number): void {
    for (const request of this.requestsOf[unit]) {
      const blocks = this.blocksOf(request, period);
      if (!this.hasPacked(blocks)) takeRooms(this.occupancy, blocks, MUST);
    }
  }

  release(unit: number): number {
    let points = 0;
    for (const request of this.requests(unit)) points += this.occupancy.release(request);
    return points;
  }

  drop(unit: number): void {
    const requests = this.requests(unit);
    for (let index = 0; index < requests.length; index++) this.occupancy.leave(requests[index]);
  }

  note(unit: number, entry: number): void {
    const requests = this.requests(unit);
    const note = (this.notes[entry] ??= []);
    while (note.length > 0) note.pop();
    for (let index = 0; index < requests.length; index++) {
      const held = this.occupancy.heldBy(requests[index]);
      for (let at = 0; at < held.length; at++) note.push(held[at]);
    }
  }

  putBack(unit: number, entry: number): void {
    this.drop(unit);
    for (const allocation of this.notes[entry]) this.occupancy.enter(allocation);
  }

  claims(): number[] {
    const numbers: number[] = [];
    for (const request of this.requestsOf.flat()) {
      for (const { block, room, seats } of this.occupancy.heldBy(request))
        numbers.push(request.index, block.index, room, seats);
    }
    return numbers;
  }

  /** Whether it is proved that no choice of rooms would seat the unit, with the others where they are. */
  isHopeless(unit: number, period: number): boolean {
    const { occupancy } = this;
    const blocks = this.requestsOf[unit].flatMap((request) => this.blocksOf(request, period));
    const holds = (room: number): boolean =>
      occupancy.space(blocks[0], room) >= blocks[0].seats && occupancy.price(blocks[0], room, blocks[0].seats) < MUST;
    if (blocks.length === 1 && blocks[0].rooms.findLast(holds) !== undefined) return false;
    const packing: Packing = packRooms(occupancy, blocks, MUST, PACKING_EFFORT);
    this.drop(unit);
    return packing === 'impossible';
  }

  /** The units whose rooms bear on the unit's in that period, directly or through one another, and may change. */
  around(unit: number, period: number): number[] {
    const { occupancy } = this;
    const rooms = [...occupancy.table.rooms.keys()];
    const spans = (block: Block): number[] => {
      const end = Math.max(block.end, ...Array.from(block.rooms, (room) => occupancy.endIn(block, room)));
      return Array.from({ length: end - block.moment }, (_, later) => block.moment + later);
    };
    const moments = new Set(this.requests(unit).flatMap((request) => this.blocksOf(request, period).flatMap(spans)));
    const units = new Set<number>();
    for (const moment of moments) {
      for (const { block } of rooms.flatMap((room) => occupancy.at(moment, room))) {
        units.add(this.unitOf[block.request.index]);
        for (const each of spans(block)) moments.add(each);
      }
    }
    return [...units].filter((other) => this.placed.pin[other] < 0);
  }

  /** Finds rooms for the unit by giving the others new ones. Gives the change in points, or Infinity with nothing changed. */
  repack(unit: number, period: number, others: readonly number[], effort: number): number {
    const { occupancy } = this;
    const movables = [...this.movablesOf([unit], period), ...this.movablesOf(others)];
    const { points, undo } = lift(occupancy, movables);
    const blocks = movables.flatMap((movable) => movable.blocks);
    if (packRooms(occupancy, blocks, MUST, effort) === 'packed') return pointsOf(occupancy, movables) - points;
    undo();
    return Infinity;
  }

  /** Looks for cheaper rooms for the units, which are placed. Gives the change in points. */
  improve(units: readonly number[], rounds: number, random: Random): number {
    const movables = this.movablesOf(units);
    return improveRooms(this.occupancy, movables, MUST, rounds * movables.length, random);
  }

  /** After `take` has failed: a unit in one of the rooms that would do. */
  blocker(random: Random): number {
    const anyOf = (units: number[]): number => anyUnpinned(units, this.placed, random);
    const direct = this.refused ? anyOf(this.unitsInRoomsFor(this.refused)) : NOBODY;
    if (direct !== NOBODY || this.refusedAmong.length < 2) return direct;
    // The exam's other students may have taken the block's rooms, because someone is in theirs.
    return anyOf(this.refusedAmong.flatMap((block) => this.unitsInRoomsFor(block)));
  }

  soleBlocker(_period: number, _present: readonly number[], random: Random): number {
    const { occupancy, refused: block } = this;
    if (!block) return NOBODY;
    const { rooms, moment, seats, request } = block;
    let chosen = NOBODY;
    let count = 0;
    for (let index = rooms.length - 1; index >= 0; index--) {
      const room = rooms[index];
      const capacity = occupancy.table.rooms[room].seats;
      if (capacity < seats || request.roomPrices[room] >= MUST) continue;
      const lacking = seats + occupancy.usedAt(moment, room) - capacity;
      const company = occupancy.at(moment, room);
      // Where there is space already, it is the company that is in the way.
      if (lacking <= 0 && company.length > 1) continue;
      for (let at = 0; at < company.length; at++)
        if (company[at].seats >= lacking && random.below(++count) === 0) chosen = company[at].block.request.index;
    }
    return chosen === NOBODY ? NOBODY : this.unitOf[chosen];
  }

  private unitsInRoomsFor(block: Block): number[] {
    const { occupancy } = this;
    const { need, request } = block;
    const least = need.ordinary && request.splitPrice >= MUST ? block.seats : 0;
    const units: number[] = [];
    for (const room of block.rooms) {
      if (occupancy.table.rooms[room].seats < least || (need.ordinary && request.roomPrices[room] >= MUST)) continue;
      for (let moment = block.moment, end = occupancy.endIn(block, room); moment < end; moment++) {
        for (const other of occupancy.at(moment, room)) units.push(this.unitOf[other.block.request.index]);
      }
    }
    return units;
  }

  private requests(unit: number): RoomRequest[] {
    return (this.countOnly ? this.hardRequests : this.requestsOf)[unit];
  }

  private blocksOf(request: RoomRequest, period: number): Block[] {
    if (this.unitOf.length * this.moments.periods.length > MOST_KEPT) return this.findBlocks(request, period);
    const known = ((this.countOnly ? this.hardBlocks : this.allBlocks)[request.index] ??= new Array(
      this.moments.periods.length,
    ));
    return (known[period] ??= this.findBlocks(request, period));
  }

  private findBlocks(request: RoomRequest, period: number): Block[] {
    const easy = this.countOnly ? this.easyNeeds[request.index] : [];
    return this.moments.blocksOf(request, period).filter(({ need }) => !easy.includes(need));
  }

  private firstWaiting(blocks: readonly Block[]): Block | null {
    return blocks.find((block) => this.occupancy.left(block) > 0) ?? null;
  }

  private movablesOf(units: readonly number[], period?: number): Movable[] {
    return units.flatMap((unit) =>
      this.requests(unit).map((request) => ({
        request,
        blocks: this.blocksOf(request, period ?? this.placed.period[unit]),
        kept: 0,
      })),
    );
  }

  private hasPacked(blocks: Block[]): boolean {
    return packRooms(this.occupancy, blocks, MUST, PACKING_EFFORT) === 'packed';
  }

  /** Gives the points added: Infinity if a claim no longer holds. */
  private claim(request: RoomRequest, blocks: Block[], claims: RequestClaim[], force: boolean): number {
    const { occupancy } = this;
    let points = 0;
    for (const { block: index, room, seats: most } of claims.filter((claim) => claim.request === request.index)) {
      const block = blocks.find((each) => each.index === index);
      const seats = block ? Math.min(most, occupancy.left(block)) : 0;
      if (!block || seats === 0) continue;
      const fits = block.rooms.includes(room) && seats <= occupancy.space(block, room);
      points += fits ? occupancy.price(block, room, seats) : Infinity;
      if (points >= MUST && !force) return Infinity;
      occupancy.enter({ block, room, seats });
    }
    return points;
  }
}
