// When things happen, leaving rooms aside.

import type { Period } from '../model/calendar';
import type { Interval } from '../model/clock';
import type { Student } from '../model/dataset';
import { type Exam, type IndexedDataset, minutesFor } from '../model/indexed-dataset';

/** An exam in a period. A student's own sitting ends after their extra time. */
export interface Sitting extends Interval {
  exam: Exam;
  period: Period;
}

/** The times of a resolved timetable. To try a move, copy it, change `periodOf` and score again. */
export interface Schedule {
  data: IndexedDataset;
  /** By exam index; undefined while unplaced. */
  periodOf: (Period | undefined)[];
  /** Special sittings, by student index and then exam index. The period is null once the calendar has lost it. */
  special: ReadonlyMap<number, ReadonlyMap<number, { period: Period | null }>>;
}

export function sittingOf(exam: Exam, period: Period, student?: Student): Sitting {
  return { exam, period, from: period.from, to: period.from + minutesFor(exam, period, student) };
}

/** The sitting of whichever of the students leaves last. */
export function longestSitting(
  data: IndexedDataset,
  exam: Exam,
  period: Period,
  students: readonly number[] = exam.students,
): Sitting {
  let last: Student | undefined;
  for (const index of students) {
    const student = data.students[index];
    if ((student.extraTimePercent ?? 0) > (last?.extraTimePercent ?? 0)) last = student;
  }
  return sittingOf(exam, period, last);
}

/** One student's sittings, in time order. */
export function diaryOf({ data, periodOf, special }: Schedule, student: number): Sitting[] {
  const own = special.get(student);
  const diary: Sitting[] = [];
  for (const exam of data.timedExamsOfStudent[student]) {
    const period = own?.has(exam) ? own.get(exam)?.period : periodOf[exam];
    if (period) addToDiary(diary, sittingOf(data.exams[exam], period, data.students[student]));
  }
  return diary;
}

/** Keeps the diary in time order. On lists this short it is far quicker than sorting. */
export function addToDiary(diary: Sitting[], sitting: Sitting): void {
  let at = diary.length;
  for (; at > 0 && diary[at - 1].period.index > sitting.period.index; at--) diary[at] = diary[at - 1];
  diary[at] = sitting;
}

/** Those of the exams that are placed, in the order given and without extra time. */
export function placedAmong({ periodOf }: Schedule, exams: readonly Exam[]): Sitting[] {
  const sittings: Sitting[] = [];
  for (const exam of exams) {
    const period = periodOf[exam.index];
    if (period) sittings.push(sittingOf(exam, period));
  }
  return sittings;
}

/** The periods that start while a sitting is under way: from index `first` up to, but not including, `end`. */
export function spanOf(periods: readonly Period[], { period, to }: Sitting): { first: number; end: number } {
  let [first, end] = [period.index, period.index + 1];
  while (first > 0 && periods[first - 1].from === period.from) first--;
  while (end < periods.length && periods[end].from < to) end++;
  return { first, end };
}
