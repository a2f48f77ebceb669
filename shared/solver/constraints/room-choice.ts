import type { Random } from '../../model/random';
import type { Claim } from '../../model/timetable';

export interface RequestClaim extends Claim {
  request: number;
}

/** Reads `Solution.room`. */
export function claimsOf(numbers: Int32Array): RequestClaim[] {
  return Array.from({ length: numbers.length / 4 }, (_, index) => {
    const [request, block, room, seats] = numbers.subarray(4 * index);
    return { request, block, room, seats };
  });
}

/** Gives units rooms as the search moves them. */
export interface RoomChoice {
  books(unit: number): boolean;
  /** In the rooms claimed, or the best there are. Gives the points added, or Infinity with nothing taken, as over `most`. */
  take(unit: number, period: number, claims?: RequestClaim[], most?: number): number;
  /** Gives the points released. */
  release(unit: number): number;
  /** The same, without working them out. */
  drop(unit: number): void;
  /** Keeps the unit's rooms under a number, for `putBack`. */
  note(unit: number, entry: number): void;
  putBack(unit: number, entry: number): void;
  /** After `take` has failed: one of the units `present` in the period whose going would by itself make way, or `NOBODY`. */
  soleBlocker(period: number, present: readonly number[], random: Random): number;
  /** Everyone's rooms, for `Solution.room`. */
  claims(): number[];
}
