<script setup lang="ts">
import { reactive, ref } from 'vue';
import { type Invigilation, invigilationOf } from '../../../shared/model/staff';
import { CheckBox, FormField, ModalDialog, NumberInput, type Option, SelectInput } from '../../ui';
import { useDataset } from '../dataset/store';

const OWN_EXAM: Option<Invigilation['ownExam']>[] = [
  { value: 'any', label: 'May be in its room, or anywhere else' },
  { value: 'preferred', label: 'Are wanted in its room' },
  { value: 'barred', label: 'Are kept out of its room' },
];

const emit = defineEmits<{ close: [] }>();
const store = useDataset();
const invigilation = reactive({ ...invigilationOf(store.dataset) });
const wasLimited = store.dataset.rules.some(({ kind }) => kind === 'enough-staff');
const isLimited = ref(wasLimited);

function save(): void {
  const others = store.dataset.rules.filter(({ kind }) => kind !== 'enough-staff');
  const rules = isLimited.value ? [...others, { kind: 'enough-staff', must: true } as const] : others;
  void store.update('Change how many invigilators are needed', {
    invigilation: { ...invigilation },
    ...(isLimited.value !== wasLimited && { rules }),
  });
  emit('close');
}
</script>

<template>
  <ModalDialog
    open
    title="How many are needed"
    description="A room’s own number, under Rooms, comes first."
    submit-label="Save"
    @submit="save"
    @update:open="emit('close')"
  >
    <div class="columns">
      <FormField label="Students for each invigilator"
        ><NumberInput v-model="invigilation.per" required min="1" max="10000"
      /></FormField>
      <FormField label="Least in a room"
        ><NumberInput v-model="invigilation.least" required min="1" max="100"
      /></FormField>
    </div>
    <div class="columns">
      <FormField label="Reserves in each period"
        ><NumberInput v-model="invigilation.reserves" required min="0" max="100"
      /></FormField>
      <FormField v-if="store.dataset.staff?.some(({ chief }) => chief)" label="Smallest team with a chief"
        ><NumberInput v-model="invigilation.chiefFrom" required min="1" max="100"
      /></FormField>
    </div>
    <div v-if="store.dataset.calendar.kind === 'dated'" class="columns">
      <FormField label="Minutes to report before" hint="Part of each duty."
        ><NumberInput v-model="invigilation.before" required min="0" max="240"
      /></FormField>
      <FormField label="Minutes to clear away after" hint="Part of each duty."
        ><NumberInput v-model="invigilation.after" required min="0" max="240"
      /></FormField>
    </div>
    <FormField
      v-if="store.data.rooms.some(({ campus }) => campus)"
      label="Minutes to travel between campuses"
      hint="Kept free between one person’s duties."
      ><NumberInput v-model="invigilation.travel" required min="0" max="1440"
    /></FormField>
    <FormField label="Lecturers, during their own exam"
      ><SelectInput v-model="invigilation.ownExam" :options="OWN_EXAM"
    /></FormField>
    <CheckBox
      v-if="store.dataset.staff?.length && store.data.rooms.length"
      v-model="isLimited"
      label="No period may need more staff than are available"
      hint="Adds a must, which Generate and Mend then keep. It counts heads, so too few chiefs or daily limits can still leave duties unfilled."
    />
  </ModalDialog>
</template>
