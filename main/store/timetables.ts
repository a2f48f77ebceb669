import { checkDataset, checkTimetable } from '../../shared/model/consistency';
import { UserError } from '../../shared/model/errors';
import type { StoredTimetable, TimetableSummary } from '../../shared/model/library';
import type { Placement, SpecialSitting, Timetable } from '../../shared/model/timetable';
import type { Database } from './database';
import type { Datasets } from './datasets';
import { missing } from './faults';
import { type Snapshot, Snapshots, UNKNOWN_SNAPSHOT } from './snapshots';

type SummaryRow = Omit<TimetableSummary, 'stale' | 'origin'> & { stale: 0 | 1; origin: string };

/** A timetable with all that is known of it, apart from where it is kept. */
export type WholeTimetable = Omit<StoredTimetable, 'id' | 'datasetId'>;

export interface Draft extends Partial<Pick<TimetableSummary, 'origin'>> {
  name: string;
  timetable: Timetable;
  /** Of the data that it was made from; today's when absent. */
  snapshot?: Snapshot;
}

export interface TimetableEdit {
  put: Placement[];
  unplace: string[];
  specialSittings?: SpecialSitting[];
}

const SUMMARIES = `
  SELECT id, dataset_id AS datasetId, name, version, timetables.snapshot != current_steps.snapshot AS stale,
    origin, created_at AS createdAt, updated_at AS updatedAt
  FROM timetables JOIN current_steps USING (dataset_id)`;

function summaryOf(row: SummaryRow): TimetableSummary {
  return { ...row, stale: row.stale === 1, origin: JSON.parse(row.origin) as TimetableSummary['origin'] };
}

/** A row for each placement, so that moving one exam writes only that exam's seats. */
export class Timetables {
  private readonly snapshots: Snapshots;

  constructor(
    private readonly database: Database,
    private readonly datasets: Datasets,
  ) {
    this.snapshots = new Snapshots(database);
  }

  /** Newest first. */
  list(datasetId: number): TimetableSummary[] {
    return this.database
      .all<SummaryRow>(`${SUMMARIES} WHERE dataset_id = ? ORDER BY id DESC`, datasetId)
      .map(summaryOf);
  }

  summary(id: number): TimetableSummary {
    return summaryOf(this.database.get<SummaryRow>(`${SUMMARIES} WHERE id = ?`, id) ?? missing('timetable'));
  }

  open(id: number): StoredTimetable {
    const summary = this.summary(id);
    const { snapshot, specialSittings } = this.contentsOf(id);
    const sql = 'SELECT json FROM placements WHERE timetable_id = ? ORDER BY rowid';
    const placements = this.database.all<{ json: string }>(sql, id).map(({ json }) => JSON.parse(json) as Placement);
    const frozen = summary.version === null ? null : this.snapshots.read(summary.datasetId, snapshot);
    return { ...summary, timetable: { placements, specialSittings }, frozen };
  }

  create(datasetId: number, { name, timetable, origin = null, snapshot }: Draft): TimetableSummary {
    const today = this.datasets.snapshotOf(datasetId);
    return this.insert(datasetId, { name, timetable, origin, version: null, ...madeNow() }, snapshot ?? today);
  }

  /** Adds a timetable as it was kept elsewhere: with its dates, its number and its frozen data. */
  add(datasetId: number, whole: WholeTimetable): TimetableSummary {
    return this.database.transaction(() => {
      if (!whole.frozen) {
        return this.insert(datasetId, whole, whole.stale ? UNKNOWN_SNAPSHOT : this.datasets.snapshotOf(datasetId));
      }
      checkDataset(whole.frozen);
      if (this.list(datasetId).some(({ version }) => version === whole.version)) {
        throw new UserError(`Two published timetables have the number ${whole.version}.`);
      }
      return this.insert(datasetId, whole, this.snapshots.write(datasetId, whole.frozen).snapshot);
    });
  }

