import { Backups } from './backups';
import { Chunks } from './chunks';
import { Copies } from './copies';
import { Database } from './database';
import { Datasets } from './datasets';
import { Erasures } from './erasing';
import { DatasetHistory } from './history';
import { Institutions } from './institutions';
import type { SliceQueue } from './slices';
import { Timetables } from './timetables';
import { Undo } from './undo';
import { upgradeInstitutions, upgradeSnapshotsInUse } from './upgrade-in-use';

/** Everything that Sittings keeps. A change is on the disk when its method returns, or its promise resolves. */
export interface Store {
  institutions: Institutions;
  datasets: Datasets;
  timetables: Timetables;
  undo: Undo;
  copies: Copies;
  chunks: Chunks;
  backups: Backups;
  erasures: Erasures;
  /** No chunk is deleted while work in this queue runs. */
  queue: SliceQueue;
  /** Makes several changes all or nothing. */
  transaction<Result>(work: () => Result): Result;
  /** Backs up any new work, and lets go of the folder. */
  close(): void;
}

/**
 * Opens the data in a folder, or starts it there. Throws a `UserError` when the folder cannot be written, is in
 * use by another launch, or holds data of a newer version. A damaged database is set aside: see `backups.state()`.
 */
export function openStore(folder: string): Store {
  const database = new Database(folder);
  const chunks = new Chunks(database);
  const history = new DatasetHistory(database, chunks);
  const institutions = new Institutions(database, chunks);
  const datasets = new Datasets(database, chunks, history, institutions);
  const timetables = new Timetables(database, chunks, history, datasets);
  const upgrade = (): void => {
    upgradeInstitutions(database, institutions, datasets);
    upgradeSnapshotsInUse(database, datasets, timetables);
  };
  try {
    upgrade();
  } catch (error) {
    database.close();
    throw error;
  }
  const erasures = new Erasures(database, chunks);
  erasures.resume();
  const backups = new Backups(database, chunks, erasures, upgrade);
  return {
    institutions,
    datasets,
    timetables,
    copies: new Copies(database, institutions, datasets, timetables),
    undo: new Undo(database, history, datasets, timetables),
    chunks,
    backups,
    erasures,
    queue: database.queue,
    transaction: (work) => database.transaction(work),
    close: () => {
      database.queue.abandon();
      backups.close();
      database.close();
    },
  };
}
