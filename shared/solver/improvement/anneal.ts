// Simulated annealing. A full run starts hot with clashes priced, and cools until they have gone. Any
// that are left are repaired, and the run ends cold with clashes ruled out. A warm run is all of that
// last kind, and so stays near the timetable that it is given.

import type { Budget } from '../budget';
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
const PRICED_END = 0.95;
const REPAIR_END = 0.985;
/** Where the first parts are rough, they end this much sooner, to leave time for the rooms. */
const ROUGH_SHARE = 0.88;
const ROOM_ROUNDS = 10;
const MOST_EXTRA_HEAT = 3.5;
/** How far from cold to hot a warm run starts. */
const WARMTH = 0.4;

/** Gives the best timetable that it met, which can be worse than the partial solution. */
export function anneal(
  partial: PartialSolution,
  random: Random,
  budget: Budget,
  style: Style,
  onBest: (best: Solution) => void,
): Solution {
  const start = partial.solution();
  const scale = scaleOf(partial.problem, start, partial.side.points);
  const { hot, cold } = scale;
  const tables = new CostTables(partial.problem, partial.side, random);
  const walker = new Walker(tables, scale, budget, { ...start, points: Infinity }, onBest);

  if (style !== 'warm') {
    const rough = partial.side.canBeRough;
    const share = rough ? ROUGH_SHARE : 1;
    if (rough) partial.load(start, true);
    walker.start(style);
    walker.walk(PACING_END, () => hot);
    const size = populationFor((share * walker.steps) / walker.done / partial.problem.units);
    // With time enough for a population, there is time to start where even the very largest units move.
    const cooling = schedule(hot * Math.min(MOST_EXTRA_HEAT, Math.sqrt(size)), cold, walker.done, share * PRICED_END);
    if (size > 1) race(walker, size, share * RACE_END, cooling);
    walker.walk(share * PRICED_END, cooling);
    partial.load(tables.state());
    if (rough || tables.clashPrices > 0)
      new Repair(partial, random).run(() => budget.spend(STEPS_PER_REPAIR) < REPAIR_END);
    if (rough) partial.side.improveRooms(ROOM_ROUNDS, random);
    walker.offer(partial.solution());
  }
  walker.start('prohibitive');
  walker.walk(1, schedule(style === 'warm' ? cold * (hot / cold) ** WARMTH : 2 * cold, cold / 4, walker.done, 1));
  return walker.best;
}

/** Falls geometrically between two shares of the budget. */
function schedule(from: number, to: number, start: number, end: number): (done: number) => number {
  return (done) => (done >= end ? to : from * (to / from) ** ((done - start) / (end - start)));
}
