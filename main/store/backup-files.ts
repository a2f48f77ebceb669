import { closeSync, fsyncSync, mkdirSync, openSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type Sqlite from 'better-sqlite3';
import type { Backup, BackupReason } from '../../shared/model/library';
import type { Sliced } from '../../shared/model/sliced';
import { isHeld, whenFreeSync } from '../disk/held-files';
import { copyDatabase } from './copy-database';

const KEPT_OF_EACH_REASON = 10;
const DAYS_KEPT = 14;
const DAYS_TO_EXPIRY: Record<Backup['reason'], number> = {
  automatic: 90,
  'before-update': 90,
  'before-restore': 90,
  manual: 365,
  damaged: 365,
};
const MILLISECONDS_PER_DAY = 86_400_000;

const STAMP = String.raw`(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)`;
const NAME = new RegExp(String.raw`^${STAMP}-(automatic|manual|before-update|before-restore)\.db$`);
const DAMAGED_NAME = new RegExp(String.raw`^damaged-${STAMP}\.db(?:-wal|-journal|-shm)?$`);
/** A backup has this name until it is whole. */
export const UNFINISHED_NAME = 'unfinished.tmp';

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

function copiesIn(folder: string, pattern: RegExp): Backup[] {
  const matches = readdirSync(folder).map((name) => pattern.exec(name));
  return matches
    .filter((match) => match !== null)
    .map(([name, hour, minute, second, why = 'damaged']): Backup => {
      const [madeAt, reason] = [`${hour}:${minute}:${second}`, why as Backup['reason']];
      const expiresAt = new Date(
        (Date.parse(madeAt) || 0) + DAYS_TO_EXPIRY[reason] * MILLISECONDS_PER_DAY,
      ).toISOString();
      return { name, madeAt, expiresAt, reason, bytes: statSync(join(folder, name)).size };
    })
    .sort((a, b) => b.madeAt.localeCompare(a.madeAt));
}

export function isExpired({ expiresAt }: Backup): boolean {
  return Date.parse(expiresAt) <= Date.now();
}

/** The whole copies of the database, each named for when and why it was made: backups, and damaged ones set aside. */
export class BackupFiles {
  readonly folder: string;

  constructor(private readonly dataFolder: string) {
    this.folder = join(dataFolder, 'backups');
    mkdirSync(this.folder, { recursive: true });
  }

  /** Newest first. */
  list(): Backup[] {
    mkdirSync(this.folder, { recursive: true });
    return copiesIn(this.folder, NAME);
  }

  /** A damaged database's log is listed by itself, since it may be all that is left. */
  damagedCopies(): Backup[] {
    return copiesIn(this.dataFolder, DAMAGED_NAME);
  }

  *add(sqlite: Sqlite.Database, reason: BackupReason): Sliced {
    // Never before the newest, so that a clock set back cannot have this one rotated out first.
    const time = Math.max(Date.now(), (Date.parse(this.list()[0]?.madeAt) || 0) + 1);
    const temporary = join(this.folder, UNFINISHED_NAME);
    try {
      yield* copyDatabase(sqlite, temporary);
      putInPlace(temporary, join(this.folder, `${stampOf(time)}-${reason}.db`));
    } finally {
      rmSync(temporary, { force: true });
    }
    this.rotate();
  }

  remove(name: string): void {
    whenFreeSync(() => rmSync(this.pathOf(name), { force: true }));
  }

  removeExpired(): void {
    this.removeUnlessHeld([...this.list(), ...this.damagedCopies()].filter(isExpired));
  }

  private pathOf(name: string): string {
    return join(DAMAGED_NAME.test(name) ? this.dataFolder : this.folder, name);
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
    this.removeUnlessHeld(backups.filter((backup) => !kept.has(backup)));
  }

  private removeUnlessHeld(backups: readonly Backup[]): void {
    for (const { name } of backups) {
      try {
        rmSync(this.pathOf(name), { force: true });
      } catch (error) {
        // It can go next time.
        if (!isHeld(error)) throw error;
      }
    }
  }
}
