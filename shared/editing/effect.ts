// What moving some exams would do to students and periods. It runs the scorers of `shared/rules`
// on only the students and rules that the move touches, so it is quick and equals the recount.
import { counted, duration, examList } from '../format/words';
import type { Period } from '../model/calendar';
import { overlap } from '../model/clock';
import type { Exam } from '../model/indexed-dataset';
import type { Breach } from '../rules/breach';
import { type Check, checksOf } from '../rules/checks';
import { measuresOf, type QualityMeasure } from '../rules/quality';
import type { StudentScorer } from '../rules/students/scorer';
import { lengthOf } from '../timetable/attendances';
import { divisionsToPlace } from '../timetable/edit';
import { type ResolvedTimetable, studentsWithUnfixed } from '../timetable/resolve';
import { diaryOf, type Schedule } from '../timetable/schedule';
import { type Cohort, cohortsOf, diaryWith } from './cohorts';

export interface Move {
  exam: Exam;
  period: Period;
}

export interface Effect {
  /** A sentence for each must that the moved exams would break. */
  objections: string[];
  /** The change in breaches, for each of `checksOf`. */
  breaches: number[];
  /** The change in the number of students, for each measure of quality. */
  students: Record<QualityMeasure, number>;
  /** A sentence for each exam that has no length of its own, and would take another from its new period. */
  lengthChanges: string[];
}

export function pointsOf({ data }: Schedule, { breaches }: Effect): number {
  const checks = checksOf(data);
  return breaches.reduce((sum, change, index) => sum + change * checks[index].weight, 0);
}

export function countOf(breaches: readonly Breach[]): number {
  return breaches.reduce((sum, breach) => sum + breach.count, 0);
}

export function involving(breaches: readonly Breach[], exams: readonly Exam[]): Breach[] {
  return breaches.filter((breach) => exams.some((exam) => breach.exams.includes(exam.index)));
}

function clashSentence(after: Schedule, exams: readonly Exam[], students: readonly number[]): string {
  const others = new Set<Exam>();
  for (const student of students) {
    const diary = diaryOf(after, student);
    const clashing = diary.filter((sitting) => diary.some((other) => other !== sitting && overlap(sitting, other)));
    const moved = clashing.filter(({ exam }) => exams.includes(exam));
    // Where no moved exam clashes, the student has lost an alternative time.
    for (const other of clashing)
      if (moved.length === 0 || moved.some((each) => each !== other && overlap(each, other))) others.add(other.exam);
  }
  return `Clashes with ${examList([...others], 3)} for ${counted(students.length, 'student')}.`;
}

export function lengthChange(exam: Exam, from: Period | undefined, to: Period): string[] {
  const [before, after] = [lengthOf(exam, from ?? null), lengthOf(exam, to)];
  if (!before || !after || before === after) return [];
  return [`${exam.code} would last ${duration(after)}, not ${duration(before)}: it has no length of its own.`];
}

/** Scores the cohorts as they stand and without the moving exams, once for all the periods tried. */
function baseline(cohorts: readonly Cohort[], count: StudentScorer): { now: number[]; without: number[] } {
  return {
    now: cohorts.map(({ diary, student }) => count(diary, student)),
    without: cohorts.map(({ rest, student }) => count(rest, student)),
  };
}

type Trial = (periods: readonly Period[]) => Effect;

/**
 * Gives a function that tries the exams in periods, one for each, and leaves rooms aside. The alternative times that are left
 * to Sittings depend on the move, so their students count only where `reworked` gives the timetable after it.
 */
export function trialOf(schedule: ResolvedTimetable, exams: readonly Exam[], reworked?: ResolvedTimetable): Trial {
  const { data } = schedule;
  const checks = checksOf(data);
  const { alternativesByStudent } = reworked ?? schedule;
  const moved = {
    ...schedule,
    alternativesByStudent,
    divisions: reworked?.divisions ?? divisionsToPlace(schedule, exams),
  };
  const dependent = new Set(studentsWithUnfixed(schedule));
  const cohorts = cohortsOf(schedule, moved, exams, [...dependent]).filter(
    ({ index }) => reworked || !dependent.has(index),
  );
  const baselines = checks.map((check) => (check.reads === 'diary' ? baseline(cohorts, check.count) : null));
  const measures = Object.entries(measuresOf(data)).map(([name, count]) => ({
    name,
    count,
    ...baseline(cohorts, count),
  }));
  const standing = checks.map((check) =>
    check.reads === 'schedule' && (reworked || exams.some((exam) => check.exams.includes(exam)))
      ? countOf(breachesOf(check, schedule))
      : null,
  );

  function breachesOf(check: Check & { reads: 'schedule' }, after: Schedule): Breach[] {
    return check.afterMove && !reworked ? check.afterMove(schedule, after, exams) : check.breaches(after);
  }

  return (periods) => {
    const after = { ...moved, periodOf: schedule.periodOf.slice() };
    exams.forEach((exam, position) => (after.periodOf[exam.index] = periods[position]));
    const diaries = cohorts.map((cohort) => diaryWith(after, cohort, exams, periods));
    const objections: string[] = [];

    function studentsChange(check: Check & { reads: 'diary' }, { now, without }: ReturnType<typeof baseline>): number {
      let change = 0;
      const wronged: number[][] = [];
      for (let index = 0; index < cohorts.length; index++) {
        const { student, members } = cohorts[index];
        const count = check.count(diaries[index], student);
        change += (count - now[index]) * members.length;
        if (check.must && count > Math.min(now[index], without[index])) wronged.push(members);
      }
      const students = wronged.flat();
      if (students.length === 0) return change;
      objections.push(
        check.kind === 'clash'
          ? clashSentence(after, exams, students)
          : `Breaks “${check.title}” for ${counted(students.length, 'student')}.`,
      );
      return change;
    }

    const breaches = checks.map((check, index) => {
      const [base, before] = [baselines[index], standing[index]];
      if (check.reads === 'diary' && base) return studentsChange(check, base);
      if (check.reads !== 'schedule' || before === null) return 0;
      const found = breachesOf(check, after);
      const [own] = check.must ? involving(found, exams) : [];
      if (own) objections.push(own.sentence());
      return countOf(found) - before;
    });

    const students = measures.map(({ name, count, now }) => {
      let change = 0;
      for (let index = 0; index < cohorts.length; index++) {
        const { student, members } = cohorts[index];
        change += (Math.sign(count(diaries[index], student)) - Math.sign(now[index])) * members.length;
      }
      return [name, change];
    });
    const lengthChanges = exams.flatMap((exam, at) => lengthChange(exam, schedule.periodOf[exam.index], periods[at]));
    return { objections, breaches, lengthChanges, students: Object.fromEntries(students) as Effect['students'] };
  };
}
