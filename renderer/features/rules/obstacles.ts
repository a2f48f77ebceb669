import { computed, type ComputedRef } from 'vue';
import type { Obstacle } from '../../../shared/rules/proofs/obstacle';
import { analyse, useAnalysis } from '../../analysis';
import { useDataset } from '../dataset/store';

/** What is proved impossible in the open dataset. After an edit, the last answer stands in while `checking`. */
export function useObstacles(isWanted: () => boolean = () => true): {
  obstacles: ComputedRef<Obstacle[]>;
  checking: ComputedRef<boolean>;
} {
  const store = useDataset();
  const input = computed(() => (isWanted() ? store.dataset : undefined));
  const analysed = useAnalysis(input, (dataset) => analyse([dataset], (worker, [key]) => worker.obstacles(key)));
  return {
    obstacles: computed(() => analysed.value?.output ?? []),
    checking: computed(() => analysed.value?.input !== input.value),
  };
}
