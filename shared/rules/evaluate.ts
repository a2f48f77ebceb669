import { cached } from '../model/cached';
import type { ResolvedTimetable } from '../timetable/resolve';
import { roomPlanOf } from '../timetable/stays';
import { checksOf, type Demand } from './checks';
import { canApply } from './questions/open-questions';
import { type Tally, tallyBreaches, tallyStudents } from './tally';

/** How a timetable stands with one rule. It holds where it `applies` and `count` is 0. */
export interface Finding extends Demand, Tally {
  points: number;
  applies: boolean;
}

export interface Evaluation {
  /** Every exam is placed and no must is broken: all that a search can reach. Users are told `verdictOf` instead. */
  feasible: boolean;
  points: number;
  /** Indexes into `IndexedDataset.exams`. */
  unplaced: number[];
  /** One for each built-in check that applies, then one for each of the dataset's rules. */
  findings: Finding[];
  /** The findings of musts that do not hold. */
  broken: Finding[];
}

/** Scores a timetable from nothing. Every figure that a user sees comes from here or from `qualityOf`. */
export const evaluate = cached((timetable: ResolvedTimetable): Evaluation => {
  const { data, periodOf } = timetable;
  const plan = roomPlanOf(timetable);
  const checks = checksOf(data);
  const scorers = checks.flatMap((check) => (check.reads === 'diary' ? [check.count] : []));
  const studentTallies = tallyStudents(timetable, scorers);

  const findings = checks.flatMap((check): Finding | [] => {
    if (check.kind === 'special-sitting' && timetable.alternatives.size === 0) return [];
    if (check.kind === 'sittings' && timetable.divisions.size === 0) return [];
    const { kind, rule, title, must, weight } = check;
    const tally =
      check.reads === 'diary'
        ? studentTallies[scorers.indexOf(check.count)]
        : tallyBreaches(check.reads === 'rooms' ? check.breaches(plan) : check.breaches(timetable));
    return { kind, rule, title, must, weight, ...tally, points: tally.count * weight, applies: canApply(data, check) };
  });
  const unplaced = data.exams.map((exam) => exam.index).filter((exam) => !periodOf[exam]);
  const broken = findings.filter((finding) => finding.must && finding.count > 0);
  return {
    feasible: unplaced.length === 0 && broken.length === 0,
    points: findings.reduce((sum, finding) => sum + finding.points, 0),
    unplaced,
    findings,
    broken,
  };
});

/** A line for each of the first `most` breaches of a must, and one more if there are others. */
export function problemLines(title: string, sentences: readonly string[], most: number): string[] {
  const shown = sentences.length > most ? [...sentences.slice(0, most), 'There are more like these.'] : sentences;
  return shown.map((sentence) => `Broken must “${title}”: ${sentence}`);
}

export function problemsOf({ broken }: Evaluation, most: number = 20): string[] {
  return broken.flatMap(({ title, breaches }) =>
    problemLines(
      title,
      breaches(most + 1).map((breach) => breach.sentence()),
      most,
    ),
  );
}
