<script setup lang="ts">
import { ref, watch } from 'vue';

// Reports only valid numbers, on Enter or on leaving the field; an empty one is undefined unless `required`.
const model = defineModel<number>();
const text = ref<number | string>('');
watch(model, (value) => (text.value = value ?? ''), { immediate: true });

function commit(event: Event): void {
  const input = event.target as HTMLInputElement;
  if (input.reportValidity()) model.value = input.value === '' ? undefined : input.valueAsNumber;
}
</script>

<template>
  <input v-model="text" class="control figure" type="number" @change="commit" />
</template>
