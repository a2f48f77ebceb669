// What differs between two timetables. Each side is read against its own data, and nothing is worked out again.

import type { Period } from '../model/calendar';
import type { Room, Student } from '../model/dataset';
import { codesOf, type Exam } from '../model/indexed-dataset';
import { type SeatLabel, seatLabel } from '../model/layout';
import { sortedByText } from '../model/order';
import { sum } from '../model/sum';
import { allAttendances, listingsOfExam } from './attendances';
import { paperWithCode, type ResolvedTimetable } from './resolve';

/** When something starts. The calendar need no longer have that period. */
export type StartTime = Pick<Period, 'date' | 'start' | 'index' | 'day' | 'from'>;

/** One row of a seat list: what a student was told about one exam. An `Attendance` is one. */
export interface SeatRow {
  student: Student;
  code: string;
  title: string;
  period: StartTime | null;
  minutes: number | null;
  /** A row of a file has no layout, and its seat as it is written. */
  room: Pick<Room, 'id' | 'name' | 'layout'> | null;
  seat: SeatLabel | null;
}

export interface StudentPlace {
  period: StartTime;
  minutes: number | null;
  room: string | null;
  seat: SeatLabel | null;
}

/** One thing that a student must be told. */
export interface Notice extends Pick<SeatRow, 'student' | 'code' | 'title'> {
  kind: 'added' | 'dropped' | 'unplaced' | 'time' | 'length' | 'room' | 'room-name' | 'seat';
  before: StudentPlace | null;
  after: StudentPlace | null;
}

/** The period and length are those of its first sitting. */
export interface ExamPlace extends Pick<StudentPlace, 'period' | 'minutes'> {
  /** Each has no period if the calendar ends before it. */
  sittings: { period: StartTime | null; rooms: string[] }[];
}

export interface ExamChange {
  code: string;
  title: string;
  students: number;
  kind: 'added' | 'removed' | 'unplaced' | 'moved' | 'length' | 'sittings' | 'rooms';
  before: ExamPlace | null;
  after: ExamPlace | null;
}

export interface Changes {
  /** In the order of their codes. */
  exams: ExamChange[];
  /** In the order of the students' ids. */
  notices: Notice[];
}

/** Times are compared by the clock, since a period keeps its id when its start is edited. */
function noticeKind(before: SeatRow | undefined, after: SeatRow | undefined): Notice['kind'] | null {
  if (!after) return 'dropped';
  if (!after.period) return before && !before.period ? null : 'unplaced';
  if (!before?.period) return 'added';
  if (before.period.from !== after.period.from) return 'time';
  if (before.minutes !== null && before.minutes !== after.minutes) return 'length';
  const isSameSeat = seatLabel(before) === seatLabel(after);
  if (before.room?.name === after.room?.name) {
    if (!isSameSeat) return 'seat';
    return before.room?.id === after.room?.id ? null : 'room';
  }
  return before.room?.id === after.room?.id && isSameSeat ? 'room-name' : 'room';
}

function studentPlace(row: SeatRow | undefined): StudentPlace | null {
  return row?.period
    ? { period: row.period, minutes: row.minutes, room: row.room?.name ?? null, seat: seatLabel(row) }
    : null;
}

/** A notice for each row that differs between two seat lists, and for no other. */
export function noticesBetween(before: readonly SeatRow[], after: readonly SeatRow[]): Notice[] {
  const unmatched = new Map<string, Map<string, SeatRow>>();
  for (const row of before) unmatched.set(row.code, (unmatched.get(row.code) ?? new Map()).set(row.student.id, row));
  const notices: Notice[] = [];
  function compare({ student, code, title }: SeatRow, was: SeatRow | undefined, now?: SeatRow): void {
    const kind = noticeKind(was, now);
    if (kind) notices.push({ student, code, title, kind, before: studentPlace(was), after: studentPlace(now) });
  }
  for (const row of after) {
    compare(row, unmatched.get(row.code)?.get(row.student.id), row);
    unmatched.get(row.code)?.delete(row.student.id);
  }
  for (const rows of unmatched.values()) for (const row of rows.values()) compare(row, row);
  const byStudent = Map.groupBy(notices, ({ student }) => student.id);
  return sortedByText(byStudent, ([id]) => id).flatMap(([, own]) => own);
}

export function studentsToTell(notices: readonly Notice[]): number {
  return new Set(notices.map(({ student }) => student.id)).size;
}

function examPlace(timetable: ResolvedTimetable, exam: Exam | undefined): ExamPlace | null {
  const listings = exam ? listingsOfExam(timetable, exam) : [];
  const { period = null, minutes = null } = listings.at(0) ?? {};
  const sittings = listings.map((each) => ({
    period: each.period,
    rooms: each.rooms.map(({ room }) => room.name),
  }));
  return period && { period, minutes, sittings };
}

function examChangeKind(before: ExamPlace | null, after: ExamPlace | null, isExam: boolean): ExamChange['kind'] | null {
  if (!before) return after && 'added';
  if (!after) return isExam ? 'unplaced' : 'removed';
  if (before.period.from !== after.period.from) return 'moved';
  if (before.minutes !== after.minutes) return 'length';
  const differ = (of: (sitting: ExamPlace['sittings'][number]) => unknown): boolean =>
    JSON.stringify(before.sittings.map(of)) !== JSON.stringify(after.sittings.map(of));
  if (differ(({ period }) => period?.from)) return 'sittings';
  return differ(({ rooms }) => rooms.toSorted()) ? 'rooms' : null;
}

/** Codes are followed one by one, since merging or separating them moves only some of an exam's students. */
export function examChangesBetween(earlier: ResolvedTimetable, later: ResolvedTimetable): ExamChange[] {
  const codes = new Set([later, earlier].flatMap(({ data }) => data.exams.flatMap(codesOf)));
  const examsOf = (code: string): (Exam | undefined)[] => [earlier, later].map(({ data }) => paperWithCode(data, code));
  const alike = Map.groupBy(codes, (code) => JSON.stringify(examsOf(code).map((exam) => exam?.code)));
  return sortedByText(alike.values(), ([code]) => code).flatMap((together) => {
    const [code] = together;
    const [was, now] = examsOf(code);
    const [before, after] = [examPlace(earlier, was), examPlace(later, now)];
    const kind = examChangeKind(before, after, now !== undefined);
    const exam = (now ?? was) as Exam;
    const part = together.length < codesOf(exam).length && exam.courses.filter((each) => together.includes(each.code));
    const students = part ? sum(part.map((course) => course.students.length)) : exam.students.length;
    return kind ? [{ code, title: (part && part[0].title) || exam.title, students, kind, before, after }] : [];
  });
}

/** Whether an exam that has a time on both sides is longer or shorter than it was. */
export function changesLength({ before, after }: ExamChange): boolean {
  return !!before && !!after && before.minutes !== after.minutes;
}

/** The exams that differ between two timetables, and what each student must be told. */
export function changesBetween(before: ResolvedTimetable, after: ResolvedTimetable): Changes {
  return {
    exams: examChangesBetween(before, after),
    notices: noticesBetween(allAttendances(before), allAttendances(after)),
  };
}
