<script setup lang="ts">
import { computed, watch } from 'vue';
import { departmentsOfExam, examsByDepartment } from '../../../../shared/model/departments';
import { codesOf } from '../../../../shared/model/indexed-dataset';
import { format, matching, type Option, SearchBox, SelectInput } from '../../../ui';
import { useDataset } from '../../dataset/store';
import ExamGrid from '../grid/ExamGrid.vue';
import { huesOf } from '../grid/hues';
import { useTimetable } from '../store';
import { NO_FILTER, useView } from '../view';
import ViewBar from './ViewBar.vue';

/** With more, a key would not fit, and a chip's own tip names its department. */
const MOST_IN_KEY = 16;
const SIZES: Option<number>[] = [0, 20, 50, 100, 200].map((value) => ({
  value,
  label: value ? `${value} students or more` : 'Any size',
}));

const [store, current, view] = [useDataset(), useTimetable(), useView()];

const departments = computed(() => examsByDepartment(current.data));
const options = computed((): Option<string | null>[] => [
  { value: null, label: 'All departments' },
  ...Array.from(departments.value, ([value, { length }]) => ({
    value,
    label: `${value} (${format.plural(length, 'exam')})`,
  })),
  ...(current.data.exams.some(({ department }) => !department) ? [{ value: '', label: 'No department' }] : []),
]);

const shown = computed(() => {
  const { department, least, words } = view.filter;
  const exams = current.data.exams.filter(
    (exam) => exam.students.length >= least && (department === null || departmentsOfExam(exam).includes(department)),
  );
  return new Set(matching(exams, words, (exam) => [...codesOf(exam), exam.title].join(' ')));
});
const isFiltered = computed(() => shown.value.size < current.data.exams.length);

function showAll(): void {
  view.filter = { ...NO_FILTER };
}

watch(
  () => view.exam?.code,
  () => view.exam && !shown.value.has(view.exam) && showAll(),
  { immediate: true },
);
</script>

<template>
  <ViewBar>
    <SelectInput v-if="departments.size > 0" v-model="view.filter.department" aria-label="Department" :options />
    <SelectInput v-model="view.filter.least" aria-label="Size" :options="SIZES" />
    <SearchBox v-model="view.filter.words" label="Only codes or titles with…" />
    <p v-if="isFiltered" role="status">
      {{ format.count(shown.size) }} of {{ format.plural(current.data.exams.length, 'exam') }}.
      <button type="button" class="link" @click="showAll">Show all</button>
    </p>
    <p v-else-if="departments.size === 0" class="muted small">
      For colours, give the <RouterLink :to="store.pathTo('exams')">exams</RouterLink> departments.
    </p>
  </ViewBar>
  <ul
    v-if="departments.size > 1 && departments.size <= MOST_IN_KEY"
    class="key row wrap small plain-list"
    aria-label="Colours"
  >
    <li v-for="[name, hue] in huesOf(current.data)" :key="name" :style="{ '--hue': hue }">
      <bdi>{{ name }}</bdi>
    </li>
  </ul>
  <ExamGrid label="Exams by period" :only="(exam) => shown.has(exam)" />
</template>

<style scoped>
.key {
  flex: none;
  gap: 2px var(--space-3);
  padding: var(--space-1) 20px;
  border-bottom: 1px solid var(--border);
}
li::before {
  display: inline-block;
  width: 9px;
  height: 9px;
  margin-right: 5px;
  border-radius: 2px;
  background: oklch(0.66 0.14 var(--hue));
  content: '';
}
</style>
