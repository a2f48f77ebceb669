import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import type { solve } from '../../../main/background/solve';
import type { Dataset } from '../../../shared/model/dataset';
import { DEFAULT_SETTINGS, type Settings } from '../../../shared/model/solving';
import { hasReference, ROOT } from '../../support/reference';

// The built solver, whose threads start as fast as they do in the app.
const folder = join(ROOT, 'out/background');
const bundle = readdirSync(folder).find((name) => name.startsWith('solve-'))!;
const built: { solve: typeof solve } = await import(pathToFileURL(join(folder, bundle)).href);

/** On two threads, and with no limit of time unless the settings have one. */
export function generate(dataset: Dataset, given: Partial<Settings>) {
  const settings = { ...DEFAULT_SETTINGS, seconds: null, threads: 2, ...given };
  const controls = { onProgress: () => {}, signal: new AbortController().signal };
  return built.solve({ goal: 'generate', dataset, settings }, controls);
}

/** The value of `--name`. Flags meant for other benchmarks are passed over. */
export function flag(name: string, otherwise: string): string {
  return String(parseArgs({ options: { [name]: { type: 'string' } }, strict: false }).values[name] ?? otherwise);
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
