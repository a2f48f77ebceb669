<script setup lang="ts">
/** `lazy` reports the text on Enter or on leaving the field, for edits that are saved at once. */
defineProps<{ lazy?: boolean }>();
const model = defineModel<string>();
</script>

<template>
  <input v-if="lazy" v-model.lazy="model" class="control" autocomplete="off" spellcheck="false" />
  <input v-else v-model="model" class="control" autocomplete="off" spellcheck="false" />
</template>
