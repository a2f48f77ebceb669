// The best of n distinct timetables (the paper's Fig. 8), in batches that threads run side by side.
// Some datasets have fewer than n timetables to give, so the tries are bounded.

import type { Combination } from '../../model/combination';
import type { Extras, Problem, Solution } from '../problem';
import type { Random } from '../../model/random';
import { Builder } from './builder';
import type { Ordering } from './ordering';

export const TRIES_PER_ATTEMPT = 20;
/** As many as `attempts` can be. Only a long search for a combination builds more, and it stops counting. */
const MAX_HASHES = 1_000_000;

/** One thread's share of the work. */
export interface Quota {
  /** New distinct timetables to find. */
  wanted: number;
  maxTries: number;
  /** Hashes of the timetables found in earlier rounds. */
  known: Float64Array;
}

export interface BatchJob extends Quota {
  problem: Problem;
  extras?: Extras;
  combination: Combination;
  random: Random;
  /** Whether a timetable with a dead end counts as one of the n, for repair to finish. The paper discards it. */
  carryOn: boolean;
  /** Asked after each try, with the number made, so there is always at least one. */
  shouldStop?: (tries: number) => boolean;
  isLate?: () => boolean;
  onBest?: (best: Solution) => void;
}

export interface Batch {
  /** Partial only while every try has reached a dead end; null before any try. */
  best: Solution | null;
  tries: number;
  deadEnds: number;
  /** One for each distinct timetable. */
  hashes: Float64Array;
}

export type Standing = Pick<Solution, 'unplaced' | 'points'>;

/** Fewer units unplaced, or else fewer points. */
export function beats(challenger: Standing, best: Standing | null): boolean {
  return best === null || byStanding(challenger, best) < 0;
}

export function byStanding(a: Standing, b: Standing): number {
  return a.unplaced - b.unplaced || a.points - b.points;
}

/** Keeps the count of a thread's tries, and the best of them. */
export class TryCounter {
  best: Solution | null = null;
  tries = 0;
  deadEnds = 0;
  readonly hashes: Set<number>;

  constructor(
    private readonly builder: Builder,
    private readonly job: Partial<Pick<BatchJob, 'known' | 'carryOn' | 'onBest'>>,
  ) {
    this.hashes = new Set(job.known);
  }

  /** Makes one try, and says whether it is the best so far. */
  attempt(ordering: Ordering, random: Random): boolean {
    const { builder, job } = this;
    // Until one try has succeeded, a failed one may be the best that there will be.
    builder.build(ordering, random, job.carryOn || this.deadEnds === this.tries);
    this.tries++;
    if (builder.deadEnds > 0) this.deadEnds++;
    if (builder.deadEnds === 0 || job.carryOn) this.remember(hashOf(builder.period));
    if (!beats(builder, this.best)) return false;
    this.best = builder.solution();
    job.onBest?.(this.best);
    return true;
  }

  private remember(hash: number): void {
    if (this.hashes.size < MAX_HASHES) this.hashes.add(hash);
  }

  batch(): Batch {
    const { best, tries, deadEnds, hashes } = this;
    return { best, tries, deadEnds, hashes: Float64Array.from(hashes) };
  }
}

export function constructBatch(job: BatchJob): Batch {
  const builder = new Builder(job.problem, job.extras, job.isLate);
  const ordering = builder.orderingOf(job.combination);
  const counter = new TryCounter(builder, job);
  const goal = counter.hashes.size + job.wanted;
  while (counter.hashes.size < goal && counter.tries < job.maxTries) {
    counter.attempt(ordering, job.random);
    if (job.shouldStop?.(counter.tries)) break;
  }
  return counter.batch();
}

/** With no batches, gives the empty one to start from. */
export function mergeBatches(batches: readonly Batch[]): Batch {
  const merged: Batch = { best: null, tries: 0, deadEnds: 0, hashes: new Float64Array(0) };
  const hashes = new Set<number>();
  for (const batch of batches) {
    if (batch.best && beats(batch.best, merged.best)) merged.best = batch.best;
    merged.tries += batch.tries;
    merged.deadEnds += batch.deadEnds;
    for (const hash of batch.hashes) hashes.add(hash);
  }
  return { ...merged, hashes: Float64Array.from(hashes) };
}

/** The next round, a quota for each thread that has work. Threads can find the same timetable, so ask until it is empty. */
export function shareOut(
  soFar: Batch,
  attempts: number,
  threads: number,
  maxTries: number = attempts * TRIES_PER_ATTEMPT,
): Quota[] {
  const wanted = attempts - soFar.hashes.length;
  const tries = maxTries - soFar.tries;
  const busy = Math.max(0, Math.min(threads, wanted, tries));
  return Array.from({ length: busy }, (_, thread) => ({
    wanted: Math.floor((wanted + thread) / busy),
    maxTries: Math.floor((tries + thread) / busy),
    known: soFar.hashes,
  }));
}

/** 52 bits, so that a million timetables are unlikely to hold two with one hash. */
export function hashOf(period: Int16Array): number {
  let low = 1;
  let high = 1;
  for (let unit = 0; unit < period.length; unit++) {
    low = Math.imul(low ^ (low >>> 15) ^ period[unit], 0x85ebca6b);
    high = Math.imul((high ^ (high >>> 13)) + period[unit], 0xc2b2ae35);
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}
