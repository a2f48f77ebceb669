import { allowingAlternatives } from '../../../shared/model/alternative-policy';
import { useDataset } from '../dataset/store';

export function allowConflictSittings(allowed: boolean): unknown {
  const store = useDataset();
  const { alternativePolicy } = allowingAlternatives(store.dataset, allowed);
  return store.update(`${allowed ? 'Allow' : 'Disallow'} conflict sittings`, { alternativePolicy });
}
