import { type Period, periodsOf } from '../../../shared/model/calendar';
import { dateOf as dateOfDay, dayOf, weekdayOf } from '../../../shared/model/clock';
import type { Dataset } from '../../../shared/model/dataset';
import { LIMITS } from '../../../shared/model/limits';
import { dateIn, type DateOrder, isDate, partOfDayIn, timesIn, weekdayIn } from '../values/times';
import type { SheetColumn } from '../recognising/table';
import { rangeEndOf, startsRange } from '../recognising/when';
import { quoted } from '../text/words';
import { yesOrNo } from '../vocabulary/statuses';
import type { Fate } from './fates';
import type { SheetReading } from './reading';

/** The dates of the calendar, against which written dates are read. */
export interface KnownDates {
  dates: ReadonlySet<string>;
  /** For dates written without one. */
  year?: number;
  /** The latest time of day at which a period starts. */
  lastStart?: string;
  periods?: readonly Period[];
}

export const NO_DATES: KnownDates = { dates: new Set() };

export function knownDatesOf({ calendar }: Dataset): KnownDates {
  const periods = periodsOf(calendar);
  const dates = new Set(periods.flatMap(({ date }) => date ?? []));
  const lastStart = periods
    .flatMap(({ start }) => start ?? [])
    .sort()
    .at(-1);
  return { dates, periods, lastStart, year: dates.size > 0 ? Number([...dates][0].slice(0, 4)) : undefined };
}

function dateWithin({ dates, year }: KnownDates, text: string, order: DateOrder): string | null {
  // A calendar may run over the new year.
  const nextYear = year === undefined ? null : dateIn(text, order, year + 1);
  return nextYear && dates.has(nextYear) ? nextYear : dateIn(text, order, year);
}

/** The one year that a sheet's titles or its name give. */
function yearOf({ sheet, mapping }: SheetReading): number | undefined {
  const titles = sheet.grid.filledRows(0, 20).filter(({ index }) => index < mapping.headerRow - 1);
  const text = [sheet.file, sheet.name, ...titles.flatMap(({ cells }) => cells)].join(' ');
  const years = new Set(text.match(/(?<!\d)20\d\d(?![/–-]?\d)/g));
  return years.size === 1 ? Number([...years][0]) : undefined;
}

/**
 * Reads a sheet's dates with the day or the month first: the way under which more of them are dates at all,
 * and then under which more lie in the calendar. Where that does not decide, the officer is asked.
 */
export function dateReader(
  reading: SheetReading,
  texts: string[],
  calendar: KnownDates,
): (text: string) => string | null {
  const known = { ...calendar, year: calendar.year ?? yearOf(reading) };
  const distinct = [...new Set(texts)];
  const [dmy, mdy] = (['dmy', 'mdy'] as const).map((order) => distinct.map((text) => dateWithin(known, text, order)));
  const score = (dates: (string | null)[]): number =>
    dates.filter(Boolean).length * (dates.length + 1) + dates.filter((date) => date && known.dates.has(date)).length;
  const open = distinct.find((_, index) => dmy[index] !== mdy[index]);
  if (!reading.mapping.dateOrder && open && score(dmy) === score(mdy)) {
    reading.ask({
      text: `${quoted(open)} could have the day or the month first.`,
      flags: '--date-order dmy or --date-order mdy',
      answers: [
        { label: 'Day first', change: { dateOrder: 'dmy' } },
        { label: 'Month first', change: { dateOrder: 'mdy' } },
      ],
    });
  }
  const order = reading.mapping.dateOrder ?? (score(mdy) > score(dmy) ? 'mdy' : 'dmy');
  return (text) => dateWithin(known, text, order);
}

export function dateAndStart({ date, start }: Period): string {
  return `${date} ${start}`;
}

export function isDuring(start: string, part: ReturnType<typeof partOfDayIn>): boolean {
  return !!part && start >= part.from && start < part.to;
}

/** The periods that start in a part of a day, as `isAmong` reads them. */
function startsDuring({ periods = [] }: KnownDates, date: string, part: { from: string; to: string }): string[] {
  return periods.filter(({ date: own, start }) => own === date && !!start && isDuring(start, part)).map(dateAndStart);
}

const RANGE = / (?:[-–]|to|until) /;

