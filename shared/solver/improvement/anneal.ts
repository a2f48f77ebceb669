// Simulated annealing. A full run starts hot with clashes priced, and cools until they have gone. Any
// that are left are repaired, and the run ends cold with clashes ruled out. A clash-free run is all of that
// last kind, for a timetable so tight that clashes would never part again. A warm run is a cooler one, and so stays near the
// timetable that it is given. A reheat is a full run that starts only part of the way
// to hot, so the larger units stay about where they are.

import { cached } from '../../model/cached';
import type { ExtraRules } from '../constraints/extra-rules';
import type { Budget } from '../budget';
import { SideConstraints } from '../constraints/side-constraints';
import { KernelMemory } from '../kernel/kernel';
import { type Solution, withClashesBarred } from '../problem';
import type { Random } from '../../model/random';
import type { PartialSolution } from '../repair/partial-solution';
import { Repair, STEPS_PER_REPAIR } from '../repair/repair';
import { CostTables } from './cost-tables';
import { turnScaleOf } from './population';
import { scaleOf } from './scale';
import { Walker } from './walker';

export type Style = 'lenient' | 'strict' | 'clash-free' | 'warm';

export interface Annealed {
  /** The best timetable that it met, which can be worse than the one that it began with. */
  best: Solution;
  steps: number;
  /** See `turnScaleOf`. */
  turnScale: number;
}

// The shares of the budget at which each part of a full run ends.
const PACING_END = 0.01;
const PRICED_END = 0.95;
const REPAIR_END = 0.985;
/** Tries for each exam to better its rooms, once all have them: one for so many steps, up to a most. */
const ROOM_ROUNDS = 40;
const STEPS_PER_ROOM_ROUND = 4000;
/** With more steps than this for each unit, a tight dataset starts hotter, so that even its very largest units move. */
const AMPLE_STEPS_PER_UNIT = 10_000;
const MOST_EXTRA_HEAT = 3.5;
/** A reheat starts somewhere between these parts of hot. */
const REHEAT = { least: 0.04, most: 0.45 };
/** How far from cold to hot these runs start. */
const WARMTH = { 'clash-free': 0.8, warm: 0.4 };

/** A thread does one annealing at a time. */
const MEMORY = new KernelMemory();
const annealingSideOf = cached((rules: ExtraRules) => new SideConstraints(rules, true));

export function anneal(
  partial: PartialSolution,
  random: Random,
  budget: Budget,
  style: Style,
  onBest: (best: Solution) => void,
  isReheat: boolean = false,
): Annealed {
  const { problem, side } = partial;
  const start = partial.solution();
  const barring = style === 'lenient' || style === 'strict' ? withClashesBarred(problem) : problem;
  const scale = scaleOf(barring, start, side);
  const { hot, cold, tightness } = scale;
  let tables = new CostTables(barring, annealingSideOf(side.rules), random, MEMORY);
  let walker = new Walker(tables, scale, budget, { ...start, points: Infinity }, onBest);
  const countOnly = side.canCountOnly && !side.rules.wholeRooms;
  /** Gives everyone a room, and parts those who clash. */
  function settle(): void {
    const isBroken = !tables.isValid;
    partial.load(tables.state());
    tables.side.setCountOnly(false);
    if (isBroken) new Repair(partial, random).run(() => budget.spend(STEPS_PER_REPAIR) < REPAIR_END);
    const rounds = countOnly ? Math.min(ROOM_ROUNDS, walker.steps / problem.units / STEPS_PER_ROOM_ROUND) : 0;
    for (let left = rounds; left > 0 && budget.spend(0) < REPAIR_END; left--)
      side.improveRooms(Math.min(1, left), random);
    walker.offer(partial.solution());
  }
  /** Walks a little, to learn how many steps there will be time for. */
  function fullHeat(): number {
    const before = walker.done;
    walker.walk(before + PACING_END, () => hot);
    const stepsPerUnit = walker.steps / Math.max(PACING_END, walker.done - before) / problem.units;
    return (
      hot * Math.max(1, Math.min(MOST_EXTRA_HEAT, Math.sqrt((tightness ** 3 * stepsPerUnit) / AMPLE_STEPS_PER_UNIT)))
    );
  }

  const warmth = (own: keyof typeof WARMTH): number => cold * (hot / cold) ** WARMTH[own];

  if (style !== 'warm') {
    const strictness = style === 'clash-free' ? 'prohibitive' : style;
    tables.side.setCountOnly(countOnly);
    walker.start(start, strictness);
    const heat = isReheat
      ? hot * REHEAT.least * (REHEAT.most / REHEAT.least) ** random.fraction()
      : style === 'clash-free'
        ? warmth(style)
        : fullHeat();
    walker.walk(PRICED_END, schedule(heat, cold, walker.done, PRICED_END));
    settle();
  }
  // The run ends with each clash at its full price.
  if (barring !== problem) {
    tables = new CostTables(problem, tables.side, random, MEMORY);
    walker = Object.assign(new Walker(tables, scale, budget, walker.best, onBest), { steps: walker.steps });
  }
  walker.start(partial.solution(), 'prohibitive');
  walker.walk(1, schedule(style === 'warm' ? warmth(style) : 2 * cold, cold / 4, walker.done, 1));
  return {
    best: walker.best,
    steps: walker.steps,
    turnScale: turnScaleOf(problem.units, tightness, tables.side.needed),
  };
}

/** Falls geometrically between two shares of the budget. */
function schedule(from: number, to: number, start: number, end: number): (done: number) => number {
  return (done) => (done >= end ? to : from * (to / from) ** ((done - start) / (end - start)));
}
