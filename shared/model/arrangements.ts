// What one student is given for one exam: time, a room and help.

import { cached } from './cached';
import type { Period } from './calendar';
import type { Interval } from './clock';
import type { Arrangements, Student } from './dataset';
import type { Paper } from './exam';
import { codesOf, type Exam, type IndexedDataset, papersOfStudent } from './indexed-dataset';
import { sum } from './sum';

/** A student keeps one seat for all the papers of a sitting, so it must do for each of them. */
function mostOf(all: readonly Arrangements[]): Arrangements {
  const most = (field: keyof ExtraTime): number => Math.max(...all.map((each) => each[field] ?? 0));
  const inRoom = Math.min(...all.map(mostInRoom));
  return {
    extraTimePercent: most('extraTimePercent'),
    extraMinutes: most('extraMinutes'),
    restMinutesPerHour: most('restMinutesPerHour'),
    separateRoom: all.some((each) => each.separateRoom),
    roomAtMost: inRoom < Infinity ? inRoom : 0,
    needs: [...new Set(all.flatMap(({ needs = [] }) => needs))],
    reader: all.some((each) => each.reader),
    scribe: all.some((each) => each.scribe),
    note: [...new Set(all.flatMap(({ note }) => note || []))].join('; '),
  };
}

/** The student's defaults, with whatever differs for this exam. */
export function arrangementsOf(student: Student, exam: Exam): Arrangements {
  const { exams } = student;
  if (exams && exam.papers) return mostOf(exam.papers.map((paper) => arrangementsOf(student, paper)));
  const code = exams && codesOf(exam).find((each) => Object.hasOwn(exams, each));
  if (!exams || code === undefined) return student;
  const differences = Object.entries(exams[code]).filter(([, value]) => value !== undefined);
  return { ...student, ...Object.fromEntries(differences) };
}

/** The codes for which the student has arrangements that differ, and no exam. */
export function codesNotSat(data: IndexedDataset, student: number): string[] {
  const sat = papersOfStudent(data, student).flatMap(codesOf);
  return Object.keys(data.students[student].exams ?? {}).filter((code) => !sat.includes(code));
}

export function needsHelper({ reader, scribe }: Arrangements): boolean {
  return !!(reader || scribe);
}

/** The most candidates in their room, themselves included. One with a helper is alone unless a number is given. */
export function mostInRoom(arrangements: Arrangements): number {
  return arrangements.roomAtMost || (needsHelper(arrangements) ? 1 : Infinity);
}

/** All that lengthens an exam for a student. */
export type ExtraTime = Pick<Arrangements, 'extraTimePercent' | 'extraMinutes' | 'restMinutesPerHour'>;

export const NO_EXTRA_TIME: ExtraTime = {};

/** Nobody takes rest breaks from a take-home window. Of several papers, it is the minutes that each gains by itself. */
export function extraTimeOf(student: Student | undefined, exam: Exam): ExtraTime {
  const arrangements = student ? arrangementsOf(student, exam) : NO_EXTRA_TIME;
  if (exam.papers && hasExtraTime(arrangements)) {
    const gains = exam.papers.map((paper) => withExtraTime(paper.minutes, extraTimeOf(student, paper)) - paper.minutes);
    return { extraMinutes: sum(gains) };
  }
  return exam.mode === 'window' ? { ...extraTimeAlone(arrangements), restMinutesPerHour: 0 } : arrangements;
}

export function hasExtraTime({ extraTimePercent, extraMinutes, restMinutesPerHour }: ExtraTime): boolean {
  return !!(extraTimePercent || extraMinutes || restMinutesPerHour);
}

/** The percentage comes first, then the extra minutes, and rest breaks are counted on the whole. Each is rounded up to the minute. */
export function withExtraTime(minutes: number, extraTime: ExtraTime): number {
  const { extraTimePercent = 0, extraMinutes = 0, restMinutesPerHour = 0 } = extraTime;
  const writing = minutes + Math.ceil((minutes * extraTimePercent) / 100) + extraMinutes;
  return writing + Math.ceil((writing * restMinutesPerHour) / 60);
}

