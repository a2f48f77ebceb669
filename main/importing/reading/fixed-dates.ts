// The rows of an exam board's timetable, or of any list of exams that fixes their dates.

import { remembering } from '../../../shared/model/cached';
import { minutesOf } from '../../../shared/model/clock';
import { whenText } from '../../../shared/model/when';
import { quoted, wordKey } from '../text/words';
import { dateIn, partOfDayIn, timesIn } from '../values/times';
import { filled } from './cells';
import { dateReader, hasWrongWeekday, type KnownDates, knownDatesOf, yearOf } from './dates';
import type { CourseValues, FileValues } from './file-values';
import { isOutcome, valuesReader } from './list';
import { SheetReading } from './reading';
import { leftOut, type RowOutcome } from './row-outcomes';

/** Cambridge writes its sessions as `AM`, `PM` and `EV`, and some exports have only the first letter. */
const SESSION_LETTERS: Record<string, string> = { a: 'am', p: 'pm', ev: 'eve' };
/** As in `1 April to 14 May` and `10/05/2027 - 12/05/2027`. */
const SPAN_OF_DAYS = /(?<![:.]\d\d|\d ?[ap]m)(?: to |–| - )(?!\d\d?[:.]\d\d(?![./]\d)|[ap]m\b)/i;

/** What a list with fixed dates needs beyond any other list of exams. */
interface BoardRows {
  /** A row's date, and its length if it has a start and an end. Words such as `TBC` take an earlier date away. */
  datedIn(row: string[]): Pick<CourseValues, 'fixedAt' | 'minutes'>;
  /** The dataset's code that differs only in punctuation: a board writes `9MA0 01` where a school has `9MA0/01`. */
  enteredAs(code: string): string | undefined;
  /** Takes the row of a paper that nobody sits, or of coursework, and says why. Every row must pass here, in order. */
  setAside(code: string, row: string[], isIdle: boolean): RowOutcome | undefined;
}

/** A date may be written once, above the other papers of its day. */
function fixedDateReader(reading: SheetReading, known: KnownDates): BoardRows['datedIn'] {
  const [[dates], times] = [reading.columns('fixed-date'), reading.columns('fixed-time')];
  const { texts } = reading.sheet.grid.column(dates.index, reading.mapping.headerRow);
  // The calendar may still be last year's.
  const dateOf = remembering(dateReader(reading, texts, { ...known, year: yearOf(reading) ?? known.year }));
  const yearless = texts.find((text) => !dateOf(text) && dateIn(text, 'dmy', 2000));
  if (yearless && !texts.some(dateOf))
    reading.ask({
      text: `${quoted(yearless)} has no year. Set the calendar first, or put the year in the file’s name.`,
      flags: '--setup',
      answers: [],
    });
  const isWrittenOnce = dates.values.length < 0.7 * dates.cells.length && dates.distinct === dates.values.length;
  function undated(cause: string, cell: string): { fixedAt: null } {
    reading.remark(`${cause}, so their exams have no fixed date`, cell);
    return { fixedAt: null };
  }
  let above = '';
  return (row) => {
    const cells = times.map((column) => filled(row, column));
    const written = (above = filled(row, dates) || (isWrittenOnce && cells.some(Boolean) ? above : ''));
    const date = SPAN_OF_DAYS.test(written) ? null : dateOf(written);
    if (!date) return written ? { fixedAt: null } : {};
    if (hasWrongWeekday(written, dateOf)) return undated('These dates do not fall on the weekday beside them', written);
    const clocks = [...cells.filter((cell) => /\d\D?\d|\d ?[ap]/i.test(cell)), written].flatMap(timesIn);
    const [start, end] = new Set(clocks.filter((time) => time !== '00:00'));
    const part = [...cells, written]
      .map((cell) => partOfDayIn(SESSION_LETTERS[cell.toLowerCase()] ?? cell))
      .find(Boolean);
    const unread = !start && !part && cells.find(Boolean);
    if (unread) return undated('These name no session or start', unread);
    // Among papers that have sessions, a bare date is a deadline for coursework.
    if (!start && !part && times.length > 0) return { fixedAt: null };
    const fixedAt = whenText({ dates: [date, date], ...(start ? { start } : part && { part }) });
    return end > start ? { fixedAt, minutes: minutesOf(end) - minutesOf(start) } : { fixedAt };
  };
}

/** Undefined unless a column gives fixed dates. */
export function boardRows(reading: SheetReading, fileValues: FileValues): BoardRows | undefined {
  if (reading.columns('fixed-date').length === 0) return undefined;
  const { dataset } = fileValues;
  const datedIn = fixedDateReader(reading, knownDatesOf(dataset));
  const entered = Map.groupBy(dataset.courses, ({ code }) => wordKey(code));
  // A reading of its own, since what cannot be read of such rows is no fault.
  const valuesIn = valuesReader(new SheetReading({ table: reading.table, mapping: reading.mapping }), 'exams');
  return {
    datedIn,
    enteredAs(code) {
      const [course, other] = entered.get(wordKey(code)) ?? [];
      return other ? undefined : course?.code;
    },
    setAside(code, row, isIdle) {
      const [dated, values] = [datedIn(row), valuesIn?.(row) ?? {}];
      if (isIdle) {
        fileValues.setAside(code, { ...dated, ...(isOutcome(values) ? {} : values) });
        return leftOut('Nobody is entered for it; it is kept for late entries');
      }
      if (dated.fixedAt || !isOutcome(values)) return undefined;
      if (entered.has(wordKey(code))) fileValues.state('courses', code, dated);
      return leftOut('It has no date or length, as coursework has none');
    },
  };
}
