<script setup lang="ts">
import { Pin, PinOff } from '@lucide/vue';
import { computed } from 'vue';
import { WITHOUT_ROOM } from '../../../../shared/format/exams';
import type { Period } from '../../../../shared/model/calendar';
import type { Exam } from '../../../../shared/model/indexed-dataset';
import { examsIn } from '../../../../shared/timetable/resolve';
import { AppButton, type Column, format, SidePanel, VirtualTable } from '../../../ui';
import { setPins } from '../edits';
import { useFullness } from '../grid/fullness';
import { useTimetable } from '../store';
import { useView } from '../view';

const props = defineProps<{ period: Period }>();
const current = useTimetable();
const view = useView();
const fullness = useFullness();

const exams = computed(() => examsIn(current.timetable, props.period));
const allPinned = computed(() => exams.value.every((exam) => current.timetable.placed.get(exam)?.pinned));
const columns: Column<Exam>[] = [
  { key: 'exam', label: 'Exam', text: ({ code, title }) => `${code} ${title}`, sortBy: ({ code }) => code },
  {
    key: 'seats',
    label: 'Seats',
    width: '92px',
    align: 'end',
    text: ({ mode, seats }) => WITHOUT_ROOM[mode] ?? format.count(seats),
    sortBy: ({ seats }) => seats,
  },
];

function listStudents(): void {
  const groups = current.timetable.groups.filter(({ period }) => period === props.period);
  const students = [...new Set(groups.flatMap((group) => group.students))];
  view.list = { title: `Students in ${format.period(props.period)}`, students };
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
        v-if="current.editable && exams.length > 0"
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
