// Who needs rooms, and how closely the search has to follow them.

import { extraTimeOf } from '../../model/arrangements';
import { cached } from '../../model/cached';
import { runsInto } from '../../model/clock';
import type { IndexedDataset } from '../../model/indexed-dataset';
import { needOf, type RoomNeed, SPARE, suitableRooms, suitsMainRoom } from '../../model/room-needs';
import { blockFor, Moments } from '../../rooms/moments';
import { Occupancy } from '../../rooms/occupancy';
import { hardestFirst, hasRequiredRooms, requestOf, type RoomRequest, type SeatsNeeded } from '../../rooms/requests';
import { MUST, type RoomTable, roomTableOf } from '../../rooms/room-table';
import { dropUnseatable, isOwnNeed } from '../../rooms/unseatable';
import { staysOf } from '../../timetable/stays';
import type { RoomRules } from '../constraints/rooms';
import type { SeatLimit } from '../constraints/seat-cap';
import type { Problem } from '../problem';
import type { ExamSitting } from './units';

export interface SittingRequest {
  sitting: ExamSitting;
  request: RoomRequest;
}

/** Each unit is tried alone, and then together with all that have the same period as their only one. */
function dropUnseatableOf(data: IndexedDataset, all: SittingRequest[], allowed: Problem['allowed']): void {
  const table = roomTableOf(data);
  const occupancy = new Occupancy(table, new Moments(data.periods, table.rooms));
  const indexes = [...data.periods.keys()];
  const periodsOf = ({ sitting }: SittingRequest): number[] =>
    indexes.filter((period) => allowed[sitting.unit * indexes.length + period]);
  // An exam that no room suits is left out, whatever its students need.
  const possible = all.filter(({ sitting }) => suitableRooms(data)(needOf(data, sitting.exam, SPARE)).length > 0);
  const units = [...Map.groupBy(possible, ({ sitting }) => sitting.unit).values()];
  const tryOut = (some: SittingRequest[]): void =>
    dropUnseatable(
      occupancy,
      some.map(({ request }) => request),
      periodsOf(some[0]),
    );
  units.forEach(tryOut);
  const fixed = units.filter(([first]) => periodsOf(first).length === 1).flat();
  Map.groupBy(fixed, (each) => periodsOf(each)[0]).forEach(tryOut);
}

/** Without the seats that no period could give for a student's own need. */
export function requestsOf(data: IndexedDataset, sittings: ExamSitting[], { allowed }: Problem): SittingRequest[] {
  const asked = sittings.map((sitting, index) => ({
    sitting,
    request: requestOf(data, { ...sitting, students: sitting.seated }, index),
  }));
  if (asked.some(({ request }) => request.needs.some(isOwnNeed))) dropUnseatableOf(data, asked, allowed);
  const all = asked
    .filter(({ request }) => request.needs.some(({ seats }) => seats > 0))
    .sort((a, b) => hardestFirst(a.request, b.request));
  all.forEach(({ request }, index) => (request.index = index));
  return all;
}

/** For each set of rooms that suits some need: its seats at each moment, and the needs that have no other rooms. */
function poolsOf(data: IndexedDataset, roomsOf: ReadonlyMap<RoomNeed, Int32Array>): SeatLimit[] {
  const { rooms } = roomTableOf(data);
  const starts = [...new Set(data.periods.map(({ from }) => from))];
  const sets = new Map(Array.from(roomsOf.values(), (own) => [own.join(), new Set(own)]));
  const seatsAt = (set: Set<number>, from: number): number =>
    [...set]
      .filter((room) => !rooms[room].closures.some((closure) => runsInto({ from, to: from + 1 }, closure)))
      .reduce((sum, room) => sum + rooms[room].seats, 0);
  return Array.from(sets.values(), (set) => ({
    max: starts.map((from) => seatsAt(set, from)),
    price: Infinity,
    needs: new Set([...roomsOf].filter(([, own]) => own.every((room) => set.has(room))).map(([need]) => need)),
  }));
}

