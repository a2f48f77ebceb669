import type { Period } from '../../../shared/model/calendar';
import { minutesOf } from '../../../shared/model/clock';

/** When a row of a timetable says that an exam is. Any part may be missing. */
export interface When {
  date?: string;
  start?: string;
  end?: string;
  partOfDay?: { from: string; to: string };
  /** The period's number in the whole calendar, from 1. */
  number?: number;
  /** Its number within its day, from 1. */
  numberInDay?: number;
}

/** Finds the period that a row means. Dates and times count before numbers, which shift when a calendar is edited. */
export function periodFinder(periods: readonly Period[]): (when: When, minutes: number | null) => Period | undefined {
  const byDate = Map.groupBy(periods, (period) => period.date);
  return ({ date, start, end, partOfDay, number, numberInDay }, minutes) => {
    const numbered = number === undefined ? undefined : periods[number - 1];
    if (!date || byDate.has(null)) return numbered;
    const day = byDate.get(date) ?? [];
    if (start) {
      const length = minutes ?? (end ? minutesOf(end) - minutesOf(start) : 0);
      const starting = day.filter((period) => period.start === start);
      if (numbered && starting.includes(numbered)) return numbered;
      const isUnderWay = (period: Period): boolean =>
        period.start! < start && minutesOf(start) < minutesOf(period.start!) + period.minutes;
      return starting.find((period) => period.minutes >= length) ?? starting.at(-1) ?? day.findLast(isUnderWay);
    }
    if (partOfDay) return day.find((period) => period.start! >= partOfDay.from && period.start! < partOfDay.to);
    if (numberInDay !== undefined) return day[numberInDay - 1];
    if (number !== undefined) return numbered && day.includes(numbered) ? numbered : day[number - 1];
    return day.length === 1 ? day[0] : undefined;
  };
}

/** Why `periodFinder` finds nothing. */
export function whyNoPeriod({ date, start, partOfDay, number, numberInDay }: When, periods: readonly Period[]): string {
  if (periods.length > 0 && periods[0].date === null && number === undefined)
    return 'It has no period’s number, and the calendar has no dates';
  if (!date) return number === undefined ? 'It has no date' : 'The calendar has no period of its number';
  if (!periods.some((period) => period.date === date)) return 'Its date is not in the calendar';
  if (start ?? partOfDay) return 'Its time is not a period of the calendar';
  return (number ?? numberInDay)
    ? 'Its date has no period of that number'
    : 'It has no time, and its date has several periods';
}
