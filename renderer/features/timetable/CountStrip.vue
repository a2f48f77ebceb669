<script setup lang="ts">
import { CircleAlert, CircleCheck, Move } from '@lucide/vue';
import { computed } from 'vue';
import { AppButton, format, StatusBadge } from '../../ui';
import { useHand } from './hand';
import { useWorkbench } from './store';
import { useView } from './view';
import { countsOf } from './words';

const bench = useWorkbench();
const view = useView();
const hand = useHand();
const counts = computed(() => countsOf(bench.data, bench.quality));
</script>

<template>
  <div v-if="hand.holding" class="strip holding row">
    <Move />
    <p class="grow truncate">Drop or click on a period. Or use the arrow keys, then Enter.</p>
    <AppButton small @click="hand.putBack()">Cancel (Esc)</AppButton>
  </div>
  <div v-else class="strip row" role="group" aria-label="Quality">
    <span class="muted">Students:</span>
    <button
      v-for="{ label, tally } in counts"
      :key="label"
      type="button"
      class="count"
      title="List these students"
      @click="view.list = { title: `Students ${label}`, tally }"
    >
      <strong>{{ format.count(tally.students.length) }}</strong> {{ label }}
    </button>
    <span class="grow" />
    <StatusBadge v-if="bench.today && !bench.today.feasible" tone="danger" :icon="CircleAlert">Out of date</StatusBadge>
    <StatusBadge
      v-else-if="bench.evaluation.feasible"
      tone="success"
      :icon="CircleCheck"
      title="Every exam is placed and every must holds"
      >Complete</StatusBadge
    >
    <StatusBadge v-else tone="danger" :icon="CircleAlert">Not finished</StatusBadge>
  </div>
</template>

<style scoped>
.strip {
  flex: none;
  gap: 2px;
  height: 38px;
  padding: 0 var(--space-4) 0 20px;
  overflow: auto hidden;
  border-bottom: 1px solid var(--border);
  white-space: nowrap;
}
.holding {
  gap: var(--space-2);
  background: var(--accent-soft);
  color: var(--accent-text);
}
.count {
  padding: 3px 7px;
  border-radius: var(--radius);
  text-decoration: underline dotted var(--border-strong);
  text-underline-offset: 4px;
}
.count:hover {
  background: var(--hover);
}
</style>
