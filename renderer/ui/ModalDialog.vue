<script setup lang="ts">
import { X } from '@lucide/vue';
import { DialogContent, DialogDescription, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui';
import AppButton from './AppButton.vue';
import IconButton from './IconButton.vue';

defineProps<{
  title: string;
  description?: string;
  size?: 'small' | 'large' | 'huge';
  /** Adds Cancel and this button, which emits `submit` as Enter does. The owner closes the dialog. */
  submitLabel?: string;
  submitDisabled?: boolean;
  danger?: boolean;
  busy?: boolean;
}>();
const open = defineModel<boolean>('open', { required: true });
defineEmits<{ submit: [] }>();

/** A stray click must not throw away a half-filled form. */
function guard(event: Event, isForm: boolean): void {
  if (isForm) event.preventDefault();
}
</script>

<template>
  <DialogRoot v-model:open="open">
    <DialogPortal>
      <DialogOverlay as-child><div class="backdrop" /></DialogOverlay>
      <DialogContent as-child @interact-outside="guard($event, !!submitLabel)">
        <div class="dialog floating" :data-size="size">
          <form @submit.prevent="$emit('submit')">
            <div class="heading stack tight">
              <DialogTitle>{{ title }}</DialogTitle>
              <DialogDescription class="muted" :hidden="!description">{{ description }}</DialogDescription>
            </div>
            <div v-if="$slots.default" class="body stack"><slot /></div>
            <div v-if="submitLabel || $slots.footer" class="footer row">
              <slot name="footer" />
              <template v-if="submitLabel">
                <AppButton @click="open = false">Cancel</AppButton>
                <AppButton type="submit" :variant="danger ? 'danger' : 'primary'" :disabled="submitDisabled" :busy>{{
                  submitLabel
                }}</AppButton>
              </template>
            </div>
          </form>
          <IconButton class="close" :icon="X" label="Close" @click="open = false" />
        </div>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style scoped>
.backdrop {
  position: fixed;
  inset: 0;
  z-index: 20;
  background: var(--backdrop);
}
.dialog {
  position: fixed;
  top: 8vh;
  left: 50%;
  z-index: 20;
  width: min(var(--width, 560px), 94vw);
  padding: 0;
  translate: -50%;
}
[data-size='small'] {
  --width: 420px;
  top: 20vh;
}
[data-size='large'] {
  --width: 880px;
}
[data-size='huge'] {
  --width: 1080px;
}
form {
  display: flex;
  flex-direction: column;
  max-height: 84vh;
}
.heading {
  padding: var(--space-4) 52px var(--space-3) 20px;
  overflow-wrap: anywhere;
}
.body {
  min-height: 0;
  padding: var(--space-1) 20px 20px;
  overflow: auto;
}
.footer {
  justify-content: flex-end;
  padding: var(--space-3) 20px;
  border-top: 1px solid var(--border);
}
.close {
  position: absolute;
  top: var(--space-3);
  right: var(--space-3);
}
</style>
