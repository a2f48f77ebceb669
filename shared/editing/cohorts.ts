import { extraTimeKey } from '../model/arrangements';
import { namedByAnyRule } from '../model/named-students';
import type { Period } from '../model/calendar';
import type { Student } from '../model/dataset';
import { type Exam, isTimed } from '../model/indexed-dataset';
import { addToDiary, diaryOf, type Schedule, type Sitting, sittingOf, usualPeriod } from '../timetable/schedule';

/** Students whom every scorer treats alike, so that one can be scored for all. */
export interface Cohort {
  student: Student;
  members: number[];
  diary: Sitting[];
  /** The diary without the moving exams. */
  rest: Sitting[];
  /** Which of the moving exams they sit, by position. */
  sits: number[];
  /** One of them, by whom to find which sitting of an exam is theirs. */
  index: number;
}

/**
 * The students of the moving exams, and any `others`. `schedule` has the sittings and the alternative times that they are to
 * have. One with an alternative time does not move with that exam.
 */
export function cohortsOf(
  before: Schedule,
  schedule: Schedule,
  exams: readonly Exam[],
  others: readonly number[],
): Cohort[] {
  const sitsOf = new Map<number, number[]>(others.map((index) => [index, []]));
  exams.forEach((exam, position) => {
    for (const index of isTimed(exam) ? exam.students : []) {
      if (!schedule.alternativesByStudent.get(index)?.has(exam.index))
        sitsOf.set(index, [...(sitsOf.get(index) ?? []), position]);
    }
  });
  const cohorts = new Map<string, Cohort>();
  for (const [index, sits] of sitsOf) {
    const student = schedule.data.students[index];
    const hasAlternative = before.alternativesByStudent.has(index) || schedule.alternativesByStudent.has(index);
    const diary = diaryOf(before, index);
    const rest = (hasAlternative ? diaryOf(schedule, index) : diary).filter(
      ({ exam }) => !sits.some((position) => exams[position] === exam),
    );
    const times = (before.divisions.size > 0 ? diary : rest).map(
      ({ period, from, to }) => `${period.index}+${to - from}`,
    );
    const turns =
      schedule.divisions.size > 0 ? sits.map((at) => schedule.divisions.get(exams[at])?.turnOf.get(index)) : '';
    const isUnique =
      hasAlternative || student.unavailable?.length || student.exams || namedByAnyRule(before.data).has(student.id);
    const key = isUnique ? `${index}` : `${sits} ${turns} ${extraTimeKey(student)} ${times}`;
    const cohort = cohorts.get(key);
    if (cohort) cohort.members.push(index);
    else cohorts.set(key, { student, members: [index], diary, rest, sits, index });
  }
  return [...cohorts.values()];
}

/** The cohort's diary with the moving exams starting in these periods. */
export function diaryWith(
  schedule: Schedule,
  { student, rest, sits, index }: Cohort,
  exams: readonly Exam[],
  periods: readonly Period[],
): Sitting[] {
  const diary = rest.slice();
  for (const position of sits) {
    const period = usualPeriod(schedule, exams[position], periods[position], index);
    if (period) addToDiary(diary, sittingOf(exams[position], period, student));
  }
  return diary;
}
