// What goes from one term to the next.

import type { DatedCalendar } from './calendar';
import { arrangementsSchema, type Course, type Student } from './dataset';
import type { Rule } from './rule';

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

/** A course as the newest earlier dataset with its code has it, less what belongs to that term's students. */
export interface EarlierCourse {
  from: string;
  course: Omit<Course, 'students' | 'expected'>;
}

/** What an import may take from the institution's earlier datasets. */
export interface Earlier {
  students: EarlierStudent[];
  courses: EarlierCourse[];
}

/** From datasets with the newest first. A course that has nothing but its code is left out. */
export function lastDescribed(
  datasets: readonly { name: string; courses: Omit<Course, 'students'>[] }[],
): EarlierCourse[] {
  const all = datasets.flatMap(({ name, courses }) =>
    courses.map(({ expected, ...course }) => ({ from: name, course })),
  );
  const newest = new Map(all.toReversed().map((each) => [each.course.code, each]));
  return [...newest.values()].filter(({ course }) => Object.keys(course).length > 1);
}

/** The calendar of an earlier dataset, and its rules that name dates or periods. */
export interface EarlierDates {
  from: string;
  calendar: DatedCalendar;
  rules: Rule[];
}
