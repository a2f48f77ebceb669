<script setup lang="ts">
import { Redo2, Undo2 } from '@lucide/vue';
import { computed, onMounted, onUnmounted } from 'vue';
import { AppButton } from '../../ui';
import { type History, screenHistory } from './history';
import { useDataset } from './store';

const store = useDataset();
const history = computed((): History => screenHistory.value ?? store);

const KEEPS_OWN_UNDO = 'input:not([type=checkbox], [type=radio]), textarea, [role=dialog]';

function onKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
  if (event.target instanceof Element && event.target.closest(KEEPS_OWN_UNDO)) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) history.value.redo();
  else history.value.undo();
}

onMounted(() => window.addEventListener('keydown', onKey));
onUnmounted(() => window.removeEventListener('keydown', onKey));
</script>

<template>
  <AppButton
    variant="ghost"
    :icon="Undo2"
    :disabled="!history.undoLabel"
    :title="history.undoLabel"
    @click="history.undo()"
    >Undo</AppButton
  >
  <AppButton
    variant="ghost"
    :icon="Redo2"
    :disabled="!history.redoLabel"
    :title="history.redoLabel"
    @click="history.redo()"
    >Redo</AppButton
  >
</template>
