import { cached } from '../model/cached';
import type { Exam, IndexedDataset } from '../model/indexed-dataset';
import type { Booking } from '../model/timetable';
import { Moments } from '../rooms/moments';
import { roomTableOf } from '../rooms/room-table';
import { type Place, placeAfterMove, withoutPlacements, withPlaces, withSeats } from '../timetable/edit';
import { examWithCode, type Group, periodWithId, type ResolvedTimetable, resolveTimetable } from '../timetable/resolve';
import type { RoomSeats } from '../timetable/stays';
import { runsOf } from '../timetable/surroundings';
import { DaySeats } from './day-seats';
import { giveRooms } from './give-rooms';
import { NO_ROOM_YET, type SeatingGroup, seatingGroupOf, type Wishes } from './groups';
import { numberSeats } from './number-seats';

/** How many times seating tries to better each group's rooms: as many as a fixed amount of work allows, within these bounds. Even the least is too much with thousands of rooms. */
const ROUNDS = { least: 2, most: 100, work: 600_000, workAfterSearch: 60_000, mostWork: 4_000_000 };

const momentsOf = cached((data: IndexedDataset) => new Moments(data.periods, roomTableOf(data).rooms));

/** A late start is a moment of its own. */
function momentsFor(data: IndexedDataset, groups: readonly Group[]): Moments {
  const late = new Set(groups.map(({ period }) => period).filter(({ within }) => within));
  if (late.size === 0) return momentsOf(data);
  const starts = [...data.periods, ...late].sort((a, b) => a.from - b.from);
  return new Moments(starts, roomTableOf(data).rooms);
}

function seatsGiven(data: IndexedDataset, { candidates }: SeatingGroup, rooms: readonly number[]): RoomSeats[] {
  const seated = candidates.filter(({ room }) => room !== NO_ROOM_YET).sort((a, b) => a.seat - b.seat);
  const byRoom = Map.groupBy(seated, ({ room }) => room);
  return rooms.map((room) => ({
    room: data.rooms[room],
    seats: (byRoom.get(room) ?? []).map(({ seat, student }) => ({ number: seat, student })),
  }));
}

/**
 * Finds every student of the groups one room and one seat. Each keeps the seat that they have, where it still holds.
 *
 * An exam that is booked into rooms gets those and is seated first; they need not cover students who
 * have needs of their own. The others share what is left. What does not fit stays unseated, for `evaluate` to flag.
 */
export function seatsFor(
  data: IndexedDataset,
  groups: readonly Group[],
  wishesOf: (group: Group) => Wishes | undefined = () => undefined,
  day: DaySeats = new DaySeats(data, groups),
): Map<Group, RoomSeats[]> {
  const given = new Map<Group, RoomSeats[]>();
  const moments = momentsFor(data, groups);
  const roundsFor = (seating: SeatingGroup[]): number => {
    const work = seating.some(({ claims }) => claims) ? ROUNDS.workAfterSearch : ROUNDS.work;
    const size = groups.length * data.rooms.length;
    return Math.min(ROUNDS.most, ROUNDS.mostWork / size, Math.max(ROUNDS.least, work / size));
  };
  for (const group of groups) if (group.exam.mode !== 'room') given.set(group, []);
  const turnOf = ({ alternative, exam }: Group): number => (alternative ? data.exams.length : exam.index);
  const inTurn = groups.toSorted((a, b) => turnOf(a) - turnOf(b));
  for (const { groups: run } of runsOf(data, inTurn)) {
    const seating = run.map((group, index) =>
      seatingGroupOf(data, moments, group, index, group.alternative ? undefined : wishesOf(group)),
    );
    const rooms = giveRooms(roomTableOf(data), moments, seating, roundsFor(seating));
    numberSeats(data, seating, day);
    run.forEach((group, index) => given.set(group, seatsGiven(data, seating[index], rooms[index])));
  }
  return given;
}

/**
 * The timetable that the bookings make, seated. It has the alternative times of `previous`, and an exam that
 * stays in its period keeps its seats. A booking of an unknown exam or period is left out.
 */
export function seat(
  data: IndexedDataset,
  bookings: readonly Booking[],
  previous: ResolvedTimetable = resolveTimetable(data),
): ResolvedTimetable {
  const places = new Map<Exam, Place>();
  const booked = new Map<Exam, Booking>();
  for (const booking of bookings) {
    const [exam, period] = [examWithCode(data, booking.exam), periodWithId(data, booking.period)];
    if (!exam || !period) continue;
    places.set(exam, { ...placeAfterMove(previous, exam, period), pinned: !!booking.pinned });
    booked.set(exam, booking);
  }
  const placed = withPlaces(withoutPlacements(previous), places);
  const wishesOf = ({ exam, turn }: Group): Wishes => ({
    rooms: booked.get(exam)?.rooms,
    claims: booked.get(exam)?.claims?.[turn],
  });
  return data.rooms.length === 0 ? placed : withSeats(placed, seatsFor(data, placed.groups, wishesOf));
}
