import type { Role } from '../../../shared/model/importing';
import { bareId } from '../values/codes';
import { best, share } from '../values/tally';
import { dateIn, durationIn, numberIn, partOfDayIn, timesIn } from '../values/times';
import type { Meaning } from '../vocabulary/headings';
import { giveArrangements, giveExamDetails, Roles } from './enrolments';
import { examsByHeading } from './exams';
import { isCount, nameColumns, studentsByHeading } from './students';
import { type SheetColumn, headed, isCounter, isUnique, type SheetTable } from './table';

// The roles of columns in the sheets that are not enrolments.

function top(table: SheetTable, ...meanings: Meaning[]): SheetColumn | undefined {
  return best(headed(table, ...meanings), (column) => column.rank);
}

/** The first column, unclaimed and under no known heading, whose values nearly all pass. */
function byValues(roles: Roles, table: SheetTable, passes: (value: string) => unknown): SheetColumn | undefined {
  return table.columns.find(
    (each) => !each.meaning && roles.isFree(each) && !isCounter(each) && share(each.values, passes) > 0.8,
  );
}

function giveExam(roles: Roles, table: SheetTable, students: SheetColumn[] = []): SheetColumn[] {
  const named = examsByHeading(table, students);
  const free = table.columns.filter((column) => roles.isFree(column) && column.values.length > 0);
  const coded =
    free.find((column) => column.codeLike > 0.6 && column.rank <= 1) ?? top(table, 'title', 'name') ?? free[0];
  const columns = named?.joined ? named.columns : [named?.columns[0] ?? coded].filter(Boolean);
  roles.give(named?.joined ? 'part' : 'exam', columns);
  return columns;
}

export function examListRoles(table: SheetTable, wanted: boolean): Role[] {
  const roles = new Roles(table);
  const exam = giveExam(roles, table);
  // Enrolments may refer to a course by its section or by the system's own id.
  const ids = headed(table, 'exam', 'student').filter(
    (column) => roles.isFree(column) && column.idLike > 0.8 && isUnique(column),
  );
  roles.give('section', [...headed(table, 'section').filter(isUnique), ...ids]);
  giveExamDetails(roles, table, exam, wanted ? 1 : 1.5);
  const time = headed(table, 'start').find((column) => column.values.every((value) => (durationIn(value) ?? 0) <= 300));
  const isLength = (value: string): unknown => /[:hm]/i.test(value) && durationIn(value);
  if (!roles.list.includes('duration'))
    roles.give(
      'duration',
      headed(table, 'duration').find(({ rank }) => rank > 1) ?? time ?? byValues(roles, table, isLength),
    );
  if (!roles.list.includes('title'))
    roles.give(
      'title',
      byValues(roles, table, (value) => /\p{L}{4}/u.test(value)),
    );
  roles.give('size', top(table, 'size') ?? headed(table, 'students').find(isCount));
  return roles.list;
}

/** `enrolled` holds the ids, without leading zeros, of students already known: the column that has them is the key. */
export function studentListRoles(table: SheetTable, enrolled: ReadonlySet<string>): Role[] {
  const roles = new Roles(table);
  const named = studentsByHeading(table)?.[0];
  const matches = (column: SheetColumn): number =>
    isCounter(column) ? 0 : share(column.values, (value) => enrolled.has(bareId(value)));
  const student = best(
    table.columns,
    (column) => matches(column) + (column === named ? 0.02 : 0) + column.idLike / 100,
  );
  roles.give('student', student);
  roles.give('name', nameColumns(table, student));
  giveArrangements(roles, table);
  if (!roles.list.includes('extra-time'))
    roles.give(
      'extra-time',
      byValues(roles, table, (value) => value.endsWith('%')),
    );
  return roles.list;
}

export function roomRoles(table: SheetTable): Role[] {
  const roles = new Roles(table);
  roles.give('capacity', top(table, 'capacity') ?? top(table, 'size', 'seat'));
  roles.give(
    'room',
    top(table, 'room') ?? top(table, 'name', 'title') ?? byValues(roles, table, (value) => /\p{L}/u.test(value)),
  );
  const numbers = table.columns.filter(
    (column) => roles.isFree(column) && !column.meaning && share(column.values, numberIn) > 0.8,
  );
  if (!roles.list.includes('capacity') && numbers.length === 1) roles.give('capacity', numbers);
  for (const role of ['building', 'invigilators', 'own-room', 'barred'] as const) roles.give(role, top(table, role));
  return roles.list;
}

function isDate(text: string): boolean {
  return (
    /\D/.test(text) &&
    (dateIn(text, 'dmy', 2000) ?? dateIn(text, 'mdy', 2000)) !== null &&
    !/^\d\d?[.:]\d\d$/.test(text)
  );
}

function isTime(text: string): boolean {
  return (/^\d\d?([:.h]\d\d| ?[ap]m)/i.test(text) && timesIn(text).length > 0) || partOfDayIn(text) !== null;
}

export function timetableRoles(table: SheetTable): Role[] {
  const roles = new Roles(table);
  const students = studentsByHeading(table)
    ?.filter((column) => column.meaning === 'student' && column.rank > 1)
    .slice(0, 1);
  roles.give('student', students);
  // A grid has days down its side and times along its top, or the other way about.
  const isWhen = ({ heading, meaning, number }: SheetColumn): boolean =>
    isDate(heading) || isTime(heading) || (meaning === 'period' && number !== undefined);
  const sittings = table.columns.filter(isWhen);
  if (sittings.length > 1) roles.give('sitting', sittings);
  const named = (meaning: Meaning): SheetColumn | undefined =>
    best(
      table.columns.filter((column) => column.meaning === meaning && roles.isFree(column)),
      (column) => (column.values.length > 0 ? column.rank : 0),
    );
  const date = named('date');
  roles.give('date', date && date.rank > 1 ? date : (byValues(roles, table, isDate) ?? date));
  roles.give('start', named('start') ?? byValues(roles, table, isTime));
  for (const role of ['end', 'period', 'room', 'seat', 'pinned'] as const) roles.give(role, named(role));
  if (sittings.length > 1) return roles.list;
  giveExam(roles, table, students);
  if (!roles.list.some((role) => role === 'date' || role === 'start' || role === 'period')) {
    roles.give(
      'period',
      byValues(roles, table, (value) => /^\d{1,3}$/.test(value)),
    );
  }
  if (students?.length) roles.give('note', top(table, 'note'));
  else roles.give('size', top(table, 'capacity') ?? top(table, 'students', 'size'));
  return roles.list;
}
