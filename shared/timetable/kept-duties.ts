// What a published rota must keep when a student is erased from it. `rotaOf` puts it back.

import type { KeptDuty } from '../model/timetable';
import { type Duty, hasRota, rotaOf } from './duties';
import type { ResolvedTimetable } from './resolve';

function keptDutyOf({ staff, period, room, role, from, to, withStudents, overnight }: Duty): KeptDuty | [] {
  if (!staff) return [];
  return {
    staff: staff.id,
    period: period.id,
    ...(period.within && period.start && { start: period.start }),
    room: room?.id ?? null,
    role,
    ...(staff.outside && { outside: true }),
    hours: { from, to },
    withStudents,
    ...(overnight && { overnight }),
  };
}

/** The duties that someone had before, and that are now gone or shorter. They name no student. */
export function dutiesLostBetween(before: ResolvedTimetable, after: ResolvedTimetable): KeptDuty[] {
  if (!hasRota(before)) return [];
  const keyOf = ({ staff, room, role, from, to }: Duty): string =>
    JSON.stringify([staff?.id, room?.id, role, from, to]);
  const left = new Set(rotaOf(after).duties.map(keyOf));
  return rotaOf(before).duties.flatMap((duty) => (left.has(keyOf(duty)) ? [] : keptDutyOf(duty)));
}
