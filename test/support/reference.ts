import { existsSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { TestContext } from 'vitest';

export const ROOT = resolve(import.meta.dirname, '../..');

/** A path in `../shared`, the folder of public data that may stand beside the project. */
export function reference(...parts: string[]): string {
  return join(ROOT, '../shared', ...parts);
}

/** A file of the public data, as the readers of text take it. */
export function referenceText(path: string) {
  return { name: basename(path), text: readFileSync(reference('data', path), 'utf8') };
}

export const hasReference = existsSync(reference('data'));

/** The same path, or skips the test and says why where the file is absent. */
export function referenceOrSkip(test: Pick<TestContext, 'skip'>, ...parts: string[]): string {
  const path = reference(...parts);
  test.skip(!existsSync(path), `../shared/${parts.join('/')} is absent`);
  return path;
}
