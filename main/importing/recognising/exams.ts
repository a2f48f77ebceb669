// The columns that give an exam's code, whole or in parts.

import { keyOf } from '../../../shared/model/text-keys';
import { determines, holdsCodes, isCounter, isUnique, isUnknown } from '../fields/column';
import { best, narrowed, share } from '../text/tally';
import { verdict } from '../vocabulary/statuses';
import { type Family, itemsIn, usualShape, withSiblings } from './families';
import type { Keys } from './match';
import type { Surroundings } from './surroundings';
import { headed, hinted, type SheetColumn, type SheetTable } from './table';

/** A list of exams or a course's number is as good a heading as a bare `Exam`. */
const FIRST_LOOSE_PLACE = 4;

function isSubjectLike({ values }: SheetColumn): boolean {
  return share(values, (value) => /^[\p{L}&_ -]{1,8}$/u.test(value)) > 0.9;
}

function isBareNumber({ values }: SheetColumn): boolean {
  return share(values, (value) => /^\p{L}?\d{1,5}(\.0)?\p{L}{0,2}\d?$/u.test(value)) > 0.8;
}

/** Whether the next column has words that go one to one with some ids, as titles do with codes. */
export function hasTitles({ columns }: SheetTable, code: SheetColumn): boolean {
  const next = columns.at(code.index + 1);
  if (!next || code.idLike < 0.8 || next.idLike > 0.2 || next.field === 'name' || next.distinct < 0.8 * code.distinct)
    return false;
  return code.distinct < code.values.length / 2 && determines([code], next);
}

function partsOf(table: SheetTable, form: 'subject' | 'number' | 'paper'): SheetColumn[] {
  return headed(table, 'part').filter((column) => column.form === form);
}

/** Whether the numbers need the column before them, as 101 does if it is both MATH 101 and PHYS 101. */
function isNeededPrefix(table: SheetTable, prefix: SheetColumn, number: SheetColumn, student?: SheetColumn): boolean {
  if (prefix === number || share(prefix.values, (value) => /\d/.test(value)) >= 0.2) return false;
  const isAbbreviation =
    isSubjectLike(prefix) && share(number.values, (value) => /^\d{1,4}(\.0)?\p{L}?$/u.test(value)) > 0.8;
  const isNumber = number.form === 'number' || number.hints.includes('part');
  // Under `Course code` and `Course ID`, columns that go one to one each name the exam by themselves.
  const areTwins = [prefix, number].every(({ names }) => names.get('exam') === 1) && determines([prefix], number, 0);
  if (areTwins) return false;
  if (prefix.form === 'subject' || prefix.field === 'exam')
    return isNumber || isAbbreviation || !determines([number], prefix, 0);
  if (headed(table, 'title').some((title) => !determines([number], title) && determines([prefix, number], title)))
    return true;
  // A department that is the same on all of a student's rows is the student's own, and says nothing of the exam.
  const isStudents = student && !isUnique(student) && determines([student], prefix);
  if (isStudents && (isUnknown(prefix) || !determines([number], prefix))) return false;
  return isAbbreviation || (isNumber && !determines([number], prefix));
}

/** A subject and a number that make a code together. */
export function subjectAndNumber(
  table: SheetTable,
  numbers: SheetColumn[],
  student?: SheetColumn,
): SheetColumn[] | undefined {
  for (const number of numbers.filter((column) => isBareNumber(column) && !isCounter(column))) {
    const unheaded = table.columns.filter((column) => column.index === number.index - 1 && isUnknown(column));
    const subject = [
      ...partsOf(table, 'subject'),
      ...headed(table, 'exam').filter(isSubjectLike),
      ...headed(table, 'department'),
      ...unheaded.filter(isSubjectLike),
    ].find((column) => isNeededPrefix(table, column, number, student));
    if (subject) return [subject, number];
  }
  return undefined;
}

/** A further column that tells a course's papers apart. */
function paperOf(table: SheetTable, course: SheetColumn[], students: Family): SheetColumn[] {
  const papers = [...partsOf(table, 'paper'), ...headed(table, 'exam').filter(({ names }) => names.get('exam') === 0)];
  // An id that no two rows share is the row's own, and no part of a code.
  const isRowId = (paper: SheetColumn): boolean => paper.idLike > 0.8 && isUnique(paper) && paper.values.length > 3;
  return papers
    .filter(
      (paper) => !course.includes(paper) && !isRowId(paper) && !determines([...course, ...students.slice(0, 1)], paper),
    )
    .slice(0, 1);
}

/** Where each row is a student, their exams may be sorted into columns such as `Core modules` and `Resit modules`. */
function sortsOfExam(table: SheetTable, main: SheetColumn): SheetColumn[] {
  const codes = new Set(itemsIn([main]).map(keyOf));
  const isTaken = ({ heading }: SheetColumn): boolean => {
    const verdicts = (heading.match(/\p{L}{4,}/gu) ?? []).map((word) => verdict('status', word));
    return verdicts.includes(true) && !verdicts.includes(false) && !/\bnot?\b/i.test(heading);
  };
  const holdsExams = (column: SheetColumn): boolean =>
    holdsCodes(column) &&
    share(column.cells, (cell, row) => cell && cell === main.cells[row]) < 0.5 &&
    (column.field === main.field || share(itemsIn([column]), (item) => codes.has(keyOf(item))) > 0.2);
  if (!isTaken(main) && main.isPartial) return [];
  return table.columns.filter((column) => column !== main && isTaken(column) && holdsExams(column));
}

