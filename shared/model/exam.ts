import type { Period } from './calendar';
import type { Course, ExamMode } from './dataset';

/** What the students of one or more courses sit at one time: one paper, unless it has `papers`. */
export interface Exam {
  index: number;
  code: string;
  title: string;
  department: string;
  /** Its length, with any reading time. Null when it lasts its period. */
  minutes: number | null;
  /** How much of `minutes` is reading time. It lengthens nothing while the exam has no length. */
  readingMinutes: number;
  /** Of a take-home window, where it is stated. Read it through `workMinutesOf`. */
  workMinutes: number | null;
  /** The course that it is named after, then those cross-listed with it. */
  courses: Course[];
  /** Indexes into `IndexedDataset.students`. */
  students: number[];
  /** Seats needed: the students enrolled or the number expected, whichever is more. None without a room. */
  seats: number;
  /** Those of the seats that are kept for students who are expected but not enrolled. */
  spare: number;
  mode: ExamMode;
  /** Tags that its rooms must have. */
  needs: string[];
  /** The most sittings that its students may be divided over. */
  sittings: number;
  /** The course's `fixedAt`, and the period that it names, if it names one that the calendar has. */
  fixedAt?: string;
  fixedPeriod?: Period;
  /** The papers that are sat one after another as this one exam, such as a listening and a reading paper. */
  papers?: Paper[];
}

/** One of an exam's several papers. It has that exam's `index`, and its own code, length and students. */
export interface Paper extends Exam {
  minutes: number;
  /** Minutes between the end of the paper before it and its own start. */
  breakBefore: number;
}
