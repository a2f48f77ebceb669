<script setup lang="ts">
import { computed } from 'vue';
import { listed } from '../../../shared/format/words';
import { ifAllowedSentence } from '../../../shared/wording/if-allowed';
import type { Result } from '../../analysis/analyses';
import { useDataset } from '../dataset/store';

const MOST_NAMED = 10;
const MOST_CAUSES = 4;

const props = defineProps<{ result: Result }>();
const causes = computed(() => props.result.scores.leftOut.filter(({ obstacle }) => obstacle));
const notFound = computed(() => props.result.scores.leftOut.find(({ obstacle }) => !obstacle)?.codes ?? []);
const store = useDataset();
const ifAllowed = computed(() => !props.result.stored.stale && props.result.stored.origin?.report.ifAllowed);
const advice = computed(() => {
  const { stale, origin } = props.result.stored;
  if (stale) return '';
  if (origin?.settings.constructOnly)
    return 'It was only built, with no repair. Continue improving to look for places.';
  return 'Continue improving to search for longer, add periods, or turn a must into a preference.';
});

const named = (codes: string[]): string => listed(codes, 'and', MOST_NAMED);
</script>

<template>
  <ul>
    <li v-for="({ obstacle, codes }, index) in causes.slice(0, MOST_CAUSES)" :key="index">
      <strong>{{ named(codes) }}</strong>: proved impossible. {{ obstacle?.cause }}
    </li>
    <li v-if="causes.length > MOST_CAUSES">
      <strong>{{ named(causes.slice(MOST_CAUSES).flatMap(({ codes }) => codes)) }}</strong>: proved impossible too.
    </li>
    <li v-if="notFound.length">
      <strong>{{ named(notFound) }}</strong>: no place was found, but it is not proved impossible. {{ advice }}
    </li>
    <li v-if="ifAllowed">
      {{ ifAllowedSentence(ifAllowed) }} <RouterLink :to="store.pathTo('rules')">Allow them in Rules</RouterLink>, and
      generate again.
    </li>
  </ul>
</template>

<style scoped>
ul {
  padding-left: var(--space-4);
}
</style>
