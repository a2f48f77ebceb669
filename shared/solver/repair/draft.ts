// A timetable that may be incomplete but never breaks a must: placing a unit by force throws out
// whatever is in its way.

import { NOBODY } from '../constraints/constraint';
import type { Ledger } from '../constraints/ledger';
import type { Claim } from '../constraints/rooms';
import { type Problem, type Solution, type State, UNPLACED } from '../problem';
import type { Random } from '../random';

export class Draft {
  readonly period: Int16Array;

  constructor(
    readonly problem: Problem,
    readonly ledger: Ledger,
  ) {
    this.period = ledger.period;
  }

  /** Keeps as much of a timetable as breaks no must, and gives the larger units the first say. */
  load({ period, room }: State): void {
    const { ledger, problem } = this;
    ledger.clear();
    const claims = ledger.claimsIn(room);
    const units = [...period.keys()].filter((unit) => period[unit] !== UNPLACED && !this.isPinned(unit));
    units.sort((a, b) => problem.size[b] - problem.size[a]);
    for (const unit of units) this.place(unit, period[unit], claims.get(unit) ?? []);
    for (const unit of units) if (this.period[unit] === UNPLACED) this.place(unit, period[unit]);
  }

  isPinned(unit: number): boolean {
    return this.ledger.pin[unit] !== UNPLACED;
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
  relocate(unit: number, period: number, claims?: Claim[], wanted: () => boolean = () => true): boolean {
    const { ledger } = this;
    ledger.begin();
    if (this.period[unit] !== UNPLACED) ledger.lift(unit);
    return ledger.end((this.place(unit, period, claims ?? []) || this.place(unit, period)) && wanted());
  }

  /** Gives the units thrown out. Null means that it cannot be done, though some may have gone. */
  force(unit: number, period: number, random: Random): number[] | null {
    const { ledger } = this;
    const thrownOut = this.clashing(unit, period);
    if (thrownOut.some((other) => this.isPinned(other))) return null;
    for (const other of thrownOut) ledger.lift(other);
    const suspects: [unit: number, period: number][] = [];
    while (ledger.put(unit, period) === Infinity) {
      const blocker = ledger.blocker(unit, period, random);
      if (blocker === NOBODY) return null;
      suspects.push([blocker, this.period[blocker]]);
      ledger.lift(blocker);
    }
    for (const [suspect, was] of suspects) if (ledger.put(suspect, was) === Infinity) thrownOut.push(suspect);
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
    let points = this.ledger.points;
    let unplaced = 0;
    this.period.forEach((period, unit) => {
      // Each pair is met from both ends, and a unit's own points from one.
      if (period !== UNPLACED) points += (this.tablePoints(unit, period) + ownPoints[unit * periods + period]) / 2;
      else unplaced++;
    });
    return { period: this.period.slice(), room: this.ledger.rooms(), unplaced, points };
  }

  private place(unit: number, period: number, claims?: Claim[]): boolean {
    const open = this.allows(unit, period) && this.clashing(unit, period).length === 0;
    return open && this.ledger.put(unit, period, claims) < Infinity;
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
