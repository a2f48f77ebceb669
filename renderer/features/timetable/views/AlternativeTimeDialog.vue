<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { lengthChange } from '../../../../shared/editing/effect';
import {
  nearestOtherTime,
  objectionsForStudent,
  withFixedAlternative,
  withoutUnfixedOf,
} from '../../../../shared/editing/fixed-alternatives';
import { periodAt } from '../../../../shared/editing/other-times';
import { roomName } from '../../../../shared/format/exams';
import { forbidsAlternatives } from '../../../../shared/model/alternative-policy';
import { startingAt } from '../../../../shared/model/calendar';
import { MINUTES_PER_DAY, minutesOf } from '../../../../shared/model/clock';
import type { Exam } from '../../../../shared/model/indexed-dataset';
import { needOf } from '../../../../shared/model/room-needs';
import { allowedStartsOf, departureAt, DEPARTURES } from '../../../../shared/timetable/alternative-limits';
import { roomWithId } from '../../../../shared/timetable/resolve';
import { sittingOf, usualPeriod } from '../../../../shared/timetable/schedule';
import {
  AppButton,
  CheckBox,
  ClockInput,
  format,
  FormField,
  ModalDialog,
  NoticeBox,
  SelectInput,
  TextInput,
  toast,
} from '../../../ui';
import { confirmLengths } from '../edits';
import { useTimetable } from '../store';
import { whyNotIn } from '../why-not';

const props = defineProps<{ student: number; exam: Exam }>();
const emit = defineEmits<{ close: [] }>();
const current = useTimetable();
const { data, timetable } = current;
const { student, exam } = props;

const { id, name } = data.students[student];
const existing = timetable.alternativesByStudent.get(student)?.get(exam.index);
const schedule = withoutUnfixedOf(timetable, student);
const usual = usualPeriod(timetable, exam, timetable.periodOf[exam.index], student);
const suggested = existing?.period ?? nearestOtherTime(schedule, student, exam) ?? usual ?? data.periods.at(0);
const periodsByDay = Map.groupBy(data.periods, ({ day }) => day);
const days = Array.from(periodsByDay, ([value, [first]]) => ({
  value,
  label: first.date ? format.date(first.date) : format.period(first),
}));

const day = ref(suggested?.day ?? 0);
const start = ref(suggested?.start ?? '');
const room = ref(existing?.room?.id ?? null);
const note = ref(existing?.note ?? '');
const fixed = ref(existing?.fixed ?? true);
watch([day, start, room], () => (fixed.value = true));

const period = computed(() => {
  const first = periodsByDay.get(day.value)?.[0];
  if (!first?.date) return first;
  const minute = minutesOf(start.value);
  const from = day.value * MINUTES_PER_DAY + minute;
  if (from === existing?.period?.from) return existing.period;
  return periodAt(data, exam, usual, from) ?? periodAt(data, exam, undefined, from) ?? startingAt(first, minute);
});
const objection = computed(
  () => period.value && objectionsForStudent(schedule, student, exam, period.value).join('. '),
);
const departure = computed(
  () => period.value && departureAt(allowedStartsOf(schedule, student, exam), period.value.from),
);
const rooms = computed(() => {
  const during = period.value && sittingOf(exam, period.value, data.students[student]);
  const need = needOf(data, exam, student, true);
  const options = (exam.mode === 'room' ? data.rooms : []).map((each) => {
    const why = during && whyNotIn(data, each, during, [need]);
    return { value: each.id, label: `${roomName(each)}${why ? ` · ${why}` : ''}`, disabled: !!why };
  });
  return [{ value: null, label: 'Any free room' }, ...options];
});

async function save(keep: boolean): Promise<void> {
  const where = roomWithId(data, room.value) ?? null;
  const choice =
    keep && period.value ? { period: period.value, room: where, note: note.value.trim(), fixed: fixed.value } : null;
  if (choice && !(await confirmLengths(lengthChange(exam, usual, choice.period)))) return;
  const edited = withFixedAlternative(current.timetable, student, exam, choice);
  if (!(await current.editKnowingly(`${keep ? 'Set' : 'Remove'} an alternative time for ${exam.code}`, edited))) return;
  const given = edited.alternativesByStudent.get(student)?.get(exam.index);
  if (choice && !given) toast(`This student now sits ${exam.code} with everyone else.`, { tone: 'info' });
  else if (choice?.fixed && where && given?.room !== where) {
    const instead = given?.room ? `, so they sit in ${given.room.name}` : '';
    toast(`${where.name} cannot take this student then${instead}.`, { tone: 'warning' });
  }
  emit('close');
}
</script>

<template>
  <ModalDialog
    open
    :title="`Alternative time for ${exam.code}`"
    :description="`Only ${name ?? `student ${id}`} moves.${usual ? ` Everyone else sits it at ${format.period(usual)}.` : ''}`"
    submit-label="Save"
    :submit-disabled="!period"
    @update:open="emit('close')"
    @submit="save(true)"
  >
    <div class="columns">
      <FormField :label="suggested?.date ? 'Day' : 'Period'"><SelectInput v-model="day" :options="days" /></FormField>
      <FormField v-if="suggested?.date" label="Start"><ClockInput v-model="start" type="time" /></FormField>
    </div>
    <NoticeBox v-if="objection" tone="danger">{{ objection }}.</NoticeBox>
    <NoticeBox v-if="departure" tone="warning"
      >This {{ DEPARTURES[departure] }}. Saving it as fixed accepts that.</NoticeBox
    >
    <FormField v-if="rooms.length > 1" label="Room"><SelectInput v-model="room" :options="rooms" /></FormField>
    <FormField label="Note" hint="Why, or what invigilators must know."
      ><TextInput v-model="note" maxlength="500"
    /></FormField>
    <CheckBox
      v-if="existing && (!existing.fixed || !forbidsAlternatives(data.dataset))"
      v-model="fixed"
      label="Fixed"
      hint="Otherwise Sittings keeps it at the nearest time that works, and takes it back once it is not needed."
    />
    <template v-if="existing" #footer>
      <AppButton @click="save(false)">Sit with everyone else</AppButton>
      <span class="grow" />
    </template>
  </ModalDialog>
</template>
