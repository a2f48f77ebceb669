import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import type { InputOf } from '../../../shared/contract';
import type { TimetableSummary } from '../../../shared/model/library';
import type { SolveProgress } from '../../../shared/model/solving';
import { call, type Job, startJob } from '../../api';
import { messageOf, toast } from '../../ui';
import { useDataset } from '../dataset/store';
import { chooseWay } from './mend-choice';
import { extended, type Trace } from './trace';

export type RunRequest = Omit<InputOf<'solving.run'>, 'job' | 'datasetId'>;

/** The solver's one run at a time. It is a store so that the run outlives the screen that started it. */
export const useRun = defineStore('run', () => {
  const store = useDataset();
  const router = useRouter();
  /** Null while idle. */
  const current = shallowRef<{ order: RunRequest; position: number; of: number } | null>(null);
  /** Whose run it is, or was. */
  const dataset = shallowRef({ id: 0, name: '' });
  const progress = shallowRef<SolveProgress | null>(null);
  const trace = shallowRef<Trace | null>(null);
  const stopping = ref(false);
  /** The search has ended, and the officer is asked which way to mend. */
  const choosing = ref(false);
  const failure = ref('');
  let job: Job<unknown> | undefined;

  function onProgress(latest: SolveProgress): void {
    progress.value = latest;
    trace.value = extended(trace.value, latest);
  }

  /** Gives the timetable stored, or null if the officer takes neither of two ways to mend. */
  async function carryOut(order: RunRequest): Promise<TimetableSummary | null> {
    const { name, settings, start } = order;
    const datasetId = dataset.value.id;
    const started =
      start?.goal === 'mend'
        ? startJob('solving.mend', { name, settings, datasetId, from: start.from }, onProgress)
        : startJob('solving.run', { ...order, datasetId }, onProgress);
    job = started;
    const result = await started.result;
    if (!('ways' in result)) return result;
    choosing.value = true;
    const way = await chooseWay(result).finally(() => (choosing.value = false));
    return call('solving.chooseWay', { job: result.job, way });
  }

  /** Runs the orders one after another, and gives the timetables stored. After a failure, `failure` says why. */
  async function start(orders: RunRequest[]): Promise<TimetableSummary[]> {
    if (current.value) return [];
    const origin = router.currentRoute.value.path;
    const made: TimetableSummary[] = [];
    dataset.value = { id: store.id, name: store.name };
    failure.value = '';
    stopping.value = false;
    try {
      for (const order of orders) {
        current.value = { order, position: made.length + 1, of: orders.length };
        progress.value = trace.value = null;
        await store.saved();
        if (stopping.value) break;
        const stored = await carryOut(order);
        if (stored) made.push(stored);
      }
    } catch (error) {
      failure.value = messageOf(error);
    }
    await announce(made.at(-1), origin).finally(() => (current.value = null));
    return made;
  }

  /** An officer who has moved on may be editing another timetable, so theirs is not swapped under them. */
  async function announce(last: TimetableSummary | undefined, origin: string): Promise<void> {
    const watching = router.currentRoute.value.path === origin;
    if (last && store.id === last.datasetId) await store.reloadTimetables(watching ? last.id : undefined);
    if (watching) return;
    if (failure.value) return toast(failure.value, { tone: 'danger' });
    if (!last) return;
    const show = async (): Promise<void> => {
      store.timetableId = last.id;
      await router.push(`/datasets/${last.datasetId}/generate`);
    };
    toast(`The search for “${last.name}” has ended.`, { tone: 'info', action: { label: 'See the result', run: show } });
  }

  function stop(): void {
    stopping.value = true;
    job?.stop();
  }

  const busy = computed(() => current.value !== null);
  return { current, dataset, progress, trace, stopping, choosing, failure, busy, start, stop };
});
