import type { Period } from '../model/calendar';
import { overlap } from '../model/clock';
import type { Room } from '../model/dataset';
import type { Exam } from '../model/indexed-dataset';
import { sum } from '../model/sum';
import { reseat } from '../seating/reseat';
import { withSeats } from '../timetable/edit';
import { type Group, groupsIn, groupsOf, type ResolvedTimetable } from '../timetable/resolve';
import { longestSitting } from '../timetable/schedule';
import { roomPlanOf, type Seat, type Stay, staysOf } from '../timetable/stays';
import { groupsDuring, timesAround } from '../timetable/surroundings';
import type { Move } from './effect';
import { withPapersApart } from './papers-apart';
import { arrangeSeats } from './seats';

/** Who is in each room at any time while the exam is under way. */
export function staysDuring(timetable: ResolvedTimetable, { exam, period }: Move): Map<Room, Stay[]> {
  const { data } = timetable;
  const time = longestSitting(data, exam, period);
  const { rooms } = roomPlanOf({ data, groups: groupsDuring(timetable, timesAround(timetable, [time])) });
  return new Map([...rooms].map(([room, stays]) => [room, stays.filter((stay) => overlap(stay, time))]));
}

export function freeSeats(room: Room, stays: readonly Stay[] = []): number[] {
  const taken = new Set(stays.flatMap((stay) => stay.seats.map((seat) => seat.number)));
  return Array.from({ length: room.seats }, (_, index) => index + 1).filter((seat) => !taken.has(seat));
}

/** The exam's sitting in that period. */
function groupAt(timetable: ResolvedTimetable, { exam, period }: Move): Group {
  return groupsOf(timetable, exam).find((group) => group.period === period) as Group;
}

function stayIn(timetable: ResolvedTimetable, place: Move, room: Room): Stay | undefined {
  return staysOf(timetable.data, groupAt(timetable, place)).find((stay) => stay.room === room);
}

function seatsIn(timetable: ResolvedTimetable, place: Move, room: Room): Seat[] {
  return stayIn(timetable, place, room)?.seats ?? [];
}

function examsAt(timetable: ResolvedTimetable, period: Period): Exam[] {
  return groupsIn(timetable, period).map(({ exam }) => exam);
}

/** Whether the two rooms are both in use in the period, and each could hold the other's students. */
export function canSwap(timetable: ResolvedTimetable, period: Period, a: Room, b: Room): boolean {
  const exams = examsAt(timetable, period);
  const used = (room: Room): number => sum(exams.map((exam) => seatsIn(timetable, { exam, period }, room).length));
  return used(b) > 0 && used(a) <= b.seats && used(b) <= a.seats;
}

/** The students of one exam who leave one room for another. */
interface Transfer {
  exam: Exam;
  from: Room;
  /** Null to be given any room. */
  to: Room | null;
}

/** Everyone leaves before anyone enters. Whoever then finds no free seat is given one elsewhere. */
function transfer(before: ResolvedTimetable, period: Period, transfers: readonly Transfer[]): ResolvedTimetable {
  let timetable = before;
  function setSeats(exam: Exam, room: Room, seats: Seat[] | null): void {
    const group = groupAt(timetable, { exam, period });
    const rooms = [
      ...staysOf(before.data, group).filter((each) => each.room !== room),
      ...(seats ? [{ room, seats }] : []),
    ];
    timetable = withSeats(timetable, new Map([[group, rooms]]));
  }
  for (const { exam, from } of transfers) setSeats(exam, from, null);

  let unseated = transfers.filter(({ to }) => !to).length;
  for (const { exam, from, to } of transfers) {
    if (!to) continue;
    const free = freeSeats(to, staysDuring(timetable, { exam, period }).get(to));
    const leaving = seatsIn(before, { exam, period }, from);
    const entering = leaving.slice(0, free.length).map(({ student }, index) => ({ number: free[index], student }));
    unseated += leaving.length - entering.length;
    if (entering.length > 0 || leaving.length === 0)
      setSeats(exam, to, [...seatsIn(timetable, { exam, period }, to), ...entering]);
  }
  for (const room of new Set(transfers.flatMap(({ to }) => (to?.layout ? to : [])))) {
    const isNew = (student: number, { exam, group }: Stay): boolean =>
      !group.alternative &&
      !seatsIn(before, { exam, period: group.period }, room).some((seat) => seat.student === student);
    timetable = arrangeSeats(timetable, { room, from: period.from }, isNew);
  }
  const times = transfers.map(({ exam }) => longestSitting(before.data, exam, period));
  const seated = unseated > 0 ? reseat(timetable, times).timetable : timetable;
  // Where the officer moves just those who were kept apart, that stands, and is flagged.
  const areKeptApart = ({ exam, from, to }: Transfer): boolean =>
    !!to && seatsIn(before, { exam, period }, from).every(({ student }) => before.alternativesByStudent.has(student));
  return transfers.some(areKeptApart) ? seated : withPapersApart(seated);
}

/** Where the room is too full, other exams of the period make way, disturbing few students, and get other rooms. */
export function changeRoom(timetable: ResolvedTimetable, place: Move, from: Room, to: Room): ResolvedTimetable {
  const { exam, period } = place;
  const size = (other: Exam): number => seatsIn(timetable, { exam: other, period }, to).length;
  const others = examsAt(timetable, period).filter((other) => other !== exam && size(other) > 0);
  others.sort((a, b) => size(a) - size(b));
  const transfers: Transfer[] = [{ exam, from, to }];
  let short =
    seatsIn(timetable, { exam, period }, from).length - freeSeats(to, staysDuring(timetable, place).get(to)).length;
  while (short > 0 && others.length > 0) {
    // The smallest that frees enough; failing that, -1 takes the largest.
    const [other] = others.splice(
      others.findIndex((each) => size(each) >= short),
      1,
    );
    transfers.push({ exam: other, from: to, to: null });
    short -= size(other);
  }
  return transfer(timetable, period, transfers);
}

/** The exams of one period that are in either room go to the other. */
export function swapRooms(timetable: ResolvedTimetable, period: Period, a: Room, b: Room): ResolvedTimetable {
  const leaving = (from: Room, to: Room): Transfer[] =>
    examsAt(timetable, period)
      .filter((exam) => stayIn(timetable, { exam, period }, from))
      .map((exam) => ({ exam, from, to }));
  return transfer(timetable, period, [...leaving(a, b), ...leaving(b, a)]);
}
