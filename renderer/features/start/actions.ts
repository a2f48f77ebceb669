import { Copy, Pencil, Trash2 } from '@lucide/vue';
import { type DatasetSummary, freeName, type Institution } from '../../../shared/model/library';
import { systemDefaults, systemTimeZone } from '../../../shared/model/region';
import { call, isDesktop } from '../../api';
import { router } from '../../router';
import { askName, confirmAction, format, type MenuItem, toast } from '../../ui';
import { handOverItem } from '../backups/hand-over';
import { setupFileItems } from './setup-file';
import { useLibrary } from './store';

const RENAME = { institution: 'institutions.update', dataset: 'datasets.rename' } as const;
const BACKUPS_NOTE = 'This cannot be undone. Earlier backups still hold the data until they are replaced or deleted.';

const NO_TIME_ZONE =
  'This computer does not say which time zone it is in, so calendar files will use UTC. Choose yours under Settings.';

export async function createInstitution(name: string): Promise<Institution> {
  // The desktop's main process knows the computer's region, where its page knows only the display language.
  const institution = await call('institutions.create', { name, ...(!isDesktop && systemDefaults()) });
  if (!systemTimeZone()) toast(NO_TIME_ZONE, { tone: 'danger' });
  return institution;
}

export async function addInstitution(): Promise<Institution | null> {
  const name = await askName({
    title: 'New institution',
    message: 'Its name heads everything you print.',
    action: 'Create',
  });
  if (!name) return null;
  const institution = await createInstitution(name);
  await useLibrary().reload();
  return institution;
}

function freshName(institution: Institution): string {
  return freeName(`Exams ${new Date().getFullYear()}`, useLibrary().datasetsOf(institution));
}

export async function addDataset(institution: Institution): Promise<void> {
  const name = await askName({
    title: 'New dataset',
    message: 'A dataset holds one exam session. It starts with this institution’s rooms and rules.',
    value: freshName(institution),
    action: 'Create',
  });
  if (!name) return;
  const { id } = await call('datasets.create', { institutionId: institution.id, name });
  await router.push(`/datasets/${id}/enrolments`);
}

/** Opens the wizard without a question. A dataset that an earlier attempt left empty is used again. */
export async function importInto(institution: Institution | null): Promise<void> {
  if (!institution) return;
  const empty = useLibrary()
    .datasetsOf(institution)
    .find(({ students, exams, timetables }) => students + exams + timetables === 0);
  const { id } =
    empty ?? (await call('datasets.create', { institutionId: institution.id, name: freshName(institution) }));
  await router.push(`/datasets/${id}/import?kind=enrolments`);
}

function commonItems(
  kind: 'institution' | 'dataset',
  { id, name, institutionId }: { id: number; name: string; institutionId?: number },
  loss: string,
): MenuItem[] {
  const { reload } = useLibrary();

  async function withName(
    request: (typeof RENAME)[typeof kind] | `${typeof kind}s.duplicate`,
    action: string,
    value: string,
  ): Promise<void> {
    const answer = await askName({ title: `${action} ${kind}`, action, value });
    if (!answer) return;
    await call(request, { id, name: answer });
    await reload();
  }

  async function remove(): Promise<void> {
    const message = `${loss} ${BACKUPS_NOTE}`;
    if (!(await confirmAction({ title: `Delete “${name}”?`, message, action: 'Delete', danger: true }))) return;
    await call(`${kind}s.delete`, { id });
    await reload();
    toast(`Deleted “${name}”.`);
  }

  return [
    { label: 'Rename…', icon: Pencil, run: () => withName(RENAME[kind], 'Rename', name) },
    { label: 'Duplicate…', icon: Copy, run: () => withName(`${kind}s.duplicate`, 'Duplicate', `${name} (copy)`) },
    handOverItem(institutionId ? { institutionId, datasetId: id } : { institutionId: id }),
    ...(kind === 'dataset' ? setupFileItems(id) : []),
    { label: 'Delete…', icon: Trash2, danger: true, separated: true, run: remove },
  ];
}

export function datasetMenu(dataset: DatasetSummary): MenuItem[] {
  const { students, timetables } = dataset;
  const loss = `Its ${format.plural(students, 'student')} and ${format.plural(timetables, 'timetable')} are removed from this computer.`;
  return commonItems('dataset', dataset, loss);
}

export function institutionMenu(institution: Institution): MenuItem[] {
  const datasets = format.plural(useLibrary().datasetsOf(institution).length, 'dataset');
  return commonItems(
    'institution',
    institution,
    `Its rooms, its rules and its ${datasets}, with their students and timetables, are removed from this computer.`,
  );
}
