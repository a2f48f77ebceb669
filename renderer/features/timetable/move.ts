import pLimit from 'p-limit';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { type Effect, trialOf } from '../../../shared/editing/effect';
import type { Preview } from '../../../shared/editing/preview';
import type { Exam } from '../../../shared/model/indexed-dataset';
import { companions } from '../../../shared/model/links';
import { isAtFixedDate } from '../../../shared/timetable/resolve';
import { reportError, toast } from '../../ui';
import { makeMoves } from './edits';
import { previewSome } from './previews';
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
  const inTurn = pLimit(1);

  /** Previews the first few of these periods, and says whether the exams are still held. */
  async function complete(indexes: readonly number[]): Promise<boolean> {
    const held = exams.value;
    const options = indexes.map((index) => ({
      moves: held.map((exam) => ({ exam, period: current.data.periods[index] })),
      effect: effects.value[index],
    }));
    const found = await previewSome(current.timetable, options);
    if (exams.value !== held) return false;
    previews.value = previews.value.map((known, index) => known ?? found[indexes.indexOf(index)]);
    return true;
  }

  /** The period pointed at, and then every other that no must rules out already. */
  function waiting(): number[] {
    const open = [...effects.value.keys()].filter((index) => !previews.value[index]);
    const others = open.filter((index) => index !== cursor.value && effects.value[index].objections.length === 0);
    return open.includes(cursor.value) ? [cursor.value, ...others] : others;
  }

  function findRooms(): void {
    inTurn(async () => {
      while (waiting().length > 0) await complete(waiting());
    }).catch(reportError);
  }

  function pickUp(exam: Exam): void {
    if (!current.editable) return toast('A published version never changes. Edit a copy instead.', { tone: 'info' });
    const { timetable, data } = current;
    if (data.periods.length === 0) return toast('The calendar has no periods yet.', { tone: 'info' });
    view.panel = { exam: exam.code };
    if (isAtFixedDate(timetable, exam))
      return toast(`${exam.code} has a fixed date. If that has changed, change it under Exams.`, { tone: 'info' });
    exams.value = companions(data, exam);
    const trial = trialOf(timetable, exams.value);
    effects.value = data.periods.map((period) => trial(exams.value.map(() => period)));
    previews.value = data.periods.map(() => undefined);
    cursor.value = home.value ?? 0;
    findRooms();
  }

  function pointAt(index: number): void {
    if (index === cursor.value) return;
    cursor.value = index;
    findRooms();
  }

  function putBack(): void {
    const [exam] = exams.value;
    exams.value = effects.value = previews.value = [];
    if (exam) void revealChip(exam, true);
  }

  async function drop(index: number): Promise<void> {
    const stays = exams.value.every((exam) => current.timetable.periodOf[exam.index]?.index === index);
    if (stays) return putBack();
    const isReady = previews.value[index] || (await complete([index]));
    if (isReady && (await makeMoves(previews.value[index]!))) putBack();
  }

  watch([() => current.opened, () => current.data], putBack, { flush: 'sync' });

  return { exams, effects, previews, cursor, holding, home, placed, pickUp, pointAt, putBack, drop };
});
