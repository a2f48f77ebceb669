<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { MINUTES_PER_DAY } from '../../../shared/model/clock';
import type { Course, ExamMode } from '../../../shared/model/dataset';
import { USUAL_WORK_MINUTES } from '../../../shared/model/take-home';
import {
  CheckBox,
  confirmAction,
  format,
  FormField,
  IconButton,
  NumberInput,
  SelectInput,
  SidePanel,
  SuggestInput,
  TextInput,
  toast,
} from '../../ui';
import { updateAndOfferUndo } from '../dataset/announce';
import { useDataset } from '../dataset/store';
import ItemQuestions from '../questions/ItemQuestions.vue';
import CourseFixedDate from './CourseFixedDate.vue';
import CourseNeeds from './CourseNeeds.vue';
import CourseSittings from './CourseSittings.vue';
import CourseStudents from './CourseStudents.vue';
import { changeCourses, examOf, hasLongPaper, ownMinutesOf, removeCourse } from '../../../shared/dataset-edits/courses';
import { usualLengthOf } from './length';
import MinutesField from './MinutesField.vue';
import { LENGTH_LOST, MODE_HINTS, MODE_OPTIONS, modeChange } from './modes';
import { unmergingText } from './no-exam';
import WindowLengthField from './WindowLengthField.vue';

const props = defineProps<{ course: Course }>();
const store = useDataset();
const exam = computed(() => examOf(store.data, props.course));
const departments = computed(() => new Set(store.dataset.courses.flatMap(({ department }) => department ?? [])));

function change(what: string, changes: Partial<Course>): unknown {
  const { code } = props.course;
  return store.update(`Change the ${what} of ${code}`, {
    courses: changeCourses(store.dataset.courses, new Set([code]), changes),
  });
}

function setMode(mode: ExamMode): unknown {
  if (mode !== 'window' && exam.value?.courses.some(hasLongPaper)) toast(LENGTH_LOST, { tone: 'info' });
  return change('format', modeChange(mode));
}

/** The box shows its tick while the officer is asked. */
const isAsking = ref(false);

async function setNoExam(noExam: boolean | undefined): Promise<void> {
  const { code } = props.course;
  const message = noExam ? unmergingText(store.dataset.courses, new Set([code])) : '';
  isAsking.value = !!message;
  const isAgreed = !message || (await confirmAction({ title: `Unmerge ${code}?`, message, action: 'Unmerge' }));
  if (isAgreed) change('exam', { noExam });
  isAsking.value = false;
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
    <ItemQuestions of="courses" :item="course.code" />
    <div class="stack">
      <FormField label="Title"
        ><TextInput
          lazy
          dir="auto"
          :model-value="course.title"
          @update:model-value="change('title', { title: $event })"
      /></FormField>
      <FormField label="Department"
        ><SuggestInput
          lazy
          :suggestions="departments"
          :model-value="course.department"
          @update:model-value="change('department', { department: $event })"
      /></FormField>
      <FormField v-if="exam" label="How it is sat" :hint="MODE_HINTS[exam.mode]">
        <SelectInput :options="MODE_OPTIONS" :model-value="exam.mode" @update:model-value="setMode" />
      </FormField>
      <WindowLengthField
        v-if="exam?.mode === 'window'"
        :blank="usualLengthOf(store.dataset)"
        :model-value="ownMinutesOf(store.data, course)"
        @update:model-value="change('duration', { mode: 'window', minutes: $event })"
      />
      <div v-else-if="exam" class="columns">
        <MinutesField
          :model-value="ownMinutesOf(store.data, course)"
          @update:model-value="change('duration', { minutes: $event })"
        />
        <FormField v-if="exam.mode === 'room'" label="Expected students">
          <NumberInput
            min="0"
            max="1000000"
            placeholder="As enrolled"
            :model-value="course.expected"
            @update:model-value="change('expected size', { expected: $event })"
          />
        </FormField>
      </div>
      <FormField
        v-if="exam?.mode === 'window'"
        label="Working time (minutes)"
        hint="Each student has this long free while it is open."
      >
        <NumberInput
          min="1"
          :max="exam.minutes ?? MINUTES_PER_DAY"
          :placeholder="String(Math.min(exam.minutes ?? Infinity, USUAL_WORK_MINUTES))"
          :model-value="exam.workMinutes ?? undefined"
          @update:model-value="change('working time', { workMinutes: $event })"
        />
      </FormField>
      <FormField
        v-if="exam && (exam.mode !== 'window' || exam.readingMinutes)"
        label="Reading time (minutes)"
        :hint="exam.readingMinutes ? 'Added to the duration. Extra time counts on both.' : undefined"
      >
        <NumberInput
          min="0"
          max="600"
          placeholder="None"
          :model-value="exam.readingMinutes || undefined"
          @update:model-value="change('reading time', { readingMinutes: $event || undefined })"
        />
      </FormField>
      <CheckBox
        label="This course has no exam"
        :model-value="!!course.noExam || isAsking"
        @update:model-value="setNoExam"
      />
    </div>
    <CourseFixedDate v-if="exam" :course :exam />
    <CourseNeeds v-if="exam" :course :exam @change="change" />
    <CourseSittings v-if="!course.noExam" :course />
    <CourseStudents :course />
  </SidePanel>
</template>
