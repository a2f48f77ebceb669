import { UserError } from '../../shared/model/errors';
import { isHeld } from '../disk/held-files';

export class DamagedError extends UserError {
  constructor() {
    super('The saved data is damaged. Choose Backups on the start screen, and restore the latest one.');
  }
}

export function parseStored(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw new DamagedError();
  }
}

export function unlessDamaged<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof DamagedError) return null;
    throw error;
  }
}

/** For an id that a window still holds after its institution, dataset or timetable has gone. */
export function missing(thing: string): never {
  throw new UserError(`That ${thing} no longer exists. It may have been deleted in another window.`);
}

/** Puts a fault of SQLite or the disk into the officer's words. Any other error is given back as it is. */
export function explained(error: unknown, folder: string): unknown {
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  const because = (message: string): UserError => new UserError(message, { cause: error });
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return new DamagedError();
  if (/^(SQLITE_FULL|ENOSPC|EDQUOT)/.test(code)) {
    return because(`The disk that holds ${folder} is full, so this was not saved. Free some space and try again.`);
  }
  if (code && isHeld(error)) {
    return because(`Another program, perhaps a virus scanner, has a file in ${folder} open. Try again in a moment.`);
  }
  if (/^(SQLITE_(READONLY|CANTOPEN|PERM|IOERR_LOCK)|EACCES|EPERM|EROFS)/.test(code)) {
    return because(`Sittings cannot write to ${folder}, which is read-only or not yours. Allow writing and try again.`);
  }
  if (/^(EEXIST|ENOTDIR|ENOENT)/.test(code)) {
    return because(`Sittings cannot keep its data in ${folder}: that is not a folder that it can use.`);
  }
  if (/^SQLITE_(BUSY|LOCKED)/.test(code)) {
    return because(`Sittings is already running with the data in ${folder}. Use that window, or close it first.`);
  }
  if (/^(SQLITE_IOERR|EIO|EFBIG)/.test(code)) {
    return because(
      `The disk that holds ${folder} failed, so this was not saved. Check that it is there and has space.`,
    );
  }
  return error;
}
