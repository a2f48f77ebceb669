import type { Sitting } from './schedule';

/** Something wrong in one place, which may count as several breaches of its rule. */
export interface Breach {
  count: number;
  /** Indexes into `IndexedDataset.exams`. */
  exams: number[];
  /** Indexes into `IndexedDataset.students`. */
  students: () => number[];
  sentence: () => string;
}

/** A breach that affects everyone who sits the exams, unless the students are given. */
export function breachOf(
  sittings: readonly Sitting[],
  sentence: () => string,
  { count = 1, students }: { count?: number; students?: number[] } = {},
): Breach {
  const exams = [...new Set(sittings.map((sitting) => sitting.exam))];
  return {
    count,
    exams: exams.map((exam) => exam.index),
    students: () => students ?? [...new Set(exams.flatMap((exam) => exam.students))],
    sentence,
  };
}
