import { Copy, Pencil, Trash2 } from '@lucide/vue';
import type { TimetableSummary } from '../../../shared/model/library';
import { canDismiss, withoutUnresolved } from '../../../shared/timetable/unresolved';
import { call } from '../../api';
import { askName, confirmAction, format, type MenuItem, toast } from '../../ui';
import { useDataset } from '../dataset/store';
import { useTimetable } from './store';
import { faultsText, timetableName } from './words';

const LONGEST_STEM = 180;

/** A name for a timetable made from another, such as `January (mended 2)`, that no other has. */
export function nameAfter({ name }: TimetableSummary, how: 'copy' | 'improved' | 'mended'): string {
  const stem = name.replace(/ \((copy|improved|mended)( \d+)?\)$/, '').slice(0, LONGEST_STEM);
  const taken = new Set(useDataset().timetables.map((each) => each.name));
  let free = `${stem} (${how})`;
  for (let count = 2; taken.has(free); count++) free = `${stem} (${how} ${count})`;
  return free;
}

async function rename({ id, name: value }: TimetableSummary): Promise<void> {
  const name = await askName({ title: 'Rename timetable', action: 'Rename', value });
  if (name === null) return;
  await call('timetables.rename', { id, name });
  await useDataset().reloadTimetables();
}

export async function duplicate(original: TimetableSummary): Promise<void> {
  await useDataset().saved();
  const copy = await call('timetables.duplicate', { id: original.id, name: nameAfter(original, 'copy') });
  await useDataset().reloadTimetables(copy.id);
  toast(`“${copy.name}” is a new draft.`);
}

async function remove(timetable: TimetableSummary): Promise<void> {
  const message =
    timetable.version === null
      ? 'Undo can bring it back.'
      : 'It is published, and later changes can no longer be listed against it. This cannot be undone.';
  const title = `Delete “${timetableName(timetable)}”?`;
  if (!(await confirmAction({ title, message, action: 'Delete', danger: true }))) return;
  await useDataset().saved();
  await call('timetables.delete', { id: timetable.id });
  await useDataset().reloadTimetables();
}

export function menuFor(timetable: TimetableSummary): MenuItem[] {
  return [
    { label: 'Rename…', icon: Pencil, run: () => rename(timetable) },
    { label: 'Duplicate', icon: Copy, run: () => duplicate(timetable) },
    { label: 'Delete…', icon: Trash2, danger: true, run: () => remove(timetable) },
  ];
}

export async function publish(draft: TimetableSummary): Promise<void> {
  const [store, current] = [useDataset(), useTimetable()];
  const frozen =
    'Publishing freezes a numbered version, with today’s enrolments, rooms and rules. Later edits never alter it.';
  const scores = await current.scored();
  const open = scores.unresolved.filter(canDismiss).length;
  const flagged = open > 0 ? `The ${format.plural(open, 'thing')} to look at will be taken as noted. ` : '';
  const agreed = await confirmAction(
    scores.feasible
      ? { title: `Publish “${draft.name}”?`, message: flagged + frozen, action: 'Publish' }
      : {
          title: 'This timetable is not finished',
          message: `It has ${faultsText(scores)}, and will stay flagged. ${flagged}${frozen}`,
          action: 'Publish anyway',
          danger: true,
        },
  );
  if (!agreed) return;
  if (open > 0) current.edit('Note the changes', withoutUnresolved(current.timetable));
  await store.saved();
  const { id, version } = await call('timetables.publish', { id: draft.id });
  await store.reloadTimetables(id);
  toast(`Published as version ${version}.`);
}
