import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Backup, BackupsState } from '../../../shared/model/library';
import { call } from '../../api';
import { confirmAction, format, inform, toast } from '../../ui';
import { afterwards } from '../erasing/wording';
import { useLibrary } from '../institution/library';

export const useBackups = defineStore('backups', () => {
  /** Null until it is first read. */
  const state = shallowRef<BackupsState | null>(null);

  async function reload(): Promise<void> {
    state.value = await call('backups.state', {});
  }

  async function create(): Promise<void> {
    state.value = await call('backups.create', {});
    toast('Backed up.');
  }

  /** False when the officer thinks better of it. */
  async function restore({ name, madeAt }: Backup): Promise<boolean> {
    const agreed = await confirmAction({
      title: `Restore the backup of ${format.instant(madeAt)}?`,
      message:
        'Every institution, dataset and timetable goes back to how it was then. ' +
        'What you have now is backed up first, so you can return to it.',
      action: 'Restore',
    });
    if (!agreed) return false;
    state.value = await call('backups.restore', { name });
    await useLibrary().reload();
    toast(`Restored the backup of ${format.instant(madeAt)}.`);
    return true;
  }

  async function remove({ name, madeAt, reason }: Backup): Promise<void> {
    const title = `Delete the ${reason === 'damaged' ? 'damaged file' : 'backup'} of ${format.instant(madeAt)}?`;
    const message = 'This cannot be undone. Your present work and the other backups stay as they are.';
    if (await confirmAction({ title, message, action: 'Delete', danger: true })) {
      state.value = await call('backups.delete', { name });
    }
  }

  async function finishErasure(): Promise<void> {
    const deleted = await call('erasing.finish', {}).finally(() => Promise.all([reload(), useLibrary().reload()]));
    await inform({ title: 'The erasure is finished', lines: afterwards(deleted) });
  }

  async function forgetDamage(): Promise<void> {
    state.value = await call('backups.forgetDamage', {});
  }

  return { state, reload, create, restore, remove, finishErasure, forgetDamage };
});
