import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FOLDER } from '../../bench/support/records';
import { costOfFile, readCsv } from '../../bench/support/toronto';
import { referenceOrSkip } from '../../support/reference';

test.for(readdirSync(FOLDER))('%s has the cost in its name, at or under the best known', async (name, context) => {
  referenceOrSkip(context, 'data');
  const known = ['toronto', 'itc2007']
    .flatMap((set) => readCsv<{ instance: string; periods?: number; best_known: number }>(`${set}/records.csv`))
    .find(({ instance }) => name.startsWith(`${instance}_`))!;
  const claimed = parseFloat(name.slice(known.instance.length + 1));
  expect(await costOfFile(known.instance, join(FOLDER, name), known.periods)).toBeCloseTo(claimed, 4);
  expect(claimed).toBeLessThanOrEqual(known.best_known);
});
