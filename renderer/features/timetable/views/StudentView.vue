<script setup lang="ts">
import { UserRound } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { arrangementsAndNote } from '../../../../shared/format/arrangements';
import {
  dayAndHours,
  hoursText,
  roomName,
  sittingName,
  alternativeName,
  WITHOUT_ROOM,
} from '../../../../shared/format/exams';
import { supervisedSpan } from '../../../../shared/wording/supervision';
import { isClosed, wholePeriod } from '../../../../shared/model/closures';
import type { Room } from '../../../../shared/model/dataset';
import type { Exam } from '../../../../shared/model/indexed-dataset';
import { seatLabel } from '../../../../shared/model/layout';
import { dotted } from '../../../../shared/reports/document';
import { checkOf } from '../../../../shared/rules/scores';
import { attendancesOfStudent } from '../../../../shared/timetable/attendances';
import { supervisionsByStudent } from '../../../../shared/timetable/supervision';
import { AppButton, EmptyState, format, ItemPicker, NoticeBox, StatusBadge } from '../../../ui';
import { studentOptions } from '../../dataset/options';
import { giveAlternativeTimes } from '../alternative-times';
import { useTimetable } from '../store';
import { useView } from '../view';
import AlternativeTimeDialog from './AlternativeTimeDialog.vue';
import { type Day, daysOf } from './diary';
import ViewBar from './ViewBar.vue';

const current = useTimetable();
const view = useView();
const changing = shallowRef<Exam>();

const options = computed(() => studentOptions(current.data));
const index = computed(() => current.data.studentIndex.get(view.studentId) ?? -1);
const student = computed(() => current.data.students[index.value]);
const entries = computed(() => attendancesOfStudent(current.timetable, index.value));
const byDay = computed(() => Map.groupBy(entries.value, ({ period }) => period?.day));
const days = computed(() => daysOf(current.data.periods));
const broken = computed(() => current.scores?.broken.filter(({ students }) => students.includes(index.value)));
const trouble = computed(() => {
  if (broken.value?.some((rule) => checkOf(current.data, rule).reads === 'diary')) return 'musts';
  return current.scores?.threeInADay.students.includes(index.value) ? 'threeInADay' : undefined;
});
const hasPlaces = computed(
  () => current.data.rooms.length > 0 || entries.value.some(({ exam }) => exam.mode !== 'room'),
);
const hasArrangements = computed(() => entries.value.some(({ exam }) => arrangementsAndNote(student.value, exam)));
const isBarred = ({ periods }: Day): boolean =>
  periods.some((period) => isClosed(current.data, student.value, wholePeriod(period)));

function supervisionOf(exam: Exam): string {
  const own = supervisionsByStudent(current.timetable).get(student.value.id);
  const supervision = own?.find(({ attendance }) => attendance.exam === exam);
  const span = supervision && supervisedSpan(format, supervision);
  return dotted(supervision?.early && 'Before the others', span && `Supervised ${span}`);
}

function placeOf({ mode }: Exam, room: Room | null, seat: number | null): string {
  if (room && seat) return `${roomName(room)}, seat ${seatLabel({ room, seat })}`;
  return WITHOUT_ROOM[mode] ?? (current.data.rooms.length > 0 ? 'No seat' : '');
}
</script>

