import { isDeepStrictEqual } from 'node:util';
import type { DoubtfulText, UnreadableFiles } from '../../../shared/model/erasure';
import { UserError } from '../../../shared/model/errors';
import { atOnce, type Sliced } from '../../../shared/model/sliced';
import { UNFINISHED_NAME } from '../backup-files';
import type { Chunks } from '../chunks';
import type { Database } from '../database';
import { rewriteBackup } from './backup-contents';
import { type EraseRows, type Erasure, rowEraserOf, type StudentErasure } from './erasure';
import { PendingErasures } from './pending';
import type { Contents } from './rows';
import { doubtfulTexts, type Search, searchEverywhere } from './search';

function failureOf(error: unknown): string {
  return `${(error as Error).message} The erasure is not finished, and Sittings tries again each time that it starts.`;
}

/**
 * Takes a student or a dataset out of every file of the data folder. An erasure is written down first, and each file
 * then changes whole or not at all, so one that is cut short loses nothing else and is finished at the next start.
 */
export class Erasures {
  /** Why an erasure is unfinished, while one is. */
  failure: string | null = null;
  private readonly pending: PendingErasures;
  private readonly inUse: Contents;

  constructor(
    private readonly database: Database,
    private readonly chunks: Chunks,
  ) {
    this.pending = new PendingErasures(database.folder);
    this.inUse = { sql: database, chunks };
  }

  /** Without a student, it finds only the datasets and the files that cannot be read. */
  search(studentId?: string): Promise<Search> {
    return this.database.queue.run(searchEverywhere(this.database, this.inUse, studentId));
  }

  doubtfulTexts(erasure: StudentErasure): Promise<DoubtfulText[]> {
    return this.database.queue.run(doubtfulTexts(this.database, this.inUse, erasure));
  }

  /** The data in use has changed when this returns, and every file when it resolves. Gives those that had to be deleted. */
  erase(erasure: Erasure): Promise<UnreadableFiles> {
    this.database.guard(() => this.pending.write([...this.pending.read(), erasure]));
    return this.finish();
  }

  async finish(): Promise<UnreadableFiles> {
    try {
      return await this.database.queue.run(this.begin());
    } catch (error) {
      this.failure = failureOf(error);
      throw error instanceof UserError ? new UserError(this.failure, { cause: error }) : error;
    }
  }

  /** On starting, and after a restore. A failure is shown on the start screen, and stops nothing. */
  resume(): void {
    try {
      atOnce(this.begin());
    } catch (error) {
      this.failure = failureOf(error);
    }
  }

  /** Changes the rows in use in one piece, so that no edit can come between and copy the student. Gives the rest of the work. */
  private begin(): Sliced<UnreadableFiles> {
    const erasures = this.database.guard(() => this.pending.read());
    const erasers = erasures.map(rowEraserOf);
    function* eraseRows(contents: Contents): Sliced {
      for (const erase of erasers) yield* erase(contents);
    }
    this.database.transaction(() => atOnce(eraseRows(this.inUse)));
    return this.clearFiles(erasures, eraseRows);
  }

  private *clearFiles(erasures: Erasure[], eraseRows: EraseRows): Sliced<UnreadableFiles> {
    const { database } = this;
    const deleted: UnreadableFiles = [];
    if (erasures.length > 0) {
      yield* this.chunks.scrubbing();
      for (const { name } of database.guard(() => database.backups.list())) {
        if (!(yield* rewriteBackup(database, name, eraseRows))) deleted.push(name);
      }
      deleted.push(...database.guard(() => database.backups.damagedCopies()).map(({ name }) => name));
      for (const name of [...deleted, UNFINISHED_NAME]) database.guard(() => database.backups.remove(name));
    }
    const isDone = (each: Erasure): boolean => erasures.some((done) => isDeepStrictEqual(done, each));
    database.guard(() => this.pending.write(this.pending.read().filter((each) => !isDone(each))));
    this.failure = null;
    return deleted;
  }
}
