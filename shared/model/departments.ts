import { cached } from './cached';
import type { Exam, IndexedDataset } from './indexed-dataset';
import { compareText } from './order';

/** A cross-listed exam belongs to the department of each of its courses. An empty name is none. */
export function departmentsOfExam(exam: Exam): string[] {
  return [...new Set(exam.courses.map(({ department }) => department ?? exam.department))];
}

/** In the order of their names. */
export const examsByDepartment = cached(({ exams }: IndexedDataset): Map<string, Exam[]> => {
  const pairs = exams.flatMap((exam) => departmentsOfExam(exam).flatMap((name) => (name ? { name, exam } : [])));
  const groups = [...Map.groupBy(pairs, ({ name }) => name)].sort(([a], [b]) => compareText(a, b));
  return new Map(groups.map(([name, own]) => [name, own.map(({ exam }) => exam)]));
});

/** The letters that a code starts with, or else what comes before its first mark; or so many characters. */
export function prefixOf(code: string, length: number | null): string {
  const prefix =
    length === null ? (/^\p{L}+|^\d+(?=[^\p{L}\d])/u.exec(code)?.[0] ?? '') : [...code].slice(0, length).join('');
  return prefix.trim().toUpperCase();
}
