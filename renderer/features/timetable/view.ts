import { defineStore } from 'pinia';
import { computed, nextTick, ref, shallowRef, watch } from 'vue';
import type { Period } from '../../../shared/model/calendar';
import { type Exam, sharedStudents } from '../../../shared/model/indexed-dataset';
import { checkOf, type RuleScore } from '../../../shared/rules/scores';
import type { StudentScorer } from '../../../shared/rules/students/scorer';
import { useDataset } from '../dataset/store';
import { useTimetable } from './store';
import { type Count, WITH_ALTERNATIVE_TIME } from './words';

export type ViewMode = 'days' | 'rooms' | 'student' | 'quality';

export interface StudentList {
  title: string;
  students: ArrayLike<number>;
  /** What picks out the exams that put each student on the list: a scorer, or the exams' indexes. */
  because?: StudentScorer | ReadonlySet<number>;
  /** What alternative times could put right for these students. */
  trouble?: Count['trouble'];
}

/** Which exams the days show: those of a department, with so many students, and with these words. */
export const NO_FILTER = { department: null as string | null, least: 0, words: '' };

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
  const current = useTimetable();
  const mode = ref<ViewMode>('days');
  const panel = shallowRef<{ exam?: string; period?: string }>({});
  const studentId = ref('');
  /** Empty for all rooms at once. */
  const room = ref('');
  const filter = ref({ ...NO_FILTER });
  /** The students behind a figure, while their list is open. */
  const list = shallowRef<StudentList | null>(null);
  /** Present while the alternative times are listed: all of them, or one exam's. */
  const alternatives = shallowRef<{ exam?: Exam } | null>(null);

  const exam = computed(
    (): Exam | undefined => current.data.exams[current.data.examIndex.get(panel.value.exam ?? '') ?? -1],
  );
  const period = computed(
    (): Period | undefined => current.data.periods[current.data.periodIndex.get(panel.value.period ?? '') ?? -1],
  );
  const neighbours = computed(() => (exam.value ? sharedStudents(current.data, exam.value) : new Map<Exam, number>()));

  /** Nearly all codes are no longer than this, so chips of one width line up in columns. */
  const codeLength = computed(() => {
    const lengths = current.data.exams.map(({ code }) => code.length).sort((a, b) => a - b);
    return lengths[Math.floor(0.95 * lengths.length)] ?? 0;
  });

  function showExam(chosen: Exam): void {
    panel.value = { exam: chosen.code };
    void revealChip(chosen, false);
  }

  function listBreaches(title: string, rule: RuleScore): void {
    const check = checkOf(current.data, rule);
    list.value = {
      title: `${title}: ${rule.title}`,
      students: rule.students,
      because: check.reads === 'diary' ? check.count : rule.exams,
      trouble: check.reads === 'diary' && check.must ? 'musts' : undefined,
    };
  }

  function listCount(title: string, { label, students, scorerIn, trouble }: Count): void {
    if (label === WITH_ALTERNATIVE_TIME) alternatives.value = {};
    else list.value = { title, students, because: scorerIn(current.data), trouble };
  }

  function showStudent(id: string): void {
    studentId.value = id;
    mode.value = 'student';
    list.value = alternatives.value = null;
  }

  watch(
    () => store.id,
    () => {
      mode.value = 'days';
      panel.value = {};
      filter.value = { ...NO_FILTER };
      studentId.value = room.value = '';
    },
  );
  watch(
    () => current.opened,
    () => (list.value = alternatives.value = null),
  );

  return {
    mode,
    panel,
    studentId,
    room,
    filter,
    list,
    alternatives,
    exam,
    period,
    neighbours,
    codeLength,
    showExam,
    showStudent,
    listBreaches,
    listCount,
  };
});
