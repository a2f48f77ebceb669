// Simulated annealing. A full run starts hot with clashes priced, and cools until they have gone. Any
// that are left are repaired, and the run ends cold with clashes ruled out. A warm run is all of that
// last kind, and so stays near the timetable that it is given.

import type { Budget } from '../budget';
import type { Solution } from '../problem';
import type { Random } from '../random';
import type { Draft } from '../repair/draft';
import { Repair, STEPS_PER_REPAIR } from '../repair/repair';
import { Board } from './board';
import { populationFor, race } from './population';
import { scaleOf } from './scale';
import { K } from './tune';
import { Walker } from './walker';

export type Style = 'lenient' | 'strict' | 'warm';

// The shares of the budget at which each part of a full run ends.
const PACING_END = 0.01;
const PRICED_END = 0.95;
const REPAIR_END = 0.985;

/** Gives the best timetable that it met, which can be worse than the draft. */
export function anneal(
  draft: Draft,
  random: Random,
  budget: Budget,
  style: Style,
  onBest: (best: Solution) => void,
): Solution {
  const start = draft.solution();
  const scale = scaleOf(draft.problem, start, draft.ledger.points);
  const { hot, cold } = scale;
  const board = new Board(draft.problem, draft.ledger, random);
  const walker = new Walker(board, scale, budget, { ...start, points: Infinity }, onBest);

  if (style !== 'warm') {
    walker.start(style);
    const cooling = schedule(hot, cold, walker.done, PRICED_END);
    walker.walk(PACING_END, cooling);
    const size = populationFor(walker.steps / walker.done / draft.problem.units);
    if (size > 1) race(walker, size, K.popEnd, cooling);
    walker.walk(PRICED_END, cooling);
    if (K.trace >= 0 && board.debt > 0) (globalThis as any).console.log('debt', board.debt, board.points);
    if (K.trace > 0) (globalThis as any).console.log('size', size);
    draft.load(board.state());
    if (board.debt > 0) new Repair(draft, random).run(() => budget.spend(STEPS_PER_REPAIR) < REPAIR_END);
    walker.offer(draft.solution());
  }
  walker.start('prohibitive');
  walker.walk(
    1,
    schedule(style === 'warm' ? cold * (hot / cold) ** K.warm : K.finish * cold, cold / 4, walker.done, 1),
  );
  return walker.best;
}

/** Falls geometrically between two shares of the budget. */
function schedule(from: number, to: number, start: number, end: number): (done: number) => number {
  return (done) => (done >= end ? to : from * (to / from) ** ((done - start) / (end - start)));
}
