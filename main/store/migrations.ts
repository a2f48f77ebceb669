import type Sqlite from 'better-sqlite3';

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
];

/** "Sitt" in ASCII: marks the file as ours. */
export const APPLICATION_ID = 0x53697474;

export function formatOf(sqlite: Sqlite.Database): number {
  return sqlite.pragma('user_version', { simple: true }) as number;
}

/** Each migration commits together with its number, so a kill leaves one whole format or the next. */
export function migrate(sqlite: Sqlite.Database, migrations: readonly string[], beforeEach: () => void): void {
  for (let format = formatOf(sqlite); format < migrations.length; format++) {
    if (format > 0) beforeEach();
    sqlite.transaction(() => {
      sqlite.exec(migrations[format]);
      sqlite.pragma(`application_id = ${APPLICATION_ID}`);
      sqlite.pragma(`user_version = ${format + 1}`);
    })();
  }
}
