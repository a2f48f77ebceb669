import { byNeed, suitableRooms } from '../model/room-needs';
import { sum } from '../model/sum';
import { isOwnNeed } from '../rooms/unseatable';
import { evaluate } from '../rules/evaluate';
import type { ResolvedTimetable } from '../timetable/resolve';
import { lacksSeats, staysOf } from '../timetable/stays';

/** How far a timetable is from keeping every must. */
export interface Shortfall {
  /** Breaches of musts, but for `unseatable`. */
  broken: number;
  unplaced: number;
  /** Seats that are lacking for students' own needs. Any number of these is better than an exam left out. */
  unseatable: number;
}

export function shortfallOf(timetable: ResolvedTimetable): Shortfall {
  const { data, groups } = timetable;
  const { broken, unplaced } = evaluate(timetable);
  let unseatable = 0;
  for (const group of data.rooms.length > 0 ? groups.filter((each) => lacksSeats(data, each)) : []) {
    const seats = staysOf(data, group).flatMap((stay) => stay.seats);
    for (const [need, { length }] of byNeed(data, group)) {
      if (!group.alternative && isOwnNeed({ need, rooms: suitableRooms(data)(need) }))
        unseatable += length - seats.filter((seat) => seat.need === need).length;
    }
  }
  return { broken: sum(broken.map(({ count }) => count)) - unseatable, unplaced: unplaced.length, unseatable };
}
