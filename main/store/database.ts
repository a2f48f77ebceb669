import { existsSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { UserError } from '../../shared/model/errors';
import type { BackupReason } from '../../shared/model/library';
import { atOnce, type Sliced } from '../../shared/model/sliced';
import { waitUntilFree, whenFreeSync } from '../disk/held-files';
import { BackupFiles, putInPlace, stampOf } from './backup-files';
import { checkFormat, connect } from './connect';
import { copyDatabase } from './copy-database';
import { DamagedError, explained, unlessDamaged } from './faults';
import { migrate, MIGRATIONS } from './migrations';
import { runSlice, SliceQueue } from './slices';
import type { Sql } from './sql';

export const DATABASE_NAME = 'sittings.db';

/** About a megabyte. The commit takes longer than the work before it, so the clock alone would let in too much. */
const CHUNKS_IN_A_COMMIT = 16;

/** The highest id that a table has given. */
interface LastId {
  name: string;
  seq: number;
}

/** The one connection to the database in a data folder. Faults leave it in the officer's words. */
export class Database implements Sql {
  readonly backups: BackupFiles;
  /** Whatever copies the database, replaces it, or leaves chunks unnamed between slices takes its turn here. */
  readonly queue = new SliceQueue();
  /** Whether there is work that no backup holds. */
  changed: boolean;
  private readonly file: string;
  private readonly replacement: string;
  private sqlite: Sqlite.Database;

  constructor(
    readonly folder: string,
    private readonly migrations: readonly string[] = MIGRATIONS,
  ) {
    this.file = join(folder, DATABASE_NAME);
    this.replacement = `${this.file}.replacement`;
    this.guard(() => mkdirSync(folder, { recursive: true, mode: 0o700 }));
    this.backups = this.guard(() => new BackupFiles(folder));
    // A log left behind means that the last run was cut short, before its closing backup.
    this.changed = existsSync(`${this.file}-wal`);
    this.sqlite = this.openOrSetAside();
    // A kill can leave one behind, with students' data in it.
    this.discardReplacement();
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.guard(() => this.sqlite.prepare<unknown[], Row>(sql).all(...values));
  }

  get<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.all<Row>(sql, ...values)[0];
  }

  run(sql: string, ...values: unknown[]): Sqlite.RunResult {
    this.changed = true;
    return this.guard(() => this.sqlite.prepare(sql).run(...values));
  }

  /** Gives the new row's id. */
  insert(sql: string, ...values: unknown[]): number {
    return Number(this.run(sql, ...values).lastInsertRowid);
  }

  /** All of the work is on the disk when this returns, or none of it. May be nested. */
  transaction<Result>(work: () => Result): Result {
    return this.guard(this.sqlite.transaction(work));
  }

  /** Makes each slice a transaction, of work that writes or deletes a chunk at each step. */
  *committingEachSlice<Result>(work: Sliced<Result>): Sliced<Result> {
    for (;;) {
      const step = this.transaction(() => runSlice(work, CHUNKS_IN_A_COMMIT));
      if (step.done) return step.value;
      yield;
    }
  }

  /** Swaps in a fresh copy of the file and empties the log, so that neither keeps a trace of deleted rows. */
  *rewrite(): Sliced {
    try {
      yield* this.guardSliced(copyDatabase(this.sqlite, this.replacement));
      this.swap();
    } catch (error) {
      // With no room for a copy, the deletion stands and `secure_delete` has zeroed the freed pages.
      if (!(error instanceof UserError)) throw error;
      this.guard(() => this.sqlite.pragma('wal_checkpoint(TRUNCATE)'));
    } finally {
      this.discardReplacement();
    }
  }

  *backUp(reason: BackupReason): Sliced {
    // Unasked copies of an empty database would only push useful ones out of the rotation.
    if (reason !== 'manual' && !this.get('SELECT 1 FROM institutions LIMIT 1')) return;
    yield* this.guardSliced(this.backups.add(this.sqlite, reason));
    this.changed = false;
  }

  /** Swaps in a copy of `source`, once that has proved sound and the present state is saved. */
  *replaceWith(source: string): Sliced {
    try {
      if (!(yield* endsUndamaged(this.guardSliced(this.copyBackup(source))))) {
        throw new UserError('That backup is damaged, so nothing was changed. Choose another.');
      }
      const saved = yield* endsUndamaged(this.backUp('before-restore'));
      const lastIds = unlessDamaged(() => this.all<LastId>('SELECT name, seq FROM sqlite_sequence')) ?? [];
      this.swap({ keepAside: !saved });
      this.useIdsUpTo(lastIds);
      this.changed = true;
    } finally {
      this.discardReplacement();
    }
  }

  close(): void {
    this.sqlite.close();
  }

  guard<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw explained(error, this.folder);
    }
  }

  private *guardSliced(work: Sliced): Sliced {
    try {
      yield* work;
    } catch (error) {
      throw explained(error, this.folder);
    }
  }

  private *copyBackup(source: string): Sliced {
    waitUntilFree(source);
    const backup = new Sqlite(source, { readonly: true });
    try {
      backup.pragma('trusted_schema = OFF');
      const blank = checkFormat(backup, this.migrations.length);
      if (blank) throw new DamagedError();
      yield* copyDatabase(backup, this.replacement);
    } finally {
      backup.close();
    }
  }

  /** A window may still hold an id that was given after the backup was made, so it must not come to mean another thing. */
  private useIdsUpTo(lastIds: readonly LastId[]): void {
    this.transaction(() => {
      for (const last of lastIds) {
        this.run('DELETE FROM sqlite_sequence WHERE name = :name AND seq < :seq', last);
        this.run(
          'INSERT INTO sqlite_sequence SELECT :name, :seq WHERE :name NOT IN (SELECT name FROM sqlite_sequence)',
          last,
        );
      }
    });
  }

  private discardReplacement(): void {
    this.guard(() => whenFreeSync(() => rmSync(this.replacement, { force: true })));
  }

  private swap({ keepAside = false } = {}): void {
    this.sqlite.close();
    try {
      if (keepAside) this.setAside();
      this.guard(() => putInPlace(this.replacement, this.file));
    } finally {
      this.sqlite = this.openOrSetAside(!existsSync(this.replacement));
    }
  }

  private open(justWritten = false): Sqlite.Database {
    const sqlite = connect(this.file, this.migrations.length, justWritten);
    try {
      migrate(sqlite, this.migrations, () => atOnce(this.backups.add(sqlite, 'before-update')));
      return sqlite;
    } catch (error) {
      sqlite.close();
      throw error;
    }
  }

  private openOrSetAside(justWritten = false): Sqlite.Database {
    // SQLite would take a file that is gone, or cut to nothing, for a new one, and the loss would go unmentioned.
    const size = statSync(this.file, { throwIfNoEntry: false })?.size;
    const lost = !size && this.backups.list().length > 0;
    const sound = lost ? null : unlessDamaged(() => this.guard(() => this.open(justWritten)));
    if (sound) return sound;
    const aside = this.setAside();
    const name = size === undefined ? DATABASE_NAME : aside;
    return this.guard(() => {
      const fresh = this.open();
      fresh.prepare('INSERT INTO damaged_files (name) VALUES (?)').run(name);
      return fresh;
    });
  }

  private setAside(): string {
    const name = `damaged-${stampOf(Date.now())}.db`;
    for (const suffix of ['-wal', '-journal', ''].filter((each) => existsSync(this.file + each))) {
      this.guard(() => whenFreeSync(() => renameSync(this.file + suffix, join(this.folder, name + suffix))));
    }
    return name;
  }
}

function* endsUndamaged(work: Sliced): Sliced<boolean> {
  try {
    yield* work;
    return true;
  } catch (error) {
    if (error instanceof DamagedError) return false;
    throw error;
  }
}
