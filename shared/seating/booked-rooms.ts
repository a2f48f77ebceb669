// Rooms that a file names are taken whatever the rules say, so that the rules can then judge the file.

import { sum } from '../model/sum';
import type { Block } from '../rooms/moments';
import type { Occupancy } from '../rooms/occupancy';
import type { SeatingGroup } from './groups';

/** One room of one booking, with the seats still to take there. */
interface BookedRoom {
  group: SeatingGroup;
  room: number;
  seats: number;
}

export function ordinaryBlocks({ blocks }: SeatingGroup): Block[] {
  return blocks.filter(({ need }) => need.ordinary);
}

function bookedRoomsOf(group: SeatingGroup): BookedRoom[] {
  const all = group.booked.map(({ room, seats = Infinity }) => ({ group, room, seats }));
  if (sum(all.map(({ seats }) => seats)) <= sum(ordinaryBlocks(group).map(({ seats }) => seats))) return all;
  // A list with seats to spare may name the rooms for students' own needs too, so the small ones wait.
  return all.sort((a, b) => b.seats - a.seats || 0);
}

function admit(occupancy: Occupancy, booked: BookedRoom, block: Block, most: number = Infinity): void {
  const seats = Math.min(most, booked.seats, occupancy.left(block), occupancy.space(block, booked.room));
  if (seats <= 0) return;
  occupancy.enter({ block, room: booked.room, seats });
  booked.seats -= seats;
}

/** Rooms named without a number of seats: first any that can take nothing from another. */
function shareOut(all: BookedRoom[], take: (booked: BookedRoom) => void): void {
  const open = new Set(all);
  const byGroup = Map.groupBy(all, (booked) => booked.group);
  const byRoom = Map.groupBy(all, (booked) => booked.room);
  const isAlone = (booked: BookedRoom, among: BookedRoom[] = []): boolean =>
    among.every((other) => other === booked || !open.has(other));
  while (open.size > 0) {
    const safe = all.filter(
      (each) => open.has(each) && (isAlone(each, byGroup.get(each.group)) || isAlone(each, byRoom.get(each.room))),
    );
    for (const booked of safe.length > 0 ? safe : [...open].slice(0, 1)) {
      take(booked);
      open.delete(booked);
    }
  }
}

/** Seats the ordinary students of the bookings that name their rooms in those rooms, and the others where they suit. */
export function fillBookedRooms(occupancy: Occupancy, groups: readonly SeatingGroup[]): void {
  const all = groups.flatMap((group) => (group.booked.length > 0 ? bookedRoomsOf(group) : []));
  for (const booked of all) {
    const { group, room } = booked;
    if (group.request.empty) occupancy.enter({ block: group.blocks[0], room, seats: 1 });
    const staying = group.candidates.filter(({ before }) => before?.room === room);
    for (const [block, own] of Map.groupBy(staying, ({ block }) => block)) admit(occupancy, booked, block, own.length);
  }
  function fill(booked: BookedRoom, takes: (block: Block) => boolean): void {
    for (const block of booked.group.blocks) if (takes(block)) admit(occupancy, booked, block);
  }
  const suited = (booked: BookedRoom): void =>
    fill(booked, ({ need, rooms }) => need.ordinary && rooms.includes(booked.room));
  const { counted = [], open = [] } = Object.groupBy(all, ({ seats }) => (seats === Infinity ? 'open' : 'counted'));
  counted.forEach(suited);
  shareOut(open, suited);
  for (const booked of all) fill(booked, ({ need, rooms }) => !need.ordinary && rooms.includes(booked.room));
  for (const booked of all) fill(booked, ({ need }) => need.ordinary);
  // Students who enrolled after the seats were counted.
  for (const booked of all) suited({ ...booked, seats: Infinity });
  for (const booked of all) fill({ ...booked, seats: Infinity }, ({ need }) => need.ordinary);
}
