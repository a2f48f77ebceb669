import { counted } from '../format/words';
import { overlap } from '../model/clock';
import { type Exam, sharedStudents } from '../model/indexed-dataset';
import { placedAmong, type Schedule, sittingOf } from '../timetable/schedule';
import { diagnose, type Obstacle } from './diagnose';

export interface Unplaced {
  /** An index into `IndexedDataset.exams`. */
  exam: number;
  /** Proved impossible, as against not found in the time. */
  proved: boolean;
  obstacle: Obstacle | null;
  sentence: string;
}

function notFound(schedule: Schedule, exam: Exam): string {
  const { data } = schedule;
  const sittings = placedAmong(schedule, [...sharedStudents(data, exam).keys()]);
  const byDay = Map.groupBy(sittings, (sitting) => sitting.period.day);
  const clashing = data.periods.filter((period) =>
    byDay.get(period.day)?.some((other) => overlap(other, sittingOf(exam, period))),
  ).length;
  const where =
    clashing === data.periods.length ? 'every period' : `${clashing} of ${counted(data.periods.length, 'period')}`;
  const detail = clashing > 0 ? ` Some of its students have another exam in ${where}.` : '';
  return `No period was found for ${exam.code} in the time, though it is not proved impossible.${detail}`;
}

/** Why each exam that a solved timetable leaves out is left out. */
export function whyUnplaced(schedule: Schedule): Unplaced[] {
  const { data } = schedule;
  const unplaced = data.exams.filter((exam) => !schedule.periodOf[exam.index]);
  if (unplaced.length === 0) return [];

  const proofs = new Map<number, Obstacle>();
  for (const obstacle of diagnose(data)) {
    const absent = obstacle.exams.filter((exam) => !schedule.periodOf[exam] && !proofs.has(exam));
    for (const exam of absent.slice(0, obstacle.explains)) proofs.set(exam, obstacle);
  }
  return unplaced.map((exam) => {
    const obstacle = proofs.get(exam.index) ?? null;
    const sentence = obstacle
      ? `${exam.code} is left out, because placing every exam is proved impossible. ${obstacle.cause} ${obstacle.remedy}`
      : notFound(schedule, exam);
    return { exam: exam.index, proved: obstacle !== null, obstacle, sentence };
  });
}
