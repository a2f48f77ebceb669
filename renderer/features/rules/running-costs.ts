import { missingRunningCosts } from '../../../shared/model/running-costs';
import { format } from '../../ui';
import { updateAndOfferUndo } from '../dataset/announce';
import { useDataset } from '../dataset/store';

export function addRunningCosts(): Promise<void> {
  const { rules } = useDataset().dataset;
  const missing = missingRunningCosts(rules);
  return updateAndOfferUndo('Add the running costs', `Added ${format.plural(missing.length, 'preference')}.`, {
    rules: [...rules, ...missing],
  });
}
