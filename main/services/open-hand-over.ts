import type { NamedFile } from '../../shared/contract/call';
import { UserError } from '../../shared/model/errors';
import type { Added } from '../../shared/model/library';
import type { RunTask } from '../background/supervisor';
import { decrypted } from '../hand-over/password';
import type { Store } from '../store';

/** Adds all that the file holds, or nothing. It is unzipped, checked and cut into chunks in a background process. */
export async function openHandOver(
  store: Store,
  run: RunTask,
  { name, bytes }: NamedFile,
  password?: string,
): Promise<Added> {
  try {
    const chunks: string[] = [];
    const plain = await decrypted(bytes, password);
    const { copy, scope } = await run('readHandOver', plain, { onProgress: (chunk) => chunks.push(chunk) });
    return await store.chunks.putAll(chunks, () => store.copies.add(copy, scope));
  } catch (error) {
    if (error instanceof UserError) error.message = `${name} was not opened. ${error.message}`;
    throw error;
  }
}
