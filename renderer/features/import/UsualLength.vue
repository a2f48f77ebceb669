<script setup lang="ts">
import { computed } from 'vue';
import type { ImportPreview, ImportRevision } from '../../../shared/contract/importing';
import { format, FormField, type Option, SelectInput } from '../../ui';

const LENGTHS = [30, 45, 60, 75, 90, 105, 120, 135, 150, 180, 210, 240];

const { asked } = defineProps<{ asked: NonNullable<ImportPreview['usualLength']> }>();
const choice = defineModel<ImportRevision['usualMinutes']>({ required: true });

const minutes = computed({
  get: () => (choice.value === 'suggested' || choice.value === undefined ? asked.suggested : choice.value),
  set: (value) => (choice.value = value),
});
const options = computed((): Option<number | null>[] => [
  ...[...new Set([...LENGTHS, asked.suggested])]
    .sort((a, b) => a - b)
    .map((value) => ({ value, label: format.duration(value) })),
  { value: null, label: 'As long as its period' },
]);
</script>

<template>
  <FormField
    :label="`${format.plural(asked.exams, 'exam has', 'exams have')} no length. How long is an exam usually?`"
    hint="Any exam can be given a length of its own on the Exams screen."
  >
    <SelectInput v-model="minutes" class="length" :options />
  </FormField>
</template>

<style scoped>
.length {
  width: 220px;
}
</style>
