import type { Sliced } from '../../shared/model/sliced';
import { hashOf } from './canonical';
import type { ChunkReader, ChunkWriter } from './chunking';
import type { Database } from './database';
import { DamagedError, parseStored } from './faults';
import { hashesIn, type Snapshot } from './snapshots';

/** A draft has only a name for the data that it was saved with, and does not keep that data. */
const SNAPSHOTS_IN_USE = `
  SELECT snapshot FROM datasets
  UNION ALL SELECT snapshot FROM timetables WHERE version NOT NULL
  UNION ALL SELECT contents FROM timetables WHERE contents NOT NULL
  UNION ALL SELECT snapshot FROM history WHERE timetable_id IS NULL
  UNION ALL SELECT contents FROM history WHERE contents NOT NULL`;

/** Pieces of JSON that never change, each stored once under its hash and shared by every snapshot that has it. */
export class Chunks implements ChunkReader, ChunkWriter {
  /** Those that `deleteUnused` has yet to delete. */
  private unused = new Set<string>();

  constructor(private readonly database: Database) {}

  put(json: string): string {
    const hash = hashOf(json);
    this.unused.delete(hash);
    this.database.run('INSERT INTO chunks (hash, json) VALUES (?, ?) ON CONFLICT DO NOTHING', hash, json);
    return hash;
  }

  /** Stores chunks in slices, and then has `name` add the rows that name them. Until it has, they are only unused. */
  putAll<Result>(chunks: readonly string[], name: () => Result): Promise<Result> {
    return this.database.queue.run(this.database.committingEachSlice(this.putting(chunks, name)));
  }

  get(hash: string): unknown {
    const row = this.database.get<{ json: string }>('SELECT json FROM chunks WHERE hash = ?', hash);
    // SQLite's own checks cannot see a changed letter inside a value.
    if (!row || hashOf(row.json) !== hash) throw new DamagedError();
    return parseStored(row.json);
  }

  /** The size of what the first snapshot has and the second does not. */
  bytesOnlyIn(snapshot: Snapshot | null, other: Snapshot | null): number {
    const shared = new Set(other ? hashesIn(other) : []);
    const own = JSON.stringify(snapshot ? hashesIn(snapshot).filter((hash) => !shared.has(hash)) : []);
    const sql = 'SELECT total(octet_length(json)) AS bytes FROM chunks WHERE hash IN (SELECT value FROM json_each(?))';
    return this.database.get<{ bytes: number }>(sql, own)!.bytes;
  }

  /** Must run in the database's queue, or it would delete what other long work has written and not yet named. */
  *deleteUnused(): Sliced {
    this.unused = new Set(this.database.all<{ hash: string }>('SELECT hash FROM chunks').map(({ hash }) => hash));
    for (const { snapshot } of this.database.all<{ snapshot: Snapshot }>(SNAPSHOTS_IN_USE)) {
      for (const hash of hashesIn(snapshot)) this.unused.delete(hash);
      yield;
    }
    yield* this.database.committingEachSlice(this.deleteMarked());
  }

  /** Leaves no trace in the database's files of what has been deleted. */
  scrub(): Promise<void> {
    return this.database.queue.run(this.scrubbing());
  }

  private *putting<Result>(chunks: readonly string[], name: () => Result): Sliced<Result> {
    for (const json of chunks) {
      this.put(json);
      yield;
    }
    return name();
  }

  private *deleteMarked(): Sliced {
    for (const hash of this.unused) {
      this.database.run('DELETE FROM chunks WHERE hash = ?', hash);
      this.unused.delete(hash);
      yield;
    }
  }

  private *scrubbing(): Sliced {
    yield* this.deleteUnused();
    yield* this.database.rewrite();
  }
}
