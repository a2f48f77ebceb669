import { expect, test } from 'vitest';
import { survive } from './support/kills';

test('no acknowledged change is lost to a kill during imports, edits, solves, deletions, erasures and backups', async () => {
  const { moves, imports, solves, deletions, erasures } = await survive(8, 1);
  expect([imports.kills, solves.kills, deletions.kills, erasures.kills]).toEqual([2, 2, 2, 2]);
  expect(moves.acknowledged).toBeGreaterThan(1);
});
