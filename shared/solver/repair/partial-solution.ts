// A timetable that may be incomplete but never breaks a must: placing a unit by force throws out
// whatever is in its way.

import { NOBODY } from '../constraints/constraint';
import type { RequestClaim } from '../constraints/room-choice';
import type { SideConstraints } from '../constraints/side-constraints';
import { type Problem, type Solution, type State, UNPLACED } from '../problem';
import type { Random } from '../../model/random';

/** For an exact search of one period's rooms. */
export const LEAST_EFFORT = 200;

export class PartialSolution {
  readonly period: Int16Array;

  constructor(
    readonly problem: Problem,
    readonly side: SideConstraints,
  ) {
    this.period = side.period;
  }

  /** Keeps as much of a timetable as breaks no must, and gives the larger units the first say. */
  load({ period, room }: State): void {
    const { side, problem } = this;
    side.clear();
    const claims = side.claimsIn(room);
    const units = [...period.keys()].filter((unit) => period[unit] !== UNPLACED && !this.isPinned(unit));
    units.sort((a, b) => problem.size[b] - problem.size[a]);
    for (const unit of units) this.place(unit, period[unit], claims.get(unit) ?? []);
    for (const unit of units) if (this.period[unit] === UNPLACED) this.place(unit, period[unit]);
  }

  isPinned(unit: number): boolean {
    return this.side.pin[unit] !== UNPLACED;
  }

  /** The unplaced units that have a period to go to. */
  waiting(): number[] {
    const { periods, allowed } = this.problem;
    return [...this.period.keys()].filter(
      (unit) => this.period[unit] === UNPLACED && allowed.subarray(unit * periods, (unit + 1) * periods).includes(1),
    );
  }

  allows(unit: number, period: number): boolean {
    return this.problem.allowed[unit * this.problem.periods + period] === 1;
  }

  /** Moves a unit, to the rooms claimed if they are free, when nothing is in its way and the result is `wanted`. */
  relocate(unit: number, period: number, claims?: RequestClaim[], wanted: () => boolean = () => true): boolean {
    const { side } = this;
    side.begin();
    if (this.period[unit] !== UNPLACED) side.lift(unit);
    const isPlaced =
      this.place(unit, period, claims ?? []) ||
      this.place(unit, period) ||
      (this.isOpen(unit, period) && side.squeezeIn(unit, period, LEAST_EFFORT));
    return side.end(isPlaced && wanted());
  }

  /**
   * Gives the units thrown out. Null means that it cannot be done, though some may have gone. With some `effort`, it
   * tries other rooms for those in the way before it throws them out.
   */
  force(unit: number, period: number, random: Random, effort: number = 0): number[] | null {
    const { side } = this;
    const thrownOut = this.clashing(unit, period);
    if (thrownOut.some((other) => this.isPinned(other))) return null;
    for (const other of thrownOut) side.lift(other);
    const suspects: [unit: number, period: number][] = [];
    while (side.put(unit, period) === Infinity) {
      const blocker = side.blocker(unit, period, random);
      // Even with nobody in the way, the quick choice of rooms can miss.
      const allowed = blocker === NOBODY ? Math.max(effort, LEAST_EFFORT) : effort;
      if (allowed > 0 && side.squeezeIn(unit, period, allowed)) break;
      if (blocker === NOBODY) return null;
      suspects.push([blocker, this.period[blocker]]);
      side.lift(blocker);
    }
    for (const [suspect, was] of suspects) if (side.put(suspect, was) === Infinity) thrownOut.push(suspect);
    return thrownOut;
  }

  /** What the tables charge for the unit in the period. */
  tablePoints(unit: number, period: number): number {
    const { periods, first, neighbour, shared, pairPoints, ownPoints } = this.problem;
    let points = ownPoints[unit * periods + period];
    for (let edge = first[unit]; edge < first[unit + 1]; edge++) {
      const there = this.period[neighbour[edge]];
      if (there !== UNPLACED) points += shared[edge] * pairPoints[period * periods + there];
    }
    return points;
  }

  solution(): Solution {
    const { periods, ownPoints } = this.problem;
    let points = this.side.points;
    let unplaced = 0;
    this.period.forEach((period, unit) => {
      // Each pair is met from both ends, and a unit's own points from one.
      if (period !== UNPLACED) points += (this.tablePoints(unit, period) + ownPoints[unit * periods + period]) / 2;
      else unplaced++;
    });
    return { period: this.period.slice(), room: this.side.rooms(), unplaced, points };
  }

  private place(unit: number, period: number, claims?: RequestClaim[]): boolean {
    return this.isOpen(unit, period) && this.side.put(unit, period, claims) < Infinity;
  }

  private isOpen(unit: number, period: number): boolean {
    return this.allows(unit, period) && this.clashing(unit, period).length === 0;
  }

  private clashing(unit: number, period: number): number[] {
    const { periods, first, neighbour, barred } = this.problem;
    const units: number[] = [];
    for (let edge = first[unit]; edge < first[unit + 1]; edge++) {
      const there = this.period[neighbour[edge]];
      if (there !== UNPLACED && barred[period * periods + there]) units.push(neighbour[edge]);
    }
    return units;
  }
}
