<script setup lang="ts">
import { TONE_ICONS } from './tones';
import type { Tone } from './types';

const { tone = 'info', title = '' } = defineProps<{ tone?: Tone; title?: string }>();
</script>

<template>
  <div class="notice" :data-tone="tone" :role="tone === 'danger' ? 'alert' : 'status'">
    <component :is="TONE_ICONS[tone]" class="icon" />
    <div class="grow">
      <p v-if="title">
        <strong>{{ title }}</strong>
      </p>
      <slot />
    </div>
    <div v-if="$slots.actions" class="actions row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.notice {
  display: flex;
  flex: none;
  gap: 10px;
  padding: 10px var(--space-3);
  border-radius: var(--radius);
  background: var(--tone-soft);
  overflow-wrap: anywhere;
}
.icon {
  margin-top: 1px;
  color: var(--tone);
}
.actions {
  flex: none;
  align-self: center;
  margin-block: -4px;
}
</style>