/** Whether any seat is as good as any other, so that the search need only count them. */
function seatsAreAlike({ rooms, prices }: RoomTable, requests: RoomRequest[], pools: SeatLimit[]): boolean {
  const { smallParts, ...others } = prices;
  const isFree = ({ needs, splitPrice, sharePrice }: RoomRequest): boolean =>
    splitPrice + sharePrice === 0 && needs.every(({ need }) => suitsMainRoom(need));
  return (
    pools.length <= 1 &&
    smallParts.length === 0 &&
    Object.values(others).every((price) => price === 0) &&
    rooms.every(({ closures, turnaround }) => closures.length + turnaround === 0) &&
    requests.every(isFree) &&
    [...new Set(requests.map(({ roomPrices }) => roomPrices))].every((each) => each.every((price) => price === 0))
  );
}

/** An exam is large if it is more than this share of its rooms would hold. */
const LARGE = 0.75;
/** Past this many times its largest room, an exam is split about as often in any period. */
const SPLIT_ANYWAY = 4;
/** Rooms are plenty for exams that may not share them when a period has this many times more than it needs on average. */
const PLENTY = 3;

/** For each request, the needs whose seats can nearly always be fitted in afterwards, and at about the same price in any period. */
function easyNeedsOf(data: IndexedDataset, requests: RoomRequest[], cheap: number): RoomNeed[][] {
  const { rooms, prices } = roomTableOf(data);
  const plenty = Math.ceil((PLENTY * requests.length) / new Set(data.periods.map(({ from }) => from)).size);
  const sizesOf = cached((own: Int32Array): number[] =>
    own.some((room) => rooms[room].turnaround)
      ? []
      : Array.from(own, (room) => rooms[room].seats).sort((a, b) => a - b),
  );
  function isEasy({ sharePrice, splitPrice }: RoomRequest, { need, seats, rooms: own }: SeatsNeeded): boolean {
    const sizes = sizesOf(own);
    const most = sharePrice < MUST && prices.mixed < MUST ? sizes[Math.floor(LARGE * sizes.length)] : sizes.at(-plenty);
    if (most === undefined || !suitsMainRoom(need)) return false;
    return (
      seats <= most || splitPrice <= cheap || (splitPrice < MUST && seats > SPLIT_ANYWAY * sizes[sizes.length - 1])
    );
  }
  return requests.map((request) =>
    prices.staffShort > 0 || hasRequiredRooms(request)
      ? []
      : request.needs.filter((each) => isEasy(request, each)).map(({ need }) => need),
  );
}

/** A split that is as `cheap` as that does not decide an exam's period. */
export function roomRulesOf(data: IndexedDataset, sittingRequests: SittingRequest[], cheap: number): RoomRules | null {
  if (data.rooms.length === 0) return null;
  const table = roomTableOf(data);
  const requests = sittingRequests.map(({ request }) => request);
  const roomsOf = new Map(requests.flatMap(({ needs }) => needs.map(({ need, rooms }) => [need, rooms] as const)));
  const pools = poolsOf(data, roomsOf);
  const easyNeeds = easyNeedsOf(data, requests, cheap);
  const anyEasy = easyNeeds.some(({ length }) => length > 0);
  const alike = seatsAreAlike(table, requests, pools);
  return { table, alike, pools: alike || anyEasy ? pools : [], easyNeeds: anyEasy ? easyNeeds : null };
}

/** The rooms that the requests start with, as `Solution.room`. */
export function roomsHeld(data: IndexedDataset, requests: SittingRequest[]): Int32Array {
  const moments = new Moments(data.periods, roomTableOf(data).rooms);
  const claims: number[] = [];
  for (const { sitting, request } of requests) {
    if (!sitting.group) continue;
    const blocks = moments.blocksOf(request, sitting.group.period.index);
    for (const { room, seats } of staysOf(data, sitting.group)) {
      const index = data.roomIndex.get(room.id) as number;
      if (request.empty) claims.push(request.index, 0, index, 1);
      const byBlock = Map.groupBy(seats, ({ need, student }) =>
        blockFor(blocks, need, extraTimeOf(data.students[student], sitting.exam)),
      );
      for (const [block, { length }] of byBlock) if (block) claims.push(request.index, block.index, index, length);
    }
  }
  return Int32Array.from(claims);
}
