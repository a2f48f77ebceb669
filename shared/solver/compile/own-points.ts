// What a unit pays in each period whatever else is placed: Infinity where it may not go.

import { barredTimesRulesFor } from '../../model/named-students';
import { sum } from '../../model/sum';
import type { Period } from '../../model/calendar';
import { overlap } from '../../model/clock';
import { allowedBy, barredBy, barredPeriodsOf } from '../../model/closures';
import { type Exam, examsNamed, type IndexedDataset, isTooLong } from '../../model/indexed-dataset';
import { weightOf } from '../../model/points';
import type { Rule } from '../../model/rule';
import { type RuleIn, rulesIn } from '../../model/rule-groups';
import { earlierStartsOf, isOnLastDate, largeExamsOf } from '../../model/running-costs';
import { sittingOf } from '../../timetable/schedule';
import { runsOf, type Units } from './units';

/** A must is a preference of infinite weight. */
export function priceOf(rule: Rule): number {
  return rule.must ? Infinity : weightOf(rule);
}

/** Those that cost anything. */
export function priced<Kind extends Rule>(rules: Kind[]): { rule: Kind; price: number }[] {
  return rules.map((rule) => ({ rule, price: priceOf(rule) })).filter(({ price }) => price > 0);
}

interface ExamRule {
  exams: Exam[];
  breaches: (period: Period, exam: Exam) => number;
  /** How many times over an exam counts, where that is not once. */
  times?: (exam: Exam) => number;
}

function examRule(data: IndexedDataset, rule: RuleIn<'periods'>): ExamRule | null {
  switch (rule.kind) {
    case 'allowed-periods': {
      const isAllowed = allowedBy(data, rule.times);
      return { exams: examsNamed(data, rule.exams), breaches: (period, exam) => Number(!isAllowed(exam, period)) };
    }
    case 'barred-periods': {
      const isBarred = barredBy(data, rule.times);
      return { exams: examsNamed(data, rule.exams), breaches: (period, exam) => Number(isBarred(exam, period)) };
    }
    case 'exams-early': {
      const days = [...new Set(data.periods.map((period) => period.day))];
      return {
        exams: examsNamed(data, rule.exams),
        breaches: (period) => Math.max(0, days.indexOf(period.day) + 1 - rule.days),
      };
    }
    case 'large-exams-early':
      return {
        exams: data.exams.toSorted((a, b) => b.students.length - a.students.length).slice(0, rule.largest),
        breaches: (period) => Number(period.index >= data.periods.length - rule.lastPeriods),
      };
    case 'early-in-the-day':
      return {
        exams: data.exams,
        breaches: (period) => earlierStartsOf(data)[period.index],
        times: (exam) => exam.seats,
      };
    case 'large-exams-not-last':
      return {
        exams: largeExamsOf(data),
        breaches: (period) => Number(isOnLastDate(data, period)),
        times: (exam) => exam.students.length,
      };
    case 'barred-times':
      // Charged below, student by student.
      return null;
  }
}

/** `mustPrice` is charged for each student at a time that is barred to them by a must. */
export function ownPointsOf(data: IndexedDataset, layout: Units, mustPrice: number): Float64Array {
  const { units, sittings } = layout;
  const { periods } = data;
  const points = new Float64Array(units.length * periods.length);
  const charge = (unit: number, price: number, breaches: (period: Period) => number): void => {
    for (const period of periods) {
      const count = breaches(period);
      if (count > 0) points[unit * periods.length + period.index] += count * price;
    }
  };

  const runs = new Map(runsOf(layout).map((run) => [run[0].exam, run]));
  for (const rule of rulesIn(data, 'periods')) {
    const found = examRule(data, rule);
    if (!found) continue;
    for (const exam of found.exams) {
      const judged = (rule.kind === 'barred-periods' && runs.get(exam)) || [sittings[exam.index]];
      for (const { unit } of judged)
        charge(unit, priceOf(rule) * (found.times?.(exam) ?? 1), (period) => found.breaches(period, exam));
    }
  }
  const anyBarred = data.students.some((student) => student.unavailable?.length);
  for (const { exam, students, unit } of sittings) {
    charge(unit, 1, (period) => period.penalty);
    charge(unit, Infinity, (period) => Number(isTooLong(exam, period)));
    for (const student of anyBarred ? students : []) {
      const person = data.students[student];
      if (!person.unavailable?.length) continue;
      const prices = barredTimesRulesFor(data, person).map(priceOf);
      const price = prices.length > 0 && sum(prices) < Infinity ? sum(prices) : mustPrice;
      for (const { index } of barredPeriodsOf(data)(person, exam)) points[unit * periods.length + index] += price;
    }
  }
  const offPeriod = Map.groupBy(layout.offPeriod, ({ students }) => students[0]);
  for (const { exam, students, unit } of offPeriod.size > 0 ? sittings : []) {
    for (const student of students) {
      for (const fixed of offPeriod.get(student) ?? [])
        charge(unit, mustPrice, (period) => Number(overlap(fixed, sittingOf(exam, period, data.students[student]))));
    }
  }
  units.forEach(({ pin, impossible }, unit) => {
    if (pin !== null || impossible) points.fill(Infinity, unit * periods.length, (unit + 1) * periods.length);
    if (pin !== null) points[unit * periods.length + pin] = 0;
  });
  return points;
}
