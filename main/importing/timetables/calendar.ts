import type { Calendar } from '../../../shared/model/calendar';
import { dayOf, minutesOf } from '../../../shared/model/clock';
import { checkDataset } from '../../../shared/model/consistency';
import { UserError } from '../../../shared/model/errors';
import { LIMITS } from '../../../shared/model/limits';
import { type IndexedDataset, isTimed } from '../../../shared/model/indexed-dataset';
import { calendarOf, type ListedPeriod } from '../setup/listed-periods';
import { NO_DATES } from '../reading/dates';
import { SheetReading } from '../reading/reading';
import { examsFinder } from './names';
import { entryReader } from './rows';

const USUAL_MINUTES = 180;

/** The calendar that a timetable's own dates and times make, for a dataset that has none yet. */
export function calendarOfTimetable(readings: SheetReading[], data: IndexedDataset): Calendar {
  const periods = new Map<string, ListedPeriod>();
  const find = examsFinder(data);
  let count = 0;
  for (const { sheet, mapping } of readings.filter((each) => each.mapping.kind === 'timetable')) {
    // A reading of its own, so that the rows are not accounted for twice.
    const entriesIn = entryReader(new SheetReading(sheet, { mapping }), NO_DATES);
    for (const { cells } of sheet.grid.filledRows(mapping.headerRow, Infinity)) {
      const entries = entriesIn(cells);
      for (const { when, exams, student } of 'fate' in entries ? [] : entries) {
        const { date, start, end, number = 0 } = when;
        count = Math.max(count, number);
        if (!date || !start) continue;
        const named = find(exams).exams;
        const written = end && !student && named.every(isTimed) ? minutesOf(end) - minutesOf(start) : 0;
        const lengths = named.filter(isTimed).map((exam) => exam.minutes ?? 0);
        periods.set(date + start, {
          date,
          start,
          minutes: Math.max(written, periods.get(date + start)?.minutes ?? 0, ...lengths),
        });
      }
    }
  }
  const listed = [...periods.values()].map((period) => ({ ...period, minutes: period.minutes || USUAL_MINUTES }));
  const dates = listed.map(({ date }) => date).sort();
  if (listed.length + count === 0 || dayOf(dates[dates.length - 1]) - dayOf(dates[0]) >= LIMITS.days) {
    throw new UserError(
      'This dataset has no calendar, and the file makes one only if its dates have years and times. Set the calendar first.',
    );
  }
  const calendar: Calendar = listed.length > 0 ? calendarOf(listed) : { kind: 'numbered', count };
  checkDataset({ calendar });
  return calendar;
}
