import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { areAllFixed } from '../../../shared/model/fixed-dates';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import type { StoredDataset, StoredTimetable } from '../../../shared/model/library';
import { CATALOGUE, type DocumentId } from '../../../shared/reports/catalogue';
import type { Choices } from '../../../shared/reports/choices';
import { columnsInUse } from '../../../shared/reports/context';
import { letterheadOf } from '../../../shared/reports/input';
import { hasRota } from '../../../shared/timetable/duties';
import { resolveTimetable } from '../../../shared/timetable/resolve';
import { supervisionsOf } from '../../../shared/timetable/supervision';
import type { Mailing } from '../../../shared/reports/mail/recipients';
import { analyse, type Analyses, useAnalysis } from '../../analysis';
import type { Audience, PreviewPiece, ReportRequest } from '../../analysis/analyses';
import type { Key } from '../../analysis/copies';
import { call } from '../../api';
import { useDataset } from '../dataset/store';
import { useToday } from '../timetable/scores';
import { changedSinceTitle, isOutOfDate, todayText } from '../timetable/words';

export type LayOut = (part: number, piece: number) => Promise<PreviewPiece | null>;

type Send = <Result>(run: (worker: Analyses, request: ReportRequest, today: Key) => Promise<Result>) => Promise<Result>;

/** What the Print screen shows. The choices stay while the officer looks at other screens of the dataset. */
export const usePrint = defineStore('print', () => {
  const store = useDataset();
  // Where a board sets every date, the timetable is no news, and the seating plans are the result.
  const usualId = (): DocumentId =>
    areAllFixed(store.data.exams) && store.data.rooms.some(({ layout }) => layout) ? 'plans' : 'byDate';
  const chosenId = ref<DocumentId>();
  const documentId = computed({ get: () => chosenId.value ?? usualId(), set: (id) => (chosenId.value = id) });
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

  const chosen = computed(() => (stored.value?.id === store.timetableId ? stored.value : undefined));
  const earlier = computed(() => (storedEarlier.value?.id === earlierId.value ? storedEarlier.value : undefined));
  /** What the chosen timetable is read against. */
  const data = computed(() => chosen.value && (chosen.value.frozen ? indexDataset(chosen.value.frozen) : store.data));
  const has = computed(() => data.value && columnsInUse(data.value));
  const timetable = computed(() => data.value && resolveTimetable(data.value, chosen.value?.timetable));
  /** The documents that many offices never need. */
  const hasUseFor = computed((): Partial<Record<DocumentId, boolean>> => ({
    supervision: !!timetable.value && supervisionsOf(timetable.value).length > 0,
    clashes: !!timetable.value?.alternatives.size,
    plans: !!data.value?.rooms.some(({ layout }) => layout),
  }));
  const withRota = computed(() => !!timetable.value && hasRota(timetable.value));
  const listed = computed(() => CATALOGUE[documentId.value]);
  const today = useToday(() => {
    const { frozen, timetable } = chosen.value ?? {};
    return frozen && timetable && store.chosenTimetable?.stale ? { frozen, timetable } : undefined;
  });

  /** Why the chosen version may no longer be the one to print. Printing asks first if it is `grave`. */
  const warning = computed(() => {
    const { version = null, stale } = store.chosenTimetable ?? {};
    if (store.laterVersion) {
      return {
        title: `Version ${version} has been replaced`,
        message: `Version ${store.laterVersion.version} was published after it.`,
        grave: true,
      };
    }
    if (version === null || !stale) return null;
    const title = changedSinceTitle(store.chosenTimetable!);
    if (!today.value) return { title, message: 'It is printed with the data of its day.', grave: true };
    return { title, message: todayText(today.value), grave: isOutOfDate(today.value) };
  });

  /** Sends the worker what is now chosen, with today's dataset. Undefined while any of that is being read. */
  function sender(needsEarlier: boolean): Send | undefined {
    const since = needsEarlier ? earlier.value : undefined;
    const isWaiting = needsEarlier && earlierId.value !== undefined && !since;
    if (!chosen.value || !data.value || !stamp.value || isWaiting) return undefined;
    const letterhead = letterheadOf(store.institution, { ...stamp.value, name: store.name }, chosen.value);
    const request = { letterhead, choices: choices.value };
    const values = [
      store.dataset,
      data.value.dataset,
      chosen.value.timetable,
      ...(since?.frozen ? [since.frozen, since.timetable] : []),
    ];
    return (run) =>
      analyse(values, (worker, [today, ...keys]) => {
        const earlier = since && { version: since.version, timetable: keys.slice(2) };
        return run(worker, { ...request, timetable: keys.slice(0, 2), earlier }, today);
      });
  }

  function audienceCounter(mailing: Mailing): (() => Promise<Audience>) | undefined {
    const send = sender(mailing.changedOnly);
    return send && (() => send((worker, request, today) => worker.audience(request, today, mailing)));
  }

  /** Lays out a piece of the document as it is now chosen. */
  const layOut = computed((): LayOut | undefined => {
    const [document, send] = [documentId.value, sender(documentId.value === 'changes')];
    return send && ((part, piece) => send((worker, request) => worker.preview({ ...request, document }, part, piece)));
  });
  const opening = useAnalysis(layOut, (work) => work(0, 0));
  /** The document's first piece, or null if it has nothing in it. */
  const document = computed(() => {
    const { input, output } = opening.value ?? {};
    return input && input === layOut.value ? output && { first: output, layOut: input } : undefined;
  });

  async function load(): Promise<void> {
    const id = store.timetableId;
    if (id === null) return;
    await store.saved();
    const [timetable, datasets] = await Promise.all([call('timetables.open', { id }), call('datasets.list', {})]);
    if (id !== store.timetableId) return;
    stamp.value = datasets.find((each) => each.id === timetable.datasetId);
    stored.value = timetable;
  }

  /** Only changes need the earlier version, so it is read when they are asked for. */
  async function loadEarlier(): Promise<void> {
    const id = earlierId.value;
    if (id === undefined || storedEarlier.value?.id === id) return;
    const timetable = await call('timetables.open', { id });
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
    data,
    has,
    hasUseFor,
    hasRota: withRota,
    listed,
    warning,
    document,
    choose: (some: Choices): void => void (choices.value = { ...choices.value, ...some }),
    audienceCounter,
    load,
    loadEarlier,
    unload,
  };
});
