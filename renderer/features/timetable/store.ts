import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { deskOf } from '../../../shared/editing/desk';
import { newlyBroken } from '../../../shared/editing/guard';
import { type History, historyOf, patchBetween, record, redo, undo } from '../../../shared/editing/history';
import type { TimetableSummary } from '../../../shared/model/library';
import { type IndexedDataset, indexDataset } from '../../../shared/model/indexed-dataset';
import type { Timetable } from '../../../shared/model/timetable';
import { evaluate } from '../../../shared/rules/evaluate';
import { qualityOf } from '../../../shared/rules/quality';
import { call } from '../../api';
import { confirmAction, reportError, toast } from '../../ui';
import { useDataset } from '../dataset/store';

const NOTHING: Timetable = { placements: [], specialSittings: [] };
const MOST_FLAGGED = 20_000;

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
export const useWorkbench = defineStore('workbench', () => {
  const store = useDataset();
  const opened = shallowRef<Opened | null>(null);
  /** The histories of edited drafts, each good for as long as the stored draft is the one that it ends in. */
  const histories = new Map<number, { history: History; updatedAt: string }>();
  let saving: Promise<void> = Promise.resolve();
  let failures = 0;

  const summary = computed(() => store.timetables.find(({ id }) => id === opened.value?.id) ?? null);
  const editable = computed(() => summary.value?.version === null);
  const data = computed(() => opened.value?.frozen ?? store.data);
  const timetable = computed(() => opened.value?.history.present ?? NOTHING);
  const desk = computed(() => deskOf(data.value, timetable.value));
  const evaluation = computed(() => evaluate(data.value, timetable.value));
  const quality = computed(() => qualityOf(data.value, timetable.value));
  /** How a published version would stand with today's data, once that differs from its own. */
  const today = computed(() =>
    summary.value?.stale && !editable.value ? evaluate(store.data, timetable.value) : null,
  );
  /** Each breach of a must. */
  const faults = computed(() => evaluation.value.broken.flatMap((finding) => finding.breaches(MOST_FLAGGED)));
  const faulty = computed(() => new Set(faults.value.flatMap(({ exams }) => exams)));

  async function load(id: number | null): Promise<void> {
    const stored = id === null ? null : await call('timetables.open', { id, roomIds: true });
    if (id !== store.timetableId) return;
    const kept = stored && histories.get(stored.id);
    opened.value = stored && {
      id: stored.id,
      frozen: stored.frozen && indexDataset(stored.frozen),
      history: kept?.updatedAt === stored.updatedAt ? kept.history : historyOf(stored.timetable),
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
    const patch = patchBetween(timetable.value, history.present);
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
  function edit(label: string, edited: Timetable): void {
    if (opened.value) show(record(opened.value.history, label, edited));
  }

  /** Asks first if the edit breaks a must, and says whether it was made. */
  async function editKnowingly(label: string, edited: Timetable): Promise<boolean> {
    const reasons = newlyBroken(evaluation.value, evaluate(data.value, edited));
    if (reasons.length > 0 && !(await confirmBreaking(reasons, 'Do it anyway'))) return false;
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
    desk,
    evaluation,
    quality,
    today,
    faults,
    faulty,
    undoLabel,
    redoLabel,
    openChosen,
    edit,
    editKnowingly,
    carryOver,
    undo: (): void => travel(undo, undoLabel.value, 'Undone'),
    redo: (): void => travel(redo, redoLabel.value, 'Redone'),
    /** Saving a draft, even unchanged, takes it as checked against today's data. */
    markChecked: (): void => show(opened.value?.history ?? historyOf(NOTHING)),
    /** Resolves once every edit made so far is stored. */
    saved: (): Promise<void> => saving,
  };
});
