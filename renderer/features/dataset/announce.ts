import type { Dataset } from '../../../shared/model/dataset';
import { toast } from '../../ui';
import { useDataset } from './store';

/** For an edit that takes something away: it is made without a question, and Undo is offered. */
export async function updateAndOfferUndo(label: string, done: string, parts: Partial<Dataset>): Promise<void> {
  const store = useDataset();
  if (!(await store.update(label, parts))) return;
  const step = store.history.undo?.id;

  function undo(): unknown {
    if (store.history.undo?.id === step) return store.undo();
    return toast('More has been done since. Use Undo in the left rail to go back step by step.', { tone: 'info' });
  }

  toast(done, { action: { label: 'Undo', run: undo } });
}
