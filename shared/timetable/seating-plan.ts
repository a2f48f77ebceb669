// Who is at which desk of a room, when some start there.

import type { Room } from '../model/dataset';
import { type Desk, planOf } from '../model/layout';
import type { ResolvedTimetable } from './resolve';
import { roomPlanOf, type Stay } from './stays';
import { groupsDuring, timesAround } from './surroundings';

/** A room, and the minute at which some start in it. */
export interface RoomStart {
  room: Room;
  from: number;
}

/** The room's stays that have to do with that start, by their own starts. */
export function staysAround(timetable: ResolvedTimetable, { room, from }: RoomStart): Stay[] {
  const groups = groupsDuring(timetable, timesAround(timetable, [{ from, to: from + 1 }]));
  return roomPlanOf({ data: timetable.data, groups }).rooms.get(room) ?? [];
}

export interface PlannedDesk extends Desk {
  /** Those who start there then. More than one breaks a must. */
  sitters: { student: number; stay: Stay }[];
  /** Whether someone who started earlier is still there. */
  inUse: boolean;
}

/** The desks of the room's layout, in rows from the front. None without one. */
export function seatingPlanOf(timetable: ResolvedTimetable, start: RoomStart): PlannedDesk[][] {
  const { layout } = start.room;
  if (!layout) return [];
  const present = staysAround(timetable, start).flatMap((stay) =>
    stay.from <= start.from ? stay.seats.map((seat) => ({ ...seat, stay })) : [],
  );
  const bySeat = Map.groupBy(present, ({ number }) => number);
  return planOf(layout).rows.map((row) =>
    row.map((desk) => {
      const held = bySeat.get(desk.seat ?? 0) ?? [];
      return {
        ...desk,
        sitters: held.filter(({ stay }) => stay.from === start.from),
        inUse: held.some(({ stay, to }) => stay.from < start.from && to > start.from),
      };
    }),
  );
}
