import type { DatasetState } from '../../shared/model/library';
import type { Database } from './database';
import { missing } from './faults';
import type { Snapshot } from './snapshots';

/** Undo goes back this many steps, or fewer where the steps are large; the last can always be undone. */
export const HISTORY_STEPS = 100;
const HISTORY_BYTES = 64 * 2 ** 20;

/** A dataset as one change left it. The counts are here so that lists need not read the data. */
export interface Step {
  label: string;
  snapshot: Snapshot;
  students: number;
  exams: number;
  bytes: number;
}

/** Each dataset's line of steps, and where on it the dataset stands. */
export class History {
  constructor(private readonly database: Database) {}

  current(id: number): Step {
    const sql = 'SELECT label, snapshot, students, exams, bytes FROM current_steps WHERE dataset_id = ?';
    return this.database.get<Step>(sql, id) ?? missing('dataset');
  }

  state(id: number): DatasetState {
    const state = this.database.get<DatasetState>(
      `SELECT revision, iif(before.step IS NULL, NULL, now.label) AS undo, after.label AS redo
       FROM datasets
       JOIN steps now ON now.dataset_id = id AND now.step = datasets.step
       LEFT JOIN steps before ON before.dataset_id = id AND before.step = datasets.step - 1
       LEFT JOIN steps after ON after.dataset_id = id AND after.step = datasets.step + 1
       WHERE id = ?`,
      id,
    );
    return state ?? missing('dataset');
  }

  /** Goes on to a new step, forgetting those that were undone and those too far back. */
  push(id: number, step: Step): void {
    this.move(id, 1);
    this.database.run(
      'DELETE FROM steps WHERE dataset_id = :id AND step >= (SELECT step FROM datasets WHERE id = :id)',
      {
        id,
      },
    );
    this.database.run(
      `INSERT INTO steps (dataset_id, step, label, snapshot, students, exams, bytes)
       SELECT id, step, :label, :snapshot, :students, :exams, :bytes FROM datasets WHERE id = :id`,
      { id, ...step },
    );
    this.database.run(
      `DELETE FROM steps WHERE dataset_id = :id AND step IN (
         SELECT step FROM (
           SELECT step, row_number() OVER back - 1 AS age, sum(bytes) OVER back AS total
           FROM steps WHERE dataset_id = :id WINDOW back AS (ORDER BY step DESC))
         WHERE age > :steps OR (age > 1 AND total > :bytes))`,
      { id, steps: HISTORY_STEPS, bytes: HISTORY_BYTES },
    );
  }

  move(id: number, by: 1 | -1): void {
    const sql = 'UPDATE datasets SET step = step + ?, revision = revision + 1, updated_at = ? WHERE id = ?';
    this.database.run(sql, by, new Date().toISOString(), id);
  }
}
