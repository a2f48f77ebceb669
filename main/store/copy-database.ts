import { rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import type { Sliced } from '../../shared/model/sliced';
import { sum } from '../../shared/model/sum';

const BYTES_AT_A_TIME = 2 ** 20;

/** Chunks are only ever added while this runs, so it has them all once it reaches the last. */
function* copyChunks(source: Sqlite.Database, copy: Sqlite.Database): Sliced {
  const after = source
    .prepare<[number], [number, ...(string | Buffer | null)[]]>(
      'SELECT rowid, * FROM chunks WHERE rowid > ? ORDER BY rowid LIMIT 1',
    )
    .raw();
  const insert = copy.prepare(
    `INSERT INTO chunks VALUES (${after
      .columns()
      .slice(1)
      .map(() => '?')})`,
  );
  let bytes = 0;
  for (let row = after.get(0); row; row = after.get(row[0])) {
    const [, ...values] = row;
    insert.run(values);
    if ((bytes += sum(values.map((value) => value?.length ?? 0))) < BYTES_AT_A_TIME) continue;
    copy.exec('COMMIT; BEGIN');
    bytes = 0;
    yield;
  }
}

function copyTable(source: Sqlite.Database, copy: Sqlite.Database, table: string): void {
  const name = `"${table.replaceAll('"', '""')}"`;
  const rows = source.prepare<[], unknown[]>(`SELECT * FROM ${name}`).raw();
  const insert = copy.prepare(`INSERT INTO ${name} VALUES (${rows.columns().map(() => '?')})`);
  for (const row of rows.iterate()) insert.run(row);
}

/**
 * Writes the database's rows to a new file, which then holds them as they are when this returns. That is what
 * `VACUUM INTO` does, but in slices; SQLite's incremental backup would copy the traces of deleted rows as well.
 */
export function* copyDatabase(source: Sqlite.Database, file: string): Sliced {
  const schema = source
    .prepare<[], { type: string; name: string; sql: string }>(
      "SELECT type, name, sql FROM sqlite_schema WHERE name NOT LIKE 'sqlite%' ORDER BY rowid",
    )
    .all();
  const tables = schema.filter(({ type }) => type === 'table').map(({ name }) => name);
  for (const leftOver of [file, `${file}-journal`]) rmSync(leftOver, { force: true });
  const copy = new Sqlite(file);
  try {
    copy.exec('PRAGMA journal_mode = MEMORY; PRAGMA foreign_keys = OFF; BEGIN');
    for (const { sql } of schema) copy.prepare(sql).run();
    if (tables.includes('chunks')) yield* copyChunks(source, copy);
    // These come first, since adding a row only ever raises its table's counter.
    for (const table of ['sqlite_sequence', ...tables]) if (table !== 'chunks') copyTable(source, copy, table);
    for (const name of ['application_id', 'user_version']) {
      copy.pragma(`${name} = ${Number(source.pragma(name, { simple: true }))}`);
    }
    copy.exec('COMMIT');
  } finally {
    copy.close();
  }
}
