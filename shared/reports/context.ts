import { type Formats, formatsFor } from '../format/formats';
import { needsHelper } from '../model/arrangements';
import type { Period } from '../model/calendar';
import { departmentsOfExam, examsByDepartment } from '../model/departments';
import { UserError } from '../model/errors';
import type { IndexedDataset } from '../model/indexed-dataset';
import { reasonsText, verdictOf } from '../rules/verdict';
import { allAttendances, type Attendance, type Listing, listingsOf } from '../timetable/attendances';
import type { ResolvedTimetable } from '../timetable/resolve';
import type { Readers } from './readers';
import type { Choices } from './choices';
import { dotted } from './document';
import type { Letterhead } from './input';
import type { RoomBooking } from './public-places';

/** Today's addresses by student id, so that one corrected after a version was published is used. */
export type Addresses = ReadonlyMap<string, string | undefined>;

/** What a page or a message needs besides its rows. It leads to no student. */
export interface PageContext extends Letterhead {
  formats: Formats;
  /** Columns that the dataset has nothing for are left out. */
  has: Record<
    | 'dates'
    | 'lengths'
    | 'rooms'
    | 'places'
    | 'titles'
    | 'departments'
    | 'names'
    | 'lecturers'
    | 'needs'
    | 'helpers'
    | 'readingTime',
    boolean
  >;
  /** Why the timetable is not complete, in counts alone, to stand under every heading. Empty when it is. */
  warning(): string;
  choices: Choices;
}

/** A timetable with all its data. Documents and exports get at it only through `madeFor`. */
export interface ReportSource extends PageContext {
  timetable: ResolvedTimetable;
  data: IndexedDataset;
  /** Every version that calendar events are cancelled against, newest first and read one at a time; `earlier` alone when absent. */
  published?: Iterable<ResolvedTimetable>;
  /** The version to compare with. */
  earlier?: { version: number | null; timetable: ResolvedTimetable };
  addresses?: Addresses;
}

/** What documents are made from: as much of the source as their readers may see. */
export interface ReportContext extends ReportSource {
  readers: Readers;
  /** The uses of rooms that the timetable leaves out for these readers. */
  bookings: RoomBooking[];
  /** Who goes where in a split exam, for readers who may know ids. */
  ranges(listing: Listing): string | null;
}

export function columnsInUse(data: IndexedDataset): PageContext['has'] {
  const dates = data.dataset.calendar.kind === 'dated';
  return {
    dates,
    lengths: dates || data.exams.some((exam) => exam.minutes),
    rooms: data.rooms.length > 0,
    places: data.rooms.length > 0 || data.exams.some((exam) => exam.mode !== 'room'),
    titles: data.exams.some((exam) => exam.title || exam.courses.some((course) => course.title)),
    departments: data.dataset.courses.some((course) => course.department),
    names: data.students.some((student) => student.name),
    lecturers: data.dataset.courses.some((course) => course.lecturers?.length),
    needs: data.exams.some((exam) => exam.needs.length > 0),
    readingTime: data.exams.some((exam) => exam.minutes && exam.readingMinutes),
    helpers: data.students.some((student) => [student, ...Object.values(student.exams ?? {})].some(needsHelper)),
  };
}

export function reportSourceOf(
  letterhead: Letterhead,
  timetable: ResolvedTimetable,
  { choices = {}, earlier, addresses }: Partial<Pick<ReportSource, 'choices' | 'earlier' | 'addresses'>> = {},
): ReportSource {
  const { data } = timetable;
  const formats = formatsFor(letterhead.institution);
  function warning(): string {
    const { complete, reasons } = verdictOf(timetable);
    return complete ? '' : `This timetable is not finished: ${reasonsText(formats, reasons)}.`;
  }
  return { ...letterhead, timetable, data, formats, has: columnsInUse(data), warning, choices, earlier, addresses };
}

export function earlierOf({ earlier }: ReportContext): NonNullable<ReportSource['earlier']> {
  if (!earlier) throw new UserError('Changes are counted from a published version, and there is no earlier one.');
  return earlier;
}

export function isOnChosenDay({ from, to }: Choices, period: Pick<Period, 'day'> | null): boolean {
  if (from === undefined && to === undefined) return true;
  return period !== null && period.day >= (from ?? -Infinity) && period.day <= (to ?? Infinity);
}

/** Tells whether one student's exam passes the filters. */
export function chooser(choices: Choices): (attendance: Attendance) => boolean {
  const { department, room } = choices;
  const ids = new Set(choices.students);
  return (each) =>
    isOnChosenDay(choices, each.period) &&
    (department === undefined || each.department === department) &&
    (room === undefined || each.room?.name === room) &&
    (ids.size === 0 || ids.has(each.student.id));
}

export function chosenAttendances({ timetable, choices }: ReportContext): Attendance[] {
  return allAttendances(timetable).filter(chooser(choices));
}

/** The exams that pass the filters. Choosing students keeps the exams that any of them sits, and a room those that are in it. */
export function chosenListings({ timetable, choices }: Pick<ReportContext, 'timetable' | 'choices'>): Listing[] {
  const { data } = timetable;
  const { department, room, students = [] } = choices;
  const theirs = new Set(students.flatMap((id) => data.examsOfStudent[data.studentIndex.get(id) ?? -1] ?? []));
  return listingsOf(timetable).filter(
    ({ exam, period, rooms }) =>
      isOnChosenDay(choices, period) &&
      (department === undefined || departmentsOfExam(exam).includes(department)) &&
      (room === undefined || rooms.some((stay) => stay.room.name === room)) &&
      (students.length === 0 || theirs.has(exam.index)),
  );
}

/** Says on paper that a list is not the whole of it. Empty when it is. */
export function narrowing({ data, formats, choices }: ReportSource): string {
  const { from, to, department, room, students = [] } = choices;
  const days = (from ?? to) === undefined ? [] : data.periods.filter((period) => isOnChosenDay(choices, period));
  const ends = days.length ? new Set([days[0], days[days.length - 1]].map((each) => formats.day(each, 'long'))) : [];
  const pieces = dotted(
    [...ends].join(' to '),
    department,
    room,
    students.length > 0 && formats.plural(students.length, 'chosen student'),
  );
  return pieces && `Only: ${pieces}`;
}

/** The same for the documents of the rota, which know nothing of departments or students. */
export function staffNarrowing(context: ReportContext): string {
  const { from, to, room, staff = [] } = context.choices;
  const chosen = staff.length > 0 && `Only ${context.formats.count(staff.length)} of the staff`;
  return dotted(narrowing({ ...context, choices: { from, to, room } }), chosen);
}

export function departmentsOf(data: IndexedDataset): string[] {
  return [...examsByDepartment(data).keys()];
}
