import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openHandOver } from '../../../main/services/open-hand-over';
import { readHandOver } from '../../../main/hand-over/read';
import { openStore, type Store } from '../../../main/store';
import { DATABASE_NAME } from '../../../main/store/database';
import { undoOrRedo } from '../../support/drafts';
import { temporaryFolder } from '../../support/folders';
import { ROOT } from '../../support/reference';
import { DATASET, ORIGIN, TIMETABLE } from './example-data';

/** A store that is closed when the test ends. */
export function storeIn(folder = temporaryFolder()): Store {
  const store = openStore(folder);
  onTestFinished(() => store.close());
  return store;
}

export const fixture = (name: string) => join(ROOT, 'test/fixtures', name);

/** A data folder whose database is a copy of the fixture. */
export function folderWith(name: string) {
  const folder = temporaryFolder();
  copyFileSync(fixture(name), join(folder, DATABASE_NAME));
  return folder;
}

export async function restoreFixture(store: Store, name: string) {
  const backup = '2026-12-01T09-00-00.000Z-manual.db';
  copyFileSync(fixture(name), join(store.backups.state().folder, backup));
  await store.backups.restore(backup);
}

export function withDataset(folder = temporaryFolder()) {
  const store = storeIn(folder);
  const institutionId = store.institutions.create({ name: 'Wexcombe College' }).id;
  const { id } = store.datasets.create(institutionId, 'Winter', DATASET);
  const edit = (parts: Partial<typeof DATASET>, label = 'Edit') =>
    store.datasets.update(id, store.datasets.open(id).revision, label, parts);
  return { store, folder, institutionId, id, edit };
}

export function withDraft() {
  const kept = withDataset();
  const { timetables } = kept.store;
  const draft = timetables.create(kept.id, { name: 'First', timetable: TIMETABLE, origin: ORIGIN }).id;
  return { ...kept, timetables, draft };
}

/** The dataset after one step of Undo or Redo. */
export function openAfter(store: Store, id: number, direction: 'undo' | 'redo') {
  undoOrRedo(store, id, direction);
  return store.datasets.open(id);
}

/** Opens a hand-over file, reading it in this process. */
export function openFile(store: Store, bytes: Uint8Array, password?: string) {
  return openHandOver(
    store,
    async (_task, input, controls) => readHandOver(input, controls),
    {
      name: 'Winter.sittings',
      bytes,
    },
    password,
  );
}

/** The labels of the steps that Undo and Redo would take. */
export function nextSteps(store: Store, id: number) {
  const { undo, redo } = store.undo.state(id);
  return { undo: undo?.label ?? null, redo: redo?.label ?? null };
}
