<script setup lang="ts">
import { Lock } from '@lucide/vue';
import { computed } from 'vue';
import { checksOf } from '../../../shared/rules/checks';
import { type Obstacle, restsOn } from '../../../shared/rules/proofs/obstacle';
import { matching, StatusBadge } from '../../ui';
import { useDataset } from '../dataset/store';

const props = defineProps<{ query: string; obstacles: readonly Obstacle[] }>();
const store = useDataset();

const musts = computed(() => {
  const hasSittings = store.data.exams.some(({ sittings }) => sittings > 1);
  const all = checksOf(store.data).filter(
    ({ rule, must, kind }) =>
      must &&
      kind !== 'allowed-periods' &&
      !(rule && store.dataset.rules.includes(rule)) &&
      (hasSittings || kind !== 'sittings'),
  );
  return matching(all, props.query, ({ title, kind }) => `${title} ${kind}`);
});
</script>

<template>
  <section v-if="musts.length" class="stack tight" aria-label="Always">
    <h2 class="muted small">Always: the musts that come with your data</h2>
    <div class="card stack">
      <ul class="plain-list">
        <li v-for="must in musts" :key="must.title" class="row">
          <Lock class="muted" />{{ must.title }}
          <StatusBadge v-if="obstacles.some((each) => restsOn(each, must))" tone="danger"
            >Proved impossible</StatusBadge
          >
        </li>
        <li v-if="!query && store.data.exams.some(({ fixedAt }) => fixedAt)" class="row">
          <Lock class="muted" />Every exam that has a fixed date is held then
        </li>
      </ul>
    </div>
  </section>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-1) var(--space-4);
}
li svg {
  width: 13px;
  height: 13px;
}
</style>
