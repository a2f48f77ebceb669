// The quick way to give one request rooms: first those that it has, then the cheapest that holds all who are left,
// and among equals the smallest, which keeps the halls free. If none holds them, the best space for its price.

import type { Block } from './moments';
import type { Occupancy } from './occupancy';

/** Leads `takeRooms` away from its usual choice. */
export interface Bias {
  avoided: number;
  /** Judged as if it were open already. */
  favoured: number;
}

const MANY_ROOMS = 20;
const NO_BIAS: Bias = { avoided: -1, favoured: -1 };

/** How many of the blocks' waiting seats the room could take for less than `below`. Those who leave last come first. */
function fitIn(occupancy: Occupancy, blocks: readonly Block[], room: number, below: number): number {
  let fit = 0;
  for (const block of blocks) {
    const share = Math.min(occupancy.left(block), occupancy.space(block, room) - fit);
    if (share > 0 && occupancy.price(block, room, share) < below) fit += share;
  }
  return fit;
}

/** Gives the points added. */
function enter(occupancy: Occupancy, blocks: readonly Block[], room: number, most: number, below: number): number {
  let points = 0;
  for (const block of blocks) {
    const seats = Math.min(most, occupancy.left(block), occupancy.space(block, room));
    const price = seats > 0 ? occupancy.price(block, room, seats) : Infinity;
    if (price >= below) continue;
    occupancy.enter({ block, room, seats });
    points += price;
    most -= seats;
  }
  return points;
}

export function seatsLeft(occupancy: Occupancy, blocks: readonly Block[]): number {
  let left = 0;
  for (const block of blocks) left += occupancy.left(block);
  return left;
}

/** For blocks that have one need. */
function takeForNeed(occupancy: Occupancy, blocks: readonly Block[], below: number, bias: Bias): number {
  const { request, need, rooms } = blocks[0];
  const { opening, smallParts } = occupancy.table.prices;
  const last = blocks[blocks.length - 1];
  const splitPrice = need.ordinary ? request.splitPrice : 0;
  let points = 0;
  const held = occupancy.heldBy(request);
  // Mostly one room will do, for less than any split would cost.
  if (blocks.length === 1 && held.length === 0 && bias === NO_BIAS && !request.empty && splitPrice > 0) {
    const room = occupancy.cheapestFor(last, Math.min(below, splitPrice));
    if (room >= 0) {
      points = occupancy.price(last, room, last.seats);
      occupancy.enter({ block: last, room, seats: last.seats });
    }
    if (room >= 0 || splitPrice >= below) return points;
  }
  for (let index = 0, count = need.gathered ? 0 : held.length; index < count; index++) {
    const { room, block } = held[index];
    // Ordinary seats would split the exam by joining a room that it has only for students' own needs.
    if (rooms.includes(room) && (block.need.ordinary || !need.ordinary))
      points += enter(occupancy, blocks, room, Infinity, below);
  }
  for (let left = seatsLeft(occupancy, blocks); left > 0; left = seatsLeft(occupancy, blocks)) {
    // A room that holds only some is judged as if the rest needed more of its kind.
    const outlookOf = (price: number, fit: number): number =>
      fit === left ? price : ((Math.max(0, price) + splitPrice + opening + 0.5) * left) / fit;
    const fitOf = (room: number): number =>
      room === bias.avoided
        ? 0
        : blocks.length > 1
          ? fitIn(occupancy, blocks, room, below)
          : Math.min(left, occupancy.space(last, room));
    // Among many rooms, those too small to do as well as the emptiest are passed over at a glance.
    let fewest = 1;
    if (rooms.length > MANY_ROOMS) {
      const emptiest = occupancy.mostVacant(last);
      const fit = fitOf(emptiest);
      const price = fit > 0 ? occupancy.price(last, emptiest, fit) : Infinity;
      if (price < below && price >= 0)
        fewest = Math.max(1, Math.min(left, Math.floor(outlookOf(0, 1) / outlookOf(price, fit)) || 1));
    }
    let best = Infinity;
    let bestRoom = -1;
    let bestFit = 0;
    let bestPrice = 0;
    const isFirst = need.ordinary && occupancy.heldBy(request).length === 0;
    for (let index = 0; index < rooms.length && best > 0; index++) {
      const mustHoldAll = splitPrice >= best || splitPrice >= below;
      index = occupancy.nextVacant(last, index, mustHoldAll ? left : fewest);
      if (index === rooms.length) break;
      const room = rooms[index];
      if (isFirst && request.roomPrices[room] - opening >= best) continue;
      const fit = fitOf(room);
      if (fit <= 0 || (fit < left && mustHoldAll)) continue;
      const price = occupancy.price(last, room, fit);
      if (price >= below) continue;
      const outlook = outlookOf(room === bias.favoured ? price - opening : price, fit);
      if (outlook >= best) continue;
      best = outlook;
      bestRoom = room;
      bestFit = fit;
      bestPrice = price;
    }
    if (bestRoom < 0) break;
    if (blocks.length === 1 && bestFit === left) {
      occupancy.enter({ block: last, room: bestRoom, seats: left });
      return points + bestPrice;
    }
    const least = need.ordinary && bestFit < left ? Math.max(0, ...smallParts.map((each) => each.least)) : 0;
    points += enter(occupancy, blocks, bestRoom, left >= 2 * least ? left - least : left, below);
    if (seatsLeft(occupancy, blocks) === left) break;
  }
  return points;
}

/**
 * Finds rooms for as many as it can of the waiting seats of one request's blocks, in none that costs as much as
 * `below`. Gives the points added.
 */
export function takeRooms(occupancy: Occupancy, blocks: readonly Block[], below: number, bias: Bias = NO_BIAS): number {
  if (blocks.length === 1) return takeForNeed(occupancy, blocks, below, bias);
  let points = 0;
  for (let first = 0, end = 1; first < blocks.length; first = end++) {
    while (end < blocks.length && blocks[end].need === blocks[first].need) end++;
    points += takeForNeed(occupancy, blocks.slice(first, end), below, bias);
  }
  return points;
}
