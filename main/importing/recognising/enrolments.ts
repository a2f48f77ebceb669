import type { Role } from '../../../shared/model/importing';
import { itemsOf } from '../values/codes';
import { best, share } from '../values/tally';
import { durationIn } from '../values/times';
import { hasBlocks } from './blocks';
import { examsByValues, type Family, isMany, studentLikeness, studentsByValues, unknownFamilies } from './by-values';
import { type ExamColumns, examsByHeading, subjectAndNumber } from './exams';
import { filterColumns } from './filters';
import { rosterColumns, tickColumns } from './matrix';
import { isCount, nameColumns, studentsByHeading, withSiblings } from './students';
import { type SheetColumn, determines, headed, isUnique, type SheetTable } from './table';

export interface Sides {
  students?: Family;
  exams?: ExamColumns;
  /** Whether the values point two ways, so that the officer must say. */
  open?: boolean;
}

/** Gives columns their roles; the first role given to a column stands. */
export class Roles {
  readonly list: Role[];

  constructor(table: SheetTable) {
    this.list = table.columns.map(() => 'ignore');
  }

  give(role: Role, columns: SheetColumn | readonly SheetColumn[] | undefined): void {
    for (const { index } of [columns ?? []].flat()) if (this.list[index] === 'ignore') this.list[index] = role;
  }

  isFree = (column: SheetColumn): boolean => this.list[column.index] === 'ignore';
}

/** Exams with no heading that says so: by their values, or for want of better, by their titles. */
function otherExams(table: SheetTable, students: Family): Pick<Sides, 'exams' | 'open'> {
  const families = unknownFamilies(table, students);
  const possible = examsByValues(families, students);
  const isCoded = possible.some(([column]) => column.codeLike + column.listLike > 0.6);
  const title = best(headed(table, 'title'), (column) => column.rank);
  if (!isCoded && headed(table, 'section').some((column) => column.rank > 1)) return {};
  if (!isCoded && possible.length > 0 && hasBlocks(table, 'exam', students[0])) return {};
  if (!isCoded && title && (title.rank > 2 || !determines(students.slice(0, 1), title))) {
    return { exams: { columns: withSiblings(table, title), joined: false } };
  }
  const parts = isCoded || possible.length < 2 ? undefined : subjectAndNumber(table, possible.flat());
  if (parts) return { exams: { columns: parts, joined: true } };
  return possible.length === 1 ? { exams: { columns: possible[0], joined: false } } : { open: possible.length > 1 };
}

/** A bare `ID` that never repeats is the row's own, where another column has long ids that do. */
function isRowId(table: SheetTable, [column]: Family): boolean {
  if (column.rank > 1 || !isUnique(column)) return false;
  const others = unknownFamilies(table, [column]).filter(([other]) => !isUnique(other) && other.idLike > 0.8);
  const hasStudents = others.some(
    ([other]) => other.distinct > column.distinct / 12 + 1 && share(other.values, (value) => /\d{5}/.test(value)) > 0.8,
  );
  return hasStudents && others.length + headed(table, 'exam').length > 1;
}

export function sidesOf(table: SheetTable): Sides {
  let students = studentsByHeading(table);
  const rowIds = students && isRowId(table, students) ? students : [];
  if (rowIds.length > 0) students = undefined;
  const exams = examsByHeading(table, students);
  const examsRepeat = exams && (exams.joined || isMany(exams.columns) || !isUnique(exams.columns[0]));
  if (students && exams) {
    // In a list of courses, `ID` is the course's.
    const [student] = students;
    const isCourseList = student.rank <= 1 && isUnique(student) && !examsRepeat && !exams.joined;
    return isCourseList && headed(table, 'title', 'duration').length > 0 ? { exams } : { students, exams };
  }
  if (students) return { students, ...otherExams(table, students) };

  const families = unknownFamilies(table, [...rowIds, ...(exams?.columns ?? [])]);
  const [names] = nameColumns(table, undefined);
  students = studentsByValues(
    families.filter((family) => !exams || examsRepeat || isMany(family) || !isCount(family[0])),
  );
  if (exams) {
    const isList =
      !examsRepeat && !(students && isMany(students)) && headed(table, 'title', 'duration', 'size').length > 0;
    const counts = headed(table, 'students').filter(() => examsRepeat);
    const isTheirs =
      exams.columns[0].meaning === 'exams' || (names && examsRepeat && !determines(exams.columns, names));
    const byName = names && isTheirs ? [names] : undefined;
    return isList ? { exams } : { exams, students: students ?? (counts.length > 0 && !exams.joined ? counts : byName) };
  }
  if (!students) {
    students = names
      ? [names]
      : families.length === 2
        ? families.find((family) => family[0].codeLike + family[0].listLike < 0.5)
        : undefined;
    const found = students && otherExams(table, students);
    return found?.exams && (names || found.exams.columns[0].codeLike > 0.5) ? { students, ...found } : {};
  }
  const found = otherExams(table, students);
  const rival = found.exams && !found.exams.joined ? studentLikeness(found.exams.columns) : -Infinity;
  const others = families.filter((family) => family !== students);
  const looksLikeCodes = students[0].codeLike > 0.8 && studentLikeness(students) < Math.log2(students[0].distinct);
  if (looksLikeCodes && others.length === 1 && others[0][0].idLike + others[0][0].listLike < 0.5) {
    // The only ids look like course codes, so the students may go by name: there are more of them than exams.
    const ratio = others[0][0].distinct / students[0].distinct;
    if (ratio > 1) return { students: others[0], exams: { columns: students, joined: false } };
    if (ratio > 0.5) return { open: true };
  }
  return studentLikeness(students) - rival < 1 ? { open: true } : { students, ...found };
}

