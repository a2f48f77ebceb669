<script setup lang="ts">
import { computed } from 'vue';
import type { TimetableSummary } from '../../../shared/model/library';
import type { Evaluation } from '../../../shared/rules/evaluate';
import { AppButton, format, NoticeBox } from '../../ui';
import ChipArea from './grid/ChipArea.vue';
import ExamChips from './grid/ExamChips.vue';
import { useWorkbench } from './store';
import { useView } from './view';
import { faultsText } from './words';

const MOST_UNPLACED = 300;
defineProps<{ summary: TimetableSummary }>();
defineEmits<{ mend: [] }>();
const bench = useWorkbench();
const view = useView();

const unplaced = computed(() =>
  bench.evaluation.unplaced.slice(0, MOST_UNPLACED).map((exam) => bench.data.exams[exam]),
);

function brokenText({ broken }: Evaluation): string {
  const each = broken.map(
    ({ title, students }) => `“${title}”${students.length ? ` for ${format.plural(students.length, 'student')}` : ''}`,
  );
  return each.length > 0 ? `Broken: ${each.slice(0, 2).join('; ')}${each.length > 2 ? '; and more' : ''}.` : '';
}
</script>

<template>
  <div class="notices stack tight">
    <NoticeBox
      v-if="!bench.evaluation.feasible"
      tone="danger"
      :title="`${summary.stale && bench.editable ? 'The data has changed' : 'Not finished'}: ${faultsText(bench.evaluation)}`"
    >
      <p v-if="bench.evaluation.broken.length > 0">{{ brokenText(bench.evaluation) }}</p>
      <ChipArea v-if="unplaced.length > 0" class="unplaced" label="Unplaced exams"
        ><ExamChips :exams="unplaced"
      /></ChipArea>
      <template #actions>
        <AppButton v-if="view.mode !== 'quality'" small @click="view.mode = 'quality'">See why</AppButton>
        <AppButton small variant="primary" @click="$emit('mend')">Mend…</AppButton>
      </template>
    </NoticeBox>
    <NoticeBox
      v-else-if="bench.today"
      :tone="bench.today.feasible ? 'warning' : 'danger'"
      :title="`The data has changed since version ${summary.version} was published`"
    >
      <template v-if="bench.today.feasible"
        >It is shown with the data of its day. With today’s, every must would still hold.</template
      >
      <template v-else
        >With today’s data it would have {{ faultsText(bench.today) }}. {{ brokenText(bench.today) }}</template
      >
      <template #actions><AppButton small variant="primary" @click="$emit('mend')">Mend…</AppButton></template>
    </NoticeBox>
    <NoticeBox v-else-if="summary.stale" tone="warning" title="The data has changed since this draft was saved">
      It has been checked again: every exam is placed and every must still holds.
      <template #actions><AppButton small @click="bench.markChecked()">Keep it</AppButton></template>
    </NoticeBox>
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
