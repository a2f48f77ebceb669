// The rows that screens, documents, exports and notices are all made of.

import { cached } from '../model/cached';
import { laterBy, type Period } from '../model/calendar';
import { timeOf } from '../model/clock';
import type { Course, Room, Student } from '../model/dataset';
import { type Exam, type IndexedDataset, paperByPaper, papersOfStudent } from '../model/indexed-dataset';
import { minutesFor, ownPapersOf } from '../model/arrangements';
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
  /** Which of the exam's sittings is theirs, from 0, and of how many. An alternative time is the first of one. */
  turn: number;
  turns: number;
  /** Where the exam is one of several papers in a row: when the first of them starts. */
  sittingStart?: Period | null;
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

/** When a paper starts, for everyone or for a student, if its exam starts in that period. */
function paperStart({ exams }: IndexedDataset, paper: Exam, period: Period | null, student?: Student): Period | null {
  const own = ownPapersOf(exams[paper.index], period, student).find((each) => each.paper === paper);
  return period && laterBy(period, own?.from ?? 0);
}

/** One for each sitting. That of an unplaced exam has no period, and nor has one that the calendar ends before. */
export function listingsOfExam(timetable: ResolvedTimetable, exam: Exam): Listing[] {
  const groups = groupsOf(timetable, exam);
  const turns = timetable.divisions.get(exam)?.sittings.length ?? 1;
  return Array.from({ length: turns }, (_, turn) => {
    const period = paperStart(timetable.data, exam, groups.at(turn)?.period ?? null);
    const rooms = staysOf(timetable.data, groups.at(turn));
    return { exam, period, minutes: lengthOf(exam, period), turn, turns, rooms, pinned: !!groups.at(0)?.pinned };
  });
}

/** Every sitting of every paper, by time and then by code, the unplaced last. */
export const listingsOf = cached((timetable: ResolvedTimetable): Listing[] =>
  paperByPaper(timetable.data.exams)
    .flatMap((exam) => listingsOfExam(timetable, exam))
    .sort((a, b) => compareTimes(a, b) || compareText(a.exam.code, b.exam.code)),
);

/** For each student of a cross-listed exam, the first of its courses that they take. A further paper has one code. */
export function coursesByStudent(exam: Exam): Map<string, Course> {
  const isShared = exam.courses.length > 1 && exam.code === exam.courses[0].code;
  const courses = isShared ? exam.courses.toReversed() : [];
  return new Map(courses.flatMap((course) => course.students.map((id) => [id, course] as const)));
}

/** The exam's code, or those of its several papers that the student sits. */
export function ownCodeOf(exam: Exam, student: Student): string {
  const codes = ownPapersOf(exam, null, student).map(({ paper }) => paper.code);
  return codes.join(' + ') || exam.code;
}

/** In the order of `Exam.students`. Of an exam of several papers they span them all, and each paper has its own too. */
export function attendancesAt(timetable: ResolvedTimetable, exam: Exam): Attendance[] {
  const { data } = timetable;
  const whole = data.exams[exam.index];
  const listings = listingsOfExam(timetable, whole);
  const turnOf = timetable.divisions.get(exam)?.turnOf;
  const seats = new Map<number, { room: Room; seat: number }>();
  for (const { room, seats: taken } of listings.flatMap(({ rooms }) => rooms)) {
    for (const { student, number } of taken) if (student !== SPARE) seats.set(student, { room, seat: number });
  }
  const courses = exam.papers ? undefined : coursesByStudent(exam);
  return exam.students.map((index) => {
    const student = data.students[index];
    const alternative = timetable.alternativesByStudent.get(index)?.get(exam.index) ?? null;
    const shown = exam.papers ? { ...exam, code: ownCodeOf(exam, student) } : exam;
    const { code, title = exam.title, department = exam.department } = courses?.get(student.id) ?? shown;
    const turn = turnOf?.get(index) ?? 0;
    const { period: sittingStart } = alternative ?? listings[turn];
    const period = paperStart(data, exam, sittingStart, student);
    const turns = alternative ? 1 : listings.length;
    const { room = null, seat = null } = alternative ?? seats.get(index) ?? {};
    const minutes = lengthOf(exam, period, student);
    const row = { exam, period, minutes, student, code, title, department, room, seat, alternative, turn, turns };
    return exam === whole ? row : { ...row, sittingStart };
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
  return papersOfStudent(timetable.data, student)
    .map((paper) => attendancesAt(timetable, paper)[paper.students.indexOf(student)])
    .sort(compareTimes);
}

/** Each student's exams in time order, the students in the order of their ids. */
export function byStudent(attendances: readonly Attendance[]): Attendance[][] {
  const groups = Map.groupBy(attendances, (each) => each.student).values();
  return sortedByText(groups, ([{ student }]) => student.id).map((own) => own.sort(compareTimes));
}
