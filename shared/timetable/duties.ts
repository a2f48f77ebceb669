// Who has each duty that a timetable needs. A stored duty counts only while there is a need for it.

import { cached } from '../model/cached';
import { type Period, startingAt } from '../model/calendar';
import { minutesOf, overlap } from '../model/clock';
import type { IndexedDataset } from '../model/indexed-dataset';
import type { KeptDuty, StoredDuty } from '../model/timetable';
import { type Duty, neededDuties, startOf } from './needed-duties';
import { periodWithId, type ResolvedTimetable, resolveTimetable, roomWithId } from './resolve';
import { asOneDuty, partsOf, withStayingOn } from './staying-on';

export type { Duty };

/** The same for duties that begin alike. */
export function dutyKey({ period, room, role, students }: Duty): string {
  return JSON.stringify([period.from, room?.id, role, students.at(0)?.id]);
}

function periodOf(data: IndexedDataset, { period: id, start }: StoredDuty): Period | undefined {
  const period = periodWithId(data, id);
  return period && start ? startingAt(period, minutesOf(start)) : period;
}

export function storedKey(data: IndexedDataset, duty: StoredDuty): string | null {
  const period = periodOf(data, duty);
  return period ? JSON.stringify([period.from, duty.room, duty.role, duty.student]) : null;
}

/** What is stored of a duty: each sitting that it is for, or each student whom it supervises. */
function storedParts(duty: Duty): Duty[] {
  return duty.gaps?.map(({ period, student }) => ({ ...duty, period, students: [student] })) ?? partsOf(duty);
}

/** Someone who is not on the staff, and supervises a student overnight. */
export function outsider(name: string): NonNullable<Duty['staff']> {
  return { id: name, name, outside: true };
}

/** A kept duty takes the place of whatever is still needed of it. */
function withKept(data: IndexedDataset, duties: Duty[], kept: KeptDuty): Duty[] {
  const { role, hours, withStudents, overnight } = kept;
  const [period, room] = [periodOf(data, kept), roomWithId(data, kept.room) ?? null];
  const staff = kept.outside ? outsider(kept.staff) : data.dataset.staff?.find(({ id }) => id === kept.staff);
  if (!period || !staff) return duties;
  const needed = duties.filter(
    (duty) =>
      duty.staff?.id === staff.id &&
      duty.role === role &&
      duty.room === room &&
      withStudents.from <= duty.withStudents.from &&
      duty.withStudents.to <= withStudents.to,
  );
  const bare = { period, room, role, staff, overnight, campuses: null, students: [], exams: [], pinned: false };
  const whole = { ...(needed.length > 0 ? needed.reduce(asOneDuty) : bare), ...hours, withStudents };
  return [...duties.filter((duty) => !needed.includes(duty)), whole].sort((a, b) => startOf(a) - startOf(b));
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
  const waiting = Map.groupBy(records, (record) =>
    record.outside || staff.has(record.staff) ? storedKey(data, record) : null,
  );
  const stayingOn = new Set<Duty>();
  const parts = neededDuties(timetable).map((duty) => {
    const record = storedParts(duty)
      .map((part) => waiting.get(dutyKey(part))?.shift())
      .find(Boolean);
    if (!record) return duty;
    const person = record.outside ? outsider(record.staff) : staff.get(record.staff)!;
    const filled = { ...duty, staff: person, pinned: !!record.pinned };
    if (record.staysOn) stayingOn.add(filled);
    return filled;
  });
  // Those who are named come first, since only so many of a room's duties can be joined.
  const named = withStayingOn(
    data,
    parts,
    (earlier, later) =>
      !!later.staff && earlier.staff === later.staff && (stayingOn.has(later) || overlap(earlier, later)),
  );
  const needed = withStayingOn(data, named, (earlier, later) => !earlier.staff && !later.staff);
  const duties = (data.dataset.keptDuties ?? []).reduce((all, kept) => withKept(data, all, kept), needed);
  return { duties, ended: [...waiting.values()].flat() };
});

export function hasRota({ stored }: ResolvedTimetable): boolean {
  return !!stored.duties?.length;
}

function recordsOf(duty: Duty): StoredDuty[] {
  const { staff, pinned } = duty;
  if (!staff) return [];
  return storedParts(duty).map(({ period, room, role, students: [student] }, place) => ({
    staff: staff.id,
    period: period.id,
    ...(period.within && period.start && { start: period.start }),
    room: room?.id ?? null,
    role,
    ...(student && { student: student.id }),
    ...(place > 0 && duty.parts && { staysOn: true }),
    ...(staff.outside && { outside: true }),
    ...(pinned && { pinned }),
  }));
}

/** Stores those of the duties that are filled, in place of all that it had. */
export function withDuties({ data, stored }: ResolvedTimetable, all: readonly Duty[]): ResolvedTimetable {
  return resolveTimetable(data, { ...stored, duties: all.flatMap(recordsOf) });
}
