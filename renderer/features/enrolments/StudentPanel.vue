<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import type { Course, Student } from '../../../shared/model/dataset';
import {
  CheckBox,
  FormField,
  IconButton,
  ItemPicker,
  NoticeBox,
  NumberInput,
  SidePanel,
  SuggestInput,
  TextInput,
} from '../../ui';
import { updateAndOfferUndo } from '../dataset/announce';
import FoldedSection from '../dataset/FoldedSection.vue';
import { campusesIn, tagsIn } from '../dataset/names';
import NamesField from '../dataset/NamesField.vue';
import NoRoomNotice from '../dataset/NoRoomNotice.vue';
import { courseOptions } from '../dataset/options';
import PanelSection from '../dataset/PanelSection.vue';
import { patchOne } from '../../../shared/dataset-edits/patch';
import RemovableRow from '../dataset/RemovableRow.vue';
import { useDataset } from '../dataset/store';
import TimesField from '../dataset/TimesField.vue';
import { addEnrolment, removeEnrolment } from './actions';
import { removeStudent } from '../../../shared/dataset-edits/enrolments';

const props = defineProps<{ student: Student; courses: Course[] }>();
const store = useDataset();
const others = computed(() => courseOptions(store.dataset.courses.filter((course) => !props.courses.includes(course))));
const tags = computed(() => tagsIn(store.dataset));
const campuses = computed(() => campusesIn(store.dataset));
const lacksSeparateRoom = computed(
  () => store.data.rooms.length > 0 && !store.data.rooms.some((room) => room.separate),
);

function change(what: string, changes: Partial<Student>): unknown {
  const students = patchOne(store.dataset.students, props.student, changes);
  return store.update(`Change the ${what} of student ${props.student.id}`, { students });
}

function remove(): unknown {
  const { id } = props.student;
  return updateAndOfferUndo(`Remove student ${id}`, `Removed student ${id}.`, removeStudent(store.dataset, id));
}
</script>

<template>
  <SidePanel :title="`Student ${student.id}`">
    <template #actions><IconButton :icon="Trash2" label="Remove student" @click="remove" /></template>
    <FormField label="Name">
      <TextInput lazy dir="auto" :model-value="student.name" @update:model-value="change('name', { name: $event })" />
    </FormField>
    <PanelSection title="Courses">
      <ul v-if="courses.length" class="plain-list">
        <RemovableRow
          v-for="{ code, title, noExam } in courses"
          :key="code"
          :name="code"
          :detail="noExam ? `${title ?? ''} (no exam)` : title"
          :to="store.pathTo(`exams?course=${encodeURIComponent(code)}`)"
          :action="`Remove from ${code}`"
          @remove="removeEnrolment(student.id, code)"
        />
      </ul>
      <ItemPicker label="Enrol in a course" :options="others" @pick="addEnrolment(student.id, $event)" />
    </PanelSection>
    <PanelSection title="Arrangements">
      <FormField label="Extra time (%)" hint="Counts in clashes, end times and hours per day.">
        <NumberInput
          min="0"
          max="200"
          step="any"
          placeholder="None"
          :model-value="student.extraTimePercent"
          @update:model-value="change('extra time', { extraTimePercent: $event || undefined })"
        />
      </FormField>
      <CheckBox
        label="Needs a separate room"
        :model-value="student.separateRoom"
        @update:model-value="change('room', { separateRoom: $event })"
      />
      <NoticeBox v-if="student.separateRoom && lacksSeparateRoom" tone="warning">
        No room is kept for this yet. Mark one as separate in
        <RouterLink :to="store.pathTo('rooms')">Rooms</RouterLink>.
      </NoticeBox>
      <TimesField
        label="Barred dates or periods"
        description="Tick the times at which this student cannot sit an exam."
        :model-value="student.unavailable"
        @update:model-value="change('barred times', { unavailable: $event })"
      />
    </PanelSection>
    <FoldedSection title="Kind of room and campus" :in-use="tags.length + campuses.length > 0">
      <NamesField
        label="Kind of room needed"
        placeholder="Add one, such as step-free"
        :suggestions="tags"
        :model-value="student.needs"
        @update:model-value="change('needs', { needs: $event })"
      />
      <FormField label="Campus" hint="They sit only in its rooms.">
        <SuggestInput
          lazy
          placeholder="Any"
          :suggestions="campuses"
          :model-value="student.campus"
          @update:model-value="change('campus', { campus: $event })"
        />
      </FormField>
      <NoRoomNotice :needs="student.needs" :campus="student.campus" :separate="student.separateRoom" />
    </FoldedSection>
  </SidePanel>
</template>
