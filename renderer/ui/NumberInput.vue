<script setup lang="ts">
import { useDraft } from './draft';

// Reports only valid numbers, on Enter or on leaving the field; an empty one is undefined unless `required`.
const model = defineModel<number>();
const { text, commit } = useDraft(model);

async function onChange(event: Event): Promise<void> {
  const input = event.target as HTMLInputElement;
  if (input.reportValidity()) await commit(input.value === '' ? undefined : input.valueAsNumber);
}
</script>

<template>
  <input v-model="text" class="control figure" type="number" @change="onChange" />
</template>