<template>
  <EmptyState v-if="!student" :icon="UserRound" title="Whose weeks?">
    Find a student to see their exams, rooms and seats.
    <template #actions
      ><ItemPicker class="finder" label="Student ID or name" :options @pick="view.showStudent"
    /></template>
  </EmptyState>
  <template v-else>
    <ViewBar>
      <h2 class="truncate">
        <bdi>{{ student.name ?? `Student ${student.id}` }}</bdi>
      </h2>
      <span v-if="student.name" class="muted figure">{{ student.id }}</span>
      <StatusBadge v-if="student.campus" tone="neutral">{{ student.campus }}</StatusBadge>
      <span class="grow" />
      <ItemPicker label="Another student" :options @pick="view.showStudent" />
    </ViewBar>
    <div class="sheet stack grow" tabindex="0" role="group" aria-label="The student’s weeks">
      <NoticeBox v-for="{ title } in broken" :key="title" tone="danger"
        >Broken for this student: {{ title }}.</NoticeBox
      >
      <NoticeBox v-if="trouble && current.editable">
        {{ trouble === 'musts' ? '' : 'This student has three exams in a day.' }} They could sit one at another time,
        while the exam stays where it is.
        <template #actions
          ><AppButton small @click="giveAlternativeTimes([index], trouble)"
            >Give an alternative time…</AppButton
          ></template
        >
      </NoticeBox>
      <ol class="weeks plain-list figure small">
        <li v-for="day in days" :key="day.day" class="day stack tight" :class="{ closed: day.periods.length === 0 }">
          <span class="muted truncate">{{ day.label }}</span>
          <span v-if="isBarred(day)" class="muted">Barred</span>
          <button
            v-for="entry in byDay.get(day.day)"
            :key="entry.code"
            type="button"
            class="sitting"
            @click="view.showExam(entry.exam)"
          >
            <strong class="truncate">{{ entry.code }}</strong>
            <span>{{ hoursText(format, entry) }}</span>
          </button>
        </li>
      </ol>
      <table class="table">
        <thead>
          <tr>
            <th>Exam</th>
            <th>When</th>
            <th v-if="hasPlaces">Where</th>
            <th v-if="hasArrangements">Arrangements</th>
            <th v-if="current.editable"><span class="visually-hidden">Change</span></th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="{ exam, code, title, period, minutes, alternative, room, seat, turn, turns } in entries"
            :key="code"
          >
            <td>
              <button type="button" class="link" @click="view.showExam(exam)">{{ code }}</button>
              <div class="muted small">
                <bdi>{{ title }}</bdi>
              </div>
            </td>
            <td>
              <template v-if="period">{{ dayAndHours(format, { period, minutes }) }}</template>
              <StatusBadge v-else tone="danger">{{ alternative ? 'No time' : 'Unplaced' }}</StatusBadge>
              <div v-if="turns > 1" class="muted small">{{ sittingName({ turn, turns }) }}</div>
              <div v-if="alternative" class="muted small">
                <bdi>{{ alternativeName(alternative) }}</bdi>
                <div>{{ dotted(alternative.fixed ? 'Fixed' : 'Left to Sittings', supervisionOf(exam)) }}</div>
              </div>
            </td>
            <td v-if="hasPlaces">{{ placeOf(exam, room, seat) }}</td>
            <td v-if="hasArrangements" class="small">
              <bdi>{{ arrangementsAndNote(student, exam) }}</bdi>
            </td>
            <td v-if="current.editable" class="end">
              <AppButton small :aria-label="`Alternative time for ${code}`" @click="changing = exam"
                >Alternative time…</AppButton
              >
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <AlternativeTimeDialog v-if="changing" :student="index" :exam="changing" @close="changing = undefined" />
  </template>
</template>

<style scoped>
.finder {
  width: 280px;
}
.sheet {
  position: relative;
  padding: var(--space-4) 20px;
  overflow: auto;
  outline-offset: -2px;
}
.sheet > * {
  flex: none;
}
.weeks {
  display: grid;
  grid-template-columns: repeat(7, minmax(0, 1fr));
  border: solid var(--border);
  border-width: 1px 0 0 1px;
}
.day {
  min-height: 68px;
  padding: var(--space-1);
  border: solid var(--border);
  border-width: 0 1px 1px 0;
}
.closed {
  background: var(--surface-sunken);
}
.sitting {
  display: grid;
  padding: 2px 5px;
  border-radius: 5px;
  background: var(--accent-soft);
  color: var(--accent-text);
  line-height: 1.3;
}
</style>
