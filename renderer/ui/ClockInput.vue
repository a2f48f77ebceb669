<script setup lang="ts">
import { useDraft } from './draft';

defineProps<{ type: 'date' | 'time' }>();
const model = defineModel<string>({ required: true });
const { text, commit } = useDraft(model);

// The browser reports each digit typed, passing through years such as 0002, so typing waits for Enter or leaving.
let typing = false;

async function finish(event: Event): Promise<void> {
  const input = event.target as HTMLInputElement;
  typing = false;
  await commit(input.validity.valid ? input.value : model.value);
}

function onKey(event: KeyboardEvent): unknown {
  return event.key === 'Enter' ? finish(event) : (typing = true);
}

function onChange(event: Event): unknown {
  return typing || finish(event);
}
</script>

<template>
  <input
    v-model="text"
    class="control figure"
    :type
    required
    v-bind="type === 'date' ? { min: '1900-01-01', max: '2999-12-31' } : {}"
    @keydown="onKey"
    @change="onChange"
    @blur="finish"
  />
</template>
