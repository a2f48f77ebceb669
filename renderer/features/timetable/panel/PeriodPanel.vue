<script setup lang="ts">
import { Pin, PinOff } from '@lucide/vue';
import { computed } from 'vue';
import type { Period } from '../../../../shared/model/calendar';
import type { Exam } from '../../../../shared/model/indexed-dataset';
import { diaryOf } from '../../../../shared/rules/schedule';
import { AppButton, type Column, format, SidePanel, VirtualTable } from '../../../ui';
import { setPins } from '../edits';
import { useFullness } from '../grid/fullness';
import { useWorkbench } from '../store';
import { useView } from '../view';

const props = defineProps<{ period: Period }>();
const bench = useWorkbench();
const view = useView();
const fullness = useFullness();

const exams = computed(() => bench.desk.examsIn[props.period.index]);
const allPinned = computed(() => exams.value.every((exam) => bench.desk.placements.get(exam)?.pinned));
const columns: Column<Exam>[] = [
  { key: 'exam', label: 'Exam', text: ({ code, title }) => `${code} ${title}`, sortBy: ({ code }) => code },
  {
    key: 'seats',
    label: 'Seats',
    width: '76px',
    align: 'end',
    text: ({ seats }) => format.count(seats),
    sortBy: ({ seats }) => seats,
  },
];

function listStudents(): void {
  const { schedule } = bench.desk;
  const candidates = new Set([...exams.value.flatMap((exam) => exam.students), ...schedule.special.keys()]);
  const students = [...candidates].filter((student) =>
    diaryOf(schedule, student).some(({ period }) => period === props.period),
  );
  view.list = { title: `Students in ${format.period(props.period)}`, tally: { students } };
}
</script>

<template>
  <SidePanel
    :title="format.period(period)"
    :subtitle="`${format.plural(exams.length, 'exam')} · ${fullness[period.index].text}`"
    @close="view.panel = {}"
  >
    <div class="row">
      <AppButton @click="listStudents">List the students</AppButton>
      <AppButton
        v-if="bench.editable && exams.length > 0"
        :icon="allPinned ? PinOff : Pin"
        @click="setPins(exams, !allPinned)"
        >{{ allPinned ? 'Unpin all' : 'Pin all' }}</AppButton
      >
    </div>
    <VirtualTable
      class="exams"
      label="Exams in this period"
      :rows="exams"
      :columns
      empty="No exams."
      @select="view.showExam"
    />
  </SidePanel>
</template>

<style scoped>
.exams {
  flex: 1 1 0;
  margin: 0 calc(-1 * var(--space-4)) calc(-1 * var(--space-4));
}
</style>
