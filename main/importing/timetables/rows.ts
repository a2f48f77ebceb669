import { splitList } from '../../../shared/reports/spelling';
import { codeReader, filled, idReader } from '../reading/cells';
import { dateReader, type KnownDates } from '../reading/dates';
import { type Fate, leftOut } from '../reading/fates';
import type { Reading } from '../reading/reading';
import type { SheetColumn } from '../recognising/table';
import { countIn } from '../values/amounts';
import { remembering } from '../values/tally';
import { partOfDayIn, timesIn } from '../values/times';
import { quoted } from '../values/words';
import { yesOrNo } from '../vocabulary/statuses';
import type { When } from './period-finder';

/** What one row, or one cell of a grid, says. */
export interface Sitting {
  exams: string;
  when: When;
  rooms: string;
  seats: (number | undefined)[];
  student: string;
  seat: number | null;
  pinned: boolean;
  note: string;
}

const NO_TIME_YET = /^(tb[acd]|\?+|unplaced|not placed|unscheduled)$/i;
const ONLY_TIMES = /^\d\d?[.:]\d\d( ?[-–] ?\d\d?[.:]\d\d)?$/;
const NUMBERED = /^(?:\p{L}+\.? ?)?(\d{1,4})(?:\.0)?$/u;

/** Reads period numbers, which may start again on each date, and may count from 0. */
function periodNumberer(reading: Reading): (written: number) => When {
  const [[period], [date]] = [reading.columns('period'), reading.columns('date')];
  const dates = new Map<string, string>();
  const byDay = period?.cells.some((cell, row) => {
    const day = date?.cells[row];
    return cell && day && (dates.get(cell) ?? dates.set(cell, day).get(cell)) !== day;
  });
  const offset = period?.values.includes('0') ? 1 : 0;
  if (offset) reading.warn('There is a period 0, so the periods are counted from 0.');
  return (written) => (byDay ? { numberInDay: written + offset } : { number: written + offset });
}

/** Reads whatever a cell or a heading says of a time. */
function whenReader(reading: Reading, known: KnownDates): (text: string) => When {
  const headings = reading.columns('sitting').map(({ heading }) => heading);
  const written = [...reading.columns('date', 'start').flatMap(({ values }) => values), ...headings];
  const dateOf = dateReader(
    reading,
    written.filter((text) => !ONLY_TIMES.test(text)),
    known,
  );
  return remembering((text) => {
    const date = ONLY_TIMES.test(text) ? null : dateOf(text);
    const [start, end] = /^(\p{L}+ ?)?\d\d?$/u.test(text) ? [] : timesIn(text).filter((time) => time !== '00:00');
    const partOfDay = partOfDayIn(text);
    return { ...(date && { date }), ...(start && { start }), ...(end && { end }), ...(partOfDay && { partOfDay }) };
  });
}

/** Gives the sittings in each row of a timetable. Rows must come in order. */
export function sittingReader(reading: Reading, known: KnownDates): (row: string[]) => Sitting[] | Fate {
  const [date, start, end, period, room, size, student, seat, pinned, note] = (
    ['date', 'start', 'end', 'period', 'room', 'size', 'student', 'seat', 'pinned', 'note'] as const
  ).map((role) => reading.field(role));
  const [code, id, grid] = [codeReader(reading), idReader(reading), reading.columns('sitting')];
  const [whenIn, numbered] = [whenReader(reading, known), periodNumberer(reading)];
  const periodIn = (text: string): When =>
    NUMBERED.test(text) ? numbered(Number(NUMBERED.exec(text)![1])) : whenIn(text);
  const startIn = (text: string): When => whenIn(/^\d\d?$/.test(text) ? `${text}:00` : text);
  const headingIn = ({ heading, number }: SheetColumn): When =>
    number === undefined ? whenIn(heading) : { numberInDay: number };
  // A date, and often a time too, is written once above its exams, or in a merged cell.
  const [dates] = reading.columns('date');
  const isWrittenOnce =
    dates && reading.columns('period').length === 0 && dates.values.length < 0.7 * dates.cells.length;
  let above: When = {};

  return (row) => {
    const exams = code(row);
    const [only, ...others] = row.filter(Boolean);
    if (others.length === 0 && whenIn(only).date) {
      above = { date: whenIn(only).date };
      return leftOut('Heading of a day');
    }
    if (grid.length === 0 && !exams) return leftOut('No exam in it');
    const written = [date(row), start(row), period(row)];
    const cells = written.map((cell) => (NO_TIME_YET.test(cell) ? '' : cell));
    const parts = [whenIn(cells[0]), startIn(cells[1]), periodIn(cells[2])];
    const own: When = { ...parts[2], ...parts[0], ...parts[1] };
    const unread = cells.find((cell, index) => cell && Object.keys(parts[index]).length === 0);
    if (unread && !own.number && !(own.date && own.start))
      return reading.fault(`${quoted(unread)} is not a date, a time or a period.`);

    let when: When = isWrittenOnce && !written.some(Boolean) ? above : {};
    if (cells.some(Boolean) || grid.length > 0) {
      when = above = { date: own.number ? undefined : above.date, ...own, end: startIn(end(row)).start ?? own.end };
    }
    const sitting = {
      exams,
      when,
      rooms: room(row),
      seats: splitList(size(row)).map((each) => countIn(each) ?? undefined),
      student: id(student(row)),
      seat: countIn(seat(row)) || null,
      pinned: yesOrNo(pinned(row)) === true,
      note: note(row),
    };
    if (grid.length === 0) return [sitting];
    return grid
      .filter((column) => filled(row, column))
      .map((column) => ({ ...sitting, exams: row[column.index], when: { ...when, ...headingIn(column) } }));
  };
}
