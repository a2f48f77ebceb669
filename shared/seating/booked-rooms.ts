import { queueOf, type SeatingGroup, sizeOf, type WaitingList } from './groups';
import { RoomOccupancy } from './occupancy';

/** One room of one booking, with the seats still to take there. */
interface Claim {
  group: SeatingGroup;
  room: number;
  seats: number;
}

function claimsOf(occupancy: RoomOccupancy, group: SeatingGroup): Claim[] {
  const claims = group.booked.map(({ room, seats = Infinity }) => ({ group, room, seats }));
  if (claims.reduce((sum, claim) => sum + claim.seats, 0) <= sizeOf(queueOf(group.candidates))) return claims;
  // A list with seats to spare may name the separate students' rooms too, so the small ones wait.
  const marked = (claim: Claim): number => Number(occupancy.data.rooms[claim.room].separate ?? false);
  return claims.sort((a, b) => marked(a) - marked(b) || b.seats - a.seats || 0);
}

function take(occupancy: RoomOccupancy, claim: Claim, queue: WaitingList = queueOf(claim.group.candidates)): void {
  claim.seats -= occupancy.admit(claim.room, claim.group, queue, claim.seats);
}

/** Rooms named without a number of seats: first any claim that can take nothing from another. */
function shareOut(occupancy: RoomOccupancy, claims: Claim[]): void {
  const open = new Set(claims);
  const byGroup = Map.groupBy(claims, (claim) => claim.group);
  const byRoom = Map.groupBy(claims, (claim) => claim.room);
  const isAlone = (claim: Claim, among: Claim[] = []): boolean =>
    among.every((other) => other === claim || !open.has(other));
  while (open.size > 0) {
    const safe = claims.filter(
      (claim) =>
        open.has(claim) && (isAlone(claim, byGroup.get(claim.group)) || isAlone(claim, byRoom.get(claim.room))),
    );
    for (const claim of safe.length > 0 ? safe : [...open].slice(0, 1)) {
      take(occupancy, claim);
      open.delete(claim);
    }
  }
}

/** Seats the bookings that name their rooms in those rooms, and nowhere else. */
export function fillBookedRooms(occupancy: RoomOccupancy, groups: readonly SeatingGroup[], keep: boolean): void {
  const claims = groups.flatMap((group) => (group.booked.length > 0 ? claimsOf(occupancy, group) : []));
  for (const claim of claims) {
    const { group, room } = claim;
    if (group.sitting.exam.seats === 0) occupancy.reserve(room, group);
    if (keep) take(occupancy, claim, queueOf(group.candidates.filter((candidate) => candidate.before?.room === room)));
  }
  const open = claims.filter((claim) => claim.seats === Infinity);
  for (const claim of claims) if (claim.seats !== Infinity) take(occupancy, claim);
  shareOut(occupancy, open);
  // Students who enrolled after the seats were counted.
  for (const claim of claims) take(occupancy, { ...claim, seats: Infinity });
}
