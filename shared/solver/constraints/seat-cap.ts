// The cap on seats in use at once.

import type { Random } from '../random';
import { anyUnpinned, type Constraint, type Placed } from './constraint';
import type { Moments, SeatRequest } from './moments';

export class SeatCap implements Constraint {
  private readonly used: Int32Array;

  constructor(
    private readonly max: number,
    private readonly price: number,
    private readonly requestsOf: SeatRequest[][],
    private readonly moments: Moments,
    private readonly placed: Placed,
  ) {
    this.used = new Int32Array(moments.count);
  }

  pointsAt(unit: number, period: number): number {
    const beyond = this.count(unit, period, 1);
    this.count(unit, period, -1);
    return beyond > 0 ? beyond * this.price : 0;
  }

  blocker(unit: number, period: number, random: Random): number {
    const { period: periodOf, pin } = this.placed;
    // Those that start at the same time are far the likeliest, and the quickest to find.
    for (let tries = 4 * this.used.length; tries > 0; tries--) {
      const other = random.below(periodOf.length);
      if (periodOf[other] === period && pin[other] < 0) return other;
    }
    const own = this.span(unit, period);
    const overlapping = [...periodOf.keys()].filter((other) => {
      if (periodOf[other] < 0) return false;
      const span = this.span(other, periodOf[other]);
      return span.first <= own.last && own.first <= span.last;
    });
    return anyUnpinned(overlapping, this.placed, random);
  }

  /** Gives the change in seats beyond the cap. */
  count(unit: number, period: number, sign: 1 | -1): number {
    const first = this.moments.of[period];
    let beyond = 0;
    for (const request of this.requestsOf[unit]) {
      beyond += this.use(first, sign * request.seats);
      const overrun = this.moments.overrun(request, period);
      for (let later = 0; later < overrun.length; later++) beyond += this.use(first + 1 + later, sign * overrun[later]);
    }
    return beyond;
  }

  private use(moment: number, seats: number): number {
    const before = Math.max(this.max, this.used[moment]);
    this.used[moment] += seats;
    return Math.max(this.max, this.used[moment]) - before;
  }

  private span(unit: number, period: number): { first: number; last: number } {
    const first = this.moments.of[period];
    const overruns = this.requestsOf[unit].map((request) => this.moments.overrun(request, period).length);
    return { first, last: first + Math.max(...overruns) };
  }
}
