import type { Dataset } from '../../../shared/model/dataset';
import { keepRecord } from './records';
import { generate, mean, percentAbove, seedsAsked, signed } from './solving';
import { confirmedCost } from './toronto';

export interface Result {
  instance: string;
  costs: number[];
  /** Of the mean and of the best, in per cent above the best known. */
  meanGap: number;
  bestGap: number;
}

/** One run for each seed. It prints a line, and keeps any solution that is no worse than the best known. */
export async function runSeeds(
  instance: string,
  dataset: Dataset,
  bestKnown: number,
  { seconds, threads }: { seconds: number; threads: number },
): Promise<Result> {
  const costs: number[] = [];
  for (const seed of seedsAsked()) {
    const { timetable } = await generate(dataset, { seconds, seed, threads });
    const cost = Number((await confirmedCost(instance, dataset, timetable)).toFixed(4));
    costs.push(cost);
    const run = `seed-${seed}_${seconds}s_${threads}-thread${threads > 1 ? 's' : ''}`;
    if (cost <= bestKnown) keepRecord(instance, cost, run, dataset, timetable);
  }
  const [meanGap, bestGap] = [mean(costs), Math.min(...costs)].map((cost) => percentAbove(cost, bestKnown));
  console.log(`${instance} in ${seconds} s: ${costs.join(', ')}; mean ${signed(meanGap)}, best ${signed(bestGap)}`);
  return { instance, costs, meanGap, bestGap };
}

export const meanGapOf = (results: Result[]): number => mean(results.map(({ meanGap }) => meanGap));
