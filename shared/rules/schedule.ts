import type { Period } from '../model/calendar';
import type { Student } from '../model/dataset';
import { type Exam, minutesFor, type IndexedDataset } from '../model/indexed-dataset';
import type { SpecialSitting, Timetable } from '../model/timetable';

/** An exam in a period, on the clock of `Period.from`. A student's own sitting ends after their extra time. */
export interface Sitting {
  exam: Exam;
  period: Period;
  from: number;
  to: number;
}

/** When everything in a timetable happens. To try a move, change `periodOf` and score again. */
export interface Schedule {
  data: IndexedDataset;
  /** By exam index; undefined while unplaced. */
  periodOf: (Period | undefined)[];
  /** Special sittings, by student index and then exam index. */
  special: Map<number, Map<number, Period>>;
}

export function sittingOf(exam: Exam, period: Period, student?: Student): Sitting {
  return { exam, period, from: period.from, to: period.from + minutesFor(exam, period, student) };
}

/** The exam and period that a placement names, unless the dataset has lost one of them. */
export function locate(data: IndexedDataset, named: { exam: string; period: string }): Sitting | undefined {
  const exam = data.examIndex.get(named.exam);
  const period = data.periodIndex.get(named.period);
  return exam === undefined || period === undefined ? undefined : sittingOf(data.exams[exam], data.periods[period]);
}

/** Like `locate`, and the student must still take the exam. */
export function locateSpecial(
  data: IndexedDataset,
  special: SpecialSitting,
): (Sitting & { student: number }) | undefined {
  const student = data.studentIndex.get(special.student);
  const found = locate(data, special);
  if (student === undefined || !found || !data.examsOfStudent[student].includes(found.exam.index)) return undefined;
  return { ...sittingOf(found.exam, found.period, data.students[student]), student };
}

/** By exam index. A course that now sits with another no longer has a say in where the exam is. */
export function placementsByExam<Placed extends { exam: string; period: string }>(
  data: IndexedDataset,
  placements: readonly Placed[],
): Map<number, Sitting & { placement: Placed }> {
  const found = new Map<number, Sitting & { placement: Placed }>();
  for (const placement of placements) {
    const sitting = locate(data, placement);
    if (!sitting || (found.has(sitting.exam.index) && placement.exam !== sitting.exam.code)) continue;
    found.set(sitting.exam.index, { ...sitting, placement });
  }
  return found;
}

export function scheduleOf(data: IndexedDataset, timetable: Timetable): Schedule {
  const placed = placementsByExam(data, timetable.placements);
  const special: Schedule['special'] = new Map();
  for (const each of timetable.specialSittings) {
    const found = locateSpecial(data, each);
    if (!found) continue;
    const own = special.get(found.student) ?? new Map<number, Period>();
    special.set(found.student, own.set(found.exam.index, found.period));
  }
  return { data, periodOf: data.exams.map((exam) => placed.get(exam.index)?.period), special };
}

/** One student's sittings, in time order. */
export function diaryOf({ data, periodOf, special }: Schedule, student: number): Sitting[] {
  const own = special.get(student);
  const diary: Sitting[] = [];
  for (const exam of data.examsOfStudent[student]) {
    const period = own?.get(exam) ?? periodOf[exam];
    if (period) enter(diary, sittingOf(data.exams[exam], period, data.students[student]));
  }
  return diary;
}

/** Keeps the diary in time order. On lists this short it is far quicker than sorting. */
export function enter(diary: Sitting[], sitting: Sitting): void {
  let at = diary.length;
  for (; at > 0 && diary[at - 1].period.index > sitting.period.index; at--) diary[at] = diary[at - 1];
  diary[at] = sitting;
}

/** Those of the exams that are placed, in the order given and without extra time. */
export function placedAmong({ periodOf }: Schedule, exams: readonly Exam[]): Sitting[] {
  const sittings: Sitting[] = [];
  for (const exam of exams) {
    const period = periodOf[exam.index];
    if (period) sittings.push(sittingOf(exam, period));
  }
  return sittings;
}

export function overlap(a: Pick<Sitting, 'from' | 'to'>, b: Pick<Sitting, 'from' | 'to'>): boolean {
  return a.from < b.to && b.from < a.to;
}

/** The periods that start while a sitting is under way: from index `first` up to, but not including, `end`. */
export function spanOf(periods: readonly Period[], { period, to }: Sitting): { first: number; end: number } {
  let [first, end] = [period.index, period.index + 1];
  while (first > 0 && periods[first - 1].from === period.from) first--;
  while (end < periods.length && periods[end].from < to) end++;
  return { first, end };
}
