<script setup lang="ts">
import { Search } from '@lucide/vue';

defineProps<{ label: string }>();
const model = defineModel<string>({ required: true });
</script>

<template>
  <div class="search">
    <Search class="icon muted" />
    <input v-model="model" class="control" type="search" spellcheck="false" :aria-label="label" :placeholder="label" />
  </div>
</template>

<style scoped>
.search {
  position: relative;
  width: 260px;
  min-width: 120px;
  max-width: 100%;
}
.icon {
  position: absolute;
  top: 7px;
  left: var(--space-2);
  pointer-events: none;
}
input {
  width: 100%;
  padding-left: 30px;
}
</style>
