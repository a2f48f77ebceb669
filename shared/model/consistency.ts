import type { Staff } from './staff';
import { type Calendar, periodsOf } from './calendar';
import { dayOf, MINUTES_PER_DAY } from './clock';
import type { Course, Dataset, Room, Student } from './dataset';
import { UserError } from './errors';
import { deskCount, strayLabels } from './layout';
import { LIMITS } from './limits';
import { enrolmentCount, papersOf } from './indexed-dataset';
import { atOnce, type Sliced } from './sliced';
import type { Timetable } from './timetable';

// What a schema cannot say: the limits, and that codes, ids and names each mean one thing.

function checkLimit(count: number, limit: number, things: string): void {
  if (count <= limit) return;
  const [found, most] = [count, limit].map((each) => each.toLocaleString('en-GB'));
  throw new UserError(`There would be ${found} ${things}, and Sittings takes at most ${most}.`);
}

function checkUnique(keys: Iterable<string>, complaint: (key: string) => string): Set<string> {
  const seen = new Set<string>();
  for (const key of keys) {
    if (seen.has(key)) throw new UserError(complaint(key));
    seen.add(key);
  }
  return seen;
}

function checkLength(course: Course): void {
  const long = papersOf(course).find(({ minutes = 0 }) => minutes > MINUTES_PER_DAY);
  if (!long || course.mode === 'window') return;
  throw new UserError(`${long.code} lasts ${long.minutes} minutes. Only a take-home window can be longer than a day.`);
}

export function* checkEnrolments(students: readonly Student[], courses: readonly Course[]): Sliced {
  const codes = courses.flatMap(papersOf).map((paper) => paper.code);
  checkLimit(students.length, LIMITS.students, 'students');
  checkLimit(codes.length, LIMITS.exams, 'exams');
  checkLimit(enrolmentCount(courses), LIMITS.enrolments, 'enrolments');
  checkUnique(codes, (code) => `Two exams have the code ${code}. Give each a code of its own.`);
  courses.forEach(checkLength);
  yield;
  const known = checkUnique(
    students.map((student) => student.id),
    (id) => `Two students have the id ${id}. Give each an id of their own.`,
  );
  for (const { code, students: ids } of courses) {
    checkUnique(ids, (id) => `Student ${id} is enrolled twice in ${code}.`);
    const stranger = ids.find((id) => !known.has(id));
    if (stranger !== undefined) throw new UserError(`${code} lists ${stranger}, who is not among the students.`);
    yield;
  }
}

function checkCalendar(calendar: Calendar): void {
  if (calendar.kind === 'numbered') return checkLimit(calendar.count, LIMITS.periods, 'periods');
  const { firstDate, lastDate, pattern, exceptions } = calendar;
  if (lastDate < firstDate) throw new UserError(`The calendar ends (${lastDate}) before it starts (${firstDate}).`);
  // These come first, so that listing the periods is never a long job.
  checkLimit(dayOf(lastDate) - dayOf(firstDate) + 1, LIMITS.days, 'days from the first date to the last');
  checkLimit(exceptions.length, LIMITS.days, 'exceptions in the calendar');
  for (const slots of [pattern, ...exceptions.map((exception) => exception.slots)]) {
    checkLimit(slots.length, LIMITS.periods, 'periods in one day');
  }
  checkUnique(
    exceptions.map((exception) => exception.date),
    (date) => `The calendar has two exceptions for ${date}.`,
  );
  const periods = periodsOf(calendar);
  checkLimit(periods.length, LIMITS.periods, 'periods');
  checkUnique(
    periods.map((period) => period.id),
    (id) => `The calendar has the period ${id} twice.`,
  );
}

function checkLayout({ name, seats, layout }: Room): void {
  if (!layout) return;
  const [stray] = strayLabels(layout);
  if (stray !== undefined) throw new UserError(`The layout of ${name} has no desk “${stray}” to switch off.`);
  const desks = deskCount(layout);
  if (seats > desks) throw new UserError(`${name} cannot have ${seats} seats: its layout has desks for ${desks}.`);
}

function checkRooms(rooms: readonly Room[]): void {
  checkLimit(rooms.length, LIMITS.rooms, 'rooms');
  checkLimit(
    rooms.reduce((desks, { layout }) => desks + (layout ? layout.rows * layout.columns : 0), 0),
    LIMITS.desks,
    'desks in layouts',
  );
  rooms.forEach(checkLayout);
  checkUnique(
    rooms.map((room) => room.name),
    (name) => `Two rooms are called ${name}. Give each a name of its own.`,
  );
  checkUnique(
    rooms.map((room) => room.id),
    (id) => `Two rooms have the id ${id}.`,
  );
}

function checkStaff(staff: readonly Staff[]): void {
  checkLimit(staff.length, LIMITS.staff, 'staff');
  checkUnique(
    staff.map(({ id }) => id),
    (id) => `Two of the staff have the id ${id}. Give each an id of their own.`,
  );
}

/** Throws a `UserError` at the first fault in the parts given. Students and courses are checked together. */
export function checkDataset({ students, courses, calendar, rooms, staff }: Partial<Dataset>): void {
  if (students && courses) atOnce(checkEnrolments(students, courses));
  if (calendar) checkCalendar(calendar);
  if (rooms) checkRooms(rooms);
  if (staff) checkStaff(staff);
}

export function checkPlacedExams(codes: readonly string[]): void {
  checkLimit(codes.length, LIMITS.exams, 'exams in the timetable');
  checkUnique(codes, (code) => `The timetable places ${code} twice.`);
}

/** A timetable may outlive the exams and periods that it names, so only its own shape is checked. */
export function checkTimetable({ placements }: Timetable): void {
  checkPlacedExams(placements.map(({ exam }) => exam));
}
