import { hash } from 'node:crypto';
import type { Dataset } from '../../shared/model/dataset';
import { withRoomIds } from '../../shared/model/room-ids';
import type { Database } from './database';
import { DamagedError } from './faults';

// Each part of a dataset is stored once, as JSON under its hash. A snapshot names the five parts, so
// an edit writes only the part that it changes, and equal data has an equal snapshot however it came about.

/** A JSON object from each part's name to its hash. */
export type Snapshot = string;

/** Names no parts: the snapshot of a draft whose data is not in this database. */
export const UNKNOWN_SNAPSHOT: Snapshot = '{}';

export type PartName = keyof Dataset;
const PART_NAMES: readonly PartName[] = ['students', 'courses', 'calendar', 'rooms', 'rules'];

function hashesIn(snapshot: Snapshot): Record<PartName, string> {
  return JSON.parse(snapshot) as Record<PartName, string>;
}

function hashOf(json: string): string {
  return hash('sha256', json, 'base64url');
}

export function partsDiffering(a: Snapshot, b: Snapshot): PartName[] {
  return PART_NAMES.filter((name) => hashesIn(a)[name] !== hashesIn(b)[name]);
}

export class Snapshots {
  constructor(private readonly database: Database) {}

  /** Gives `base` with the parts replaced, and how many bytes that added to the database. */
  write(datasetId: number, parts: Partial<Dataset>, base = UNKNOWN_SNAPSHOT): { snapshot: Snapshot; bytes: number } {
    const hashes = hashesIn(base);
    let bytes = 0;
    for (const name of PART_NAMES.filter((each) => parts[each])) {
      const json = JSON.stringify(parts[name]);
      hashes[name] = hashOf(json);
      const sql = 'INSERT INTO parts (dataset_id, hash, json) VALUES (?, ?, ?) ON CONFLICT DO NOTHING';
      bytes += this.database.run(sql, datasetId, hashes[name], json).changes * json.length;
    }
    return { snapshot: JSON.stringify(hashes), bytes };
  }

  readPart<Name extends PartName>(datasetId: number, snapshot: Snapshot, name: Name): Dataset[Name] {
    const expected = hashesIn(snapshot)[name];
    const sql = 'SELECT json FROM parts WHERE dataset_id = ? AND hash = ?';
    const row = this.database.get<{ json: string }>(sql, datasetId, expected);
    // SQLite's own checks cannot see a changed letter inside a value.
    if (!row || hashOf(row.json) !== expected) throw new DamagedError();
    const part = JSON.parse(row.json);
    return (name === 'rooms' ? withRoomIds(part) : part) as Dataset[Name];
  }

  read(datasetId: number, snapshot: Snapshot): Dataset {
    return Object.fromEntries(PART_NAMES.map((name) => [name, this.readPart(datasetId, snapshot, name)])) as Dataset;
  }

  /** Deletes the parts that neither the history nor a published version needs. */
  prune(datasetId: number): void {
    this.database.run(
      `DELETE FROM parts WHERE dataset_id = :datasetId AND hash NOT IN (
         SELECT value FROM steps, json_each(snapshot) WHERE dataset_id = :datasetId
         UNION SELECT value FROM timetables, json_each(snapshot) WHERE dataset_id = :datasetId AND version NOT NULL)`,
      { datasetId },
    );
  }
}
