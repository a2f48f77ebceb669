<script setup lang="ts">
import { CalendarX, Move, Pin, PinOff } from '@lucide/vue';
import { computed } from 'vue';
import { codesOf, type Exam, examsNamed } from '../../../../shared/model/indexed-dataset';
import { sittingOf } from '../../../../shared/rules/schedule';
import { AppButton, format, NoticeBox, SidePanel, StatusBadge } from '../../../ui';
import PanelSection from '../../dataset/PanelSection.vue';
import { togglePin, unplace } from '../edits';
import { useHand } from '../hand';
import { useWorkbench } from '../store';
import { revealChip, useView } from '../view';
import { hoursOf } from '../views/diary';
import ExamNeighbours from './ExamNeighbours.vue';
import ExamRooms from './ExamRooms.vue';
import ExamSuggestions from './ExamSuggestions.vue';

const MOST_FAULTS = 3;
const props = defineProps<{ exam: Exam }>();
const bench = useWorkbench();
const view = useView();
const hand = useHand();

const period = computed(() => bench.desk.schedule.periodOf[props.exam.index]);
const pinned = computed(() => bench.desk.placements.get(props.exam)?.pinned);
const when = computed(() => {
  if (!period.value?.date) return period.value ? format.period(period.value) : 'Unplaced';
  return `${format.date(period.value.date)}, ${hoursOf(sittingOf(props.exam, period.value))}`;
});
const facts = computed(() => {
  const { students, seats, minutes, department } = props.exam;
  const expected = seats > students.length && `${format.count(seats)} expected`;
  return [expected, minutes && format.duration(minutes), department]
    .filter(Boolean)
    .map((fact) => ` · ${fact}`)
    .join('');
});
const faults = computed(() => bench.faults.filter(({ exams }) => exams.includes(props.exam.index)));
const rules = computed(() =>
  bench.evaluation.findings
    .filter(({ rule }) => rule && 'exams' in rule && examsNamed(bench.data, rule.exams).includes(props.exam))
    .map(({ title, must, breaches }) => ({
      title,
      must,
      holds: !breaches().some(({ exams }) => exams.includes(props.exam.index)),
    })),
);
const specials = computed(() =>
  bench.desk.timetable.specialSittings.filter(({ exam }) => bench.data.examIndex.get(exam) === props.exam.index),
);

function listStudents(): void {
  view.list = { title: `Students of ${props.exam.code}`, tally: { students: props.exam.students } };
}

function close(): void {
  void revealChip(props.exam, true);
  view.panel = {};
}
</script>

<template>
  <SidePanel :title="codesOf(exam).join(' / ')" :subtitle="exam.title" @close="close">
    <div class="stack">
      <div class="figure">
        <p class="row">
          <strong>{{ when }}</strong><StatusBadge v-if="pinned" tone="info" :icon="Pin">Pinned</StatusBadge>
        </p>
        <p class="muted">
          <button type="button" class="link" @click="listStudents">
            {{ format.plural(exam.students.length, 'student') }}</button>{{ facts }}
        </p>
      </div>
      <div v-if="bench.editable" class="row">
        <AppButton variant="primary" :icon="Move" data-pick-up @click="hand.pickUp(exam)">{{
          period ? 'Move' : 'Place'
        }}</AppButton>
        <template v-if="period">
          <AppButton
            :icon="pinned ? PinOff : Pin"
            title="Improve and Mend leave a pinned exam in its period"
            @click="togglePin(exam)"
            >{{ pinned ? 'Unpin' : 'Pin' }}</AppButton
          >
          <AppButton :icon="CalendarX" title="Leave it unplaced for now" @click="unplace(exam)">Take out</AppButton>
        </template>
      </div>
      <NoticeBox v-if="faults.length > 0" tone="danger" title="Breaks a must">
        <p v-for="(fault, index) in faults.slice(0, MOST_FAULTS)" :key="index" class="small">{{ fault.sentence() }}</p>
        <p v-if="faults.length > MOST_FAULTS" class="small">
          And {{ format.count(faults.length - MOST_FAULTS) }} more.
        </p>
      </NoticeBox>
    </div>
    <ExamRooms v-if="period && bench.data.rooms.length > 0" :place="{ exam, period }" />
    <PanelSection v-if="rules.length > 0" title="Its rules">
      <p v-for="({ title, must, holds }, index) in rules" :key="index" class="row">
        <span class="grow small">{{ title }}</span>
        <StatusBadge :tone="holds ? 'success' : must ? 'danger' : 'warning'">{{
          holds ? 'Holds' : must ? 'Broken' : 'Not met'
        }}</StatusBadge>
      </p>
    </PanelSection>
    <PanelSection v-if="specials.length > 0" title="Special sittings">
      <p v-for="{ student, note } in specials" :key="student" class="row">
        <button type="button" class="link" @click="view.showStudent(student)">{{ student }}</button>
        <bdi class="muted truncate" :title="note">{{ note }}</bdi>
      </p>
    </PanelSection>
    <ExamSuggestions v-if="bench.editable && (!period || faults.length > 0)" :exam />
    <ExamNeighbours />
    <ExamSuggestions v-if="bench.editable && period && faults.length === 0" :exam />
  </SidePanel>
</template>
