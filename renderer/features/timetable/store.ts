import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { type History, historyOf, patchBetween, record, redo, undo } from '../../../shared/editing/history';
import { indexDataset, type IndexedDataset } from '../../../shared/model/indexed-dataset';
import type { TimetableSummary } from '../../../shared/model/library';
import type { Timetable } from '../../../shared/model/timetable';
import { EMPTY_TIMETABLE, type ResolvedTimetable, resolveTimetable } from '../../../shared/timetable/resolve';
import { analyse } from '../../analysis';
import { call } from '../../api';
import { confirmAction, reportError, toast } from '../../ui';
import { useDataset } from '../dataset/store';
import { useScores } from './scores';

interface Opened {
  id: number;
  /** A published version's own data. */
  frozen: IndexedDataset | null;
  history: History;
}

export function confirmBreaking(reasons: readonly string[], action: string): Promise<boolean> {
  const message = `${reasons.join(' ')} The timetable stays flagged until this is put right.`;
  return confirmAction({ title: 'This breaks a must', message, action, danger: true });
}

/** The chosen timetable, its scores and its history. Every edit is shown and stored at once. */
export const useTimetable = defineStore('timetable', () => {
  const store = useDataset();
  const opened = shallowRef<Opened | null>(null);
  /** The histories of edited drafts, each good for as long as the stored draft is the one that it ends in. */
  const histories = new Map<number, { history: History; updatedAt: string }>();
  let saving: Promise<void> = Promise.resolve();
  let failures = 0;

  const summary = computed(() => store.timetables.find(({ id }) => id === opened.value?.id) ?? null);
  const editable = computed(() => summary.value?.version === null);
  const data = computed(() => opened.value?.frozen ?? store.data);
  const stored = computed(() => opened.value?.history.present ?? EMPTY_TIMETABLE);
  const timetable = computed(() => resolveTimetable(data.value, stored.value));
  const { scores, checking, today, scored } = useScores(summary, timetable);

  async function load(id: number | null): Promise<void> {
    const read = id === null ? null : await call('timetables.open', { id, roomIds: true });
    if (id !== store.timetableId) return;
    const kept = read && histories.get(read.id);
    opened.value = read && {
      id: read.id,
      frozen: read.frozen && indexDataset(read.frozen),
      history: kept?.updatedAt === read.updatedAt ? kept.history : historyOf(read.timetable),
    };
  }

  async function openChosen(): Promise<void> {
    opened.value = null;
    await saving;
    await load(store.timetableId);
  }

  function show(history: History): void {
    if (!opened.value || !editable.value) return;
    const { id } = opened.value;
    const patch = patchBetween(stored.value, history.present);
    const basis = failures;
    opened.value = { ...opened.value, history };
    saving = saving.then(async () => {
      // An edit that builds on one that was not stored must not be stored either.
      if (basis !== failures) return;
      try {
        const saved = await call('timetables.update', { id, ...patch, roomIds: true });
        histories.set(id, { history, updatedAt: saved.updatedAt });
        store.timetables = store.timetables.map((each) => (each.id === id ? saved : each));
      } catch (error) {
        reportError(error);
        await load(store.timetableId).catch(reportError);
        failures++;
      }
    });
  }

  /** One step of Undo, such as `Move MATH101`. */
  function edit(label: string, edited: ResolvedTimetable): void {
    if (opened.value) show(record(opened.value.history, label, edited.stored));
  }

  /** Asks first if the edit breaks a must, and says whether it was made. */
  async function editKnowingly(label: string, edited: ResolvedTimetable): Promise<boolean> {
    const before = timetable.value;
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

  const undoLabel = computed(() => opened.value?.history.past.at(-1)?.label ?? null);
  const redoLabel = computed(() => opened.value?.history.future.at(-1)?.label ?? null);

  function travel(step: typeof undo, label: string | null, verb: string): void {
    if (!opened.value || label === null) return;
    show(step(opened.value.history));
    toast(`${verb}: ${label}`, { tone: 'info' });
  }

  /** Lets Undo in a draft that the solver made go back through the history of the one that it started from. */
  async function carryOver(from: History, label: string, made: TimetableSummary): Promise<Timetable> {
    const { timetable: result, updatedAt } = await call('timetables.open', { id: made.id, roomIds: true });
    if (updatedAt !== made.updatedAt) return result;
    const history = record(from, label, result);
    histories.set(made.id, { history, updatedAt });
    if (opened.value?.id === made.id) opened.value = { ...opened.value, history };
    return result;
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
    undoLabel,
    redoLabel,
    openChosen,
    edit,
    editKnowingly,
    carryOver,
    undo: (): void => travel(undo, undoLabel.value, 'Undone'),
    redo: (): void => travel(redo, redoLabel.value, 'Redone'),
    /** Saving a draft, even unchanged, takes it as checked against today's data. */
    markChecked: (): void => show(opened.value?.history ?? historyOf(EMPTY_TIMETABLE)),
    /** Resolves once every edit made so far is stored. */
    saved: (): Promise<void> => saving,
  };
});
