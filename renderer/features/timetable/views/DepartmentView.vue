<script setup lang="ts">
import { computed, watch } from 'vue';
import type { Exam } from '../../../../shared/model/indexed-dataset';
import { compareText } from '../../../../shared/model/order';
import { format, SelectInput } from '../../../ui';
import { useDataset } from '../../dataset/store';
import ExamGrid from '../grid/ExamGrid.vue';
import { useTimetable } from '../store';
import { useView } from '../view';
import ViewBar from './ViewBar.vue';

const store = useDataset();
const current = useTimetable();
const view = useView();

/** A cross-listed exam belongs to the department of each of its courses. */
function departmentsOf(exam: Exam): string[] {
  return [...new Set(exam.courses.map(({ department }) => department ?? exam.department))];
}

const options = computed(() =>
  [...Map.groupBy(current.data.exams.flatMap(departmentsOf), (name) => name)]
    .sort(([a], [b]) => Number(!a) - Number(!b) || compareText(a, b))
    .map(([value, { length }]) => ({ value, label: `${value || 'No department'} (${format.plural(length, 'exam')})` })),
);
const chosen = computed({
  get: () => (options.value.find(({ value }) => value === view.department) ?? options.value.at(0))?.value ?? '',
  set: (name) => (view.department = name),
});
const isShown = (exam: Exam): boolean => departmentsOf(exam).includes(chosen.value);

watch(
  () => view.exam,
  (exam) => exam && !isShown(exam) && (chosen.value = exam.department),
  { immediate: true },
);
</script>

<template>
  <ViewBar>
    <SelectInput v-model="chosen" aria-label="Department" :options />
    <p v-if="options.length === 1 && !chosen" class="muted">
      No exam has a department yet. Give them one under <RouterLink :to="store.pathTo('exams')">Exams</RouterLink>.
    </p>
  </ViewBar>
  <ExamGrid label="The department’s exams" :only="isShown" />
</template>
