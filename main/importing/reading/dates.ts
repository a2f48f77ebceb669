import { periodsOf } from '../../../shared/model/calendar';
import type { Dataset } from '../../../shared/model/dataset';
import { dateIn, type DateOrder, timesIn } from '../values/times';
import { quoted } from '../values/words';
import { yesOrNo } from '../vocabulary/statuses';
import type { Fate } from './fates';
import type { Reading } from './reading';

/** The dates of the calendar, against which written dates are read. */
export interface KnownDates {
  dates: ReadonlySet<string>;
  /** For dates written without one. */
  year?: number;
}

export const NO_DATES: KnownDates = { dates: new Set() };

export function knownDatesOf({ calendar }: Dataset): KnownDates {
  const dates = new Set(periodsOf(calendar).flatMap(({ date }) => date ?? []));
  return { dates, year: dates.size > 0 ? Number([...dates][0].slice(0, 4)) : undefined };
}

function dateWithin({ dates, year }: KnownDates, text: string, order: DateOrder): string | null {
  // A calendar may run over the new year.
  const nextYear = year === undefined ? null : dateIn(text, order, year + 1);
  return nextYear && dates.has(nextYear) ? nextYear : dateIn(text, order, year);
}

/**
 * Reads a sheet's dates with the day or the month first: the way under which more of them are dates at all,
 * and then under which more lie in the calendar. Where that does not decide, the officer is asked.
 */
export function dateReader(reading: Reading, texts: string[], known: KnownDates): (text: string) => string | null {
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

/** A comma divides dates, but for those in `Monday, January 11, 2027`. */
function datesIn(cell: string): string[] {
  const dates = cell.split(/[;\n|]|(?<=\d),(?! ?\d{4}\b(?![-/]))| and /);
  return dates.map((each) => each.trim()).filter((each) => yesOrNo(each) !== false);
}

/** Gives a row's barred dates, as `isAmong` reads them. */
export function barredReader(reading: Reading, known: KnownDates): (row: string[]) => string[] | Fate {
  const columns = reading.columns('barred');
  const dateOf = dateReader(
    reading,
    columns.flatMap(({ values }) => values.flatMap(datesIn)),
    known,
  );
  return (row) => {
    const times: string[] = [];
    for (const text of columns.flatMap(({ index }) => datesIn(row[index] ?? ''))) {
      const [date, [start]] = [dateOf(text), timesIn(text)];
      if (!date) return reading.fault(`${quoted(text)} is not a date such as 2027-01-16.`);
      times.push(start && start !== '00:00' ? `${date} ${start}` : date);
    }
    return times;
  };
}
