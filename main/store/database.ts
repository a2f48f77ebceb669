import { copyFileSync, existsSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type Sqlite from 'better-sqlite3';
import { UserError } from '../../shared/model/errors';
import type { BackupReason } from '../../shared/model/library';
import { BackupFiles, putInPlace, stampOf } from './backup-files';
import { connect } from './connect';
import { DamagedError, explained } from './faults';
import { formatOf, migrate, MIGRATIONS } from './migrations';

export const DATABASE_NAME = 'sittings.db';

/** The one connection to the database in a data folder. Faults leave it in the officer's words. */
export class Database {
  readonly backups: BackupFiles;
  /** Whether there is work that no backup holds. */
  changed: boolean;
  private readonly file: string;
  private sqlite: Sqlite.Database;

  constructor(
    readonly folder: string,
    private readonly migrations: readonly string[] = MIGRATIONS,
  ) {
    this.file = join(folder, DATABASE_NAME);
    this.guard(() => mkdirSync(folder, { recursive: true, mode: 0o700 }));
    this.backups = this.guard(() => new BackupFiles(join(folder, 'backups')));
    // A log left behind means that the last run was cut short, before its closing backup.
    this.changed = existsSync(`${this.file}-wal`);
    this.sqlite = this.openOrSetAside();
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

  /** Rewrites the file and empties the log, so that neither keeps a trace of deleted rows. */
  scrub(): void {
    try {
      this.sqlite.exec('VACUUM');
    } catch (error) {
      // With no room for a rewrite, the deletion stands and `secure_delete` has zeroed the freed pages.
      if (!(explained(error, this.folder) instanceof UserError)) throw error;
    }
    this.guard(() => this.sqlite.pragma('wal_checkpoint(TRUNCATE)'));
  }

  backUp(reason: BackupReason): void {
    // Unasked copies of an empty database would only push useful ones out of the rotation.
    if (reason !== 'manual' && !this.get('SELECT 1 FROM institutions LIMIT 1')) return;
    this.guard(() => this.backups.add(this.sqlite, reason));
    this.changed = false;
  }

  /** Swaps in a copy of `source`, once that has proved sound and the present state is saved. */
  replaceWith(source: string): void {
    const copy = `${this.file}.restoring`;
    try {
      this.guard(() => copyFileSync(source, copy));
      this.checkCopy(copy);
      const sound = this.saveBeforeRestore();
      this.sqlite.close();
      try {
        if (!sound) this.setAside();
        this.guard(() => putInPlace(copy, this.file));
        this.changed = true;
      } finally {
        this.sqlite = this.openOrSetAside();
      }
    } finally {
      rmSync(copy, { force: true });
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

  private checkCopy(copy: string): void {
    const format = unlessDamaged(() => {
      const sqlite = this.guard(() => connect(copy, this.migrations.length));
      const found = formatOf(sqlite);
      sqlite.close();
      return found;
    });
    if (!format) throw new UserError('That backup is damaged, so nothing was changed. Choose another.');
  }

  /** False when the present state is too damaged to be copied. */
  private saveBeforeRestore(): boolean {
    return unlessDamaged(() => this.backUp('before-restore')) !== null;
  }

  private open(): Sqlite.Database {
    const sqlite = connect(this.file, this.migrations.length);
    try {
      migrate(sqlite, this.migrations, () => this.backups.add(sqlite, 'before-update'));
      return sqlite;
    } catch (error) {
      sqlite.close();
      throw error;
    }
  }

  private openOrSetAside(): Sqlite.Database {
    // SQLite would take a file cut to nothing for a new one, and the loss would go unmentioned.
    const emptied = statSync(this.file, { throwIfNoEntry: false })?.size === 0 && this.backups.list().length > 0;
    const sound = emptied ? null : unlessDamaged(() => this.guard(() => this.open()));
    if (sound) return sound;
    const name = this.setAside();
    return this.guard(() => {
      const fresh = this.open();
      fresh.prepare('INSERT INTO damaged_files (name) VALUES (?)').run(name);
      return fresh;
    });
  }

  private setAside(): string {
    const name = `damaged-${stampOf(Date.now())}.db`;
    for (const suffix of ['-wal', '-journal', ''].filter((each) => existsSync(this.file + each))) {
      this.guard(() => renameSync(this.file + suffix, join(this.folder, name + suffix)));
    }
    return name;
  }
}

function unlessDamaged<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof DamagedError) return null;
    throw error;
  }
}
