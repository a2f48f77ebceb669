// One thread's part in a search. `plan.ts` says what each does, and when.

import type { Combination } from '../model/combination';
import { Budget, type Limit } from './budget';
import type { Compiled } from './compile';
import { Ledger } from './constraints/ledger';
import { type Batch, type BatchJob, constructBatch, type Quota, type Standing } from './construction/batch';
import { evolve, type Evolved } from './evolution/evolve';
import { anneal, type Style } from './improvement/anneal';
import type { Solution, State } from './problem';
import { Random } from './random';
import { Draft } from './repair/draft';
import { type Earlier, mend } from './repair/mend';
import { Repair } from './repair/repair';

/** What a searcher tells while it works. */
export interface News {
  /** Of the phase in hand. */
  fraction: number;
  best?: Standing;
  generation?: number;
}

export interface Watch {
  stopped: () => boolean;
  tell: (news: News) => void;
}

const MILLISECONDS_BETWEEN_NEWS = 100;
/** The time that a stopped annealing has to cool in. */
const COOLING_GRACE = 400;

export class Searcher {
  private readonly draft: Draft;
  private readonly random: Random;
  private news: News = { fraction: 0 };
  private toldAt: number = 0;

  constructor(
    { problem, extraRules }: Compiled,
    seed: number,
    thread: number,
    private readonly watch: Watch,
  ) {
    this.draft = new Draft(problem, new Ledger(extraRules));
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
    return evolve({ ...this.job(), progress, onGeneration: (generation) => (this.news.generation = generation) });
  }

  repair(start: State, limit: Limit): Solution {
    const budget = this.budget(limit);
    this.draft.load(start);
    new Repair(this.draft, this.random).run(() => budget.spend(1) < 1);
    return this.draft.solution();
  }

  improve(start: Solution, style: Style, limit: Limit): Solution {
    this.draft.load(start);
    return anneal(this.draft, this.random, this.budget(limit, COOLING_GRACE), style, this.job().onBest);
  }

  mend(earlier: Earlier, limit: Limit): Solution {
    return mend(this.draft, earlier, this.random, this.budget(limit));
  }

  private job(): Required<Pick<BatchJob, 'problem' | 'random'>> &
    Pick<BatchJob, 'extras'> & { onBest(best: Standing): void } {
    const { problem, ledger } = this.draft;
    const onBest = ({ points, unplaced }: Standing): void => void (this.news.best = { points, unplaced });
    return { problem, extras: ledger.needed ? ledger : undefined, random: this.random, onBest };
  }

  private budget(limit: Limit, grace?: number): Budget {
    this.news = { fraction: 0 };
    return new Budget(limit, this.watch.stopped, grace, (fraction, now) => {
      if (now - this.toldAt < MILLISECONDS_BETWEEN_NEWS) return;
      this.toldAt = now;
      this.watch.tell({ ...this.news, fraction });
    });
  }
}
