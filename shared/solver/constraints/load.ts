// Prices one rule about students' loads. Students with the same exams and extra time are counted
// once, and a table of which periods are within reach of each other dismisses most of them at a glance.

import type { Period } from '../../model/calendar';
import { type ExtraTime, withExtraTime } from '../../model/arrangements';
import type { Random } from '../../model/random';
import { anyUnpinned, type Constraint, type Placed } from './constraint';
import type { LoadRule, TimedPeriod } from './load-rules';

/** Groups of alike students. The exams of cohort c are entries `first[c]` up to `first[c + 1]`. */
export interface Cohorts {
  students: Int32Array;
  first: Int32Array;
  unit: Int32Array;
  /** 0 for an exam that lasts its period. */
  minutes: Int32Array;
  /** Each entry's place in `extraTimes`. */
  extraTime: Int32Array;
  extraTimes: ExtraTime[];
}

export class Load implements Constraint {
  /** By period, then by other period + 1, so that an unplaced exam is out of reach. */
  private readonly reach: Uint8Array;
  private readonly cohortsOf: Int32Array[];

  constructor(
    private readonly rule: LoadRule,
    private readonly price: number,
    private readonly cohorts: Cohorts,
    among: Int32Array,
    private readonly periods: Period[],
    private readonly placed: Placed,
  ) {
    this.reach = Uint8Array.from(
      periods.flatMap((a) => [
        0,
        ...periods.map((b) => Number(a.index < b.index ? rule.reaches(a, b) : rule.reaches(b, a))),
      ]),
    );
    const lists = Array.from(placed.period, (): number[] => []);
    for (const cohort of among) {
      const units = cohorts.unit.subarray(cohorts.first[cohort], cohorts.first[cohort + 1]);
      if (units.length > rule.least) for (const unit of units) lists[unit].push(cohort);
    }
    this.cohortsOf = lists.map((list) => Int32Array.from(list));
  }

  concerns(unit: number): boolean {
    return this.cohortsOf[unit].length > 0;
  }

  pointsAt(unit: number, period: number): number {
    const { first, unit: units, students } = this.cohorts;
    const { reach, price } = this;
    const { least } = this.rule;
    const periodOf = this.placed.period;
    const cohorts = this.cohortsOf[unit];
    const row = period * (this.periods.length + 1) + 1;
    let points = 0;
    for (let index = 0; index < cohorts.length && points < Infinity; index++) {
      const cohort = cohorts[index];
      let near = 0;
      for (let entry = first[cohort], end = first[cohort + 1]; entry < end; entry++)
        near += reach[row + periodOf[units[entry]]];
      if (near < least) continue;
      const added = this.added(cohort, unit, period);
      if (added > 0) points += added * students[cohort] * price;
    }
    return points;
  }

  blocker(unit: number, period: number, random: Random): number {
    const { first, unit: units } = this.cohorts;
    const cohort = this.cohortsOf[unit].find((each) => this.added(each, unit, period) > 0) ?? 0;
    const near = [...units.subarray(first[cohort], first[cohort + 1])].filter((other) => this.isNear(other, period));
    return anyUnpinned(near, this.placed, random);
  }

  private isNear(unit: number, period: number): boolean {
    return this.reach[period * (this.periods.length + 1) + 1 + this.placed.period[unit]] === 1;
  }

  /** The breaches that one student of the cohort gains when the unit takes the period. */
  private added(cohort: number, unit: number, period: number): number {
    const { first, unit: units } = this.cohorts;
    const sittings: TimedPeriod[] = [];
    let own = 0;
    for (let entry = first[cohort]; entry < first[cohort + 1]; entry++) {
      const other = units[entry];
      if (other === unit) own = entry;
      else if (this.isNear(other, period)) this.insert(sittings, entry, this.placed.period[other]);
    }
    const before = this.rule.breaches(sittings);
    this.insert(sittings, own, period);
    return this.rule.breaches(sittings) - before;
  }

  private insert(sittings: TimedPeriod[], entry: number, at: number): void {
    const period = this.periods[at];
    const { minutes, extraTime, extraTimes } = this.cohorts;
    const end = period.from + withExtraTime(minutes[entry] || period.minutes, extraTimes[extraTime[entry]]);
    let index = sittings.length;
    for (; index > 0 && sittings[index - 1].period.index > at; index--) sittings[index] = sittings[index - 1];
    sittings[index] = { period, end };
  }
}
