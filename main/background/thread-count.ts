import { availableParallelism, totalmem } from 'node:os';
import type { IndexedDataset } from '../../shared/model/indexed-dataset';
import type { SolveRequest } from '../../shared/model/solving';

const BYTES_PER_EXAM_AND_PERIOD = 30;
const BYTES_PER_ENROLMENT = 100;
/** Each has a WebAssembly memory, of which Electron allows a process few. */
const MOST_THREADS = 32;

/** Every core, as far as a third of the machine's memory goes. */
export function threadsFor({ settings, goal }: SolveRequest, { exams, periods }: IndexedDataset): number {
  if (goal === 'mend') return 1;
  const enrolments = exams.reduce((sum, exam) => sum + exam.students.length, 0);
  const bytes = exams.length * periods.length * BYTES_PER_EXAM_AND_PERIOD + enrolments * BYTES_PER_ENROLMENT;
  return (
    settings.threads ?? Math.max(1, Math.min(availableParallelism(), MOST_THREADS, Math.floor(totalmem() / 3 / bytes)))
  );
}
