import type { IndexedDataset } from '../model/indexed-dataset';
import { NOWHERE, type Party, type Sitter } from './party';

interface Entrant {
  party: Party;
  sitter: Sitter;
}

/** Says whether everyone has a seat. Without `keep` they always do, since the room is never over full. */
function numberRoom(entrants: readonly Entrant[], capacity: number, keep: boolean): boolean {
  const taken: Set<number>[] = [];
  function trySeat({ party, sitter }: Entrant, seat: number): boolean {
    for (let period = party.first; period < sitter.end; period++) if (taken[period]?.has(seat)) return false;
    for (let period = party.first; period < sitter.end; period++) (taken[period] ??= new Set()).add(seat);
    sitter.seat = seat;
    return true;
  }
  function stays(entrant: Entrant): boolean {
    const { before, room } = entrant.sitter;
    return keep && before?.room === room && before.seat !== null && trySeat(entrant, before.seat);
  }

  const newcomers = entrants.filter((entrant) => !stays(entrant));
  for (const [start, starters] of Map.groupBy(newcomers, ({ party }) => party.first)) {
    let lowest = 1;
    for (const entrant of starters) {
      while (taken[start]?.has(lowest)) lowest++;
      let seat = lowest;
      while (!trySeat(entrant, seat)) seat++;
      if (seat > capacity) return false;
    }
  }
  return true;
}

/** Gives each sitter who has a room their old seat, or else the lowest free one. Parties come in time order. */
export function numberSeats(data: IndexedDataset, parties: readonly Party[]): void {
  const entrants = parties.flatMap((party) => party.sitters.map((sitter) => ({ party, sitter })));
  for (const [room, own] of Map.groupBy(entrants, ({ sitter }) => sitter.room)) {
    if (room === NOWHERE) continue;
    const { seats } = data.rooms[room];
    if (!numberRoom(own, seats, true)) numberRoom(own, seats, false);
  }
}
