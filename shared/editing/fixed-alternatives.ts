// The officer's own choice of an alternative time for one student.

import { alternativePolicyOf } from '../model/alternative-policy';
import type { Period } from '../model/calendar';
import { type Exam, isTimed } from '../model/indexed-dataset';
import { checksOf } from '../rules/checks';
import { tooLong } from '../rules/exams/wrong-period';
import { shortagesOf } from '../rules/students/time-to-work';
import { reseat } from '../seating/reseat';
import { hasBreaks } from '../timetable/alternative-limits';
import { withAlternative, withAlternatives } from '../timetable/edit';
import { type AlternativeTime, groupsOf, type ResolvedTimetable, unfixedAlternativesOf } from '../timetable/resolve';
import { addToDiary, diaryOf, longestSitting, type Schedule } from '../timetable/schedule';
import { sittingOf, usualPeriod, windowsOf } from '../timetable/schedule';
import { withAlternativeTimes } from './alternative-times';
import { otherTimes } from './other-times';
import { withPapersApart } from './papers-apart';

/** What the officer says of one student's exam. With `fixed` false she leaves the time and the room to Sittings. */
export type AlternativeChoice = Pick<AlternativeTime, 'room' | 'note'> & { period: Period; fixed?: boolean };

/** Gives one student an alternative time and a seat, and works out afresh those of theirs that are left to Sittings. Null returns them to the others. */
export function withFixedAlternative(
  timetable: ResolvedTimetable,
  student: number,
  exam: Exam,
  choice: AlternativeChoice | null,
): ResolvedTimetable {
  const old = timetable.alternativesByStudent.get(student)?.get(exam.index);
  const seat = old && old.period === choice?.period && old.room === choice.room ? old.seat : null;
  const chosen = withAlternative(timetable, student, exam, choice && { fixed: true, ...choice, seat });
  const isReworked = choice && unfixedAlternativesOf(chosen).some((each) => each.student === student);
  const periods = [...groupsOf(timetable, exam), ...(choice ? [choice] : [])].map(({ period }) => period);
  const times = periods.map((period) => longestSitting(timetable.data, exam, period));
  const reworked = isReworked ? withAlternativeTimes(chosen, [student]) : chosen;
  return withPapersApart(reseat(reworked, times).timetable, timetable);
}

/** What the officer's choice for a student is judged against: the times that are left to Sittings make way for it. */
export function withoutUnfixedOf(timetable: ResolvedTimetable, student: number): ResolvedTimetable {
  const unfixed = unfixedAlternativesOf(timetable).filter((each) => each.student === student);
  return withAlternatives(timetable, unfixed);
}

/** The musts that this student's sitting the exam then would break. */
export function objectionsForStudent(schedule: Schedule, student: number, exam: Exam, period: Period): string[] {
  const { data } = schedule;
  const person = data.students[student];
  const rest = diaryOf(schedule, student).filter((sitting) => sitting.exam !== exam);
  const [diary, windows] = [rest.slice(), windowsOf(schedule, student).filter((sitting) => sitting.exam !== exam)];
  addToDiary(isTimed(exam) ? diary : windows, sittingOf(exam, period, person));
  const objections = checksOf(data).flatMap((check) => {
    if (check.reads !== 'diary' || !check.must || check.count(diary, person) <= check.count(rest, person)) return [];
    return check.kind === 'clash' ? 'Clashes with another of their exams' : `Breaks “${check.title}”`;
  });
  const shortages = shortagesOf(data, person, windows, diary);
  if (shortages.some((each) => [...each.windows, ...each.timed].some((sitting) => sitting.exam === exam)))
    objections.push('Leaves them too little time for a take-home exam');
  return tooLong.count(exam, period) > 0 ? [`The exam ${tooLong.complaint(exam, period)}`, ...objections] : objections;
}

/** The nearest other time at which the student's musts hold. */
export function nearestOtherTime(schedule: Schedule, student: number, exam: Exam): Period | undefined {
  const period = usualPeriod(schedule, exam, schedule.periodOf[exam.index], student);
  if (!period) return undefined;
  const rest = diaryOf(schedule, student).filter((sitting) => sitting.exam !== exam);
  const { breakMinutes } = alternativePolicyOf(schedule.data.dataset);
  return otherTimes(schedule, student, { exam, period }, rest, true).find(
    ({ sitting }) =>
      (!isTimed(exam) || hasBreaks(sitting, rest, breakMinutes)) &&
      objectionsForStudent(schedule, student, exam, sitting.period).length === 0,
  )?.sitting.period;
}
