<script setup lang="ts">
import { Trash2, UserSearch } from '@lucide/vue';
import { computed } from 'vue';
import type { Course, Student } from '../../../shared/model/dataset';
import { isEmailAddress } from '../../../shared/model/email';
import { hasArrangements } from '../../../shared/model/has-arrangements';
import { namedStudentsOf } from '../../../shared/model/named-students';
import { sentenceOf } from '../../../shared/rules/sentences';
import { ClockInput, FormField, IconButton, ItemPicker, SidePanel, SuggestInput, TextInput } from '../../ui';
import { updateAndOfferUndo } from '../dataset/announce';
import FoldedSection from '../dataset/FoldedSection.vue';
import { campusesIn } from '../dataset/names';
import { courseOptions } from '../dataset/options';
import PanelSection from '../dataset/PanelSection.vue';
import { withDefaults } from '../../../shared/dataset-edits/arrangements';
import { patched } from '../../../shared/dataset-edits/patch';
import RemovableRow from '../dataset/RemovableRow.vue';
import { useDataset } from '../dataset/store';
import ItemQuestions from '../questions/ItemQuestions.vue';
import TimesField from '../dataset/TimesField.vue';
import { addEnrolment, removeEnrolment, replaceStudent } from './actions';
import ArrangementFields from './ArrangementFields.vue';
import DailyLimitField from './DailyLimitField.vue';
import StudentPapers from './StudentPapers.vue';
import { removeStudent } from '../../../shared/dataset-edits/enrolments';

const props = defineProps<{ student: Student; courses: Course[] }>();
defineEmits<{ records: [] }>();
const store = useDataset();
const others = computed(() => courseOptions(store.dataset.courses.filter((course) => !props.courses.includes(course))));
const campuses = computed(() => campusesIn(store.dataset));
const emailError = computed(() =>
  props.student.email && !isEmailAddress(props.student.email) ? 'No message can be sent to this address.' : undefined,
);
const ownRules = computed(() => store.dataset.rules.filter((rule) => namedStudentsOf(rule)?.has(props.student.id)));

function change(what: string, changes: Partial<Student>): unknown {
  return replaceStudent(what, patched(props.student, changes));
}

function remove(): unknown {
  const { id } = props.student;
  return updateAndOfferUndo(`Remove student ${id}`, `Removed student ${id}.`, removeStudent(store.dataset, id));
}
</script>

<template>
  <SidePanel :title="`Student ${student.id}`">
    <template #actions
      ><IconButton :icon="UserSearch" label="Print or erase their records" @click="$emit('records')" /><IconButton
        :icon="Trash2"
        label="Remove student"
        @click="remove"
    /></template>
    <ItemQuestions of="students" :item="student.id" />
    <FormField label="Name">
      <TextInput lazy dir="auto" :model-value="student.name" @update:model-value="change('name', { name: $event })" />
    </FormField>
    <FormField label="E-mail" :error="emailError">
      <TextInput
        lazy
        :model-value="student.email"
        @update:model-value="change('e-mail address', { email: $event?.trim() })"
      />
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
      <ArrangementFields
        :arrangements="student"
        :campus="student.campus"
        @change="(changes, what) => replaceStudent(what, withDefaults(student, changes))"
      />
      <FormField
        v-if="student.validUntil || hasArrangements(student)"
        label="Valid until"
        hint="Leave it empty if they do not end."
      >
        <ClockInput
          type="date"
          optional
          :model-value="student.validUntil ?? ''"
          @update:model-value="change('valid until', { validUntil: $event })"
        />
      </FormField>
    </PanelSection>
    <StudentPapers :student />
    <PanelSection title="Times">
      <DailyLimitField
        :model-value="student.maxPerDay"
        @update:model-value="change('exams a day', { maxPerDay: $event })"
      />
      <RouterLink v-for="(rule, index) in ownRules" :key="index" class="small" :to="store.pathTo('rules')">{{
        sentenceOf(rule, store.data)
      }}</RouterLink>
      <TimesField
        label="Barred dates or periods"
        description="Tick the times at which this student cannot sit an exam."
        :model-value="student.unavailable"
        @update:model-value="change('barred times', { unavailable: $event })"
      />
    </PanelSection>
    <FoldedSection title="Campus" :in-use="campuses.length > 0">
      <FormField label="Campus" hint="They sit only in its rooms.">
        <SuggestInput
          lazy
          placeholder="Any"
          :suggestions="campuses"
          :model-value="student.campus"
          @update:model-value="change('campus', { campus: $event })"
        />
      </FormField>
    </FoldedSection>
  </SidePanel>
</template>
