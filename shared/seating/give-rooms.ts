import type { Term } from '../model/term';
import { fillBookedRooms } from './booked-rooms';
import { chooseRooms, priceOf } from './choose-rooms';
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
        const misfit = separate !== (ledger.term.rooms[room].separate ?? false);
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
  const { rooms } = ledger.term;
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

function settle(ledger: Ledger, party: Party, queue: Queue = queueOf(party.sitters)): void {
  for (const room of party.rooms) ledger.admit(room, party, queue);
  while (sizeOf(queue) > 0) {
    const rooms = chooseRooms(ledger, party, queue);
    if (rooms.length === 0) return;
    for (const room of rooms) ledger.admit(room, party, queue);
  }
}

function urgencyOf({ needs }: Party): number {
  return needs.required.reduce((sum, { price }) => sum + price, needs.alone + needs.oneRoom);
}

/** Exam by exam, those with room rules first and then the largest, which gives the best rooms. */
function tidily(ledger: Ledger, all: readonly Party[], free: readonly Party[]): void {
  const order = free.toSorted(
    (a, b) => urgencyOf(b) - urgencyOf(a) || a.first - b.first || b.sitters.length - a.sitters.length,
  );
  for (const party of order) if (party.needs.required.length > 0) settle(ledger, party);
  giveSeparateRooms(ledger, all);
  for (const party of order) settle(ledger, party);
}

/** In time order, those who stay longest first, which seats everyone whenever the seats add up. */
function tightly(ledger: Ledger, all: readonly Party[], free: readonly Party[]): void {
  giveSeparateRooms(ledger, all);
  for (const party of free) if (party.needs.alone >= MUST) settle(ledger, party);
  const groups = free.flatMap((party) => queueOf(party.sitters).map((group) => ({ party, group, end: group[0].end })));
  groups.sort((a, b) => a.party.first - b.party.first || b.end - a.end || b.group.length - a.group.length);
  for (const { party, group } of groups) settle(ledger, party, [group]);
}

/** Gives a room to as many as it can of some parties that overlap in time, which come in time order. */
export function giveRooms(term: Term, parties: readonly Party[]): void {
  const free = parties.filter((party) => party.booked.length === 0);
  const sitters = parties.flatMap((party) => party.sitters);

  /** Starts afresh, and says how many are left without a room. */
  function attempt(method: typeof tidily, keep: boolean): number {
    const ledger = new Ledger(term);
    for (const party of parties) party.rooms.clear();
    for (const sitter of sitters) sitter.room = NOWHERE;
    fillBookedRooms(ledger, parties, keep);
    if (keep) keepRooms(ledger, parties);
    method(ledger, parties, free);
    return sitters.filter((sitter) => sitter.room === NOWHERE).length;
  }

  const tidy = attempt(tidily, true);
  const tight = tidy && attempt(tightly, true);
  if (tight === 0) return;
  // Students give up the rooms that they have been told of only if that seats everyone.
  if (sitters.some((sitter) => sitter.before) && [tidily, tightly].some((method) => attempt(method, false) === 0))
    return;
  attempt(tight < tidy ? tightly : tidily, true);
}
