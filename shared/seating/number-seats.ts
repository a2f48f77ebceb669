import type { IndexedDataset } from '../model/indexed-dataset';
import { type Candidate, NO_ROOM_YET, type SeatingGroup } from './groups';

/** Says whether everyone has a seat. Without `keep` they always do, since the room is never over full. */
function numberRoom(candidates: readonly Candidate[], capacity: number, keep: boolean): boolean {
  const taken: Set<number>[] = [];
  function trySeat(candidate: Candidate, seat: number): boolean {
    const { moment: first, end } = candidate.block;
    for (let moment = first; moment < end; moment++) if (taken[moment]?.has(seat)) return false;
    for (let moment = first; moment < end; moment++) (taken[moment] ??= new Set()).add(seat);
    candidate.seat = seat;
    return true;
  }
  function stays(candidate: Candidate): boolean {
    const { before, room } = candidate;
    return keep && before?.room === room && before.seat !== null && trySeat(candidate, before.seat);
  }

  const newcomers = candidates.filter((candidate) => !stays(candidate));
  for (const [start, starters] of Map.groupBy(newcomers, ({ block }) => block.moment)) {
    let lowest = 1;
    for (const candidate of starters) {
      while (taken[start]?.has(lowest)) lowest++;
      let seat = lowest;
      while (!trySeat(candidate, seat)) seat++;
      if (seat > capacity) return false;
    }
  }
  return true;
}

/** Gives each candidate who has a room their old seat, or else the lowest free one. Groups come in time order. */
export function numberSeats(data: IndexedDataset, groups: readonly SeatingGroup[]): void {
  const candidates = groups.flatMap((group) => group.candidates);
  for (const [room, own] of Map.groupBy(candidates, (candidate) => candidate.room)) {
    if (room === NO_ROOM_YET) continue;
    const { seats } = data.rooms[room];
    if (!numberRoom(own, seats, true)) numberRoom(own, seats, false);
  }
}
