import { closeSync, fsyncSync, mkdirSync, openSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type Sqlite from 'better-sqlite3';
import type { Backup, BackupReason } from '../../shared/model/library';
import type { Sliced } from '../../shared/model/sliced';
import { isHeld, whenFreeSync } from '../disk/held-files';
import { copyDatabase } from './copy-database';

const KEPT_OF_EACH_REASON = 10;
const DAYS_KEPT = 14;
const NAME = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)-(automatic|manual|before-update|before-restore)\.db$/;

/** An instant as it stands in a file name: Windows allows no colons. */
export function stampOf(time: number): string {
  return new Date(time).toISOString().replaceAll(':', '-');
}

/** Renames only once the bytes are on the disk, so that a power cut leaves the old file or the whole new one. */
export function putInPlace(temporary: string, file: string): void {
  whenFreeSync(() => {
    const handle = openSync(temporary, 'r+');
    try {
      fsyncSync(handle);
    } finally {
      closeSync(handle);
    }
    renameSync(temporary, file);
  });
}

/** The folder of whole copies of the database, each named for when and why it was made. */
export class BackupFiles {
  constructor(readonly folder: string) {
    mkdirSync(folder, { recursive: true });
  }

  /** Newest first. */
  list(): Backup[] {
    mkdirSync(this.folder, { recursive: true });
    const matches = readdirSync(this.folder).map((name) => NAME.exec(name));
    return matches
      .filter((match) => match !== null)
      .map(([name, hour, minute, second, reason]) => ({
        name,
        madeAt: `${hour}:${minute}:${second}`,
        reason: reason as BackupReason,
        bytes: statSync(join(this.folder, name)).size,
      }))
      .sort((a, b) => b.madeAt.localeCompare(a.madeAt));
  }

  *add(sqlite: Sqlite.Database, reason: BackupReason): Sliced {
    // Never before the newest, so that a clock set back cannot have this one rotated out first.
    const time = Math.max(Date.now(), (Date.parse(this.list()[0]?.madeAt) || 0) + 1);
    const temporary = join(this.folder, 'unfinished.tmp');
    try {
      yield* copyDatabase(sqlite, temporary);
      putInPlace(temporary, join(this.folder, `${stampOf(time)}-${reason}.db`));
    } finally {
      rmSync(temporary, { force: true });
    }
    this.rotate();
  }

  remove(name: string): void {
    whenFreeSync(() => rmSync(join(this.folder, name), { force: true }));
  }

  /** Keeps the newest of each reason, and the last of each of the latest days of work. */
  private rotate(): void {
    const backups = this.list();
    const ofReason = [...Map.groupBy(backups, (backup) => backup.reason).values()];
    const ofDay = [...Map.groupBy(backups, (backup) => backup.madeAt.slice(0, 10)).values()];
    const kept = new Set([
      ...ofReason.flatMap((group) => group.slice(0, KEPT_OF_EACH_REASON)),
      ...ofDay.slice(0, DAYS_KEPT).map((group) => group[0]),
    ]);
    for (const { name } of backups.filter((backup) => !kept.has(backup))) {
      try {
        rmSync(join(this.folder, name), { force: true });
      } catch (error) {
        // The new backup is good, and this one can go next time.
        if (!isHeld(error)) throw error;
      }
    }
  }
}
