<script setup lang="ts">
import { FileUp } from '@lucide/vue';
import { onMounted, onUnmounted, ref } from 'vue';
import type { Kind } from '../../../shared/model/importing';
import { AppButton, EmptyState, FormField, pickFiles } from '../../ui';
import { KIND_WORDS } from './kinds';

const { busy } = defineProps<{ kind: Kind; busy: boolean }>();
const emit = defineEmits<{ choose: [files: File[]] }>();
const typed = ref('');

function choose(files: File[]): void {
  if (files.length > 0 && !busy) emit('choose', files);
}

function chooseRows(text: string): void {
  if (text.trim()) choose([new File([text], 'Pasted rows')]);
}

/** Pasting works wherever the focus is. Excel puts a picture of the rows beside their text, so text comes first. */
function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (event.target instanceof HTMLTextAreaElement || event.target instanceof HTMLInputElement) return;
  if (text.includes('\n')) chooseRows(text);
  else choose([...(event.clipboardData?.files ?? [])]);
}

onMounted(() => document.addEventListener('paste', onPaste));
onUnmounted(() => document.removeEventListener('paste', onPaste));
</script>

<template>
  <div class="file-step stack loose">
    <div class="zone">
      <EmptyState :icon="FileUp" :title="KIND_WORDS[kind].prompt">
        {{ KIND_WORDS[kind].advice }}
        <template #actions>
          <AppButton variant="primary" :busy @click="async () => choose(await pickFiles({ multiple: true }))"
            >Choose files…</AppButton
          >
        </template>
      </EmptyState>
    </div>
    <div class="stack">
      <FormField label="Or paste rows from a spreadsheet">
        <textarea
          v-model="typed"
          class="control"
          rows="4"
          wrap="off"
          spellcheck="false"
          placeholder="Copy the rows with their headings, and paste them here"
        />
      </FormField>
      <div><AppButton :disabled="busy || !typed.trim()" @click="chooseRows(typed)">Read these rows</AppButton></div>
    </div>
  </div>
</template>

<style scoped>
.file-step {
  width: min(720px, 100%);
  margin: 0 auto;
}
.zone {
  display: flex;
  border: 1.5px dashed var(--border-strong);
  border-radius: var(--radius-large);
}
textarea {
  resize: vertical;
}
</style>
