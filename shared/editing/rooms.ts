import type { Period } from '../model/calendar';
import type { Room } from '../model/dataset';
import type { Exam } from '../model/indexed-dataset';
import type { Placement, RoomUse, Timetable } from '../model/timetable';
import { roomPlanOf, type Stay } from '../rules/rooms/room-plan';
import { overlap } from '../rules/schedule';
import { type Desk, type Move, withPlacements } from './desk';
import { reseat, revised } from './reseat';
import { longestStay, surroundings } from './surroundings';

/** Who is in each room at any time while the exam is under way. */
export function staysDuring(desk: Desk, place: Move): Map<Room, Stay[]> {
  const { placements } = surroundings(desk, [place]);
  const span = longestStay(desk, place);
  const { rooms } = roomPlanOf(desk.data, { ...desk.timetable, placements });
  return new Map([...rooms].map(([room, stays]) => [room, stays.filter((stay) => overlap(stay, span))]));
}

export function freeSeats(room: Room, stays: readonly Stay[] = []): number[] {
  const taken = new Set(stays.flatMap((stay) => stay.seats.map((seat) => seat.number)));
  return Array.from({ length: room.seats }, (_, index) => index + 1).filter((seat) => !taken.has(seat));
}

export function seatsIn({ placements }: Desk, exam: Exam, name: string): RoomUse['seats'] {
  return placements.get(exam)?.rooms.find(({ room }) => room === name)?.seats ?? [];
}

/** Whether the two rooms are both in use in the period, and each could hold the other's students. */
export function canSwap(desk: Desk, period: Period, a: Room, b: Room): boolean {
  const used = ({ name }: Room): number =>
    desk.examsIn[period.index].reduce((sum, exam) => sum + seatsIn(desk, exam, name).length, 0);
  return used(b) > 0 && used(a) <= b.seats && used(b) <= a.seats;
}

/** The students of one exam who leave one room for another. */
interface Transfer {
  exam: Exam;
  from: string;
  /** Null to be given any room. */
  to: Room | null;
}

/** Everyone leaves before anyone enters. Whoever then finds no free seat is given one elsewhere. */
function transfer(desk: Desk, period: Period, transfers: readonly Transfer[]): Timetable {
  const placements = new Map<Exam, Placement>();
  const places = transfers.map(({ exam }) => ({ exam, period }));
  function setRooms(exam: Exam, change: (rooms: RoomUse[]) => RoomUse[]): void {
    const placement = placements.get(exam) ?? desk.placements.get(exam);
    if (placement) placements.set(exam, { ...placement, rooms: change(placement.rooms) });
  }
  for (const { exam, from } of transfers) setRooms(exam, (rooms) => rooms.filter(({ room }) => room !== from));

  const part = { ...desk.timetable, placements: surroundings(desk, places).placements };
  let standing = transfers.filter(({ to }) => !to).length;
  for (const { exam, from, to } of transfers) {
    if (!to) continue;
    const span = longestStay(desk, { exam, period });
    const stays = roomPlanOf(desk.data, withPlacements({ ...desk, timetable: part }, placements)).rooms.get(to);
    const free = freeSeats(
      to,
      stays?.filter((stay) => overlap(stay, span)),
    );
    const leaving = seatsIn(desk, exam, from);
    const entering = leaving.slice(0, free.length).map(({ student }, index) => ({ seat: free[index], student }));
    standing += leaving.length - entering.length;
    if (entering.length === 0 && leaving.length > 0) continue;
    setRooms(exam, (rooms) => {
      const seats = [...(rooms.find(({ room }) => room === to.name)?.seats ?? []), ...entering];
      return [...rooms.filter(({ room }) => room !== to.name), { room: to.name, seats }];
    });
  }
  return standing > 0 ? revised(desk, reseat(desk, places, { placements })) : withPlacements(desk, placements);
}

/** Where the room is too full, other exams of the period make way, disturbing few students, and get other rooms. */
export function changeRoom(desk: Desk, place: Move, from: string, to: Room): Timetable {
  const { exam, period } = place;
  const stays = staysDuring(desk, place).get(to) ?? [];
  const others = desk.examsIn[period.index].filter(
    (other) => other !== exam && seatsIn(desk, other, to.name).length > 0,
  );
  const size = (other: Exam): number => seatsIn(desk, other, to.name).length;
  others.sort((a, b) => size(a) - size(b));
  const transfers: Transfer[] = [{ exam, from, to }];
  let short = seatsIn(desk, exam, from).length - freeSeats(to, stays).length;
  while (short > 0 && others.length > 0) {
    // The smallest that frees enough; failing that, -1 takes the largest.
    const [other] = others.splice(
      others.findIndex((each) => size(each) >= short),
      1,
    );
    transfers.push({ exam: other, from: to.name, to: null });
    short -= size(other);
  }
  return transfer(desk, period, transfers);
}

/** The exams of one period that are in either room go to the other. */
export function swapRooms(desk: Desk, period: Period, a: Room, b: Room): Timetable {
  const leaving = (from: Room, to: Room): Transfer[] =>
    desk.examsIn[period.index]
      .filter((exam) => desk.placements.get(exam)?.rooms.some(({ room }) => room === from.name))
      .map((exam) => ({ exam, from: from.name, to }));
  return transfer(desk, period, [...leaving(a, b), ...leaving(b, a)]);
}
