// The part of a timetable whose rooms an edit can touch, so that the rest need not be looked at.

import { cached } from '../model/cached';
import type { IndexedDataset } from '../model/indexed-dataset';
import type { Group, ResolvedTimetable } from './resolve';
import { type Interval, longestSitting, overlap } from './schedule';

/** A group's sitting until the last of them leaves. */
export const wholeSittingOf = cached((data: IndexedDataset) =>
  cached(({ exam, period, students }: Group) => longestSitting(data, exam, period, students)),
);

/** Stretches of time that no sitting runs into or out of, so that the rooms of each can be judged alone. */
const stretchesOf = cached(({ data, groups }: ResolvedTimetable): Interval[] => {
  const sittings = groups.map(wholeSittingOf(data));
  const stretches: Interval[] = [];
  for (const { from, to } of sittings.sort((a, b) => a.from - b.from)) {
    const last = stretches.at(-1);
    if (last && from < last.to) last.to = Math.max(last.to, to);
    else stretches.push({ from, to });
  }
  return stretches;
});

/** The intervals, with every stretch of the timetable that they reach into. */
export function timesAround(timetable: ResolvedTimetable, intervals: readonly Interval[]): Interval[] {
  const near = stretchesOf(timetable).filter((stretch) => intervals.some((each) => overlap(each, stretch)));
  return [...intervals, ...near];
}

export function groupsDuring({ groups }: ResolvedTimetable, intervals: readonly Interval[]): Group[] {
  return groups.filter((group) => intervals.some((each) => overlap(each, group)));
}
