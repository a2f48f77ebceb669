<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Course } from '../../../shared/model/dataset';
import { format, FormField, ModalDialog, SelectInput, TextInput } from '../../ui';
import { updateAndOfferUndo } from '../dataset/announce';
import { useDataset } from '../dataset/store';
import { changeCourses } from '../../../shared/dataset-edits/courses';
import MinutesField from './MinutesField.vue';

const props = defineProps<{ courses: readonly Course[] }>();
const emit = defineEmits<{ close: [] }>();

const EXAMINED = [
  { value: null, label: 'Leave as it is' },
  { value: false, label: 'They have an exam' },
  { value: true, label: 'They have no exam' },
];

const store = useDataset();
const minutes = ref<number>();
const department = ref('');
const noExam = ref<boolean | null>(null);
const many = computed(() => format.plural(props.courses.length, 'course'));

function apply(): void {
  const changes: Partial<Course> = {};
  if (minutes.value) changes.minutes = minutes.value;
  if (department.value.trim()) changes.department = department.value.trim();
  if (noExam.value !== null) changes.noExam = noExam.value;
  if (Object.keys(changes).length > 0) {
    const courses = changeCourses(store.dataset.courses, new Set(props.courses.map(({ code }) => code)), changes);
    void updateAndOfferUndo(`Change ${many.value}`, `Changed ${many.value}.`, { courses });
  }
  emit('close');
}
</script>

<template>
  <ModalDialog
    open
    size="small"
    :title="`Change ${many}`"
    description="This applies to every course now listed. Search first to narrow the list."
    submit-label="Change"
    @submit="apply"
    @update:open="emit('close')"
  >
    <MinutesField v-model="minutes" blank="Leave as it is" />
    <FormField label="Department"><TextInput v-model="department" placeholder="Leave as it is" /></FormField>
    <FormField label="Exam"><SelectInput v-model="noExam" :options="EXAMINED" /></FormField>
  </ModalDialog>
</template>
