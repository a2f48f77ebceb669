// Simulated annealing. A full run starts hot with clashes priced, and cools until they have gone. Any
// that are left are repaired, and the run ends cold with clashes ruled out. A warm run is all of that
// last kind, and so stays near the timetable that it is given.

import type { Budget } from '../budget';
import { SideConstraints } from '../constraints/side-constraints';
import { KernelMemory } from '../kernel/kernel';
import type { Solution } from '../problem';
import type { Random } from '../../model/random';
import type { PartialSolution } from '../repair/partial-solution';
import { Repair, STEPS_PER_REPAIR } from '../repair/repair';
import { CostTables } from './cost-tables';
import { populationFor, race } from './population';
import { scaleOf } from './scale';
import { Walker } from './walker';

export type Style = 'lenient' | 'strict' | 'warm';

// The shares of the budget at which each part of a full run ends.
const PACING_END = 0.01;
const RACE_END = 0.72;
const ROUGH_END = 0.85;
const PRICED_END = 0.95;
const REPAIR_END = 0.985;
const ROOM_ROUNDS = 10;
const MOST_EXTRA_HEAT = 3.5;
/** How far from cold to hot a warm run starts. */
const WARMTH = 0.4;

/** A thread does one annealing at a time. */
const MEMORY = new KernelMemory();

/** Gives the best timetable that it met, which can be worse than the partial solution. */
export function anneal(
  partial: PartialSolution,
  random: Random,
  budget: Budget,
  style: Style,
  onBest: (best: Solution) => void,
): Solution {
  const { problem, side } = partial;
  const start = partial.solution();
  const scale = scaleOf(problem, start, side.points);
  const { hot, cold } = scale;
  const tables = new CostTables(
    problem,
    side.rules.wholeRooms ? new SideConstraints(side.rules, true) : side,
    random,
    MEMORY,
  );
  const walker = new Walker(tables, scale, budget, { ...start, points: Infinity }, onBest);
  const rough = side.canBeRough && !side.rules.wholeRooms;
  /** Gives everyone a room, and parts those who clash. */
  function settle(): void {
    const isBroken = !tables.isValid;
    partial.load(tables.state());
    if (isBroken) new Repair(partial, random).run(() => budget.spend(STEPS_PER_REPAIR) < REPAIR_END);
    if (rough) side.improveRooms(ROOM_ROUNDS, random);
    walker.offer(partial.solution());
  }

  if (style !== 'warm') {
    if (rough) partial.load(start, true);
    walker.start(partial.solution(), style);
    walker.walk(PACING_END, () => hot);
    const size = populationFor(walker.steps / walker.done / problem.units, scale);
    // With time enough for a population, there is time to start where even the very largest units move.
    const cooling = schedule(hot * Math.min(MOST_EXTRA_HEAT, Math.sqrt(size)), cold, walker.done, PRICED_END);
    if (size > 1) race(walker, size, RACE_END, cooling);
    if (rough) {
      walker.walk(ROUGH_END, cooling);
      settle();
      walker.start(partial.solution(), style);
    }
    walker.walk(PRICED_END, cooling);
    settle();
  }
  walker.start(partial.solution(), 'prohibitive');
  walker.walk(1, schedule(style === 'warm' ? cold * (hot / cold) ** WARMTH : 2 * cold, cold / 4, walker.done, 1));
  return walker.best;
}

/** Falls geometrically between two shares of the budget. */
function schedule(from: number, to: number, start: number, end: number): (done: number) => number {
  return (done) => (done >= end ? to : from * (to / from) ** ((done - start) / (end - start)));
}
