// Edits of a list of times: ticking and unticking, and following a period whose start is changed.

import { type Calendar, type Period, periodsOf } from '../model/calendar';
import { meaningOf } from '../model/closures';
import type { Course, Dataset } from '../model/dataset';
import type { IndexedDataset } from '../model/indexed-dataset';
import {
  fixedTimeOf,
  isOnDate,
  TIME_FIELDS,
  type TimeLists,
  timeOfPeriod,
  type When,
  whenOf,
  whenText,
} from '../model/when';

/** Whether the first says all that the second does, in any calendar. */
function includes(wide: When | null, narrow: When | null): boolean {
  if (!wide || !narrow) return false;
  const timeOf = ({ start, end, part }: When): string => whenText({ start, end, part });
  const [first, last] = narrow.dates ?? [];
  const hasItsDays =
    first && last
      ? isOnDate(wide, first) && isOnDate(wide, last) && (first === last || wide.weekday === undefined)
      : !wide.dates && (wide.weekday ?? narrow.weekday) === narrow.weekday;
  return hasItsDays && ['', timeOf(narrow)].includes(timeOf(wide));
}

/** Adds a time, in place of those that it makes needless. */
export function withTime(times: readonly string[], added: string): string[] {
  const kept = times.filter((time) => time !== added && !includes(whenOf(added), whenOf(time)));
  return [...kept, added].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}

/** Whether a time is no more than some periods of one date, so that one of them can be taken out of it. */
export function isDivisible(time: string): boolean {
  const when = whenOf(time);
  return !when || (!!when.dates && when.dates[0] === when.dates[1] && !when.end);
}

/** Takes a period out. A date that loses one of its periods gives way to the others. */
export function withoutPeriod(data: IndexedDataset, times: readonly string[], gone: Period): string[] {
  return times.flatMap((time) => {
    const { periods } = meaningOf(data)(time);
    if (!periods.includes(gone) || !isDivisible(time)) return time;
    return periods.filter((period) => period !== gone).map((period) => timeOfPeriod(period, data.periods));
  });
}

const LISTS = ['students', 'courses', 'rooms', 'staff', 'rules'] as const;
export type TimedParts = Partial<Pick<Dataset, (typeof LISTS)[number]>>;

/** What a time becomes if it goes with the periods that it names by their start. */
function follower(data: IndexedDataset, calendar: Calendar): (time: string) => string[] {
  const periods = periodsOf(calendar);
  const byId = new Map(periods.map((period) => [period.id, period]));
  return (time) => {
    const { when, periods: before } = meaningOf(data)(time);
    if (!when?.start || when.end) return [time];
    const now = before.flatMap(({ id }) => byId.get(id) ?? []);
    return [...Map.groupBy(now, ({ start }) => start as string)]
      .flatMap(([start, moved]) => {
        if (start === when.start) return time;
        // Every 09:00 becomes every 09:30, unless that would name other periods too.
        const named = periods.filter((period) => period.start === start && isOnDate(when, period.date as string));
        return named.length === moved.length && (moved.length > 1 || now.length === 1)
          ? whenText({ ...when, start })
          : moved.map((period) => timeOfPeriod(period, periods));
      })
      .concat(now.length === 0 ? time : []);
  };
}

/** The lists in which something names a period by a start that the new calendar changes, as they are if it goes with it. */
export function followingPeriods(data: IndexedDataset, calendar: Calendar): TimedParts {
  const follow = follower(data, calendar);
  function followed<Item extends object>(item: Item): Item {
    const changes = TIME_FIELDS.flatMap((field) => {
      const times = (item as TimeLists)[field] ?? [];
      const now = times.flatMap(follow);
      return now.join() === times.join() ? [] : [[field, [...new Set(now)]]];
    });
    const { fixedAt } = item as Partial<Course>;
    const moved = fixedAt && follow(fixedAt).find((time) => time !== fixedAt && fixedTimeOf(time));
    if (moved) return { ...item, fixedAt: moved };
    return changes.length > 0 ? { ...item, ...Object.fromEntries(changes) } : item;
  }
  return Object.fromEntries(
    LISTS.flatMap((list) => {
      const before: readonly object[] = data.dataset[list] ?? [];
      const items = before.map(followed);
      return items.some((item, at) => item !== before[at]) ? [[list, items]] : [];
    }),
  );
}
