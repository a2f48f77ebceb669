<script setup lang="ts">
import { X } from '@lucide/vue';
import IconButton from './IconButton.vue';

defineProps<{ title: string; subtitle?: string }>();
defineEmits<{ close: [] }>();
</script>

<template>
  <aside class="panel" :aria-label="title">
    <div class="heading row">
      <div class="grow">
        <h2 class="truncate" :title>
          <bdi>{{ title }}</bdi>
        </h2>
        <p v-if="subtitle" class="muted truncate" :title="subtitle">
          <bdi>{{ subtitle }}</bdi>
        </p>
      </div>
      <slot name="actions" />
      <IconButton :icon="X" label="Close panel" @click="$emit('close')" />
    </div>
    <div class="body stack"><slot /></div>
  </aside>
</template>

<style scoped>
.panel {
  display: flex;
  flex: none;
  flex-direction: column;
  width: 340px;
  border-left: 1px solid var(--border);
  background: var(--surface-sunken);
}
.heading {
  gap: var(--space-1);
  min-height: 47px;
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
  border-bottom: 1px solid var(--border);
}
.body {
  position: relative;
  flex: 1;
  gap: var(--space-4);
  padding: var(--space-4);
  overflow: auto;
}
.body > :deep(*) {
  flex-shrink: 0;
}
</style>
