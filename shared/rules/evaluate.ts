import type { IndexedDataset } from '../model/indexed-dataset';
import type { Timetable } from '../model/timetable';
import { checksOf, type Demand } from './checks';
import { roomPlanOf } from './rooms/room-plan';
import { scheduleOf } from './schedule';
import { type Tally, tallyBreaches, tallyStudents } from './tally';

/** How a timetable stands with one rule. `count` is 0 where the rule holds. */
export interface Finding extends Demand, Tally {
  points: number;
}

export interface Evaluation {
  /** Every exam is placed and every must holds. */
  feasible: boolean;
  points: number;
  /** Indexes into `IndexedDataset.exams`. */
  unplaced: number[];
  /** One for each built-in check that applies, then one for each of the term's rules. */
  findings: Finding[];
  /** The findings of musts that do not hold. */
  broken: Finding[];
}

/** Scores a timetable from nothing. Every figure that a user sees comes from here or from `qualityOf`. */
export function evaluate(data: IndexedDataset, timetable: Timetable): Evaluation {
  const schedule = scheduleOf(data, timetable);
  const plan = roomPlanOf(data, timetable);
  const checks = checksOf(data);
  const scorers = checks.flatMap((check) => (check.reads === 'diary' ? [check.count] : []));
  const studentTallies = tallyStudents(schedule, scorers);

  const findings = checks.map((check): Finding => {
    const { kind, rule, title, must, weight } = check;
    const tally =
      check.reads === 'diary'
        ? studentTallies[scorers.indexOf(check.count)]
        : tallyBreaches(check.reads === 'rooms' ? check.breaches(plan) : check.breaches(schedule));
    return { kind, rule, title, must, weight, ...tally, points: tally.count * weight };
  });
  const unplaced = data.exams.map((exam) => exam.index).filter((exam) => !schedule.periodOf[exam]);
  const broken = findings.filter((finding) => finding.must && finding.count > 0);
  return {
    feasible: unplaced.length === 0 && broken.length === 0,
    points: findings.reduce((sum, finding) => sum + finding.points, 0),
    unplaced,
    findings,
    broken,
  };
}

/** A line for each place where a must is broken, up to `most` for each rule. */
export function problemsOf({ broken }: Evaluation, most: number = 20): string[] {
  return broken.flatMap((finding) => {
    const breaches = finding.breaches(most + 1);
    const sentences = breaches.map((breach, index) =>
      index < most ? breach.sentence() : 'There are more like these.',
    );
    return sentences.map((sentence) => `Broken must “${finding.title}”: ${sentence}`);
  });
}
