// The rows that screens, documents, exports and notices are all made of.

import { cached } from '../model/cached';
import type { Period } from '../model/calendar';
import { timeOf } from '../model/clock';
import type { Course, Room, Student } from '../model/dataset';
import { type Exam } from '../model/indexed-dataset';
import { minutesFor } from '../model/arrangements';
import { compareText, sortedByText } from '../model/order';
import { groupsOf, type ResolvedTimetable, type AlternativeTime } from './resolve';
import { SPARE } from '../model/room-needs';
import { type Stay, staysOf } from './stays';

/** Something that happens in a period. The period is null while it has none. */
export interface Timed {
  exam: Exam;
  period: Period | null;
  minutes: number | null;
}

/** When and where an exam is, or one of its sittings. */
export interface Listing extends Timed {
  /** Which sitting it is, from 0, and of how many. */
  turn: number;
  turns: number;
  rooms: Stay[];
  pinned: boolean;
}

/** When and where one student sits one exam. Its minutes include their extra time. */
export interface Attendance extends Timed {
  student: Student;
  /** The code, title and department that this student knows the exam by. */
  code: string;
  title: string;
  department: string;
  room: Room | null;
  seat: number | null;
  alternative: AlternativeTime | null;
  /** Which of the exam's sittings is theirs, from 0, and of how many. A special sitting is the first of one. */
  turn: number;
  turns: number;
}

type Start = Pick<Period, 'date' | 'from'>;

export function compareTimes(a: { period: Start | null }, b: { period: Start | null }): number {
  return (a.period?.from ?? Number.MAX_SAFE_INTEGER) - (b.period?.from ?? Number.MAX_SAFE_INTEGER);
}

export function endOf({ period, minutes }: { period: Start | null; minutes: number | null }): string | null {
  return period?.date && minutes !== null ? timeOf(period.from + minutes) : null;
}

/** A numbered period has no length of its own to lend to an exam. */
export function lengthOf(exam: Exam, period: Period | null, student?: Student): number | null {
  return period && (period.date || exam.minutes) ? minutesFor(exam, period, student) : exam.minutes;
}

/** One for each sitting. That of an unplaced exam has no period, and nor has one that the calendar ends before. */
export function listingsOfExam(timetable: ResolvedTimetable, exam: Exam): Listing[] {
  const groups = groupsOf(timetable, exam);
  const turns = timetable.divisions.get(exam)?.sittings.length ?? 1;
  return Array.from({ length: turns }, (_, turn) => {
    const period = groups.at(turn)?.period ?? null;
    const rooms = staysOf(timetable.data, groups.at(turn));
    return { exam, period, minutes: lengthOf(exam, period), turn, turns, rooms, pinned: !!groups.at(0)?.pinned };
  });
}

/** Every sitting of every exam, by time and then by code, the unplaced last. */
export const listingsOf = cached((timetable: ResolvedTimetable): Listing[] =>
  timetable.data.exams
    .flatMap((exam) => listingsOfExam(timetable, exam))
    .sort((a, b) => compareTimes(a, b) || compareText(a.exam.code, b.exam.code)),
);

/** For each student of a cross-listed exam, the first of its courses that they take. A further paper has one code. */
export function coursesByStudent(exam: Exam): Map<string, Course> {
  const isShared = exam.courses.length > 1 && exam.code === exam.courses[0].code;
  const courses = isShared ? exam.courses.toReversed() : [];
  return new Map(courses.flatMap((course) => course.students.map((id) => [id, course] as const)));
}

/** In the order of `Exam.students`. */
export function attendancesAt(timetable: ResolvedTimetable, exam: Exam): Attendance[] {
  const listings = listingsOfExam(timetable, exam);
  const turnOf = timetable.divisions.get(exam)?.turnOf;
  const seats = new Map<number, { room: Room; seat: number }>();
  for (const { room, seats: taken } of listings.flatMap(({ rooms }) => rooms)) {
    for (const { student, number } of taken) if (student !== SPARE) seats.set(student, { room, seat: number });
  }
  const courses = coursesByStudent(exam);
  return exam.students.map((index) => {
    const student = timetable.data.students[index];
    const alternative = timetable.alternativesByStudent.get(index)?.get(exam.index) ?? null;
    const { code, title = exam.title, department = exam.department } = courses.get(student.id) ?? exam;
    const turn = turnOf?.get(index) ?? 0;
    const { period } = alternative ?? listings[turn];
    const turns = alternative ? 1 : listings.length;
    const { room = null, seat = null } = alternative ?? seats.get(index) ?? {};
    const minutes = lengthOf(exam, period, student);
    return { exam, period, minutes, student, code, title, department, room, seat, alternative, turn, turns };
  });
}

/** Every enrolment, in the order of `listingsOf`. */
export const allAttendances = cached((timetable: ResolvedTimetable): Attendance[] =>
  listingsOf(timetable).flatMap(({ exam, turn, turns }) => {
    const all = attendancesAt(timetable, exam);
    return turns === 1 ? all : all.filter((each) => each.turn === turn);
  }),
);

/** One student's exams in time order, those without a time last. */
export function attendancesOfStudent(timetable: ResolvedTimetable, student: number): Attendance[] {
  const { exams, examsOfStudent } = timetable.data;
  return examsOfStudent[student]
    .map((index) => attendancesAt(timetable, exams[index])[exams[index].students.indexOf(student)])
    .sort(compareTimes);
}

/** Each student's exams in time order, the students in the order of their ids. */
export function byStudent(attendances: readonly Attendance[]): Attendance[][] {
  const groups = Map.groupBy(attendances, (each) => each.student).values();
  return sortedByText(groups, ([{ student }]) => student.id).map((own) => own.sort(compareTimes));
}
