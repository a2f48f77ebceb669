import type { Exam, IndexedDataset } from '../model/indexed-dataset';
import type { Booking } from '../model/timetable';
import { type Place, placeAfterMove, withoutPlacements, withPlaces, withSeats } from '../timetable/edit';
import { examWithCode, type Group, periodWithId, type ResolvedTimetable, resolveTimetable } from '../timetable/resolve';
import { spanOf } from '../timetable/schedule';
import type { RoomSeats } from '../timetable/stays';
import { wholeSittingOf } from '../timetable/surroundings';
import { giveRooms } from './give-rooms';
import { NO_ROOM_YET, type SeatingGroup, seatingGroupOf } from './groups';
import { numberSeats } from './number-seats';

/** Runs of groups that overlap in time. No run can affect another's seats, so one at a time is in memory. */
function* runsOf(data: IndexedDataset, groups: readonly Group[]): Generator<Group[]> {
  const spans = groups.map((group) => ({
    group,
    ...spanOf(data.periods, wholeSittingOf(data)(group)),
  }));
  const turnOf = ({ special, exam }: Group): number => (special ? data.exams.length : exam.index);
  let run: Group[] = [];
  let runEnd = 0;
  for (const { group, first, end } of spans.sort((a, b) => a.first - b.first || turnOf(a.group) - turnOf(b.group))) {
    if (run.length > 0 && first >= runEnd) {
      yield run;
      run = [];
    }
    run.push(group);
    runEnd = Math.max(runEnd, end);
  }
  if (run.length > 0) yield run;
}

function seatsGiven(data: IndexedDataset, { candidates, rooms }: SeatingGroup): RoomSeats[] {
  const seated = candidates.filter(({ room }) => room !== NO_ROOM_YET).sort((a, b) => a.seat - b.seat);
  const byRoom = Map.groupBy(seated, ({ room }) => room);
  return [...new Set([...rooms, ...byRoom.keys()])]
    .sort((a, b) => a - b)
    .map((room) => ({
      room: data.rooms[room],
      seats: (byRoom.get(room) ?? []).map(({ seat, student }) => ({ number: seat, student })),
    }));
}

/**
 * Finds every student of the groups one room and one seat. Each keeps the seat that they have, where it still holds.
 *
 * An exam that is `booked` into rooms gets those and is seated first; they do not cover students who
 * need a separate room. The others share what is left, and are all seated whenever the seats in use at
 * each period's start fit it, short of a student having to change rooms in an exam. What does not
 * fit stays unseated, for `evaluate` to flag.
 */
export function seatsFor(
  data: IndexedDataset,
  groups: readonly Group[],
  booked?: ReadonlyMap<Exam, Booking['rooms']>,
): Map<Group, RoomSeats[]> {
  const given = new Map<Group, RoomSeats[]>();
  for (const run of runsOf(data, groups)) {
    const seating = run.map((group) =>
      seatingGroupOf(data, group, group.special ? undefined : booked?.get(group.exam)),
    );
    giveRooms(data, seating);
    numberSeats(data, seating);
    run.forEach((group, index) => given.set(group, seatsGiven(data, seating[index])));
  }
  return given;
}

/**
 * The timetable that the bookings make, seated. It has the special sittings of `previous`, and an exam that
 * stays in its period keeps its seats. A booking of an unknown exam or period is left out.
 */
export function seat(
  data: IndexedDataset,
  bookings: readonly Booking[],
  previous: ResolvedTimetable = resolveTimetable(data),
): ResolvedTimetable {
  const places = new Map<Exam, Place>();
  const booked = new Map<Exam, Booking['rooms']>();
  for (const booking of bookings) {
    const [exam, period] = [examWithCode(data, booking.exam), periodWithId(data, booking.period)];
    if (!exam || !period) continue;
    places.set(exam, { ...placeAfterMove(previous, exam, period), pinned: !!booking.pinned });
    booked.set(exam, booking.rooms);
  }
  const placed = withPlaces(withoutPlacements(previous), places);
  return data.rooms.length === 0 ? placed : withSeats(placed, seatsFor(data, placed.groups, booked));
}
