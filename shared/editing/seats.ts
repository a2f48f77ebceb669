// Edits of who has which seat. Nobody's time changes, and no exam's rooms.

import { SPARE } from '../model/room-needs';
import { DaySeats } from '../seating/day-seats';
import { seatsInRoom } from '../seating/number-seats';
import { inListOrder } from '../seating/seat-order';
import { withSeats } from '../timetable/edit';
import type { Group, ResolvedTimetable } from '../timetable/resolve';
import { type RoomStart, staysAround } from '../timetable/seating-plan';
import { type HeldSeat, roomPlanOf, roomSittingsOf, type RoomSeats, type Stay, staysOf } from '../timetable/stays';

function withNumbers(
  timetable: ResolvedTimetable,
  stays: readonly Stay[],
  numberOf: (seat: HeldSeat) => number,
): ResolvedTimetable {
  const changed = stays.filter(({ seats }) => seats.some((seat) => numberOf(seat) !== seat.number));
  const rooms = changed.map(({ group, room, seats: old }) => {
    const seats = old.map((seat) => ({ ...seat, number: numberOf(seat) })).sort((a, b) => a.number - b.number);
    return [
      group,
      staysOf(timetable.data, group).map((each) => (each.room === room ? { room, seats } : each)),
    ] as const;
  });
  return changed.length > 0 ? withSeats(timetable, new Map(rooms)) : timetable;
}

/** Whoever starts then in either seat takes the other. One of the two may be empty. */
export function swapSeats(timetable: ResolvedTimetable, start: RoomStart, a: number, b: number): ResolvedTimetable {
  const stays = staysAround(timetable, start).filter(({ from }) => from === start.from);
  return withNumbers(timetable, stays, ({ number }) => (number === a ? b : number === b ? a : number));
}

/** Seats afresh those who start then, or some of them, by today's order and rules. The same timetable if nobody moves. */
export function arrangeSeats(
  timetable: ResolvedTimetable,
  start: RoomStart,
  moves: (student: number, stay: Stay) => boolean = () => true,
): ResolvedTimetable {
  const { data, groups } = timetable;
  const stays = staysAround(timetable, start).toSorted((a, b) => a.from - b.from || a.exam.index - b.exam.index);
  const sitters = stays.flatMap((stay) => {
    const { exam, period, from } = stay;
    const byStudent = Map.groupBy(stay.seats, ({ student }) => student);
    const students = inListOrder(
      data,
      [...byStudent.keys()].filter((student) => student !== SPARE),
    );
    return [...students, SPARE].flatMap((student) =>
      (byStudent.get(student) ?? []).map((seat) => {
        const had = from === start.from && moves(student, stay) ? null : seat.number;
        return { seat, student, exam, period, from, to: seat.to, had };
      }),
    );
  });
  const day = new DaySeats(
    data,
    groups,
    stays.map(({ group }) => group),
  );
  const given = seatsInRoom(data, start.room, sitters, day);
  const numbers = new Map(sitters.map((sitter) => [sitter.seat, given?.get(sitter)]));
  return withNumbers(timetable, stays, (seat) => numbers.get(seat) ?? seat.number);
}

/** Those of the group who could have one another's seats fill its rooms in the order of their list. */
function inOrderOfList({ data }: ResolvedTimetable, group: Group): RoomSeats[] {
  const stays = staysOf(data, group);
  const taken = stays.flatMap(({ seats }) => seats).filter(({ student }) => student !== SPARE);
  const students = new Map<HeldSeat, number>();
  for (const sameNeed of Map.groupBy(taken, ({ need }) => need).values()) {
    for (const alike of Map.groupBy(sameNeed, ({ to }) => to).values()) {
      const listed = inListOrder(
        data,
        alike.map(({ student }) => student),
      );
      alike.forEach((seat, place) => students.set(seat, listed[place]));
    }
  }
  return stays.map(({ room, seats }) => ({
    room,
    seats: seats.map((seat) => ({ ...seat, student: students.get(seat) ?? SPARE })),
  }));
}

/** Seats everyone by today's order and rules, in the rooms that their exams have. */
export function arrangeAllSeats(timetable: ResolvedTimetable): ResolvedTimetable {
  const split = timetable.groups.filter((group) => staysOf(timetable.data, group).length > 1);
  const shared = withSeats(timetable, new Map(split.map((group) => [group, inOrderOfList(timetable, group)])));
  const starts = roomSittingsOf(roomPlanOf(shared)).map(([first]) => first);
  return starts.sort((a, b) => a.from - b.from).reduce((seated, start) => arrangeSeats(seated, start), shared);
}
