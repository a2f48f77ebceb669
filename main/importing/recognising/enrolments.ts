// Which columns of a sheet of enrolments are its students, and which their exams: by their headings, or else their values.

import { keyOf } from '../../../shared/model/text-keys';
import {
  determines,
  holdsCodes,
  holdsNames,
  holdsSizes,
  isCounter,
  isSection,
  isUnique,
  isUnknown,
} from '../fields/column';
import { pickName } from '../fields/student-fields';
import { best, narrowed, share } from '../text/tally';
import { isBracketed, itemsOf } from '../values/codes';
import { examsByHeading, hasTitles, subjectAndNumber } from './exams';
import { type Family, isMany, itemsIn, unknownFamilies, usualShape, withSiblings } from './families';
import { bestFor, type Keys } from './match';
import { rosterColumns, tickColumns } from './matrix';
import { headed, hinted, type SheetColumn, type SheetTable } from './table';

/** How many columns are offered as either side, when the officer is asked. */
const MOST_TRIED = 4;

/** There are more students than exams, their ids have more digits, and they seldom open with a subject's letters. */
function studentLikeness(items: string[]): number {
  const long = share(items, (item) => /\d{5}|@/.test(item) || /^(s|st|stu|student)[_-]?\d+$/i.test(item));
  const subjectLike = share(items, (item) => /^(?!stu?(dent)?[_\d-])\p{L}{2,}[_.-]?\d{1,4}(\D|$)/iu.test(item));
  return Math.log2(new Set(items.map(keyOf)).size) + 2 * long - 2 * subjectLike;
}

/** A bare `ID` that never repeats is the row's own, where another column has long ids that do. */
function isRowId(table: SheetTable, column: SheetColumn): boolean {
  if (column.field || !isUnique(column)) return false;
  const others = unknownFamilies(table, [column]).filter(([other]) => !isUnique(other) && other.idLike > 0.8);
  const hasStudents = others.some(
    ([other]) => other.distinct > column.distinct / 12 + 1 && share(other.values, (value) => /\d{5}/.test(value)) > 0.8,
  );
  return hasStudents && others.length + headed(table, 'exam').length > 1;
}

function studentsByHeading(table: SheetTable, rowIds: SheetColumn[]): Family | undefined {
  // Rows that list several exams each are students, so their numbers will do as ids.
  const hasLists = headed(table, 'exam', 'exams').some((column) => column.listLike > 0 || column.number === 2);
  const candidates = [
    ...headed(table, 'student', 'email'),
    ...headed(table, 'students').filter((column) => !holdsSizes(column) || withSiblings(table, column).length > 1),
    ...hinted(table, 'student').filter((column) => !rowIds.includes(column) && (!isCounter(column) || hasLists)),
  ];
  const fullest = Math.max(...candidates.map((column) => column.values.length));
  const mostDistinct = Math.max(...candidates.map((column) => column.distinct));
  // In schools an exam number is the candidate's, and the one that goes on the desk.
  const isDeskNumber = (column: SheetColumn): boolean =>
    /exam/i.test(column.heading) &&
    headed(table, 'exam', 'part').length > 0 &&
    candidates.every((other) => determines([column], other));
  const left = narrowed(
    candidates,
    (column) => !holdsNames(column),
    ({ values, distinct }) => values.length >= 0.8 * fullest && distinct >= 0.1 * mostDistinct,
    ({ names }) => (names.get('student') ?? Infinity) <= 1,
    isDeskNumber,
    ({ field }) => field === 'student' || field === 'students',
    ({ field }) => field !== 'email',
  );
  const [column] = bestFor('student', left);
  return column && withSiblings(table, column);
}

/** The likeliest ids under an unknown heading, or else the students' names. */
function studentsByValues(table: SheetTable, taken: SheetColumn[]): Family {
  const [families, [names]] = [unknownFamilies(table, taken), bestFor('name', headed(table, 'name'))];
  const mayBeWords =
    families.length === 2 && taken.length === 0 && !names && families.some(([each]) => holdsCodes(each));
  const holdsIds = ({ idLike, listLike, values }: SheetColumn): boolean =>
    idLike + listLike >= 0.6 || share(values, (value) => /^[\w.@-]+[.@]\w+$/.test(value)) >= 0.6;
  // Groups have ids too, but there are fewer of them than of names.
  const isGroup = (family: Family): boolean => !!names && !isMany(family) && family[0].distinct < names.distinct / 3;
  const ids = families.filter((family) => (mayBeWords || holdsIds(family[0])) && !isGroup(family));
  // An id that never repeats beside two that do is the row's own number, unless each row lists several exams.
  const repeating = ids.filter(([column]) => !isUnique(column));
  const left = repeating.length > 1 && !families.some(isMany) ? repeating : ids;
  return best(left, (family) => studentLikeness(itemsIn(family))) ?? pickName(headed(table, 'name'));
}

