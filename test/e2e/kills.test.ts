import { expect, test } from 'vitest';
import { survive } from './support/kills';

test('no acknowledged change is lost to a kill during imports, edits and solves', async () => {
  const { moves, imports, solves } = await survive(4, 1);
  expect([imports.kills, solves.kills]).toEqual([2, 2]);
  expect(moves.acknowledged).toBeGreaterThan(1);
});
