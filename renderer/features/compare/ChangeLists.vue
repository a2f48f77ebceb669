<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Changes, ExamChange, ExamPlace, StudentPlace } from '../../../shared/editing/changes';
import { type Column, format, matching, SearchBox, SegmentedControl, VirtualTable } from '../../ui';
import TwoLines from './TwoLines.vue';

const props = defineProps<{ changes: Changes; studentsFirst: boolean }>();
const list = ref(props.studentsFirst ? 'students' : 'exams');
const query = ref('');

const lists = computed(() => [
  { value: 'exams', label: `Exams that differ (${format.count(props.changes.exams.length)})` },
  { value: 'students', label: `Who must be told (${format.count(props.changes.students.length)})` },
]);
const exams = computed(() => matching(props.changes.exams, query.value, ({ code, title }) => `${code} ${title}`));
const allNotices = computed(() =>
  props.changes.students.flatMap(({ student, notices }) => notices.map((notice) => ({ student, ...notice }))),
);
const notices = computed(() =>
  matching(allNotices.value, query.value, ({ student, code }) => `${student.id} ${student.name ?? ''} ${code}`),
);
type Notice = (typeof allNotices.value)[number];

/** Two lines of a cell. */
type Lines = [string, string?];

function placeLines(place: ExamPlace | StudentPlace | null, otherwise: string): Lines {
  if (!place) return [otherwise];
  if ('rooms' in place) return [format.period(place.period), place.rooms.join(', ')];
  const when = `${format.period(place.period)}${place.end ? `–${format.time(place.end)}` : ''}`;
  return [when, place.room === null ? '' : `${place.room}, seat ${place.seat}`];
}

const NEWS: Record<Notice['kind'], string> = {
  added: 'New exam',
  dropped: 'Dropped',
  unplaced: 'No time yet',
  time: 'New time',
  room: 'New room',
  seat: 'New seat',
};
const examCells: Record<string, (change: ExamChange) => Lines> = {
  exam: ({ code, title }) => [code, title],
  before: ({ before }) => placeLines(before, 'Not placed'),
  after: ({ after }) => placeLines(after, 'Not placed'),
};
const noticeCells: Record<string, (notice: Notice) => Lines> = {
  student: ({ student }) => [student.id, student.name],
  exam: ({ code, kind, before }) => [code, kind === 'room' && before?.room === null ? 'Given a seat' : NEWS[kind]],
  before: ({ before }) => placeLines(before, '–'),
  after: ({ after, kind }) => placeLines(after, kind === 'dropped' ? 'No longer sits it' : 'To follow'),
};
const examColumns: Column<ExamChange>[] = [
  { key: 'exam', label: 'Exam', sortBy: ({ code }) => code },
  {
    key: 'students',
    label: 'Students',
    width: '92px',
    align: 'end',
    text: ({ students }) => format.count(students),
    sortBy: ({ students }) => students,
  },
  { key: 'before', label: 'Was', sortBy: ({ before }) => before?.period.from ?? -1 },
  { key: 'after', label: 'Now', sortBy: ({ after }) => after?.period.from ?? -1 },
];
const noticeColumns: Column<Notice>[] = [
  { key: 'student', label: 'Student', width: '0.85fr', sortBy: ({ student }) => student.id },
  { key: 'exam', label: 'Exam', width: '0.75fr', sortBy: ({ code }) => code },
  { key: 'before', label: 'Was', width: '1.3fr' },
  { key: 'after', label: 'Now', width: '1.5fr' },
];
</script>

<template>
  <div class="lists grow">
    <div class="bar row">
      <SegmentedControl v-model="list" label="List" :options="lists" />
      <span class="grow" />
      <SearchBox v-model="query" label="Find in this list" />
    </div>
    <VirtualTable
      v-if="list === 'exams'"
      label="Exams that differ"
      :rows="exams"
      :columns="examColumns"
      :empty="query ? undefined : 'Every exam has the same time and rooms.'"
    >
      <template v-for="(linesOf, key) in examCells" :key #[key]="{ row }"><TwoLines :lines="linesOf(row)" /></template>
    </VirtualTable>
    <VirtualTable
      v-else
      label="Who must be told"
      :rows="notices"
      :columns="noticeColumns"
      :empty="query ? undefined : 'Nobody needs to be told anything.'"
    >
      <template v-for="(linesOf, key) in noticeCells" :key #[key]="{ row }"
        ><TwoLines :lines="linesOf(row)"
      /></template>
    </VirtualTable>
  </div>
</template>

<style scoped>
.lists {
  display: flex;
  flex-direction: column;
}
.bar {
  flex: none;
  padding: var(--space-2) var(--space-4);
  border-bottom: 1px solid var(--border);
}
</style>
