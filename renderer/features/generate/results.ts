import { type ShallowRef, shallowRef, watch } from 'vue';
import type { StoredTimetable } from '../../../shared/model/library';
import { type IndexedDataset, indexDataset } from '../../../shared/model/indexed-dataset';
import { evaluate, type Evaluation } from '../../../shared/rules/evaluate';
import { type Quality, qualityOf } from '../../../shared/rules/quality';
import { call } from '../../api';
import { useDataset } from '../dataset/store';

/** A stored timetable, scored again by the plain rules. */
export interface Result {
  stored: StoredTimetable;
  data: IndexedDataset;
  evaluation: Evaluation;
  quality: Quality;
}

export async function resultOf(id: number): Promise<Result> {
  const stored = await call('timetables.open', { id, roomIds: true });
  const data = stored.frozen ? indexDataset(stored.frozen) : useDataset().data;
  return { stored, data, evaluation: evaluate(data, stored.timetable), quality: qualityOf(data, stored.timetable) };
}

/** Follows the ids and the data. Empty while they load, so that old figures never stand for a new timetable. */
export function useResults(ids: () => number[]): ShallowRef<Result[]> {
  const store = useDataset();
  const results = shallowRef<Result[]>([]);
  watch(
    [() => ids().join(), () => store.data],
    async (_now, _before, onCleanup) => {
      let outdated = false;
      onCleanup(() => (outdated = true));
      results.value = [];
      const loaded = await Promise.all(ids().map(resultOf));
      if (!outdated) results.value = loaded;
    },
    { immediate: true },
  );
  return results;
}

/** Those that keep every must come first, then the more complete, then the cheaper. */
export function bestOf(results: Result[]): Result | undefined {
  return results.toSorted(
    ({ evaluation: a }, { evaluation: b }) =>
      a.broken.length - b.broken.length || a.unplaced.length - b.unplaced.length || a.points - b.points,
  )[0];
}
