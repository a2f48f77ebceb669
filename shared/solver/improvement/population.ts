// Where the largest exams end up decides most of the cost. It is settled while it is still hot, largely by luck, and its
// worth shows only once the timetable is cold. So when there is time, many short annealings make a population of finished
// timetables. These take turns to be reheated, each keeping the result unless it is worse, while the worst drop out.

import { beats, byStanding } from '../construction/batch';
import type { Solution } from '../problem';

/** One annealing on each thread, from the timetable given to it, for a share of the budget that is left. */
export type Turn = (phase: 'restart' | 'reheat', starts: Solution[], share: number) => Promise<Solution[]>;

/** The share of the budget in which the population is made, and the share of it that is then kept. */
const MAKING = 0.2;
const KEPT = 0.5;
/** The last turns are this many times as long as the first. */
const GROWTH = 3;
/** A first turn has this many times the root of the steps in all, so more time gives both more turns and longer ones. */
const TURN_STEPS = 250;
const LEAST_TURN_STEPS = 2e6;
const LONGEST_TURN = 1 / 8;
/** Past this many units their luck evens out. */
const LARGE = 600;
/** Side constraints refuse most moves, so a timetable takes more steps to settle. */
const WITH_SIDE_CONSTRAINTS = 12;

/** How many times longer a dataset's turns must be than those of a small, tight one, where luck counts for most. */
export function turnScaleOf(units: number, tightness: number, hasSideConstraints: boolean): number {
  return (Math.max(1, units / LARGE) ** 1.5 * (hasSideConstraints ? WITH_SIDE_CONSTRAINTS : 1)) / tightness ** 2;
}

/** The share of a thread's steps that each first turn gets, which is no less than `least`. It is 1 when one annealing is better. */
export function firstTurnShare(steps: number, turnScale: number, least: number): number {
  const share = Math.max(least, (turnScale * Math.max(LEAST_TURN_STEPS, TURN_STEPS * Math.sqrt(steps))) / steps);
  return share <= LONGEST_TURN ? share : 1;
}

/** Spends the whole budget in turns, unless it `isOver` sooner. */
export async function improvePopulation(
  start: Solution,
  threads: number,
  firstShare: number,
  turn: Turn,
  isOver: () => boolean,
): Promise<void> {
  let done = 0;
  const next = (phase: Parameters<Turn>[0], starts: Solution[]): Promise<Solution[]> => {
    const [length, left] = [firstShare * GROWTH ** done, 1 - done];
    const isLast = left < 1.5 * length;
    done = isLast ? 1 : done + length;
    return turn(phase, starts, isLast ? 1 : length / left);
  };

  // In the order of their next turns.
  let members = [{ best: start }];
  while (done < MAKING && !isOver()) {
    const made = await next('restart', Array<Solution>(threads).fill(start));
    members.push(...made.map((best) => ({ best })));
  }
  const largest = KEPT * members.length;
  while (done < 1 && !isOver()) {
    const size = Math.max(1, Math.round(largest ** ((1 - done) / (1 - MAKING))));
    const kept = new Set(members.toSorted((a, b) => byStanding(a.best, b.best)).slice(0, size));
    members = members.filter((member) => kept.has(member));
    const chosen = Array.from({ length: threads }, (_, thread) => members[thread % members.length]);
    const starts = chosen.map(({ best }) => best);
    for (const [thread, found] of (await next('reheat', starts)).entries())
      if (!beats(chosen[thread].best, found)) chosen[thread].best = found;
    members.push(...members.splice(0, threads));
  }
}
