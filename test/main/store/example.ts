import { onTestFinished } from 'vitest';
import { openStore, type Store } from '../../../main/store';
import { temporaryFolder } from '../../support/folders';
import { DATASET } from './example-data';

/** A store that is closed when the test ends. */
export function storeIn(folder = temporaryFolder()): Store {
  const store = openStore(folder);
  onTestFinished(() => store.close());
  return store;
}

export function withDataset(folder = temporaryFolder()) {
  const store = storeIn(folder);
  const institutionId = store.institutions.create({ name: 'Wexcombe College' }).id;
  const { id } = store.datasets.create(institutionId, 'Winter', DATASET);
  const edit = (parts: Partial<typeof DATASET>, label = 'Edit') =>
    store.datasets.update(id, store.datasets.open(id).revision, label, parts);
  return { store, folder, institutionId, id, edit };
}
