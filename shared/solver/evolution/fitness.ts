import { type Combination, printCombination } from '../../model/combination';
import { type BatchJob, beats, type Standing, TryCounter } from '../construction/batch';
import { Builder } from '../construction/builder';
import type { Ordering } from '../construction/ordering';
import { Random } from '../../model/random';

export interface EvolutionJob extends Pick<BatchJob, 'problem' | 'extras' | 'random' | 'onBest' | 'isLate'> {
  /** The share of the budget that is spent, asked after each try with the number made. At 1 the search ends. */
  progress: (tries: number) => number;
  /** Counts from 1. */
  onGeneration?: (generation: number) => void;
}

export interface Individual {
  combination: Combination;
  text: string;
  ordering: Ordering;
  tries: number;
  /** Its fitness: the best timetable that it has built. A try that gave up early counts the more units unplaced. */
  best: Standing;
  /** The seed that built that timetable. */
  seed: number;
}

/** Where combinations are scored, by building timetables with them. */
export class FitnessTrials {
  readonly builder: Builder;
  readonly counter: TryCounter;
  /** Built the best timetable of all. */
  champion: Individual | null = null;
  spent = 0;

  constructor(readonly job: EvolutionJob) {
    this.builder = new Builder(job.problem, job.extras, job.isLate);
    this.counter = new TryCounter(this.builder, job);
  }

  enter(combination: Combination): Individual {
    const ordering = this.builder.orderingOf(combination);
    const best = { unplaced: this.job.problem.units + 1, points: 0 };
    return { combination, text: printCombination(combination), ordering, tries: 0, best, seed: 0 };
  }

  /** One try. Each has a seed of its own, so that it can be made again. */
  score(individual: Individual, seed: number = this.job.random.bits()): void {
    const { builder, counter } = this;
    if (counter.attempt(individual.ordering, new Random(seed))) this.champion = individual;
    individual.tries++;
    if (beats(builder, individual.best)) {
      individual.best = { unplaced: builder.unplaced, points: builder.points };
      individual.seed = seed;
    }
    this.spent = this.job.progress(counter.tries);
  }

  /** Scores each in turn, round and round, until that share of the budget is spent. */
  playUntil(share: number, individuals: readonly Individual[]): void {
    for (let turn = 0; this.spent < share; turn++) this.score(individuals[turn % individuals.length]);
  }
}
