// When things happen, leaving rooms aside.

import { laterBy, type Period } from '../model/calendar';
import type { Interval } from '../model/clock';
import type { Student } from '../model/dataset';
import { type Exam, type IndexedDataset, isTimed } from '../model/indexed-dataset';
import { byExtraTime, minutesFor, ownPapersOf, withExtraTime } from '../model/arrangements';
import { runFrom } from '../model/sittings';
import type { Division } from './division';

/** An exam in a period. A student's own sitting starts with their first paper of it, and ends after their extra time. */
export interface Sitting extends Interval {
  exam: Exam;
  period: Period;
}

/** The times of a resolved timetable. To try a move, copy it, change `periodOf` and score again. */
export interface Schedule {
  data: IndexedDataset;
  /** By exam index; undefined while unplaced. */
  periodOf: (Period | undefined)[];
  /** Alternative times, by student index and then exam index. The period is null once the calendar has lost it. */
  alternativesByStudent: ReadonlyMap<number, ReadonlyMap<number, { period: Period | null; fixed: boolean }>>;
  /** Of the exams that have several sittings. `periodOf` gives the first, and the others follow it. */
  divisions: ReadonlyMap<Exam, Division>;
}

/** The periods of an exam's sittings if it starts in that one. There are fewer where the calendar ends. */
export function periodsFrom({ data, divisions }: Schedule, exam: Exam, first: Period): Period[] {
  return runFrom(data, first, divisions.get(exam)?.sittings.length ?? 1);
}

/** When a student who has no alternative time for the exam sits it, if it starts in that period. */
export function usualPeriod(
  schedule: Schedule,
  exam: Exam,
  first: Period | undefined,
  student: number,
): Period | undefined {
  const turn = schedule.divisions.size > 0 && schedule.divisions.get(exam)?.turnOf.get(student);
  return turn && first ? periodsFrom(schedule, exam, first)[turn] : first;
}

export function sittingOf(exam: Exam, period: Period, student?: Student): Sitting {
  const start = exam.papers ? laterBy(period, ownPapersOf(exam, period, student).at(0)?.from ?? 0) : period;
  return { exam, period: start, from: start.from, to: period.from + minutesFor(exam, period, student) };
}

/** The sitting of whichever of the students leaves last. */
export function longestSitting(
  data: IndexedDataset,
  exam: Exam,
  period: Period,
  students: readonly number[] = exam.students,
): Sitting {
  const minutes = minutesFor(exam, period);
  const lengths = byExtraTime(data, exam, students).map(({ extraTime }) => withExtraTime(minutes, extraTime));
  return { exam, period, from: period.from, to: period.from + Math.max(minutes, ...lengths) };
}

/** One student's sittings of timed exams, in time order. */
export function diaryOf(schedule: Schedule, student: number): Sitting[] {
  return sittingsOf(schedule, student, schedule.data.timedExamsOfStudent[student]);
}

/** When one student's take-home windows are open to them, in time order. */
export function windowsOf(schedule: Schedule, student: number): Sitting[] {
  const { exams, examsOfStudent } = schedule.data;
  return sittingsOf(
    schedule,
    student,
    examsOfStudent[student].filter((exam) => !isTimed(exams[exam])),
  );
}

function sittingsOf(schedule: Schedule, student: number, exams: readonly number[]): Sitting[] {
  const { data, periodOf, alternativesByStudent } = schedule;
  const own = alternativesByStudent.get(student);
  const diary: Sitting[] = [];
  for (const exam of exams) {
    const period = own?.has(exam)
      ? own.get(exam)?.period
      : usualPeriod(schedule, data.exams[exam], periodOf[exam], student);
    if (period) addToDiary(diary, sittingOf(data.exams[exam], period, data.students[student]));
  }
  return diary;
}

/** Keeps the diary in time order. On lists this short it is far quicker than sorting. */
export function addToDiary(diary: Sitting[], sitting: Sitting): void {
  let at = diary.length;
  for (; at > 0 && isLater(diary[at - 1], sitting); at--) diary[at] = diary[at - 1];
  diary[at] = sitting;
}

const isLater = (a: Sitting, b: Sitting): boolean => (a.from - b.from || a.period.index - b.period.index) > 0;

/** Those of the exams that are placed, in the order given and without extra time. Each lasts until its last sitting ends. */
export function placedAmong(schedule: Schedule, exams: readonly Exam[]): Sitting[] {
  const sittings: Sitting[] = [];
  for (const exam of exams) {
    const period = schedule.periodOf[exam.index];
    if (period) sittings.push(allSittingsFrom(schedule, exam, period));
  }
  return sittings;
}

export function allSittingsFrom(schedule: Schedule, exam: Exam, first: Period): Sitting {
  if (!schedule.divisions.has(exam)) return sittingOf(exam, first);
  return { ...sittingOf(exam, first), to: sittingOf(exam, periodsFrom(schedule, exam, first).at(-1) as Period).to };
}

/** Each sitting of those exams that are placed, without extra time. */
export function eachSittingAmong(schedule: Schedule, exams: readonly Exam[]): (Sitting & { turn: number })[] {
  return placedAmong(schedule, exams).flatMap(({ exam, period }) =>
    periodsFrom(schedule, exam, period).map((each, turn) => ({ ...sittingOf(exam, each), turn })),
  );
}

/** The periods that start while a sitting is under way: from index `first` up to, but not including, `end`. */
export function spanOf(
  periods: readonly Period[],
  { period, to }: Pick<Sitting, 'period' | 'to'>,
): { first: number; end: number } {
  if (period.within) {
    const startedBy = (minute: number): number => periods.findLastIndex(({ from }) => from < minute) + 1;
    return { first: startedBy(period.from), end: startedBy(to) };
  }
  let [first, end] = [period.index, period.index + 1];
  while (first > 0 && periods[first - 1].from === period.from) first--;
  while (end < periods.length && periods[end].from < to) end++;
  return { first, end };
}
