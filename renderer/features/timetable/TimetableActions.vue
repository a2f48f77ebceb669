<script setup lang="ts">
import { Columns2, FileInput, Grid3x3, List, Pencil, PinOff, Send, Sparkles, Wrench } from '@lucide/vue';
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import { areAllFixed } from '../../../shared/model/fixed-dates';
import { type TimetableSummary } from '../../../shared/model/library';
import { ActionMenu, AppButton, type MenuItem } from '../../ui';
import { useDataset } from '../dataset/store';
import { duplicate, menuFor, publish, seatEveryoneAfresh } from './actions';
import { setPins } from './edits';
import type { Goal } from './SolveDialog.vue';
import { useTimetable } from './store';
import TimetableChooser from './TimetableChooser.vue';

const props = defineProps<{ summary: TimetableSummary }>();
const emit = defineEmits<{ solve: [goal: Goal] }>();
const store = useDataset();
const current = useTimetable();
const router = useRouter();

const menu = computed((): MenuItem[] => {
  const pinned = [...current.timetable.placed].flatMap(([exam, placement]) =>
    placement.pinned && !exam.fixedPeriod ? exam : [],
  );
  const [first, ...rest] = menuFor(props.summary);
  return [
    { label: 'All timetables', icon: List, run: () => router.push(store.pathTo('timetable/all')) },
    {
      label: 'Audit a timetable made elsewhere…',
      icon: FileInput,
      run: () => router.push(store.pathTo('import?kind=timetable')),
    },
    { label: 'Mend…', icon: Wrench, separated: true, run: () => emit('solve', 'mend') },
    {
      label: 'Unpin all exams',
      icon: PinOff,
      disabled: !current.editable || pinned.length === 0,
      run: () => setPins(pinned, false),
    },
    ...(current.data.rooms.length > 0
      ? [{ label: 'Seat everyone afresh…', icon: Grid3x3, disabled: !current.editable, run: seatEveryoneAfresh }]
      : []),
    { ...first, separated: true },
    ...rest,
  ];
});
</script>

<template>
  <TimetableChooser />
  <ActionMenu label="More for this timetable" :items="menu" />
  <AppButton :icon="Columns2" :to="store.pathTo('timetable/compare')" :disabled="store.timetables.length < 2"
    >Compare</AppButton
  >
  <template v-if="summary.version === null">
    <AppButton
      v-if="!areAllFixed(current.data.exams)"
      :icon="Sparkles"
      :disabled="!current.summary"
      @click="emit('solve', 'improve')"
      >Improve…</AppButton
    >
    <AppButton variant="primary" :icon="Send" :disabled="!current.summary" @click="publish(summary, router)"
      >Publish…</AppButton
    >
  </template>
  <AppButton v-else variant="primary" :icon="Pencil" @click="duplicate(summary)">Edit a copy</AppButton>
</template>
