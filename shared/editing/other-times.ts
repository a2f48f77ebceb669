// The times at which one student could sit an exam in place of its own, and how near each is.

import { alternativePolicyOf } from '../model/alternative-policy';
import { writingMinutesFor } from '../model/arrangements';
import { cached } from '../model/cached';
import { type Period, startingAt } from '../model/calendar';
import { type Interval, MINUTES_PER_DAY } from '../model/clock';
import { closuresOf, wholePeriod } from '../model/closures';
import { type Exam, type IndexedDataset, isTooLong } from '../model/indexed-dataset';
import { compareInTurn } from '../model/order';
import { allowedStartsOf, departureAt, isLongDay } from '../timetable/alternative-limits';
import { type Schedule, type Sitting, sittingOf } from '../timetable/schedule';

/** A start that is no period's is rounded up to a multiple of these minutes. */
const CLOCK_STEP = 5;
/** JCQ has papers sat one after the other if they last at most these minutes in all. */
const JCQ_LONGEST_STRETCH = 180;
/** 21:00, in minutes from midnight. */
const LATE_EVENING = 21 * 60;

export interface OtherTime {
  sitting: Sitting;
  /** The paper that it is straight after. */
  after?: Sitting;
  /** Lower is nearer, and an earlier figure outweighs all that follow. */
  distance: [outsidePolicy: number, early: number, tiring: number, minutes: number];
}

const periodsByDay = cached(({ periods }: IndexedDataset) => Map.groupBy(periods, ({ day }) => day));

const dayAt = (minute: number): number => Math.floor(minute / MINUTES_PER_DAY);
const roundedUp = (minute: number): number => Math.ceil(minute / CLOCK_STEP) * CLOCK_STEP;

/** From the start of a day's first period to the end of its last. */
function examHoursOn(data: IndexedDataset, day: number): Interval {
  const periods = (periodsByDay(data).get(day) ?? []).map(wholePeriod);
  return { from: Math.min(...periods.map(({ from }) => from)), to: Math.max(...periods.map(({ to }) => to)) };
}

/**
 * A start at any minute of an exam day, as part of the last period to have begun in which the exam has its `usual` length,
 * or else of the first to come. Undefined if the day has no such period.
 */
export function periodAt(
  data: IndexedDataset,
  exam: Exam,
  usual: Period | undefined,
  minute: number,
): Period | undefined {
  const fitting = (periodsByDay(data).get(dayAt(minute)) ?? []).filter((period) =>
    exam.minutes === null ? !usual || period.minutes === usual.minutes : !isTooLong(exam, period),
  );
  const period = fitting.findLast(({ from }) => from <= minute) ?? fitting.at(0);
  return period && startingAt(period, minute % MINUTES_PER_DAY);
}

/**
 * The starts of periods, the ends of the student's barred times, and a break after each paper in `rest`, which is their
 * diary without the exam. The nearest come first. Their musts are not asked.
 */
export function otherTimes(
  schedule: Schedule,
  student: number,
  { exam, period: usual }: Pick<Sitting, 'exam' | 'period'>,
  rest: readonly Sitting[],
  beyondPolicy: boolean,
): OtherTime[] {
  const { data } = schedule;
  const person = data.students[student];
  const { breakMinutes, rules } = alternativePolicyOf(data.dataset);
  const allowed = allowedStartsOf(schedule, student, exam);
  const starts = new Map<number, Sitting | undefined>();
  function add(minute: number, after?: Sitting): void {
    if (minute !== usual.from && (beyondPolicy || !departureAt(allowed, minute))) starts.set(minute, after);
  }
  for (const { from } of data.periods) add(from);
  if (usual.date !== null) {
    for (const { to } of closuresOf(data)(person))
      if (!departureAt(examHoursOn(data, dayAt(to)), to)) add(roundedUp(to));
    for (const paper of rest) {
      const minute = roundedUp(paper.to + breakMinutes);
      if (dayAt(minute) === paper.period.day) add(minute, paper);
    }
  }

  const lengthOf = (sitting: Sitting): number => writingMinutesFor(sitting.exam, sitting.period, person);

  /** The minutes that the student writes up to the end of a sitting, with no longer rest than the break. */
  function stretchUntil(sitting: Sitting): number {
    const before = rest.findLast(({ from }) => from < sitting.from);
    const follows = before && sitting.from - before.to < breakMinutes + CLOCK_STEP;
    return lengthOf(sitting) + (follows ? stretchUntil(before) : 0);
  }

  /** Late in the evening, or too long at a stretch for JCQ. A period's own start never is. */
  function isTiring(sitting: Sitting): boolean {
    const { day, within } = sitting.period;
    if (!within) return false;
    if (sitting.to > Math.max(day * MINUTES_PER_DAY + LATE_EVENING, examHoursOn(data, day).to)) return true;
    return !!rules && stretchUntil(sitting) > Math.max(JCQ_LONGEST_STRETCH, lengthOf(sitting));
  }

  const times = [...starts].flatMap(([minute, after]): OtherTime | [] => {
    const period = periodAt(data, exam, usual, minute);
    const sitting = period && sittingOf(exam, period, person);
    if (!sitting || (period.within && sitting.to > (period.day + 1) * MINUTES_PER_DAY)) return [];
    const departure = departureAt(allowed, minute);
    const minutes = Math.abs(minute - usual.from);
    const isOutside = !!departure || (!!rules && isLongDay(schedule, student, [...rest, sitting], period.day));
    return { sitting, after, distance: [+isOutside, +(departure === 'early'), +isTiring(sitting), minutes] };
  });
  return times.sort((a, b) => compareInTurn(a.distance, b.distance));
}
