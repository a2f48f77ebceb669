// Chooses the seats that a file does not give. Whoever it does give one keeps it, whether or not that breaks a rule.

import type { Exam, IndexedDataset } from '../../../shared/model/indexed-dataset';
import { SPARE } from '../../../shared/model/room-needs';
import type { Booking } from '../../../shared/model/timetable';
import { seatsFor } from '../../../shared/seating/seat';
import { timetableWith, withSeats } from '../../../shared/timetable/edit';
import type { Group, ResolvedTimetable } from '../../../shared/timetable/resolve';
import { type RoomSeats, type Seat, staysOf } from '../../../shared/timetable/stays';
import { type WrittenTimetable, type WrittenPlace, joinedRooms } from './written';

function namesStudents({ rooms, unnumbered }: WrittenPlace): boolean {
  return unnumbered.length > 0 || rooms.some(({ seats }) => seats.length > 0);
}

/** The file's seats, and of those chosen: spare ones, and numbers for students who have only a room. */
function combined({ rooms, unnumbered }: WrittenPlace, chosen: readonly RoomSeats[]): RoomSeats[] {
  const waiting = new Map(unnumbered.map(({ student, room }) => [student, room!]));
  const added = chosen.map(({ room, seats }) => {
    const taken = new Set(rooms.find((each) => each.room === room)?.seats.map(({ number }) => number));
    const isWanted = ({ student, number }: Seat): boolean =>
      !taken.has(number) && (student === SPARE || (waiting.get(student) === room && waiting.delete(student)));
    return { room, seats: seats.filter(isWanted) };
  });
  // Their room cannot hold those who are left, which a seat beyond its last says.
  const beyond = [...waiting].map(([student, room], at) => ({
    room,
    seats: [{ number: room.seats + 1 + at, student }],
  }));
  return joinedRooms([...rooms, ...added.filter(({ seats }) => seats.length > 0), ...beyond]);
}

/** Seating keeps a student in the room that they have, so those without a number are lent one. */
function withLentSeats(place: WrittenPlace): WrittenPlace {
  const lent = place.unnumbered.map(({ student, room }) => ({
    room: room!,
    turn: place.sittings?.findIndex((own) => own.includes(student)),
    seats: [{ number: 1, student }],
  }));
  return { ...place, rooms: joinedRooms([...place.rooms, ...lent]) };
}

/** Also gives the exams whose rooms Sittings chose. */
export function completed(
  data: IndexedDataset,
  { places, alternatives }: WrittenTimetable,
): { timetable: ResolvedTimetable; chosen: Exam[] } {
  const timetable = timetableWith(data, places, alternatives);
  const byExam = Map.groupBy(places.values(), ({ exam }) => exam);
  /** The part of its exam's place that is about the group. */
  function placeOf({ exam, period, turn }: Group): WrittenPlace {
    const place = byExam.get(exam)!.find((each) => each.period === timetable.periodOf[exam.index])!;
    if (!place.sittings) return place;
    const rooms = place.rooms.filter((each) => (each.turn ?? 0) === turn);
    return { ...place, rooms, unnumbered: place.unnumbered.filter((each) => each.period === period) };
  }
  const isOpen = (group: Group): boolean =>
    group.alternative ? !!group.alternative.room && !group.alternative.seat : !placeOf(group).whole;
  if (data.rooms.length === 0 || !timetable.groups.some(isOpen)) return { timetable, chosen: [] };

  const trial = timetableWith(
    data,
    new Map(Array.from(places, ([code, place]) => [code, withLentSeats(place)])),
    alternatives,
  );
  function bookingOf(group: Group): Booking['rooms'] {
    const place = placeOf(group);
    if (!namesStudents(place)) return place.booked;
    if (group.spare > 0 && !place.whole) return undefined;
    const stays = staysOf(data, group).filter(({ ordinary }) => ordinary);
    return stays.map(({ room, seats }) => ({ room: room.id, seats: seats.length }));
  }
  const found = seatsFor(data, trial.groups, (group) => ({ rooms: bookingOf(group) }));

  const seats = new Map<Group, RoomSeats[]>();
  const chosen: Exam[] = [];
  for (const [at, group] of timetable.groups.entries()) {
    if (!isOpen(group)) continue;
    const [rooms, place] = [found.get(trial.groups[at])!, group.alternative ? null : placeOf(group)];
    seats.set(group, place && namesStudents(place) ? combined(place, rooms) : rooms);
    if (place && group.turn === 0 && group.exam.mode === 'room' && !namesStudents(place) && !place.booked?.length)
      chosen.push(group.exam);
  }
  return { timetable: withSeats(timetable, seats), chosen };
}
