// Where a student sits can itself tell of an arrangement: a separate room, another exam's hall, or a room or seat
// that is out of the order of the list. This decides which places the public may know.

import { cached } from '../model/cached';
import type { Period } from '../model/calendar';
import type { Room } from '../model/dataset';
import { hasArrangements } from '../model/has-arrangements';
import type { Exam, IndexedDataset } from '../model/indexed-dataset';
import { namedByAnyRule } from '../model/named-students';
import { needOf, SPARE } from '../model/room-needs';
import { inListOrder } from '../seating/seat-order';
import { withSeats } from '../timetable/edit';
import { type Group, groupsOf, type ResolvedTimetable } from '../timetable/resolve';
import { type RoomSeats, type Stay, staysOf } from '../timetable/stays';

/** A room is taken at a time. It does not say for what. */
export interface RoomBooking {
  room: Room;
  period: Period;
}

export interface PublicPlaces {
  /** Without the rooms that an exam has only for some students' arrangements. */
  timetable: ResolvedTimetable;
  /** Those rooms, and the rooms of alternative times. */
  bookings: RoomBooking[];
  /** Indexes of the students whose place in some exam is not public. They are on no list, so that no list lacks them alone. */
  unlisted: Set<number>;
}

/** A room's seats follow the list if so great a share of its neighbours do. */
const IN_ORDER = 0.9;

/** By student index: whether anything of theirs can decide where they sit. Words cannot. */
const arrangedOf = cached((data: IndexedDataset): boolean[] =>
  data.students.map(
    ({ note, comment, ...student }) => hasArrangements(student) || namedByAnyRule(data).has(student.id),
  ),
);

/** A student in a stay, or in a group while they have no room. */
interface Sitter {
  student: number;
  place: Stay | Group;
  seat: number;
}

function placesInSeatOrder(sitters: readonly Sitter[]): Set<Sitter['place']> {
  const places = [...Map.groupBy(sitters, ({ place }) => place)].filter(
    ([, own]) => own.filter(({ seat }, at) => at === 0 || seat > own[at - 1].seat).length >= IN_ORDER * own.length,
  );
  return new Set(places.map(([place]) => place));
}

/** Those with arrangements who are not where their neighbours in the list would lead a reader to expect them. */
function outOfOrder(timetable: ResolvedTimetable, exam: Exam): number[] {
  const { data } = timetable;
  const isPlain = ({ student }: Pick<Sitter, 'student'>): boolean => !arrangedOf(data)[student];
  if (exam.students.every((student) => isPlain({ student }))) return [];
  const sitters = new Map<number, Sitter>();
  for (const group of groupsOf(timetable, exam)) {
    for (const student of group.students) sitters.set(student, { student, place: group, seat: 0 });
    for (const stay of staysOf(data, group))
      for (const { student, number } of stay.seats) sitters.set(student, { student, place: stay, seat: number });
  }
  sitters.delete(SPARE);
  const all = inListOrder(data, [...sitters.keys()]).map((student) => sitters.get(student)!);
  const byCampus = Map.groupBy(all, ({ student }) => needOf(data, exam, student).campus);
  return [...byCampus.values()].flatMap((list) => {
    const plain = list.filter(isPlain);
    const ordered = placesInSeatOrder(plain);
    const follows = (first: Sitter, second: Sitter): boolean =>
      first.seat <= second.seat || data.dataset.seatOrder === 'random' || !ordered.has(first.place);
    const found: number[] = [];
    let last: Sitter | undefined;
    let passed = 0;
    for (const each of list) {
      const next = plain.at(passed);
      const [isWithLast, isWithNext] = [last?.place === each.place, next?.place === each.place];
      const isInOrder =
        (isWithLast || isWithNext || (!last && !next)) &&
        (!isWithLast || follows(last!, each)) &&
        (!isWithNext || follows(each, next!));
      if (each === next) passed++;
      if (each === next || isInOrder) last = each;
      else found.push(each.student);
    }
    return found;
  });
}

export const publicPlacesOf = cached((timetable: ResolvedTimetable): PublicPlaces => {
  const { data } = timetable;
  const [unlisted, bookings] = [new Set<number>(), [] as RoomBooking[]];
  const publicSeats = new Map<Group, RoomSeats[]>();
  for (const exam of data.exams.filter(({ mode }) => mode === 'room')) {
    const misplaced = new Set(outOfOrder(timetable, exam));
    for (const student of misplaced) unlisted.add(student);
    // Empty seats would hide nobody.
    const isPublic = ({ room, seats }: Stay): boolean =>
      !room.separate &&
      (seats.every(({ student }) => student === SPARE) ||
        seats.some(({ student, need }) => student !== SPARE && need.ordinary && !misplaced.has(student)));
    for (const group of groupsOf(timetable, exam)) {
      const stays = staysOf(data, group);
      const hidden = stays.filter((stay) => !isPublic(stay));
      if (hidden.length > 0) publicSeats.set(group, stays.filter(isPublic));
      for (const { room, period, seats } of hidden) {
        bookings.push({ room, period });
        for (const { student } of seats) unlisted.add(student);
      }
    }
  }
  for (const { student, fixed, room, period } of timetable.alternatives.keys()) {
    if (room && period) bookings.push({ room, period });
    // A clash alone is no arrangement.
    if (fixed || arrangedOf(data)[student]) unlisted.add(student);
  }
  return { timetable: withSeats(timetable, publicSeats), bookings, unlisted };
});
