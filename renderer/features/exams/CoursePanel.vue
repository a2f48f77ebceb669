<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed, useId } from 'vue';
import type { Course } from '../../../shared/model/dataset';
import { CheckBox, format, FormField, IconButton, NumberInput, SidePanel, TextInput } from '../../ui';
import { updateAndOfferUndo } from '../dataset/announce';
import { useDataset } from '../dataset/store';
import CourseSittings from './CourseSittings.vue';
import CourseStudents from './CourseStudents.vue';
import { changeCourses, ownMinutesOf, removeCourse } from '../../../shared/dataset-edits/courses';
import MinutesField from './MinutesField.vue';

const props = defineProps<{ course: Course }>();
const store = useDataset();
const listId = useId();
const departments = computed(() => new Set(store.dataset.courses.flatMap(({ department }) => department ?? [])));

function change(what: string, changes: Partial<Course>): unknown {
  const { code } = props.course;
  return store.update(`Change the ${what} of ${code}`, {
    courses: changeCourses(store.dataset.courses, new Set([code]), changes),
  });
}

function remove(): unknown {
  const { code, students } = props.course;
  const done = `Removed ${code} and its ${format.plural(students.length, 'enrolment')}.`;
  return updateAndOfferUndo(`Remove ${code}`, done, { courses: removeCourse(store.dataset.courses, code) });
}
</script>

<template>
  <SidePanel :title="course.code">
    <template #actions><IconButton :icon="Trash2" label="Remove course" @click="remove" /></template>
    <div class="stack">
      <FormField label="Title"
        ><TextInput
          lazy
          dir="auto"
          :model-value="course.title"
          @update:model-value="change('title', { title: $event })"
      /></FormField>
      <FormField label="Department"
        ><TextInput
          lazy
          :list="listId"
          :model-value="course.department"
          @update:model-value="change('department', { department: $event })"
      /></FormField>
      <datalist :id="listId">
        <option v-for="department in departments" :key="department" :value="department" />
      </datalist>
      <div v-if="!course.noExam" class="columns">
        <MinutesField
          :model-value="ownMinutesOf(store.data, course)"
          @update:model-value="change('duration', { minutes: $event })"
        />
        <FormField label="Expected students">
          <NumberInput
            min="0"
            max="1000000"
            placeholder="As enrolled"
            :model-value="course.expected"
            @update:model-value="change('expected size', { expected: $event })"
          />
        </FormField>
      </div>
      <CheckBox
        label="This course has no exam"
        :model-value="course.noExam"
        @update:model-value="change('exam', { noExam: $event })"
      />
    </div>
    <CourseSittings v-if="!course.noExam" :course />
    <CourseStudents :course />
  </SidePanel>
</template>
