import type { Random } from '../../model/random';

export const NOBODY = -1;

/** What every constraint reads. */
export interface Placed {
  /** Each unit's period, or `UNPLACED`. */
  period: Int16Array;
  /** The period of each pinned unit, or `UNPLACED`. */
  pin: Int16Array;
}

/** A rule that the tables of `Problem` cannot hold. Every question is about a unit that is unplaced. */
export interface Constraint {
  concerns(unit: number): boolean;
  /** The points that the unit would add in the period; Infinity if it would break a must. */
  pointsAt(unit: number, period: number): number;
  /** One of the units in the way, or `NOBODY` if none of them may move. */
  blocker(unit: number, period: number, random: Random): number;
}

/** Seats that annealing may overfill on the way, at a price for each. */
export interface Overfillable {
  /** Below 0 where they are overfull. */
  vacant: Int32Array;
  seatPrices: Float64Array;
}

export function anyUnpinned(units: number[], { pin }: Placed, random: Random): number {
  const free = units.filter((unit) => pin[unit] < 0);
  return free.length > 0 ? random.pick(free) : NOBODY;
}
