import { rmSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import type { Sliced } from '../../../shared/model/sliced';
import { waitUntilFree } from '../../disk/held-files';
import { putInPlace, UNFINISHED_NAME } from '../backup-files';
import { ChunkTable } from '../chunk-table';
import { checkFormat } from '../connect';
import { copyDatabase } from '../copy-database';
import type { Database } from '../database';
import { DamagedError, explained } from '../faults';
import { formatOf, migrate, MIGRATIONS } from '../migrations';
import { sqlOn } from '../sql';
import type { Contents } from './rows';

/** With these, a transaction that is never committed writes nothing to any file. */
const PRAGMAS = ['trusted_schema = OFF', 'journal_mode = MEMORY', 'cache_spill = OFF', 'temp_store = MEMORY'];

/** Gives `work` a backup in today's tables, and leaves its file as it is. False if it is damaged, or of a later format. */
function* opening(database: Database, name: string, work: (sqlite: Sqlite.Database) => Sliced): Sliced<boolean> {
  const file = join(database.backups.folder, name);
  let sqlite: Sqlite.Database | undefined;
  try {
    waitUntilFree(file);
    sqlite = new Sqlite(file, { fileMustExist: true });
    for (const pragma of PRAGMAS) sqlite.pragma(pragma);
    if (formatOf(sqlite) > MIGRATIONS.length || checkFormat(sqlite, MIGRATIONS.length)) return false;
    if (sqlite.pragma('quick_check(1)', { simple: true }) !== 'ok') return false;
    sqlite.exec('BEGIN');
    migrate(sqlite, MIGRATIONS, () => undefined);
    yield;
    yield* work(sqlite);
    return true;
  } catch (error) {
    const fault = explained(error, database.folder);
    if (fault instanceof DamagedError) return false;
    throw fault;
  } finally {
    sqlite?.close();
  }
}

function contentsOf(sqlite: Sqlite.Database): Contents {
  const sql = sqlOn(sqlite);
  return { sql, chunks: new ChunkTable(sql) };
}

/** False if the backup cannot be read. */
export function readBackup(database: Database, name: string, read: (contents: Contents) => Sliced): Sliced<boolean> {
  return opening(database, name, (sqlite) => read(contentsOf(sqlite)));
}

/** Swaps a backup, whole or not at all, for a fresh copy with the change made. False if it cannot be read. */
export function* rewriteBackup(
  database: Database,
  name: string,
  change: (contents: Contents) => Sliced,
): Sliced<boolean> {
  const temporary = join(database.backups.folder, UNFINISHED_NAME);
  try {
    const isSound = yield* opening(database, name, function* (sqlite) {
      const contents = contentsOf(sqlite);
      yield* change(contents);
      yield* contents.chunks.markUnused();
      yield* contents.chunks.deleteMarked();
      yield* copyDatabase(sqlite, temporary);
    });
    if (isSound) database.guard(() => putInPlace(temporary, join(database.backups.folder, name)));
    return isSound;
  } finally {
    database.guard(() => rmSync(temporary, { force: true }));
  }
}
