import type { Period } from '../model/calendar';
import type { Room } from '../model/dataset';
import { type Exam, isTimed } from '../model/indexed-dataset';
import { checksOf } from '../rules/checks';
import { tooLong } from '../rules/exams/wrong-period';
import { shortagesOf } from '../rules/students/time-to-work';
import { reseat } from '../seating/reseat';
import { withAlternative } from '../timetable/edit';
import { groupsOf, type ResolvedTimetable } from '../timetable/resolve';
import { addToDiary, diaryOf, longestSitting, type Schedule, sittingOf, windowsOf } from '../timetable/schedule';

/** Gives one student their own sitting of an exam, and a seat for it. Null returns them to the others. */
export function withFixedAlternative(
  timetable: ResolvedTimetable,
  student: number,
  exam: Exam,
  sitting: { period: Period; room: Room | null; note: string } | null,
): ResolvedTimetable {
  const old = timetable.alternativesByStudent.get(student)?.get(exam.index);
  const seat = old && old.period === sitting?.period && old.room === sitting.room ? old.seat : null;
  const periods = [...groupsOf(timetable, exam).map(({ period }) => period), sitting?.period].filter(
    (period) => !!period,
  );
  const times = periods.map((period) => longestSitting(timetable.data, exam, period));
  return reseat(withAlternative(timetable, student, exam, sitting && { ...sitting, seat }), times).timetable;
}

/** For each period, the musts that this student's sitting the exam then would break. */
export function objectionsForStudent(schedule: Schedule, student: number, exam: Exam): string[][] {
  const { data } = schedule;
  const rest = diaryOf(schedule, student).filter((sitting) => sitting.exam !== exam);
  const otherWindows = windowsOf(schedule, student).filter((sitting) => sitting.exam !== exam);
  const person = data.students[student];
  return data.periods.map((period) => {
    const [diary, windows] = [rest.slice(), otherWindows.slice()];
    addToDiary(isTimed(exam) ? diary : windows, sittingOf(exam, period, person));
    const objections = checksOf(data).flatMap((check) => {
      if (check.reads !== 'diary' || !check.must || check.count(diary, person) <= check.count(rest, person)) return [];
      return check.kind === 'clash' ? 'Clashes with another of their exams' : `Breaks “${check.title}”`;
    });
    const shortages = shortagesOf(data, person, windows, diary);
    if (shortages.some((each) => [...each.windows, ...each.timed].some((sitting) => sitting.exam === exam)))
      objections.push('Leaves them too little time for a take-home exam');
    return tooLong.count(exam, period) > 0
      ? [`The exam ${tooLong.complaint(exam, period)}`, ...objections]
      : objections;
  });
}
