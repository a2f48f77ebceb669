// Rules about one student's load that take more than two periods to decide.

import { type Period, startRanks } from '../../model/calendar';
import { pairRuleOf, type StudentRule } from './pair-rules';

export interface TimedPeriod {
  period: Period;
  /** By the clock, after extra time. */
  end: number;
}

export interface LoadRule {
  /** Whether exams in two periods can be part of one breach. `b` starts no earlier than `a`. */
  reaches(a: Period, b: Period): boolean;
  /** How many other exams within reach it takes for one more to matter. */
  least: number;
  /** Of one student's sittings, in time order. */
  breaches(sittings: TimedPeriod[]): number;
}

export function choose(count: number, taken: number): number {
  let ways = 1;
  for (let index = 0; index < taken && ways > 0; index++) ways = (ways * (count - index)) / (index + 1);
  return ways;
}

/** Counts the sets of max + 1 sittings that all fit a window opened by the first of them. */
function atMost(
  max: number,
  reaches: LoadRule['reaches'],
  fits = (first: TimedPeriod, other: TimedPeriod): boolean => reaches(first.period, other.period),
): LoadRule {
  const breaches = (sittings: TimedPeriod[]): number => {
    let sets = 0;
    for (let first = 0; first + max < sittings.length; first++) {
      if (!fits(sittings[first], sittings[first])) continue;
      let others = 0;
      for (let other = first + 1; other < sittings.length; other++)
        if (fits(sittings[first], sittings[other])) others++;
      sets += choose(others, max);
    }
    return sets;
  };
  return { reaches, least: max, breaches };
}

/** Null for a rule that is about pairs. */
export function loadRuleOf(rule: StudentRule, periods: Period[]): LoadRule | null {
  if (pairRuleOf(rule, periods)) return null;
  switch (rule.kind) {
    case 'max-per-day':
      return atMost(rule.max, (a, b) => a.day === b.day);
    case 'max-in-days':
      return atMost(rule.max, (a, b) => b.day - a.day < rule.days);
    case 'max-in-periods': {
      const ranks = startRanks(periods);
      return atMost(rule.max, (a, b) => ranks[b.index] - ranks[a.index] < rule.periods);
    }
    case 'max-in-hours':
      return atMost(
        rule.max,
        (a, b) => b.from - a.from < rule.hours * 60,
        (first, other) => other.end - first.period.from <= rule.hours * 60,
      );
    case 'max-days-running':
      return {
        reaches: (a, b) => b.day - a.day <= rule.days,
        least: rule.days,
        breaches: (sittings) => {
          const days = [...new Set(sittings.map(({ period }) => period.day))];
          return days.filter((day, index) => days[index - rule.days] === day - rule.days).length;
        },
      };
    case 'max-hours-per-day':
      return {
        reaches: (a, b) => a.day === b.day,
        least: 1,
        breaches: (sittings) => {
          let total = 0;
          for (let first = 0, next = 0; first < sittings.length; first = next) {
            let minutes = 0;
            for (; sittings[next]?.period.day === sittings[first].period.day; next++)
              minutes += sittings[next].end - sittings[next].period.from;
            total += Number(next - first > 1 && minutes > rule.hours * 60);
          }
          return total;
        },
      };
    case 'no-clash':
    case 'spread':
    case 'proximity':
    case 'no-back-to-back':
    case 'no-two-apart-in-a-day':
    case 'no-evening-then-morning':
    case 'min-rest':
      return null;
  }
}

/** A pair rule, for the pairs of periods that its table left undecided, or for all if it is not in the table. */
function pairLoadRuleOf(rule: StudentRule, periods: Period[], undecided?: Uint8Array): LoadRule | null {
  const pairRule = pairRuleOf(rule, periods);
  if (!pairRule) return null;
  const reaches = (a: Period, b: Period): boolean => !undecided || undecided[a.index * periods.length + b.index] === 1;
  const breaches = (sittings: TimedPeriod[]): number => {
    let total = 0;
    for (let first = 0; first < sittings.length; first++) {
      for (let second = first + 1; second < sittings.length; second++) {
        const [a, b] = [sittings[first], sittings[second]];
        if (reaches(a.period, b.period)) total += Number(pairRule(a.period, b.period, a.end, b.end));
      }
    }
    return total;
  };
  return { reaches, least: 1, breaches };
}

/** A load rule as plain data: a whole rule, or the `undecided` remainder of a pair rule. */
export interface LoadSource {
  rule: StudentRule;
  undecided?: Uint8Array;
}

export function loadRuleFrom(source: LoadSource, periods: Period[]): LoadRule {
  return (pairLoadRuleOf(source.rule, periods, source.undecided) ?? loadRuleOf(source.rule, periods)) as LoadRule;
}
