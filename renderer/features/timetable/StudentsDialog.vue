<script setup lang="ts">
import { computed, ref } from 'vue';
import { diaryOf } from '../../../shared/rules/schedule';
import { type Column, format, matching, ModalDialog, SearchBox, VirtualTable } from '../../ui';
import { useWorkbench } from './store';
import { type StudentList, useView } from './view';

const props = defineProps<{ list: StudentList }>();
const bench = useWorkbench();
const view = useView();
const query = ref('');
const { students } = bench.data;

/** The exams that put each student on the list. */
const reasons = new Map<number, Set<number>>();
for (const breach of props.list.tally.breaches?.() ?? []) {
  for (const student of breach.students())
    reasons.set(student, new Set([...(reasons.get(student) ?? []), ...breach.exams]));
}

function examsOf(student: number): string {
  return diaryOf(bench.desk.schedule, student)
    .filter(({ exam }) => reasons.get(student)?.has(exam.index) ?? true)
    .map(({ exam, period }) => (reasons.size > 0 ? `${exam.code} (${format.period(period)})` : exam.code))
    .join(', ');
}

const rows = computed(() =>
  matching(props.list.tally.students, query.value, (index) => `${students[index].id} ${students[index].name ?? ''}`),
);
const name: Column<number> = {
  key: 'name',
  label: 'Name',
  width: '180px',
  text: (index) => students[index].name,
  sortBy: (index) => students[index].name ?? '',
};
const columns: Column<number>[] = [
  {
    key: 'id',
    label: 'Student',
    width: '130px',
    text: (index) => students[index].id,
    sortBy: (index) => students[index].id,
  },
  ...(students.some((student) => student.name) ? [name] : []),
  { key: 'exams', label: 'Exams', text: examsOf },
];
</script>

<template>
  <ModalDialog
    open
    size="large"
    :title="list.title"
    :description="`${format.plural(list.tally.students.length, 'student')}. Choose one to see their weeks.`"
    @update:open="view.list = null"
  >
    <SearchBox v-model="query" label="Find a student in this list" />
    <div class="students stack">
      <VirtualTable
        label="Students"
        :rows
        :columns
        empty="Nobody."
        @select="(index) => view.showStudent(students[index].id)"
      />
    </div>
  </ModalDialog>
</template>

<style scoped>
.students {
  height: 400px;
}
</style>
