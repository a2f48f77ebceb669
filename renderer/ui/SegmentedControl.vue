<script setup lang="ts" generic="Value">
import { RadioGroupItem, RadioGroupRoot } from 'reka-ui';
import type { Option } from './types';

defineProps<{ label: string; options: readonly Option<Value>[] }>();
const model = defineModel<Value>({ required: true });
</script>

<template>
  <RadioGroupRoot
    class="segments"
    orientation="horizontal"
    :aria-label="label"
    :model-value="options.findIndex((option) => option.value === model)"
    @update:model-value="model = options[Number($event)].value"
  >
    <RadioGroupItem v-for="(option, index) in options" :key="index" :value="index" :disabled="option.disabled" as-child>
      <button type="button" class="segment row">
        <component :is="option.icon" v-if="option.icon" />{{ option.label }}
      </button>
    </RadioGroupItem>
  </RadioGroupRoot>
</template>

<style scoped>
.segments {
  display: inline-flex;
  flex: none;
  width: fit-content;
  height: var(--control-height);
  padding: 2px;
  border-radius: 7px;
  background: var(--hover);
}
.segment {
  gap: 6px;
  padding: 0 10px;
  border: 1px solid transparent;
  border-radius: 5px;
  color: var(--text-muted);
  font-weight: 500;
  white-space: nowrap;
}
.segment:disabled {
  opacity: 0.5;
}
.segment[aria-checked='true'] {
  border-color: var(--border-strong);
  background: var(--surface);
  box-shadow: var(--shadow-small);
  color: var(--text);
}
</style>
