// Whoever sits a paper at another time than the others must not meet them in between.

import { alternativePolicyOf } from '../model/alternative-policy';
import { cached } from '../model/cached';
import type { Period } from '../model/calendar';
import { isTimed } from '../model/indexed-dataset';
import { type Attendance, attendancesAt, compareTimes } from './attendances';
import { groupsOf, type ResolvedTimetable } from './resolve';
import { sittingOf } from './schedule';

export interface Supervision {
  attendance: Attendance & { period: Period };
  /** When the others begin: the first of their sittings, or the last for a student who goes before them. */
  others: Period;
  /** Before the others, and so supervised from the end of their own sitting. */
  early: boolean;
}

/** In the order in which the students sit. Nobody is supervised where the office sets another paper. */
export const supervisionsOf = cached((timetable: ResolvedTimetable): Supervision[] => {
  if (!alternativePolicyOf(timetable.data.dataset).samePaper) return [];
  const exams = new Set(Array.from(timetable.alternatives.keys(), ({ exam }) => exam));
  const all = [...exams].filter(isTimed).flatMap((exam) => {
    const groups = groupsOf(timetable, exam);
    return attendancesAt(timetable, exam).flatMap((attendance) => {
      const { period, alternative, student } = attendance;
      const usual = alternative ? groups.map((group) => sittingOf(exam, group.period, student).period) : [];
      if (!period || usual.length === 0 || usual.some(({ from }) => from === period.from)) return [];
      const early = period.from < usual[0].from;
      return { attendance: { ...attendance, period }, others: usual[early ? usual.length - 1 : 0], early };
    });
  });
  return all.sort((a, b) => compareTimes(a.attendance, b.attendance));
});

/** By student id. */
export const supervisionsByStudent = cached((timetable: ResolvedTimetable) =>
  Map.groupBy(supervisionsOf(timetable), ({ attendance }) => attendance.student.id),
);

/** Whether one of the student's papers ends while they are supervised, so that they must not just leave its room. */
export function endsDuring({ attendance, others, early }: Supervision, paper: Attendance): boolean {
  const end = ({ period, minutes }: Attendance): number => (period?.from ?? Infinity) + (minutes ?? 0);
  if (early) return end(paper) >= end(attendance) && end(paper) < others.from;
  return (
    paper.exam.index !== attendance.exam.index && end(paper) >= others.from && end(paper) <= attendance.period.from
  );
}
