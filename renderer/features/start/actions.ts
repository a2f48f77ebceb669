import { CalendarPlus, Copy, Eraser, Pencil, Trash2 } from '@lucide/vue';
import { type DatasetSummary, freeName, type Institution } from '../../../shared/model/library';
import { systemDefaults, systemTimeZone } from '../../../shared/model/region';
import { call, isDesktop } from '../../api';
import { router } from '../../api/router';
import { askName, confirmAction, format, type MenuItem, toast } from '../../ui';
import { handOverItems } from '../backups/hand-over';
import { eraseDataset } from '../erasing/erase-dataset';
import { askForDataset, awaitsEnrolments } from './new-dataset';
import { setupFileItems } from './setup-file';
import { useLibrary } from '../institution/library';

const RENAME = { institution: 'institutions.update', dataset: 'datasets.rename' } as const;
const BACKUPS_NOTE =
  'Undo cannot bring that back. Earlier backups still hold the data until they expire, or you erase it under Backups.';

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

export function freshName(institution: Institution): string {
  return freeName(`Exams ${new Date().getFullYear()}`, useLibrary().datasetsOf(institution));
}

/** The dataset last worked on, but for any that has yet to be used. */
function likeliestSource(institution: Institution): DatasetSummary | null {
  const datasets = useLibrary().datasetsOf(institution);
  return datasets.find((dataset) => !awaitsEnrolments(dataset)) ?? datasets.at(0) ?? null;
}

export async function addDataset(
  institution: Institution,
  from: DatasetSummary | null = likeliestSource(institution),
): Promise<void> {
  const id = await askForDataset(institution, from);
  if (id !== null) await router.push(`/datasets/${id}/enrolments`);
}

/** The dataset last worked on if it awaits its enrolments, or else a new one. Null when the officer cancels. */
async function datasetToImportInto(institution: Institution): Promise<number | null> {
  const [latest] = useLibrary().datasetsOf(institution);
  if (!latest)
    return (await call('datasets.create', { institutionId: institution.id, name: freshName(institution) })).id;
  if (awaitsEnrolments(latest)) return latest.id;
  await router.push('/');
  return askForDataset(institution, likeliestSource(institution));
}

export async function importInto(institution: Institution | null): Promise<void> {
  const id = institution && (await datasetToImportInto(institution));
  if (id !== null) await router.push(`/datasets/${id}/import?kind=enrolments`);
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
    ...handOverItems(institutionId ? { institutionId, datasetId: id } : { institutionId: id }),
    ...(kind === 'dataset' ? setupFileItems(id) : []),
    { label: 'Delete…', icon: Trash2, danger: true, separated: true, run: remove },
  ];
}

export function datasetMenu(institution: Institution, dataset: DatasetSummary): MenuItem[] {
  const { students, timetables } = dataset;
  const contents = awaitsEnrolments(dataset)
    ? 'rooms, rules and other details'
    : `${format.plural(students, 'student')} and ${format.plural(timetables, 'timetable')}`;
  const loss = `Its ${contents} are removed from this computer.`;
  const nextTerm = { label: 'Start next term…', icon: CalendarPlus, run: () => addDataset(institution, dataset) };
  const erase = (): Promise<void> => eraseDataset(dataset, useLibrary().reload);
  return [
    nextTerm,
    ...commonItems('dataset', dataset, loss),
    { label: 'Erase for good…', icon: Eraser, danger: true, run: erase },
  ];
}

export function institutionMenu(institution: Institution): MenuItem[] {
  const datasets = format.plural(useLibrary().datasetsOf(institution).length, 'dataset');
  return commonItems(
    'institution',
    institution,
    `Its ${datasets}, with their students and timetables, are removed from this computer.`,
  );
}
