import { labelIn } from '../../../shared/model/layout';
import { OWN_COLUMNS } from '../../../shared/reports/own-columns';
import { splitList } from '../../../shared/reports/spelling';
import { codeReader, filled, idReader } from '../reading/cells';
import type { KnownDates } from '../reading/dates';
import { type RowOutcome, leftOut } from '../reading/row-outcomes';
import type { SheetReading } from '../reading/reading';
import { dayOfSheet, gridHeadings } from '../recognising/timetable';
import { namesATime } from '../recognising/when';
import { countIn } from '../values/amounts';
import { quoted } from '../text/words';
import { isUndecided } from '../vocabulary/markers';
import { yesOrNo } from '../vocabulary/statuses';
import type { When } from './period-finder';
import { whenReader } from './when';

/** What one row, or one cell of a grid, says. */
export interface TimetableEntry {
  exams: string;
  when: When;
  /** In a grid, the headings above the cell. */
  under?: string;
  rooms: string;
  seats: (number | undefined)[];
  student: string;
  /** As a number, and as a label, where it is written as either. */
  seat: number | null;
  label: string | null;
  pinned: boolean;
  note: string;
  /** Whether it has words in a column that the officer has not named as the note. They are not kept. */
  hasComment?: boolean;
  /** Its cells in those of our own columns that the sheet has. */
  own: Partial<Record<keyof typeof OWN_COLUMNS, string>>;
}

const NO_TIME_YET = /^(unplaced|not placed|unscheduled)$/i;

const AS_ABOVE = {
  flags: '--accept-result if such rows are at the time of the row above,',
  answers: [{ label: 'Such rows are at the time of the row above', change: { acceptsResult: true } }],
};

/** Gives the entries in each row of a timetable. Rows must come in order. */
export function entryReader(
  reading: SheetReading,
  known: KnownDates,
): (row: string[]) => TimetableEntry[] | RowOutcome {
  const [date, start, end, period, room, size, student, seat, pinned, note, comment] = (
    ['date', 'start', 'end', 'period', 'room', 'size', 'student', 'seat', 'pinned', 'note', 'comment'] as const
  ).map((role) => reading.field(role));
  const [code, id, grid] = [codeReader(reading), idReader(reading), reading.columns('sitting')];
  const headings = gridHeadings(reading.table, grid);
  const ownColumns = Object.entries(OWN_COLUMNS)
    .map(([name, heading]) => ({ name, index: reading.table.headings.indexOf(heading) }))
    .filter(({ index }) => index >= 0);
  const sheetDay = dayOfSheet(reading.table);
  if (sheetDay) reading.warn(`No row has a date, so the day is taken from ${quoted(sheetDay)}.`);
  const { whenIn, periodIn, headingIn } = whenReader(reading, known, [
    ...headings.flatMap(({ times }) => times),
    ...(sheetDay ? [sheetDay] : []),
  ]);
  const startIn = (text: string): When => whenIn(/^\d\d?$/.test(text) ? `${text}:00` : text);
  let gridTimes = headings.map(({ times }): When => Object.assign({}, ...times.map(headingIn)) as When);
  let gridTexts = headings.map(({ times }) => times.join(' '));
  // Each column of exams may have one of rooms after it.
  const roomColumns = reading.columns('room');
  const gridRooms = grid.map(({ index }, at) =>
    roomColumns.find(
      (column) => column.index > index && column.index < (grid[at + 1]?.index ?? Infinity) && roomColumns.length > 1,
    ),
  );
  // A date, and often a time too, is written once above its exams, or in a merged cell.
  const [dates] = reading.columns('date');
  const isWrittenOnce =
    dates && reading.columns('period').length === 0 && dates.values.length < 0.7 * dates.cells.length;
  // A row with a time or a room, and no date, shows that dates are written once. Otherwise a bare row may have no time yet.
  const isShown =
    reading.mapping.acceptsResult || reading.table.rows.some((row) => !date(row) && (start(row) || room(row)));
  let above: When = sheetDay ? { date: whenIn(sheetDay).date } : {};

  return (row) => {
    const exams = code(row);
    // The next week may stand below, under days of its own.
    const cellsOfGrid = grid.map((column) => filled(row, column));
    if (cellsOfGrid.some(Boolean) && cellsOfGrid.every((cell) => !cell || namesATime(cell))) {
      let spanning: When = {};
      gridTimes = gridTimes.map((when, at) => ({
        ...when,
        ...(spanning = cellsOfGrid[at] ? headingIn(cellsOfGrid[at]) : spanning),
      }));
      gridTexts = gridTimes.map(({ date = '', start = '' }) => `${date} ${start}`.trim());
      return leftOut('Heading of further days');
    }
    const [only, ...others] = row.filter(Boolean);
    if (others.length === 0 && !cellsOfGrid.some(Boolean) && whenIn(only).date) {
      above = { date: whenIn(only).date };
      return leftOut('Heading of a day');
    }
    if (grid.length === 0 && !exams) return leftOut('No exam in it');
    const written = [date(row), start(row), period(row)];
    const cells = written.map((cell) => (isUndecided(cell) || NO_TIME_YET.test(cell) ? '' : cell));
    const parts = [headingIn(cells[0]), startIn(cells[1]), periodIn(cells[2])];
    const own: When = { ...parts[2], ...parts[0], ...parts[1] };
    const unread = cells.find((cell, index) => cell && Object.keys(parts[index]).length === 0);
    if (unread && !own.number && !(own.date && own.start))
      return reading.fault(`${quoted(unread)} is not a date, a time or a period.`);

    let when: When = isWrittenOnce && !written.some(Boolean) ? above : {};
    if (when.date && !isShown && grid.length === 0) return reading.fault('it has no date and no time.', AS_ABOVE);
    if (cells.some(Boolean) || grid.length > 0) {
      when = above = { date: own.number ? undefined : above.date, ...own, end: startIn(end(row)).start ?? own.end };
    }
    const ours: TimetableEntry['own'] = Object.fromEntries(
      ownColumns.map(({ name, index }) => [name, row[index] ?? '']),
    );
    const entry = {
      own: ours,
      exams,
      when,
      rooms: room(row),
      seats: splitList(size(row)).map((each) => countIn(each) ?? undefined),
      student: id(student(row)),
      seat: countIn(seat(row)) || null,
      label: labelIn(ours.label || seat(row)),
      pinned: yesOrNo(pinned(row)) === true,
      note: note(row),
      hasComment: comment(row) !== '',
    };
    if (grid.length === 0) return [entry];
    const entries = cellsOfGrid.map((cell, at) => {
      const own = gridRooms[at];
      const rooms = own ? filled(row, own) : headings[at].room || entry.rooms;
      return { ...entry, exams: cell, rooms, under: gridTexts[at], when: { ...when, ...gridTimes[at] } };
    });
    return cellsOfGrid.some(Boolean) ? entries.filter((each) => each.exams) : leftOut('No exam in it');
  };
}
