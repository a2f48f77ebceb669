// Who is written to, and about what.

import { z } from 'zod';
import type { Student } from '../../model/dataset';
import { isEmailAddress } from '../../model/email';
import { sortedByText } from '../../model/order';
import { allAttendances, type Attendance } from '../../timetable/attendances';
import { type Notice, noticesBetween } from '../../timetable/changes';
import type { ResolvedTimetable } from '../../timetable/resolve';
import { type Addresses, earlierOf, type ReportContext } from '../context';
import { chosenStudents } from '../documents/students';

export const mailingSchema = z.object({
  /** Only to those whose exams differ from the earlier version. */
  changedOnly: z.boolean(),
  /** Without rooms and seats, a change of either is no change. */
  withRooms: z.boolean(),
});
export type Mailing = z.infer<typeof mailingSchema>;

export interface Recipient {
  student: Student;
  /** Null unless it can be sent to. */
  address: string | null;
  /** Why there is no address. Empty when there is. */
  problem: string;
  /** All their exams, in time order. One who has left them all has none. */
  exams: Attendance[];
  notices: Notice[];
}

export function addressesOf(students: readonly Student[]): Addresses {
  return new Map(students.map(({ id, email }) => [id, email]));
}

/** Some systems know students by their addresses. */
function addressOf({ id, email }: Student, today: Addresses | undefined): Pick<Recipient, 'address' | 'problem'> {
  const text = (today?.has(id) ? today.get(id) : email)?.trim();
  if (!text && isEmailAddress(id)) return { address: id, problem: '' };
  if (!text) return { address: null, problem: 'No address' };
  return isEmailAddress(text) ? { address: text, problem: '' } : { address: null, problem: `Not an address: ${text}` };
}

/** In the order of their ids. The filters choose students, by the exams that they have or had. */
export function recipientsOf(context: ReportContext, { changedOnly, withRooms }: Mailing): Recipient[] {
  const { timetable, choices, addresses } = context;
  const recipient = (student: Student, exams: Attendance[], notices: Notice[]): Recipient => ({
    student,
    ...addressOf(student, addresses),
    exams,
    notices,
  });
  if (!changedOnly) return chosenStudents(context).map((own) => recipient(own[0].student, own, []));
  const earlier = earlierOf(context);

  const told = (side: ResolvedTimetable): Attendance[] =>
    withRooms ? allAttendances(side) : allAttendances(side).map((each) => ({ ...each, room: null, seat: null }));
  const notices = Map.groupBy(noticesBetween(told(earlier.timetable), told(timetable)), ({ student }) => student.id);
  const exams = new Map(chosenStudents({ timetable, choices: {} }).map((own) => [own[0].student.id, own]));
  const chosen = new Map(
    [earlier.timetable, timetable]
      .flatMap((side) => chosenStudents({ timetable: side, choices }))
      .map(([{ student }]) => [student.id, student]),
  );
  return sortedByText(chosen.values(), ({ id }) => id)
    .filter(({ id }) => notices.has(id))
    .map((student) => recipient(student, exams.get(student.id) ?? [], notices.get(student.id)!));
}
