// One construction (the paper's Fig. 5): take the most difficult unit, give it its cheapest period,
// and order the rest again. Placing a unit changes SD and HC for its neighbours alone, so only
// they are ordered again.

import type { Combination } from '../../model/combination';
import { type Extras, type Problem, type Solution, UNPLACED } from '../problem';
import type { Random } from '../../model/random';
import { COLUMN, type Measures, measuresOf, ROW } from './measures';
import { Ordering } from './ordering';
import { paretoChoice } from './pareto';
import { PeriodChoice } from './period-choice';
import { Queue } from './queue';

const { SD, HC, FULL } = COLUMN;
const UNITS_PER_LOOK = 8;

/** Builds any number of timetables for one problem, in the same arrays. */
export class Builder {
  readonly measures: Measures;
  /** Units with no allowed period. They are left out, and are no dead end. */
  readonly misfits: number;
  /** Of the last construction. */
  readonly period: Int16Array;
  points = 0;
  unplaced = 0;
  /** Units that had a period to start with, and none when their turn came. */
  deadEnds = 0;

  /** Units with one allowed period, which go first. */
  private readonly fixed: number[] = [];
  /** 1 for each unit that is no misfit. */
  private readonly fits: Uint8Array;
  /** For each period, those that a student sitting then cannot have, itself among them. */
  private readonly closes: number[][];
  /** Indexed `period * units + unit`, so that closing a period to many units stays in one row. */
  private readonly allowed: Uint8Array;
  private readonly open: Uint8Array;
  /** Each unit's measures. SD and HC are kept up only for an ordering without `steps`, which alone reads them again. */
  private readonly values: Float64Array;
  private readonly waiting: Uint8Array;
  /** Students that the unit in hand shares with each period. */
  private readonly sharedIn: Int32Array;
  /** The unit in hand's neighbours, those still waiting at the front, and the students shared with each. */
  private readonly others: Int32Array;
  private readonly students: Int32Array;
  private readonly queue: Queue;
  private readonly choice: PeriodChoice;

  constructor(
    private readonly problem: Problem,
    private readonly extras?: Extras,
    /** Asked now and then, where there are extras, which can make one construction outlast the time allowed. */
    private readonly isLate?: () => boolean,
  ) {
    const { units, periods, allowed, barred } = problem;
    this.measures = measuresOf(problem);
    this.fits = new Uint8Array(units);
    this.allowed = new Uint8Array(units * periods);
    for (let unit = 0; unit < units; unit++) {
      for (let each = 0; each < periods; each++) this.allowed[each * units + unit] = allowed[unit * periods + each];
      const choices = this.measures.initial[unit * ROW + SD];
      this.fits[unit] = Number(choices > 0);
      if (choices === 1) this.fixed.push(unit);
    }
    this.misfits = this.fits.filter((fits) => !fits).length;
    const all = Array.from({ length: periods }, (_, period) => period);
    this.closes = all.map((period) => all.filter((other) => barred[period * periods + other]));
    this.period = new Int16Array(units);
    this.open = new Uint8Array(units * periods);
    this.values = new Float64Array(units * ROW);
    this.waiting = new Uint8Array(units);
    this.sharedIn = new Int32Array(periods);
    this.others = new Int32Array(this.measures.most.LD);
    this.students = new Int32Array(this.measures.most.LD);
    this.queue = new Queue(units);
    this.choice = new PeriodChoice(problem, extras);
  }

  orderingOf(combination: Combination): Ordering {
    return new Ordering(combination, this.measures.most);
  }

  /** At a dead end it gives up, as the paper does, or else leaves that unit unplaced and carries on. */
  build(ordering: Ordering, random: Random, carryOn: boolean): void {
    const { fixed } = this;
    this.clear();
    const turns = this.problem.units - this.misfits;
    for (let done = 0; done < turns && (carryOn || this.deadEnds === 0); done++) {
      if (done === 0 || ordering.turningPoints.has(done)) this.reorder(ordering, done);
      if (this.extras && done % UNITS_PER_LOOK === 0) this.choice.isHurried = !!this.isLate?.();
      const unit = done < fixed.length ? fixed[done] : this.mostDifficult(ordering);
      this.queue.remove(unit);
      this.place(unit, ordering, random);
    }
  }

