import { useDataset } from '../dataset/store';

export function allowConflictSittings(conflictSittings: boolean): unknown {
  return useDataset().update(`${conflictSittings ? 'Allow' : 'Disallow'} conflict sittings`, { conflictSittings });
}
