import { listed } from '../../../shared/format/words';
import { type DatasetKey, isErasedWith, isSameDataset, type KnownDataset } from '../../../shared/model/erasure';
import { call } from '../../api';
import { confirmAction, format, inform, toast } from '../../ui';
import { afterwards, unreadableWarning } from './wording';

function namesOf(datasets: readonly KnownDataset[]): string {
  return listed([...new Set(datasets.map(({ name }) => `“${name}”`))]);
}

/** Says what will go, erases the dataset if the officer agrees, and says what is out of reach. `reload` follows any change. */
export async function eraseDataset(
  { id, uid, name }: DatasetKey & { name: string },
  reload: () => unknown,
): Promise<void> {
  const key = { id, uid };
  const { datasets, unreadable } = await call('erasing.findDatasets', {});
  const own = datasets.find((each) => isSameDataset(each, key));
  const copies = datasets.filter((each) => each !== own && isErasedWith(key, each));
  const kept = datasets.filter((each) => each.institutionId === own?.institutionId && !isErasedWith(key, each));
  const places = [!own?.isDeleted && 'Sittings', own?.backups && format.plural(own.backups, 'backup')];
  const from = listed(places.filter((each) => typeof each === 'string'));
  const lines = [
    `Its students, drafts, published versions and Undo are taken out of ${from}. Nothing can bring them back.`,
    ...(copies.length > 0 ? [`Backups also have deleted copies of it, which go too: ${namesOf(copies)}.`] : []),
    ...unreadableWarning(unreadable),
  ];
  if (!(await confirmAction({ title: `Erase “${name}” for good?`, lines, action: 'Erase', danger: true }))) return;
  toast(`Erasing “${name}”…`, { tone: 'info' });
  const deleted = await call('erasing.eraseDataset', key).finally(reload);
  const elsewhere = kept.length > 0 ? [`Its students may also be in ${namesOf(kept)}, which you have not erased.`] : [];
  await inform({ title: `Erased “${name}”`, lines: [...elsewhere, ...afterwards(deleted)] });
}
