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
import { type Earlier, mend } from './repair/mend';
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
    return constructBatch({ ...this.job(), ...quota, combination, carryOn, shouldStop: () => budget.spend(1) >= 1 });
  }

  evolve(limit: Limit): Evolved {
    const budget = this.budget(limit);
    let counted = 0;
    const progress = (tries: number): number => budget.spend(-counted + (counted = tries));
    return evolve({ ...this.job(), progress, onGeneration: (generation) => (this.latest.generation = generation) });
  }

  repair(start: State, limit: Limit): Solution {
    const budget = this.budget(limit);
    this.partial.load(start);
    new Repair(this.partial, this.random).run(() => budget.spend(1) < 1);
    return this.partial.solution();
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
    partial.load(constructBatch({ ...this.job(), ...quota, combination, carryOn: true }).best ?? fallback);
    new Repair(partial, random).run(() => budget.spend(STEPS_PER_REPAIR) < RESTART_REPAIR);
    if (partial.solution().unplaced > fallback.unplaced) partial.load(fallback);
    return anneal(partial, random, budget, style, this.job().onBest);
  }

  reheat(start: Solution, style: Style, limit: Limit): Annealed {
    this.partial.load(start);
    return anneal(this.partial, this.random, this.budget(limit, COOLING_GRACE), style, this.job().onBest, true);
  }

  mend(earlier: Earlier, limit: Limit): Solution {
    return mend(this.partial, earlier, this.random, this.budget(limit));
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
