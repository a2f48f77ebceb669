<script setup lang="ts">
import { computed, ref } from 'vue';
import { lengthChange } from '../../../../shared/editing/effect';
import { objectionsForStudent, withFixedAlternative } from '../../../../shared/editing/fixed-alternatives';
import { roomName } from '../../../../shared/format/exams';
import type { Exam } from '../../../../shared/model/indexed-dataset';
import { needOf } from '../../../../shared/model/room-needs';
import { periodWithId, roomWithId } from '../../../../shared/timetable/resolve';
import { sittingOf, usualPeriod } from '../../../../shared/timetable/schedule';
import { AppButton, format, FormField, ModalDialog, SelectInput, TextInput, toast } from '../../../ui';
import { confirmLengths } from '../edits';
import { useTimetable } from '../store';
import { whyNotIn } from '../why-not';

const props = defineProps<{ student: number; exam: Exam }>();
const emit = defineEmits<{ close: [] }>();
const current = useTimetable();

const { id, name } = current.data.students[props.student];
const existing = current.timetable.alternativesByStudent.get(props.student)?.get(props.exam.index);
const usual = usualPeriod(current.timetable, props.exam, current.timetable.periodOf[props.exam.index], props.student);
const objections = current.data.periods.map((period) =>
  objectionsForStudent(current.timetable, props.student, props.exam, period),
);
const periods = current.data.periods.map((period) => {
  const remarks = [period === usual && 'with everyone else', objections[period.index].length > 0 && 'not allowed'];
  return { value: period.id, label: [format.period(period), ...remarks].filter(Boolean).join(' · ') };
});

const allowed = current.data.periods.filter((period) => period !== usual && objections[period.index].length === 0);
const soonestAfter = allowed.find(({ index }) => index > (usual?.index ?? -1)) ?? allowed.at(-1) ?? usual;
const period = ref(existing?.period?.id ?? soonestAfter?.id ?? '');
const room = ref(existing?.room?.id ?? null);
const note = ref(existing?.note ?? '');
const objection = computed(() => objections[current.data.periodIndex.get(period.value) ?? -1]?.join('. '));
const rooms = computed(() => {
  const { data } = current;
  const chosen = periodWithId(data, period.value);
  const during = chosen && sittingOf(props.exam, chosen, data.students[props.student]);
  const need = needOf(data, props.exam, props.student, true);
  const options = (props.exam.mode === 'room' ? data.rooms : []).map((each) => {
    const why = during && whyNotIn(data, each, during, [need]);
    return { value: each.id, label: `${roomName(each)}${why ? ` · ${why}` : ''}`, disabled: !!why };
  });
  return [{ value: null, label: 'Any free room' }, ...options];
});

async function save(keep: boolean): Promise<void> {
  const chosen = keep && periodWithId(current.data, period.value);
  const sitting = chosen
    ? { period: chosen, room: roomWithId(current.data, room.value) ?? null, note: note.value.trim() }
    : null;
  if (chosen && !(await confirmLengths(lengthChange(props.exam, usual, chosen)))) return;
  const edited = withFixedAlternative(current.timetable, props.student, props.exam, sitting);
  const label = `${keep ? 'Give' : 'Remove'} a special sitting of ${props.exam.code}`;
  if (!(await current.editKnowingly(label, edited))) return;
  const given = edited.alternativesByStudent.get(props.student)?.get(props.exam.index)?.room;
  if (sitting?.room && given !== sitting.room) {
    toast(`${sitting.room.name} cannot take this student then${given ? `, so they sit in ${given.name}` : ''}.`, {
      tone: 'warning',
    });
  }
  emit('close');
}
</script>

<template>
  <ModalDialog
    open
    :title="`A different sitting of ${exam.code}`"
    :description="`Only ${name ?? `student ${id}`} moves. Everyone else keeps their time, room and seat.`"
    submit-label="Save sitting"
    :submit-disabled="!current.data.periodIndex.has(period)"
    @update:open="emit('close')"
    @submit="save(true)"
  >
    <FormField label="Period" :error="objection"><SelectInput v-model="period" :options="periods" /></FormField>
    <FormField v-if="rooms.length > 1" label="Room"><SelectInput v-model="room" :options="rooms" /></FormField>
    <FormField label="Note" hint="Why, or what invigilators must know."
      ><TextInput v-model="note" maxlength="500"
    /></FormField>
    <template v-if="existing" #footer>
      <AppButton @click="save(false)">Sit with everyone else</AppButton>
      <span class="grow" />
    </template>
  </ModalDialog>
</template>
