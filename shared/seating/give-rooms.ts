import type { IndexedDataset } from '../model/indexed-dataset';
import { fillBookedRooms } from './booked-rooms';
import { byFaults, chooseRooms, priceOf } from './choose-rooms';
import { fillRooms } from './fill-rooms';
import { Ledger } from './ledger';
import { MUST } from './needs';
import { NOWHERE, type Party, type Queue, queueOf, sizeOf } from './party';

function keepRooms(ledger: Ledger, parties: readonly Party[]): void {
  const stayers = parties.flatMap((party) =>
    [false, true].flatMap((separate) => {
      if (!separate && party.booked.length > 0) return [];
      const sitters = party.sitters.filter((sitter) => sitter.before && sitter.separate === separate);
      const rooms = [...Map.groupBy(sitters, (sitter) => sitter.before?.room ?? NOWHERE)];
      if (!separate && rooms.length > 1 && party.needs.oneRoom >= MUST) return [];
      return rooms.map(([room, own]) => {
        const misfit = separate !== (ledger.data.rooms[room].separate ?? false);
        return {
          party,
          room,
          separate,
          queue: queueOf(own, separate),
          turn: Number(misfit) + 2 * Number(party.special),
        };
      });
    }),
  );
  for (const { party, room, separate, queue } of stayers.sort((a, b) => a.turn - b.turn)) {
    if (separate || priceOf(ledger, room, party) < MUST) ledger.admit(room, party, queue);
  }
}

/** Rooms marked for the purpose, then rooms already taken over, then free ordinary rooms from the smallest. */
function giveSeparateRooms(ledger: Ledger, parties: readonly Party[]): void {
  const { rooms } = ledger.data;
  const marked = [...rooms.keys()].filter((room) => rooms[room].separate);
  const others = [...rooms.keys()].filter((room) => !rooms[room].separate);
  others.sort((a, b) => rooms[a].seats - rooms[b].seats || b - a);
  for (const party of parties) {
    const queue = queueOf(party.sitters, true);
    if (queue.length === 0) continue;
    const named = party.booked.filter(({ seats }) => seats !== 0).map(({ room }) => room);
    const takenOver = others.filter((room) => ledger.isSeparate(room, party));
    for (const room of [named, marked, takenOver, others].flat()) {
      if (sizeOf(queue) > 0) ledger.admit(room, party, queue);
    }
  }
}

/** Puts a party's queue into ordinary rooms. */
type Settle = (party: Party, queue: Queue) => void;
type Method = (free: readonly Party[], settle: Settle, settleSeparate: () => void, ledger: Ledger) => void;

function largestRoom({ rooms }: IndexedDataset): number {
  return rooms.reduce((most, room) => Math.max(most, room.seats), 1);
}

function urgencyOf({ needs }: Party): number {
  return needs.required.reduce((sum, { price }) => sum + price, needs.alone + needs.oneRoom);
}

/** Exam by exam, those with room rules first and then the largest, which gives the best rooms. */
const byExam: Method = (free, settle, settleSeparate) => {
  const order = free.toSorted(
    (a, b) => urgencyOf(b) - urgencyOf(a) || a.first - b.first || b.sitters.length - a.sitters.length,
  );
  for (const party of order) if (party.needs.required.length > 0) settle(party, queueOf(party.sitters));
  settleSeparate();
  for (const party of order) settle(party, queueOf(party.sitters));
};

/** Room by room, each as full as whole exams can make it, which splits fewer in a crowded period. */
const byRoom: Method = (free, settle, settleSeparate, ledger) => {
  const largest = largestRoom(ledger.data);
  const { first = [], rest = [] } = Object.groupBy(free, (party) =>
    urgencyOf(party) > 0 || party.sitters.length > largest ? 'first' : 'rest',
  );
  byExam(first, settle, settleSeparate, ledger);
  for (const starters of Map.groupBy(rest, (party) => party.first).values()) {
    fillRooms(ledger, starters);
    byExam(starters, settle, () => {}, ledger);
  }
};

/** In time order, those who stay longest first, which seats everyone whenever the seats add up. */
const byClock: Method = (free, settle, settleSeparate) => {
  settleSeparate();
  for (const party of free) if (party.needs.alone >= MUST) settle(party, queueOf(party.sitters));
  const groups = free.flatMap((party) => queueOf(party.sitters).map((group) => ({ party, group, end: group[0].end })));
  groups.sort((a, b) => a.party.first - b.party.first || b.end - a.end || b.group.length - a.group.length);
  for (const { party, group } of groups) settle(party, [group]);
};

interface Attempt {
  method: Method;
  snug: boolean;
  /** Whether students keep the rooms that they had. */
  keep: boolean;
}

/** Starts afresh. The faults are the sitters left without a room, the room rules' price and the avoidable splits. */
function attempt(data: IndexedDataset, parties: readonly Party[], { method, snug, keep }: Attempt): number[] {
  const ledger = new Ledger(data);
  const sitters = parties.flatMap((party) => party.sitters);
  for (const party of parties) party.rooms.clear();
  for (const sitter of sitters) sitter.room = NOWHERE;
  fillBookedRooms(ledger, parties, keep);
  if (keep) keepRooms(ledger, parties);

  const largest = largestRoom(data);
  let [price, splits] = [0, 0];
  function settle(party: Party, queue: Queue): void {
    for (const room of party.rooms) ledger.admit(room, party, queue);
    while (sizeOf(queue) > 0) {
      const rooms = chooseRooms(ledger, party, queue, snug);
      if (rooms.length === 0) return;
      for (const room of rooms) {
        price += priceOf(ledger, room, party) + (party.rooms.size > 0 ? party.needs.oneRoom : 0);
        // Each further room counts for more, so that no exam is scattered to spare the others.
        splits += Math.max(0, party.rooms.size + 1 - Math.ceil(party.sitters.length / largest));
        ledger.admit(room, party, queue);
      }
    }
  }
  const free = parties.filter((party) => party.booked.length === 0);
  method(free, settle, () => giveSeparateRooms(ledger, parties), ledger);
  return [sitters.filter((sitter) => sitter.room === NOWHERE).length, price, splits];
}

/** Gives a room to as many as it can of some parties that overlap in time, which come in time order. */
export function giveRooms(data: IndexedDataset, parties: readonly Party[]): void {
  const tried: (Attempt & { faults: number[] })[] = [];
  function faultsWith(method: Method, snug: boolean, keep: boolean): number[] {
    const faults = attempt(data, parties, { method, snug, keep });
    // Students give up the rooms that they have been told of only if that seats everyone.
    if (keep || faults[0] === 0) tried.push({ method, snug, keep, faults });
    return faults;
  }
  const someoneStands = (): boolean => tried.every(({ faults }) => faults[0] > 0);

  for (const keep of [true, false]) {
    if (faultsWith(byExam, false, keep).every((fault) => fault === 0)) return;
    faultsWith(byExam, true, keep);
    faultsWith(byRoom, false, keep);
    if (someoneStands()) faultsWith(byClock, false, keep);
    if (!someoneStands() || !parties.some((party) => party.sitters.some((sitter) => sitter.before))) break;
  }
  attempt(data, parties, tried.sort(byFaults)[0]);
}
