import type { IndexedDataset } from '../model/indexed-dataset';
import { type Candidate, NO_ROOM_YET, type SeatingGroup } from './groups';

interface Member {
  group: SeatingGroup;
  candidate: Candidate;
}

/** Says whether everyone has a seat. Without `keep` they always do, since the room is never over full. */
function numberRoom(members: readonly Member[], capacity: number, keep: boolean): boolean {
  const taken: Set<number>[] = [];
  function trySeat({ group, candidate }: Member, seat: number): boolean {
    for (let period = group.first; period < candidate.end; period++) if (taken[period]?.has(seat)) return false;
    for (let period = group.first; period < candidate.end; period++) (taken[period] ??= new Set()).add(seat);
    candidate.seat = seat;
    return true;
  }
  function stays(member: Member): boolean {
    const { before, room } = member.candidate;
    return keep && before?.room === room && before.seat !== null && trySeat(member, before.seat);
  }

  const newcomers = members.filter((member) => !stays(member));
  for (const [start, starters] of Map.groupBy(newcomers, ({ group }) => group.first)) {
    let lowest = 1;
    for (const member of starters) {
      while (taken[start]?.has(lowest)) lowest++;
      let seat = lowest;
      while (!trySeat(member, seat)) seat++;
      if (seat > capacity) return false;
    }
  }
  return true;
}

/** Gives each candidate who has a room their old seat, or else the lowest free one. Parties come in time order. */
export function numberSeats(data: IndexedDataset, groups: readonly SeatingGroup[]): void {
  const members = groups.flatMap((group) => group.candidates.map((candidate) => ({ group, candidate })));
  for (const [room, own] of Map.groupBy(members, ({ candidate }) => candidate.room)) {
    if (room === NO_ROOM_YET) continue;
    const { seats } = data.rooms[room];
    if (!numberRoom(own, seats, true)) numberRoom(own, seats, false);
  }
}
