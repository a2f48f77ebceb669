// The duties that a timetable needs, and who has each. A stored duty counts only while there is a need for it.

import { arrangementsOf, needsHelper } from '../model/arrangements';
import { cached } from '../model/cached';
import { type Period, startingAt } from '../model/calendar';
import { type Interval, minutesOf } from '../model/clock';
import type { Room, Student } from '../model/dataset';
import type { Exam, IndexedDataset } from '../model/indexed-dataset';
import { invigilationOf, invigilatorsFor, type Staff } from '../model/staff';
import { sum } from '../model/sum';
import type { DutyRole, StoredDuty } from '../model/timetable';
import { periodWithId, type ResolvedTimetable, resolveTimetable } from './resolve';
import { type Sitting, sittingOf } from './schedule';
import { type RoomPlan, roomPlanOf, roomSittingsOf, seatCount, studentsIn } from './stays';
import { wholeSittingOf } from './surroundings';

/** Work for one person. It lasts until the last student concerned has left. */
export interface Duty extends Interval {
  period: Period;
  /** Null for a reserve, and where the dataset has no rooms. */
  room: Room | null;
  role: DutyRole;
  /** Whom a helper reads or writes for. */
  student: Student | null;
  exams: Exam[];
  /** Null while it is unfilled. */
  staff: Staff | null;
  /** Making the rota again leaves it with them. */
  pinned: boolean;
}

/** Those who start together in one room, or anywhere if there are no rooms. */
interface Supervised {
  room: Room | null;
  sittings: (Sitting & { students: number[] })[];
  seats: number;
}

function supervisedIn(plan: RoomPlan): Supervised[] {
  const { data, groups } = plan;
  const all =
    data.rooms.length > 0
      ? roomSittingsOf(plan).map((stays) => ({
          room: stays[0].room,
          sittings: stays.map((stay) => ({ ...stay, students: studentsIn(stay.seats) })),
          seats: seatCount(stays),
        }))
      : Array.from(
          Map.groupBy(
            groups.filter(({ exam }) => exam.mode === 'room'),
            ({ from }) => from,
          ).values(),
          (own) => ({
            room: null,
            sittings: own.map((group) => ({ ...wholeSittingOf(data)(group), students: group.students })),
            seats: sum(own.map(({ students, spare }) => students.length + spare)),
          }),
        );
  return all.filter(({ seats }) => seats > 0);
}

function dutyOver(
  sittings: readonly Sitting[],
  room: Room | null,
  role: DutyRole,
  student: Student | null = null,
): Duty {
  const [{ period, from }] = sittings;
  const to = Math.max(...sittings.map((each) => each.to));
  const exams = role === 'reserve' ? [] : [...new Set(sittings.map(({ exam }) => exam))];
  return { period, from, to, room, role, student, exams, staff: null, pinned: false };
}

/** Unfilled, in time order. */
function dutiesFor(data: IndexedDataset, supervised: readonly Supervised[]): Duty[] {
  const invigilation = invigilationOf(data.dataset);
  const hasChiefs = data.dataset.staff?.some(({ chief }) => chief);
  const rankOf = ({ room }: Supervised): number => (room ? (data.roomIndex.get(room.id) as number) : 0);
  const byStart = [...Map.groupBy(supervised, ({ sittings }) => sittings[0].from)].sort(([a], [b]) => a - b);
  return byStart.flatMap(([, together]) => {
    const inRooms = together
      .sort((a, b) => rankOf(a) - rankOf(b))
      .flatMap(({ room, sittings, seats }) => [
        ...Array.from({ length: invigilatorsFor(room, seats, invigilation) }, (_, place) =>
          dutyOver(sittings, room, hasChiefs && place === 0 ? 'chief' : 'invigilator'),
        ),
        ...sittings.flatMap(({ exam, period, students }) =>
          students
            .map((index) => data.students[index])
            .filter((student) => needsHelper(arrangementsOf(student, exam)))
            .map((student) => dutyOver([sittingOf(exam, period, student)], room, 'helper', student)),
        ),
      ]);
    // A conflict sitting that starts late is part of a period that has its reserves.
    const all = together.flatMap(({ sittings }) => sittings).filter(({ period }) => !period.within);
    const reserves = all.length > 0 ? invigilation.reserves : 0;
    return [...inRooms, ...Array.from({ length: reserves }, () => dutyOver(all, null, 'reserve'))];
  });
}

/** The same for duties that nothing tells apart. */
export function dutyKey({
  from,
  room,
  role,
  student,
}: Pick<Duty, 'role' | 'from'> & Record<'room' | 'student', { id: string } | null>): string {
  return JSON.stringify([from, room?.id, role, student?.id]);
}

export function storedKey(data: IndexedDataset, { period: id, start, room, role, student }: StoredDuty): string | null {
  const period = periodWithId(data, id);
  if (!period) return null;
  const { from } = start ? startingAt(period, minutesOf(start)) : period;
  return dutyKey({
    from,
    role,
    room: room === null ? null : { id: room },
    student: student === undefined ? null : { id: student },
  });
}

export interface Rota {
  /** Every duty that the timetable needs, filled or not, in time order. */
  duties: Duty[];
  /** Stored duties that it no longer needs, or whose person has left the staff. */
  ended: StoredDuty[];
}

export const rotaOf = cached((timetable: ResolvedTimetable): Rota => {
  const { data, stored } = timetable;
  const staff = new Map(data.dataset.staff?.map((person) => [person.id, person]));
  const records = (stored.duties ?? []).toSorted((a, b) => Number(!!b.pinned) - Number(!!a.pinned));
  const waiting = Map.groupBy(records, (record) => (staff.has(record.staff) ? storedKey(data, record) : null));
  const duties = dutiesFor(data, supervisedIn(roomPlanOf(timetable))).map((duty) => {
    const record = waiting.get(dutyKey(duty))?.shift();
    return record ? { ...duty, staff: staff.get(record.staff) as Staff, pinned: !!record.pinned } : duty;
  });
  return { duties, ended: [...waiting.values()].flat() };
});

export function hasRota({ stored }: ResolvedTimetable): boolean {
  return !!stored.duties?.length;
}

/** Stores those of the duties that are filled, in place of all that it had. */
export function withDuties({ data, stored }: ResolvedTimetable, all: readonly Duty[]): ResolvedTimetable {
  const duties = all.flatMap(({ staff, period, room, role, student, pinned }): StoredDuty | [] => {
    if (!staff) return [];
    const start = period.within && period.start && { start: period.start };
    return {
      staff: staff.id,
      period: period.id,
      ...start,
      room: room?.id ?? null,
      role,
      ...(student && { student: student.id }),
      ...(pinned && { pinned }),
    };
  });
  return resolveTimetable(data, { ...stored, duties });
}
