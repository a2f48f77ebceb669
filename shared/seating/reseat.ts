import type { Interval } from '../model/clock';
import { withSeats } from '../timetable/edit';
import type { Group, ResolvedTimetable } from '../timetable/resolve';
import { sameSeats, staysOf } from '../timetable/stays';
import { groupsDuring, timesAround } from '../timetable/surroundings';
import { DaySeats } from './day-seats';
import { seatsFor } from './seat';

/** Completes an edit by seating whoever it leaves without a seat around these times. The others keep theirs. */
export function reseat(
  timetable: ResolvedTimetable,
  times: readonly Interval[],
): { timetable: ResolvedTimetable; changed: Group[] } {
  const { data } = timetable;
  if (data.rooms.length === 0) return { timetable, changed: [] };
  const groups = groupsDuring(timetable, timesAround(timetable, times));
  const seats = seatsFor(data, groups, undefined, new DaySeats(data, timetable.groups, groups));
  for (const [group, rooms] of seats) {
    // An alternative time names the room asked for until it has been seated, there or nowhere.
    const isAsking = group.alternative?.room && !group.alternative.seat;
    if (!isAsking && sameSeats(staysOf(data, group), rooms)) seats.delete(group);
  }
  return { timetable: withSeats(timetable, seats), changed: [...seats.keys()] };
}
