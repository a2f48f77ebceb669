// Keeps time free for the work of take-home windows. A student does first what closes first, which fits in as much
// as any order can, and a move is refused if more work is then left undone. Most students are cleared by a quick bound.

import { type ExtraTime, withExtraTime } from '../../model/arrangements';
import type { Period } from '../../model/calendar';
import { type Interval, overlap } from '../../model/clock';
import type { Exam } from '../../model/indexed-dataset';
import type { Random } from '../../model/random';
import { plainWorkMinutes } from '../../model/take-home';
import { UNPLACED } from '../problem';
import { anyUnpinned, type Constraint, NOBODY, type Placed } from './constraint';

/** Students with a window who have the same exams, extra time and barred times. */
export interface TakeHomeCohort {
  exams: (Pick<Exam, 'minutes' | 'workMinutes'> & { unit: number; isWindow: boolean; extraTime: ExtraTime })[];
  barred: readonly Interval[];
  /** Of a timed exam's taking their time. It is finite where they could sit that exam at another time. */
  price: number;
}

/** A placed exam of a cohort. `work` is 0 for a timed one. */
interface Span extends Interval {
  unit: number;
  work: number;
}

function minutesShared(a: Interval, b: Interval): number {
  return Math.max(0, Math.min(a.to, b.to) - Math.max(a.from, b.from));
}

/** Whether each window has time enough even if all else takes as much of it as it could. */
function hasAmpleTime(spans: readonly Span[], barred: readonly Interval[]): boolean {
  for (const window of spans) {
    if (window.work === 0) continue;
    let spare = window.to - window.from - window.work;
    for (const other of spans)
      if (other !== window) spare -= Math.min(other.work || Infinity, minutesShared(window, other));
    for (const time of barred) spare -= minutesShared(window, time);
    if (spare < 0) return false;
  }
  return true;
}

function workUndone(spans: readonly Span[], barred: readonly Interval[]): number {
  const busy: Interval[] = [...spans.filter(({ work }) => work === 0), ...barred];
  let undone = 0;
  for (const window of spans.filter(({ work }) => work > 0).sort((a, b) => a.to - b.to)) {
    let [now, left] = [window.from, window.work];
    const inTheWay = busy.filter((each) => overlap(each, window)).sort((a, b) => a.from - b.from);
    for (const { from, to } of [...inTheWay, { from: window.to, to: window.to }]) {
      const done = Math.max(0, Math.min(left, from - now));
      if (done > 0) busy.push({ from: now, to: now + done });
      left -= done;
      now = Math.max(now, to);
    }
    undone += left;
  }
  return undone;
}

export class TakeHome implements Constraint {
  /** By unit. */
  private readonly cohortsOf: TakeHomeCohort[][];

  constructor(
    cohorts: readonly TakeHomeCohort[],
    private readonly periods: Period[],
    private readonly placed: Placed,
  ) {
    this.cohortsOf = Array.from(placed.period, () => []);
    for (const cohort of cohorts)
      for (const unit of new Set(cohort.exams.map((exam) => exam.unit))) this.cohortsOf[unit].push(cohort);
  }

  concerns(unit: number): boolean {
    return this.cohortsOf[unit].length > 0;
  }

  pointsAt(unit: number, period: number): number {
    const cohorts = this.cohortsOf[unit];
    let points = 0;
    for (let index = 0; index < cohorts.length && points < Infinity; index++)
      points += this.added(cohorts[index], unit, period);
    return points;
  }

  blocker(unit: number, period: number, random: Random): number {
    const cohort = this.cohortsOf[unit].find((each) => this.added(each, unit, period) === Infinity);
    if (!cohort) return NOBODY;
    // An exam can be in the way through a chain of windows that overlap.
    const spans = this.spansOf(cohort, unit, period);
    const linked = new Set(spans.filter((span) => span.unit === unit));
    for (const span of linked)
      for (const other of spans) if (span.work + other.work > 0 && overlap(span, other)) linked.add(other);
    const others = [...linked].map((span) => span.unit).filter((other) => other !== unit);
    return anyUnpinned(others, this.placed, random);
  }

  private added(cohort: TakeHomeCohort, unit: number, period: number): number {
    const { barred, price } = cohort;
    const after = this.spansOf(cohort, unit, period);
    if (hasAmpleTime(after, barred)) return 0;
    const before = after.filter((span) => span.unit !== unit);
    const [was, now] = [workUndone(before, barred), workUndone(after, barred)];
    if (now === was) return 0;
    const byWindowsAlone = (spans: Span[]): number =>
      workUndone(
        spans.filter(({ work }) => work > 0),
        barred,
      );
    if (price === Infinity || byWindowsAlone(after) > byWindowsAlone(before)) return Infinity;
    return was === 0 ? price : 0;
  }

  /** The cohort's placed exams, with the unit in the period. */
  private spansOf({ exams }: TakeHomeCohort, unit: number, at: number): Span[] {
    const spans: Span[] = [];
    for (const exam of exams) {
      const index = exam.unit === unit ? at : this.placed.period[exam.unit];
      if (index === UNPLACED) continue;
      const period = this.periods[index];
      const to = period.from + withExtraTime(exam.minutes ?? period.minutes, exam.extraTime);
      const work = exam.isWindow ? withExtraTime(plainWorkMinutes(exam, period), exam.extraTime) : 0;
      spans.push({ unit: exam.unit, from: period.from, to, work });
    }
    return spans;
  }
}
