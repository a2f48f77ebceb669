<script setup lang="ts">
import { Pin, PinOff } from '@lucide/vue';
import { computed } from 'vue';
import { sittingName, WITHOUT_ROOM } from '../../../../shared/format/exams';
import type { Period } from '../../../../shared/model/calendar';
import { dotted } from '../../../../shared/reports/document';
import { type Group, groupsIn } from '../../../../shared/timetable/resolve';
import { AppButton, type Column, format, SidePanel, VirtualTable } from '../../../ui';
import { setPins } from '../edits';
import { useFullness } from '../grid/fullness';
import { useTimetable } from '../store';
import { useView } from '../view';

const props = defineProps<{ period: Period }>();
const current = useTimetable();
const view = useView();
const fullness = useFullness();

const groups = computed(() => groupsIn(current.timetable, props.period));
const exams = computed(() => groups.value.map(({ exam }) => exam));
const allPinned = computed(() => groups.value.every(({ pinned }) => pinned));

function nameOf({ exam, turn }: Group): string {
  const turns = current.timetable.divisions.get(exam)?.sittings.length ?? 1;
  return dotted(exam.code, sittingName({ turn, turns }), exam.title);
}

const seatsOf = ({ exam, students, spare }: Group): number => (exam.mode === 'room' ? students.length + spare : 0);
const columns: Column<Group>[] = [
  { key: 'exam', label: 'Exam', text: nameOf, sortBy: ({ exam }) => exam.code },
  {
    key: 'seats',
    label: 'Seats',
    width: '92px',
    align: 'end',
    text: (group) => WITHOUT_ROOM[group.exam.mode] ?? format.count(seatsOf(group)),
    sortBy: seatsOf,
  },
];

function listStudents(): void {
  const all = current.timetable.groups.filter(({ period }) => period.id === props.period.id);
  const students = [...new Set(all.flatMap((group) => group.students))];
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
        v-if="current.editable && exams.some(({ fixedPeriod }) => !fixedPeriod)"
        :icon="allPinned ? PinOff : Pin"
        @click="setPins(exams, !allPinned)"
        >{{ allPinned ? 'Unpin all' : 'Pin all' }}</AppButton
      >
    </div>
    <VirtualTable
      class="exams"
      label="Exams in this period"
      :rows="groups"
      :columns
      empty="No exams."
      @select="view.showExam($event.exam)"
    />
  </SidePanel>
</template>

<style scoped>
.exams {
  flex: 1 1 0;
  margin: 0 calc(-1 * var(--space-4)) calc(-1 * var(--space-4));
}
</style>
