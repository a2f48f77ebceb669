import type { backupCalls, handOverCalls } from '../../shared/contract/backups';
import type { Handlers } from '../../shared/contract/call';
import type { BackupsState } from '../../shared/model/library';
import { safeFileName } from '../exporting/file-name';
import { openHandOver } from './open-hand-over';
import { encrypted, PasswordError } from '../hand-over/password';
import { writeHandOver } from '../hand-over/write';
import type { Context } from './context';

export function backupHandlers({ store: { backups, queue } }: Context): Handlers<typeof backupCalls> {
  const stateAfter = async (change: () => unknown): Promise<BackupsState> => {
    await change();
    return backups.state();
  };
  return {
    'backups.state': () => backups.state(),
    'backups.create': () => stateAfter(() => backups.create()),
    'backups.restore': ({ name }) => stateAfter(() => backups.restore(name)),
    // A search or an erasure may have the file open.
    'backups.delete': ({ name }) => stateAfter(() => queue.afterOthers(() => backups.delete(name))),
    'backups.forgetDamage': () => stateAfter(() => backups.forgetDamage()),
  };
}

export function handOverHandlers({ store, background, host }: Context): Handlers<typeof handOverCalls> {
  return {
    'handOver.save': async ({ institutionId, datasetId, password }) => {
      const { name } =
        datasetId === undefined ? store.institutions.get(institutionId) : store.datasets.summary(datasetId);
      const plain = await writeHandOver(store, institutionId, datasetId);
      const bytes = password === undefined ? plain : await encrypted(plain, password);
      return (await host.saveFile({ name: `${safeFileName(name)}.sittings`, bytes })) !== null;
    },
    'handOver.open': ({ file, password }) =>
      openHandOver(store, background.run, file, password).catch((error) => {
        if (error instanceof PasswordError) return { passwordRefusal: error.message };
        throw error;
      }),
  };
}
