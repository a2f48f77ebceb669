import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { type Effect, trialOf } from '../../../shared/editing/effect';
import { type Preview, previewOf } from '../../../shared/editing/preview';
import type { Exam } from '../../../shared/model/indexed-dataset';
import { companions } from '../../../shared/model/links';
import { toast } from '../../ui';
import { makeMoves } from './edits';
import { inSlices } from './slices';
import { useTimetable } from './store';
import { revealChip, useView } from './view';

/** An exam that has been picked up, with every period's verdict on it. */
export const useMove = defineStore('move', () => {
  const current = useTimetable();
  const view = useView();
  /** The exam, then those that must move with it. Empty while nothing is held. */
  const exams = shallowRef<Exam[]>([]);
  /** By period index. Students are counted for all periods at once; rooms take longer, and follow. */
  const effects = shallowRef<Effect[]>([]);
  const previews = shallowRef<(Preview | undefined)[]>([]);
  const cursor = ref(0);
  const holding = computed(() => exams.value.length > 0);
  const home = computed(() => current.timetable.periodOf[exams.value[0]?.index]?.index);
  const placed = computed(() => home.value !== undefined);
  let stop: (() => void) | undefined;

  function previewFor(index: number): Preview {
    const moves = exams.value.map((exam) => ({ exam, period: current.data.periods[index] }));
    return previews.value[index] ?? previewOf(current.timetable, moves, effects.value[index]);
  }

  function complete(index: number): void {
    previews.value = previews.value.with(index, previewFor(index));
  }

  function* findRooms(): Generator<void> {
    for (const [index, { objections }] of effects.value.entries()) if (objections.length === 0) yield complete(index);
  }

  function pickUp(exam: Exam): void {
    if (!current.editable) return toast('A published version never changes. Edit a copy instead.', { tone: 'info' });
    const { timetable, data } = current;
    if (data.periods.length === 0) return toast('The calendar has no periods yet.', { tone: 'info' });
    stop?.();
    view.panel = { exam: exam.code };
    exams.value = companions(data, exam);
    const trial = trialOf(timetable, exams.value);
    effects.value = data.periods.map((period) => trial(exams.value.map(() => period)));
    previews.value = data.periods.map(() => undefined);
    cursor.value = home.value ?? 0;
    if (data.rooms.length === 0) previews.value = data.periods.map(({ index }) => previewFor(index));
    else stop = inSlices(findRooms(), () => undefined);
  }

  function pointAt(index: number): void {
    if (index === cursor.value) return;
    cursor.value = index;
    complete(index);
  }

  function putBack(): void {
    const [exam] = exams.value;
    stop?.();
    exams.value = effects.value = previews.value = [];
    if (exam) void revealChip(exam, true);
  }

  async function drop(index: number): Promise<void> {
    const stays = exams.value.every((exam) => current.timetable.periodOf[exam.index]?.index === index);
    if (stays || (await makeMoves(previewFor(index)))) putBack();
  }

  watch([() => current.opened, () => current.data], putBack, { flush: 'sync' });

  return { exams, effects, previews, cursor, holding, home, placed, pickUp, pointAt, putBack, drop };
});
