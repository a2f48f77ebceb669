// When a student who must be kept from the others is in no exam room, and which of them one person can look after.

import { cached } from '../model/cached';
import type { Period } from '../model/calendar';
import { type Interval, MINUTES_PER_DAY } from '../model/clock';
import type { Room, Student } from '../model/dataset';
import type { Exam } from '../model/indexed-dataset';
import { campusOf } from '../model/room-needs';
import { groupsOf, type ResolvedTimetable } from './resolve';
import { diaryOf, type Sitting } from './schedule';
import { type Stay, staysOf } from './stays';
import { supervisionsByStudent } from './supervision';

/** A time for which one student must be supervised, outside their own papers. */
export interface SupervisedGap extends Interval {
  student: Student;
  /** The period whose start ends it: that of their next paper, or of the others whom they went before. */
  period: Period;
  /** The papers for whose sake they are supervised. */
  exams: Exam[];
  /** The rooms of the student's papers that end as it begins, and begin as it ends. Undefined where there is no such paper. */
  fromRoom?: Room | null;
  toRoom?: Room | null;
  /** The student's timed papers. */
  diary: Sitting[];
}

export function isOvernight({ from, to }: Interval): boolean {
  return Math.floor(from / MINUTES_PER_DAY) !== Math.floor(to / MINUTES_PER_DAY);
}

const seatedIn = cached(({ seats }: Stay) => new Set(seats.map(({ student }) => student)));

function roomOf(timetable: ResolvedTimetable, student: number, exam: Exam): Room | null {
  const alternative = timetable.alternativesByStudent.get(student)?.get(exam.index);
  if (alternative) return alternative.room;
  const stays = groupsOf(timetable, exam).flatMap((group) => staysOf(timetable.data, group));
  return stays.find((stay) => seatedIn(stay).has(student))?.room ?? null;
}

type KeptApart = Pick<SupervisedGap, 'from' | 'to' | 'period' | 'exams'>;

/** In time order, with those that overlap made one. */
function keptApart(timetable: ResolvedTimetable, { id }: Student, diary: Sitting[]): KeptApart[] {
  const each = (supervisionsByStudent(timetable).get(id) ?? []).map(({ attendance, others, early }): KeptApart => {
    const own = diary.find(({ exam }) => exam.index === attendance.exam.index) as Sitting;
    const [from, period] = early ? [own.to, others] : [others.from, own.period];
    return { from, to: period.from, period, exams: [own.exam] };
  });
  const all: KeptApart[] = [];
  for (const next of each.filter(({ from, to }) => from < to).sort((a, b) => a.from - b.from)) {
    const last = all.at(-1);
    if (!last || last.to <= next.from) all.push(next);
    else Object.assign(last, next.to > last.to ? next : {}, { from: last.from, exams: [...last.exams, ...next.exams] });
  }
  return all;
}

function gapsOf(timetable: ResolvedTimetable, index: number): SupervisedGap[] {
  const [student, diary] = [timetable.data.students[index], diaryOf(timetable, index)];
  // Nobody invigilates an online paper, so supervision runs on through it.
  const papers = diary.filter(({ exam }) => exam.mode === 'room');
  const roomAt = (edge: keyof Interval, minute: number): Room | null | undefined => {
    const paper = papers.find((each) => each[edge] === minute);
    return paper && roomOf(timetable, index, paper.exam);
  };
  return keptApart(timetable, student, diary).flatMap((whole) => {
    const gaps: SupervisedGap[] = [];
    let { from } = whole;
    const ends = [...papers.filter((paper) => paper.from < whole.to), { period: whole.period, to: whole.to }];
    for (const { period, to: resumes } of ends) {
      const to = period.from;
      if (from < to)
        gaps.push({
          ...whole,
          from,
          to,
          period,
          student,
          diary,
          fromRoom: roomAt('to', from),
          toRoom: roomAt('from', to),
        });
      from = Math.max(from, resumes);
    }
    return gaps;
  });
}

/** By start. */
export const supervisedGapsOf = cached((timetable: ResolvedTimetable): SupervisedGap[] =>
  [...supervisionsByStudent(timetable).keys()]
    .map((id) => timetable.data.studentIndex.get(id) as number)
    .sort((a, b) => a - b)
    .flatMap((student) => gapsOf(timetable, student))
    .sort((a, b) => a.from - b.from),
);

/** The campuses on which a gap begins and ends. Null where no room says. */
export function campusesOf({ fromRoom, toRoom }: SupervisedGap): [string, string] | null {
  const [first, last] = [fromRoom ?? toRoom, toRoom ?? fromRoom];
  return first && last ? [campusOf(first), campusOf(last)] : null;
}

/** Whether one of the students has seen a paper that the other has still to sit. */
function couldTell(seer: SupervisedGap, other: SupervisedGap): boolean {
  return seer.diary.some(
    (seen) => seen.from < seer.to && other.diary.some(({ exam, to }) => exam === seen.exam && to > other.from),
  );
}

/**
 * The gaps that one person looks after together: no more than `most`, overlapping, on one campus, and of students who
 * have nothing to tell each other. Overnight, each student has a person of their own.
 */
export function supervisedGroups(gaps: readonly SupervisedGap[], most: number): SupervisedGap[][] {
  const all: SupervisedGap[][] = [];
  let open: SupervisedGap[][] = [];
  for (const gap of gaps) {
    open = open.filter((group) => group.length < most && group.some(({ to }) => to > gap.from));
    const suits = (group: SupervisedGap[]): boolean =>
      String(campusesOf(group[0])) === String(campusesOf(gap)) &&
      group.every((other) => other.student === gap.student || !(couldTell(gap, other) || couldTell(other, gap)));
    const group = isOvernight(gap) ? undefined : open.find(suits);
    if (group) group.push(gap);
    else all.push([gap]);
    if (!group && !isOvernight(gap)) open.push(all[all.length - 1]);
  }
  return all;
}
