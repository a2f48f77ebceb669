import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watchEffect } from 'vue';
import { type Dataset, emptyDataset } from '../../../shared/model/dataset';
import type { DatasetState, Institution, StoredDataset, TimetableSummary } from '../../../shared/model/library';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { call } from '../../api';
import { reportError, toast } from '../../ui';
import { locale } from '../../ui/format';

/** The open dataset. Screens under `/datasets/:id` are shown only once it is loaded. */
export const useDataset = defineStore('dataset', () => {
  const id = ref(0);
  const name = ref('');
  const dataset = shallowRef(emptyDataset());
  const state = shallowRef<DatasetState>({ revision: 0, undo: null, redo: null });
  const owner = shallowRef<Institution>();
  /** Newest first. */
  const timetables = shallowRef<TimetableSummary[]>([]);
  /** The one that Timetable and Print show. */
  const timetableId = ref<number | null>(null);

  const data = computed(() => indexDataset(dataset.value));
  const revision = computed(() => state.value.revision);
  const institution = computed(() => owner.value!);
  const chosenTimetable = computed(() => timetables.value.find((each) => each.id === timetableId.value) ?? null);
  watchEffect(() => (locale.value = owner.value?.locale));

  let lastTurn: Promise<unknown> = Promise.resolve();
  /** Counts the times that the stored data has replaced what was on screen. */
  let loads = 0;

  /** Each save needs the revision that the one before it made, so they take turns. */
  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const turn = lastTurn.then(work);
    lastTurn = turn.catch(() => undefined);
    return turn;
  }

  function showTimetables(list: TimetableSummary[], chosen: number | null): void {
    timetables.value = list;
    timetableId.value = (list.find((each) => each.id === chosen) ?? list.at(0))?.id ?? null;
  }

  async function show(loading: Promise<StoredDataset>): Promise<void> {
    const stored = await loading;
    const [institutions, list] = await Promise.all([
      call('institutions.list', {}),
      call('timetables.list', { datasetId: stored.id }),
    ]);
    loads++;
    id.value = stored.id;
    name.value = stored.name;
    dataset.value = stored.dataset;
    state.value = { revision: stored.revision, undo: stored.undo, redo: stored.redo };
    owner.value = institutions.find((each) => each.id === stored.institutionId);
    showTimetables(list, timetableId.value);
  }

  function open(datasetId: number): Promise<void> {
    return inTurn(() => show(call('datasets.open', { id: datasetId })));
  }

  function reload(): Promise<void> {
    return open(id.value);
  }

  /** Reads the list again, and chooses the timetable given. */
  async function reloadTimetables(choose?: number): Promise<void> {
    const datasetId = id.value;
    const list = await call('timetables.list', { datasetId });
    if (datasetId === id.value) showTimetables(list, choose ?? timetableId.value);
  }

  /**
   * Shows the change at once and saves it as one step of Undo, such as `Add room Main Hall`.
   * If saving fails it says why, shows the stored data again and gives false.
   */
  function update(label: string, parts: Partial<Dataset>): Promise<boolean> {
    const before = dataset.value;
    const basis = loads;
    dataset.value = { ...before, ...parts };
    return inTurn(async () => {
      if (basis !== loads) {
        toast(`“${label}” was not saved, because the data changed first. Please do it again.`, { tone: 'danger' });
        return false;
      }
      try {
        state.value = await call('datasets.update', { id: id.value, revision: revision.value, label, parts });
        timetables.value = timetables.value.map((each) => ({ ...each, stale: true }));
        return true;
      } catch (error) {
        reportError(error);
        loads++;
        dataset.value = before;
        await show(call('datasets.open', { id: id.value })).catch(reportError);
        return false;
      }
    });
  }

  function travel(direction: 'undo' | 'redo'): Promise<void> {
    return inTurn(async () => {
      const label = state.value[direction];
      if (label === null) return;
      await show(call(`datasets.${direction}`, { id: id.value }));
      toast(`${direction === 'undo' ? 'Undone' : 'Redone'}: ${label}`, { tone: 'info' });
    });
  }

  async function updateInstitution(parts: Partial<Omit<Institution, 'id'>>): Promise<void> {
    owner.value = await call('institutions.update', { ...parts, id: institution.value.id });
  }

  return {
    id,
    name,
    dataset,
    data,
    revision,
    institution,
    timetables,
    timetableId,
    chosenTimetable,
    undoLabel: computed(() => state.value.undo),
    redoLabel: computed(() => state.value.redo),
    open,
    reload,
    reloadTimetables,
    update,
    updateInstitution,
    undo: (): Promise<void> => travel('undo'),
    redo: (): Promise<void> => travel('redo'),
    /** Resolves once every edit made so far is stored. */
    saved: (): Promise<unknown> => lastTurn,
    /** The route of one of this dataset's screens, such as `rooms` or `import?kind=rooms`. */
    pathTo: (screen: string): string => `/datasets/${id.value}/${screen}`,
  };
});
