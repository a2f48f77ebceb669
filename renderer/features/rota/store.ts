import { defineStore } from 'pinia';
import { computed, nextTick, ref, shallowRef } from 'vue';
import { rotaFaultsText } from '../../../shared/wording/duties';
import { lastPublished, type StoredTimetable } from '../../../shared/model/library';
import { distinctName, type Staff } from '../../../shared/model/staff';
import { type StaffNotice, withStaffTold } from '../../../shared/rota/changes';
import { rotaCountsOf, rotaProblemsOf } from '../../../shared/rota/objections';
import { type Duty, dutyKey, hasRota, rotaOf } from '../../../shared/timetable/duties';
import { type ResolvedTimetable, resolveTimetable } from '../../../shared/timetable/resolve';
import { analyse, useAnalysis } from '../../analysis';
import { call } from '../../api';
import { confirmAction, format, toast } from '../../ui';
import { useDataset } from '../dataset/store';
import { duplicate } from '../timetable/actions';
import { useTimetable } from '../timetable/store';

/** The staff whose duties have changed. */
interface ToTell {
  since: string;
  notices: StaffNotice[];
  /** No published version says what they know, so the officer says when they have been told. */
  isUnpublished?: boolean;
}

type Version = Pick<StoredTimetable, 'version' | 'frozen' | 'timetable'>;

/** The rota of the opened timetable, and what the officer is looking at. */
export const useRota = defineStore('rota', () => {
  const [store, current] = [useDataset(), useTimetable()];
  const isShown = ref(false);
  const working = ref(false);
  /** A person by their id, or a duty by its key and its person, so that it survives edits. */
  const chosen = shallowRef<{ person?: string; duty?: string }>({});
  /** While their list is open. */
  const listed = shallowRef<ToTell>();

  const isMade = computed(() => hasRota(current.timetable));
  const duties = computed(() => rotaOf(current.timetable).duties);
  const problems = computed(() => rotaProblemsOf(current.timetable));
  const faults = computed(() => rotaFaultsText(format, rotaCountsOf(current.timetable)));
  const duty = computed(() =>
    duties.value.find((each) => dutyKey(each) === chosen.value.duty && each.staff?.id === chosen.value.person),
  );

  /** The version whose rota the staff have. */
  const earlierId = computed(() => {
    const before = store.timetables.filter(({ version }) => (version ?? 0) < (current.summary?.version ?? Infinity));
    return isShown.value ? lastPublished(before)?.id : undefined;
  });
  const opened = useAnalysis(earlierId, (id) => call('timetables.open', { id }));
  const earlier = computed(() => {
    const { input, output } = opened.value ?? {};
    return input === earlierId.value && output?.timetable.duties?.length ? output : undefined;
  });

  /** Since the last version that had a rota, or else since the officer last told them. */
  async function noticesOf({ data, stored }: ResolvedTimetable, version: Version | undefined): Promise<ToTell> {
    if (!version) {
      const notices = await analyse([data.dataset, stored], (worker, keys) => worker.staffToTell(keys));
      return { since: 'they were given their duties', notices, isUnpublished: true };
    }
    const notices = await analyse([version.frozen!, version.timetable, data.dataset, stored], (worker, keys) =>
      worker.staffNotices(keys.slice(0, 2), keys.slice(2)),
    );
    return { since: `version ${version.version}`, notices };
  }

  const isWatched = computed(
    () => isShown.value && current.summary && (earlier.value || (current.editable && isMade.value)),
  );
  const toTell = useAnalysis(
    computed(() => (isWatched.value ? ([current.timetable, earlier.value] as const) : undefined)),
    ([timetable, version]) => noticesOf(timetable, version),
  );

  function markTold(): void {
    current.edit('Mark the staff as told', withStaffTold(current.timetable));
    listed.value = undefined;
  }

  /** A published version is left as it is, and its copy is given the rota. */
  async function make(goal: 'anew' | 'mend'): Promise<void> {
    const message = 'Anyone’s duties may change, but for those that are pinned. To change as few as can be, mend it.';
    const question = { title: 'Make the rota anew?', message, action: 'Make anew' };
    if (goal === 'anew' && isMade.value && !(await confirmAction(question))) return;
    working.value = true;
    try {
      const { version } = current.summary!;
      const published = { version, frozen: current.data.dataset, timetable: current.timetable.stored };
      if (version !== null) await duplicate(current.summary!).then(() => nextTick(store.saved));
      const before = current.timetable;
      const { data, stored } = before;
      const made = await analyse([data.dataset, stored], (worker, keys) => worker.rota(keys, goal));
      if (current.timetable !== before)
        return toast('The timetable changed while its rota was being made. Please try again.', { tone: 'danger' });
      if (!made.duties?.length) return toast('Nobody on the staff can take any of the duties.', { tone: 'warning' });
      current.edit(goal === 'mend' ? 'Mend the rota' : 'Make the rota', resolveTimetable(data, { ...stored, ...made }));
      if (goal === 'mend')
        listed.value = await noticesOf(current.timetable, version === null ? earlier.value : published);
    } finally {
      working.value = false;
    }
  }

  return {
    isShown,
    working,
    chosen,
    listed,
    isMade,
    duties,
    problems,
    faults,
    duty,
    toTell: computed(() => (isWatched.value ? toTell.value?.output : undefined)),
    show: (each: Duty): void => void (chosen.value = { person: each.staff?.id, duty: dutyKey(each) }),
    nameOf: (person: Staff): string => distinctName(current.data.dataset, person),
    make,
    markTold,
  };
});
