// What a student takes with them from one term to the next.

import { arrangementsSchema, type Student } from './dataset';

const ARRANGED = [...arrangementsSchema.keyof().options, 'exams', 'unavailable'] as const;

/** Barred dates count too. */
export function hasArrangements(student: Student): boolean {
  return ARRANGED.some((field) => (Array.isArray(student[field]) ? student[field].length > 0 : student[field]));
}

/** A student with arrangements, as an earlier dataset has them. */
export interface EarlierStudent {
  /** That dataset's name. */
  from: string;
  student: Student;
}

/**
 * From datasets with the newest first. The newest that has a student speaks for them, so what was taken away there
 * stays away; but one in which nobody has an arrangement says nothing.
 */
export function lastArranged(datasets: readonly { name: string; students: Student[] }[]): EarlierStudent[] {
  const seen = new Set<string>();
  return datasets
    .filter(({ students }) => students.some(hasArrangements))
    .flatMap(({ name, students }) => {
      const arranged = students.filter((student) => !seen.has(student.id) && hasArrangements(student));
      for (const { id } of students) seen.add(id);
      return arranged.map((student) => ({ from: name, student }));
    });
}
