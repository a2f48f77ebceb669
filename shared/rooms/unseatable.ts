// A student whose own need no room can meet must not keep their exam out. The search leaves that seat aside, and
// the rules then flag the student.

import type { RoomNeed } from '../model/room-needs';
import { sum } from '../model/sum';
import type { Block } from './moments';
import type { Occupancy } from './occupancy';
import { packRooms } from './pack-rooms';
import type { RoomRequest, SeatsNeeded } from './requests';
import { MUST } from './room-table';
import { seatsLeft, takeRooms } from './take-rooms';

const PACKING_EFFORT = 2000;

/** Whether the seats are for what some students need, such as a computer or a campus without rooms, and not the exam. */
export function isOwnNeed({ need, rooms }: { need: RoomNeed; rooms: ArrayLike<unknown> }): boolean {
  return !need.ordinary || (need.campus !== null && rooms.length === 0);
}

/**
 * By block, the seats for own needs that find no room once all others have one. Null if those do not, or if it is one of
 * the officer's musts that keeps a seat empty. Changes nothing.
 */
export function ownSeatsShort(occupancy: Occupancy, blocks: readonly Block[]): Map<Block, number> | null {
  const { own = [], usual = [] } = Object.groupBy(blocks, (block) => (isOwnNeed(block) ? 'own' : 'usual'));
  const byRequest = (some: Block[]): Block[][] => [...Map.groupBy(some, ({ request }) => request).values()];
  const leave = (): void => blocks.forEach(({ request }) => occupancy.leave(request));
  for (const each of byRequest(usual)) takeRooms(occupancy, each, MUST);
  if (seatsLeft(occupancy, usual) > 0) {
    leave();
    if (packRooms(occupancy, usual, MUST, PACKING_EFFORT) !== 'packed') return null;
  }
  for (const each of byRequest(own)) takeRooms(occupancy, each, MUST);
  const short = new Map(own.map((block) => [block, occupancy.left(block)]));
  const left = seatsLeft(occupancy, own);
  for (const each of byRequest(own)) takeRooms(occupancy, each, Infinity);
  const isForAMust = seatsLeft(occupancy, own) < left;
  leave();
  return isForAMust ? null : short;
}

function withFewerSeats(needed: SeatsNeeded, fewer: number): SeatsNeeded[] {
  const seats = needed.seats - fewer;
  const extraTimes = needed.extraTimes.flatMap((each) => {
    const dropped = Math.min(fewer, each.seats);
    fewer -= dropped;
    return dropped < each.seats ? { ...each, seats: each.seats - dropped } : [];
  });
  return seats > 0 ? [{ ...needed, seats, extraTimes }] : [];
}

/**
 * For requests that sit together in one of the periods, with all the rooms empty. If it is proved that none of the
 * periods seats everyone, takes from the requests the seats for own needs that the best period lacks.
 */
export function dropUnseatable(
  occupancy: Occupancy,
  requests: readonly RoomRequest[],
  periods: readonly number[],
): void {
  const blocksIn = (period: number): Block[] => requests.flatMap((each) => occupancy.moments.blocksOf(each, period));
  function isImpossible(period: number): boolean {
    const packing = packRooms(occupancy, blocksIn(period), MUST, PACKING_EFFORT);
    for (const request of requests) occupancy.leave(request);
    return packing === 'impossible';
  }
  if (!requests.some(({ needs }) => needs.some(isOwnNeed)) || !periods.every(isImpossible)) return;
  const [least = []] = periods
    .map((period) => ownSeatsShort(occupancy, blocksIn(period)))
    .filter((short) => short !== null)
    .sort((a, b) => sum([...a.values()]) - sum([...b.values()]));
  for (const [{ request, need }, seats] of least)
    request.needs = request.needs.flatMap((each) => (each.need === need ? withFewerSeats(each, seats) : each));
}
