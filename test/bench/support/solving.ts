import assert from 'node:assert';
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { parseArgs } from 'node:util';
import type { Dataset } from '../../../shared/model/dataset';
import { DEFAULT_SETTINGS, type Settings, type SolveOutcome, type SolveRequest } from '../../../shared/model/solving';
import { hasReference } from '../../support/reference';

interface Measured extends SolveOutcome {
  /** Of the whole solve, and at which each of its phases began. */
  milliseconds: number;
  began: Record<string, number>;
  /** Of all its threads together. */
  cpuMilliseconds: number;
  /** The most that the solver's process has held in any solve so far. */
  peakMegabytes: number;
}

let solver: ChildProcess | undefined;

/** On two threads, and with no limit of time unless the settings have one. */
export function generate(dataset: Dataset, given: Partial<Settings>): Promise<Measured> {
  return measure({ goal: 'generate', dataset, settings: { ...DEFAULT_SETTINGS, seconds: null, threads: 2, ...given } });
}

export async function measure(request: SolveRequest): Promise<Measured> {
  if (!solver) {
    solver = fork(new URL('solver-process.js', import.meta.url), { execArgv: [], serialization: 'advanced' });
    solver.unref();
  }
  // It holds this process open only while it works, and ends when this one does.
  solver.channel?.ref();
  solver.send(request);
  const [measured] = await once(solver, 'message');
  solver.channel?.unref();
  return measured;
}

/** The value of `--name`. Flags meant for other benchmarks are passed over. */
export function flag(name: string, otherwise: string): string {
  return String(parseArgs({ options: { [name]: { type: 'string' } }, strict: false }).values[name] ?? otherwise);
}

/** From 1 to `--seeds`, which is 3 unless it is given. */
export function seedsAsked(): number[] {
  const length = Number(flag('seeds', '3'));
  assert(length >= 1, '--seeds takes a number from 1.');
  return Array.from({ length }, (_, index) => index + 1);
}

export function needReference(): void {
  if (hasReference) return;
  console.log('Skipped: ../shared/data is absent.');
  process.exit(0);
}

/** Prints how a target stands, and fails the benchmark if it is missed. */
export function target(met: boolean, text: string): void {
  console.log(`${met ? 'Met' : 'MISSED'}: ${text}`);
  if (!met) process.exitCode = 1;
}

export const percentAbove = (cost: number, mark: number): number => 100 * (cost / mark - 1);
export const signed = (percent: number): string => `${percent < 0 ? '' : '+'}${percent.toFixed(2)}%`;
export const mean = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0) / numbers.length;
