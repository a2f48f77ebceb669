<script setup lang="ts">
import { X } from '@lucide/vue';

defineProps<{ label: string }>();
defineEmits<{ remove: [] }>();
</script>

<template>
  <span class="tag row">
    <span class="truncate">{{ label }}</span>
    <button type="button" :aria-label="`Remove ${label}`" @click="$emit('remove')"><X /></button>
  </span>
</template>

<style scoped>
.tag {
  gap: 0;
  padding-left: var(--space-2);
  border-radius: var(--radius);
  background: var(--accent-soft);
  color: var(--accent-text);
  font-size: var(--text-small);
  font-weight: 500;
}
button {
  display: grid;
  flex: none;
  place-items: center;
  width: 24px;
  height: 24px;
  border-radius: inherit;
}
svg {
  width: 12px;
  height: 12px;
}
</style>
