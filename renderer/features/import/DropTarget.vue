<script setup lang="ts">
import { FileUp } from '@lucide/vue';
import { onMounted, onUnmounted, ref } from 'vue';
import { attempt } from '../../ui';
import { openDropped } from './dropping';

// Makes the whole window a place to drop files. Left alone, the browser would open a file in place of the app.

const isOver = ref(false);

function onDrag(event: DragEvent): void {
  const { dataTransfer, type } = event;
  if (!dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  // Moving from one element to the next leaves the first, too.
  isOver.value = type === 'dragover' || (type === 'dragleave' && event.relatedTarget !== null);
  if (type === 'drop') void attempt(() => openDropped(dataTransfer));
}

const EVENTS = ['dragover', 'dragleave', 'drop'] as const;
onMounted(() => EVENTS.forEach((type) => window.addEventListener(type, onDrag)));
onUnmounted(() => EVENTS.forEach((type) => window.removeEventListener(type, onDrag)));
</script>

<template>
  <div v-if="isOver" class="target" role="status">
    <p class="message row"><FileUp />Drop files or a folder to import them</p>
  </div>
</template>

<style scoped>
.target {
  position: fixed;
  z-index: 100;
  inset: var(--space-2);
  display: grid;
  place-items: center;
  border: 2px dashed var(--accent);
  border-radius: var(--radius-large);
  background: color-mix(in srgb, var(--accent-soft) 80%, transparent);
  pointer-events: none;
}
.message {
  padding: var(--space-3) var(--space-5);
  border-radius: var(--radius-large);
  background: var(--accent);
  color: var(--on-accent);
  font-size: 16px;
  font-weight: 600;
}
</style>
