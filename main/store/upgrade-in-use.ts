import { MODEL_VERSION } from '../../shared/model/upgrade';
import type { Database } from './database';
import type { Datasets } from './datasets';
import { unlessDamaged } from './faults';
import type { Snapshot, Snapshots } from './snapshots';
import type { Timetables } from './timetables';

/** Some rows' snapshots. */
interface Place {
  table: string;
  column: string;
  rows?: string;
}

function upgradeAll(
  database: Database,
  snapshots: Pick<Snapshots<unknown, unknown>, 'upgraded'>,
  places: Place[],
): void {
  const earlier = places.map(
    ({ table, column, rows = 'TRUE' }) =>
      `SELECT ${column} AS old FROM ${table} WHERE ${rows} AND ${column} NOT LIKE '{"model":${MODEL_VERSION},%'`,
  );
  for (const { old } of database.all<{ old: Snapshot }>(earlier.join(' UNION '))) {
    database.transaction(() => {
      // Damage is told of when the data is opened. A draft may also name data that is no longer kept.
      const fresh = unlessDamaged(() => snapshots.upgraded(old));
      if (!fresh) return;
      for (const { table, column } of places) {
        database.run(`UPDATE ${table} SET ${column} = ? WHERE ${column} = ?`, fresh, old);
      }
    });
  }
}

/**
 * Stores again, in today's model, the snapshots that are compared or edited: otherwise equal data would have two.
 * Steps of Undo wait until they are reached. Each is a transaction, so after a kill the next start goes on.
 */
export function upgradeSnapshotsInUse(database: Database, datasets: Datasets, timetables: Timetables): void {
  upgradeAll(database, datasets.snapshots, [
    { table: 'datasets', column: 'snapshot' },
    { table: 'timetables', column: 'snapshot' },
    { table: 'history', column: 'snapshot', rows: 'timetable_id NOT NULL' },
  ]);
  upgradeAll(database, timetables.snapshots, [{ table: 'timetables', column: 'contents' }]);
}
