import type Sqlite from 'better-sqlite3';

/** Statements, on the database in use or on a backup of it. */
export interface Sql {
  all<Row>(sql: string, ...values: unknown[]): Row[];
  get<Row>(sql: string, ...values: unknown[]): Row | undefined;
  run(sql: string, ...values: unknown[]): Sqlite.RunResult;
}
