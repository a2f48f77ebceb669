// What each group of students asks of the rooms, in whichever period it sits.

import { byExtraTime, type SeatsWithExtraTime } from '../model/arrangements';
import { cached } from '../model/cached';
import { type Exam, examsNamed, type IndexedDataset } from '../model/indexed-dataset';
import { byNeed, fewestRooms, needOf, type RoomNeed, SPARE, suitableRooms } from '../model/room-needs';
import { rulesIn } from '../model/rule-groups';
import { MUST, roomPriceOf, roomTableOf } from './room-table';

/** The seats of one group that need the same of a room. */
export interface SeatsNeeded {
  need: RoomNeed;
  /** The rooms that suit, by `sizeRank`. */
  rooms: Int32Array;
  seats: number;
  extraTimes: SeatsWithExtraTime[];
}

/** What the rules that name an exam charge for its ordinary seats. */
interface ExamPrices {
  /** By room. */
  roomPrices: Float64Array;
  /** For each room beyond `fewestRooms`, and for each room shared. */
  splitPrice: number;
  sharePrice: number;
}

export interface RoomRequest extends ExamPrices {
  /** Its place among the requests that share an `Occupancy`. */
  index: number;
  exam: number;
  minutes: number | null;
  /** The ordinary first, then those that have the least choice, and last any that no room suits. */
  needs: SeatsNeeded[];
  fewestRooms: number;
  /** Nobody sits it. Where it must have one room all the same, as in ITC2007, it asks for a seat that takes no space. */
  empty: boolean;
}

const examPricesOf = cached((data: IndexedDataset): ExamPrices[] => {
  const penalties = Float64Array.from(data.rooms, (room) => room.penalty ?? 0);
  const all = data.exams.map(() => ({ roomPrices: penalties, splitPrice: 0, sharePrice: 0 }));
  for (const rule of rulesIn(data, 'exam rooms')) {
    const price = roomPriceOf(rule);
    const named = examsNamed(data, rule.exams).map(({ index }) => all[index]);
    if (rule.kind === 'one-room') for (const each of named) each.splitPrice += price;
    else if (rule.kind === 'room-to-itself') for (const each of named) each.sharePrice += price;
    else {
      const raised = cached((prices: Float64Array) =>
        prices.map((points, room) => points + (rule.rooms.includes(data.rooms[room].name) ? 0 : price)),
      );
      for (const each of named) each.roomPrices = raised(each.roomPrices);
    }
  }
  return all;
});

const roomsFor = cached((data: IndexedDataset) =>
  cached((need: RoomNeed): Int32Array => {
    const { rooms } = roomTableOf(data);
    const suitable = Int32Array.from(suitableRooms(data)(need), ({ id }) => data.roomIndex.get(id) as number);
    return suitable.sort((a, b) => rooms[a].sizeRank - rooms[b].sizeRank);
  }),
);

export function requestOf(
  data: IndexedDataset,
  group: { exam: Exam; students: readonly number[]; spare: number; alternative: unknown },
  index: number,
): RoomRequest {
  const { exam } = group;
  const prices = examPricesOf(data)[exam.index];
  const empty = exam.mode === 'room' && exam.seats === 0;
  const students = empty
    ? new Map([[needOf(data, exam, SPARE), prices.splitPrice >= MUST ? [SPARE] : []]])
    : byNeed(data, group);
  const needs = Array.from(students, ([need, own]) => ({
    need,
    rooms: roomsFor(data)(need),
    seats: own.length,
    extraTimes: byExtraTime(data, exam, own),
  }));
  const keyOf = ({ need }: SeatsNeeded): string => JSON.stringify(need);
  const choiceOf = ({ rooms }: SeatsNeeded): number => rooms.length || data.rooms.length + 1;
  needs.sort(
    (a, b) =>
      Number(b.need.ordinary) - Number(a.need.ordinary) || choiceOf(a) - choiceOf(b) || (keyOf(a) < keyOf(b) ? -1 : 1),
  );
  const { minutes } = exam;
  return { index, exam: exam.index, minutes, needs, fewestRooms: fewestRooms(students.keys()), empty, ...prices };
}

export function seatsOf({ needs, empty }: RoomRequest): number {
  return empty ? 0 : needs.reduce((sum, { seats }) => sum + seats, 0);
}

/** Whether a must limits its choice of rooms. */
export function hasRequiredRooms({ roomPrices }: RoomRequest): boolean {
  return hasMust(roomPrices);
}

/** That, or it may not be split, or may not share a room. */
export function isBound(request: RoomRequest): boolean {
  return request.splitPrice >= MUST || request.sharePrice >= MUST || hasRequiredRooms(request);
}

const hasMust = cached((prices: Float64Array): boolean => prices.some((price) => price >= MUST));

/** Orders requests so that the hardest to find rooms for come first. */
export function hardestFirst(a: RoomRequest, b: RoomRequest): number {
  const freedom = (request: RoomRequest): number => (hasMust(request.roomPrices) ? 0 : isBound(request) ? 1 : 2);
  return freedom(a) - freedom(b) || seatsOf(b) - seatsOf(a);
}
