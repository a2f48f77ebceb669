import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { FewestDays } from '../../../shared/contract/solving';
import type { Dataset } from '../../../shared/model/dataset';
import type { SolveProgress } from '../../../shared/model/solving';
import { type Job, startJob } from '../../api';
import { useDataset } from '../dataset/store';

export const useFewestDays = defineStore('fewest-days', () => {
  const store = useDataset();
  const job = shallowRef<Job<FewestDays> | null>(null);
  const fraction = shallowRef<number | null>(null);
  const last = shallowRef<{ about: Dataset; answer: FewestDays } | null>(null);
  /** Only while the data is what it was asked about. */
  const answer = computed(() => (last.value?.about === store.dataset ? last.value.answer : null));

  async function ask(): Promise<void> {
    const { id: datasetId, dataset: about } = store;
    await store.saved();
    if (job.value) return;
    fraction.value = null;
    job.value = startJob('solving.fewestDays', { datasetId }, (now: SolveProgress) => (fraction.value = now.fraction));
    last.value = { about, answer: await job.value.result.finally(() => (job.value = null)) };
  }

  return { job, fraction, answer, ask };
});
