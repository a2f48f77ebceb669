import { arrangementsAndNote } from '../format/arrangements';
import { endDateOf, roomName, alternativeName, type Turn, turnText, WITHOUT_ROOM } from '../format/exams';
import type { Course, Student } from '../model/dataset';
import { codesOf, type Exam } from '../model/indexed-dataset';
import { seatLabel } from '../model/layout';
import { type Attendance, endOf, type Listing, type Timed } from '../timetable/attendances';
import type { PageContext, ReportContext } from './context';
import type { Field, Fields } from './document';

// The columns that documents share, so that each reads the same wherever it stands.

export const NOT_PLACED = 'Not placed';
export const NO_ROOM = 'No room yet';

type Maybe<Item> = Field<Item> | false;
type InPeriod = Pick<Timed, 'period'>;
/** A duty has no exam. */
type Span = Omit<Timed, 'exam'> & Partial<Timed>;

/** The date, or the period's number in a numbered calendar. */
export function day({ has }: PageContext): Field<InPeriod> {
  return has.dates
    ? { label: 'Date', kind: 'date', of: ({ period }) => period?.date ?? NOT_PLACED }
    : { label: 'Period', kind: 'code', of: ({ period }) => (period ? period.index + 1 : NOT_PLACED) };
}

export function start({ has }: PageContext): Maybe<InPeriod> {
  return has.dates && { label: 'Start', kind: 'time', of: ({ period }) => period?.start ?? null };
}

/** A take-home window closes on a date of its own. */
function endValue(timed: Span): string | null {
  const time = endOf(timed);
  return time && timed.exam?.mode === 'window' ? `${endDateOf(timed)} ${time}` : time;
}

/** The end, or the length where periods have no times. */
export function end({ has }: PageContext): Maybe<Span> {
  return has.dates ? { label: 'End', kind: 'time', of: endValue } : has.lengths && length;
}

export const length: Field<Pick<Timed, 'minutes'>> = { label: 'Length', kind: 'minutes', of: (each) => each.minutes };

/** The part of the length that is for reading. */
export const readingTime: Field<{ exam: Exam }> = {
  label: 'Of which reading',
  kind: 'minutes',
  of: ({ exam }) => (exam.minutes && exam.readingMinutes) || null,
};

export function when(context: PageContext): Fields<Timed> {
  return [day(context), start(context), end(context)];
}

/** A code and its title. */
export function paper({ has }: PageContext): Fields<{ code: string; title: string }> {
  return [
    { label: 'Exam', kind: 'code', of: ({ code }) => code },
    has.titles && { label: 'Title', kind: 'text', share: 4, of: ({ title }) => title },
  ];
}

/** Which of an exam's sittings a row is, where any exam has several. */
export function sitting({ timetable }: ReportContext): Maybe<Turn> {
  return timetable.divisions.size > 0 && { label: 'Sitting', kind: 'code', of: turnText };
}

/** A listing under all the codes that its exam goes by. */
export function underAllCodes(listing: Listing): Listing & { code: string; title: string } {
  return { ...listing, code: codesOf(listing.exam).join(' / '), title: listing.exam.title };
}

export const headcount: Field<{ students: number }> = {
  label: 'Students',
  kind: 'number',
  of: (each) => each.students,
};

/** Where an exam is. It has no room here if it has none yet, and also if its rooms are all for arrangements. */
export function roomsOf({ has }: PageContext, { rooms, period, exam }: Listing): string {
  if (rooms.length > 0) return rooms.map(({ room }) => roomName(room)).join(', ');
  return WITHOUT_ROOM[exam.mode] ?? (has.rooms && period && exam.seats > 0 ? 'See your own timetable' : '');
}

/** With who goes where in a split exam, if the readers may know. */
export function rooms(context: ReportContext): Maybe<Listing> {
  const of = (listing: Listing): string => context.ranges(listing) ?? roomsOf(context, listing);
  return context.has.places && { label: 'Rooms', kind: 'text', share: context.readers === 'noticeBoard' ? 5 : 3, of };
}

/** Where one student sits an exam. */
export function placeOf({ exam, room }: Pick<Attendance, 'exam' | 'room'>): string | null {
  return room ? roomName(room) : WITHOUT_ROOM[exam.mode];
}

export function room({ has }: PageContext): Maybe<Pick<Attendance, 'exam' | 'room' | 'period'>> {
  const of = (each: Pick<Attendance, 'exam' | 'room' | 'period'>): string | null =>
    placeOf(each) ?? (has.rooms && each.period ? NO_ROOM : null);
  return has.places && { label: 'Room', kind: 'text', share: 4, of };
}

/** Those of the course with this code, or of the whole exam where the code is a further paper's. */
export function lecturers({ has }: PageContext): Maybe<{ exam: Exam; code: string }> {
  const coursesOf = ({ courses }: Exam, code: string): Course[] =>
    courses.some((course) => course.code === code) ? courses.filter((course) => course.code === code) : courses;
  const of = ({ exam, code }: { exam: Exam; code: string }): string =>
    [...new Set(coursesOf(exam, code).flatMap((course) => course.lecturers ?? []))].join('; ');
  return has.lecturers && { label: 'Lecturers', kind: 'text', share: 2, of };
}

export function needs({ has }: PageContext): Maybe<{ exam: Exam }> {
  const of = ({ exam }: { exam: Exam }): string => (exam.mode === 'room' ? exam.needs.join(', ') : '');
  return has.needs && { label: 'Needs', kind: 'text', share: 2, of };
}

export function seat({ has }: PageContext): Maybe<Pick<Attendance, 'room' | 'seat'>> {
  return has.rooms && { label: 'Seat', kind: 'number', of: seatLabel };
}

/** A student's id and name. */
export function student({ has }: PageContext): Fields<{ student: Student }> {
  return [
    { label: 'Student', kind: 'code', of: (each) => each.student.id },
    has.names && { label: 'Name', kind: 'text', share: 2, of: (each) => each.student.name ?? null },
  ];
}

export function blank(label: string, share: number): Field<unknown> {
  return { label, kind: 'blank', share, of: () => null };
}

/** What is different for this student in this exam, for staff; empty when nothing is. */
export function arrangementOf({ exam, student, alternative }: Attendance): string {
  return [arrangementsAndNote(student, exam), alternative && alternativeName(alternative)].filter(Boolean).join('; ');
}

export const arrangement: Field<Attendance> = { label: 'Arrangement', kind: 'text', share: 3, of: arrangementOf };
