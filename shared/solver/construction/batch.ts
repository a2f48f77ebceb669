// The best of n distinct timetables (the paper's Fig. 8), in batches that threads run side by side.
// Some datasets have fewer than n timetables to give, so the tries are bounded.

import type { Combination } from '../../model/combination';
import type { Extras, Problem, Solution } from '../problem';
import type { Random } from '../random';
import { Builder } from './builder';

export const TRIES_PER_ATTEMPT = 20;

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

type Standing = Pick<Solution, 'unplaced' | 'points'>;

/** Fewer units unplaced, or else fewer points. */
export function beats(challenger: Standing, best: Standing | null): boolean {
  return best === null || (challenger.unplaced - best.unplaced || challenger.points - best.points) < 0;
}

export function constructBatch(job: BatchJob): Batch {
  const builder = new Builder(job.problem, job.extras);
  const ordering = builder.orderingOf(job.combination);
  const hashes = new Set(job.known);
  const goal = hashes.size + job.wanted;
  let best: Solution | null = null;
  let tries = 0;
  let deadEnds = 0;
  while (hashes.size < goal && tries < job.maxTries) {
    // Until one try has succeeded, a failed one may be the best that there will be.
    const toTheEnd = job.carryOn || deadEnds === tries;
    builder.build(ordering, job.random, toTheEnd);
    tries++;
    const complete = builder.deadEnds === 0;
    if (!complete) deadEnds++;
    if (complete || job.carryOn) hashes.add(hashOf(builder.period));
    if ((complete || toTheEnd) && beats(builder, best)) {
      best = builder.solution();
      job.onBest?.(best);
    }
    if (job.shouldStop?.(tries)) break;
  }
  return { best, tries, deadEnds, hashes: Float64Array.from(hashes) };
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
