import { cached } from '../../model/cached';
import type { Student } from '../../model/dataset';
import { type Period, startRanks } from '../../model/calendar';
import { type Exam, type IndexedDataset } from '../../model/indexed-dataset';
import { type ExtraTime, withExtraTime } from '../../model/arrangements';
import type { Rule } from '../../model/rule';
import type { Sitting } from '../../timetable/schedule';
import type { Check } from '../checks';

// Upper bounds on how many exams one student can sit. Each ignores something, so none is ever too low.

export type StudentMust = Check & { reads: 'diary'; rule: Rule | null };

/** The shortest and the longest that a sitting in a period can be. */
export interface Lengths {
  shortest: (period: Period) => number;
  longest: (period: Period) => number;
}

export function studentMusts(checks: readonly Check[]): StudentMust[] {
  return checks.filter((check) => check.reads === 'diary').filter(({ must, kind }) => must && kind !== 'barred-times');
}

export function lengthsOf(exams: readonly Exam[], extraTimes: readonly ExtraTime[]): Lengths {
  const minutes = exams.map((exam) => exam.minutes ?? Infinity).sort((a, b) => (a === b ? 0 : a - b));
  const lengths = (length: number, period: Period): number[] =>
    extraTimes.map((each) => withExtraTime(Math.min(length, period.minutes), each));
  return {
    shortest: cached((period) => Math.min(...lengths(minutes[0], period))),
    longest: cached((period) => Math.max(...lengths(minutes[minutes.length - 1], period))),
  };
}

/** The longest run of periods in which no exam breaks a must together with the one before it. */
export function mostByPairs(
  data: IndexedDataset,
  periods: Period[],
  lengths: Lengths,
  musts: readonly StudentMust[],
  student: Student = { id: '' },
): number {
  function sitting(period: Period, { kind }: StudentMust): Sitting {
    // Shorter exams are easier under every must but this one, whose window they fit more easily.
    const minutes = kind === 'max-in-hours' ? lengths.longest(period) : lengths.shortest(period);
    return { exam: data.exams[0], period, from: period.from, to: period.from + minutes };
  }
  const endingAt: number[] = [];
  for (const period of periods) {
    let best = 0;
    for (let earlier = endingAt.length - 1; earlier >= 0; earlier--) {
      if (endingAt[earlier] <= best) continue;
      const pair = (must: StudentMust): Sitting[] => [sitting(periods[earlier], must), sitting(period, must)];
      if (musts.every((must) => must.count(pair(must), student) === 0)) best = endingAt[earlier];
    }
    endingAt.push(best + 1);
  }
  return Math.max(0, ...endingAt);
}

/** Under limits of so many exams in a window, taking each start as early as possible is best. */
function mostByWindows(data: IndexedDataset, starts: Period[], longest: number, rules: readonly Rule[]): number {
  const ranks = startRanks(data.periods);
  const taken: Period[] = [];
  function crowds(rule: Rule, last: Period): boolean {
    const first = 'max' in rule ? taken.at(-rule.max) : undefined;
    if (!first) return false;
    if (rule.kind === 'max-in-hours') return last.from + longest - first.from <= rule.hours * 60;
    if (rule.kind === 'max-in-periods') return ranks[last.index] - ranks[first.index] < rule.periods;
    return last.day - first.day < (rule.kind === 'max-in-days' ? rule.days : 1);
  }
  for (const start of starts) if (!rules.some((rule) => crowds(rule, start))) taken.push(start);
  return taken.length;
}

/** The best choice of days, each as full as a day may be. */
function mostByDays(starts: Period[], shortest: number, rules: readonly Rule[]): number {
  let [perDay, running] = [Infinity, Infinity];
  for (const rule of rules) {
    if (rule.kind === 'max-per-day') perDay = Math.min(perDay, rule.max);
    if (rule.kind === 'max-hours-per-day') perDay = Math.min(perDay, Math.floor((rule.hours * 60) / shortest) || 1);
    if (rule.kind === 'max-days-running') running = Math.min(running, rule.days);
  }
  // By how many days running have exams, up to the last day looked at.
  let totals = [0];
  let previous = -Infinity;
  for (const [day, own] of Map.groupBy(starts, (start) => start.day)) {
    const rested = Math.max(...totals);
    const runs = day === previous + 1 && running < Infinity ? totals.slice(0, running) : [rested];
    totals = [rested, ...runs.map((total) => total + Math.min(perDay, own.length))];
    previous = day;
  }
  return Math.max(...totals);
}

export function mostSittings(
  data: IndexedDataset,
  periods: Period[],
  lengths: Lengths,
  musts: readonly StudentMust[],
  student: Student,
): number {
  const rules = musts.flatMap((must) => must.rule ?? []);
  const starts = periods.filter((period, index) => period.from !== periods[index - 1]?.from);
  return Math.min(
    mostByPairs(data, periods, lengths, musts, student),
    mostByWindows(data, starts, Math.max(...periods.map(lengths.longest)), rules),
    mostByDays(starts, Math.min(...periods.map(lengths.shortest)), rules),
  );
}