  /** A copy of the last construction. */
  solution(): Solution {
    const { points, unplaced } = this;
    return { period: this.period.slice(), room: this.extras?.rooms() ?? new Int32Array(0), unplaced, points };
  }

  private clear(): void {
    this.extras?.clear();
    this.period.fill(UNPLACED);
    this.waiting.set(this.fits);
    this.open.set(this.allowed);
    this.values.set(this.measures.initial);
    this.points = 0;
    this.unplaced = this.problem.units;
    this.deadEnds = 0;
  }

  private reorder(ordering: Ordering, done: number): void {
    const { queue, values, waiting } = this;
    queue.clear();
    for (let unit = 0; unit < waiting.length; unit++) {
      values[unit * ROW + FULL] = done;
      if (waiting[unit]) queue.set(unit, ordering.keyOf(values, unit));
    }
  }

  private mostDifficult(ordering: Ordering): number {
    const top = this.queue.top();
    const hierarchy = ordering.undecided(this.values, top);
    return hierarchy ? paretoChoice(this.queue.tiedWith(top), this.values, hierarchy) : top;
  }

  private place(unit: number, ordering: Ordering, random: Random): void {
    const { period, waiting, sharedIn, others, students } = this;
    const { first, neighbour, shared } = this.problem;
    waiting[unit] = 0;
    let count = 0;
    let back = others.length - 1;
    // No `if` here: whether a neighbour is waiting is a coin toss, which a processor guesses badly.
    for (let link = first[unit], end = first[unit + 1]; link < end; link++) {
      const other = neighbour[link];
      const isWaiting = waiting[other];
      const slot = back ^ ((count ^ back) & (0 - isWaiting)); // isWaiting ? count : back
      others[slot] = other;
      students[slot] = shared[link];
      count = (count + isWaiting) | 0;
      back = (back + isWaiting - 1) | 0;
    }
    // On so short an array, `fill` costs more than the loop.
    for (let each = 0; each < sharedIn.length; each++) sharedIn[each] = 0;
    for (let index = back + 1; index < others.length; index++) {
      const placedIn = period[others[index]];
      if (placedIn !== UNPLACED) sharedIn[placedIn] += students[index];
    }
    const chosen = this.choice.choose(unit, sharedIn, this.open, random);
    if (chosen === UNPLACED) {
      this.deadEnds++;
      return;
    }
    period[unit] = chosen;
    this.unplaced--;
    this.points += this.choice.points;
    this.extras?.place(unit, chosen);
    this.tellNeighbours(chosen, count, ordering);
  }

  private tellNeighbours(period: number, count: number, ordering: Ordering): void {
    const { others, values, queue } = this;
    const { steps } = ordering;
    for (const closed of this.closes[period]) {
      const crowding = closed === period ? this.measures.crowding[period] : 0;
      if (steps) this.raiseKeys(closed, count, steps.perPeriod, crowding * steps.perPoint);
      else this.updateMeasures(closed, count, crowding);
    }
    if (steps) return;
    for (let index = 0; index < count; index++) queue.set(others[index], ordering.keyOf(values, others[index]));
  }

  private raiseKeys(closed: number, count: number, perPeriod: number, perStudent: number): void {
    const { others, students, open, queue } = this;
    const row = closed * this.problem.units;
    for (let index = 0; index < count; index++) {
      const other = others[index];
      queue.raise(other, open[row + other] * perPeriod + students[index] * perStudent);
      open[row + other] = 0;
    }
  }

  private updateMeasures(closed: number, count: number, crowding: number): void {
    const { others, students, open, values } = this;
    const row = closed * this.problem.units;
    for (let index = 0; index < count; index++) {
      const other = others[index];
      values[other * ROW + SD] -= open[row + other];
      values[other * ROW + HC] += students[index] * crowding;
      open[row + other] = 0;
    }
  }
}