/** A comma divides dates, but for those in `Monday, January 11, 2027`. */
function datesIn(cell: string): string[] {
  const dates = cell.split(/[;\n|]|(?<=\d),(?! ?\d{4}\b(?![-/]))| and /);
  return dates
    .flatMap((each) => {
      const parts = each.split(/[,&]/).map((part) => part.trim());
      return !/\d/.test(each) || parts.every(isDate) ? parts : each;
    })
    .map((each) => each.trim().replace(/^(\d\d?) ?[-–] ?(\d\d?) (\p{L}{3}.*)$/u, '$1 $3 to $2 $3'))
    .filter((each) => each && yesOrNo(each) !== false);
}

/** Whoever is away `PM` is not back for the evening. */
export function absenceIn(text: string): ReturnType<typeof partOfDayIn> {
  const part = partOfDayIn(text.replace(/s\b/g, ''));
  return part && /\bp\.?m\b/i.test(text) ? { ...part, to: '24:00' } : part;
}

/** The calendar's times for `Fridays`, `mornings` or `Friday afternoons`. Null for any other text, or without a calendar. */
function weeklyTimes(known: KnownDates, text: string): string[] | null {
  const words = text
    .split(/\s+/)
    .map((word) => ({ weekday: weekdayIn(word) ?? weekdayIn(word.replace(/s$/i, '')), part: absenceIn(word) }));
  const [weekdays, parts] = [words.flatMap(({ weekday }) => weekday ?? []), words.flatMap(({ part }) => part ?? [])];
  const isPlain = weekdays.length + parts.length === words.length && weekdays.length < 2 && parts.length < 2;
  if (!isPlain || known.dates.size === 0 || /[\d–-]/.test(text)) return null;
  const dates = [...known.dates].filter((date) => weekdays.every((weekday) => weekday === weekdayOf(date)));
  return parts.length > 0 ? dates.flatMap((date) => startsDuring(known, date, parts[0])) : dates;
}

/** Gives a row's cells in the columns. `From` and `To` make one. */
function cellsReader(reading: SheetReading, columns: SheetColumn[]): (row: string[]) => string[] {
  const spans: SheetColumn[][] = [];
  for (const column of columns) {
    const span = spans.at(-1);
    if (span && rangeEndOf(reading.table, span[0]) === column) span.push(column);
    else spans.push([column]);
  }
  for (const [first, last] of spans)
    if (!last && startsRange(first))
      reading.warn(`No column says when ${quoted(first.heading)} ends, so only the dates in it are read.`);
  return (row) => spans.map((span) => span.flatMap(({ index }) => row[index] || []).join(' to '));
}

/** Gives a row's barred dates, or the dates in other `columns`, as `isAmong` reads them. Only rooms and staff go by the clock. */
export function barredReader(
  reading: SheetReading,
  known: KnownDates,
  columns: SheetColumn[] = reading.columns('barred'),
): (row: string[]) => string[] | Fate {
  const { kind } = reading.mapping;
  const cellsIn = cellsReader(reading, columns);
  const [opens, closes] = [known.periods?.at(0)?.date, known.periods?.at(-1)?.date];
  const dateOf = dateReader(
    reading,
    columns.flatMap(({ values }) => values.flatMap(datesIn).flatMap((text) => text.split(RANGE))),
    known,
  );
  return (row) => {
    const times: string[] = [];
    for (const text of cellsIn(row).flatMap(datesIn)) {
      const weekly = kind === 'staff' && weeklyTimes(known, text);
      if (weekly) {
        times.push(...weekly);
        continue;
      }
      const [first, last, ...more] = text.split(RANGE).map(dateOf);
      const days = first && last ? dayOf(last) - dayOf(first) + 1 : 1;
      const [start, end] = last ? [] : timesIn(text);
      const isUnclear = more.length > 0 || (last === null && !end);
      if (!first || isUnclear || days < 1 || days > LIMITS.days)
        return reading.fault(`${quoted(text)} is not a date such as 2027-01-16.`);
      if (kind === 'staff' && opens && closes && (first > closes || (last ?? first) < opens))
        reading.remark('These dates are outside the calendar, so they change nothing', text);
      const part = kind === 'staff' && !start && !last && known.dates.has(first) && absenceIn(text);
      if (part) {
        times.push(...startsDuring(known, first, part));
        continue;
      }
      const isByClock = (kind === 'rooms' || kind === 'staff') && end > start;
      if (end && !isByClock) reading.passOver(`until ${end}`);
      if (!start && (partOfDayIn(text) || (last && /\d:\d\d/.test(text))))
        reading.passOver(`the time of day in ${text}`);
      if (isByClock) times.push(`${first} ${start}-${end}`);
      else if (start && start !== '00:00') times.push(`${first} ${start}`);
      else times.push(...Array.from({ length: days }, (_, offset) => dateOfDay(dayOf(first) + offset)));
    }
    return times;
  };
}
