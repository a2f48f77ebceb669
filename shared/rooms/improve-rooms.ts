// Makes the rooms of some requests cheaper. Again and again it empties a room or two, finds rooms for those who
// were there in another order, and keeps the result unless it is worse.

import type { Random } from '../model/random';
import type { Block } from './moments';
import type { Occupancy } from './occupancy';
import type { RoomRequest } from './requests';
import { takeRooms } from './take-rooms';

/** A request whose rooms may change, all but its first `kept` allocations. */
export interface Movable {
  request: RoomRequest;
  blocks: readonly Block[];
  kept: number;
}

const MOST_MOVED = 12;
const ORDINARY_WEIGHT = 1e6;
/** Less than this is an error of rounding. */
const NEGLIGIBLE = 1e-7;

/** Takes out what may move, and gives a function that puts it back in place of whatever has come since. */
export function lift(occupancy: Occupancy, movables: readonly Movable[]): { points: number; undo: () => void } {
  const before = movables.flatMap(({ request, kept }) => occupancy.heldBy(request).slice(kept));
  const points = movables.reduce((sum, { request, kept }) => sum + occupancy.release(request, kept), 0);
  function undo(): void {
    for (const { request, kept } of movables) occupancy.leave(request, kept);
    for (const allocation of before) occupancy.enter(allocation);
  }
  return { points, undo };
}

/** The seats without a room, by weight. Where not all fit, it is those with needs of their own who are left, and flagged. */
export function unseatedOf(occupancy: Occupancy, movables: readonly Movable[]): number {
  let weight = 0;
  for (const { blocks } of movables)
    for (const block of blocks) weight += occupancy.left(block) * (block.need.ordinary ? ORDINARY_WEIGHT : 1);
  return weight;
}

/** What the allocations that may move cost now. */
export function pointsOf(occupancy: Occupancy, movables: readonly Movable[]): number {
  const { points, undo } = lift(occupancy, movables);
  undo();
  return points;
}

/** Gives the change in points. Seating more always counts for more than any price under `below`. */
export function improveRooms(
  occupancy: Occupancy,
  movables: readonly Movable[],
  below: number,
  rounds: number,
  random: Random,
): number {
  const byRequest = new Map(movables.map((movable) => [movable.request, movable]));
  let change = 0;
  for (let round = 0; round < rounds && movables.length > 0; round++) {
    const first = random.pick(movables);
    const block = random.pick(first.blocks);
    if (block.rooms.length === 0) continue;
    const held = occupancy.heldBy(first.request).slice(first.kept);
    const anyRoom = (): number => random.pick(block.rooms);
    const rooms = [held.length > 0 ? random.pick(held).room : anyRoom(), anyRoom(), anyRoom()];
    const moving = new Set([first]);
    for (const room of rooms.slice(0, 1 + random.below(3))) {
      for (const other of occupancy.at(block.moment, room)) {
        const movable = byRequest.get(other.block.request);
        if (movable && moving.size < MOST_MOVED) moving.add(movable);
      }
    }
    const order = Array.from(moving, (movable) => ({
      movable,
      size: movable.blocks[0].seats * (0.1 + random.fraction()),
    }))
      .sort((a, b) => b.size - a.size)
      .map(({ movable }) => movable);
    const bias = { avoided: random.below(3) === 0 ? rooms[0] : -1, favoured: random.below(2) === 0 ? rooms[1] : -1 };

    const unseated = unseatedOf(occupancy, order);
    const { points, undo } = lift(occupancy, order);
    const added = order.reduce((sum, { blocks }) => sum + takeRooms(occupancy, blocks, below, bias), 0) - points;
    if ((unseatedOf(occupancy, order) - unseated || added - NEGLIGIBLE) < 0) change += added;
    else undo();
  }
  return change;
}
