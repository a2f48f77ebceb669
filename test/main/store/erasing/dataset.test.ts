import { copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { writeHandOver } from '../../../../main/hand-over/write';
import { temporaryFolder } from '../../../support/folders';
import { searchFor } from '../../../support/traces';
import { fixture, folderWith, openFile, storeIn } from '../example';
import { addOffice, eraseDataset, eraseStudent, ZOE, ZOES_WORDS } from './example';
import type { Store } from '../../../../main/store';

const namesIn = (store: Store) => store.datasets.list().map(({ name }) => name);

test('an erased dataset leaves every backup, and the others in them stay', async () => {
  const folder = temporaryFolder();
  const store = storeIn(folder);
  const { id } = await addOffice(store);
  const traces = searchFor(folder, ['Student 199', 'Clinic']);
  expect(traces().length).toBeGreaterThan(2);
  await eraseDataset(store, store.datasets.summary(id));
  expect([traces(), namesIn(store)]).toEqual([[], ['Summer']]);
  await store.backups.restore(store.backups.state().backups[0].name);
  expect(store.datasets.open(id + 1).dataset.students[0]).toMatchObject(ZOE);
  expect(namesIn(store)).toEqual(['Summer']);
});

test('a dataset that was deleted can be erased from backups, and a copy that is in use stays in them', async () => {
  const store = storeIn();
  const { institutionId, id } = await addOffice(store);
  const winter = store.datasets.summary(id);
  await openFile(store, await writeHandOver(store, institutionId, id));
  await store.backups.create();
  await store.datasets.delete(id);
  const found = async () =>
    (await store.erasures.search()).datasets.map(({ dataset, backups }) => [dataset.name, dataset.isDeleted, backups]);
  const kept = [
    ['Winter (2)', false, 1],
    ['Summer', false, 2],
  ];
  expect(await found()).toEqual([...kept, ['Winter', true, 3]]);
  await eraseDataset(store, winter);
  expect(await found()).toEqual(kept);
});

test('the ids that an institution of format 2 kept go into no other dataset’s file, and are erased with the datasets', async () => {
  const folder = folderWith('format-2-office/sittings.db');
  const store = storeIn(folder);
  copyFileSync(fixture('format-2-office/sittings.db'), join(folder, 'backups/2026-12-01T09-00-00.000Z-manual.db'));
  const { id } = store.datasets.create(1, 'Summer');
  expect(gunzipSync(await writeHandOver(store, 1, id)).toString()).not.toContain('S101');
  const traces = searchFor(folder, ['S101', 'S999']);
  expect(traces()).not.toEqual([]);
  for (const each of store.datasets.list()) await eraseDataset(store, each);
  expect(traces()).toEqual([]);
});

test('an erasure that cannot be finished says so, holds through a restore, and ends when it is tried again', async () => {
  const folder = temporaryFolder();
  const store = storeIn(folder);
  const { id } = await addOffice(store);
  const traces = searchFor(folder, ZOES_WORDS);
  const obstacle = join(folder, 'backups/unfinished.tmp-journal');
  traces();
  mkdirSync(obstacle);
  await expect(eraseStudent(store, ZOE.id)).rejects.toThrow();
  expect(store.backups.state().erasureFailure).toContain('The erasure is not finished');
  rmSync(obstacle, { recursive: true });
  await store.backups.restore(store.backups.state().backups[0].name);
  expect(store.datasets.open(id).dataset.students.map((each) => each.id)).not.toContain(ZOE.id);
  expect([store.backups.state().erasureFailure, traces()]).toEqual([null, []]);
});