/** The columns that name the exams, by their headings: each with an `exam` of its own, or with a `part` of one code. */
export function examsByHeading(table: SheetTable, students: Family = []): Pick<Keys, 'exam' | 'part'> {
  const [student] = students;
  const free = (column: SheetColumn): boolean => !students.includes(column);
  // A degree course, or a column that always says `Final`, is the same on all of a student's rows.
  const isFixed = (column: SheetColumn): boolean =>
    student && !isUnique(student) ? determines([student], column) : column.distinct === 1;
  // `ID` is more often the student's, and so is an `Exam number` unless it differs between a student's rows.
  const mayBeCode = (column: SheetColumn): boolean =>
    !column.hints.includes('student') ||
    (/exam/i.test(column.heading) && student && !isUnique(column) && !isFixed(column));
  const candidates = [...headed(table, 'exam', 'exams', 'part'), ...hinted(table, 'exam').filter(mayBeCode)].filter(
    (column) => free(column) && column.form !== 'cross-listed',
  );
  const fullest = Math.max(...candidates.map((column) => column.values.length));
  const left = narrowed(
    candidates,
    (column) => !isFixed(column),
    ({ values }) => values.length >= fullest / 2,
    holdsCodes,
    ({ field, form }) => field && form !== 'subject' && form !== 'paper',
    ({ field }) => field,
  );
  const main = best(left, ({ names, isPartial }) => -(names.get('exam') ?? FIRST_LOOSE_PLACE) - (isPartial ? 0.5 : 0));
  if (!main) return {};

  const sorts = student && isUnique(student) ? sortsOfExam(table, main) : [];
  const family = [...new Set([...withSiblings(table, main), ...sorts])].filter(free);
  if (family.length > 1 || main.listLike > 0.2) return { exam: family };
  // Beside a board's entry code 7402, the component code 7402/1 is whole by itself.
  const component = candidates.find(({ heading }) => /component/i.test(heading));
  const startsIt = ({ cells }: SheetColumn): boolean =>
    share(component!.cells, (cell, row) => cells[row] && cell !== cells[row] && cell.startsWith(cells[row])) > 0.5;
  if (component && candidates.some(startsIt)) return { exam: [component] };
  const numbers = [
    ...partsOf(table, 'number'),
    ...hinted(table, 'part'),
    main,
    ...headed(table, 'exam'),
    ...partsOf(table, 'paper'),
  ];
  const unheaded = table.columns.filter(
    (column) => isUnknown(column) && column.index === main.index + 1 && isSubjectLike(main),
  );
  const isWhole = main.codeLike > 0.5 && !isBareNumber(main);
  // A bare `No.` may be the row's number or the student's.
  const isStray = (column: SheetColumn): boolean =>
    column.index !== main.index + 1 && (isUnique(column) || isFixed(column));
  const tells = (column: SheetColumn): boolean => free(column) && (!!column.field || !isStray(column));
  const course = (isWhole ? undefined : subjectAndNumber(table, [...numbers, ...unheaded].filter(tells), student)) ?? [
    main,
  ];
  const columns = [...course, ...paperOf(table, course, students)];
  return columns.length > 1 ? { part: columns } : { exam: columns };
}

/** The code in a list of exams or a timetable: the column headed so, unless only another has codes that are known. */
export function examKeys(table: SheetTable, around: Surroundings, taken: Family = [], hasAliases = true): Keys {
  const { part, exam: [named] = [] } = examsByHeading(table, taken);
  if (part) return { part };
  const isKnown = (column: SheetColumn): boolean =>
    !isCounter(column) && around.shareKnown('exam', column.values) >= 0.3;
  // In a list of exams, a section or a system's own id may be what the enrolments call the exam, and is then only another name for its code.
  const isAlias = (column: SheetColumn): boolean =>
    hasAliases &&
    !!named &&
    (column.hints.length > 0 || (column.field === 'exam' && usualShape(column) !== usualShape(named)));
  const isTitle = ({ field }: SheetColumn): boolean => field === 'title' || field === 'name';
  const others = table.columns.filter(
    (column) =>
      column.values.length > 0 &&
      !taken.includes(column) &&
      (!column.field || column.field === 'exam' || isTitle(column)) &&
      !isAlias(column),
  );
  const left = narrowed(
    named ? [named, ...others] : others,
    isKnown,
    (column) => column === named,
    (column) => !isTitle(column) && (column.codeLike > 0.6 || isKnown(column)),
    isTitle,
    ({ hints }) => hints.includes('exam'),
  );
  return { exam: left.slice(0, 1) };
}
