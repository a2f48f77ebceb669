<script setup lang="ts">
import { computed } from 'vue';
import { changeCourses } from '../../../shared/dataset-edits/courses';
import { calendarForFixedDates } from '../../../shared/dataset-edits/fixed-dates';
import { listed } from '../../../shared/format/words';
import type { Course } from '../../../shared/model/dataset';
import type { Exam } from '../../../shared/model/indexed-dataset';
import { fixedTimeOf, type PartOfDay, type When, whenText } from '../../../shared/model/when';
import { ClockInput, FormField, type Option, SelectInput } from '../../ui';
import FoldedSection from '../dataset/FoldedSection.vue';
import { useDataset } from '../dataset/store';

const { course, exam } = defineProps<{ course: Course; exam: Exam }>();
const store = useDataset();
const inUse = store.data.exams.some(({ fixedAt }) => fixedAt);

type Session = PartOfDay | 'start' | 'any';
const SESSIONS: Option<Session>[] = [
  { value: 'morning', label: 'Morning' },
  { value: 'afternoon', label: 'Afternoon' },
  { value: 'evening', label: 'Evening' },
  { value: 'start', label: 'At a set time' },
  { value: 'any', label: 'Any time' },
];

const time = computed(() => fixedTimeOf(exam.fixedAt ?? ''));
const session = computed((): Session => (time.value?.start ? 'start' : (time.value?.part ?? 'any')));
const papers = computed(() => store.data.exams[exam.index].papers?.map(({ code }) => code));

function fix(date: string, ofDay: Pick<When, 'start' | 'part'>): unknown {
  const fixedAt = date ? whenText({ ...ofDay, dates: [date, date] }) : undefined;
  const courses = changeCourses(store.dataset.courses, new Set([course.code]), { fixedAt });
  const calendar = calendarForFixedDates({ ...store.dataset, courses });
  return store.update(`Change the fixed date of ${course.code}`, { courses, calendar });
}

function setSession(chosen: Session): unknown {
  const start = exam.fixedPeriod?.start ?? '09:00';
  return fix(time.value!.date, chosen === 'start' ? { start } : chosen === 'any' ? {} : { part: chosen });
}
</script>

<template>
  <FoldedSection title="Fixed date" :in-use>
    <FormField label="Date" hint="As an exam board sets it. Nothing moves the exam from there.">
      <ClockInput
        type="date"
        optional
        :near="store.data.periods.at(0)?.date ?? undefined"
        :model-value="time?.date ?? ''"
        @update:model-value="fix($event, time ?? { part: 'morning' })"
      />
    </FormField>
    <div v-if="time" class="columns">
      <FormField label="Session"
        ><SelectInput :options="SESSIONS" :model-value="session" @update:model-value="setSession"
      /></FormField>
      <FormField v-if="time.start" label="Start"
        ><ClockInput type="time" :model-value="time.start" @update:model-value="fix(time.date, { start: $event })"
      /></FormField>
    </div>
    <p v-if="papers" class="muted small">
      {{ listed(papers) }} are one sitting, in that order. For another order, give each a set time.
    </p>
  </FoldedSection>
</template>
