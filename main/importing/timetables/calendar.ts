// The periods that a timetable's own dates and times make, where the dataset's calendar lacks them.

import { dateName, listed, timeName } from '../../../shared/format/words';
import { type Calendar, type Period } from '../../../shared/model/calendar';
import { dayOf, MINUTES_PER_DAY, minutesOf, overlap } from '../../../shared/model/clock';
import { checkDataset } from '../../../shared/model/consistency';
import { UserError } from '../../../shared/model/errors';
import { asFixedDates } from '../../../shared/model/importing';
import { type IndexedDataset, isTimed } from '../../../shared/model/indexed-dataset';
import { LIMITS } from '../../../shared/model/limits';
import type { SheetReading } from '../reading/reading';
import { calendarOf, type ListedPeriod, withPeriods } from '../../../shared/dataset-edits/listed-periods';
import { writtenTimes } from './written-times';

const USUAL_MINUTES = 180;
/** A date that is further than this from the calendar is mistyped, or of another term. */
const FURTHEST_DAYS = 14;

/** `movedFrom` is the calendar's period that it overlaps, and `exam` one that is written at it. */
type NewPeriod = ListedPeriod & { movedFrom?: Period; exam?: string };

/** The starts that the calendar lacks, and the highest number that any period is given. */
export function periodsLacking(
  readings: SheetReading[],
  data: IndexedDataset,
): { periods: NewPeriod[]; count: number } {
  const starts = new Map<string, { length: number; exam?: string }>();
  let count = 0;
  for (const { date, start, number = 0, exams, minutes } of writtenTimes(readings, data)) {
    count = Math.max(count, number);
    if (!date || !start || (exams.length === 0 && data.periods.length > 0)) continue;
    const own = exams.filter(isTimed).map((exam) => exam.minutes ?? 0);
    const length = Math.max(minutes, starts.get(`${date} ${start}`)?.length ?? 0, ...own);
    starts.set(`${date} ${start}`, { length, exam: exams.at(0)?.code });
  }
  for (const { date, start } of data.periods) starts.delete(`${date} ${start}`);
  const periods = Array.from(starts, ([time, { length, exam }]): NewPeriod => {
    const [date, start] = time.split(' ');
    const from = dayOf(date) * MINUTES_PER_DAY + minutesOf(start);
    const span = { from, to: from + (length || USUAL_MINUTES) };
    const usual = data.periods.find((period) => overlap(span, { from: period.from, to: period.from + period.minutes }));
    const minutes = Math.max(length, usual?.minutes ?? 0) || USUAL_MINUTES;
    return { date, start, minutes, penalty: usual?.penalty, movedFrom: usual, exam };
  });
  return { periods, count };
}

export function startsOf(periods: ListedPeriod[], joint: 'and' | 'or'): string {
  const starts = periods.map(({ date, start }) => `${dateName(date)} ${timeName(start)}`);
  return listed(starts, joint);
}

/** The calendar to import a timetable onto. A dataset without one takes the timetable's; else new periods are offered. */
export function calendarForTimetable(readings: SheetReading[], data: IndexedDataset): Calendar {
  const [{ periods, count }, { calendar }] = [periodsLacking(readings, data), data.dataset];
  const first = readings.find(({ mapping }) => mapping.kind === 'timetable')!;
  if (data.periods.length === 0) {
    if (periods.length + count === 0 && first.columns('date').length * first.columns('period', 'start').length > 0)
      first.ask({
        text: 'It has no times of day, and there is no calendar to give them. Has an exam board fixed these dates?',
        flags: '--setup',
        answers: [
          {
            label: 'Yes: make the calendar from them',
            change: { kind: 'exams', columns: asFixedDates(first.mapping.columns) },
          },
          { label: 'No: leave it out until the calendar is set', change: { kind: null } },
        ],
      });
    const days = periods.map(({ date }) => dayOf(date)).sort((a, b) => a - b);
    if (periods.length + count === 0 || days.at(-1)! - days[0] >= LIMITS.days)
      throw new UserError(
        'This dataset has no calendar, and the file makes one only if its dates have years and times. Set the calendar first.',
      );
    const made: Calendar = periods.length > 0 ? calendarOf(periods) : { kind: 'numbered', count };
    checkDataset({ calendar: made });
    return made;
  }
  if (calendar.kind === 'numbered') return calendar;
  const [earliest, latest] = [dayOf(calendar.firstDate) - FURTHEST_DAYS, dayOf(calendar.lastDate) + FURTHEST_DAYS];
  const offered = periods.filter(({ date }) => dayOf(date) >= earliest && dayOf(date) <= latest);
  if (offered.length > 0 && first.mapping.addPeriods === undefined) {
    const answers = [
      { label: 'Add to the calendar', change: { addPeriods: true } },
      { label: 'Keep the calendar as it is', change: { addPeriods: false } },
    ];
    first.ask({
      text: `The calendar has no period that starts at ${startsOf(offered, 'or')}.`,
      flags: '--setup',
      answers,
    });
  }
  return offered.length > 0 && first.mapping.addPeriods !== false ? withPeriods(calendar, offered) : calendar;
}