  /** Saving a draft also takes it as checked against today's data. */
  update(id: number, { put, unplace, specialSittings }: TimetableEdit): TimetableSummary {
    return this.database.transaction(() => {
      const { datasetId } = this.draft(id);
      for (const exam of unplace) {
        this.database.run('DELETE FROM placements WHERE timetable_id = ? AND exam = ?', id, exam);
      }
      this.put(id, put);
      this.database.run(
        'UPDATE timetables SET snapshot = ?, special_sittings = coalesce(?, special_sittings), updated_at = ? WHERE id = ?',
        this.datasets.snapshotOf(datasetId),
        specialSittings ? JSON.stringify(specialSittings) : null,
        new Date().toISOString(),
        id,
      );
      return this.summary(id);
    });
  }

  /** A number is never given twice, even after its version is deleted: copies of it may be on notice boards. */
  publish(id: number): TimetableSummary {
    const { datasetId } = this.draft(id);
    const version = this.lastVersionOf(datasetId) + 1;
    return this.insert(datasetId, { ...this.open(id), version, ...madeNow() }, this.datasets.snapshotOf(datasetId));
  }

  lastVersionOf(datasetId: number): number {
    const sql = 'SELECT last_version AS version FROM datasets WHERE id = ?';
    return (this.database.get<{ version: number }>(sql, datasetId) ?? missing('dataset')).version;
  }

  useVersionsUpTo(datasetId: number, version: number): void {
    this.database.run('UPDATE datasets SET last_version = max(last_version, ?) WHERE id = ?', version, datasetId);
  }

  duplicate(id: number, name: string): TimetableSummary {
    const { datasetId, timetable, origin } = this.open(id);
    return this.create(datasetId, { name, timetable, origin, snapshot: this.contentsOf(id).snapshot });
  }

  rename(id: number, name: string): void {
    if (!this.database.run('UPDATE timetables SET name = ? WHERE id = ?', name, id).changes) missing('timetable');
  }

  delete(id: number): void {
    this.database.transaction(() => {
      const { datasetId } = this.summary(id);
      this.database.run('DELETE FROM timetables WHERE id = ?', id);
      this.snapshots.prune(datasetId);
    });
  }

  private draft(id: number): TimetableSummary {
    const summary = this.summary(id);
    if (summary.version === null) return summary;
    throw new UserError(`Version ${summary.version} is published, so it never changes. Duplicate it to make a draft.`);
  }

  private contentsOf(id: number): { snapshot: Snapshot; specialSittings: SpecialSitting[] } {
    const sql = 'SELECT snapshot, special_sittings AS json FROM timetables WHERE id = ?';
    const { snapshot, json } = this.database.get<{ snapshot: Snapshot; json: string }>(sql, id) ?? missing('timetable');
    return { snapshot, specialSittings: JSON.parse(json) as SpecialSitting[] };
  }

  private insert(
    datasetId: number,
    { name, version, origin, timetable, createdAt, updatedAt }: Omit<WholeTimetable, 'stale' | 'frozen'>,
    snapshot: Snapshot,
  ): TimetableSummary {
    return this.database.transaction(() => {
      const id = this.database.insert(
        `INSERT INTO timetables (dataset_id, name, version, snapshot, origin, special_sittings, created_at, updated_at)
         VALUES (?, ?, ?, ?, ?, ?, ?, ?)`,
        [datasetId, name, version, snapshot],
        [JSON.stringify(origin), JSON.stringify(timetable.specialSittings), createdAt, updatedAt],
      );
      this.put(id, timetable.placements);
      this.useVersionsUpTo(datasetId, version ?? 0);
      return this.summary(id);
    });
  }

  private put(id: number, placements: Placement[]): void {
    checkTimetable({ placements });
    const sql = `INSERT INTO placements (timetable_id, exam, json) VALUES (?, ?, ?)
                 ON CONFLICT DO UPDATE SET json = excluded.json`;
    for (const placement of placements) this.database.run(sql, id, placement.exam, JSON.stringify(placement));
  }
}

function madeNow(): Pick<TimetableSummary, 'createdAt' | 'updatedAt'> {
  const now = new Date().toISOString();
  return { createdAt: now, updatedAt: now };
}
