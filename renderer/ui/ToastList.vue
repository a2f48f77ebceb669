<script setup lang="ts">
import { X } from '@lucide/vue';
import AppButton from './AppButton.vue';
import IconButton from './IconButton.vue';
import { dismiss, type Toast, toasts } from './toasts';
import { TONE_ICONS } from './tones';

function act(toast: Toast): unknown {
  dismiss(toast);
  return toast.action?.run();
}
</script>

<template>
  <section class="toasts stack" aria-label="Messages" aria-live="polite">
    <div
      v-for="toast in toasts"
      :key="toast.message"
      class="toast floating row"
      :data-tone="toast.tone"
      :role="toast.tone === 'danger' ? 'alert' : undefined"
    >
      <component :is="TONE_ICONS[toast.tone]" class="icon" />
      <p class="grow">{{ toast.message }}</p>
      <AppButton v-if="toast.action" small @click="act(toast)">{{ toast.action.label }}</AppButton>
      <IconButton :icon="X" label="Dismiss" small @click="dismiss(toast)" />
    </div>
  </section>
</template>

<style scoped>
.toasts {
  position: fixed;
  bottom: var(--space-5);
  left: 50%;
  z-index: 40;
  align-items: center;
  width: min(560px, 90vw);
  translate: -50%;
  pointer-events: none;
}
/* Clear of a dialog's buttons. */
body:has(> .dialog) .toasts {
  top: var(--space-2);
  bottom: auto;
}
.toast {
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
  overflow-wrap: anywhere;
  pointer-events: auto;
}
.icon {
  color: var(--tone);
}
</style>
