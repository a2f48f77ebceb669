import { type DatedCalendar, type Slot, slotsOn } from '../model/calendar';
import { dateOf, dayOf, weekdayOf } from '../model/clock';
import { checkDataset } from '../model/consistency';
import { withDay } from './calendar';

export interface ListedPeriod {
  date: string;
  start: string;
  minutes: number;
  penalty?: number;
  /** Of its slot; made from its start when absent. */
  id?: string;
}

function slotsOf(periods: ListedPeriod[]): Slot[] {
  const taken = new Set<string>();
  return periods
    .toSorted((a, b) => a.start.localeCompare(b.start) || a.minutes - b.minutes)
    .map(({ start, minutes, penalty, id: wanted = start }) => {
      let id = wanted;
      for (let count = 2; taken.has(id); count++) id = `${wanted}-${count}`;
      taken.add(id);
      return { id, start, minutes, ...(penalty ? { penalty } : {}) };
    });
}

/** The calendar with exactly these periods, of which there is at least one: the usual day, and its exceptions. */
export function calendarOf(periods: ListedPeriod[]): DatedCalendar {
  const byDate = Map.groupBy(periods, (period) => period.date);
  const slotsByDate = new Map([...byDate].map(([date, own]) => [date, slotsOf(own)]));
  const alike = Map.groupBy(slotsByDate.values(), (slots) => JSON.stringify(slots));
  const [[pattern]] = [...alike.values()].sort((a, b) => b.length - a.length);

  const dates = [...byDate.keys()].sort();
  const [firstDate, lastDate] = [dates[0], dates[dates.length - 1]];
  const days = dayOf(lastDate) - dayOf(firstDate) + 1;
  const range = Array.from({ length: days }, (_, offset) => dateOf(dayOf(firstDate) + offset));
  const used = new Set(dates.map(weekdayOf));
  const weekend = [...new Set(range.map(weekdayOf))].filter((weekday) => !used.has(weekday)).sort();

  const exceptions = range
    .filter((date) => used.has(weekdayOf(date)))
    .map((date) => ({ date, slots: slotsByDate.get(date) ?? [] }))
    .filter(({ slots }) => JSON.stringify(slots) !== JSON.stringify(pattern));
  return { kind: 'dated', firstDate, lastDate, weekend, pattern, exceptions };
}

/** Days by which the calendar grows have no periods but these. */
export function withPeriods(before: DatedCalendar, periods: ListedPeriod[]): DatedCalendar {
  const dates = [before.firstDate, before.lastDate, ...periods.map(({ date }) => date)].sort();
  let calendar = { ...before, firstDate: dates[0], lastDate: dates.at(-1)! };
  for (let day = dayOf(calendar.firstDate); day <= dayOf(calendar.lastDate); day++)
    if (day < dayOf(before.firstDate) || day > dayOf(before.lastDate)) calendar = withDay(calendar, dateOf(day), []);
  for (const { date, start, minutes, penalty } of periods) {
    const slots = slotsOn(calendar, date);
    const id = slots.some((slot) => slot.id === start) ? `${start}-${slots.length + 1}` : start;
    calendar = withDay(calendar, date, [...slots, { id, start, minutes, ...(penalty ? { penalty } : {}) }]);
  }
  checkDataset({ calendar });
  return calendar;
}
