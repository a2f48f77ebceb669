// One thread's part in a search. `plan.ts` says what each does, and when.

import { type Combination, parseCombination } from '../model/combination';
import { DEFAULT_SETTINGS } from '../model/solving';
import { Budget, type Limit } from './budget';
import type { Compiled } from './compile';
import { SideConstraints } from './constraints/side-constraints';
import { type Batch, type BatchJob, constructBatch, type Quota, type Standing } from './construction/batch';
import { evolve, type Evolved } from './evolution/evolve';
import { anneal, type Annealed, type Style } from './improvement/anneal';
import type { Solution, State } from './problem';
import { Random } from '../model/random';
import { type Earlier, withFewestMoves } from './repair/fewest-moves';
import { PartialSolution } from './repair/partial-solution';
import { Repair, STEPS_PER_REPAIR } from './repair/repair';

/** What a searcher tells while it works. */
export interface SearchProgress {
  /** Of the phase in hand. */
  fraction: number;
  best?: Standing;
  generation?: number;
}

export interface SearchCallbacks {
  stopped: () => boolean;
  tell: (latest: SearchProgress) => void;
}

const MILLISECONDS_BETWEEN_REPORTS = 100;
/** The time that a stopped annealing has to cool in. */
const COOLING_GRACE = 400;
/** The most of its budget that a restart spends on repair. */
const RESTART_REPAIR = 0.2;
/** A repair makes so many even when its time is up, or it would leave out exams that have a free period. */
const LEAST_PLACINGS = 50;

export class Searcher {
  private readonly partial: PartialSolution;
  private readonly random: Random;
  private latest: SearchProgress = { fraction: 0 };
  private toldAt: number = 0;

  constructor(
    { problem, extraRules }: Compiled,
    seed: number,
    thread: number,
    private readonly callbacks: SearchCallbacks,
  ) {
    this.partial = new PartialSolution(problem, new SideConstraints(extraRules));
    this.random = new Random(seed, thread);
  }

  construct(combination: Combination, carryOn: boolean, quota: Quota, limit: Limit): Batch {
    const budget = this.budget(limit);
    const shouldStop = (): boolean => budget.spend(1) >= 1;
    const job = { ...this.job(), ...quota, combination, carryOn, shouldStop, isLate: () => budget.spend(0) >= 1 };
    return carryOn ? this.constructRoughly(job) : constructBatch(job);
  }

  evolve(limit: Limit): Evolved {
    const budget = this.budget(limit);
    let counted = 0;
    const progress = (tries: number): number => budget.spend(-counted + (counted = tries));
    const isLate = (): boolean => this.callbacks.stopped() || Date.now() >= limit.until;
    return evolve({
      ...this.job(),
      progress,
      isLate,
      onGeneration: (generation) => (this.latest.generation = generation),
    });
  }

  /** Gives up after that part of its limit, its `patience`, without a gain. Says what part it `used`. */
  repair(start: State, limit: Limit, patience: number): { best: Solution; used: number } {
    const budget = this.budget(limit);
    let [used, lastGain, placings] = [0, 0, 0];
    this.partial.load(start);
    new Repair(this.partial, this.random).run((stale) => {
      used = Math.min(1, budget.spend(1));
      if (stale <= 1) lastGain = used;
      return placings++ < LEAST_PLACINGS || used < Math.min(1, lastGain + patience);
    });
    return { best: this.partial.solution(), used };
  }

  improve(start: Solution, style: Style, limit: Limit): Annealed {
    this.partial.load(start);
    return anneal(this.partial, this.random, this.budget(limit, COOLING_GRACE), style, this.job().onBest);
  }

  /** Anneals a new construction, or the `fallback` if that has fewer units unplaced. */
  restart(fallback: Solution, style: Style, limit: Limit): Annealed {
    const { partial, random } = this;
    const budget = this.budget(limit, COOLING_GRACE);
    const quota = { wanted: 1, maxTries: 1, known: new Float64Array(0) };
    const combination = parseCombination(DEFAULT_SETTINGS.combination);
    partial.load(this.constructRoughly({ ...this.job(), ...quota, combination, carryOn: true }).best ?? fallback);
    new Repair(partial, random).run(() => budget.spend(STEPS_PER_REPAIR) < RESTART_REPAIR);
    if (partial.solution().unplaced > fallback.unplaced) partial.load(fallback);
    return anneal(partial, random, budget, style, this.job().onBest);
  }

  reheat(start: Solution, style: Style, limit: Limit): Annealed {
    this.partial.load(start);
    return anneal(this.partial, this.random, this.budget(limit, COOLING_GRACE), style, this.job().onBest, true);
  }

  mend(earlier: Earlier, limit: Limit): Solution {
    return withFewestMoves(this.partial, earlier, this.random, this.budget(limit));
  }

  /** For a timetable that will be repaired: the seats that are easy to fit in are only counted, and given rooms then. */
  private constructRoughly(job: BatchJob): Batch {
    const { side } = this.partial;
    side.setCountOnly(side.canCountOnly);
    const batch = constructBatch({ ...job, onBest: side.canCountOnly ? undefined : job.onBest });
    side.setCountOnly(false);
    return batch;
  }

  private job(): Required<Pick<BatchJob, 'problem' | 'random'>> &
    Pick<BatchJob, 'extras'> & { onBest(best: Standing): void } {
    const { problem, side } = this.partial;
    const onBest = ({ points, unplaced }: Standing): void => void (this.latest.best = { points, unplaced });
    return { problem, extras: side.needed ? side : undefined, random: this.random, onBest };
  }

  private budget(limit: Limit, grace?: number): Budget {
    this.latest = { fraction: 0 };
    return new Budget(limit, this.callbacks.stopped, grace, (fraction, now) => {
      if (now - this.toldAt < MILLISECONDS_BETWEEN_REPORTS) return;
      this.toldAt = now;
      this.callbacks.tell({ ...this.latest, fraction });
    });
  }
}
