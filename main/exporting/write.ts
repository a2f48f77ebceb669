import { randomUUID } from 'node:crypto';
import { open, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { UserError } from '../../shared/model/errors';
import { whenFree } from '../disk/held-files';

const NOT_ALLOWED = 'you may not write there, or the file is open in another program';

const CAUSES = new Map([
  ['ENOENT', 'its folder does not exist'],
  ['ENOTDIR', 'its folder does not exist'],
  ['EISDIR', 'a folder has that name'],
  ['ENAMETOOLONG', 'the name is too long'],
  ['EACCES', NOT_ALLOWED],
  ['EPERM', NOT_ALLOWED],
  ['EBUSY', 'the file is open in another program. Close it there and try again'],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'your share of the disk is full'],
  ['EFBIG', 'the file is too large for that disk'],
]);

export function writeFailure(path: string, error: unknown): UserError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new UserError(`Could not write ${path}: ${CAUSES.get(code) ?? message}.`, { cause: error });
}

/**
 * Writes the whole file or none of it. A file already there stays as it was until the new one is safely on disk, and
 * passes on its permissions.
 */
export async function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  const temporary = join(dirname(path), `.${randomUUID()}.part`);
  try {
    const old = await stat(path).catch(() => undefined);
    const file = await open(temporary, 'wx', old && 0o600);
    try {
      // Not every disk has groups and modes to set.
      if (old) await file.chown(-1, old.gid).catch(() => undefined);
      if (old) await file.chmod(old.mode & 0o777).catch(() => undefined);
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await whenFree(() => rename(temporary, path));
  } catch (error) {
    // The first failure is the one to report, even if tidying up fails too.
    await rm(temporary, { force: true }).catch(() => undefined);
    throw writeFailure(path, error);
  }
}
