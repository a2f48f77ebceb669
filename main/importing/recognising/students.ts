import { plainId } from '../values/codes';
import { best, share } from '../text/tally';
import { type Family, familyOf } from './by-values';
import { type SheetColumn, determines, headed, isCounter, type SheetTable } from './table';

function isNameLike({ values }: SheetColumn): boolean {
  return share(values, (value) => /^[^\d@]+ [^\d@]+$/.test(value)) > 0.6;
}

/** Under `Students`, small numbers are class sizes. */
export function isCount({ values, listLike }: SheetColumn): boolean {
  return listLike === 0 && values.every((value) => /^(0|[1-9]\d{0,3})$/.test(plainId(value)));
}

/** Columns numbered alike, as `Exam 1` and `Exam 2` are, or else the column and any unheaded ones that carry it on. */
export function withSiblings(table: SheetTable, column: SheetColumn): Family {
  const alike = table.columns.filter(({ meaning, rank }) => meaning === column.meaning && rank === column.rank);
  const numbered = alike.length > 1 && alike.some(({ number }) => number !== undefined);
  const carryOn = table.columns.filter((each) => each.heading === '' || each.heading === column.heading);
  const family = familyOf(
    column,
    carryOn.filter((each) => each.values.length > 0),
  );
  return numbered ? [...new Set([...alike, ...family])] : family;
}

/** The columns that name the students, by their headings. */
export function studentsByHeading(table: SheetTable): Family | undefined {
  // Rows that list several exams each are students, so their numbers will do as ids.
  const hasLists = headed(table, 'exam', 'exams').some((column) => column.listLike > 0 || column.number === 2);
  const candidates = [
    ...headed(table, 'student', 'email').filter((column) => column.rank > 1 || !isCounter(column) || hasLists),
    ...headed(table, 'students').filter((column) => !isCount(column) || withSiblings(table, column).length > 1),
  ];
  const fullest = Math.max(...candidates.map((column) => column.values.length));
  const mostDistinct = Math.max(...candidates.map((column) => column.distinct));
  const column = best(candidates, (each) => {
    const isRowId =
      each.rank <= 1 && candidates.some((other) => other.distinct < 0.7 * each.distinct && determines([each], other));
    const flaws = [isNameLike(each), each.values.length < 0.8 * fullest, each.distinct < 0.1 * mostDistinct];
    // In schools an exam number is the candidate's, and the one that goes on the desk.
    const isDeskNumber =
      /exam/i.test(each.heading) &&
      headed(table, 'exam', 'paper').length > 0 &&
      candidates.every((other) => determines([each], other));
    return (
      each.rank +
      (isDeskNumber ? 2.5 : 0) -
      3.5 * flaws.filter(Boolean).length -
      (isRowId || each.meaning === 'email' ? 0.5 : 0)
    );
  });
  return column && withSiblings(table, column);
}

/** The columns that make up a student's name. */
export function nameColumns(table: SheetTable, student: SheetColumn | undefined): SheetColumn[] {
  const isTheirs = (column: SheetColumn): boolean => column !== student && (!student || determines([student], column));
  const [[first], [last]] = [headed(table, 'first-name').filter(isTheirs), headed(table, 'last-name').filter(isTheirs)];
  if (first && last) return [first, last];
  const unheaded = table.columns.filter(
    (column) => !column.meaning && column.distinct >= 0.8 * (student?.distinct ?? Infinity),
  );
  const whole =
    best(headed(table, 'name').filter(isTheirs), (column) => column.rank) ??
    [...headed(table, 'student'), ...unheaded].find((column) => isNameLike(column) && isTheirs(column));
  return (whole && isNameLike(whole) ? [whole] : [first, whole ?? last]).filter(Boolean);
}
