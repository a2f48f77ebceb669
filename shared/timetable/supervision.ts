// Whoever sits a paper at another time than the others must not meet them in between.

import type { Period } from '../model/calendar';
import { isTimed } from '../model/indexed-dataset';
import { type Attendance, attendancesAt, compareTimes } from './attendances';
import { groupsOf, type ResolvedTimetable } from './resolve';

export interface Supervision {
  attendance: Attendance & { period: Period };
  /** When the others begin: the first of their sittings, or the last for a student who goes before them. */
  others: Period;
  /** Before the others, and so supervised from the end of their own sitting. */
  early: boolean;
}

/** In the order in which the students sit. */
export function supervisionsOf(timetable: ResolvedTimetable): Supervision[] {
  const exams = new Set(Array.from(timetable.specials.keys(), ({ exam }) => exam));
  const all = [...exams].filter(isTimed).flatMap((exam) => {
    const usual = groupsOf(timetable, exam).map(({ period }) => period);
    return attendancesAt(timetable, exam).flatMap((attendance) => {
      const { period, special } = attendance;
      if (!special || !period || usual.length === 0 || usual.some(({ from }) => from === period.from)) return [];
      const early = period.from < usual[0].from;
      return { attendance: { ...attendance, period }, others: usual[early ? usual.length - 1 : 0], early };
    });
  });
  return all.sort((a, b) => compareTimes(a.attendance, b.attendance));
}
