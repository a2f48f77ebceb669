// The calendar that fixed dates call for.

import { type Calendar, type DatedCalendar, periodsOf, type Slot, slotsOn, slotsOnWeekday } from '../model/calendar';
import { dateOf, dayOf, weekdayOf } from '../model/clock';
import type { Dataset } from '../model/dataset';
import { isMostlyFixed } from '../model/fixed-dates';
import { type Exam, indexDataset, isTimed } from '../model/indexed-dataset';
import { fixedTimeOf, hasStart, type PartOfDay } from '../model/when';
import { withDay } from './calendar';
import { withPeriods } from './listed-periods';

/** The boards' published starts. */
const STARTS: Record<PartOfDay, string> = { morning: '09:00', afternoon: '13:30', PM: '13:30', evening: '17:30' };
/** Three hours of papers, with breaks between them. */
const SESSION_MINUTES = 210;
/** A date that is further than this from the middle of the others is mistyped, or of another season. */
const FURTHEST_DAYS = 120;

type FixedExam = NonNullable<ReturnType<typeof fixedTimeOf>> & { exam: Exam };

function fixedExamsOf(dataset: Dataset): FixedExam[] {
  const all = indexDataset(dataset).exams.flatMap((exam) => {
    const time = fixedTimeOf(exam.fixedAt ?? '');
    return time ? { ...time, exam } : [];
  });
  all.sort((a, b) => dayOf(a.date) - dayOf(b.date));
  return all.filter(({ date }) => Math.abs(dayOf(date) - dayOf(all[all.length >> 1].date)) <= FURTHEST_DAYS);
}

/** A morning and an afternoon, each at the start that most of its exams are given. */
function usualDayOf(fixed: readonly FixedExam[]): Slot[] {
  return (['morning', 'afternoon'] as const).map((part) => {
    const starts = fixed.flatMap(({ start }) => (start && hasStart({ part }, start) ? start : []));
    const [commonest] = [...Map.groupBy(starts, String).values()].sort((a, b) => b.length - a.length);
    return { id: part, start: commonest?.[0] ?? STARTS[part], minutes: SESSION_MINUTES };
  });
}

/** From the first exam to the working day after the last, to whose morning a candidate's paper may have to move. */
function spanning(before: Calendar, fixed: readonly FixedExam[]): DatedCalendar {
  const [firstDate, last] = [fixed[0].date, fixed[fixed.length - 1].date];
  const usual = { kind: 'dated' as const, weekend: [0, 6], pattern: usualDayOf(fixed), exceptions: [] };
  const calendar = { ...usual, firstDate, lastDate: last, ...(before.kind === 'dated' && before) };
  const week = Array.from({ length: 7 }, (_, days) => dateOf(dayOf(last) + days + 1));
  const lastDate = week.find((date) => slotsOnWeekday(calendar, weekdayOf(date)).length > 0) ?? last;
  const isOtherSeason = calendar.lastDate < firstDate || calendar.firstDate > last;
  if (before.kind !== 'dated' || isOtherSeason) return { ...calendar, firstDate, lastDate, exceptions: [] };
  return {
    ...calendar,
    firstDate: firstDate < calendar.firstDate ? firstDate : calendar.firstDate,
    lastDate: last > calendar.lastDate ? lastDate : calendar.lastDate,
  };
}

/** The calendar with a period for the exam that is long enough. */
function withPeriodFor(calendar: DatedCalendar, { date, start, part, exam }: FixedExam): DatedCalendar {
  const minutes = isTimed(exam) ? (exam.minutes ?? 0) : 0;
  const slots = slotsOn(calendar, date);
  const isNamed = (slot: Slot): boolean => hasStart({ start, part }, slot.start);
  const named = slots.filter(isNamed);
  if (named.some((slot) => slot.minutes >= minutes)) return calendar;
  if (named.length > 0) return withDay(calendar, date, slots.with(slots.indexOf(named[0]), { ...named[0], minutes }));
  const usual = start ?? calendar.pattern.find(isNamed)?.start ?? STARTS[part ?? 'morning'];
  return withPeriods(calendar, [{ date, start: usual, minutes: Math.max(minutes, SESSION_MINUTES) }]);
}

/** The calendar, made or widened so that every fixed exam has its period. One with only a few fixed exams is the officer's to change. */
export function calendarForFixedDates(dataset: Dataset): Calendar {
  const { calendar, courses } = dataset;
  const examined = courses.filter(({ noExam }) => !noExam);
  const mayChange = calendar.kind === 'dated' ? isMostlyFixed(examined) : calendar.count === 0;
  const fixed = mayChange && examined.some(({ fixedAt }) => fixedAt) ? fixedExamsOf(dataset) : [];
  if (fixed.length === 0) return calendar;
  const wide = spanning(calendar, fixed);
  // Which papers share a sitting is known only once the sessions have their starts.
  const after = fixedExamsOf({ ...dataset, calendar: wide }).reduce(withPeriodFor, wide);
  return JSON.stringify(periodsOf(after)) === JSON.stringify(periodsOf(calendar)) ? calendar : after;
}
