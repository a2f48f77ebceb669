import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { StoredDataset, StoredTimetable } from '../../../shared/model/library';
import { CATALOGUE, type DocumentId } from '../../../shared/reports/catalogue';
import type { Choices } from '../../../shared/reports/choices';
import { type Edition, editionOf, issueOf } from '../../../shared/reports/edition';
import { readingOf, type Source } from '../../../shared/reports/source';
import { call } from '../../api';
import { useDataset } from '../dataset/store';

/** What the Print screen shows. The choices stay while the officer looks at other screens of the dataset. */
export const usePrint = defineStore('print', () => {
  const store = useDataset();
  const documentId = ref<DocumentId>('byDate');
  const choices = shallowRef<Choices>({});
  const stored = shallowRef<StoredTimetable>();
  const storedEarlier = shallowRef<StoredTimetable>();
  const stamp = shallowRef<Pick<StoredDataset, 'uid' | 'updatedAt'>>();
  const chosenEarlierId = ref<number>();

  /** The published versions that the chosen timetable can be compared with, latest first. */
  const earlierVersions = computed(() =>
    store.timetables
      .filter(({ version }) => version !== null && version < (store.chosenTimetable?.version ?? Infinity))
      .sort((a, b) => b.version! - a.version!),
  );
  const earlierId = computed({
    get: () =>
      (earlierVersions.value.find(({ id }) => id === chosenEarlierId.value) ?? earlierVersions.value.at(0))?.id,
    set: (id) => (chosenEarlierId.value = id),
  });

  function editionFor(timetable: StoredTimetable | undefined, id: number | null | undefined): Edition | undefined {
    if (!timetable || timetable.id !== id || !stamp.value) return undefined;
    const issue = issueOf(store.institution, { ...stamp.value, name: store.name, dataset: store.dataset }, timetable);
    return editionOf(issue, timetable.frozen ? undefined : store.data);
  }

  const reading = computed(() => {
    const edition = editionFor(stored.value, store.timetableId);
    return edition && readingOf(edition);
  });
  const earlier = computed(() => editionFor(storedEarlier.value, earlierId.value));
  const listed = computed(() => CATALOGUE[documentId.value]);
  const source = computed<Source | undefined>(() => {
    const isWaiting = documentId.value === 'changes' && earlierId.value !== undefined && !earlier.value;
    return reading.value && !isWaiting
      ? { ...reading.value, choices: choices.value, earlier: earlier.value }
      : undefined;
  });
  const document = computed(() => source.value && listed.value.make(source.value));

  async function load(): Promise<void> {
    const id = store.timetableId;
    if (id === null) return;
    await store.saved();
    const [timetable, datasets] = await Promise.all([
      call('timetables.open', { id, roomIds: true }),
      call('datasets.list', {}),
    ]);
    if (id !== store.timetableId) return;
    stamp.value = datasets.find((each) => each.id === timetable.datasetId);
    stored.value = timetable;
  }

  /** Only the list of changes needs the earlier version, so it is read when that list is opened. */
  async function loadEarlier(): Promise<void> {
    const id = earlierId.value;
    if (documentId.value !== 'changes' || id === undefined || storedEarlier.value?.id === id) return;
    const timetable = await call('timetables.open', { id, roomIds: true });
    if (id === earlierId.value) storedEarlier.value = timetable;
  }

  /** The timetable may be edited elsewhere, so nothing read here outlives the screen. */
  function unload(): void {
    stored.value = storedEarlier.value = undefined;
  }

  watch(
    () => store.id,
    () => (choices.value = {}),
  );

  return {
    documentId,
    choices,
    earlierId,
    earlierVersions,
    reading,
    listed,
    source,
    document,
    choose: (some: Choices): void => void (choices.value = { ...choices.value, ...some }),
    load,
    loadEarlier,
    unload,
  };
});
