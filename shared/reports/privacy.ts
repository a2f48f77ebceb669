// What may go on a wall or a website. To place an exam or a student in some rooms would tell of an arrangement.

import { cached } from '../model/cached';
import { SPARE } from '../model/room-needs';
import type { Attendance } from '../timetable/attendances';
import { groupsOf, type ResolvedTimetable } from '../timetable/resolve';
import { type Stay, staysOf } from '../timetable/stays';
import type { Exam } from '../model/indexed-dataset';

/** Whether the room is one of the exam's own, and not one that it has only for some students' arrangements. */
export function isPublicStay({ room, ordinary }: Stay): boolean {
  return ordinary && !room.separate;
}

/** The rooms of an exam in which someone sits who asks nothing of a room. Empty seats would hide nobody. */
const mixedStays = cached((timetable: ResolvedTimetable) =>
  cached((exam: Exam): Stay[] =>
    groupsOf(timetable, exam)
      .flatMap((group) => staysOf(timetable.data, group))
      .filter(
        (stay) => isPublicStay(stay) && stay.seats.some(({ student, need }) => student !== SPARE && need.ordinary),
      ),
  ),
);

/** Whether the student is where anyone else who sits their exam might be. One with no room yet is. */
export function isPublicAttendance(
  timetable: ResolvedTimetable,
  { exam, period, room, alternative }: Attendance,
): boolean {
  if (alternative) return false;
  return !room || mixedStays(timetable)(exam).some((stay) => stay.room === room && stay.period === period);
}
