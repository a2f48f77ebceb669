import { defineStore } from 'pinia';
import { computed, nextTick, ref, shallowRef, watch } from 'vue';
import { sharedStudents } from '../../../shared/editing/desk';
import type { Period } from '../../../shared/model/calendar';
import type { Exam } from '../../../shared/model/indexed-dataset';
import type { Tally } from '../../../shared/rules/tally';
import { useDataset } from '../dataset/store';
import { useWorkbench } from './store';

export type Mode = 'days' | 'rooms' | 'departments' | 'student' | 'quality';

export interface StudentList {
  title: string;
  tally: Pick<Tally, 'students'> & Partial<Tally>;
}

const SETTLING_FRAMES = 5;

/** Days get their true height only as they come into sight, which shifts whatever lies below them. */
export async function keepInSight(element: Element | null): Promise<void> {
  for (let frame = 0; element?.isConnected && frame < SETTLING_FRAMES; frame++) {
    element.scrollIntoView({ block: 'nearest' });
    await new Promise(requestAnimationFrame);
  }
}

/** Brings an exam's chip into sight, once it is drawn. */
export async function revealChip(exam: Exam, focus: boolean): Promise<void> {
  await nextTick();
  const chip = document.querySelector<HTMLElement>(`[data-exam="${exam.index}"]`);
  if (focus) (chip ?? document.querySelector<HTMLElement>('[data-pick-up]'))?.focus({ preventScroll: true });
  await keepInSight(chip);
}

/** What the officer is looking at. It is kept by codes and ids, so that it survives a change of timetable. */
export const useView = defineStore('timetable-view', () => {
  const store = useDataset();
  const bench = useWorkbench();
  const mode = ref<Mode>('days');
  const panel = shallowRef<{ exam?: string; period?: string }>({});
  const studentId = ref('');
  /** Empty for all rooms at once. */
  const room = ref('');
  const department = ref<string | null>(null);
  /** The students behind a figure, while their list is open. */
  const list = shallowRef<StudentList | null>(null);

  const exam = computed(
    (): Exam | undefined => bench.data.exams[bench.data.examIndex.get(panel.value.exam ?? '') ?? -1],
  );
  const period = computed(
    (): Period | undefined => bench.data.periods[bench.data.periodIndex.get(panel.value.period ?? '') ?? -1],
  );
  const neighbours = computed(() => (exam.value ? sharedStudents(bench.data, exam.value) : new Map<Exam, number>()));

  /** Nearly all codes are no longer than this, so chips of one width line up in columns. */
  const codeLength = computed(() => {
    const lengths = bench.data.exams.map(({ code }) => code.length).sort((a, b) => a - b);
    return lengths[Math.floor(0.95 * lengths.length)] ?? 0;
  });

  function showExam(chosen: Exam): void {
    panel.value = { exam: chosen.code };
    void revealChip(chosen, false);
  }

  function showStudent(id: string): void {
    studentId.value = id;
    mode.value = 'student';
    list.value = null;
  }

  watch(
    () => store.id,
    () => {
      mode.value = 'days';
      panel.value = {};
      studentId.value = room.value = '';
    },
  );
  watch(
    () => bench.opened,
    () => (list.value = null),
  );

  return {
    mode,
    panel,
    studentId,
    room,
    department,
    list,
    exam,
    period,
    neighbours,
    codeLength,
    showExam,
    showStudent,
  };
});
