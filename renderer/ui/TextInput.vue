<script setup lang="ts">
import { useDraft } from './draft';

/** `lazy` reports the trimmed text on Enter or on leaving the field, for edits that are saved at once. */
defineProps<{ lazy?: boolean }>();
const model = defineModel<string>();
const { text, commit } = useDraft(model);
</script>

<template>
  <input
    v-if="lazy"
    v-model="text"
    class="control"
    autocomplete="off"
    spellcheck="false"
    @change="commit(String(text).trim())"
  />
  <input v-else v-model="model" class="control" autocomplete="off" spellcheck="false" />
</template>
