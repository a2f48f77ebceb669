// Who is at which desk of a room, when some start there.

import { cached } from '../model/cached';
import type { Room } from '../model/dataset';
import { type Desk, planOf } from '../model/layout';
import type { ResolvedTimetable } from './resolve';
import { type RoomPlan, roomPlanOf, type Stay } from './stays';
import { groupsDuring, timesAround } from './surroundings';

/** A room, and the minute at which some start in it. */
export interface RoomStart {
  room: Room;
  from: number;
}

/** By start. Every room's plan for one start asks for the same. */
const plansOf = cached((_timetable: ResolvedTimetable) => new Map<number, RoomPlan>());

/** The room's stays that have to do with that start, by their own starts. */
export function staysAround(timetable: ResolvedTimetable, { room, from }: RoomStart): Stay[] {
  const plans = plansOf(timetable);
  if (!plans.has(from)) {
    const groups = groupsDuring(timetable, timesAround(timetable, [{ from, to: from + 1 }]));
    plans.set(from, roomPlanOf({ data: timetable.data, groups }));
  }
  return plans.get(from)!.rooms.get(room) ?? [];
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
