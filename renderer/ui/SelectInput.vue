<script setup lang="ts" generic="Value">
import type { Option } from './types';

defineProps<{ options: readonly Option<Value>[] }>();
const model = defineModel<Value>({ required: true });
</script>

<template>
  <select v-model="model" class="control">
    <option v-for="(option, index) in options" :key="index" :value="option.value" :disabled="option.disabled">
      {{ option.label }}
    </option>
  </select>
</template>

<style scoped>
select {
  padding-right: 26px;
  background: var(--surface)
    url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24' fill='none' stroke='%23828596' stroke-width='2' stroke-linecap='round' stroke-linejoin='round'%3E%3Cpath d='m6 9 6 6 6-6'/%3E%3C/svg%3E")
    no-repeat right 6px center / 15px;
  appearance: none;
  text-overflow: ellipsis;
}
</style>
