import { join } from 'node:path';
import type { Backup, BackupReason, BackupsState } from '../../shared/model/library';
import { atOnce, type Sliced } from '../../shared/model/sliced';
import { isExpired } from './backup-files';
import type { Chunks } from './chunks';
import { type Database, DATABASE_NAME } from './database';
import type { Erasures } from './erasing';
import { missing } from './faults';

const MILLISECONDS_BETWEEN_BACKUPS = 15 * 60_000;

/** Only a listed name is ever joined to the folder, so that no name can lead out of it. */
function known(name: string, listed: readonly Backup[]): string {
  return listed.find((backup) => backup.name === name)?.name ?? missing('backup');
}

/** Backs up while there is new work, deletes expired backups, and restores. */
export class Backups {
  private failure: string | null = null;
  private readonly timer: NodeJS.Timeout;

  constructor(
    private readonly database: Database,
    private readonly chunks: Chunks,
    private readonly erasures: Erasures,
    /** A backup may be of an earlier version. */
    private readonly afterRestore: () => void,
  ) {
    atOnce(this.backUpAndExpire());
    // Only closing rejects this, and closing makes a backup of its own.
    const inTurn = (): unknown => database.queue.run(this.backUpAndExpire()).catch(() => undefined);
    this.timer = setInterval(inTurn, MILLISECONDS_BETWEEN_BACKUPS).unref();
  }

  state(): BackupsState {
    const { database, failure } = this;
    const lost = database.get<{ name: string }>('SELECT name FROM damaged_files')?.name;
    const file = lost ? join(database.folder, lost) : null;
    return {
      folder: database.backups.folder,
      backups: database.guard(() => database.backups.list()),
      damagedCopies: database.guard(() => database.backups.damagedCopies()),
      damagedFile: lost === DATABASE_NAME ? null : file,
      missingFile: lost === DATABASE_NAME ? file : null,
      failure,
      erasureFailure: this.erasures.failure,
    };
  }

  create(): Promise<void> {
    return this.database.queue.run(this.backUp('manual'));
  }

  restore(name: string): Promise<void> {
    return this.database.queue.run(this.restoring(name));
  }

  delete(name: string): void {
    const { backups, damagedCopies } = this.state();
    this.database.guard(() => this.database.backups.remove(known(name, [...backups, ...damagedCopies])));
  }

  /** Stops offering a backup in place of a damaged or missing database. The file set aside stays. */
  forgetDamage(): void {
    if (this.database.get('SELECT 1 FROM damaged_files')) this.database.run('DELETE FROM damaged_files');
  }

  close(): void {
    clearInterval(this.timer);
    atOnce(this.backUpAndExpire());
  }

  private *restoring(name: string): Sliced {
    yield* this.database.replaceWith(join(this.database.backups.folder, known(name, this.state().backups)));
    this.afterRestore();
    this.erasures.resume();
    this.forgetDamage();
  }

  private *backUp(reason: BackupReason): Sliced {
    yield* this.chunks.deleteUnused();
    yield* this.database.backUp(reason);
    this.failure = null;
  }

  /** The latest backup expires only once there is a fresh one, and none does while they stand in for a damaged database. */
  private *backUpAndExpire(): Sliced {
    try {
      const { backups, damagedFile, missingFile } = this.state();
      const isLastExpired = backups.length > 0 && isExpired(backups[0]);
      if (this.database.changed || isLastExpired) yield* this.backUp('automatic');
      if (!damagedFile && !missingFile) this.database.guard(() => this.database.backups.removeExpired());
    } catch (error) {
      // Nobody asked for this backup, so its failure is shown on the start screen and stops nothing.
      this.failure = (error as Error).message;
    }
  }
}
