import type { EarlierDates } from '../model/carry-over';
import { dateOf, dayOf } from '../model/clock';

/**
 * An earlier term's dates, moved by the whole weeks that bring them nearest to `firstDate`, so that every day keeps its
 * weekday. Holidays belong to their own term, and are left behind.
 */
export function movedTo({ from, calendar, rules }: EarlierDates, firstDate: string): EarlierDates {
  const days = 7 * Math.round((dayOf(firstDate) - dayOf(calendar.firstDate)) / 7);
  const moved = (time: string): string => time.replace(/^\d{4}-\d\d-\d\d/, (date) => dateOf(dayOf(date) + days));
  const exceptions = calendar.exceptions.flatMap(({ date, slots }) =>
    slots.length > 0 ? { date: moved(date), slots } : [],
  );
  return {
    from,
    calendar: { ...calendar, firstDate, lastDate: [firstDate, moved(calendar.lastDate)].sort()[1], exceptions },
    rules: rules.map((rule) => ('times' in rule ? { ...rule, times: rule.times.map(moved) } : rule)),
  };
}
