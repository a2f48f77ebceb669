<script setup lang="ts">
import { computed, onUnmounted, ref } from 'vue';
import { useRouter } from 'vue-router';
import { lastPublished, lastWorkedOn, timetableName, type TimetableSummary } from '../../../shared/model/library';
import { DEFAULT_SETTINGS } from '../../../shared/model/solving';
import { resolveTimetable } from '../../../shared/timetable/resolve';
import { call } from '../../api';
import { format, ModalDialog, NoticeBox, toast } from '../../ui';
import { useDataset } from '../dataset/store';
import { useChoices } from '../solving/choices';
import { useRun } from '../solving/run';
import RunProgress from '../solving/RunProgress.vue';
import TimeChoice from '../solving/TimeChoice.vue';
import { nameAfter } from './actions';
import { useTimetable } from './store';

export type Goal = 'improve' | 'mend';

const WORDS = {
  improve: {
    title: 'Improve the rest',
    action: 'Improve',
    description: 'Looks for a better timetable. Pinned exams stay in their periods, and any other may move.',
  },
  mend: {
    title: 'Mend this timetable',
    action: 'Mend',
    description:
      'Puts right what today’s data breaks, changing the exams of as few students as it can. Pinned exams stay, and so do other students’ rooms and seats. It ends with who must be told what.',
  },
};

// Stays mounted while it is closed, since a run goes on without it.
const goal = defineModel<Goal | null>({ required: true });
const store = useDataset();
const current = useTimetable();
const choices = useChoices();
const run = useRun();
const router = useRouter();
const words = computed(() => WORDS[goal.value ?? 'improve']);
const pins = computed(() => [...current.timetable.placed.values()].filter(({ pinned }) => pinned).length);
/** Work that a search from the timetable shown would leave behind. */
const laterWork = computed(() => {
  const last = lastWorkedOn(store.timetables);
  return current.summary?.version && last?.id !== current.summary.id ? last : undefined;
});
const mounted = ref(true);
onUnmounted(() => (mounted.value = false));

async function start(): Promise<void> {
  await store.saved();
  const [chosen, from, before] = [goal.value, current.summary, current.opened?.timetable];
  if (!chosen || !from || !before) return;
  const name = nameAfter(from, chosen === 'mend' ? 'mended' : 'improved');
  const settings = { ...choices.settings(), combination: DEFAULT_SETTINGS.combination, constructOnly: false };
  const [made] = await run.start([{ name, settings, start: { goal: chosen, from: from.id } }]);
  goal.value = made ? null : chosen;
  if (!made || !mounted.value) return;
  const { timetable: result } = await call('timetables.open', { id: made.id });
  const { periodOf } = resolveTimetable(store.data, before);
  const differs = resolveTimetable(store.data, result).periodOf.some((period, exam) => period !== periodOf[exam]);
  if (mounted.value) await showResult(chosen, from, made, differs);
}

async function showResult(
  chosen: Goal,
  from: TimetableSummary,
  made: TimetableSummary,
  differs: boolean,
): Promise<void> {
  const comparison = (before: TimetableSummary): string =>
    store.pathTo(`timetable/compare?before=${before.id}&after=${made.id}`);
  const action = { label: 'Compare', run: () => router.push(comparison(from)) };
  await store.saved();
  if (store.timetables.some(({ id, updatedAt }) => id === from.id && updatedAt !== from.updatedAt)) {
    store.timetableId = from.id;
    toast(`“${made.name}” is ready, but lacks the edits that you made during the search.`, { tone: 'warning', action });
  } else if (chosen === 'mend') await router.push(`${comparison(lastPublished(store.timetables) ?? from)}&mended`);
  else if (differs) toast(`“${made.name}” is a new draft.`, { action });
  else toast(`“${made.name}” is a new draft, but nothing better was found in the time.`, { tone: 'info' });
}
</script>

<template>
  <ModalDialog
    :open="goal !== null && !run.choosing"
    :title="run.busy ? 'Searching' : words.title"
    :description="run.busy ? 'You can close this and carry on meanwhile.' : words.description"
    :submit-label="run.busy ? undefined : words.action"
    @update:open="goal = null"
    @submit="start"
  >
    <RunProgress />
    <template v-if="!run.busy">
      <p>
        {{ pins === 0 ? 'No exam is pinned.' : `${format.plural(pins, 'exam is', 'exams are')} pinned.` }}
        The result is a new draft, and this timetable is kept as it is.
      </p>
      <NoticeBox v-if="laterWork" tone="warning">
        “{{ timetableName(laterWork) }}” is more recent. Moves, pins and alternative times that only it has will not be
        in the result.
      </NoticeBox>
      <TimeChoice v-model="choices.seconds" />
    </template>
  </ModalDialog>
</template>
