import { Copy, Pencil, Trash2 } from '@lucide/vue';
import type { Router } from 'vue-router';
import { rotaFaultsText } from '../../../shared/wording/duties';
import { lastPublished, timetableName, type TimetableSummary } from '../../../shared/model/library';
import { reasonsText } from '../../../shared/rules/verdict';
import { resolveTimetable } from '../../../shared/timetable/resolve';
import { canDismiss, withoutUnresolved } from '../../../shared/timetable/unresolved';
import { analyse, type Analyses } from '../../analysis';
import { call } from '../../api';
import { askName, confirmAction, format, type MenuItem, toast } from '../../ui';
import { useDataset } from '../dataset/store';
import { packedTimetable } from '../solving/results';
import { useTimetable } from './store';
import { toTellText } from './words';

const LONGEST_STEM = 175;

/** A name for a timetable made from another, such as `January (mended 2)`, that no other has. */
export function nameAfter({ name }: TimetableSummary, how: 'copy' | 'improved' | 'mended'): string {
  const stem = name.replace(/ \((copy|improved|mended|conflict sittings)( \d+)?\)$/, '').slice(0, LONGEST_STEM);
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

async function toTellOf(published: TimetableSummary, draft: TimetableSummary): ReturnType<Analyses['toTell']> {
  const store = useDataset();
  await store.saved();
  const replies = await Promise.all([published.id, draft.id].map(packedTimetable));
  return analyse([store.dataset], (worker, [dataset]) => worker.toTell(replies, dataset));
}

/** A version that changes anything for students or staff ends with who must be told. */
export async function publish(draft: TimetableSummary, router: Router): Promise<void> {
  const [store, current] = [useDataset(), useTimetable()];
  const frozen =
    'Publishing freezes a numbered version, with today’s enrolments, rooms and rules. Later edits never alter it.';
  const scores = await current.scored();
  const open = scores.unresolved.filter(canDismiss).length;
  const flagged = open > 0 ? `The ${format.plural(open, 'thing')} to look at will be taken as noted. ` : '';
  const earlier = lastPublished(store.timetables);
  const { students = 0, staff = 0 } = earlier ? await toTellOf(earlier, draft) : {};
  const toTell = toTellText(students, staff);
  const rotaFaults = rotaFaultsText(format, scores.rota);
  const rota = rotaFaults
    ? `Its rota has ${rotaFaults}. `
    : staff > 0 && !scores.rota
      ? 'It has no rota, so the staff lose their duties. '
      : '';
  const last = await call('timetables.lastVersion', { datasetId: store.id });
  const replaced =
    last > (earlier?.version ?? 0)
      ? `Version ${last} was published but is no longer here, so Sittings cannot say what changes for anyone who was given it. `
      : earlier
        ? `It replaces version ${earlier.version}, and ${toTell} must be told of a change. `
        : '';
  // Publishing notes the things to look at, and so confirms them.
  const reasons = scores.verdict.reasons.filter(({ remedy }) => remedy !== 'confirm');
  const agreed = await confirmAction(
    reasons.length === 0
      ? { title: `Publish “${draft.name}”?`, message: replaced + rota + flagged + frozen, action: 'Publish' }
      : {
          title: 'This timetable is not finished',
          message: `It has ${reasonsText(format, reasons)}, and every document will say so. ${replaced}${rota}${flagged}${frozen}`,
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
  if (earlier && students + staff > 0)
    await router.push(store.pathTo(`timetable/compare?before=${earlier.id}&after=${id}&published`));
}

export async function seatEveryoneAfresh(): Promise<void> {
  const current = useTimetable();
  const message =
    'Everyone is seated by today’s seat order and rules, and seats that you swapped are lost. Exams keep their times and rooms, but the students of a split exam may change rooms.';
  if (!(await confirmAction({ title: 'Seat everyone afresh?', message, action: 'Seat afresh' }))) return;
  const before = current.timetable;
  const seated = await analyse([before.data.dataset, before.stored], (worker, keys) => worker.seatedAfresh(keys));
  if (await current.editKnowingly('Seat everyone afresh', resolveTimetable(before.data, seated), before))
    toast('Everyone is seated afresh.');
}