/** The columns under unknown headings that look most like the exams. More than one means that the file leaves it open. */
function likeliestExams(table: SheetTable, student: SheetColumn, unknown: Family[]): Family[] {
  const codes = unknown.flatMap((family) => (holdsCodes(family[0]) ? family : []));
  // Where each row is a student, core modules and options may stand in columns of their own.
  if (isUnique(student) && new Set(codes.map(usualShape)).size === 1) return [codes];
  const fullest = Math.max(...codes.map(({ values }) => values.length));
  const extendsCode = ({ cells, distinct }: SheetColumn, code: SheetColumn): boolean =>
    code.distinct < distinct && share(cells, (cell, row) => cell.includes(code.cells[row])) > 0.9;
  return narrowed(
    unknown,
    ([column]) => codes.includes(column) && column.values.length >= fullest / 2,
    // A row's own id never repeats, and a section's extends the code of its course.
    ([column]) => !isUnique(column) && !codes.some((code) => extendsCode(column, code)),
    // A student may have one room or teacher twice, but not one exam.
    ([column]) => codes.every((other) => determines([student, column], other)),
    ([column]) => hasTitles(table, column),
  );
}

/** Where no heading names the exams: codes, or else sections, titles, a subject with a number, or any other column. */
function examsByValues(table: SheetTable, students: Family): Keys {
  const [[student], families] = [students, unknownFamilies(table, students)];
  // What is the same on all of a student's rows is the student's own, like their degree.
  const varies = (column: SheetColumn): boolean =>
    isUnique(student) ? holdsCodes(column) && !isUnique(column) : !determines([student], column);
  const unknown = families.filter(
    (each) => isMany(students) || isMany(each) || families.length === 1 || varies(each[0]),
  );
  if (!unknown.some(([column]) => holdsCodes(column))) {
    // A section such as `01` is one of many courses, and a bare `sourcedId` is the row's own.
    const namesCourse = ({ heading, values }: SheetColumn): boolean =>
      !/^sourced/i.test(heading) && share(values, (value) => value.replace(/^0+/, '').length > 2) > 0.5;
    const [section] = bestFor('section', table.columns.filter(isSection).filter(namesCourse));
    const titles = headed(table, 'title').filter((title) => title.names.get('title') === 0 || varies(title));
    // Some systems call a course's code its name.
    const named = titles.find(holdsCodes) ?? section ?? bestFor('title', titles)[0];
    if (named) return { [named === section ? 'section' : 'exam']: withSiblings(table, named) };
    const part = subjectAndNumber(table, unknown.flat(), student);
    if (part) return { part };
  }
  const [exam, rival] = likeliestExams(table, student, unknown);
  if (!exam) return { section: headed(table, 'section').filter(varies).slice(0, 1) };
  if (rival) return {};
  // Of two columns of like numbers without headings, either may be the students.
  const isClear = !isUnknown(student) || studentLikeness(itemsIn(students)) >= studentLikeness(itemsIn(exam)) + 1;
  return isClear ? { exam } : { student: [] };
}

/** Whether a column's cells are lists. `other` is the column of the other side. */
function holdsLists(column: SheetColumn, other: SheetColumn | undefined): boolean {
  // Where each row is one enrolment, `MATH101/STAT101` is one cross-listed exam.
  if (column.listLike > 0)
    return !other || isUnique(other) || column.values.some((value) => /[,;|\n]|\d \p{L}/u.test(value));
  // Words with commas are titles where each row is one enrolment, and lists where each row is one student.
  const severalWords = share(column.values, (value) => !/\d/.test(value) && itemsOf(value).length > 1);
  const isPlural = column.field === 'exams' || column.field === 'students';
  return !!other && isUnique(other) && severalWords > (isPlural ? 0 : 0.4);
}

