import type { Role } from '../../../shared/model/importing';
import { isOwnList } from '../../../shared/reports/own-columns';
import { best, share } from '../text/tally';
import { isDate, isTime, weekdayIn } from '../values/times';
import { startsLikeFooter } from '../vocabulary/markers';
import { itemsIn } from './by-values';
import { giveExam, holdsCounts } from './lists';
import { Roles } from './roles';
import { studentsByHeading } from './students';
import type { Surroundings } from './surroundings';
import { filledRightwards, headed, type SheetColumn, type SheetTable } from './table';
import { arePeriods, dayAndTime, isRowOfTimes, namesATime } from './when';

// A timetable is a list, or a grid whose columns of exams have days, times or rooms above them.

const ROWS_OF_TIMES = 3;

/** By column: the days and times that stand over it, the topmost first. */
function timesOver({ sheet, headerRow, headings, columns }: SheetTable): string[][] {
  const rows = [headings];
  for (let index = headerRow - 2; rows.length < ROWS_OF_TIMES && isRowOfTimes(sheet.grid.row(index)); index--)
    rows.unshift(sheet.grid.row(index));
  const filled = rows.map((row) => filledRightwards(row, columns.length));
  return columns.map(({ index }) => filled.map((row) => row[index]).filter((text) => text && namesATime(text)));
}

/** What heads each of a grid's columns of exams. Where codes and titles come in pairs, the time may be over the title. */
export function gridHeadings(table: SheetTable, grid: SheetColumn[]): { times: string[]; room: string }[] {
  const over = timesOver(table);
  const indexes = new Set(grid.map(({ index }) => index));
  const isTimed = (index: number): boolean => !indexes.has(index) && namesATime(table.headings[index] ?? '');
  const side =
    [1, -1].find((step) => grid.every(({ index, heading }) => !namesATime(heading) && isTimed(index + step))) ?? 0;
  return grid.map(({ index, heading, meaning }) => ({
    times: over[index + side],
    room:
      side === 0 && !namesATime(heading) && (!meaning || (meaning === 'room' && /\s\S|\d/.test(heading)))
        ? heading
        : '',
  }));
}

/** A sheet with no dates of its own may be one day's, which a title above it or its name gives. */
export function dayOfSheet({ sheet, headerRow, columns }: SheetTable): string | undefined {
  const namesADay = (text: string): boolean => isDate(text) || weekdayIn(text) !== null || dayAndTime(text) !== null;
  if (columns.some(({ heading, meaning, values }) => meaning === 'date' || [heading, ...values].some(namesADay)))
    return undefined;
  const titles = sheet.grid.filledRows(0, headerRow).filter(({ index }) => index < headerRow - 1);
  const isDay = (text: string): boolean => isDate(text) && !startsLikeFooter(text);
  return [sheet.name, ...titles.flatMap(({ cells }) => (cells.length === 1 ? cells : []))].find(isDay);
}

function gridColumns(table: SheetTable, around: Surroundings): SheetColumn[] {
  const over = timesOver(table);
  const isCoded = (column?: SheetColumn): boolean => column !== undefined && column.codeLike + column.listLike >= 0.5;
  const isKnown = (column: SheetColumn): boolean => around.shareKnown('exam', itemsIn([column])) >= 0.5;
  const couldHoldExams = ({ heading, meaning }: SheetColumn): boolean =>
    !meaning || namesATime(heading) || ['exam', 'exams', 'subject', 'paper', 'title'].includes(meaning);
  const timed = table.columns.filter((column) => over[column.index].length > 0 && couldHoldExams(column));
  const groups = [...Map.groupBy(timed, ({ index }) => over[index].join('\n')).values()];
  if (groups.length < 2) {
    const coded = table.columns.filter((column) => isCoded(column) && isKnown(column) && column.meaning !== 'section');
    const repeatsFirst = (column: SheetColumn): boolean =>
      share(column.cells, (cell, row) => cell && cell === coded[0].cells[row]) > 0.3;
    const isGrid =
      coded.length > 1 &&
      !coded.slice(1).some(repeatsFirst) &&
      !coded.some(({ meaning }) => meaning === 'cross-listed') &&
      !coded.every(({ meaning, rank, number }) => meaning === 'exam' && rank > 3 && number === undefined);
    // A room may have nothing in it.
    const isEmptyRoom = ({ heading, values }: SheetColumn): boolean =>
      values.length === 0 && around.shareKnown('room', [heading]) > 0;
    return isGrid ? table.columns.filter((column) => coded.includes(column) || isEmptyRoom(column)) : [];
  }
  const before = groups.map(([{ index }]) => table.columns[index - 1]);
  const isPaired = groups.every(
    ([title], at) => before[at]?.meaning === 'exam' && !namesATime(before[at].heading) && !isCoded(title),
  );
  if (isPaired) return before;
  return groups.flatMap((group) => {
    const exams = [
      group.filter((column) => isKnown(column) && isCoded(column)),
      group.filter(isCoded),
      group.filter(isKnown),
    ];
    return exams.find((columns) => columns.length > 0) ?? group.slice(0, 1);
  });
}

export function timetableRoles(table: SheetTable, around: Surroundings): Role[] {
  const roles = new Roles(table);
  const students = (studentsByHeading(table) ?? [])
    .filter((column) => column.meaning === 'student' && column.rank > 1)
    .slice(0, 1);
  roles.give('student', students);
  // Our seat list has exams' codes in `empty_seats` too, but is no grid.
  const grid = isOwnList(table.headings) ? [] : gridColumns(table, around);
  roles.give('sitting', grid);
  if (grid.length > 0) roles.give('room', headed(table, 'room'));
  else roles.giveByHeading(['room']);
  roles.giveByValues('room', (value) => around.shareKnown('room', [value]));
  // `Day` may hold the dates, or only their weekdays.
  const dates = headed(table, 'date').filter(roles.isFree);
  roles.give(
    'date',
    best(
      dates.filter((column) => column.rank > 1 || share(column.values, isDate) > 0.5),
      (column) => column.rank,
    ),
  );
  roles.giveByValues('date', isDate);
  if (!roles.list.includes('date')) roles.giveByHeading(['date']);
  roles.giveByHeading(['start', 'end', 'seat', 'pinned']);
  roles.give(
    'period',
    best(headed(table, 'period').filter(roles.isFree), ({ rank, values }) => rank + Number(arePeriods(values))),
  );
  roles.giveByValues('start', isTime);
  roles.giveByValues('date', namesATime);
  if (grid.length > 0) return roles.list;
  giveExam(roles, table, around, students);
  if (!roles.list.some((role) => role === 'date' || role === 'start' || role === 'period'))
    roles.giveByValues('period', (value) => /^\d{1,3}$/.test(value));
  if (students.length > 0) roles.give('note', headed(table, 'note', 'arrangement').slice(0, 1));
  else
    roles.give(
      'size',
      headed(table, 'capacity').find(({ heading }) => /^seats$/i.test(heading)) ??
        headed(table, 'students', 'size').find(holdsCounts),
    );
  return roles.list;
}
