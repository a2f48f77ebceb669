import { cached } from '../model/cached';
import type { Room } from '../model/dataset';
import type { IndexedDataset } from '../model/indexed-dataset';
import { sortedByText } from '../model/order';
import type { Booking } from '../model/timetable';
import type { Group } from '../timetable/resolve';
import { type Sitting, sittingOf, spanOf } from '../timetable/schedule';
import { needsSeparateRoom, SPARE, staysOf } from '../timetable/stays';
import { wholeSittingOf } from '../timetable/surroundings';
import { type Needs, needsOf, noNeeds } from './needs';

export const NO_ROOM_YET = -1;

/** A student to seat, or a spare seat to keep. */
export interface Candidate {
  student: number;
  /** The index of the first period that starts after they have left. */
  end: number;
  separate: boolean;
  /** Where they were, if they can stay there. */
  before: { room: number; seat: number | null } | undefined;
  room: number;
  seat: number;
}

/** Everyone who starts one exam together. */
export interface SeatingGroup {
  sitting: Sitting;
  /** The span of periods, as `spanOf` gives it, until the last of them leaves. */
  first: number;
  end: number;
  /** In id order, then the spare seats. */
  candidates: Candidate[];
  special: boolean;
  needs: Needs;
  /** The rooms that the booking names, in ranked order. */
  booked: { room: number; seats: number | undefined }[];
  /** The ordinary rooms that it has been given. */
  rooms: Set<number>;
}

function placeOf(data: IndexedDataset, room: Room, seat: number | null): Candidate['before'] {
  return (seat ?? 0) > room.seats ? undefined : { room: data.roomIndex.get(room.id) as number, seat };
}

function candidateOf(data: IndexedDataset, sitting: Sitting, student: number, before: Candidate['before']): Candidate {
  const own = sittingOf(sitting.exam, sitting.period, data.students[student]);
  const { end } = spanOf(data.periods, own);
  return { student, end, separate: needsSeparateRoom(data, student), before, room: NO_ROOM_YET, seat: 0 };
}

function bookedRooms(data: IndexedDataset, rooms: Booking['rooms'] = []): SeatingGroup['booked'] {
  const booked: SeatingGroup['booked'] = [];
  for (const [room, entries] of Map.groupBy(rooms, (entry) => data.roomIndex.get(entry.room))) {
    const seats = entries.reduce((sum, entry) => sum + (entry.seats ?? NaN), 0);
    if (room !== undefined) booked.push({ room, seats: Number.isNaN(seats) ? undefined : seats });
  }
  return booked.sort((a, b) => a.room - b.room);
}

// Every move of an exam seats its day again, so each list of students is sorted once.
const inIdOrder = cached((data: IndexedDataset) =>
  cached((students: number[]) => sortedByText(students, (student) => data.students[student].id)),
);

function candidatesOf(data: IndexedDataset, group: Group): Candidate[] {
  if (group.special) {
    const { student, room, seat } = group.special;
    const before = room ? (placeOf(data, room, seat) ?? placeOf(data, room, null)) : undefined;
    return [candidateOf(data, group, student, before)];
  }
  const places = new Map<number, Candidate['before']>();
  const sparePlaces: Candidate['before'][] = [];
  for (const { room, seats } of staysOf(data, group)) {
    for (const { number, student } of seats) {
      if (student === SPARE) sparePlaces.push(placeOf(data, room, number));
      else places.set(student, placeOf(data, room, number));
    }
  }
  return [
    ...inIdOrder(data)(group.students).map((student) => candidateOf(data, group, student, places.get(student))),
    ...Array.from({ length: group.spare }, (_, spare) => candidateOf(data, group, SPARE, sparePlaces[spare])),
  ];
}

export function seatingGroupOf(data: IndexedDataset, group: Group, rooms: Booking['rooms']): SeatingGroup {
  return {
    sitting: group,
    ...spanOf(data.periods, wholeSittingOf(data)(group)),
    candidates: candidatesOf(data, group),
    special: group.special !== null,
    needs: group.special ? noNeeds() : needsOf(data)[group.exam.index],
    booked: bookedRooms(data, rooms),
    rooms: new Set(),
  };
}

/** Candidates of one kind who still need a room, grouped by when they leave, the latest first. */
export type WaitingList = Candidate[][];

export function queueOf(candidates: readonly Candidate[], separate: boolean = false): WaitingList {
  const waiting = candidates.filter((candidate) => candidate.room === NO_ROOM_YET && candidate.separate === separate);
  return [...Map.groupBy(waiting, (candidate) => candidate.end).values()].sort((a, b) => b[0].end - a[0].end);
}

export function sizeOf(queue: WaitingList): number {
  return queue.reduce((sum, cohort) => sum + cohort.length, 0);
}
