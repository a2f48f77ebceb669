import Sqlite from 'better-sqlite3';
import { UserError } from '../../shared/model/errors';
import { waitUntilFree } from '../disk/held-files';
import { DamagedError } from './faults';
import { APPLICATION_ID, formatOf } from './migrations';

/** Long enough for a copy of the app that is quitting to let go of the file. */
const LOCK_WAIT_MILLISECONDS = 2000;

const PRAGMAS = [
  'journal_mode = WAL',
  // The default, NORMAL, can lose the last commits at a power cut.
  'synchronous = FULL',
  'fullfsync = ON',
  'foreign_keys = ON',
  // Students' data must not linger in freed pages or in temporary files elsewhere.
  'secure_delete = ON',
  'temp_store = MEMORY',
];

/** Whether the file is blank. Throws unless it is that, or ours and of a known format. */
export function checkFormat(sqlite: Sqlite.Database, newestFormat: number): boolean {
  const ours = sqlite.pragma('application_id', { simple: true }) === APPLICATION_ID;
  if (ours && formatOf(sqlite) > newestFormat) {
    throw new UserError(
      `${sqlite.name} was saved by a newer version of Sittings, and has been left as it is. Install that version to open it.`,
    );
  }
  const blank = formatOf(sqlite) === 0 && !sqlite.prepare('SELECT 1 FROM sqlite_schema').get();
  if (!blank && !(ours && formatOf(sqlite) > 0)) throw new DamagedError();
  return blank;
}

/**
 * Opens the file for this process alone, and changes nothing in it unless it is sound and of a known format.
 * One that was `justWritten` is spared the reading of every page.
 */
export function connect(file: string, newestFormat: number, justWritten: boolean): Sqlite.Database {
  waitUntilFree(file);
  const sqlite = new Sqlite(file, { timeout: LOCK_WAIT_MILLISECONDS });
  try {
    // The lock turns a second launch away. It also lets WAL work without shared memory, which network drives lack.
    sqlite.pragma('locking_mode = EXCLUSIVE');
    sqlite.pragma('trusted_schema = OFF');
    checkFormat(sqlite, newestFormat);
    if (!justWritten && sqlite.pragma('quick_check(1)', { simple: true }) !== 'ok') throw new DamagedError();
    for (const pragma of PRAGMAS) sqlite.pragma(pragma);
    return sqlite;
  } catch (error) {
    sqlite.close();
    throw error;
  }
}
