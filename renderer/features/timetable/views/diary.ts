import type { Period } from '../../../../shared/model/calendar';
import { dateOf, weekdayOf } from '../../../../shared/model/clock';
import { endOf, type Timed } from '../../../../shared/timetable/attendances';
import { format } from '../../../ui';

export function hoursOf(timed: Timed): string {
  const [start, end] = [timed.period?.start, endOf(timed)];
  return start && end ? `${format.time(start)}–${format.time(end)}` : '';
}

export interface Day {
  day: number;
  label: string;
  periods: Period[];
}

/** The calendar as whole weeks from Monday. Numbered periods count as days. */
export function daysOf(periods: readonly Period[]): Day[] {
  if (!periods[0]?.date)
    return periods.map((period) => ({ day: period.day, label: format.period(period), periods: [period] }));
  const byDay = Map.groupBy(periods, (period) => period.day);
  const mondays = new Set(periods.map(({ day }) => day - ((weekdayOf(dateOf(day)) + 6) % 7)));
  return [...mondays]
    .flatMap((monday) => Array.from({ length: 7 }, (_, offset) => monday + offset))
    .map((day) => ({ day, label: format.date(dateOf(day)), periods: byDay.get(day) ?? [] }));
}
