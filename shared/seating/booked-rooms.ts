import type { Ledger } from './ledger';
import { type Party, type Queue, queueOf, sizeOf } from './party';

/** One room of one booking, with the seats still to take there. */
interface Claim {
  party: Party;
  room: number;
  seats: number;
}

function claimsOf(ledger: Ledger, party: Party): Claim[] {
  const claims = party.booked.map(({ room, seats = Infinity }) => ({ party, room, seats }));
  if (claims.reduce((sum, claim) => sum + claim.seats, 0) <= sizeOf(queueOf(party.sitters))) return claims;
  // A list with seats to spare may name the separate students' rooms too, so the small ones wait.
  const marked = (claim: Claim): number => Number(ledger.data.rooms[claim.room].separate ?? false);
  return claims.sort((a, b) => marked(a) - marked(b) || b.seats - a.seats || 0);
}

function take(ledger: Ledger, claim: Claim, queue: Queue = queueOf(claim.party.sitters)): void {
  claim.seats -= ledger.admit(claim.room, claim.party, queue, claim.seats);
}

/** Rooms named without a number of seats: first any claim that can take nothing from another. */
function shareOut(ledger: Ledger, claims: Claim[]): void {
  const open = new Set(claims);
  const byParty = Map.groupBy(claims, (claim) => claim.party);
  const byRoom = Map.groupBy(claims, (claim) => claim.room);
  const isAlone = (claim: Claim, among: Claim[] = []): boolean =>
    among.every((other) => other === claim || !open.has(other));
  while (open.size > 0) {
    const safe = claims.filter(
      (claim) =>
        open.has(claim) && (isAlone(claim, byParty.get(claim.party)) || isAlone(claim, byRoom.get(claim.room))),
    );
    for (const claim of safe.length > 0 ? safe : [...open].slice(0, 1)) {
      take(ledger, claim);
      open.delete(claim);
    }
  }
}

/** Seats the bookings that name their rooms in those rooms, and nowhere else. */
export function fillBookedRooms(ledger: Ledger, parties: readonly Party[], keep: boolean): void {
  const claims = parties.flatMap((party) => (party.booked.length > 0 ? claimsOf(ledger, party) : []));
  for (const claim of claims) {
    const { party, room } = claim;
    if (party.sitting.exam.seats === 0) ledger.reserve(room, party);
    if (keep) take(ledger, claim, queueOf(party.sitters.filter((sitter) => sitter.before?.room === room)));
  }
  const open = claims.filter((claim) => claim.seats === Infinity);
  for (const claim of claims) if (claim.seats !== Infinity) take(ledger, claim);
  shareOut(ledger, open);
  // Students who enrolled after the seats were counted.
  for (const claim of claims) take(ledger, { ...claim, seats: Infinity });
}
