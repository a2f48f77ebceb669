import type { Role } from '../../../shared/model/importing';
import { isBracketed, itemsOf } from '../values/codes';
import { best, share } from '../text/tally';
import { hasBlocks } from './blocks';
import { examsByValues, type Family, isMany, studentLikeness, studentsByValues, unknownFamilies } from './by-values';
import { type ExamColumns, examsByHeading, subjectAndNumber } from './exams';
import { filterColumns } from './filters';
import { rosterColumns, tickColumns } from './matrix';
import { Roles } from './roles';
import { isCount, nameColumns, studentsByHeading, withSiblings } from './students';
import { columnsWith, type SheetColumn, determines, headed, isUnique, type SheetTable } from './table';

interface Sides {
  students?: Family;
  exams?: ExamColumns;
}

/** Exams with no heading that says so: by their values, or for want of better, by their titles. */
function otherExams(table: SheetTable, students: Family): Pick<Sides, 'exams'> {
  const families = unknownFamilies(table, students);
  const possible = examsByValues(families, students);
  const isCoded = possible.some(([column]) => column.codeLike + column.listLike > 0.6);
  const title = best(headed(table, 'title'), (column) => column.rank);
  if (!isCoded && headed(table, 'section').some((column) => column.rank > 1)) return {};
  if (!isCoded && possible.length > 0 && hasBlocks(table, 'exam', students[0])) return {};
  if (!isCoded && title && (title.rank > 2 || !determines(students.slice(0, 1), title))) {
    return { exams: { columns: withSiblings(table, title), joined: false } };
  }
  const parts = isCoded || possible.length < 2 ? undefined : subjectAndNumber(table, possible.flat(), students[0]);
  if (parts) return { exams: { columns: parts, joined: true } };
  return possible.length === 1 ? { exams: { columns: possible[0], joined: false } } : {};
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

/** A side is left out where the values point two ways, so that the officer is asked. */
function sidesOf(table: SheetTable): Sides {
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
  // Groups have ids too, but there are fewer of them than of names.
  if (
    students &&
    names &&
    !isMany(students) &&
    students[0].distinct < names.distinct / 3 &&
    determines([names], students[0])
  )
    students = undefined;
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
    if (names?.rank > 2) return { students, ...found };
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
    if (ratio > 0.5) return {};
  }
  return studentLikeness(students) - rival < 1 ? {} : { students, ...found };
}

/** One column, in which each exam has the list of its students beneath it, or each student that of their exams. */
function listsUnderHeadings({ columns }: SheetTable): Sides | undefined {
  const [column, ...others] = columns.filter(({ values }) => values.length > 0);
  if (!column || others.length > 0 || column.listLike < 0.4 || column.listLike > 0.7) return undefined;
  const [lists, headings] = [true, false].map((isList) => {
    const values = column.values.filter((value) => (isBracketed(value) || itemsOf(value).length > 1) === isList);
    return studentLikeness([{ ...column, values }]);
  });
  return lists > headings ? { students: [column] } : { exams: { columns: [column], joined: false } };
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

/** The role of each column in a sheet of enrolments. */
export function enrolmentRoles(table: SheetTable): Role[] {
  const roles = new Roles(table);
  const { students = [], exams } = listsUnderHeadings(table) ?? sidesOf(table);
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
  const only = (...wanted: Role[]): SheetColumn[] => columnsWith(table, roles.list, ...wanted);
  const oneStudent = only('student', 'students').length === 1 ? only('student')[0] : undefined;
  if (oneStudent) roles.give('name', nameColumns(table, oneStudent));
  const oneExam =
    only('exam').length <= 1 && only('exams', 'roster').length === 0 && (ticks.length === 0 || !oneStudent);
  if (oneExam) roles.giveExamDetails(only('exam', 'part'));
  if (oneExam) roles.giveHowSat(only('exam', 'part'), only('student', 'students')[0]);
  if (oneStudent) roles.giveStudentDetails(oneStudent);
  const sections = headed(table, 'section').filter((column) => column.rank > 1);
  const section = best(sections, (column) => column.rank);
  if (oneExam && section) roles.give('section', exams ? section : withSiblings(table, section));
  roles.give('status', filterColumns(table));
  return roles.list;
}
