// Rules about two exams of one student. Nearly always the two periods decide, and then one table
// of periods by periods holds all such rules at once.

import { follows, type Period, startRanks } from '../../model/calendar';
import { minutesOf } from '../../model/clock';
import { proximityPoints, spreadPoints } from '../../model/points';
import type { RuleIn } from '../../model/rule-groups';

/** The rule that every dataset has. */
export const NO_CLASH = { kind: 'no-clash' } as const;
export type StudentRule = RuleIn<'students'> | typeof NO_CLASH;

/** Breaches for exams in `a` and in `b`, which starts no earlier, ending at the given clock minutes. */
export type PairRule = (a: Period, b: Period, aEnd: number, bEnd: number) => number | boolean;

const NOON = '12:00';

/** Null for a rule that is not about pairs. */
export function pairRuleOf(rule: StudentRule, periods: Period[]): PairRule | null {
  if ('max' in rule && rule.max > 1) return null;
  switch (rule.kind) {
    case 'no-clash':
      return (_a, b, aEnd) => b.from < aEnd;
    case 'spread':
      return spreadPoints;
    case 'proximity':
      return proximityPoints;
    case 'max-per-day':
      return (a, b) => a.day === b.day;
    case 'max-in-days':
      return (a, b) => b.day - a.day < rule.days;
    case 'max-in-periods': {
      const ranks = startRanks(periods);
      return (a, b) => ranks[b.index] - ranks[a.index] < rule.periods;
    }
    case 'max-in-hours':
      return (a, _b, aEnd, bEnd) => Math.max(aEnd, bEnd) - a.from <= rule.hours * 60;
    case 'no-back-to-back':
      return (a, b) => follows(periods, a, b);
    case 'no-two-apart-in-a-day':
      return (a, b) => a.day === b.day && a.from !== b.from && !follows(periods, a, b);
    case 'no-evening-then-morning':
      return (a, b) =>
        b.day === a.day + 1 &&
        a.start !== null &&
        b.start !== null &&
        minutesOf(a.start) >= minutesOf(rule.evening) &&
        minutesOf(b.start) < minutesOf(NOON);
    case 'min-rest':
      return (_a, b, aEnd) => b.from - aEnd < rule.hours * 60;
    case 'max-days-running':
    case 'max-hours-per-day':
      return null;
  }
}
