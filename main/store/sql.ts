import type Sqlite from 'better-sqlite3';

/** Statements, on the database in use or on a backup of it. */
export interface Sql {
  all<Row>(sql: string, ...values: unknown[]): Row[];
  get<Row>(sql: string, ...values: unknown[]): Row | undefined;
  run(sql: string, ...values: unknown[]): Sqlite.RunResult;
}

export function sqlOn(sqlite: Sqlite.Database): Sql {
  return {
    all: <Row>(sql: string, ...values: unknown[]) => sqlite.prepare<unknown[], Row>(sql).all(...values),
    get: <Row>(sql: string, ...values: unknown[]) => sqlite.prepare<unknown[], Row>(sql).get(...values),
    run: (sql, ...values) => sqlite.prepare(sql).run(...values),
  };
}
