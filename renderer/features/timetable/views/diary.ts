import type { Period } from '../../../../shared/model/calendar';
import { dateOf, weekdayOf } from '../../../../shared/model/clock';
import { format } from '../../../ui';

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
