// Rules between named exams: together, apart, in order.

import { follows, type Period } from '../../model/calendar';
import type { LinkRule } from '../../model/links';
import type { Random } from '../../model/random';
import { anyUnpinned, type Constraint, type Placed } from './constraint';

/** Holds the sittings of one exam in consecutive periods. */
export const NEXT_SITTING = { kind: 'next-sitting' } as const;

export interface Link {
  rule: LinkRule | typeof NEXT_SITTING;
  price: number;
  /** The exams, in the rule's order. */
  members: { unit: number; minutes: number | null; turns: number }[];
}

export class Links implements Constraint {
  private readonly memberships: { link: Link; index: number }[][];

  constructor(
    links: Link[],
    private readonly periods: Period[],
    private readonly nextPeriod: Int16Array,
    private readonly placed: Placed,
  ) {
    this.memberships = Array.from(placed.period, () => []);
    for (const link of links) link.members.forEach(({ unit }, index) => this.memberships[unit].push({ link, index }));
  }

  concerns(unit: number): boolean {
    return this.memberships[unit].length > 0;
  }

  pointsAt(unit: number, period: number): number {
    return this.survey(unit, period, null);
  }

  blocker(unit: number, period: number, random: Random): number {
    const blockers: number[] = [];
    this.survey(unit, period, blockers);
    return anyUnpinned(
      blockers.filter((other) => other !== unit),
      this.placed,
      random,
    );
  }

  private survey(unit: number, period: number, blockers: number[] | null): number {
    let points = 0;
    for (const { link, index } of this.memberships[unit]) {
      for (let other = 0; other < link.members.length; other++) {
        const otherUnit = link.members[other].unit;
        const there = otherUnit === unit ? period : this.placed.period[otherUnit];
        if (there < 0 || (otherUnit === unit && other >= index)) continue;
        const broken =
          index < other
            ? this.breaks(link, index, other, period, there)
            : this.breaks(link, other, index, there, period);
        if (!broken) continue;
        points += link.price;
        if (link.price === Infinity) blockers?.push(otherUnit);
      }
    }
    return points;
  }

  /** The period so many sittings later, or the last that there is on the way. */
  private periodAfter(period: number, sittings: number): number {
    for (; sittings > 0 && this.nextPeriod[period] >= 0; sittings--) period = this.nextPeriod[period];
    return period;
  }

  private endOf({ minutes, turns }: Link['members'][number], period: number): number {
    const last = this.periods[this.periodAfter(period, turns - 1)];
    return last.from + (minutes ?? last.minutes);
  }

  /** `first` is listed before `second`. */
  private breaks({ rule, members }: Link, first: number, second: number, firstAt: number, secondAt: number): boolean {
    const a = this.periods[firstAt];
    const b = this.periods[secondAt];
    const aEnd = this.endOf(members[first], firstAt);
    switch (rule.kind) {
      case 'next-sitting':
        return this.periodAfter(firstAt, second - first) !== secondAt;
      case 'same-period':
        return a !== b;
      case 'different-period':
        return b.from < aEnd && a.from < this.endOf(members[second], secondAt);
      case 'same-day':
        return a.day !== b.day;
      case 'days-apart':
        return Math.abs(a.day - b.day) < rule.days;
      case 'in-order':
        return b.from < aEnd;
      case 'straight-after':
        return second === first + 1 && !follows(this.periods, a, b);
    }
  }
}
