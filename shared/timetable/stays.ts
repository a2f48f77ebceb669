// Who is in which room, and until when.

import { cached } from '../model/cached';
import type { Room } from '../model/dataset';
import { type IndexedDataset, minutesFor } from '../model/indexed-dataset';
import { sum } from '../model/sum';
import { type Group, type ResolvedTimetable, roomWithId } from './resolve';
import { overlap, type Sitting } from './schedule';

export const SPARE = -1;

export interface Seat {
  number: number;
  /** An index into `IndexedDataset.students`, or `SPARE`. */
  student: number;
}

/** The seats that one group has in one room. */
export interface RoomSeats {
  room: Room;
  seats: Seat[];
}

/** A seat, with the minute at which it is free again. */
export interface HeldSeat extends Seat {
  to: number;
}

/** One group's time in one room, until its last student there leaves. */
export interface Stay extends Sitting, RoomSeats {
  seats: HeldSeat[];
  /** Whether room rules and penalties apply: not to a special sitting, nor to a separate room. */
  ordinary: boolean;
}

/** Who is where in a timetable, or in some of its groups. */
export interface RoomPlan {
  data: IndexedDataset;
  groups: readonly Group[];
  /** By start, and then the same for each room that is used. */
  stays: Stay[];
  rooms: Map<Room, Stay[]>;
}

export function needsSeparateRoom(data: IndexedDataset, student: number): boolean {
  return student !== SPARE && data.students[student].separateRoom === true;
}

export function studentsIn(seats: readonly Seat[]): number[] {
  return seats.map((seat) => seat.student).filter((student) => student !== SPARE);
}

/** The seat of a student who is no longer due is free, unless the group is short of spare ones. */
function findStays(data: IndexedDataset, group: Group): Stay[] {
  const { exam, period, from, students, storedRooms, special } = group;
  const due = new Map(students.map((student) => [data.students[student].id, student]));
  const spares = storedRooms.flatMap((use) => use.seats.filter(({ student }) => student === null));
  let sparesLacking = group.spare - spares.length;
  return [...Map.groupBy(storedRooms, (use) => roomWithId(data, use.room))].flatMap(([room, uses]) => {
    if (!room) return [];
    const stored = uses.flatMap((use) => use.seats);
    const seats: HeldSeat[] = [];
    for (const { seat: number, student: id } of stored) {
      const student = id === null ? SPARE : (due.get(id) ?? (!room.separate && sparesLacking-- > 0 ? SPARE : null));
      if (student === null) continue;
      const minutes = minutesFor(exam, period, student === SPARE ? undefined : data.students[student]);
      seats.push({ number, student, to: from + minutes });
    }
    // An exam that nobody sits may have a room all the same, as in ITC2007.
    if (seats.length === 0 && stored.length > 0 && exam.seats > 0) return [];
    const to = seats.reduce((last, seat) => Math.max(last, seat.to), group.to);
    const separate = seats.length > 0 && seats.every((seat) => needsSeparateRoom(data, seat.student));
    return { exam, period, from, to, room, seats, ordinary: !special && !separate };
  });
}

const staysByGroup = cached((data: IndexedDataset) => cached((group: Group) => findStays(data, group)));

/** A group's rooms. One that the dataset has lost seats nobody. */
export function staysOf(data: IndexedDataset, group: Group | undefined): Stay[] {
  return group ? staysByGroup(data)(group) : [];
}

export function lacksSeats(data: IndexedDataset, group: Group): boolean {
  return sum(staysOf(data, group).map(({ seats }) => seats.length)) < group.students.length + group.spare;
}

export function roomPlanOf({ data, groups }: Pick<ResolvedTimetable, 'data' | 'groups'>): RoomPlan {
  const stays = groups.flatMap((group) => staysOf(data, group)).sort((a, b) => a.from - b.from);
  return { data, groups, stays, rooms: Map.groupBy(stays, (stay) => stay.room) };
}

/** The stays that are in a stay's room at some time during it, itself included. */
export function companyOf(plan: RoomPlan, stay: Stay): Stay[] {
  return (plan.rooms.get(stay.room) ?? []).filter((other) => overlap(other, stay));
}

export function sameSeats(before: readonly RoomSeats[], after: readonly RoomSeats[]): boolean {
  const count = (rooms: readonly RoomSeats[]): number => sum(rooms.map(({ seats }) => seats.length));
  const holders = new Map(
    before.map(({ room, seats }) => [room, new Map(seats.map(({ number, student }) => [number, student]))]),
  );
  return (
    count(before) === count(after) &&
    after.every(({ room, seats }) => seats.every(({ number, student }) => holders.get(room)?.get(number) === student))
  );
}
