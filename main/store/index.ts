import { Backups } from './backups';
import { Copies } from './copies';
import { Database } from './database';
import { Datasets } from './datasets';
import { Institutions } from './institutions';
import { Timetables } from './timetables';

/** Everything that Sittings keeps. Each method is synchronous, and its change is on the disk when it returns. */
export interface Store {
  institutions: Institutions;
  datasets: Datasets;
  timetables: Timetables;
  copies: Copies;
  backups: Backups;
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
  const institutions = new Institutions(database);
  const datasets = new Datasets(database, institutions);
  const timetables = new Timetables(database, datasets);
  const backups = new Backups(database);
  return {
    institutions,
    datasets,
    timetables,
    copies: new Copies(database, institutions, datasets, timetables),
    backups,
    transaction: (work) => database.transaction(work),
    close: () => {
      backups.close();
      database.close();
    },
  };
}
