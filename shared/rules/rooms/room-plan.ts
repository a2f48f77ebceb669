import type { Room } from '../../model/dataset';
import { minutesFor, type IndexedDataset } from '../../model/indexed-dataset';
import type { RoomUse, Timetable } from '../../model/timetable';
import { locateSpecial, overlap, placementsByExam, type Sitting } from '../schedule';

export const SPARE = -1;

export interface Seat {
  number: number;
  /** An index into `IndexedDataset.students`, or `SPARE`. */
  student: number;
  to: number;
}

/** One exam's seats in one room, until the last student leaves. */
export interface Stay extends Sitting {
  room: Room;
  seats: Seat[];
  /** Whether room rules and penalties apply: not to a special sitting, nor to a separate room. */
  ordinary: boolean;
}

/** Who is where in a timetable, or in any of its days. */
export interface RoomPlan {
  data: IndexedDataset;
  /** Each exam's sitting and each special sitting, with the students due at it and the spare seats it needs. */
  sittings: (Sitting & { students: number[]; spare: number; stays: Stay[] })[];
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

/** A room that the dataset has lost seats nobody, and the seat of a student who is no longer due is spare. */
function staysOf(
  data: IndexedDataset,
  sitting: Sitting,
  students: number[],
  uses: RoomUse[],
  special: boolean,
): Stay[] {
  const { exam, period, from } = sitting;
  const due = new Map(students.map((student) => [data.students[student].id, student]));
  return [...Map.groupBy(uses, (use) => data.roomIndex.get(use.room))].flatMap(([room, own]) => {
    if (room === undefined) return [];
    const seats = own
      .flatMap((use) => use.seats)
      .map(({ seat, student: id }): Seat => {
        const student = (id === null ? undefined : due.get(id)) ?? SPARE;
        const minutes = minutesFor(exam, period, student === SPARE ? undefined : data.students[student]);
        return { number: seat, student, to: from + minutes };
      });
    const to = seats.reduce((last, seat) => Math.max(last, seat.to), sitting.to);
    const separate = seats.length > 0 && seats.every((seat) => needsSeparateRoom(data, seat.student));
    return { exam, period, from, to, room: data.rooms[room], seats, ordinary: !special && !separate };
  });
}

export function roomPlanOf(data: IndexedDataset, timetable: Timetable): RoomPlan {
  const sittings: RoomPlan['sittings'] = [];
  if (data.rooms.length === 0) return { data, sittings, stays: [], rooms: new Map() };

  const elsewhere = new Map<number, Set<number>>();
  for (const special of timetable.specialSittings) {
    const sitting = locateSpecial(data, special);
    if (!sitting) continue;
    const { student, room, seat } = special;
    const uses = room === null || seat === null ? [] : [{ room, seats: [{ seat, student }] }];
    const students = [sitting.student];
    sittings.push({ ...sitting, students, spare: 0, stays: staysOf(data, sitting, students, uses, true) });
    elsewhere.set(sitting.exam.index, (elsewhere.get(sitting.exam.index) ?? new Set<number>()).add(sitting.student));
  }
  for (const { placement, ...sitting } of placementsByExam(data, timetable.placements).values()) {
    const { exam } = sitting;
    const away = elsewhere.get(exam.index);
    const students = away ? exam.students.filter((student) => !away.has(student)) : exam.students;
    const stays = staysOf(data, sitting, students, placement.rooms, false);
    sittings.push({ ...sitting, students, spare: exam.seats - exam.students.length, stays });
  }
  const stays = sittings.flatMap((sitting) => sitting.stays).sort((a, b) => a.from - b.from);
  return { data, sittings, stays, rooms: Map.groupBy(stays, (stay) => stay.room) };
}

/** The stays that are in a stay's room at some time during it, itself included. */
export function companyOf(plan: RoomPlan, stay: Stay): Stay[] {
  return (plan.rooms.get(stay.room) ?? []).filter((other) => overlap(other, stay));
}
