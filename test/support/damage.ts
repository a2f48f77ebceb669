import * as fc from 'fast-check';
import { expect } from 'vitest';
import { UserError } from '../../shared/model/errors';

const WORDS = ['', '0', '7', '-1', '1.5', '99999999999', 'null', 'true', '[]', '{}', '__proto__', '\n', '\0', ','];

/** Reads seeded corruptions of a text: each gives a result or a `UserError`, and both happen. */
export async function survivesDamage(text: string, read: (text: string) => unknown): Promise<void> {
  const words = text.split(/\b/);
  const word = fc.oneof(fc.constantFrom(...WORDS), fc.constantFrom(...words), fc.string({ unit: 'binary' }));
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(words.length)), word), { minLength: 1, maxLength: 3 });
  const outcomes = new Set<string>();
  await fc.assert(
    fc.property(edits, (changes) => {
      const damaged = [...words];
      for (const [index, replacement] of changes) damaged[index] = replacement;
      try {
        read(damaged.join(''));
        outcomes.add('read');
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        outcomes.add('refused');
      }
    }),
    { numRuns: 500, seed: 11 },
  );
  expect(outcomes.size).toBe(2);
}
