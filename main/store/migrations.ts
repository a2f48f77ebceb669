import type Sqlite from 'better-sqlite3';
import { hashOf } from './canonical';

/** Migration n takes a database from format n - 1 to format n. Add to the end; never edit one that is released. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE institutions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    details TEXT NOT NULL
  ) STRICT;

  CREATE TABLE datasets (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    uid TEXT NOT NULL,
    institution_id INTEGER NOT NULL REFERENCES institutions ON DELETE CASCADE,
    name TEXT NOT NULL,
    revision INTEGER NOT NULL DEFAULT 1,
    step INTEGER NOT NULL DEFAULT 0,
    last_version INTEGER NOT NULL DEFAULT 0,
    updated_at TEXT NOT NULL
  ) STRICT;

  CREATE TABLE parts (
    dataset_id INTEGER NOT NULL REFERENCES datasets ON DELETE CASCADE,
    hash TEXT NOT NULL,
    json TEXT NOT NULL,
    UNIQUE (dataset_id, hash)
  ) STRICT;

  CREATE TABLE steps (
    dataset_id INTEGER NOT NULL REFERENCES datasets ON DELETE CASCADE,
    step INTEGER NOT NULL,
    label TEXT NOT NULL,
    snapshot TEXT NOT NULL,
    students INTEGER NOT NULL,
    exams INTEGER NOT NULL,
    bytes INTEGER NOT NULL,
    PRIMARY KEY (dataset_id, step)
  ) STRICT;

  CREATE VIEW current_steps AS
    SELECT steps.* FROM steps JOIN datasets ON datasets.id = dataset_id AND datasets.step = steps.step;

  CREATE TABLE timetables (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    dataset_id INTEGER NOT NULL REFERENCES datasets ON DELETE CASCADE,
    name TEXT NOT NULL,
    version INTEGER,
    snapshot TEXT NOT NULL,
    origin TEXT NOT NULL,
    special_sittings TEXT NOT NULL,
    created_at TEXT NOT NULL,
    updated_at TEXT NOT NULL,
    UNIQUE (dataset_id, version)
  ) STRICT;

  CREATE TABLE placements (
    timetable_id INTEGER NOT NULL REFERENCES timetables ON DELETE CASCADE,
    exam TEXT NOT NULL,
    json TEXT NOT NULL,
    UNIQUE (timetable_id, exam)
  ) STRICT;

  CREATE TABLE damaged_files (name TEXT NOT NULL) STRICT;
  `,
  // Parts become chunks under the same hashes, timetables become snapshots, and drafts join the history.
  `
  ALTER TABLE institutions ADD model INTEGER NOT NULL DEFAULT 1;

  CREATE TABLE chunks (hash TEXT PRIMARY KEY, json TEXT NOT NULL) STRICT;
  INSERT OR IGNORE INTO chunks SELECT hash, json FROM parts;
  DROP TABLE parts;

  ALTER TABLE timetables ADD revision INTEGER NOT NULL DEFAULT 1;
  ALTER TABLE timetables ADD contents TEXT;
  CREATE VIEW lists AS
    SELECT id, 'specialSittings' AS name, special_sittings AS json FROM timetables
    UNION ALL SELECT id, 'placements',
      concat('[', (SELECT group_concat(json ORDER BY rowid) FROM placements WHERE timetable_id = timetables.id), ']')
    FROM timetables;
  INSERT OR IGNORE INTO chunks SELECT hash_of(json), json FROM lists;
  UPDATE timetables SET
    snapshot = '{"model":1,"parts":' || snapshot || '}',
    contents = (
      SELECT '{"model":1,"parts":' || json_group_object(name, hash_of(json)) || '}'
      FROM lists WHERE lists.id = timetables.id);
  DROP VIEW lists;
  DROP TABLE placements;
  ALTER TABLE timetables DROP special_sittings;

  CREATE TABLE history (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    dataset_id INTEGER NOT NULL REFERENCES datasets ON DELETE CASCADE,
    timetable_id INTEGER REFERENCES timetables ON DELETE CASCADE,
    undone INTEGER NOT NULL DEFAULT 0,
    skipped INTEGER NOT NULL DEFAULT 0,
    bytes INTEGER NOT NULL,
    label TEXT NOT NULL,
    details TEXT NOT NULL,
    snapshot TEXT NOT NULL,
    contents TEXT
  ) STRICT;
  CREATE INDEX history_by_dataset ON history (dataset_id);
  UPDATE steps SET snapshot = '{"model":1,"parts":' || snapshot || '}';
  INSERT INTO history (dataset_id, undone, bytes, label, details, snapshot)
    SELECT id, own.step > datasets.step, own.bytes, own.label,
      json_object('students', far.students, 'exams', far.exams), far.snapshot
    FROM datasets
    JOIN steps own ON own.dataset_id = id
    JOIN steps far ON far.dataset_id = id AND far.step = own.step - (own.step <= datasets.step)
    ORDER BY id, own.step;

  ALTER TABLE datasets ADD students INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE datasets ADD exams INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE datasets ADD snapshot TEXT NOT NULL DEFAULT '';
  UPDATE datasets SET (students, exams, snapshot) =
    (SELECT students, exams, snapshot FROM steps WHERE dataset_id = id AND steps.step = datasets.step);
  DROP VIEW current_steps;
  DROP TABLE steps;
  ALTER TABLE datasets DROP step;
  `,
  // Undo could not reach a skipped step. Revisions become random, as `newRevision` makes them. New chunks are zipped.
  `
  ALTER TABLE chunks ADD zipped BLOB;
  DELETE FROM history WHERE skipped;
  ALTER TABLE history DROP skipped;
  UPDATE history SET details = json_remove(details, '$.added');
  UPDATE datasets SET revision = random() & 0x7fffffffffff;
  UPDATE timetables SET revision = random() & 0x7fffffffffff;
  `,
];

/** "Sitt" in ASCII: marks the file as ours. */
export const APPLICATION_ID = 0x53697474;

export function formatOf(sqlite: Sqlite.Database): number {
  return sqlite.pragma('user_version', { simple: true }) as number;
}

/** Each migration commits together with its number, so a kill leaves one whole format or the next. */
export function migrate(sqlite: Sqlite.Database, migrations: readonly string[], beforeEach: () => void): void {
  sqlite.function('hash_of', { deterministic: true }, hashOf);
  const found = formatOf(sqlite);
  for (let format = found; format < migrations.length; format++) {
    if (found > 0) beforeEach();
    sqlite.transaction(() => {
      sqlite.exec(migrations[format]);
      sqlite.pragma(`application_id = ${APPLICATION_ID}`);
      sqlite.pragma(`user_version = ${format + 1}`);
    })();
  }
}
