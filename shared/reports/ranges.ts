// Who goes where in an exam that is split over rooms, in words that are true for everyone whom they address.

import { arrangementsText } from '../format/arrangements';
import type { Room, Student } from '../model/dataset';
import { compareText, sortedByText } from '../model/order';
import { surnameOf } from '../model/surname';
import { type Attendance, attendancesAt, type Listing } from '../timetable/attendances';
import type { ResolvedTimetable } from '../timetable/resolve';
import { isPublicAttendance, isPublicStay } from './privacy';

/** Stands once on a timetable with a split exam, so that it says nothing about any one exam. */
const RANGES_NOTE =
  'Where an exam has several rooms, go to the one on your own timetable. Any ranges shown here do not apply if you have exam arrangements or a sitting of your own, or enrolled later.';

function isSplit({ rooms }: Listing): boolean {
  return rooms.filter(isPublicStay).length > 1;
}

export function rangesNotes(listings: readonly Listing[]): string[] {
  return listings.some(isSplit) ? [RANGES_NOTE] : [];
}

export interface RoomRange {
  room: Room;
  range: string;
}

/** Neither case nor accents may be all that parts two rooms. */
function plainSurname(student: Student): string {
  return surnameOf(student).normalize('NFD').replace(/\p{M}/gu, '').toUpperCase();
}

const ORDERS: [noun: string, keyOf: (student: Student) => string][] = [
  ['ids', ({ id }) => id],
  ['surnames', plainSurname],
  // Where those of one surname are in two rooms.
  ['surnames', (student) => plainSurname(student) && `${plainSurname(student)} (id ${student.id})`],
];

/** Each room with the last key in it. Null unless each room has one unbroken run, and no key is in two. */
function runsOf(due: Attendance[], keyOf: (student: Student) => string): { room: Room; last: string }[] | null {
  const runs: { room: Room; last: string }[] = [];
  for (const { room, student } of sortedByText(due, (each) => keyOf(each.student))) {
    const [key, run] = [keyOf(student), runs.at(-1)];
    if (!room || !key) return null;
    if (run?.room === room) run.last = key;
    else if (runs.some((each) => each.room === room) || (run && compareText(run.last, key) === 0)) return null;
    else runs.push({ room, last: key });
  }
  return runs;
}

/**
 * Null where no ranges would be true. Students with arrangements have no say in them, and the ranges meet without a
 * gap, so nothing shows where such a student would have stood.
 */
export function rangesOf(timetable: ResolvedTimetable, listing: Listing): RoomRange[] | null {
  const { exam, turn, rooms } = listing;
  if (!isSplit(listing)) return null;
  const due = attendancesAt(timetable, exam).filter(
    (each) => each.turn === turn && isPublicAttendance(timetable, each) && !arrangementsText(each.student, exam),
  );
  for (const [noun, keyOf] of ORDERS) {
    const runs = runsOf(due, keyOf);
    // A room that the ranges left out would be seen to be for arrangements.
    if (runs?.length !== rooms.filter(isPublicStay).length) continue;
    return runs.map(({ room, last }, at) => {
      const ends = [at > 0 && `after ${runs[at - 1].last}`, at < runs.length - 1 && `up to ${last}`];
      return { room, range: `${noun} ${ends.filter(Boolean).join(' ')}` };
    });
  }
  return null;
}
