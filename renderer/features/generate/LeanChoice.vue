<script setup lang="ts">
import { computed } from 'vue';
import { isRunningCost, type Lean, leanOf, LEANS, withLean } from '../../../shared/model/running-costs';
import { type Option, SegmentedControl } from '../../ui';
import { useDataset } from '../dataset/store';

const WORDS: Record<Lean, { label: string; hint: string }> = {
  students: { label: 'Students', hint: 'Better gaps between exams, even if that takes more rooms.' },
  balanced: { label: 'Balanced', hint: 'Good gaps for students, without wasting rooms.' },
  rooms: { label: 'Fewer rooms and staff', hint: 'Cheaper to run, even if some exams come closer together.' },
};
const OPTIONS = LEANS.map((value): Option<Lean | null> => ({ value, label: WORDS[value].label }));

const store = useDataset();
const lean = computed(() => leanOf(store.dataset.rules));

function choose(chosen: Lean | null): void {
  if (!chosen || chosen === lean.value) return;
  void store.update(`Favour: ${WORDS[chosen].label}`, { rules: withLean(store.dataset.rules, chosen) });
}
</script>

<template>
  <div v-if="store.data.rooms.length > 0 && store.dataset.rules.some(isRunningCost)" class="row wrap">
    <span>Favour</span>
    <SegmentedControl label="Favour" :options="OPTIONS" :model-value="lean" @update:model-value="choose" />
    <span v-if="lean" class="muted">{{ WORDS[lean].hint }}</span>
    <span v-else class="muted">
      You have weighed the running costs one by one in <RouterLink :to="store.pathTo('rules')">Rules</RouterLink>. A
      choice here replaces that.
    </span>
  </div>
</template>
