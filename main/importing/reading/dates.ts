import { dateOf as dateOfDay, dayOf, todaysDate, weekdayOf } from '../../../shared/model/clock';
import { type Period, periodsOf } from '../../../shared/model/calendar';
import type { Dataset } from '../../../shared/model/dataset';
import { type When, whenText } from '../../../shared/model/when';
import { union } from '../values/lists';
import { dateIn, type DateOrder, weekdayIn } from '../values/times';
import { type DateReader, whensIn } from '../values/when';
import type { SheetColumn } from '../recognising/table';
import { isRange, startsRange } from '../fields/column';
import { remembering } from '../../../shared/model/cached';
import { quoted } from '../text/words';
import { yesOrNo } from '../vocabulary/statuses';
import { filled } from './cells';
import type { RowOutcome } from './row-outcomes';
import type { SheetReading } from './reading';

/** Without a calendar, a date that has no year is taken to be at most so many days past. */
const MOST_DAYS_PAST = 60;

/** The dates of the calendar, against which written dates are read. */
export interface KnownDates {
  dates: ReadonlySet<string>;
  /** For dates written without one. */
  year?: number;
  /** A date without a year that would come before this is in the year after. */
  earliest?: string;
  periods?: readonly Period[];
}

export function knownDatesOf({ calendar }: Pick<Dataset, 'calendar'>): KnownDates {
  const periods = periodsOf(calendar);
  const dates = new Set(periods.flatMap(({ date }) => date ?? []));
  return { dates, periods, year: dates.size > 0 ? Number([...dates][0].slice(0, 4)) : undefined };
}

function dateWithin({ dates, year, earliest = '' }: KnownDates, text: string, order: DateOrder): string | null {
  const date = dateIn(text, order, year);
  // A calendar may run over the new year.
  const nextYear = year === undefined ? null : dateIn(text, order, year + 1);
  return nextYear && (dates.has(nextYear) || (date ?? earliest) < earliest) ? nextYear : date;
}

/** The one year that a sheet's titles or its name give. */
export function yearOf({ sheet, mapping }: SheetReading): number | undefined {
  const titles = sheet.grid.filledRows(0, 20).filter(({ index }) => index < mapping.headerRow - 1);
  const text = [sheet.file, sheet.name, ...titles.flatMap(({ cells }) => cells)].join(' ');
  const years = new Set(text.match(/(?<!\d)20\d\d(?![/–-]?\d)/g));
  return years.size === 1 ? Number([...years][0]) : undefined;
}

/**
 * Whether dates have the day or the month first: the way under which more of them are dates at all, and then under
 * which more lie in the calendar. Where that does not decide, `open` is one that could be either.
 */
export function dateOrderIn(texts: string[], known: KnownDates): { likely: DateOrder; open?: string } {
  const distinct = [...new Set(texts)];
  const [dmy, mdy] = (['dmy', 'mdy'] as const).map((order) => distinct.map((text) => dateWithin(known, text, order)));
  const score = (dates: (string | null)[]): number =>
    dates.filter(Boolean).length * (dates.length + 1) + dates.filter((date) => date && known.dates.has(date)).length;
  const open = distinct.find((_, index) => dmy[index] !== mdy[index]);
  return { likely: score(mdy) > score(dmy) ? 'mdy' : 'dmy', open: score(dmy) === score(mdy) ? open : undefined };
}

/** Reads a sheet's dates in their likely order. Where there is none, the officer is asked. */
export function dateReader(
  reading: SheetReading,
  texts: string[],
  calendar: KnownDates,
): (text: string) => string | null {
  const known = { ...calendar, year: calendar.year ?? yearOf(reading) };
  const { likely, open } = dateOrderIn(texts, known);
  if (!reading.mapping.dateOrder && open) {
    reading.ask({
      text: `${quoted(open)} could have the day or the month first.`,
      flags: '--date-order dmy or --date-order mdy',
      answers: [
        { label: 'Day first', change: { dateOrder: 'dmy' } },
        { label: 'Month first', change: { dateOrder: 'mdy' } },
      ],
    });
  }
  const order = reading.mapping.dateOrder ?? likely;
  return (text) => dateWithin(known, text, order);
}

/**
 * As `dateReader`, for the dates within cells or headings that name times. Lists often come before the calendar, and
 * their dates without a year are then the next such dates.
 */
