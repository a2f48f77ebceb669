// Staff who are in a room stay on for a paper straight after, and the duties of both sittings are then one.

import { type Interval, overlap } from '../model/clock';
import type { IndexedDataset } from '../model/indexed-dataset';
import { invigilationOf, invigilatorsFor } from '../model/staff';
import { sum } from '../model/sum';
import { type Duty, SHORT_BREAK_MINUTES } from './needed-duties';
import type { SupervisedGap } from './supervised-gaps';

/** Beyond this, other staff take over. */
const LONGEST_STAY_MINUTES = 6 * 60;

/** A duty for each sitting that a duty is for, with its person. */
export function partsOf(duty: Duty): Duty[] {
  return duty.parts?.map((part) => ({ ...part, staff: duty.staff, pinned: duty.pinned })) ?? [duty];
}

/** The times between papers for which a duty's person looks after a student, as a supervisor or in their own room. */
export function supervisedBy(duty: Duty): SupervisedGap[] {
  return duty.gaps ?? (duty.parts ?? [duty]).flatMap(({ breaks = [] }) => breaks);
}

const spanning = (a: Interval, b: Interval): Interval => ({ from: Math.min(a.from, b.from), to: Math.max(a.to, b.to) });

/** With the person of whichever has one. */
export function asOneDuty(earlier: Duty, later: Duty): Duty {
  return {
    ...earlier,
    ...spanning(earlier, later),
    withStudents: spanning(earlier.withStudents, later.withStudents),
    exams: [...new Set([...earlier.exams, ...later.exams])],
    parts: [...(earlier.parts ?? [earlier]), ...(later.parts ?? [later])],
    staff: earlier.staff ?? later.staff,
    pinned: earlier.pinned || later.pinned,
  };
}

/**
 * Whether the later duty is the same work, straight after. Two periods of the calendar are duties of their own, unless
 * the second's staff would have to report before the first's have gone.
 */
export function isStraightAfter(earlier: Duty, later: Duty): boolean {
  const { role, room, students, period, withStudents } = later;
  if (role === 'reserve' || role === 'supervisor') return false;
  if (earlier.role !== role || earlier.room !== room || earlier.students[0] !== students[0]) return false;
  if ((earlier.parts?.at(-1) ?? earlier).period.from >= period.from) return false;
  if (withStudents.to - earlier.withStudents.from > LONGEST_STAY_MINUTES) return false;
  const hasOwnStart = !!(period.within ?? earlier.period.within);
  return overlap(earlier, later) || (hasOwnStart && period.from - earlier.withStudents.to <= SHORT_BREAK_MINUTES);
}

/** Whether the room would have the invigilators for all its students, with one fewer while the two duties overlap. */
function canSpareOne(data: IndexedDataset, ofRoom: readonly Duty[], earlier: Duty, later: Duty): boolean {
  const [from, to] = [later.withStudents.from, Math.min(earlier.withStudents.to, later.withStudents.to)];
  if (from >= to || later.role === 'helper') return true;
  const present = ofRoom.filter((duty) => duty.seatEnds && overlap(duty.withStudents, { from, to }));
  const parts = present.flatMap(partsOf);
  const sittings = [...new Map(parts.map(({ period, seatEnds = [] }) => [period.from, seatEnds]))];
  const changes = parts.flatMap(({ period, withStudents }) => [period.from, withStudents.to]);
  return [...new Set([from, ...changes.filter((minute) => from < minute && minute < to)])].every((minute) => {
    const students = sum(
      sittings.map(([start, ends]) => (start > minute ? 0 : ends.filter((end) => end > minute).length)),
    );
    const staff = present.filter(({ withStudents }) => withStudents.from <= minute && minute < withStudents.to);
    return staff.length > invigilatorsFor(later.room, students, invigilationOf(data.dataset));
  });
}

/** Makes one duty of each two that may be one and that `shouldJoin` wants. The duties are in time order, and stay so. */
export function withStayingOn(
  data: IndexedDataset,
  duties: readonly Duty[],
  shouldJoin: (earlier: Duty, later: Duty) => boolean,
): Duty[] {
  const places = new Map(duties.map((duty, place) => [duty, place]));
  const rooms = Map.groupBy(duties, ({ room, period }) => `${period.day} ${room?.id}`);
  for (const ofRoom of rooms.values()) {
    for (const later of [...ofRoom]) {
      const at = ofRoom.findIndex(
        (earlier) =>
          isStraightAfter(earlier, later) && shouldJoin(earlier, later) && canSpareOne(data, ofRoom, earlier, later),
      );
      if (at < 0) continue;
      const joined = asOneDuty(ofRoom[at], later);
      places.set(joined, places.get(ofRoom[at]) as number);
      ofRoom[at] = joined;
      ofRoom.splice(ofRoom.indexOf(later), 1);
    }
  }
  return [...rooms.values()].flat().sort((a, b) => (places.get(a) as number) - (places.get(b) as number));
}
