<script setup lang="ts">
import { computed } from 'vue';
import { rotaFaultsText } from '../../../shared/wording/duties';
import { lastPublished, type TimetableSummary } from '../../../shared/model/library';
import { needsMending } from '../../../shared/rules/verdict';
import { AppButton, format, NoticeBox } from '../../ui';
import { useDataset } from '../dataset/store';
import QuestionsButton from '../questions/QuestionsButton.vue';
import ChipArea from './grid/ChipArea.vue';
import ExamChips from './grid/ExamChips.vue';
import LaterVersionNotice from './LaterVersionNotice.vue';
import { useTimetable } from './store';
import TodayNotice from './TodayNotice.vue';
import UnresolvedNotice from './UnresolvedNotice.vue';
import { useView } from './view';
import { brokenText, unfinishedTitle } from './words';

const MOST_UNPLACED = 300;
defineProps<{ summary: TimetableSummary }>();
defineEmits<{ mend: [] }>();
const store = useDataset();
const current = useTimetable();
const view = useView();

const isMendable = computed(() => !!current.scores && needsMending(current.scores.verdict));
const rotaNews = computed(() => {
  const { rota = null, staffToTell = 0 } = current.scores ?? {};
  const faults = rotaFaultsText(format, rota);
  if (faults) return `The rota has ${faults}`;
  // Once there is a published version, publishing the next lists them.
  return (
    staffToTell > 0 &&
    !lastPublished(store.timetables) &&
    `The duties of ${format.count(staffToTell)} of the staff have changed`
  );
});
const unplaced = computed(
  () => current.scores?.unplaced.slice(0, MOST_UNPLACED).map((exam) => current.data.exams[exam]) ?? [],
);
</script>

<template>
  <div class="notices stack tight">
    <NoticeBox
      v-if="current.scores && !current.scores.verdict.complete"
      :tone="isMendable ? 'danger' : 'warning'"
      :title="unfinishedTitle(summary, current.scores)"
    >
      <p v-if="current.scores.broken.length > 0">{{ brokenText(current.scores) }}</p>
      <ChipArea v-if="unplaced.length > 0" class="unplaced" label="Unplaced exams"
        ><ExamChips :exams="unplaced"
      /></ChipArea>
      <template #actions>
        <QuestionsButton v-if="!current.today" />
        <AppButton v-if="isMendable && view.mode !== 'quality'" small @click="view.mode = 'quality'">See why</AppButton>
        <AppButton v-if="isMendable" small variant="primary" @click="$emit('mend')">Mend…</AppButton>
      </template>
    </NoticeBox>
    <LaterVersionNotice v-if="store.laterVersion" />
    <TodayNotice v-else-if="current.today" :summary :today="current.today" />
    <NoticeBox
      v-if="current.scores?.verdict.complete && summary.stale && current.editable && !current.checking"
      tone="warning"
      title="The data has changed since this draft was saved"
    >
      It has been checked again: every exam is placed and every must still holds.
      <template #actions><AppButton small @click="current.markChecked()">Keep it</AppButton></template>
    </NoticeBox>
    <NoticeBox v-if="rotaNews && !isMendable" tone="warning" :title="rotaNews">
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
