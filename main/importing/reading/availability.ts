// A grid of who can invigilate: a column for each date or period, and a mark for each person.

import { type Period, periodsOf } from '../../../shared/model/calendar';
import type { Dataset } from '../../../shared/model/dataset';
import { dateHeadingOf } from '../recognising/staff';
import { nameOf } from '../recognising/table';
import { quoted, someOf } from '../text/words';
import { keyOf } from '../values/codes';
import { partOfDayIn, timesIn } from '../values/times';
import { availabilityIn } from '../vocabulary/staff-words';
import { dateReader, knownDatesOf, startsDuring } from './dates';
import type { SheetReading } from './reading';

/** What each mark says. `AM` and `PM` say for which part of the day. The officer is asked about the first unclear one. */
function marksOf(reading: SheetReading): Map<string, boolean | null> {
  const { choices } = reading.mapping;
  const written = new Set(reading.columns('available').flatMap(({ values }) => values));
  const marks = new Map(
    Array.from(written, (mark) => {
      const chosen = choices.findLast(({ value }) => keyOf(value) === keyOf(mark));
      return [mark, chosen?.keep ?? (partOfDayIn(mark) ? true : availabilityIn(mark))];
    }),
  );
  const [value] = [...marks].find(([, says]) => says === null) ?? [];
  if (value !== undefined) {
    reading.ask({
      text: `Does ${quoted(value)} under a date mean that the person can come?`,
      flags: `--keep ${JSON.stringify(value)} if it does, or --drop ${JSON.stringify(value)}`,
      answers: [true, false].map((keep) => ({
        label: keep ? 'They can come' : 'They cannot come',
        change: { choices: [...choices, { value, keep }] },
      })),
    });
  }
  return marks;
}

/** Gives the times at which a row's person is unavailable, with those that they `had` on other dates. Undefined for a sheet without such a grid. */
export function availabilityReader(
  reading: SheetReading,
  dataset: Dataset,
): ((row: string[], had: readonly string[]) => string[]) | undefined {
  const columns = reading.columns('available');
  if (columns.length === 0) return undefined;
  const known = knownDatesOf(dataset);
  const headings = columns.map((column) => dateHeadingOf(reading.table, column) || nameOf(column));
  const dateOf = dateReader(reading, headings, known);
  const marks = marksOf(reading);
  const isEmptyFree = ![...marks.values()].includes(true);
  reading.warn(`An empty cell under a date is read as ${isEmptyFree ? 'available' : 'unavailable'}.`);

  const periods = periodsOf(dataset.calendar);
  const nameOfPeriod = ({ date, start }: Period): string => `${date} ${start}`;
  const grid = columns.map(({ index }, at) => {
    const heading = headings[at];
    const date = dateOf(heading);
    const start = timesIn(heading).find((time) => time !== '00:00');
    const part = partOfDayIn(heading);
    const day = periods.filter((period) => period.date === date).map(nameOfPeriod);
    const times = start
      ? day.filter((time) => time.endsWith(start))
      : part && date
        ? startsDuring(known, date, part)
        : day;
    return { index, heading, date, times, isWholeDay: !start && !part };
  });
  const idle = grid.filter(({ times, date, isWholeDay }) => times.length === 0 && !(date && isWholeDay));
  if (idle.length > 0)
    reading.warn(
      `The calendar has no period for ${someOf(idle.map(({ heading }) => quoted(heading)))}, so nothing is read there.`,
    );
  const unasked = periods.map(nameOfPeriod).filter((time) => !grid.some(({ times }) => times.includes(time)));
  if (unasked.length > 0) reading.warn(`No column is for ${someOf(unasked)}, so nobody’s availability changes then.`);

  const dates = new Set(grid.map(({ date }) => date));
  const awayIn = (row: string[]): string[] =>
    grid.flatMap(({ index, date, times, isWholeDay }) => {
      const mark = row[index] ?? '';
      const part = partOfDayIn(mark);
      if (date && part) return times.filter((time) => !startsDuring(known, date, part).includes(time));
      if (marks.get(mark) ?? isEmptyFree) return [];
      return date && isWholeDay ? date : times;
    });
  return (row, had) => [...had.filter((time) => !dates.has(time.slice(0, 10))), ...awayIn(row)];
}
