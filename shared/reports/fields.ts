import { arrangementsAndNote } from '../format/arrangements';
import { endDateOf, roomName, alternativeName, type Turn, turnText, WITHOUT_ROOM } from '../format/exams';
import type { Course, Student } from '../model/dataset';
import { codesOf, type Exam } from '../model/indexed-dataset';
import { seatLabel } from '../model/layout';
import { type Attendance, endOf, type Listing, type Timed } from '../timetable/attendances';
import type { ReportContext } from './context';
import type { Field, Fields } from './document';
import { isPublicStay } from './privacy';
import { splitText } from './ranges';

// The columns that documents share, so that each reads the same wherever it stands.

export const NOT_PLACED = 'Not placed';
export const NO_ROOM = 'No room yet';

type Maybe<Item> = Field<Item> | false;
type InPeriod = Pick<Timed, 'period'>;
/** A duty has no exam. */
type Span = Omit<Timed, 'exam'> & Partial<Timed>;

/** The date, or the period's number in a numbered calendar. */
export function day({ has }: ReportContext): Field<InPeriod> {
  return has.dates
    ? { label: 'Date', kind: 'date', of: ({ period }) => period?.date ?? NOT_PLACED }
    : { label: 'Period', kind: 'code', of: ({ period }) => (period ? period.index + 1 : NOT_PLACED) };
}

export function start({ has }: ReportContext): Maybe<InPeriod> {
  return has.dates && { label: 'Start', kind: 'time', of: ({ period }) => period?.start ?? null };
}

/** A take-home window closes on a date of its own. */
function endValue(timed: Span): string | null {
  const time = endOf(timed);
  return time && timed.exam?.mode === 'window' ? `${endDateOf(timed)} ${time}` : time;
}

/** The end, or the length where periods have no times. */
export function end({ has }: ReportContext): Maybe<Span> {
  return has.dates ? { label: 'End', kind: 'time', of: endValue } : has.lengths && length;
}

export const length: Field<Pick<Timed, 'minutes'>> = { label: 'Length', kind: 'minutes', of: (each) => each.minutes };

/** The part of the length that is for reading. */
export const readingTime: Field<{ exam: Exam }> = {
  label: 'Of which reading',
  kind: 'minutes',
  of: ({ exam }) => (exam.minutes && exam.readingMinutes) || null,
};

export function when(context: ReportContext): Fields<Timed> {
  return [day(context), start(context), end(context)];
}

/** A code and its title. */
export function paper({ has }: ReportContext): Fields<{ code: string; title: string }> {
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

/** Where an exam is, less the rooms that the public need not see. */
export function publicRooms({ has }: ReportContext, { rooms, period, exam }: Listing): string {
  const open = rooms.filter(isPublicStay);
  if (open.length > 0) return open.map(({ room }) => roomName(room)).join(', ');
  if (rooms.length > 0) return 'See your own timetable';
  return WITHOUT_ROOM[exam.mode] ?? (has.rooms && period && exam.seats > 0 ? NO_ROOM : '');
}

export function rooms(context: ReportContext): Maybe<Listing> {
  return context.has.places && { label: 'Rooms', kind: 'text', share: 3, of: (each) => publicRooms(context, each) };
}

/** The same for students to read, with who goes where in a split exam. */
export function roomsWithRanges(context: ReportContext): Maybe<Listing> {
  const of = (listing: Listing): string => splitText(context.timetable, listing) ?? publicRooms(context, listing);
  return context.has.places && { label: 'Rooms', kind: 'text', share: 5, of };
}

/** Where one student sits an exam. */
export function placeOf({ exam, room }: Pick<Attendance, 'exam' | 'room'>): string | null {
  return room ? roomName(room) : WITHOUT_ROOM[exam.mode];
}

export function room({ has }: ReportContext): Maybe<Pick<Attendance, 'exam' | 'room' | 'period'>> {
  const of = (each: Pick<Attendance, 'exam' | 'room' | 'period'>): string | null =>
    placeOf(each) ?? (has.rooms && each.period ? NO_ROOM : null);
  return has.places && { label: 'Room', kind: 'text', share: 4, of };
}

/** Those of the course with this code, or of the whole exam where the code is a further paper's. */
export function lecturers({ has }: ReportContext): Maybe<{ exam: Exam; code: string }> {
  const coursesOf = ({ courses }: Exam, code: string): Course[] =>
    courses.some((course) => course.code === code) ? courses.filter((course) => course.code === code) : courses;
  const of = ({ exam, code }: { exam: Exam; code: string }): string =>
    [...new Set(coursesOf(exam, code).flatMap((course) => course.lecturers ?? []))].join('; ');
  return has.lecturers && { label: 'Lecturers', kind: 'text', share: 2, of };
}

export function needs({ has }: ReportContext): Maybe<{ exam: Exam }> {
  const of = ({ exam }: { exam: Exam }): string => (exam.mode === 'room' ? exam.needs.join(', ') : '');
  return has.needs && { label: 'Needs', kind: 'text', share: 2, of };
}

export function seat({ has }: ReportContext): Maybe<Pick<Attendance, 'room' | 'seat'>> {
  return has.rooms && { label: 'Seat', kind: 'number', of: seatLabel };
}

/** A student's id and name. On a list for public display the name stands only if the officer chose names. */
export function student({ has, choices }: ReportContext, audience: 'staff' | 'public'): Fields<{ student: Student }> {
  const named = has.names && (audience === 'staff' || choices.names === true);
  return [
    { label: 'Student', kind: 'code', of: (each) => each.student.id },
    named && { label: 'Name', kind: 'text', share: 2, of: (each) => each.student.name ?? null },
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
