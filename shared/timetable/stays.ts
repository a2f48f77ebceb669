// Who is in which room, and until when.

import { cached } from '../model/cached';
import { overlap } from '../model/clock';
import type { Room } from '../model/dataset';
import { type IndexedDataset } from '../model/indexed-dataset';
import { minutesFor } from '../model/arrangements';
import { seatNow } from '../model/layout';
import { needOf, type RoomNeed, SPARE, unsuitability } from '../model/room-needs';
import { sum } from '../model/sum';
import { type Group, type ResolvedTimetable, roomWithId } from './resolve';
import type { Sitting } from './schedule';

export interface Seat {
  number: number;
  /** An index into `IndexedDataset.students`, or `SPARE`. */
  student: number;
}

/** The seats that one group has in one room. */
export interface RoomSeats {
  room: Room;
  seats: Seat[];
  /** Which of its exam's sittings the group is, from 0. The first, when absent. */
  turn?: number;
}

/** A seat, with the minute at which it is free again. */
export interface HeldSeat extends Seat {
  to: number;
  need: RoomNeed;
}

/** One group's time in one room, until its last student there leaves. */
export interface Stay extends Sitting, RoomSeats {
  seats: HeldSeat[];
  group: Group;
  /** Whether the rules about an exam's rooms apply: not where all its seats are for students' own needs. */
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

export function seatCount(rooms: readonly RoomSeats[]): number {
  return sum(rooms.map(({ seats }) => seats.length));
}

export function studentsIn(seats: readonly Seat[]): number[] {
  return seats.map((seat) => seat.student).filter((student) => student !== SPARE);
}

/** The seat of a student who is no longer due is free, unless the group is short of spare ones. */
function findStays(data: IndexedDataset, group: Group): Stay[] {
  const { exam, period, from, students, storedRooms, alternative } = group;
  if (exam.mode !== 'room') return [];
  const due = new Map(students.map((student) => [data.students[student].id, student]));
  const spares = storedRooms.flatMap((use) => use.seats.filter(({ student }) => student === null));
  let sparesLacking = group.spare - spares.length;
  return [...Map.groupBy(storedRooms, (use) => roomWithId(data, use.room))].flatMap(([room, uses]) => {
    if (!room) return [];
    const stored = uses.flatMap((use) => use.seats);
    const seats: HeldSeat[] = [];
    const takesSpares = unsuitability(room, needOf(data, exam, SPARE)) === null;
    for (const seat of stored) {
      const [number, id] = [seatNow(room, seat), seat.student];
      if (number === null) continue;
      const student = id === null ? SPARE : (due.get(id) ?? (takesSpares && sparesLacking-- > 0 ? SPARE : null));
      if (student === null) continue;
      const minutes = minutesFor(exam, period, student === SPARE ? undefined : data.students[student]);
      seats.push({ number, student, to: from + minutes, need: needOf(data, exam, student, !!alternative) });
    }
    // An exam that nobody sits may have a room all the same, as in ITC2007.
    if (seats.length === 0 && stored.length > 0 && exam.seats > 0) return [];
    const to = seats.reduce((last, seat) => Math.max(last, seat.to), group.to);
    const ordinary = seats.length === 0 || seats.some(({ need }) => need.ordinary);
    return { exam, period, from, to, room, seats, turn: group.turn, group, ordinary };
  });
}

const staysByGroup = cached((data: IndexedDataset) => cached((group: Group) => findStays(data, group)));

/** A group's rooms. One that the dataset has lost seats nobody, and nor does a lost desk. */
export function staysOf(data: IndexedDataset, group: Group | undefined): Stay[] {
  return group ? staysByGroup(data)(group) : [];
}

export function lacksSeats(data: IndexedDataset, group: Group): boolean {
  return group.exam.mode === 'room' && seatCount(staysOf(data, group)) < group.students.length + group.spare;
}

export function roomPlanOf({ data, groups }: Pick<ResolvedTimetable, 'data' | 'groups'>): RoomPlan {
  const stays = groups.flatMap((group) => staysOf(data, group));
  return planOfStays(data, stays, groups);
}

/** Without `groups`, it knows of nobody who lacks a seat. */
export function planOfStays(data: IndexedDataset, some: readonly Stay[], groups: RoomPlan['groups'] = []): RoomPlan {
  const stays = some.toSorted((a, b) => a.from - b.from);
  return { data, groups, stays, rooms: Map.groupBy(stays, (stay) => stay.room) };
}

/** The stays that start together in one room, which is opened and staffed once for them all. */
export function roomSittingsOf({ rooms }: RoomPlan): Stay[][] {
  return [...rooms.values()].flatMap((stays) => [...Map.groupBy(stays, (stay) => stay.from).values()]);
}

/** The stays that are in a stay's room at some time during it, itself included. */
export function companyOf(plan: RoomPlan, stay: Stay): Stay[] {
  return (plan.rooms.get(stay.room) ?? []).filter((other) => overlap(other, stay));
}

export function sameSeats(before: readonly RoomSeats[], after: readonly RoomSeats[]): boolean {
  const holders = new Map(
    before.map(({ room, seats }) => [room, new Map(seats.map(({ number, student }) => [number, student]))]),
  );
  return (
    seatCount(before) === seatCount(after) &&
    after.every(({ room, seats }) => seats.every(({ number, student }) => holders.get(room)?.get(number) === student))
  );
}
