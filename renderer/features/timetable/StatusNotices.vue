<script setup lang="ts">
import { computed } from 'vue';
import { rotaFaultsText } from '../../../shared/format/duties';
import type { TimetableSummary } from '../../../shared/model/library';
import { AppButton, format, NoticeBox } from '../../ui';
import { useDataset } from '../dataset/store';
import ChipArea from './grid/ChipArea.vue';
import ExamChips from './grid/ExamChips.vue';
import LaterVersionNotice from './LaterVersionNotice.vue';
import { useTimetable } from './store';
import UnresolvedNotice from './UnresolvedNotice.vue';
import { useView } from './view';
import { brokenText, faultsText, isOutOfDate, todayText } from './words';

const MOST_UNPLACED = 300;
defineProps<{ summary: TimetableSummary }>();
defineEmits<{ mend: [] }>();
const store = useDataset();
const current = useTimetable();
const view = useView();

const rotaFaults = computed(() => rotaFaultsText(format, current.scores?.rota ?? null));
const unplaced = computed(
  () => current.scores?.unplaced.slice(0, MOST_UNPLACED).map((exam) => current.data.exams[exam]) ?? [],
);
</script>

<template>
  <div class="notices stack tight">
    <NoticeBox
      v-if="current.scores && !current.scores.feasible"
      tone="danger"
      :title="`${summary.stale && current.editable ? 'The data has changed' : 'Not finished'}: ${faultsText(current.scores)}`"
    >
      <p v-if="current.scores.broken.length > 0">{{ brokenText(current.scores) }}</p>
      <ChipArea v-if="unplaced.length > 0" class="unplaced" label="Unplaced exams"
        ><ExamChips :exams="unplaced"
      /></ChipArea>
      <template #actions>
        <AppButton v-if="view.mode !== 'quality'" small @click="view.mode = 'quality'">See why</AppButton>
        <AppButton small variant="primary" @click="$emit('mend')">Mend…</AppButton>
      </template>
    </NoticeBox>
    <LaterVersionNotice v-if="store.laterVersion" />
    <NoticeBox
      v-else-if="current.today"
      :tone="isOutOfDate(current.today) ? 'danger' : 'warning'"
      :title="`The data has changed since version ${summary.version} was published`"
    >
      {{ todayText(current.today) }}
      <template #actions><AppButton small variant="primary" @click="$emit('mend')">Mend…</AppButton></template>
    </NoticeBox>
    <NoticeBox
      v-if="current.scores?.feasible && summary.stale && current.editable && !current.checking"
      tone="warning"
      title="The data has changed since this draft was saved"
    >
      It has been checked again: every exam is placed and every must still holds.
      <template #actions><AppButton small @click="current.markChecked()">Keep it</AppButton></template>
    </NoticeBox>
    <NoticeBox v-if="rotaFaults && current.scores?.feasible" tone="warning" :title="`The rota has ${rotaFaults}`">
      <template #actions><AppButton small :to="store.pathTo('rota')">Go to Rota</AppButton></template>
    </NoticeBox>
    <UnresolvedNotice v-if="current.scores?.unresolved.length" :unresolved="current.scores.unresolved" />
    <slot />
  </div>
</template>

<style scoped>
.notices {
  flex: none;
  padding: var(--space-2) var(--space-4) var(--space-2) 20px;
  border-bottom: 1px solid var(--border);
}
.notices:not(:has(*)) {
  display: none;
}
.unplaced {
  max-height: 57px;
  padding: 3px 0;
}
</style>
