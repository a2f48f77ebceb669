import type { Sliced } from '../../shared/model/sliced';
import { ChunkTable } from './chunk-table';
import type { Database } from './database';

/** The chunks of the database in use, where long work takes its turn and commits as it goes. */
export class Chunks extends ChunkTable {
  constructor(private readonly database: Database) {
    super(database);
  }

  /** Stores chunks in slices, and then has `name` add the rows that name them. Until it has, they are only unused. */
  putAll<Result>(chunks: readonly string[], name: () => Result): Promise<Result> {
    return this.database.queue.run(this.database.committingEachSlice(this.putting(chunks, name)));
  }

  /** Must run in the database's queue, or it would delete what other long work has written and not yet named. */
  *deleteUnused(): Sliced {
    yield* this.markUnused();
    yield* this.database.committingEachSlice(this.deleteMarked());
  }

  /** Leaves no trace in the database's files of what has been deleted. */
  scrub(): Promise<void> {
    return this.database.queue.run(this.scrubbing());
  }

  *scrubbing(): Sliced {
    yield* this.deleteUnused();
    yield* this.database.rewrite();
  }

  private *putting<Result>(chunks: readonly string[], name: () => Result): Sliced<Result> {
    for (const json of chunks) {
      this.put(json);
      yield;
    }
    return name();
  }
}
