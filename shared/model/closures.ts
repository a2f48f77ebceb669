// When a room, or one of the staff, is unavailable, by the clock.

import { cached } from './cached';
import { isAmong, type Period } from './calendar';
import { dayOf, type Interval, MINUTES_PER_DAY, minutesOf, overlap } from './clock';
import type { Room } from './dataset';
import type { IndexedDataset } from './indexed-dataset';

type Closable = Pick<Room, 'unavailable'>;

const DATE_OR_HOURS = /^(\d{4}-\d\d-\d\d)(?: (\d\d:\d\d)-(\d\d:\d\d))?$/;

/** Reads `2027-01-11` or `2027-01-11 12:00-14:00`. Hours that end before they start run into the next day. */
export function intervalOf(time: string): Interval | null {
  const [, date, start = '00:00', end = '00:00'] = DATE_OR_HOURS.exec(time) ?? [];
  const midnight = date ? dayOf(date) * MINUTES_PER_DAY : NaN;
  if (Number.isNaN(midnight)) return null;
  const [from, to] = [midnight + minutesOf(start), midnight + minutesOf(end)];
  return { from, to: to > from ? to : to + MINUTES_PER_DAY };
}

export function wholePeriod({ from, minutes }: Period): Interval {
  return { from, to: from + minutes };
}

export const closuresOf = cached(({ periods }: IndexedDataset) =>
  cached(({ unavailable = [] }: Closable): Interval[] =>
    unavailable.flatMap(
      (time) => intervalOf(time) ?? periods.filter((period) => isAmong(period, [time])).map(wholePeriod),
    ),
  ),
);

/** Whether it is unavailable at any time during the interval. */
export function isClosed(data: IndexedDataset, closable: Closable, during: Interval): boolean {
  return closuresOf(data)(closable).some((closure) => overlap(closure, during));
}
