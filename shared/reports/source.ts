import type { Period } from '../model/calendar';
import type { IndexedDataset } from '../model/indexed-dataset';
import { type Evaluation, evaluate } from '../rules/evaluate';
import type { Choices } from './choices';
import { dotted } from './document';
import type { Edition } from './edition';
import { type Formats, formatsFor } from './formats';
import { type Attendance, compareCodes, type Listing, type Roster, rosterOf } from './roster';
import { warningFor } from './warning';

/** What every document of one edition shares. It is worth keeping while the officer changes their choices. */
export interface Reading extends Edition {
  roster: Roster;
  formats: Formats;
  /** Columns that the dataset has nothing for are left out. */
  has: Record<'dates' | 'lengths' | 'rooms' | 'titles' | 'departments' | 'names', boolean>;
  evaluation(): Evaluation;
  /** What is still wrong with the timetable, to stand under every heading. Empty when nothing is. */
  warning(): string;
}

/** What one document is made from. */
export interface Source extends Reading {
  choices: Choices;
  /** The version to compare with, for the list of changes and for cancelled calendar events. */
  earlier?: Edition;
}

export function readingOf(edition: Edition): Reading {
  const { data, timetable, institution } = edition;
  const dates = data.dataset.calendar.kind === 'dated';
  const has = {
    dates,
    lengths: dates || data.exams.some((exam) => exam.minutes),
    rooms: data.rooms.length > 0,
    titles: data.exams.some((exam) => exam.title || exam.courses.some((course) => course.title)),
    departments: data.dataset.courses.some((course) => course.department),
    names: data.students.some((student) => student.name),
  };
  const formats = formatsFor(institution);
  let evaluated: Evaluation | undefined;
  let warned: string | undefined;
  const evaluation = (): Evaluation => (evaluated ??= evaluate(data, timetable));
  const warning = (): string => (warned ??= warningFor(evaluation(), edition.version === null, formats));
  return { ...edition, roster: rosterOf(data, timetable), formats, has, evaluation, warning };
}

export function isOnChosenDay({ from, to }: Choices, period: Period | null): boolean {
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
    (room === undefined || each.room === room) &&
    (ids.size === 0 || ids.has(each.student.id));
}

export function chosenAttendances({ roster, choices }: Source): Attendance[] {
  return roster.attendances().filter(chooser(choices));
}

/** The exams that pass the filters. Choosing students keeps the exams that any of them sits. */
export function chosenListings({ data, roster, choices }: Source): Listing[] {
  const { department, room, students = [] } = choices;
  const theirs = new Set(students.flatMap((id) => data.examsOfStudent[data.studentIndex.get(id) ?? -1] ?? []));
  return roster.listings.filter(
    ({ exam, period, rooms }) =>
      isOnChosenDay(choices, period) &&
      (department === undefined ||
        exam.courses.some((course) => (course.department ?? exam.department) === department)) &&
      (room === undefined || rooms.some((use) => use.room === room)) &&
      (students.length === 0 || theirs.has(exam.index)),
  );
}

/** Says on paper that a list is not the whole of it. Empty when it is. */
export function narrowing({ data, formats, choices }: Source): string {
  const { from, to, department, room, students = [] } = choices;
  const days = (from ?? to) === undefined ? [] : data.periods.filter((period) => isOnChosenDay(choices, period));
  const ends = days.length ? new Set([days[0], days[days.length - 1]].map(formats.day)) : [];
  const pieces = dotted(
    [...ends].join(' to '),
    department,
    room,
    students.length > 0 && formats.count(students.length, 'chosen student'),
  );
  return pieces && `Only: ${pieces}`;
}

export function departmentsOf({ exams }: IndexedDataset): string[] {
  const names = exams.flatMap((exam) => exam.courses.flatMap(({ department }) => department || []));
  return [...new Set(names)].sort(compareCodes);
}
