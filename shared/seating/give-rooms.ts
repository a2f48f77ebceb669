// Gives rooms to groups that overlap in time. Students keep the rooms that they have been told of, unless
// that leaves someone without a seat or breaks a must, and then as few move as it can find.

import { Random } from '../model/random';
import { evenOut } from '../rooms/even-out';
import { improveRooms, lift, type Movable, pointsOf, unseatedOf } from '../rooms/improve-rooms';
import type { Moments } from '../rooms/moments';
import type { Occupancy } from '../rooms/occupancy';
import { type Allocation, type Part, partsOf } from '../rooms/parts';
import { packRooms } from '../rooms/pack-rooms';
import { hardestFirst } from '../rooms/requests';
import { MUST, type RoomTable } from '../rooms/room-table';
import { stepDown } from '../rooms/step-down';
import { seatsLeft, takeRooms } from '../rooms/take-rooms';
import { fillBookedRooms } from './booked-rooms';
import { NO_ROOM_YET, type SeatingGroup } from './groups';
import { occupancyWithTies } from './ties';

const PACKING_EFFORT = 6000;
const MENDING_ROUNDS = 10;

/** From best to worst. */
const [SOUND, MUST_BROKEN, UNSEATED] = [0, 1, 2];

/** The rooms that students have been told of, the largest numbers first. */
function toldOf(groups: readonly SeatingGroup[]): Allocation[] {
  const told = groups.flatMap(({ request, blocks, candidates, claims, roomsBefore }): Allocation[] => {
    if (claims) return [];
    if (request.empty) return roomsBefore.map((room) => ({ block: blocks[0], room, seats: 1 }));
    return [...Map.groupBy(candidates, ({ block }) => block)].flatMap(([block, own]) =>
      [...Map.groupBy(own, ({ before }) => before?.room)].flatMap(([room, { length }]) =>
        room === undefined ? [] : { block, room, seats: length },
      ),
    );
  });
  return told.sort((a, b) => Number(a.block.need.alternative) - Number(b.block.need.alternative) || b.seats - a.seats);
}

/** Takes as much of an allocation as still holds. */
function enterIfSound(occupancy: Occupancy, { block, room, seats: most }: Allocation): void {
  const seats = Math.min(most, occupancy.left(block), occupancy.space(block, room));
  if (seats > 0 && block.rooms.includes(room) && occupancy.price(block, room, seats) < MUST)
    occupancy.enter({ block, room, seats });
}

interface Attempt {
  occupancy: Occupancy;
  movables: Movable[];
  standing: number;
}

function attempt(table: RoomTable, moments: Moments, groups: readonly SeatingGroup[], told: Allocation[]): Attempt {
  const occupancy = occupancyWithTies(table, moments);
  fillBookedRooms(occupancy, groups);
  const blocksToSeat = ({ blocks, booked }: SeatingGroup): Movable['blocks'] =>
    blocks.filter(({ need, rooms }) => rooms.length > 0 && (booked.length === 0 || !need.ordinary));
  const free = new Set(groups.flatMap(blocksToSeat));
  for (const allocation of told) if (free.has(allocation.block)) enterIfSound(occupancy, allocation);

  const movables = groups
    .map((group) => ({
      request: group.request,
      blocks: blocksToSeat(group),
      kept: occupancy.heldBy(group.request).length,
    }))
    .filter(({ blocks }) => seatsLeft(occupancy, blocks) > 0)
    .sort((a, b) => hardestFirst(a.request, b.request));
  for (const { blocks, claims = [] } of groups) {
    for (const { block, room, seats } of claims) enterIfSound(occupancy, { block: blocks[block], room, seats });
  }
  for (const { blocks } of movables) takeRooms(occupancy, blocks, Infinity);

  const standingNow = (): number =>
    unseatedOf(occupancy, movables) > 0 ? UNSEATED : pointsOf(occupancy, movables) >= MUST ? MUST_BROKEN : SOUND;
  function packs(below: number): boolean {
    const { undo } = lift(occupancy, movables);
    const isPacked =
      packRooms(
        occupancy,
        movables.flatMap(({ blocks }) => blocks),
        below,
        PACKING_EFFORT,
      ) === 'packed';
    if (!isPacked) undo();
    return isPacked;
  }
  if (standingNow() > SOUND)
    improveRooms(occupancy, movables, Infinity, MENDING_ROUNDS * movables.length, new Random(1));
  if (standingNow() > SOUND && !packs(MUST) && standingNow() === UNSEATED) packs(Infinity);
  return { occupancy, movables, standing: standingNow() };
}

