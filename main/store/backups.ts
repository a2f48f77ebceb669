import { join } from 'node:path';
import type { BackupsState } from '../../shared/model/library';
import type { Database } from './database';
import { missing } from './faults';

const MILLISECONDS_BETWEEN_BACKUPS = 15 * 60_000;

/** Backs up while there is new work, and restores. */
export class Backups {
  private failure: string | null = null;
  private readonly timer: NodeJS.Timeout;

  constructor(private readonly database: Database) {
    this.backUpIfChanged();
    this.timer = setInterval(() => this.backUpIfChanged(), MILLISECONDS_BETWEEN_BACKUPS).unref();
  }

  state(): BackupsState {
    const { database, failure } = this;
    const damaged = database.get<{ name: string }>('SELECT name FROM damaged_files');
    return {
      folder: database.backups.folder,
      backups: database.guard(() => database.backups.list()),
      damagedFile: damaged ? join(database.folder, damaged.name) : null,
      failure,
    };
  }

  create(): void {
    this.database.backUp('manual');
    this.failure = null;
  }

  restore(name: string): void {
    this.database.replaceWith(join(this.database.backups.folder, this.known(name)));
    this.forgetDamage();
  }

  delete(name: string): void {
    this.database.guard(() => this.database.backups.remove(this.known(name)));
  }

  /** Stops offering a backup in place of a damaged database. The file set aside stays. */
  forgetDamage(): void {
    if (this.state().damagedFile) this.database.run('DELETE FROM damaged_files');
  }

  close(): void {
    clearInterval(this.timer);
    this.backUpIfChanged();
  }

  /** Only a listed name is ever joined to the folder, so that no name can lead out of it. */
  private known(name: string): string {
    return this.state().backups.find((backup) => backup.name === name)?.name ?? missing('backup');
  }

  private backUpIfChanged(): void {
    try {
      if (!this.database.changed) return;
      this.database.backUp('automatic');
      this.failure = null;
    } catch (error) {
      // Nobody asked for this backup, so its failure is shown on the start screen and stops nothing.
      this.failure = (error as Error).message;
    }
  }
}
