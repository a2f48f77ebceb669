// The parts of an exam: its ordinary seats in each of its rooms.

import type { Block } from './moments';
import type { RoomRequest } from './requests';
import type { RoomTable } from './room-table';

/** Some of a block's seats, in one room. */
export interface Allocation {
  block: Block;
  room: number;
  seats: number;
}

export interface Part {
  room: number;
  seats: number;
}

export function partsOf(allocations: readonly Allocation[]): Part[] {
  const parts: Part[] = [];
  for (const { block, room, seats } of allocations) {
    if (!block.need.ordinary) continue;
    const part = parts.find((each) => each.room === room);
    if (part) part.seats += seats;
    else parts.push({ room, seats });
  }
  return parts;
}

/** What the rules about an exam's rooms add when a request that holds those takes more ordinary seats in a room. */
export function partPrice(
  { rooms, prices }: RoomTable,
  request: RoomRequest,
  held: readonly Allocation[],
  room: number,
  seats: number,
): number {
  const { campus, building } = rooms[room];
  // Of its other parts that this one splits it from: the first, its seats, and whether there are more.
  let [here, other, there] = [0, -1, 0];
  let [hasMore, isInBuilding] = [false, false];
  for (let index = 0; index < held.length; index++) {
    const each = held[index];
    const its = rooms[each.room];
    if (!each.block.need.ordinary || (request.fewestRooms > 1 && its.campus !== campus)) continue;
    if (each.room === room) here += each.seats;
    else {
      if (other < 0) other = each.room;
      if (other === each.room) there += each.seats;
      else hasMore = true;
      isInBuilding ||= its.building === building && its.campus === campus;
    }
  }
  let points = 0;
  if (here === 0) {
    const parts = request.fewestRooms > 1 ? partsOf(held).length : Number(other >= 0);
    points += request.roomPrices[room] + (parts >= request.fewestRooms ? request.splitPrice : 0);
    if (other >= 0 && !isInBuilding) points += prices.building;
  }
  for (let index = 0; index < prices.smallParts.length && other >= 0; index++) {
    const { least, price } = prices.smallParts[index];
    const before = here > 0 ? Math.max(0, least - here) : hasMore ? 0 : -Math.max(0, least - there);
    points += price * (Math.max(0, least - here - seats) - before);
  }
  return points;
}
