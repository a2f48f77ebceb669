import type { Period } from '../model/calendar';
import type { Student } from '../model/dataset';
import type { Exam } from '../model/indexed-dataset';

const DATE = new Intl.DateTimeFormat('en-GB', { weekday: 'short', day: 'numeric', month: 'short', timeZone: 'UTC' });
const NUMBER = new Intl.NumberFormat('en-GB');

export function figure(count: number): string {
  return NUMBER.format(count);
}

/** `1 exam`, `2 exams`. */
export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `A, B and C`, or `A, B and 12 more` when there are many. */
export function listed(names: readonly string[], joint: 'and' | 'or' = 'and', most: number = 8): string {
  const shown = names.length > most ? [...names.slice(0, most - 1), `${figure(names.length - most + 1)} more`] : names;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${joint} ${shown.at(-1)}`;
}

export function examList(exams: readonly Exam[], most?: number): string {
  const codes = exams.map((exam) => exam.code);
  return listed(codes, 'and', most);
}

/** `student 001`, `students 001 and 002`. */
export function studentList(students: readonly Student[]): string {
  const ids = students.map((student) => student.id);
  return `${ids.length === 1 ? 'student' : 'students'} ${listed(ids, 'and', 4)}`;
}

export function dateName(date: string): string {
  const instant = new Date(`${date}T00:00Z`);
  return Number.isNaN(instant.getTime()) ? date : DATE.format(instant).replace(',', '');
}

export function periodName(period: Period): string {
  return period.date === null ? `period ${period.id}` : `${dateName(period.date)} ${period.start}`;
}

/** `MATH101 (Mon 11 Jan 09:00)`. */
export function examAt({ exam, period }: { exam: Exam; period: Period }): string {
  return `${exam.code} (${periodName(period)})`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
