// The part of a timetable whose rooms an edit can touch, so that the rest need not be looked at.

import { cached } from '../model/cached';
import { type Interval, overlap } from '../model/clock';
import type { IndexedDataset } from '../model/indexed-dataset';
import type { Group, ResolvedTimetable } from './resolve';
import { longestSitting } from './schedule';

/** A group's sitting until the last of them leaves. */
export const wholeSittingOf = cached((data: IndexedDataset) =>
  cached(({ exam, period, students }: Group) => longestSitting(data, exam, period, students)),
);

const longestTurnaround = cached(({ rooms }: IndexedDataset): number =>
  rooms.reduce((most, { turnaround = 0 }) => Math.max(most, turnaround), 0),
);

/** An interval, and the time after it for which any room may have to stay empty. */
export function withTurnaround(data: IndexedDataset, { from, to }: Interval): Interval {
  return { from, to: to + longestTurnaround(data) };
}

/** Stretches of time that no sitting runs into or out of, so that the rooms of each can be judged alone. */
const stretchesOf = cached(({ data, groups }: ResolvedTimetable): Interval[] => {
  const sittings = groups
    .filter(({ exam }) => exam.mode === 'room')
    .map((group) => withTurnaround(data, wholeSittingOf(data)(group)));
  const stretches: Interval[] = [];
  for (const { from, to } of sittings.sort((a, b) => a.from - b.from)) {
    const last = stretches.at(-1);
    if (last && from < last.to) last.to = Math.max(last.to, to);
    else stretches.push({ from, to });
  }
  return stretches;
});

/** The intervals, with every stretch of the timetable that they reach into. */
export function timesAround(timetable: ResolvedTimetable, times: readonly Interval[]): Interval[] {
  const intervals = times.map((each) => withTurnaround(timetable.data, each));
  const near = stretchesOf(timetable).filter((stretch) => intervals.some((each) => overlap(each, stretch)));
  return [...intervals, ...near];
}

/** Of those that need a room. */
export function groupsDuring({ groups }: ResolvedTimetable, intervals: readonly Interval[]): Group[] {
  return groups.filter((group) => group.exam.mode === 'room' && intervals.some((each) => overlap(each, group)));
}
