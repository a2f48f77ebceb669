<script setup lang="ts">
import { Redo2, Undo2 } from '@lucide/vue';
import { onMounted, onUnmounted } from 'vue';
import { AppButton } from '../../ui';
import { useDataset } from './store';

const store = useDataset();

const KEEPS_OWN_UNDO = 'input:not([type=checkbox], [type=radio]), textarea, [role=dialog]';

function onKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
  if (event.target instanceof Element && event.target.closest(KEEPS_OWN_UNDO)) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) void store.redo();
  else void store.undo();
}

onMounted(() => window.addEventListener('keydown', onKey));
onUnmounted(() => window.removeEventListener('keydown', onKey));
</script>

<template>
  <p v-if="store.history.undo" class="next muted small">Last: {{ store.history.undo.label }}</p>
  <AppButton
    variant="ghost"
    :icon="Undo2"
    :disabled="!store.history.undo"
    :title="store.history.undo?.label"
    @click="store.undo()"
    >Undo</AppButton
  >
  <AppButton
    variant="ghost"
    :icon="Redo2"
    :disabled="!store.history.redo"
    :title="store.history.redo?.label"
    @click="store.redo()"
    >Redo</AppButton
  >
</template>

<style scoped>
.next {
  grid-column: 1 / -1;
  padding: 0 10px 2px;
  overflow-wrap: anywhere;
}
</style>
