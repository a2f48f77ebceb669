import type { Room } from '../model/dataset';
import type { Sitting } from '../timetable/schedule';

/** Something wrong in one place, which may count as several breaches of its rule. */
export interface Breach {
  count: number;
  /** Indexes into `IndexedDataset.exams`. */
  exams: number[];
  /** Indexes into `IndexedDataset.students`. */
  students: () => number[];
  sentence: () => string;
  /** The same for the same fault of one rule, in any timetable and whatever else has changed in the data. */
  key: () => string;
}

/** A breach that affects everyone who sits the exams, unless the students are given. */
export function breachOf(
  sittings: readonly (Sitting & { room?: Room })[],
  sentence: () => string,
  { count = 1, students, key }: { count?: number; students?: number[]; key?: string } = {},
): Breach {
  const exams = [...new Set(sittings.map((sitting) => sitting.exam))];
  return {
    count,
    exams: exams.map((exam) => exam.index),
    students: () => students ?? [...new Set(exams.flatMap((exam) => exam.students))],
    sentence,
    key: () => key ?? JSON.stringify(sittings.map(({ exam, period, room }) => [exam.code, period.id, room?.id])),
  };
}
