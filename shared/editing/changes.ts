import type { Period } from '../model/calendar';
import { timeOf } from '../model/clock';
import type { Student } from '../model/dataset';
import { type Exam, minutesFor, type IndexedDataset } from '../model/indexed-dataset';
import type { Placement, SpecialSitting, Timetable } from '../model/timetable';
import { placementsByExam } from '../rules/schedule';

/** A timetable with the data that it is read against. */
export interface Version {
  data: IndexedDataset;
  timetable: Timetable;
}

interface Time {
  period: Period;
  /** The time of day at which it ends; null in a numbered calendar. */
  end: string | null;
}

export interface ExamPlace extends Time {
  rooms: string[];
}

export interface ExamChange {
  code: string;
  title: string;
  students: number;
  kind: 'added' | 'removed' | 'moved' | 'rooms';
  before: ExamPlace | null;
  after: ExamPlace | null;
}

export interface StudentPlace extends Time {
  room: string | null;
  seat: number | null;
}

/** One thing that a student must be told. */
export interface Notice {
  /** The code that this student knows the exam by. */
  code: string;
  title: string;
  kind: 'added' | 'dropped' | 'unplaced' | 'time' | 'room' | 'seat';
  before: StudentPlace | null;
  after: StudentPlace | null;
}

export interface StudentChange {
  student: Student;
  notices: Notice[];
}

export interface Changes {
  exams: ExamChange[];
  students: StudentChange[];
}

/** One exam of one version. */
interface Entry {
  data: IndexedDataset;
  exam: Exam;
  placement?: Placement;
  specials: SpecialSitting[];
}

function entriesOf({ data, timetable }: Version): Entry[] {
  const placements = placementsByExam(data, timetable.placements);
  const specials = Map.groupBy(timetable.specialSittings, (each) => data.examIndex.get(each.exam));
  return data.exams.map((exam) => ({
    data,
    exam,
    placement: placements.get(exam.index)?.placement,
    specials: specials.get(exam.index) ?? [],
  }));
}

function timeIn({ data, exam }: Entry, periodId: string | undefined, student?: Student): Time | null {
  const period = data.periods[data.periodIndex.get(periodId ?? '') ?? -1];
  return period ? { period, end: period.date && timeOf(period.from + minutesFor(exam, period, student)) } : null;
}

/** By the clock, since a period keeps its id when its start is edited. */
function sameTime(a: Time, b: Time): boolean {
  return a.period.from === b.period.from && a.end === b.end;
}

function examPlace(entry: Entry | undefined): ExamPlace | null {
  const time = entry && timeIn(entry, entry.placement?.period);
  return time ? { ...time, rooms: entry.placement?.rooms.map((use) => use.room) ?? [] } : null;
}

function examChangeKind(before: ExamPlace | null, after: ExamPlace | null): ExamChange['kind'] | null {
  if (!before) return after && 'added';
  if (!after) return 'removed';
  if (!sameTime(before, after)) return 'moved';
  const same = before.rooms.length === after.rooms.length && before.rooms.every((room) => after.rooms.includes(room));
  return same ? null : 'rooms';
}

interface Attendance {
  student: Student;
  title: string;
  place: StudentPlace | null;
}

/** Where each student sits each exam: by the code that they know it by, then by their id. */
function* attendances(entry: Entry): Generator<[string, Map<string, Attendance>]> {
  const { data, exam, placement } = entry;
  const seats = new Map<string | null, { room: string | null; seat: number | null; period?: string }>();
  for (const { room, seats: taken } of placement?.rooms ?? []) {
    for (const { student, seat } of taken) seats.set(student, { room, seat });
  }
  for (const special of entry.specials) if (data.periodIndex.has(special.period)) seats.set(special.student, special);
  const isExtraPaper = exam.code !== exam.courses[0].code;
  const seen = new Set<string>();
  for (const course of exam.courses) {
    const title = isExtraPaper ? exam.title : (course.title ?? exam.title);
    const byStudent = new Map<string, Attendance>();
    for (const id of course.students) {
      const student = data.students[data.studentIndex.get(id) ?? -1];
      if (!student || seen.has(id)) continue;
      seen.add(id);
      const { room = null, seat = null, period = placement?.period } = seats.get(id) ?? {};
      const time = timeIn(entry, period, student);
      byStudent.set(id, { student, title, place: time && { ...time, room, seat } });
    }
    yield [isExtraPaper ? exam.code : course.code, byStudent];
  }
}

function attendanceByCode(entries: Entry[]): Map<string, Map<string, Attendance>> {
  const byCode = new Map<string, Map<string, Attendance>>();
  for (const entry of entries) {
    for (const [code, students] of attendances(entry)) {
      const known = byCode.get(code);
      byCode.set(code, known ? new Map([...known, ...students]) : students);
    }
  }
  return byCode;
}

function noticeKind(before: StudentPlace | null, after: Attendance | undefined): Notice['kind'] | null {
  if (!before) return after?.place ? 'added' : null;
  if (!after) return 'dropped';
  if (!after.place) return 'unplaced';
  if (!sameTime(before, after.place)) return 'time';
  if (before.room !== after.place.room) return 'room';
  return before.seat === after.place.seat ? null : 'seat';
}

function studentChanges(earlier: Entry[], later: Entry[]): StudentChange[] {
  const [before, after] = [attendanceByCode(earlier), attendanceByCode(later)];
  const changes = new Map<string, StudentChange>();
  function tell(code: string, { student, title }: Attendance): void {
    const was = before.get(code)?.get(student.id)?.place ?? null;
    const now = after.get(code)?.get(student.id);
    const kind = noticeKind(was, now);
    if (!kind) return;
    const change = changes.get(student.id) ?? { student, notices: [] };
    change.notices.push({ code, title, kind, before: was, after: now?.place ?? null });
    changes.set(student.id, change);
  }
  for (const [code, students] of after) for (const each of students.values()) tell(code, each);
  for (const [code, students] of before) {
    for (const [id, each] of students) if (!after.get(code)?.has(id)) tell(code, each);
  }
  const { compare } = new Intl.Collator('en', { numeric: true });
  return [...changes.values()].sort((a, b) => compare(a.student.id, b.student.id));
}

function examChanges(earlier: Entry[], later: Entry[]): ExamChange[] {
  const [before, after] = [earlier, later].map((entries) => new Map(entries.map((each) => [each.exam.code, each])));
  return [...later, ...earlier.filter(({ exam }) => !after.has(exam.code))].flatMap(({ exam }) => {
    const [was, now] = [examPlace(before.get(exam.code)), examPlace(after.get(exam.code))];
    const kind = examChangeKind(was, now);
    const { code, title, students } = exam;
    return kind ? [{ code, title, students: students.length, kind, before: was, after: now }] : [];
  });
}

/** The exams that differ between two timetables, and what each student must be told. */
export function changesBetween(before: Version, after: Version): Changes {
  const [earlier, later] = [entriesOf(before), entriesOf(after)];
  return { exams: examChanges(earlier, later), students: studentChanges(earlier, later) };
}
