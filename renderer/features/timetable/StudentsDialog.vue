<script setup lang="ts">
import { computed, ref } from 'vue';
import { sittingsCounted } from '../../../shared/rules/scores';
import { diaryOf } from '../../../shared/timetable/schedule';
import { AppButton, type Column, format, matching, ModalDialog, SearchBox, VirtualTable } from '../../ui';
import { giveAlternativeTimes } from './alternative-times';
import { useTimetable } from './store';
import { type StudentList, useView } from './view';

const props = defineProps<{ list: StudentList }>();
const current = useTimetable();
const view = useView();
const query = ref('');
const { students } = current.data;

const listed = Array.from(props.list.students);

function examsOf(student: number): string {
  const { because } = props.list;
  const sittings =
    typeof because === 'function'
      ? sittingsCounted(current.timetable, student, because)
      : diaryOf(current.timetable, student).filter(({ exam }) => because?.has(exam.index) ?? true);
  return sittings
    .map(({ exam, period }) => (because ? `${exam.code} (${format.period(period)})` : exam.code))
    .join(', ');
}

const rows = computed(() =>
  matching(listed, query.value, (index) => `${students[index].id} ${students[index].name ?? ''}`),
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
    :description="`${format.plural(list.students.length, 'student')}. Choose one to see their weeks.`"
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
    <template v-if="list.trouble && listed.length > 0 && current.editable" #footer>
      <AppButton @click="giveAlternativeTimes(listed, list.trouble)">Give them alternative times…</AppButton>
      <span class="grow" />
    </template>
  </ModalDialog>
</template>

<style scoped>
.students {
  height: 400px;
}
</style>
