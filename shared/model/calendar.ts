import type { z } from 'zod';
import { cached } from './cached';
import type { calendarSchema, slotSchema } from './calendar-schema';
import { dateOf, dayOf, MINUTES_PER_DAY, minutesOf, timeOf, weekdayOf } from './clock';

export type Slot = z.infer<typeof slotSchema>;

/** The penalty of a period that the officer marks as one to avoid. */
export const AVOID_PENALTY = 40_000;

export type Calendar = z.infer<typeof calendarSchema>;
export type DatedCalendar = Extract<Calendar, { kind: 'dated' }>;

export const NO_CALENDAR: Calendar = { kind: 'numbered', count: 0 };

export interface Period {
  /** `2027-01-11/<slot id>`, or the period's number from 1 in a numbered calendar. */
  id: string;
  /** Position in time order, from 0. */
  index: number;
  /** Null in a numbered calendar, where each period counts as a day of its own. */
  date: string | null;
  start: string | null;
  minutes: number;
  penalty: number;
  /** Consecutive dates have consecutive day numbers. */
  day: number;
  /** The start, in minutes on one clock that runs through the whole calendar. */
  from: number;
  /** Present on a start at another clock time: the calendar's period, of which it is a copy but for `start` and `from`. */
  within?: Period;
}

const NUMBERED_PERIOD_MINUTES = 480;

/** What the weekly pattern gives a weekday; 0 is Sunday. */
export function slotsOnWeekday({ weekend, pattern, skipped = [] }: DatedCalendar, weekday: number): Slot[] {
  const isSkipped = ({ id }: Slot): boolean => skipped.some((each) => each.weekday === weekday && each.slot === id);
  return weekend.includes(weekday) ? [] : pattern.filter((slot) => !isSkipped(slot));
}

export function slotsOn(calendar: DatedCalendar, date: string): Slot[] {
  return calendar.exceptions.find((each) => each.date === date)?.slots ?? slotsOnWeekday(calendar, weekdayOf(date));
}

/** The calendar's periods, by start and then by length. */
export function periodsOf(calendar: Calendar): Period[] {
  if (calendar.kind === 'numbered') {
    return Array.from({ length: calendar.count }, (_, index) => ({
      id: String(index + 1),
      index,
      date: null,
      start: null,
      minutes: NUMBERED_PERIOD_MINUTES,
      penalty: 0,
      day: index,
      from: index * MINUTES_PER_DAY,
    }));
  }
  const periods: Omit<Period, 'index'>[] = [];
  for (let day = dayOf(calendar.firstDate); day <= dayOf(calendar.lastDate); day++) {
    const date = dateOf(day);
    for (const { id, start, minutes, penalty = 0 } of slotsOn(calendar, date)) {
      const from = day * MINUTES_PER_DAY + minutesOf(start);
      periods.push({ id: `${date}/${id}`, date, start, minutes, penalty, day, from });
    }
  }
  return periods
    .sort((a, b) => a.from - b.from || a.minutes - b.minutes)
    .map((period, index) => ({ ...period, index }));
}

const otherStartsIn = cached((_period: Period) => new Map<number, Period>());

/** The period for someone who starts at that minute of its day. Equal starts are one object. */
export function startingAt(period: Period, minute: number): Period {
  const from = period.day * MINUTES_PER_DAY + minute;
  if (period.date === null || from === period.from) return period;
  const known = otherStartsIn(period);
  if (!known.has(from)) known.set(from, { ...period, start: timeOf(from), from, within: period });
  return known.get(from) as Period;
}

/** The start that is so many minutes after this one. */
export function laterBy(period: Period, minutes: number): Period {
  return minutes ? startingAt(period.within ?? period, period.from + minutes - period.day * MINUTES_PER_DAY) : period;
}

/** For each period, how many distinct start times come before its own. */
export function startRanks(periods: readonly Period[]): number[] {
  let rank = -1;
  return periods.map((period, index) => (period.from === periods[index - 1]?.from ? rank : ++rank));
}

/**
 * Whether `later` comes straight after `earlier`: it starts later on the same date, and no period
 * starts between the end of the one and the start of the other.
 */
export function follows(periods: readonly Period[], earlier: Period, later: Period): boolean {
  if (earlier.day !== later.day || later.from <= earlier.from) return false;
  const end = (earlier.within ?? earlier).from + earlier.minutes;
  const start = Math.min(later.from, (later.within ?? later).from);
  for (let index = earlier.index + 1; index < periods.length && periods[index].from < start; index++) {
    if (periods[index].from >= end) return false;
  }
  return true;
}