/** Moves the columns of lists from `student` to `students`, and from `exam` to `exams`. */
function withLists({ student = [], exam = [], ...others }: Keys): Keys {
  const listsStudents = (column: SheetColumn): boolean =>
    holdsLists(column, exam[0] ?? others.part?.[0] ?? others.section?.[0]) &&
    (column.listLike > 0.05 || column.field === 'students');
  return {
    ...others,
    ...Object.groupBy(student, (column) => (listsStudents(column) ? 'students' : 'student')),
    ...Object.groupBy(exam, (column) => (holdsLists(column, student[0]) ? 'exams' : 'exam')),
  };
}

/** One column, in which each exam has the list of its students beneath it, or each student that of their exams. */
function listsUnderHeadings({ columns }: SheetTable): Keys | undefined {
  const [column, ...others] = columns.filter(({ values }) => values.length > 0);
  if (!column || others.length > 0 || column.listLike < 0.4 || column.listLike > 0.7) return undefined;
  const { true: lists = [], false: headings = [] } = Object.groupBy(
    column.values,
    (value) => `${isBracketed(value) || itemsOf(value).length > 1}` as const,
  );
  return { [studentLikeness(lists.flatMap(itemsOf)) > studentLikeness(headings) ? 'students' : 'exams']: [column] };
}

/** A matrix has its students down the side and its exams along the top, or the other way round. */
function matrixKeys({ columns }: SheetTable, tick: SheetColumn[], students: Family, exams: Family): Keys {
  // Row numbers stand for students only where nothing else is at the side.
  const side = narrowed(columns.slice(0, tick[0].index), (each) => each.values.length > 0 && !isCounter(each));
  const key = [...students, ...exams, ...side, ...columns].find((each) => !tick.includes(each));
  if (!key) return { tick };
  const headsStudents = key.field
    ? key === exams[0]
    : share(tick, (column) => /\d{5}/.test(column.heading)) > 0.8 && key.codeLike > 0.8;
  return { tick, [headsStudents ? 'exam' : 'student']: [key] };
}

/** How a table pairs students with exams. A side that is not clear is left out, and so is asked about. */
export function enrolmentKeys(table: SheetTable): Keys {
  const [lists, roster] = [listsUnderHeadings(table), rosterColumns(table)];
  if (lists) return lists;
  const rowIds = hinted(table, 'student').filter((column) => isRowId(table, column));
  const named = studentsByHeading(table, rowIds);
  const examKeys = examsByHeading(table, named);
  const exams = Object.values(examKeys).flat();
  const isSure = named?.[0].field && exams[0]?.field;
  // In a list of exams, columns of ones are students only if they are headed with ids.
  const isExamList = !named && exams[0]?.field && isUnique(exams[0]);
  const ticks = tickColumns(table).filter((column) =>
    isSure ? exams.includes(column) : !isExamList || /\d/.test(column.heading),
  );
  const student = named ?? studentsByValues(table, [...rowIds, ...ticks, ...exams]);
  if (ticks.length > 0) return matrixKeys(table, ticks, student, exams);
  if (roster.length > 0) return { roster };
  if (student.length > 0)
    return withLists({ student, ...(exams.length > 0 ? examKeys : examsByValues(table, student)) });
  // Small numbers under `Students` are ids only where an exam has a row for each.
  const isRowEach = exams.length === 1 && !isUnique(exams[0]) && !holdsSizes(exams[0]);
  return withLists({ student: isRowEach ? headed(table, 'students') : [], ...examKeys });
}

/** Every pairing of a column of ids with another that no heading rules out, to offer when the officer is asked. */
export function anyEnrolmentKeys({ columns }: SheetTable): Keys[] {
  const varied = columns.filter(
    (column) =>
      column.distinct > 1 &&
      (!isCounter(column) || columns.some(({ listLike }) => listLike > 0.5)) &&
      ['student', 'students', 'email', 'exam', 'exams', 'part', 'section', 'title', undefined].includes(column.field),
  );
  const ids = varied
    .filter(({ idLike, listLike }) => idLike + listLike > 0.6 || columns.length === 2)
    .sort((a, b) => b.distinct - a.distinct);
  const codes = varied
    .filter((column) => !(column.field === 'student' && holdsNames(column)))
    .sort((a, b) => b.codeLike + b.listLike - a.codeLike - a.listLike);
  return ids
    .slice(0, MOST_TRIED)
    .flatMap((id) =>
      codes.slice(0, MOST_TRIED).flatMap((code) => (code === id ? [] : withLists({ student: [id], exam: [code] }))),
    );
}
