import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { guard, joinList, splitList, unguard } from '../../../shared/reports/spelling';

const awkward = fc.string({ unit: fc.constantFrom(...`a 1'=+-@;"\t`) });

test('guarded text never starts a formula, and reads back as it was', async () => {
  expect(['=1+1', '+A', '-A', '@A', "'=A", "O'Neill", "'tis"].map(guard)).toEqual([
    "'=1+1",
    "'+A",
    "'-A",
    "'@A",
    "''=A",
    "O'Neill",
    "'tis",
  ]);
  await fc.assert(
    fc.property(awkward, (text) => !/^[=+\-@\t]/.test(guard(text)) && unguard(guard(text)) === text),
    { seed: 1, numRuns: 500 },
  );
});

test('a list in one cell reads back as it was', async () => {
  expect(joinList(['Hall', 'Lab 2'])).toBe('Hall; Lab 2');
  const names = fc.array(awkward.map((text) => text.trim()).filter(Boolean));
  await fc.assert(
    fc.property(names, (list) => void expect(splitList(joinList(list))).toEqual(list)),
    { seed: 1, numRuns: 500 },
  );
});
