// Who needs rooms, and the rooms that there are.

import { isAmong } from '../../model/calendar';
import { examsNamed, type IndexedDataset } from '../../model/indexed-dataset';
import { needsSeparateRoom, staysOf } from '../../timetable/stays';
import type { RoomData, RoomRequest } from '../constraints/occupancy';
import { priceOf } from './own-points';
import { type RuleIn, rulesIn } from './rule-groups';
import type { ExamSitting } from './units';

export interface SittingRequest {
  sitting: ExamSitting;
  request: RoomRequest;
}

/** Each sitting’s students who need a separate room, and the rest. The hardest to house come first. */
export function requestsOf(data: IndexedDataset, sittings: ExamSitting[]): SittingRequest[] {
  const candidates = sittings.flatMap((sitting) =>
    [false, true].flatMap((separate): SittingRequest[] => {
      const students = sitting.students.map((index) => data.students[index]);
      const own = students.filter((student) => !!student.separateRoom === separate);
      const seats = separate ? own.length : sitting.seats - (students.length - own.length);
      if (seats === 0 && (separate || students.length > 0)) return [];
      const percents = own.map((student) => student.extraTimePercent ?? 0).filter((percent) => percent > 0);
      const { unit, exam } = sitting;
      const prices = { roomPrices: null, splitPrice: 0, sharePrice: 0 };
      return [{ sitting, request: { index: 0, unit, seats, minutes: exam.minutes, percents, separate, ...prices } }];
    }),
  );
  priceRoomRules(data, candidates);
  // An exam with no students needs no room, unless it must have exactly one.
  const requests = candidates.filter(({ request }) => request.seats > 0 || request.splitPrice === Infinity);
  const freedom = ({ request }: SittingRequest): number =>
    request.roomPrices ? 0 : request.separate ? 1 : request.splitPrice + request.sharePrice > 0 ? 2 : 3;
  requests.sort((a, b) => freedom(a) - freedom(b) || b.request.seats - a.request.seats);
  requests.forEach(({ request }, index) => (request.index = index));
  return requests;
}

function priceRoomRules(data: IndexedDataset, requests: SittingRequest[]): void {
  const ordinary = requests.filter(({ sitting, request }) => !request.separate && !sitting.special);
  const requestOf = new Map(ordinary.map(({ sitting, request }) => [sitting.exam, request]));
  for (const rule of rulesIn(data, 'rooms')) {
    // This one is about a room's company, and is in `RoomData`.
    if (rule.kind === 'no-mixed-durations') continue;
    for (const exam of examsNamed(data, rule.exams)) {
      const request = requestOf.get(exam);
      if (request) Object.assign(request, pricesWith(data, request, rule));
    }
  }
}

function pricesWith(
  { rooms }: IndexedDataset,
  { splitPrice, sharePrice, roomPrices }: RoomRequest,
  rule: Exclude<RuleIn<'rooms'>, { kind: 'no-mixed-durations' }>,
): Partial<RoomRequest> {
  const price = priceOf(rule);
  switch (rule.kind) {
    case 'one-room':
      return { splitPrice: splitPrice + price };
    case 'room-to-itself':
      return { sharePrice: sharePrice + price };
    case 'required-rooms':
      return {
        roomPrices: Float64Array.from(
          rooms,
          ({ name }, at) => (roomPrices?.[at] ?? 0) + (rule.rooms.includes(name) ? 0 : price),
        ),
      };
  }
}

export function roomDataOf({ rooms, periods, rules }: IndexedDataset): RoomData | null {
  if (rooms.length === 0) return null;
  return {
    seats: Int32Array.from(rooms, (room) => room.seats),
    penalty: Float64Array.from(rooms, (room) => room.penalty ?? 0),
    separate: Uint8Array.from(rooms, (room) => Number(!!room.separate)),
    closed: Uint8Array.from(
      periods.flatMap((period) => rooms.map((room) => Number(isAmong(period, room.unavailable)))),
    ),
    mixPrice: rules.reduce((sum, rule) => sum + (rule.kind === 'no-mixed-durations' ? priceOf(rule) : 0), 0),
  };
}

/** Where any seat is as good as any other, the search need only count them. Gives how many there are, or else null. */
export function poolOf(
  { seats, penalty, separate, closed, mixPrice }: RoomData,
  requests: SittingRequest[],
): number | null {
  const particular = requests.some(
    ({ request }) => request.separate || request.roomPrices || request.splitPrice + request.sharePrice > 0,
  );
  if (particular || mixPrice > 0 || closed.includes(1) || penalty.some((points) => points > 0)) return null;
  return seats.reduce((sum, count, room) => sum + (separate[room] ? 0 : count), 0);
}

/** The rooms that the requests start with, as `Solution.room`, stretched or cut to today's numbers. */
export function roomsHeld(data: IndexedDataset, requests: SittingRequest[]): Int32Array {
  const triples: number[] = [];
  for (const { sitting, request } of requests) {
    const own = staysOf(data, sitting.group).filter(
      ({ seats }) => seats.some(({ student }) => needsSeparateRoom(data, student)) === request.separate,
    );
    let left = request.seats;
    for (const [index, stay] of own.entries()) {
      const seats = index === own.length - 1 ? left : Math.min(left, stay.seats.length);
      if (seats > 0 || index === 0) triples.push(request.index, data.roomIndex.get(stay.room.id) ?? 0, seats);
      left -= seats;
    }
  }
  return Int32Array.from(triples);
}