const idsSitting = cached(({ courses }: Paper) => new Set(courses.flatMap(({ students }) => students)));

/**
 * Those of an exam's several papers that a student sits, or all of them, in minutes from the exam's start. At its fixed
 * time a student waits through an earlier paper that is not theirs. At any other, their own papers follow each other.
 */
export function ownPapersOf(exam: Exam, period: Period | null, student?: Student): (Interval & { paper: Paper })[] {
  let clock = 0;
  return (exam.papers ?? []).flatMap((paper) => {
    const isOwn = !student || idsSitting(paper).has(student.id);
    if (!isOwn && period !== exam.fixedPeriod) return [];
    const from = clock && clock + paper.breakBefore;
    clock = from + withExtraTime(paper.minutes, extraTimeOf(isOwn ? student : undefined, paper));
    return isOwn ? { paper, from, to: clock } : [];
  });
}

/** How long an exam lasts in a period. For a student it ends with their last paper, after their extra time. */
export function minutesFor(exam: Exam, period: Period, student?: Student): number {
  const ownEnd = exam.papers && ownPapersOf(exam, period, student).at(-1)?.to;
  return ownEnd ?? withExtraTime(exam.minutes ?? period.minutes, extraTimeOf(student, exam));
}

/** The same without the breaks and waits between its papers. */
export function writingMinutesFor(exam: Exam, period: Period, student: Student): number {
  if (!exam.papers) return minutesFor(exam, period, student);
  return sum(ownPapersOf(exam, period, student).map(({ from, to }) => to - from));
}

/** The same for equal extra times. */
export function extraTimeKey({ extraTimePercent = 0, extraMinutes = 0, restMinutesPerHour = 0 }: ExtraTime): string {
  return `${extraTimePercent}/${extraMinutes}/${restMinutesPerHour}`;
}

/** Leaves out the rest of a student, which a solver's thread has no use for. */
export function extraTimeAlone({
  extraTimePercent = 0,
  extraMinutes = 0,
  restMinutesPerHour = 0,
}: ExtraTime): ExtraTime {
  return { extraTimePercent, extraMinutes, restMinutesPerHour };
}

/** By student index: whether they could have extra time in any exam. Few do, and this is quick to look through. */
const mayHaveExtraTime = cached(({ students }: IndexedDataset): boolean[] =>
  students.map((student) => hasExtraTime(student) || !!student.exams),
);

export interface SeatsWithExtraTime {
  extraTime: ExtraTime;
  seats: number;
}

/** How many of the seats have each extra time in the exam. Those with none are last, and include spare seats. */
export function byExtraTime(
  data: IndexedDataset,
  exam: Exam,
  students: readonly number[],
  spare: number = 0,
): SeatsWithExtraTime[] {
  const may = mayHaveExtraTime(data);
  const longer = students
    .filter((student) => may[student])
    .map((student) => extraTimeOf(data.students[student], exam))
    .filter(hasExtraTime);
  const groups = Array.from(Map.groupBy(longer, extraTimeKey).values(), (alike) => ({
    extraTime: extraTimeAlone(alike[0]),
    seats: alike.length,
  }));
  const plain = spare + students.length - longer.length;
  return plain > 0 || groups.length === 0
    ? [...groups, { extraTime: extraTimeAlone(NO_EXTRA_TIME), seats: plain }]
    : groups;
}

/** Each distinct one that a student has in some exam, after none at all. */
export const extraTimesOf = cached((data: IndexedDataset): ExtraTime[] => {
  const all = data.students.flatMap((student, index) =>
    mayHaveExtraTime(data)[index]
      ? data.examsOfStudent[index].map((exam) => extraTimeOf(student, data.exams[exam]))
      : [],
  );
  return Array.from(Map.groupBy([NO_EXTRA_TIME, ...all], extraTimeKey).values(), ([first]) => extraTimeAlone(first));
});
