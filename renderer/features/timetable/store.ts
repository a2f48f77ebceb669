import { defineStore } from 'pinia';
import { computed } from 'vue';
import { EMPTY_TIMETABLE, type ResolvedTimetable, resolveTimetable } from '../../../shared/timetable/resolve';
import { analyse } from '../../analysis';
import { confirmAction, toast } from '../../ui';
import { useDataset } from '../dataset/store';
import { useOpenedTimetable } from './opened';
import { useScores } from './scores';

export function confirmBreaking(reasons: readonly string[], action: string): Promise<boolean> {
  const message = `${reasons.join(' ')} The timetable stays flagged until this is put right.`;
  return confirmAction({ title: 'This breaks a must', message, action, danger: true });
}

/** The chosen timetable and its scores. Every edit is shown and stored at once. */
export const useTimetable = defineStore('timetable', () => {
  const store = useDataset();
  const { opened, openChosen, save } = useOpenedTimetable();

  const summary = computed(() => store.timetables.find(({ id }) => id === opened.value?.id) ?? null);
  const editable = computed(() => summary.value?.version === null);
  const data = computed(() => opened.value?.frozen ?? store.data);
  const stored = computed(() => opened.value?.timetable ?? EMPTY_TIMETABLE);
  const timetable = computed(() => resolveTimetable(data.value, stored.value));
  const { scores, checking, today, scored } = useScores(summary, timetable);

  /** One step of Undo, such as `Move MATH101`. */
  function edit(label: string, edited: ResolvedTimetable): void {
    if (editable.value && edited !== timetable.value) save(label, edited.stored);
  }

  /** Asks first if the edit breaks a must, and says whether it was made. */
  async function editKnowingly(
    label: string,
    edited: ResolvedTimetable,
    before: ResolvedTimetable = timetable.value,
  ): Promise<boolean> {
    const reasons = await analyse([before.data.dataset, before.stored, edited.stored], (worker, [dataset, was, now]) =>
      worker.objections(dataset, was, now),
    );
    if (reasons.length > 0 && !(await confirmBreaking(reasons, 'Do it anyway'))) return false;
    if (timetable.value !== before) {
      toast(`“${label}” was not done, because the timetable changed first. Please do it again.`, { tone: 'danger' });
      return false;
    }
    edit(label, edited);
    return true;
  }

  return {
    opened,
    summary,
    editable,
    data,
    timetable,
    scores,
    checking,
    today,
    scored,
    openChosen,
    edit,
    editKnowingly,
    /** Saving a draft, even unchanged, takes it as checked against today's data. */
    markChecked: (): void => edit('Keep the draft with today’s data', timetable.value),
  };
});
