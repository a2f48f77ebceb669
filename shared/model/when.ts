// The one way to say when, for students, rooms, staff and rules. A time is stored as text, as it was said, so that it
// means the same in any calendar: `2027-05-10 to 2027-05-14`, `Friday 12:00-15:00`, `09:30` or `morning`.
// This file reads and writes that text. `closures.ts` works out what it comes to in a calendar.

import type { Period } from './calendar';
import { dateOf, dayOf, isRealDate, weekdayOf } from './clock';

/** From Sunday, as `weekdayOf` counts them. */
export const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'] as const;

/** A period belongs to the part of the day in which it starts. */
export const PARTS_OF_DAY = {
  morning: { start: '00:00', end: '12:00' },
  afternoon: { start: '12:00', end: '17:00' },
  evening: { start: '17:00', end: '24:00' },
  PM: { start: '12:00', end: '24:00' },
} as const;
export type PartOfDay = keyof typeof PARTS_OF_DAY;

/** Some days, and some time of each. Without dates or a weekday it is every day, and without a time it is all day. */
export interface When {
  /** The first and the last, which are equal for one date. */
  dates?: [string, string];
  weekday?: number;
  /** Alone, the period that starts then. With an `end`, those hours. */
  start?: string;
  /** An end that is not after the start is on the next day. */
  end?: string;
  part?: PartOfDay;
}

const DATE = String.raw`\d{4}-\d\d-\d\d`;
const CLOCK = String.raw`(?:[01]?\d|2[0-3]):[0-5]\d`;
const DAYS = `(?<first>${DATE})(?: to (?<last>${DATE}))?|(?<weekday>${WEEKDAYS.join('|')})s?`;
const TIME = `(?<start>${CLOCK})(?: ?[-–] ?(?<end>${CLOCK}|24:00))?|(?<part>morning|afternoon|evening|am|pm)s?`;
const WHEN = new RegExp(`^(?:(?:${DAYS})(?: |$))?(?:${TIME})?$`, 'i');

function named<Name extends string>(names: readonly Name[], text: string): Name {
  return names.find((name) => name.toLowerCase() === text.toLowerCase()) as Name;
}

/**
 * Null for any other text. That includes a period's id, which a list of times may also hold: `3` in a numbered
 * calendar, or `2027-05-10/long` for one of two periods that start together.
 */
export function whenOf(time: string): When | null {
  const { first, last = first, weekday, start, end, part } = WHEN.exec(time.trim().replace(/\s+/g, ' '))?.groups ?? {};
  if (first ? !isRealDate(first) || !isRealDate(last) || last < first : !(weekday || start || part)) return null;
  return {
    ...(first && { dates: [first, last] }),
    ...(weekday && { weekday: WEEKDAYS.indexOf(named(WEEKDAYS, weekday)) }),
    ...(start && { start: start.padStart(5, '0') }),
    ...(end && { end: end.padStart(5, '0').replace('00:00', '24:00') }),
    ...(part && { part: named(Object.keys(PARTS_OF_DAY) as PartOfDay[], part.replace(/^am$/i, 'morning')) }),
  };
}

/** One date, perhaps with a start or a part of the day, as an exam's fixed date is. Null for any other text. */
export function fixedTimeOf(time: string): (Pick<When, 'start' | 'part'> & { date: string }) | null {
  const { dates, start, end, part } = whenOf(time) ?? {};
  return dates && dates[0] === dates[1] && !end ? { date: dates[0], start, part } : null;
}

/** The text that is stored. */
export function whenText({ dates, weekday, start, end, part }: When): string {
  const days = dates ? [...new Set(dates)].join(' to ') : weekday !== undefined && WEEKDAYS[weekday];
  return [days, part ?? (end ? `${start}-${end}` : start)].filter(Boolean).join(' ');
}

/** Whether a time belongs to one term's dates or periods. Any other recurs, as `Saturday` and `09:30` do. */
export function isDated(time: string): boolean {
  const when = whenOf(time);
  return !when || !!when.dates;
}

/** The time with its dates moved on by so many days. One that recurs is unchanged. */
export function shiftedBy(time: string, days: number): string {
  return time.replace(new RegExp(DATE, 'g'), (date) => (isRealDate(date) ? dateOf(dayOf(date) + days) : date));
}

export function isOnDate({ dates, weekday }: When, date: string): boolean {
  return dates ? dates[0] <= date && date <= dates[1] : weekday === undefined || weekday === weekdayOf(date);
}

/** Whether a time of day, such as `09:30`, is the time's start, or lies in its hours or its part of the day. */
export function hasStart(when: When, time: string): boolean {
  const { start, end } = when.part ? PARTS_OF_DAY[when.part] : when;
  if (!start || !end) return !start || start === time;
  return start <= time && (time < end || end <= start);
}

/** The time that names one period: its date and start, unless only its id tells it from another. */
export function timeOfPeriod(period: Period, periods: readonly Period[]): string {
  const sharesStart = [period.index - 1, period.index + 1].some((index) => periods[index]?.from === period.from);
  return period.date === null || sharesStart ? period.id : `${period.date} ${period.start}`;
}

/** The fields in which a student, a room, one of the staff or a rule holds times. */
export const TIME_FIELDS = ['unavailable', 'available', 'times'] as const;
export type TimeLists = Partial<Record<(typeof TIME_FIELDS)[number], readonly string[]>>;

export function timesOfItem(item: object): string[] {
  return TIME_FIELDS.flatMap((field) => (item as TimeLists)[field] ?? []);
}
