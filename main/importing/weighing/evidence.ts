import type { Kind } from '../../../shared/model/importing';
import { kindNamedBy } from '../vocabulary/sheet-names';
import { isCount } from '../recognising/students';
import type { Surroundings, NameKind } from '../recognising/surroundings';
import { headed, type SheetColumn, type SheetTable } from '../recognising/table';
import { codeAndTitle, isCodeLike, isIdLike, plainId, shapeOf } from '../values/codes';
import { commonest, share } from '../text/tally';
import { isDate } from '../values/times';
import { isRoomName } from '../vocabulary/markers';
import type { Meaning } from '../vocabulary/meanings';

// Evidence is counted in points, on one scale for every kind of sheet.

/** For a heading that says what its column is, or a name that says what the sheet is. */
export const LABELLED = 3;
/** For values that the dataset or another sheet has too. */
export const AGREES = 2;
/** For values that look the part, or a heading as loose as `ID`. */
export const LOOKS = 1;
/** The most that one column counts for, however many ways it shows what it is. */
export const SURE = LABELLED + LOOKS;

const HEADINGS: Record<NameKind, Meaning[]> = {
  student: ['student', 'students'],
  exam: ['exam', 'exams', 'subject', 'number', 'paper', 'section', 'title'],
  room: ['room'],
};
const LOOSE_HEADINGS: Record<NameKind, Meaning[]> = {
  student: ['name', 'first-name', 'last-name', 'email'],
  exam: ['name', 'student'],
  room: ['name', 'title', 'exam', 'student', 'number'],
};

/** Ids of one make: not dates, amounts or a mixture. */
function areIds(values: string[]): boolean {
  const ids = values.map(plainId);
  const shape = commonest(ids.map(shapeOf));
  const isId = (id: string): boolean => isIdLike(id) && (id.length > 2 || /\D/.test(id)) && !/^\d+[.,]\d+$/.test(id);
  return (
    share(ids, (id) => id.includes('@')) > 0.8 ||
    (share(ids, isId) > 0.8 && share(ids, (id) => shapeOf(id) === shape) > 0.4)
  );
}

const LOOK_LIKE: Record<NameKind, (values: string[]) => boolean> = {
  student: areIds,
  exam: (values) => share(values, (value) => isCodeLike(codeAndTitle(value).code)) > 0.6,
  room: (values) => share(values, isRoomName) >= 0.3,
};

export function points(amount: number, applies: unknown): number {
  return applies ? amount : 0;
}

export function isHeadedAs(named: NameKind, { meaning, rank }: SheetColumn): boolean {
  if (meaning === 'name') return named === 'student' && rank > 2;
  return meaning !== undefined && HEADINGS[named].includes(meaning) && rank > (meaning === 'title' ? 2 : 1);
}

/** Ids such as `2024/7` and `MAR1` could be dates, but are not written as people write them. */
export function areTimes(values: string[]): boolean {
  const isFullDate = (value: string): boolean =>
    /\d+\D\d+\D\d|\d \p{L}{3}|\p{L}{3} \d\d?\b|\d-\p{L}{3}/u.test(value) && !/\d{5}/.test(value) && isDate(value);
  return share(values.slice(0, 50), (value) => isFullDate(value) || /^\d\d?:\d\d/.test(value)) > 0.8;
}

/** How surely the values, from these columns or from none, name students, exams or rooms. */
export function evidenceOf(named: NameKind, columns: SheetColumn[], values: string[], around: Surroundings): number {
  const isHeaded = columns.some((column) => isHeadedAs(named, column));
  if (values.length === 0 || (!isHeaded && areTimes(values))) return 0;
  const isLoose = columns.some(
    ({ meaning }) => meaning && [...HEADINGS[named], ...LOOSE_HEADINGS[named]].includes(meaning),
  );
  const agrees = around.shareKnown(named, values) >= (named === 'student' ? 0.5 : 0.3);
  const looks = LOOK_LIKE[named](values.slice(0, 300));
  return Math.min(SURE, (isHeaded ? LABELLED : points(LOOKS, isLoose)) + points(LOOKS, looks) + points(AGREES, agrees));
}

export function evidenceOfName(kind: Kind, { sheet }: SheetTable): number {
  return points(LABELLED, kindNamedBy(sheet) === kind);
}

/** Whether a heading says that the table has students in it, and not merely their number. */
export function hasStudents(table: SheetTable): boolean {
  return headed(table, 'student', 'students', 'name').some((column) =>
    column.meaning === 'students' ? !isCount(column) : column.rank > 2,
  );
}

/** Whether a heading says that the table has exams in it. */
export function hasExams(table: SheetTable): boolean {
  return table.columns.some(
    (column) => column.values.length > 0 && column.meaning !== 'section' && isHeadedAs('exam', column),
  );
}