function bestAttempt(table: RoomTable, moments: Moments, groups: readonly SeatingGroup[]): Attempt {
  const told = toldOf(groups);
  const keepingAll = attempt(table, moments, groups, told);
  if (keepingAll.standing === SOUND || told.length === 0) return keepingAll;
  let best = attempt(table, moments, groups, []);
  if (best.standing >= keepingAll.standing) return keepingAll;

  // Halving finds the few that are in the way without trying each.
  const kept: Allocation[] = [];
  function keepFrom(some: Allocation[]): void {
    const trial = attempt(table, moments, groups, [...kept, ...some]);
    if (trial.standing <= best.standing) {
      best = trial;
      kept.push(...some);
    } else if (some.length > 1) {
      keepFrom(some.slice(0, some.length >> 1));
      keepFrom(some.slice(some.length >> 1));
    }
  }
  keepFrom(told);
  return best;
}

/**
 * An exam that is turned out of some of its seats, as when a room closes before its extra time ends, moves as a whole
 * where that saves splitting it further. `told` are the parts that it had.
 */
function keepWhole(occupancy: Occupancy, movable: Movable, told: readonly Part[]): void {
  const { request, blocks } = movable;
  const held = occupancy.heldBy(request).slice();
  const parts = partsOf(held);
  const isKept = ({ room, seats }: Part): boolean => parts.some((each) => each.room === room && each.seats >= seats);
  if (parts.length <= told.length || told.every(isKept) || !blocks.some(({ need }) => need.ordinary)) return;
  const left = seatsLeft(occupancy, blocks);
  const { points, undo } = lift(occupancy, [{ ...movable, kept: 0 }]);
  for (const each of held) if (!each.block.need.ordinary) occupancy.enter(each);
  takeRooms(occupancy, blocks, MUST);
  const isWhole = seatsLeft(occupancy, blocks) <= left && partsOf(occupancy.heldBy(request)).length <= told.length;
  if (isWhole && pointsOf(occupancy, [{ ...movable, kept: 0 }]) < points)
    movable.kept = occupancy.heldBy(request).length;
  else undo();
}

/** Those who were in a room stay there, and the rest fill the rooms in ranked order. */
function sendToRooms({ candidates }: SeatingGroup, allocations: readonly Allocation[]): void {
  for (const [block, own] of Map.groupBy(candidates, (candidate) => candidate.block)) {
    const vacant = new Map<number, number>();
    for (const { room, seats } of allocations.filter((each) => each.block === block).sort((a, b) => a.room - b.room))
      vacant.set(room, (vacant.get(room) ?? 0) + seats);
    function send(candidate: (typeof own)[number], room: number = NO_ROOM_YET): void {
      const seats = vacant.get(room);
      if (!seats) return;
      candidate.room = room;
      if (seats > 1) vacant.set(room, seats - 1);
      else vacant.delete(room);
    }
    for (const candidate of own) send(candidate, candidate.before?.room);
    for (const candidate of own) if (candidate.room === NO_ROOM_YET) send(candidate, vacant.keys().next().value);
  }
}

/** Sets each candidate's room, and gives each group's rooms. `rounds` is the effort for each group that has to be seated. */
export function giveRooms(
  table: RoomTable,
  moments: Moments,
  groups: readonly SeatingGroup[],
  rounds: number,
): number[][] {
  const { occupancy, movables } = bestAttempt(table, moments, groups);
  improveRooms(occupancy, movables, Infinity, rounds * movables.length, new Random(2));
  for (const movable of movables.filter(({ kept }) => kept > 0))
    keepWhole(occupancy, movable, partsOf(toldOf([groups[movable.request.index]])));
  stepDown(occupancy, movables);
  for (const movable of movables) if (movable.kept === 0) evenOut(occupancy, movable);
  return groups.map((group) => {
    const allocations = occupancy.heldBy(group.request);
    sendToRooms(group, allocations);
    return [...new Set(allocations.map(({ room }) => room))].sort((a, b) => a - b);
  });
}