function holdsLists(column: SheetColumn, other: SheetColumn | undefined): boolean {
  // Where each row is one enrolment, `MATH101/STAT101` is one cross-listed exam.
  if (column.listLike > 0)
    return !other || isUnique(other) || column.values.some((value) => /[,;|\n]|\d \p{L}/u.test(value));
  // Words with commas are titles where each row is one enrolment, and lists where each row is one student.
  const severalWords = share(column.values, (value) => !/\d/.test(value) && itemsOf(value).length > 1);
  const isPlural = column.meaning === 'exams' || column.meaning === 'students';
  return (
    severalWords > 0 &&
    other !== undefined &&
    isUnique(other) &&
    (isPlural || (severalWords > 0.4 && column.idLike < 0.5))
  );
}

export function giveExamDetails(roles: Roles, table: SheetTable, exam: SheetColumn[], leastRank = 1.5): void {
  const belongs = (column: SheetColumn): boolean =>
    roles.isFree(column) && (exam.length === 0 || determines(exam, column));
  const worded = headed(table, 'exam', 'name').filter(
    (column) => exam.length > 0 && column.codeLike + column.idLike < 0.5,
  );
  const titles = [...headed(table, 'title').filter((column) => exam.length > 0 || column.rank > 2), ...worded].filter(
    belongs,
  );
  roles.give(
    'title',
    best(titles, (column) => column.distinct + (column.meaning === 'title' ? column.rank / 10 : 0)),
  );
  roles.give('department', exam.length > 0 ? headed(table, 'department').find(belongs) : undefined);
  const durations = [...headed(table, 'duration').filter((column) => column.rank >= leastRank)];
  roles.give(
    'duration',
    durations.find((column) => belongs(column) && column.values.some((value) => durationIn(value))),
  );
}

export function giveArrangements(roles: Roles, table: SheetTable): void {
  for (const role of ['extra-time', 'own-room', 'barred'] as const) roles.give(role, headed(table, role));
}

/** The role of each column in a sheet of enrolments. */
export function enrolmentRoles(table: SheetTable, sides: Sides): Role[] {
  const roles = new Roles(table);
  const { students = [], exams } = sides;
  const isSure = students[0]?.rank > 1 && exams && exams.columns[0].rank > 1;
  const ticks = tickColumns(table).filter((column) => !isSure || exams.columns.includes(column));
  roles.give('roster', ticks.length > 0 ? [] : rosterColumns(table));
  roles.give('tick', ticks);
  if (ticks.length > 0) {
    const key = students.find(roles.isFree) ?? exams?.columns.find(roles.isFree) ?? table.columns.find(roles.isFree);
    const headsStudents = key?.meaning
      ? key === exams?.columns[0] && !key.meaning.startsWith('student')
      : share(ticks, (column) => /\d{5}/.test(column.heading)) > 0.8 && key && key.codeLike > 0.8;
    roles.give(headsStudents ? 'exam' : 'student', key);
  } else {
    const exam = exams?.columns ?? [];
    for (const column of students)
      roles.give(
        holdsLists(column, exam[0]) && (column.listLike > 0.05 || column.meaning === 'students')
          ? 'students'
          : 'student',
        column,
      );
    for (const column of exam)
      roles.give(exams?.joined ? 'part' : holdsLists(column, students[0]) ? 'exams' : 'exam', column);
  }
  const only = (...wanted: Role[]): SheetColumn[] =>
    table.columns.filter((column) => wanted.includes(roles.list[column.index]));
  const oneStudent = only('student', 'students').length === 1 ? only('student')[0] : undefined;
  if (oneStudent) roles.give('name', nameColumns(table, oneStudent));
  if (oneStudent) giveArrangements(roles, table);
  const oneExam =
    only('exam').length <= 1 && only('exams', 'roster').length === 0 && (ticks.length === 0 || !oneStudent);
  if (oneExam) giveExamDetails(roles, table, only('exam', 'part'));
  const sections = headed(table, 'section').filter((column) => column.rank > 1);
  if (oneExam)
    roles.give(
      'section',
      best(sections, (column) => column.rank),
    );
  roles.give('status', filterColumns(table));
  return roles.list;
}
