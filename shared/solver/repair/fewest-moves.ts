// The search that shared/mending calls: it places every exam again, moving those of as few students as it can.
// Whatever still holds stays, and the rest is repaired with a pull towards home. Then, again and
// again, one moved unit is forced back home and the damage repaired, and the result kept unless it is worse.

import type { Budget } from '../budget';
import { type Solution, type State, UNPLACED } from '../problem';
import type { Random } from '../../model/random';
import type { PartialSolution } from './partial-solution';
import { Repair } from './repair';

export interface Earlier extends State {
  /** The students of each unit. */
  students: Int32Array[];
}

/** Rounds without a gain, for each moved unit, after which the search gives up. */
const PATIENCE = 60;
const FIRST_REPAIR_SHARE = 0.7;
const LATER_REPAIR_STEPS = 40;

export function withFewestMoves(partial: PartialSolution, earlier: Earlier, random: Random, budget: Budget): Solution {
  const home = earlier.period;
  const claims = partial.side.claimsIn(earlier.room);
  const repair = new Repair(partial, random, { home, worth: partial.problem.size });
  const movedIn = (period: Int16Array): number[] =>
    [...period.keys()].filter((unit) => period[unit] !== home[unit] && !partial.isPinned(unit));
  const goHome = (unit: number): boolean =>
    home[unit] !== UNPLACED && partial.relocate(unit, home[unit], claims.get(unit));
  const settle = (): Outcome => {
    while (movedIn(partial.period).filter(goHome).length > 0);
    const moved = movedIn(partial.period).filter((unit) => home[unit] !== UNPLACED);
    const students = new Set(moved.flatMap((unit) => [...earlier.students[unit]]));
    return { solution: partial.solution(), moved, students: students.size };
  };

  partial.load(earlier);
  repair.run(() => budget.spend(1) < FIRST_REPAIR_SHARE);
  let best = settle();
  for (let stale = 0; stale < PATIENCE * best.moved.length && budget.spend(partial.problem.units) < 1; stale++) {
    const unit = random.pick(best.moved);
    if (partial.period[unit] !== UNPLACED) partial.side.lift(unit);
    if (partial.allows(unit, home[unit]) && random.below(4) > 0) partial.force(unit, home[unit], random);
    repair.run((steps) => steps < LATER_REPAIR_STEPS);
    const outcome = settle();
    const order = compare(outcome, best);
    if (order < 0) stale = 0;
    if (order <= 0) best = outcome;
    else partial.load(best.solution);
  }
  for (const unit of movedIn(partial.period)) if (partial.period[unit] !== UNPLACED) moveToCheapest(partial, unit);
  return partial.solution();
}

interface Outcome {
  solution: Solution;
  moved: number[];
  students: number;
}

function compare(a: Outcome, b: Outcome): number {
  return a.solution.unplaced - b.solution.unplaced || a.students - b.students || a.moved.length - b.moved.length;
}

/** A unit that has to move anyway may as well go where it suits its students best. */
function moveToCheapest(partial: PartialSolution, unit: number): void {
  const pointsAt = (period: number): number => partial.tablePoints(unit, period) + partial.side.points;
  let least = pointsAt(partial.period[unit]);
  for (let period = 0; period < partial.problem.periods; period++) {
    if (partial.relocate(unit, period, undefined, () => pointsAt(period) < least)) least = pointsAt(period);
  }
}
