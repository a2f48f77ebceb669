<script setup lang="ts">
import { dragged } from './drag';
</script>

<template>
  <div v-if="dragged" class="drag-label" :style="{ translate: `${dragged.x + 10}px ${dragged.y + 12}px` }">
    {{ dragged.label }}
  </div>
</template>

<style scoped>
.drag-label {
  position: fixed;
  top: 0;
  left: 0;
  z-index: 40;
  padding: 3px var(--space-2);
  border-radius: var(--radius);
  background: var(--accent);
  box-shadow: var(--shadow);
  color: var(--on-accent);
  font-weight: 600;
  pointer-events: none;
}
</style>
