// Shares the rules about students out between the table of periods by periods, the limits and `Load`.

import { alternativePolicyOf } from '../../model/alternative-policy';
import { extraTimeKey } from '../../model/arrangements';
import type { Student } from '../../model/dataset';
import { enrolmentCount, type IndexedDataset } from '../../model/indexed-dataset';
import { binds, namedStudentsOf } from '../../model/named-students';
import { weightOf } from '../../model/points';
import { type RuleIn, rulesIn } from '../../model/rule-groups';
import type { ExtraRules } from '../constraints/extra-rules';
import { loadRuleOf } from '../constraints/load-rules';
import type { StudentRule } from '../constraints/pair-rules';
import { cohortsOf } from './cohorts';
import { withLimitsApart } from './limits';
import { priced } from './own-points';
import { pairPointsOf } from './pair-points';
import type { ExamSitting } from './units';

interface StudentRules extends Pick<ExtraRules, 'loads' | 'limits' | 'cohorts'> {
  pairPoints: Float64Array;
  /** The most that preferences charge one student for two exams. */
  dearest: number;
  /** Of breaking one student's must. */
  mustPrice: number;
  /** As in `Problem`. */
  clashPoints: number;
}

/** Where as few alternative times as can be are given, one costs this many times what any preference asks of a student. */
const HIGH = 100;
/** Up to this many times, annealing lets a clash's price rise to it. Beyond, clashes would keep fleeing to pairs that are still cheap. */
const MODEST = 20;
/** Up to this many enrolments, the search has time to count several exams at once exactly. */
const MOST_COUNTED_EXACTLY = 2000;
const BY_WHOLE_DAYS: StudentRule['kind'][] = ['max-per-day', 'max-in-days', 'max-days-running', 'max-hours-per-day'];

/** Three exams at once are three pairs but two alternative times, and four are three. These loads make up the difference. */
function correctionsFor(clash: number): { rule: RuleIn<'students'>; price: number }[] {
  return [-clash, clash].map((price, more) => ({
    rule: { kind: 'max-in-periods', periods: 1, max: 2 + more, must: false },
    price,
  }));
}

/** With `givesAlternatives`, a must has the price of the alternative time that will mend it, and else an infinite one. */
export function studentRulesOf(
  data: IndexedDataset,
  sittings: ExamSitting[],
  pin: Int16Array,
  givesAlternatives: boolean,
): StudentRules {
  const { points, remainders } = pairPointsOf(data);
  const dearest = points.reduce((most, each) => (each > most && each < Infinity ? each : most), 0);
  const ofStudents = Math.max(1, dearest, ...rulesIn(data, 'students').map(weightOf));
  const high = Math.max(HIGH * ofStudents, ...data.rules.map(weightOf));
  const mustPrice = givesAlternatives ? (alternativePolicyOf(data.dataset).points ?? high) : Infinity;
  // Another time on the same day does nothing for a must that counts whole days.
  const staysBroken = ({ kind }: StudentRule): boolean =>
    alternativePolicyOf(data.dataset).within === 'day' && BY_WHOLE_DAYS.includes(kind);
  const { ofPairs = [], ofLoads = [] } = Object.groupBy(priced(rulesIn(data, 'students')), ({ rule }) =>
    namedStudentsOf(rule) || loadRuleOf(rule, data.periods) ? 'ofLoads' : 'ofPairs',
  );
  // The alternative time will be close to the exam that it avoids, so a clash also costs what the closest two exams do.
  const clash = ofPairs.some(({ rule }) => rule.must && staysBroken(rule)) ? Infinity : mustPrice + dearest;
  if (clash < Infinity && enrolmentCount(data.dataset.courses) <= MOST_COUNTED_EXACTLY)
    ofLoads.push(...correctionsFor(mustPrice));

  const { cohorts, members } = cohortsOf(data, remainders.length + ofLoads.length > 0 ? sittings : []);
  const among = (test: (member: Student) => boolean): Int32Array =>
    Int32Array.from(members.keys()).filter((cohort) => test(members[cohort]));
  const loads = [
    ...remainders.map(({ extraTimes, ...remainder }) => ({
      ...remainder,
      among: among((member) => !!member.exams || extraTimes.has(extraTimeKey(member))),
    })),
    ...ofLoads.map(({ rule, price }) => ({ rule, price, among: among((member) => binds(rule, member)) })),
  ].map((load) => (load.price === Infinity && !staysBroken(load.rule) ? { ...load, price: mustPrice } : load));
  const pairPoints = points.map((each) => (each === Infinity ? clash : each));
  const clashPoints = mustPrice > 0 && mustPrice <= MODEST * ofStudents ? clash : Infinity;
  return {
    pairPoints,
    dearest,
    mustPrice,
    clashPoints,
    cohorts,
    ...withLimitsApart(loads, cohorts, data.periods, pin),
  };
}
