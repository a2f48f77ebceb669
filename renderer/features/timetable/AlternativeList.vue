<script setup lang="ts">
import { computed, ref } from 'vue';
import { withAlternativeTimes } from '../../../shared/editing/alternative-times';
import { dayAndHours, roomName } from '../../../shared/format/exams';
import { type Departure, departureOf, outsidePolicyOf } from '../../../shared/timetable/alternative-limits';
import { compareTimes, lengthOf, ownCodeOf } from '../../../shared/timetable/attendances';
import { withAlternatives } from '../../../shared/timetable/edit';
import { exposuresOf } from '../../../shared/timetable/exposure';
import type { AlternativeTime } from '../../../shared/timetable/resolve';
import {
  AppButton,
  type Column,
  format,
  matching,
  ModalDialog,
  SearchBox,
  StatusBadge,
  toast,
  VirtualTable,
} from '../../ui';
import { useTimetable } from './store';
import { useView } from './view';

const DEPARTURE_LABELS: Record<Departure, string> = {
  early: 'Before the others',
  late: 'Past your limit',
  'long-day': 'Too long a day',
  'short-break': 'Break too short',
  forbidden: 'Not allowed',
};

const current = useTimetable();
const view = useView();
const { timetable, data } = current;
const query = ref('');

const outside = new Set([...outsidePolicyOf(timetable), ...exposuresOf(timetable).flatMap(({ unfixed }) => unfixed)]);
const all = [...timetable.alternatives.keys()]
  .filter(({ exam }) => (view.alternatives?.exam ?? exam) === exam)
  .sort((a, b) => Number(outside.has(b)) - Number(outside.has(a)) || compareTimes(a, b));
const toConfirm = all.filter((each) => outside.has(each));
const isForbidden = toConfirm.every((each) => departureOf(timetable, each) === 'forbidden');
const studentOf = ({ student }: AlternativeTime): string =>
  [data.students[student].id, data.students[student].name].filter(Boolean).join(' ');
const codeOf = ({ student, exam }: AlternativeTime): string => ownCodeOf(exam, data.students[student]);
const rows = computed(() => matching(all, query.value, (each) => `${studentOf(each)} ${codeOf(each)} ${each.note}`));

function timeOf({ student, exam, period }: AlternativeTime): string {
  return period ? dayAndHours(format, { period, minutes: lengthOf(exam, period, data.students[student]) }) : 'No time';
}

function othersTimeOf({ exam }: AlternativeTime): string {
  const period = timetable.periodOf[exam.index];
  return period ? format.period(period) : 'Unplaced';
}

function statusOf(alternative: AlternativeTime): string {
  if (!outside.has(alternative)) return alternative.fixed ? 'Fixed' : 'Left to Sittings';
  const departure = departureOf(timetable, alternative);
  return departure ? DEPARTURE_LABELS[departure] : 'In sight of the paper';
}

const roomOf = ({ room }: AlternativeTime): string => (room ? roomName(room) : '');
const columns: Column<AlternativeTime>[] = [
  { key: 'student', label: 'Student', text: studentOf, sortBy: studentOf },
  {
    key: 'exam',
    label: 'Exam',
    width: data.exams.some(({ papers }) => papers) ? '170px' : '100px',
    text: codeOf,
    sortBy: codeOf,
  },
  { key: 'others', label: 'Others sit it', width: '150px', text: othersTimeOf },
  { key: 'time', label: 'Time', width: '200px', text: timeOf, sortBy: ({ period }) => period?.from ?? 0 },
  ...(data.rooms.length > 0 ? [{ key: 'room', label: 'Room', text: roomOf, sortBy: roomOf }] : []),
  { key: 'status', label: 'Status', width: '150px', sortBy: statusOf },
  ...(all.some(({ note }) => note) ? [{ key: 'note', label: 'Note', text: ({ note }: AlternativeTime) => note }] : []),
];

async function rework(): Promise<void> {
  const after = withAlternativeTimes(timetable, [...new Set(toConfirm.map(({ student }) => student))]);
  if (after === timetable)
    toast('No other time will do. Move an exam, or change the policy under Rules.', { tone: 'warning' });
  else await current.editKnowingly('Work out alternative times afresh', after);
}

function accept(): void {
  const fixed = toConfirm.map((each) => ({ ...each, fixed: true, carried: false }));
  current.edit(
    `Accept ${format.plural(fixed.length, 'alternative time')}`,
    withAlternatives(timetable, toConfirm, fixed),
  );
}
</script>

<template>
  <ModalDialog
    open
    size="huge"
    :title="`Alternative times${view.alternatives?.exam ? ` for ${view.alternatives.exam.code}` : ''}`"
    description="Choose one to see the student’s weeks, and to change it."
    @update:open="view.alternatives = null"
  >
    <SearchBox v-model="query" label="Find a student or an exam" />
    <div class="alternatives stack">
      <VirtualTable
        label="Alternative times"
        :rows
        :columns
        empty="None."
        @select="({ student }) => view.showStudent(data.students[student].id)"
      >
        <template #status="{ row }">
          <StatusBadge :tone="outside.has(row) ? 'warning' : 'neutral'">{{ statusOf(row) }}</StatusBadge>
        </template>
      </VirtualTable>
    </div>
    <template v-if="toConfirm.length > 0 && current.editable" #footer>
      <span class="grow">{{ format.plural(toConfirm.length, 'time needs', 'times need') }} your decision.</span>
      <AppButton @click="rework">{{ isForbidden ? 'Take them back' : 'Look for other times' }}</AppButton>
      <AppButton title="They become fixed" @click="accept">Accept as they are</AppButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.alternatives {
  height: 400px;
}
</style>
