// From what a search found and the officer chose, to an erasure.

import { type DatasetKey, isErasedWith, isSameDataset } from '../../../shared/model/erasure';
import { missing } from '../faults';
import type { Erasure, StudentErasure } from './erasure';
import { type FoundHolding, holdingsIn, type Search } from './search';
import { doubtfulWordsFor, wordsFor } from './words';

export function chosenHoldings(search: Search, keys: readonly string[]): FoundHolding[] {
  const all = holdingsIn(search);
  return keys.map((key) => all.find((each) => each.key === key) ?? missing('student'));
}

/** Of the student in the holdings with those keys. `confirmed` are the doubtful texts that the officer says mean them. */
export function studentErasure(search: Search, keys: readonly string[], confirmed: string[] = []): StudentErasure {
  const chosen = chosenHoldings(search, keys);
  const institutionIds = [...new Set(chosen.map(({ dataset }) => dataset.institutionId))];
  const datasets = search.datasets.flatMap(({ dataset: { id, uid, institutionId }, sightings }) => {
    const ids = chosen.flatMap((each) => (isSameDataset(each.dataset, { id, uid }) ? each.ids : []));
    const isAnothers = ids.length === 0 && sightings.length > 0;
    return institutionIds.includes(institutionId) && !isAnothers ? { id, uid, ids } : [];
  });
  const [ids, names, addresses] = (['ids', 'names', 'addresses'] as const).map((field) =>
    chosen.flatMap((each) => each[field]),
  );
  const [words, doubtfulWords] = [wordsFor(ids, names, addresses), doubtfulWordsFor(ids, names)];
  return { of: 'student', institutionIds, datasets, words, doubtfulWords, confirmed };
}

export function datasetErasure(search: Search, key: DatasetKey): Erasure {
  const all = search.datasets.map(({ dataset }) => dataset);
  if (!all.some((each) => isSameDataset(each, key))) missing('dataset');
  const chosen = all.filter((each) => isErasedWith(key, each));
  const datasets = chosen.map(({ id, uid }) => ({ id, uid }));
  return { of: 'dataset', institutionIds: chosen.map(({ institutionId }) => institutionId), datasets };
}
