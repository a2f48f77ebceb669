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
  padding-inline: var(--space-1);
  text-overflow: ellipsis;
}
</style>
