import type { Period } from '../model/calendar';
import { dayOf } from '../model/clock';
import type { Student } from '../model/dataset';
import type { Exam } from '../model/indexed-dataset';
import { type Formats, formatsFor } from './formats';

// The English of messages, which is the same under every locale but for its dates and times.

const BRITISH = formatsFor({ locale: 'en-GB' });

export const figure = BRITISH.count;
export const counted = BRITISH.plural;
export const duration = BRITISH.duration;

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

let local: Formats | undefined;

/** From now on, this thread's messages write dates and times as the screens and documents around them do. */
export function writeDatesAs(locale: string | undefined): void {
  local = formatsFor({ locale });
}

export function dateName(date: string): string {
  return Number.isNaN(dayOf(date)) ? date : (local?.date(date) ?? BRITISH.date(date).replace(',', ''));
}

export function timeName(time: string): string {
  return local?.time(time) ?? time;
}

export function periodName({ date, start, index }: Pick<Period, 'date' | 'start' | 'index'>): string {
  return date === null
    ? `period ${index + 1}`
    : (local?.period({ date, start, index }) ?? `${dateName(date)} ${start}`);
}

/** A date, a start or a period's id that a list of times holds and the calendar may lack. Other text is left alone. */
export function bareTimeName(time: string): string {
  const [, date, start, id] = /^(\d{4}-\d\d-\d\d)(?: (\d\d:\d\d)|\/(.+))?$/.exec(time) ?? [];
  if (!date) return time;
  if (id) return `a former period of ${dateName(date)}`;
  return start ? periodName({ date, start, index: 0 }) : dateName(date);
}

/** `MATH101 (Mon 11 Jan 09:00)`. */
export function examAt({ exam, period }: { exam: Exam; period: Period }): string {
  return `${exam.code} (${periodName(period)})`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `1–3, 7`, from 1, 2, 3 and 7. */
export function rangesText(
  numbers: readonly number[],
  between: string = ', ',
  dash: string = '–',
  nameOf: (number: number) => string | number | null = String,
): string {
  const runs: [number, number][] = [];
  for (const number of numbers.toSorted((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run?.[1] === number - 1) run[1] = number;
    else runs.push([number, number]);
  }
  return runs
    .map(([first, last]) => (first === last ? nameOf(first) : `${nameOf(first)}${dash}${nameOf(last)}`))
    .join(between);
}
