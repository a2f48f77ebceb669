import type { Student } from '../model/dataset';
import { type IndexedDataset, withExtraTime } from '../model/indexed-dataset';
import type { Booking, Placement, SpecialSitting } from '../model/timetable';
import { needsSeparateRoom, SPARE } from '../rules/rooms/room-plan';
import { type Sitting, sittingOf, spanOf } from '../rules/schedule';
import { type Needs, noNeeds } from './needs';

export const NOWHERE = -1;

/** A student to seat, or a spare seat to keep. */
export interface Sitter {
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
export interface Party {
  sitting: Sitting;
  /** The span of periods, as `spanOf` gives it, until the last of them leaves. */
  first: number;
  end: number;
  /** In id order, then the spare seats. */
  sitters: Sitter[];
  special: boolean;
  needs: Needs;
  /** The rooms that the booking names, in ranked order. */
  booked: { room: number; seats: number | undefined }[];
  /** The ordinary rooms that it has been given. */
  rooms: Set<number>;
}

// Every move of an exam seats its day again, so the students are sorted once for a dataset.
const idRanks = new WeakMap<Student[], Int32Array>();

function inIdOrder({ students }: IndexedDataset, chosen: number[]): number[] {
  let ranks = idRanks.get(students);
  if (!ranks) {
    // Padding sorts S9 before S10 several times faster than a collator does.
    const keys = students.map(({ id }) => id.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, '0')));
    const order = [...keys.keys()].sort((a, b) => (keys[a] < keys[b] ? -1 : Number(keys[a] > keys[b])));
    ranks = new Int32Array(order.length);
    for (const [rank, student] of order.entries()) ranks[student] = rank;
    idRanks.set(students, ranks);
  }
  return chosen.toSorted((a, b) => ranks[a] - ranks[b]);
}

/** The span of a sitting until the last of the students leaves. */
export function spanWith(
  data: IndexedDataset,
  sitting: Sitting,
  students: readonly number[],
): ReturnType<typeof spanOf> {
  const percent = students.reduce((most, student) => Math.max(most, data.students[student].extraTimePercent ?? 0), 0);
  return spanOf(data.periods, { ...sitting, to: sitting.from + withExtraTime(sitting.to - sitting.from, percent) });
}

function placeOf(data: IndexedDataset, name: string | null, seat: number | null): Sitter['before'] {
  const room = name === null ? undefined : data.roomIndex.get(name);
  return room === undefined || (seat ?? 0) > data.rooms[room].seats ? undefined : { room, seat };
}

function sitterOf(data: IndexedDataset, sitting: Sitting, student: number, before: Sitter['before']): Sitter {
  const own = student === SPARE ? sitting : sittingOf(sitting.exam, sitting.period, data.students[student]);
  const { end } = spanOf(data.periods, own);
  return { student, end, separate: needsSeparateRoom(data, student), before, room: NOWHERE, seat: 0 };
}

function partyOf(data: IndexedDataset, sitting: Sitting, sitters: Sitter[], rest: Partial<Party>): Party {
  const { first, end } = spanOf(data.periods, sitting);
  const last = sitters.reduce((latest, sitter) => Math.max(latest, sitter.end), end);
  return {
    sitting,
    first,
    end: last,
    sitters,
    special: false,
    needs: noNeeds(),
    booked: [],
    rooms: new Set(),
    ...rest,
  };
}

function bookedRooms(data: IndexedDataset, booking: Booking): Party['booked'] {
  const booked: Party['booked'] = [];
  for (const [room, entries] of Map.groupBy(booking.rooms ?? [], (entry) => data.roomIndex.get(entry.room))) {
    const seats = entries.reduce((sum, entry) => sum + (entry.seats ?? NaN), 0);
    if (room !== undefined) booked.push({ room, seats: Number.isNaN(seats) ? undefined : seats });
  }
  return booked.sort((a, b) => a.room - b.room);
}

export function examParty(
  data: IndexedDataset,
  sitting: Sitting,
  given: { booking: Booking; students: number[]; needs: Needs; previous: Placement | undefined },
): Party {
  const { exam } = sitting;
  const { booking, students, needs, previous } = given;
  const places = new Map<string, Sitter['before']>();
  const sparePlaces: Sitter['before'][] = [];
  for (const { room, seats } of previous?.period === booking.period ? previous.rooms : []) {
    for (const { seat, student } of seats) {
      if (student === null) sparePlaces.push(placeOf(data, room, seat));
      else places.set(student, placeOf(data, room, seat));
    }
  }
  const sitters = inIdOrder(data, students).map((student) =>
    sitterOf(data, sitting, student, places.get(data.students[student].id)),
  );
  for (let spare = 0; spare < exam.seats - exam.students.length; spare++) {
    sitters.push(sitterOf(data, sitting, SPARE, sparePlaces[spare]));
  }
  return partyOf(data, sitting, sitters, { needs, booked: bookedRooms(data, booking) });
}

export function specialParty(
  data: IndexedDataset,
  sitting: Sitting & { student: number },
  special: SpecialSitting,
): Party {
  const before = placeOf(data, special.room, special.seat) ?? placeOf(data, special.room, null);
  return partyOf(data, sitting, [sitterOf(data, sitting, sitting.student, before)], { special: true });
}

/** Sitters of one kind who still need a room, grouped by when they leave, the latest first. */
export type Queue = Sitter[][];

export function queueOf(sitters: readonly Sitter[], separate: boolean = false): Queue {
  const waiting = sitters.filter((sitter) => sitter.room === NOWHERE && sitter.separate === separate);
  return [...Map.groupBy(waiting, (sitter) => sitter.end).values()].sort((a, b) => b[0].end - a[0].end);
}

export function sizeOf(queue: Queue): number {
  return queue.reduce((sum, group) => sum + group.length, 0);
}
