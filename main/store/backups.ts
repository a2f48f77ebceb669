import { join } from 'node:path';
import type { BackupReason, BackupsState } from '../../shared/model/library';
import { atOnce, type Sliced } from '../../shared/model/sliced';
import type { Chunks } from './chunks';
import { type Database, DATABASE_NAME } from './database';
import { missing } from './faults';

const MILLISECONDS_BETWEEN_BACKUPS = 15 * 60_000;

/** Backs up while there is new work, and restores. */
export class Backups {
  private failure: string | null = null;
  private readonly timer: NodeJS.Timeout;

  constructor(
    private readonly database: Database,
    private readonly chunks: Chunks,
    /** A backup may be of an earlier version. */
    private readonly afterRestore: () => void,
  ) {
    atOnce(this.backUpIfChanged());
    // Only closing rejects this, and closing makes a backup of its own.
    const inTurn = (): unknown => database.queue.run(this.backUpIfChanged()).catch(() => undefined);
    this.timer = setInterval(inTurn, MILLISECONDS_BETWEEN_BACKUPS).unref();
  }

  state(): BackupsState {
    const { database, failure } = this;
    const lost = database.get<{ name: string }>('SELECT name FROM damaged_files')?.name;
    const file = lost ? join(database.folder, lost) : null;
    return {
      folder: database.backups.folder,
      backups: database.guard(() => database.backups.list()),
      damagedFile: lost === DATABASE_NAME ? null : file,
      missingFile: lost === DATABASE_NAME ? file : null,
      failure,
    };
  }

  create(): Promise<void> {
    return this.database.queue.run(this.backUp('manual'));
  }

  restore(name: string): Promise<void> {
    return this.database.queue.run(this.restoring(name));
  }

  delete(name: string): void {
    this.database.guard(() => this.database.backups.remove(this.known(name)));
  }

  /** Stops offering a backup in place of a damaged or missing database. The file set aside stays. */
  forgetDamage(): void {
    if (this.database.get('SELECT 1 FROM damaged_files')) this.database.run('DELETE FROM damaged_files');
  }

  close(): void {
    clearInterval(this.timer);
    atOnce(this.backUpIfChanged());
  }

  /** Only a listed name is ever joined to the folder, so that no name can lead out of it. */
  private known(name: string): string {
    return this.state().backups.find((backup) => backup.name === name)?.name ?? missing('backup');
  }

  private *restoring(name: string): Sliced {
    yield* this.database.replaceWith(join(this.database.backups.folder, this.known(name)));
    this.afterRestore();
    this.forgetDamage();
  }

  private *backUp(reason: BackupReason): Sliced {
    yield* this.chunks.deleteUnused();
    yield* this.database.backUp(reason);
    this.failure = null;
  }

  private *backUpIfChanged(): Sliced {
    try {
      if (this.database.changed) yield* this.backUp('automatic');
    } catch (error) {
      // Nobody asked for this backup, so its failure is shown on the start screen and stops nothing.
      this.failure = (error as Error).message;
    }
  }
}
