import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { writeAtomically } from '../../../main/exporting/write';
import { atOnce } from '../../../shared/model/sliced';
import { Database } from '../../../main/store/database';
import { temporaryFolder } from '../../support/folders';

/** How many more times each call is refused, as Windows refuses it for a file that another program has open. */
const refusals = vi.hoisted(() => ({ open: 0, rename: 0, rm: 0 }));
function refusing(syscall, real) {
  return (path, ...rest) => {
    const isHeld = (syscall !== 'rm' || path.endsWith('.db')) && refusals[syscall]-- > 0;
    if (isHeld) throw Object.assign(new Error('busy'), { code: 'EBUSY', syscall, path });
    return real(path, ...rest);
  };
}
vi.mock('node:fs', async (original) => {
  const real = await original<typeof import('node:fs')>();
  return {
    ...real,
    openSync: refusing('open', real.openSync),
    renameSync: refusing('rename', real.renameSync),
    rmSync: refusing('rm', real.rmSync),
  };
});
vi.mock('node:fs/promises', async (original) => {
  const real = await original<typeof import('node:fs/promises')>();
  return { ...real, rename: refusing('rename', real.rename) };
});
afterEach(() => void Object.assign(refusals, { open: 0, rename: 0, rm: 0 }));

test('a save waits for a file that is held for a moment, and names the cause if it stays held', async () => {
  const path = join(temporaryFolder(), 'seats.csv');
  writeFileSync(path, 'old');
  refusals.rename = Infinity;
  await expect(writeAtomically(path, 'new')).rejects.toThrow('open in another program');
  expect(readFileSync(path, 'utf8')).toBe('old');
  refusals.rename = 2;
  await writeAtomically(path, 'new');
  expect(readFileSync(path, 'utf8')).toBe('new');
});

test('so does a backup, and an old one that is held is rotated out next time', () => {
  const database = new Database(temporaryFolder());
  const backUp = () => atOnce(database.backUp('manual'));
  try {
    refusals.rename = Infinity;
    expect(backUp).toThrow('Another program');
    Object.assign(refusals, { open: 1, rename: 2 });
    for (let count = 0; count < 10; count++) backUp();
    refusals.rm = Infinity;
    backUp();
    expect(database.backups.list()).toHaveLength(11);
    refusals.rm = 0;
    backUp();
    expect(database.backups.list()).toHaveLength(10);
  } finally {
    database.close();
  }
});
