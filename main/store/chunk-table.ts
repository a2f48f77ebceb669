import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Sliced } from '../../shared/model/sliced';
import { hashOf } from './canonical';
import type { ChunkReader, ChunkWriter } from './chunking';
import { DamagedError, parseStored } from './faults';
import { hashesIn, type Snapshot } from './snapshots';
import type { Sql } from './sql';

/** A draft has only a name for the data that it was saved with, and does not keep that data. */
const SNAPSHOTS_IN_USE = `
  SELECT snapshot FROM datasets
  UNION ALL SELECT snapshot FROM timetables WHERE version NOT NULL
  UNION ALL SELECT contents FROM timetables WHERE contents NOT NULL
  UNION ALL SELECT snapshot FROM history WHERE timetable_id IS NULL
  UNION ALL SELECT contents FROM history WHERE contents NOT NULL`;

/** A shorter chunk would gain little by being zipped. */
const LEAST_ZIPPED = 1000;

/** A row has one of the two. Formats 1 and 2 zipped nothing. */
function textOf({ json, zipped }: { json: string; zipped: Buffer | null }): string {
  try {
    return zipped ? inflateRawSync(zipped).toString() : json;
  } catch {
    throw new DamagedError();
  }
}

/** Pieces of JSON that never change, each stored once under its hash and shared by every snapshot that has it. */
export class ChunkTable implements ChunkReader, ChunkWriter {
  /** Those that `markUnused` found, and that nothing has stored again since. */
  private unused = new Set<string>();

  constructor(private readonly sql: Sql) {}

  put(json: string): string {
    const hash = hashOf(json);
    this.unused.delete(hash);
    if (this.sql.get('SELECT 1 FROM chunks WHERE hash = ?', hash)) return hash;
    const zipped = json.length < LEAST_ZIPPED ? null : deflateRawSync(json, { level: 2 });
    this.sql.run('INSERT INTO chunks (hash, json, zipped) VALUES (?, ?, ?)', hash, zipped ? '' : json, zipped);
    return hash;
  }

  get(hash: string): unknown {
    const row = this.sql.get<Parameters<typeof textOf>[0]>('SELECT json, zipped FROM chunks WHERE hash = ?', hash);
    const json = row && textOf(row);
    // SQLite's own checks cannot see a changed letter inside a value.
    if (!json || hashOf(json) !== hash) throw new DamagedError();
    return parseStored(json);
  }

  /** The size on the disk of what the first snapshot has and the second does not. */
  bytesOnlyIn(snapshot: Snapshot | null, other: Snapshot | null): number {
    const shared = new Set(other ? hashesIn(other) : []);
    const own = JSON.stringify(snapshot ? hashesIn(snapshot).filter((hash) => !shared.has(hash)) : []);
    const sql = `SELECT total(coalesce(octet_length(zipped), octet_length(json))) AS bytes FROM chunks
      WHERE hash IN (SELECT value FROM json_each(?))`;
    return this.sql.get<{ bytes: number }>(sql, own)!.bytes;
  }

  *markUnused(): Sliced {
    this.unused = new Set(this.sql.all<{ hash: string }>('SELECT hash FROM chunks').map(({ hash }) => hash));
    for (const { snapshot } of this.sql.all<{ snapshot: Snapshot }>(SNAPSHOTS_IN_USE)) {
      for (const hash of hashesIn(snapshot)) this.unused.delete(hash);
      yield;
    }
  }

  *deleteMarked(): Sliced {
    for (const hash of this.unused) {
      this.sql.run('DELETE FROM chunks WHERE hash = ?', hash);
      this.unused.delete(hash);
      yield;
    }
  }
}