export function whenReader(reading: SheetReading, texts: string[], known: KnownDates): (text: string) => When[] | null {
  const written: string[] = [];
  for (const text of new Set(texts)) whensIn(text, (date) => (written.push(date), dateInAnyYear(date)));
  const earliest = dateOfDay(dayOf(todaysDate()) - MOST_DAYS_PAST);
  const year = known.year ?? yearOf(reading);
  const dateOf = dateReader(
    reading,
    written,
    year ? known : { ...known, year: Number(earliest.slice(0, 4)), earliest },
  );
  const yearless = !year && written.find((text) => dateOf(text) && !dateIn(text, 'dmy') && !dateIn(text, 'mdy'));
  if (yearless)
    reading.warn(
      `There is no calendar yet, so a date without a year is the next such: ${quoted(yearless)} is ${dateOf(yearless)}.`,
    );
  return remembering((text) => whensIn(text, (date) => (hasWrongWeekday(date, dateOf) ? null : dateOf(date))));
}

/** In `Wed 13 May`, where that is a Thursday, either may be the slip. */
export function hasWrongWeekday(text: string, dateOf: DateReader): boolean {
  const [, word = '', rest] = /^(\p{L}+)[.,]* (.+)/u.exec(text) ?? [];
  const date = weekdayIn(word) !== null && dateOf(rest);
  return !!date && date === dateOf(text) && weekdayOf(date) !== weekdayIn(word);
}

function dateInAnyYear(text: string): string | null {
  return dateIn(text, 'dmy', 2000) ?? dateIn(text, 'mdy', 2000);
}

/** Under `Unavailable`, `no Saturdays` says the same as `Saturdays`. */
const DENIAL =
  /\b(?:no|not(?: available)?|never|can(?:not|['’]t)(?: sit| do| come)?|unavailable|away|closed) +(?=\S)/gi;

/** Each column, but for `From` and `To`, which make one. */
function spansOf(columns: SheetColumn[]): SheetColumn[][] {
  const spans: SheetColumn[][] = [];
  for (const column of columns) {
    const span = spans.at(-1);
    if (span && isRange(span[0], column)) span.push(column);
    else spans.push([column]);
  }
  return spans;
}

/** Gives the times in a row's columns of a role, as they are stored. It serves students, rooms and staff alike. */
export function barredReader(
  reading: SheetReading,
  known: KnownDates,
  role: 'barred' | 'available' = 'barred',
): (row: string[]) => string[] | RowOutcome {
  const columns = reading.columns(role);
  const spans = spansOf(columns);
  const affirmed = (cell: string): string =>
    role === 'barred' && cell.search(DENIAL) === 0 && yesOrNo(cell) === null ? cell.replace(DENIAL, '') : cell;
  const whensOf = whenReader(
    reading,
    columns.flatMap(({ values }) => values.map(affirmed)),
    known,
  );
  const [opens, closes] = [known.periods?.at(0)?.date, known.periods?.at(-1)?.date];
  return (row) => {
    const times: string[] = [];
    for (const span of spans) {
      const text = span.flatMap((column) => filled(row, column) || []).join(' to ');
      const whens = whensOf(affirmed(text));
      if (!whens) return reading.fault(whyUnread(text));
      if (span.length === 1 && startsRange(span[0]) && whens.length === 1 && !whens[0].end && isOneDate(whens[0]))
        return reading.fault(
          `no column says when ${quoted(span[0].heading)} ends. Add one headed To beside it, or write both dates.`,
        );
      if (opens && closes && whens.some(({ dates }) => dates && (dates[0] > closes || dates[1] < opens)))
        reading.remark('These dates are outside the calendar, so they change nothing', text);
      times.push(...whens.map(whenText));
    }
    return union(times);
  };
}

function isOneDate({ dates }: When): boolean {
  return !!dates && dates[0] === dates[1];
}

function whyUnread(text: string): string {
  return whensIn(text, dateInAnyYear) && text.split(/\P{L}+/u).some((word) => weekdayIn(word) !== null)
    ? `${quoted(text)} has a date that does not fall on the weekday beside it.`
    : `${quoted(text)} is not a date such as 2027-01-16, nor a time such as Saturdays, 16 Jan AM or Fri 12:00-15:00.`;
}
