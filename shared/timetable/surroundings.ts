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

/** Groups that overlap in time, directly or through one another, in the order of their starts. */
export interface Run extends Interval {
  groups: Group[];
}

/** Of those that need a room. No sitting runs into or out of a run, so the rooms of each can be given and judged alone. */
export function runsOf(data: IndexedDataset, groups: readonly Group[]): Run[] {
  const runs: Run[] = [];
  for (const group of groups.filter(({ exam }) => exam.mode === 'room').sort((a, b) => a.from - b.from)) {
    const { from, to } = withTurnaround(data, wholeSittingOf(data)(group));
    if (from >= (runs.at(-1)?.to ?? -Infinity)) runs.push({ from, to, groups: [] });
    const run = runs[runs.length - 1];
    run.groups.push(group);
    run.to = Math.max(run.to, to);
  }
  return runs;
}

const runsIn = cached(({ data, groups }: ResolvedTimetable): Run[] => runsOf(data, groups));

/** The intervals, with every run of the timetable that they reach into. */
export function timesAround(timetable: ResolvedTimetable, times: readonly Interval[]): Interval[] {
  const intervals = times.map((each) => withTurnaround(timetable.data, each));
  const near = runsIn(timetable).filter((run) => intervals.some((each) => overlap(each, run)));
  return [...intervals, ...near];
}

/** Of those that need a room. */
export function groupsDuring({ groups }: ResolvedTimetable, intervals: readonly Interval[]): Group[] {
  return groups.filter((group) => group.exam.mode === 'room' && intervals.some((each) => overlap(each, group)));
}
