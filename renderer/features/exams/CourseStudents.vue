<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import type { Course, Student } from '../../../shared/model/dataset';
import { type Column, format, IconButton, ItemPicker, VirtualTable } from '../../ui';
import { studentOptions } from '../dataset/options';
import PanelSection from '../dataset/PanelSection.vue';
import { useDataset } from '../dataset/store';
import { addEnrolment, removeEnrolment } from '../enrolments/actions';

const props = defineProps<{ course: Course }>();
const store = useDataset();

const COLUMNS: Column<Student>[] = [
  { key: 'id', label: 'Student', text: ({ id, name }) => `${id}  ${name ?? ''}` },
  { key: 'remove', label: 'Remove', width: '64px', align: 'end' },
];

const rows = computed(() => props.course.students.map((id) => store.data.students[store.data.studentIndex.get(id)!]));
const others = computed(() => {
  const enrolled = new Set(props.course.students);
  return studentOptions(store.data).filter(({ value }) => !enrolled.has(value));
});
</script>

<template>
  <PanelSection :title="format.plural(rows.length, 'student')">
    <ItemPicker label="Enrol a student" :options="others" @pick="addEnrolment($event, course.code)" />
    <VirtualTable
      v-if="rows.length"
      class="students"
      :label="`Students of ${course.code}`"
      :rows
      :columns="COLUMNS"
      :row-key="({ id }) => id"
    >
      <template #remove="{ row }">
        <IconButton :icon="X" :label="`Remove ${row.id}`" small @click="removeEnrolment(row.id, course.code)" />
      </template>
    </VirtualTable>
  </PanelSection>
</template>

<style scoped>
.students {
  max-height: 274px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
</style>
