<script setup lang="ts">
import { CalendarX, Move, Pin, PinOff } from '@lucide/vue';
import { computed } from 'vue';
import { hoursText, WITHOUT_ROOM } from '../../../../shared/format/exams';
import { codesOf, type Exam, examsNamed } from '../../../../shared/model/indexed-dataset';
import { listingsOfExam } from '../../../../shared/timetable/attendances';
import { isAtFixedDate } from '../../../../shared/timetable/resolve';
import { AppButton, format, NoticeBox, SidePanel, StatusBadge } from '../../../ui';
import { distinct } from '../../dataset/names';
import PanelSection from '../../dataset/PanelSection.vue';
import { togglePin, unplace } from '../edits';
import { useMove } from '../move';
import { useTimetable } from '../store';
import { revealChip, useView } from '../view';
import ExamNeighbours from './ExamNeighbours.vue';
import ExamRooms from './ExamRooms.vue';
import ExamSuggestions from './ExamSuggestions.vue';

const props = defineProps<{ exam: Exam }>();
const current = useTimetable();
const view = useView();
const move = useMove();

const period = computed(() => current.timetable.periodOf[props.exam.index]);
const pinned = computed(() => current.timetable.placed.get(props.exam)?.pinned);
const isFixed = computed(() => isAtFixedDate(current.timetable, props.exam));
const isMovable = computed(() => current.editable && !isFixed.value);
const papers = computed(() => props.exam.papers?.flatMap((paper) => listingsOfExam(current.timetable, paper)) ?? []);
const listings = computed(() => listingsOfExam(current.timetable, props.exam));
const hasRooms = computed(() => props.exam.mode === 'room' && current.data.rooms.length > 0);
const when = computed(() => {
  if (period.value && listings.value.length > 1)
    return `${listings.value.length} sittings, from ${format.period(period.value)}`;
  if (!period.value?.date) return period.value ? format.period(period.value) : 'Unplaced';
  return `${format.date(period.value.date)}, ${hoursText(format, listings.value[0])}`;
});
const facts = computed(() => {
  const { seats, spare, minutes, department, mode, needs } = props.exam;
  return [
    spare > 0 && `${format.count(seats)} expected`,
    minutes && format.duration(minutes),
    WITHOUT_ROOM[mode] ?? (needs.length > 0 && `needs ${needs.join(', ')}`),
    department,
  ]
    .filter(Boolean)
    .map((fact) => ` · ${fact}`)
    .join('');
});
const lecturers = computed(() => distinct(props.exam.courses.flatMap((course) => course.lecturers ?? [])));
const faults = computed(() => current.scores?.faults.get(props.exam.index));
const rules = computed(() =>
  (current.scores?.rules ?? [])
    .filter(({ rule }) => rule && 'exams' in rule && examsNamed(current.data, rule.exams).includes(props.exam))
    .map(({ title, must, exams, applies }) => ({ title, must, applies, breached: exams.has(props.exam.index) })),
);
const alternatives = computed(() =>
  [...current.timetable.alternatives.keys()].filter(({ exam }) => exam === props.exam),
);

function listStudents(): void {
  view.list = { title: `Students of ${props.exam.code}`, students: props.exam.students };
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
          <strong>{{ when }}</strong><StatusBadge v-if="pinned" tone="info" :icon="Pin">{{
            isFixed ? 'Fixed date' : 'Pinned'
          }}</StatusBadge>
        </p>
        <p class="muted">
          <button type="button" class="link" @click="listStudents">
            {{ format.plural(exam.students.length, 'student') }}</button>{{ facts }}
        </p>
        <p v-for="paper in period ? papers : []" :key="paper.exam.code">
          {{ paper.exam.code }}: {{ hoursText(format, paper) }}
        </p>
        <p v-if="alternatives.length > 0">
          <button type="button" class="link" @click="view.alternatives = { exam }">
            {{ format.count(alternatives.length) }} at an alternative time
          </button>
        </p>
        <p v-if="lecturers.length > 0" class="muted">Taught by {{ lecturers.join('; ') }}</p>
      </div>
      <div v-if="isMovable" class="row">
        <AppButton variant="primary" :icon="Move" data-pick-up @click="move.pickUp(exam)">{{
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
      <NoticeBox v-if="faults" tone="danger" title="Breaks a must">
        <p v-for="(sentence, index) in faults.sentences" :key="index" class="small">{{ sentence }}</p>
        <p v-if="faults.count > faults.sentences.length" class="small">
          And {{ format.count(faults.count - faults.sentences.length) }} more.
        </p>
      </NoticeBox>
    </div>
    <template v-if="period && (hasRooms || listings.length > 1)">
      <ExamRooms v-for="listing in listings" :key="listing.turn" :listing />
    </template>
    <PanelSection v-if="rules.length > 0" title="Its rules">
      <p v-for="({ title, must, applies, breached }, index) in rules" :key="index" class="row">
        <span class="grow small">{{ title }}</span>
        <StatusBadge v-if="breached" :tone="must ? 'danger' : 'warning'">{{ must ? 'Broken' : 'Not met' }}</StatusBadge>
        <StatusBadge v-else :tone="applies ? 'success' : 'warning'">{{
          applies ? 'Holds' : 'Cannot apply'
        }}</StatusBadge>
      </p>
    </PanelSection>
    <ExamSuggestions v-if="current.editable && !exam.fixedPeriod && (!period || faults)" :exam />
    <ExamNeighbours />
    <ExamSuggestions v-if="isMovable && period && !faults" :exam />
  </SidePanel>
</template>
