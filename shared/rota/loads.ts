// What each of the staff has to do.

import { cached } from '../model/cached';
import { sortedByText } from '../model/order';
import { type Staff, staffName } from '../model/staff';
import { sum } from '../model/sum';
import { surnameOf } from '../model/surname';
import { type Duty, rotaOf } from '../timetable/duties';
import type { ResolvedTimetable } from '../timetable/resolve';
import { dutiesByStaff } from './objections';
import { minutesOfDuty } from './posts';
import { fairMinutes } from './shares';

export interface Load {
  staff: Staff;
  /** In time order. */
  duties: Duty[];
  /** How many minutes they should have. */
  fair: number;
}

export function bySurname<Item extends { staff: Staff }>(items: Iterable<Item>): Item[] {
  return sortedByText(items, ({ staff }) => `${surnameOf(staff)} ${staffName(staff)}`.trim());
}

/** Everyone's, by surname. */
export const loadsOf = cached((timetable: ResolvedTimetable): Load[] => {
  const { duties } = rotaOf(timetable);
  const byStaff = dutiesByStaff(duties);
  return bySurname(
    Array.from(fairMinutes(timetable.data, duties), ([staff, fair]) => ({
      staff,
      fair,
      duties: byStaff.get(staff) ?? [],
    })),
  );
});

export function daysOf(duties: readonly Duty[]): number {
  return new Set(duties.filter(({ overnight }) => !overnight).map(({ period }) => period.day)).size;
}

export function minutesOn(duties: readonly Duty[]): number {
  return sum(duties.map(minutesOfDuty));
}
