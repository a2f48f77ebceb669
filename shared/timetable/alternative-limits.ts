// How early and how late the office's policy lets a student sit an exam, and which alternative times depart from it.

import { alternativePolicyOf, forbidsAlternatives } from '../model/alternative-policy';
import { writingMinutesFor } from '../model/arrangements';
import { cached } from '../model/cached';
import { type Interval, MINUTES_PER_DAY } from '../model/clock';
import type { Exam } from '../model/indexed-dataset';
import { sum } from '../model/sum';
import { withAlternatives } from './edit';
import type { AlternativeTime, ResolvedTimetable } from './resolve';
import { diaryOf, periodsFrom, type Schedule, type Sitting } from './schedule';

/** JCQ lets a paper move to the next morning only from a day of more minutes than these. */
const JCQ_LONGEST_DAY = { jcq: 330, 'jcq-a-level': 360 };
const NOON = MINUTES_PER_DAY / 2;

/** Whether JCQ's rules apply, and the student writes for longer on that day of the diary than they allow. */
export function isLongDay({ data }: Schedule, student: number, diary: readonly Sitting[], day: number): boolean {
  const rules = data.dataset.alternativePolicy?.rules;
  if (!rules) return false;
  const own = diary.filter(({ period }) => period.day === day);
  const minutes = own.map(({ exam, period }) => writingMinutesFor(exam, period, data.students[student]));
  return sum(minutes) > JCQ_LONGEST_DAY[rules];
}

/** The minutes at which the policy lets the student start the exam. Any will do while the exam is unplaced. */
export function allowedStartsOf(schedule: Schedule, student: number, exam: Exam): Interval {
  const { data, periodOf } = schedule;
  const first = periodOf[exam.index];
  if (!first) return { from: -Infinity, to: Infinity };
  const { within, rules } = alternativePolicyOf(data.dataset);
  const { day } = periodsFrom(schedule, exam, first).at(-1) ?? first;
  const endOf = (last: number): number => (last + 1) * MINUTES_PER_DAY;
  if (rules) {
    const withTheOthers = diaryOf({ ...schedule, alternativesByStudent: new Map() }, student);
    const isTooLong = isLongDay(schedule, student, withTheOthers, day);
    return { from: first.day * MINUTES_PER_DAY, to: endOf(day) + (isTooLong ? NOON : 0) };
  }
  if (within === 'any') return { from: first.from, to: Infinity };
  const next = within === 'next-day' ? data.periods.find((period) => period.day > day) : undefined;
  return { from: first.from, to: endOf(next?.day ?? day) };
}

/** Whether the student has so many minutes between a sitting and each other one in the diary. */
export function hasBreaks(sitting: Sitting, diary: readonly Sitting[], minutes: number): boolean {
  return diary.every(
    (other) => other.exam === sitting.exam || other.to + minutes <= sitting.from || sitting.to + minutes <= other.from,
  );
}

/** Each way in which an alternative time can depart from the policy, as the end of a sentence about it. */
export const DEPARTURES = {
  early: 'is before the others, so the student sees the paper first',
  late: 'is later than your policy allows',
  'long-day': 'is on a day of more hours than JCQ’s limit',
  'short-break': 'leaves less of a break than your policy asks',
  forbidden: 'is no longer allowed by your policy',
} as const;
export type Departure = keyof typeof DEPARTURES;

export function departureAt(allowed: Interval, start: number): 'early' | 'late' | undefined {
  return start < allowed.from ? 'early' : start >= allowed.to ? 'late' : undefined;
}

export function departureOf(schedule: Schedule, alternative: AlternativeTime): Departure | undefined {
  const { student, exam, period, fixed } = alternative;
  const { dataset } = schedule.data;
  if (!period) return undefined;
  const departure = departureAt(allowedStartsOf(schedule, student, exam), period.from);
  if (departure) return departure;
  const { rules, breakMinutes: minutes } = dataset.alternativePolicy ?? {};
  const diary = rules || minutes ? diaryOf(schedule, student) : [];
  if (isLongDay(schedule, student, diary, period.day)) return 'long-day';
  if (fixed) return undefined;
  if (forbidsAlternatives(dataset)) return 'forbidden';
  // The usual break is not held against a timetable that was made before there was one.
  const own = diary.find((sitting) => sitting.exam === exam);
  return own && minutes && !hasBreaks(own, diary, minutes) ? 'short-break' : undefined;
}

/** The alternative times that depart from the policy without the officer's having decided so. */
export const outsidePolicyOf = cached((timetable: ResolvedTimetable): AlternativeTime[] =>
  [...timetable.alternatives.keys()].filter((each) => (!each.fixed || each.carried) && departureOf(timetable, each)),
);

/** Where exams have moved so that a fixed alternative time is now too early or too late, the officer is to confirm it again. */
export function withNewDeparturesToConfirm(before: ResolvedTimetable, after: ResolvedTimetable): ResolvedTimetable {
  const departing = [...after.alternatives.keys()].filter((alternative) => {
    const earlier = before.alternativesByStudent.get(alternative.student)?.get(alternative.exam.index);
    const departure = alternative.fixed && !alternative.carried && departureOf(after, alternative);
    return departure && earlier && departure !== departureOf(before, earlier);
  });
  const toConfirm = departing.map((alternative) => ({ ...alternative, carried: true }));
  return withAlternatives(after, departing, toConfirm);
}
