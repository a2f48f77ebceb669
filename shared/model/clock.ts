// Dates and times are the institution's wall clock, so no time zone enters the arithmetic.

export const MINUTES_PER_DAY = 1440;
const MILLISECONDS_PER_DAY = 86_400_000;

/** Days from 1970-01-01 to a date such as `2027-01-11`. */
export function dayOf(date: string): number {
  return Date.parse(`${date}T00:00Z`) / MILLISECONDS_PER_DAY;
}

export function dateOf(day: number): string {
  return new Date(day * MILLISECONDS_PER_DAY).toISOString().slice(0, 10);
}

export function isRealDate(date: string): boolean {
  return !Number.isNaN(dayOf(date)) && dateOf(dayOf(date)) === date;
}

/** Today's date by the computer's own clock. */
export function todaysDate(): string {
  const now = new Date();
  return dateOf(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()) / MILLISECONDS_PER_DAY);
}

/** 0 is Sunday and 6 is Saturday. */
export function weekdayOf(date: string): number {
  return new Date(`${date}T00:00Z`).getUTCDay();
}

/** Minutes from midnight to a time such as `09:30`. */
export function minutesOf(time: string): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3, 5));
}

/** The time of day at a count of minutes from any midnight. */
export function timeOf(minutes: number): string {
  return new Date(minutes * 60_000).toISOString().slice(11, 16);
}

/** From one minute to another, on the clock of `Period.from`. */
export interface Interval {
  from: number;
  to: number;
}

export function overlap(a: Interval, b: Interval): boolean {
  return a.from < b.to && b.from < a.to;
}

/** A time at which someone or something is unavailable. */
export interface Closure extends Interval {
  /** Of a part of the day: what began before it may run on until this minute, as a morning paper does past noon. */
  overrunUntil?: number;
}

/** The one test of a barred or unavailable time. */
export function runsInto(during: Interval, closure: Closure): boolean {
  return overlap(during, closure) && (during.from >= closure.from || during.to > (closure.overrunUntil ?? -Infinity));
}
