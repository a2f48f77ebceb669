import { chmodSync, copyFileSync, existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UserError } from '../../shared/model/errors';
import { DATABASE_NAME } from './database';
import { PENDING_NAME } from './erasing/pending';
import { DamagedError } from './faults';
import { openStore, type Store } from './index';

/** An erasure that was cut short is finished in the copy too. */
const FILES = [DATABASE_NAME, `${DATABASE_NAME}-wal`, PENDING_NAME];
const TRIES = 5;

/** Sittings may be at work on the folder, so a copy counts only if nothing was written while it was made. */
function copyAtRest(folder: string, copy: string): void {
  const state = (): string =>
    FILES.map((name) => statSync(join(folder, name), { bigint: true, throwIfNoEntry: false }))
      .map((file) => `${file?.ino} ${file?.size} ${file?.mtimeNs}`)
      .join();
  for (let tried = 0; tried < TRIES; tried++) {
    const before = state();
    for (const name of FILES) {
      rmSync(join(copy, name), { force: true });
      if (!existsSync(join(folder, name))) continue;
      copyFileSync(join(folder, name), join(copy, name));
      // The original may be read-only.
      chmodSync(join(copy, name), 0o600);
    }
    if (state() === before) return;
  }
  throw new UserError('Sittings keeps changing it. Try again in a moment.');
}

/** Reads a data folder of any format, even one in use, and leaves it untouched: `read` is given a temporary copy. */
export function readFolder<Result>(folder: string, read: (store: Store) => Result): Result {
  if (!existsSync(join(folder, DATABASE_NAME)))
    throw new UserError(`It is not a data folder: it has no ${DATABASE_NAME}.`);
  const copy = mkdtempSync(join(tmpdir(), 'sittings-'));
  let store: Store | undefined;
  try {
    copyAtRest(folder, copy);
    store = openStore(copy);
    if (store.backups.state().damagedFile) throw new DamagedError();
    return read(store);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(error.message.replaceAll(join(copy, DATABASE_NAME), 'It'));
  } finally {
    store?.close();
    rmSync(copy, { recursive: true, force: true });
  }
}
