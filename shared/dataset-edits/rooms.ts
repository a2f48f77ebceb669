import type { Dataset, Room } from '../model/dataset';
import { patchOne } from './patch';

/** Rules that name the room follow it. */
export function renameRoom({ rooms, rules }: Dataset, room: Room, name: string): Partial<Dataset> {
  return {
    rooms: patchOne(rooms, room, { name }),
    rules: rules.map((rule) =>
      'rooms' in rule ? { ...rule, rooms: rule.rooms.map((each) => (each === room.name ? name : each)) } : rule,
    ),
  };
}

/** Ranks count from 1. */
export function withRank(rooms: readonly Room[], room: Room, rank: number): Room[] {
  return rooms.filter((each) => each !== room).toSpliced(rank - 1, 0, room);
}

export function largestFirst(rooms: readonly Room[]): Room[] {
  return rooms.toSorted((a, b) => Number(a.separate ?? false) - Number(b.separate ?? false) || b.seats - a.seats);
}
