import type { Handlers } from '../../shared/contract/call';
import type { erasingCalls } from '../../shared/contract/erasing';
import { UserError } from '../../shared/model/errors';
import { chosenHoldings, datasetErasure, studentErasure } from '../store/erasing/plans';
import { holdingsIn } from '../store/erasing/search';
import { inSlices } from '../store/slices';
import type { Context } from './context';
import { printableRecord } from './student-record';

export function erasingHandlers({ store, jobs, host }: Context): Handlers<typeof erasingCalls> {
  const { erasures } = store;
  return {
    'erasing.findStudent': async ({ studentId }) => {
      const search = await erasures.search(studentId);
      const holdings = holdingsIn(search).map(({ items: _items, addresses: _addresses, ...holding }) => holding);
      return { holdings, unreadable: search.unreadable };
    },
    'erasing.printStudent': async ({ studentId, holdings }) => {
      const chosen = chosenHoldings(await erasures.search(studentId), holdings);
      await host.print(await inSlices(printableRecord(store, chosen)), new AbortController().signal);
    },
    'erasing.findDoubtfulTexts': async ({ studentId, holdings }) =>
      erasures.doubtfulTexts(studentErasure(await erasures.search(studentId), holdings)),
    'erasing.eraseStudent': async ({ studentId, holdings, confirmed }) => {
      const erasure = studentErasure(await erasures.search(studentId), holdings, confirmed);
      // A search that is under way would store the student's seats again when it ends.
      if (jobs.busy)
        throw new UserError('Nothing was erased. Let the search, import or export that is under way end first.');
      return erasures.erase(erasure);
    },
    'erasing.findDatasets': async () => {
      const { datasets, unreadable } = await erasures.search();
      return { datasets: datasets.map(({ dataset, backups }) => ({ ...dataset, backups })), unreadable };
    },
    'erasing.eraseDataset': async (key) => erasures.erase(datasetErasure(await erasures.search(), key)),
    'erasing.finish': () => erasures.finish(),
  };
}
