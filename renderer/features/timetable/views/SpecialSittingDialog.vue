<script setup lang="ts">
import { computed, ref } from 'vue';
import {
  objectionsForStudent,
  specialSittingOf,
  withSpecialSitting,
} from '../../../../shared/editing/special-sittings';
import type { Exam } from '../../../../shared/model/indexed-dataset';
import { AppButton, format, FormField, ModalDialog, SelectInput, TextInput, toast } from '../../../ui';
import { useWorkbench } from '../store';

const props = defineProps<{ student: number; exam: Exam }>();
const emit = defineEmits<{ close: [] }>();
const bench = useWorkbench();

const { id, name } = bench.data.students[props.student];
const existing = specialSittingOf(bench.desk, id, props.exam);
const usual = bench.desk.schedule.periodOf[props.exam.index];
const objections = objectionsForStudent(bench.desk, props.student, props.exam);
const periods = bench.data.periods.map((period) => {
  const remarks = [period === usual && 'with everyone else', objections[period.index].length > 0 && 'not allowed'];
  return { value: period.id, label: [format.period(period), ...remarks].filter(Boolean).join(' · ') };
});
const rooms = [
  { value: null, label: 'Any free room' },
  ...bench.data.rooms.map(({ name }) => ({ value: name, label: name })),
];

const allowed = bench.data.periods.filter((period) => period !== usual && objections[period.index].length === 0);
const soonestAfter = allowed.find(({ index }) => index > (usual?.index ?? -1)) ?? allowed.at(-1) ?? usual;
const period = ref(existing?.period ?? soonestAfter?.id ?? '');
const room = ref(existing?.room ?? null);
const note = ref(existing?.note ?? '');
const objection = computed(() => objections[bench.data.periodIndex.get(period.value) ?? -1]?.join('. '));

async function save(keep: boolean): Promise<void> {
  const sitting = keep ? { period: period.value, room: room.value, note: note.value.trim() } : null;
  const edited = withSpecialSitting(bench.desk, id, props.exam, sitting);
  const label = `${keep ? 'Give' : 'Remove'} a special sitting of ${props.exam.code}`;
  if (!(await bench.editKnowingly(label, edited))) return;
  const given = specialSittingOf(bench.desk, id, props.exam)?.room;
  if (sitting?.room && given !== sitting.room) {
    toast(`${sitting.room} cannot take this student then${given ? `, so they sit in ${given}` : ''}.`, {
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
    :submit-disabled="!bench.data.periodIndex.has(period)"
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
