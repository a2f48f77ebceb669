import type { IndexedDataset } from '../model/indexed-dataset';
import { fillBookedRooms } from './booked-rooms';
import { byFaults, chooseRooms, priceOf } from './choose-rooms';
import { fillRooms } from './fill-rooms';
import { NO_ROOM_YET, queueOf, type SeatingGroup, sizeOf, type WaitingList } from './groups';
import { MUST } from './needs';
import { RoomOccupancy } from './occupancy';

function keepRooms(occupancy: RoomOccupancy, groups: readonly SeatingGroup[]): void {
  const stayers = groups.flatMap((group) =>
    [false, true].flatMap((separate) => {
      if (!separate && group.booked.length > 0) return [];
      const candidates = group.candidates.filter((candidate) => candidate.before && candidate.separate === separate);
      const rooms = [...Map.groupBy(candidates, (candidate) => candidate.before?.room ?? NO_ROOM_YET)];
      if (!separate && rooms.length > 1 && group.needs.oneRoom >= MUST) return [];
      return rooms.map(([room, own]) => {
        const misfit = separate !== (occupancy.data.rooms[room].separate ?? false);
        return {
          group,
          room,
          separate,
          queue: queueOf(own, separate),
          turn: Number(misfit) + 2 * Number(group.special),
        };
      });
    }),
  );
  for (const { group, room, separate, queue } of stayers.sort((a, b) => a.turn - b.turn)) {
    if (separate || priceOf(occupancy, room, group) < MUST) occupancy.admit(room, group, queue);
  }
}

/** Rooms marked for the purpose, then rooms already taken over, then free ordinary rooms from the smallest. */
function giveSeparateRooms(occupancy: RoomOccupancy, groups: readonly SeatingGroup[]): void {
  const { rooms } = occupancy.data;
  const marked = [...rooms.keys()].filter((room) => rooms[room].separate);
  const others = [...rooms.keys()].filter((room) => !rooms[room].separate);
  others.sort((a, b) => rooms[a].seats - rooms[b].seats || b - a);
  for (const group of groups) {
    const queue = queueOf(group.candidates, true);
    if (queue.length === 0) continue;
    const named = group.booked.filter(({ seats }) => seats !== 0).map(({ room }) => room);
    const takenOver = others.filter((room) => occupancy.isSeparate(room, group));
    for (const room of [named, marked, takenOver, others].flat()) {
      if (sizeOf(queue) > 0) occupancy.admit(room, group, queue);
    }
  }
}

/** Puts a group's queue into ordinary rooms. */
type Settle = (group: SeatingGroup, queue: WaitingList) => void;
type Method = (
  free: readonly SeatingGroup[],
  settle: Settle,
  settleSeparate: () => void,
  occupancy: RoomOccupancy,
) => void;

function largestRoom({ rooms }: IndexedDataset): number {
  return rooms.reduce((most, room) => Math.max(most, room.seats), 1);
}

function urgencyOf({ needs }: SeatingGroup): number {
  return needs.required.reduce((sum, { price }) => sum + price, needs.alone + needs.oneRoom);
}

/** Exam by exam, those with room rules first and then the largest, which gives the best rooms. */
const byExam: Method = (free, settle, settleSeparate) => {
  const order = free.toSorted(
    (a, b) => urgencyOf(b) - urgencyOf(a) || a.first - b.first || b.candidates.length - a.candidates.length,
  );
  for (const group of order) if (group.needs.required.length > 0) settle(group, queueOf(group.candidates));
  settleSeparate();
  for (const group of order) settle(group, queueOf(group.candidates));
};

/** Room by room, each as full as whole exams can make it, which splits fewer in a crowded period. */
const byRoom: Method = (free, settle, settleSeparate, occupancy) => {
  const largest = largestRoom(occupancy.data);
  const { first = [], rest = [] } = Object.groupBy(free, (group) =>
    urgencyOf(group) > 0 || group.candidates.length > largest ? 'first' : 'rest',
  );
  byExam(first, settle, settleSeparate, occupancy);
  for (const starters of Map.groupBy(rest, (group) => group.first).values()) {
    fillRooms(occupancy, starters);
    byExam(starters, settle, () => {}, occupancy);
  }
};

/** In time order, those who stay longest first, which seats everyone whenever the seats add up. */
const byClock: Method = (free, settle, settleSeparate) => {
  settleSeparate();
  for (const group of free) if (group.needs.alone >= MUST) settle(group, queueOf(group.candidates));
  const cohorts = free.flatMap((group) =>
    queueOf(group.candidates).map((cohort) => ({ group, cohort, end: cohort[0].end })),
  );
  cohorts.sort((a, b) => a.group.first - b.group.first || b.end - a.end || b.cohort.length - a.cohort.length);
  for (const { group, cohort } of cohorts) settle(group, [cohort]);
};

interface Attempt {
  method: Method;
  snug: boolean;
  /** Whether students keep the rooms that they had. */
  keep: boolean;
}

/** Starts afresh. The faults are the candidates left without a room, the room rules' price and the avoidable splits. */
function attempt(data: IndexedDataset, groups: readonly SeatingGroup[], { method, snug, keep }: Attempt): number[] {
  const occupancy = new RoomOccupancy(data);
  const candidates = groups.flatMap((group) => group.candidates);
  for (const group of groups) group.rooms.clear();
  for (const candidate of candidates) candidate.room = NO_ROOM_YET;
  fillBookedRooms(occupancy, groups, keep);
  if (keep) keepRooms(occupancy, groups);

  const largest = largestRoom(data);
  let [price, splits] = [0, 0];
  function settle(group: SeatingGroup, queue: WaitingList): void {
    for (const room of group.rooms) occupancy.admit(room, group, queue);
    while (sizeOf(queue) > 0) {
      const rooms = chooseRooms(occupancy, group, queue, snug);
      if (rooms.length === 0) return;
      for (const room of rooms) {
        price += priceOf(occupancy, room, group) + (group.rooms.size > 0 ? group.needs.oneRoom : 0);
        // Each further room counts for more, so that no exam is scattered to spare the others.
        splits += Math.max(0, group.rooms.size + 1 - Math.ceil(group.candidates.length / largest));
        occupancy.admit(room, group, queue);
      }
    }
  }
  const free = groups.filter((group) => group.booked.length === 0);
  method(free, settle, () => giveSeparateRooms(occupancy, groups), occupancy);
  return [candidates.filter((candidate) => candidate.room === NO_ROOM_YET).length, price, splits];
}

/** Gives a room to as many as it can of some groups that overlap in time, which come in time order. */
export function giveRooms(data: IndexedDataset, groups: readonly SeatingGroup[]): void {
  const tried: (Attempt & { faults: number[] })[] = [];
  function faultsWith(method: Method, snug: boolean, keep: boolean): number[] {
    const faults = attempt(data, groups, { method, snug, keep });
    // Students give up the rooms that they have been told of only if that seats everyone.
    if (keep || faults[0] === 0) tried.push({ method, snug, keep, faults });
    return faults;
  }
  const someoneUnseated = (): boolean => tried.every(({ faults }) => faults[0] > 0);

  for (const keep of [true, false]) {
    if (faultsWith(byExam, false, keep).every((fault) => fault === 0)) return;
    faultsWith(byExam, true, keep);
    faultsWith(byRoom, false, keep);
    if (someoneUnseated()) faultsWith(byClock, false, keep);
    if (!someoneUnseated() || !groups.some((group) => group.candidates.some((candidate) => candidate.before))) break;
  }
  attempt(data, groups, tried.sort(byFaults)[0]);
}
