import type { Period } from '../model/calendar';
import type { Room } from '../model/dataset';
import type { Exam } from '../model/term';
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
  const { rooms } = roomPlanOf(desk.term, { ...desk.timetable, placements });
  return new Map([...rooms].map(([room, stays]) => [room, stays.filter((stay) => overlap(stay, span))]));
}

export function freeSeats(room: Room, stays: readonly Stay[] = []): number[] {
  const taken = new Set(stays.flatMap((stay) => stay.seats.map((seat) => seat.number)));
  return Array.from({ length: room.seats }, (_, index) => index + 1).filter((seat) => !taken.has(seat));
}

/** The students of one exam who leave one room for another. */
interface Transfer {
  exam: Exam;
  from: string;
  to: Room;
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
  let standing = 0;
  for (const { exam, from, to } of transfers) {
    const span = longestStay(desk, { exam, period });
    const stays = roomPlanOf(desk.term, withPlacements({ ...desk, timetable: part }, placements)).rooms.get(to);
    const free = freeSeats(
      to,
      stays?.filter((stay) => overlap(stay, span)),
    );
    const leaving = desk.placements.get(exam)?.rooms.find(({ room }) => room === from)?.seats ?? [];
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

export function changeRoom(desk: Desk, { exam, period }: Move, from: string, to: Room): Timetable {
  return transfer(desk, period, [{ exam, from, to }]);
}

/** The exams of one period that are in either room go to the other. */
export function swapRooms(desk: Desk, period: Period, a: Room, b: Room): Timetable {
  const leaving = (from: Room, to: Room): Transfer[] =>
    desk.examsIn[period.index]
      .filter((exam) => desk.placements.get(exam)?.rooms.some(({ room }) => room === from.name))
      .map((exam) => ({ exam, from: from.name, to }));
  return transfer(desk, period, [...leaving(a, b), ...leaving(b, a)]);
}
