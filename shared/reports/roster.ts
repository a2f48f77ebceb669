import type { Period } from '../model/calendar';
import { timeOf } from '../model/clock';
import type { Student } from '../model/dataset';
import { type Exam, minutesFor, type IndexedDataset } from '../model/indexed-dataset';
import type { Placement, RoomUse, SpecialSitting, Timetable } from '../model/timetable';
import { placementsByExam } from '../rules/schedule';

/** Something that happens in a period. The period is null while its exam is unplaced. */
export interface Timed {
  exam: Exam;
  period: Period | null;
  minutes: number | null;
}

/** When and where an exam is. */
export interface Listing extends Timed {
  rooms: RoomUse[];
  pinned: boolean;
}

/** When and where one student sits one exam. Its minutes include their extra time. */
export interface Attendance extends Timed {
  student: Student;
  /** The code, title and department that this student knows the exam by. */
  code: string;
  title: string;
  department: string;
  room: string | null;
  seat: number | null;
  special: SpecialSitting | null;
}

/** A timetable worked out into the rows that documents are made of. */
export interface Roster {
  /** By time and then by code, the unplaced last. */
  listings: Listing[];
  attendancesOf(exam: Exam): Attendance[];
  /** In the order of `listings`. */
  attendances(): Attendance[];
}

export const { compare: compareCodes } = new Intl.Collator('en', { numeric: true });

export function compareTimes(a: Pick<Timed, 'period'>, b: Pick<Timed, 'period'>): number {
  return (a.period?.from ?? Number.MAX_SAFE_INTEGER) - (b.period?.from ?? Number.MAX_SAFE_INTEGER);
}

export function endOf({ period, minutes }: Pick<Timed, 'period' | 'minutes'>): string | null {
  return period?.date ? timeOf(period.from + (minutes ?? 0)) : null;
}

/** A numbered period has no length of its own to lend to an exam. */
function lengthOf(exam: Exam, period: Period | null, student?: Student): number | null {
  return period && (period.date || exam.minutes) ? minutesFor(exam, period, student) : exam.minutes;
}

function listingOf(exam: Exam, placed?: { period: Period; placement: Placement }): Listing {
  const period = placed?.period ?? null;
  const { rooms = [], pinned = false } = placed?.placement ?? {};
  return { exam, period, minutes: lengthOf(exam, period), rooms, pinned };
}

function attendancesAt(data: IndexedDataset, listing: Listing, specialSittings: SpecialSitting[] = []): Attendance[] {
  const { exam } = listing;
  const seats = new Map<string | null, { room: string; seat: number }>();
  for (const use of listing.rooms)
    for (const { student, seat } of use.seats) seats.set(student, { room: use.room, seat });
  const specials = new Map(
    specialSittings.filter((each) => data.periodIndex.has(each.period)).map((each) => [each.student, each]),
  );
  const attendances = new Map<string, Attendance>();
  const isExtraPaper = exam.code !== exam.courses[0].code;
  for (const course of exam.courses) {
    const { code, title = exam.title, department = exam.department } = isExtraPaper ? exam : course;
    for (const id of course.students) {
      const student = data.students[data.studentIndex.get(id) ?? -1];
      if (!student || attendances.has(id)) continue;
      const special = specials.get(id) ?? null;
      const period = special ? data.periods[data.periodIndex.get(special.period)!] : listing.period;
      const { room = null, seat = null } = special ?? seats.get(id) ?? {};
      const minutes = lengthOf(exam, period, student);
      attendances.set(id, { exam, period, minutes, student, code, title, department, room, seat, special });
    }
  }
  return [...attendances.values()];
}

export function rosterOf(data: IndexedDataset, timetable: Timetable): Roster {
  const placements = placementsByExam(data, timetable.placements);
  const specials = Map.groupBy(timetable.specialSittings, (each) => data.examIndex.get(each.exam));
  const byExam = data.exams.map((exam) => listingOf(exam, placements.get(exam.index)));
  const listings = byExam.toSorted((a, b) => compareTimes(a, b) || compareCodes(a.exam.code, b.exam.code));
  const known: Attendance[][] = [];
  const attendancesOf = ({ index }: Exam): Attendance[] =>
    (known[index] ??= attendancesAt(data, byExam[index], specials.get(index)));
  return { listings, attendancesOf, attendances: () => listings.flatMap(({ exam }) => attendancesOf(exam)) };
}

/** Each student's exams in time order, the students in the order of their ids. */
export function byStudent(attendances: readonly Attendance[]): Attendance[][] {
  const groups = [...Map.groupBy(attendances, (each) => each.student)];
  // Ids of one length need no collator, which is many times slower.
  const isUniform = groups.every(([{ id }]) => id.length === groups[0][0].id.length);
  const compare = isUniform ? (a: string, b: string): number => (a < b ? -1 : 1) : compareCodes;
  return groups.sort((a, b) => compare(a[0].id, b[0].id)).map(([, own]) => own.sort(compareTimes));
}
