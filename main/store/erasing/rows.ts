// The rows of a database that can hold a student, whether it is the one in use or a backup.

import type { KnownDataset } from '../../../shared/model/erasure';
import type { Rule } from '../../../shared/model/rule';
import type { Sliced } from '../../../shared/model/sliced';
import type { ChunkTable } from '../chunk-table';
import { parseStored } from '../faults';
import { newRevision } from '../revisions';
import type { Snapshot } from '../snapshots';
import type { Sql } from '../sql';
import { eraseFromRule, type Target } from './erasers';
import type { Version, VersionKeeper } from './published';
import type { SnapshotEraser } from './snapshot-eraser';

/** The database in use, or a backup. */
export interface Contents {
  sql: Sql;
  chunks: ChunkTable;
}

/** A snapshot, and the cell that it is in. */
export interface SnapshotCell {
  tableName: 'datasets' | 'timetables' | 'history';
  id: number;
  columnName: 'snapshot' | 'contents';
  snapshot: Snapshot;
  version: number | null;
  /** 1 for the data that a draft was saved with, whose chunks are not kept for it. */
  isNameOnly: 0 | 1;
}

const SNAPSHOT_CELLS = `
  SELECT 'datasets' AS tableName, id, 'snapshot' AS columnName, snapshot, NULL AS version, 0 AS isNameOnly
    FROM datasets WHERE id = :id
  UNION ALL SELECT 'timetables', id, 'contents', contents, version, 0
    FROM timetables WHERE dataset_id = :id AND contents NOT NULL
  UNION ALL SELECT 'timetables', id, 'snapshot', snapshot, version, version IS NULL FROM timetables WHERE dataset_id = :id
  UNION ALL SELECT 'history', id, 'contents', contents, NULL, 0 FROM history WHERE dataset_id = :id AND contents NOT NULL
  UNION ALL SELECT 'history', id, 'snapshot', snapshot, NULL, timetable_id NOT NULL FROM history WHERE dataset_id = :id`;

/** Takes a student off a row's count of them. The count stays 0 while nobody is enrolled. */
const FEWER_STUDENTS = {
  datasets: 'students = max(0, students - ?)',
  history: "details = json_replace(details, '$.students', max(0, (details ->> 'students') - ?))",
};

export function snapshotCellsOf(sql: Sql, datasetId: number): SnapshotCell[] {
  return sql.all(SNAPSHOT_CELLS, { id: datasetId });
}

/** Newest first. This reads any format. */
export function datasetsIn(sql: Sql): Omit<KnownDataset, 'isDeleted'>[] {
  return sql.all(`
    SELECT datasets.id, uid, name, institution_id AS institutionId, details ->> 'name' AS institution
    FROM datasets JOIN institutions ON institutions.id = institution_id ORDER BY datasets.id DESC`);
}

function versionsOf(sql: Sql, datasetId: number): Map<number, Version> {
  const query = 'SELECT id, snapshot, contents FROM timetables WHERE dataset_id = ? AND version NOT NULL';
  return new Map(sql.all<Version & { id: number }>(query, datasetId).map(({ id, ...version }) => [id, version]));
}

/** Each changed dataset and timetable gets a new revision, so that an edit made on what a window still shows is refused. */
export function* eraseFromSnapshots(
  { sql, chunks }: Contents,
  datasetId: number,
  eraser: SnapshotEraser,
  keeper: VersionKeeper,
): Sliced {
  const published = versionsOf(sql, datasetId);
  for (const { tableName, id, columnName, snapshot, isNameOnly } of snapshotCellsOf(sql, datasetId)) {
    const erased = yield* eraser.without(snapshot, chunks, isNameOnly === 1);
    if (erased === snapshot) continue;
    const set = (change: string, value: unknown): unknown =>
      sql.run(`UPDATE ${tableName} SET ${change} WHERE id = ?`, value, id);
    set(`${columnName} = ?`, erased);
    if (tableName !== 'history') set('revision = ?', newRevision());
    if (tableName === 'timetables' || isNameOnly) continue;
    const mentions = yield* eraser.mentionsIn(snapshot, chunks);
    set(FEWER_STUDENTS[tableName], BigInt(mentions.filter(({ part }) => part === 'students').length));
  }
  for (const [id, erased] of versionsOf(sql, datasetId)) {
    const before = published.get(id)!;
    if (erased.snapshot === before.snapshot) continue;
    const { snapshot, contents } = yield* keeper.asPublished(before, erased, chunks);
    sql.run('UPDATE timetables SET snapshot = ?, contents = ? WHERE id = ?', snapshot, contents, id);
  }
}

/** The names of a dataset and its timetables, and the labels of its steps of Undo. */
export function redactNames(sql: Sql, datasetId: number, redact: Record<'name' | 'label', Target['redact']>): void {
  const places = [
    ['datasets', 'name', 'id'],
    ['timetables', 'name', 'dataset_id'],
    ['history', 'label', 'dataset_id'],
  ] as const;
  for (const [table, column, owner] of places) {
    const query = `SELECT id, ${column} AS text FROM ${table} WHERE ${owner} = ?`;
    for (const { id, text } of sql.all<{ id: number; text: string }>(query, datasetId)) {
      const left = redact[column](text);
      if (left !== text) sql.run(`UPDATE ${table} SET ${column} = ? WHERE id = ?`, left, id);
    }
  }
}

/** Forgets an import mapping that quotes the student. In formats 1 and 2, an institution also had rules. */
export function eraseFromInstitution(sql: Sql, id: number, target: Target): void {
  const row = sql.get<{ details: string }>('SELECT details FROM institutions WHERE id = ?', id);
  if (!row) return;
  const before = parseStored(row.details) as { mappings: { mapping: unknown }[]; rules?: Rule[] };
  const isClear = (json: string): boolean => target.redact(json) === json;
  const details = JSON.stringify({
    ...before,
    mappings: before.mappings.filter(({ mapping }) => isClear(JSON.stringify(mapping))),
    rules: before.rules?.flatMap((rule) => eraseFromRule(rule, target) ?? []),
  });
  if (details !== row.details) sql.run('UPDATE institutions SET details = ? WHERE id = ?', details, id);
}
