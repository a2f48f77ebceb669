<script setup lang="ts">
import { Check } from '@lucide/vue';
import { computed } from 'vue';
import type { WizardStep } from './wizard';

const STEPS: Record<WizardStep, string> = { file: 'File', columns: 'Columns', review: 'Review' };

const { step } = defineProps<{ step: WizardStep }>();
const reached = computed(() => Object.keys(STEPS).indexOf(step));
</script>

<template>
  <ol class="steps row plain-list" aria-label="Steps of the import">
    <li v-for="(label, key, index) in STEPS" :key class="row" :aria-current="key === step ? 'step' : undefined">
      <span class="number figure small"
        ><Check v-if="index < reached" aria-label="Done" /><template v-else>{{ index + 1 }}</template></span
      >
      {{ label }}
    </li>
  </ol>
</template>

<style scoped>
.steps {
  gap: var(--space-5);
  height: 26px;
  color: var(--text-muted);
}
.number {
  display: grid;
  place-items: center;
  width: 20px;
  height: 20px;
  border: 1px solid var(--border-strong);
  border-radius: 50%;
}
.number svg {
  width: 12px;
  height: 12px;
}
[aria-current] {
  color: var(--text);
  font-weight: 600;
}
[aria-current] .number {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--on-accent);
}
</style>
