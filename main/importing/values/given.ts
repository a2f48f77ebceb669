// What a file gives a student, before it is put into the dataset's fields.

import type { Arrangements, Student } from '../../../shared/model/dataset';
import { union } from './lists';

/** 0, false, an empty date and an empty list are an outright none. */
export interface Given
  extends Omit<Arrangements, 'note' | 'comment'>, Pick<Student, 'maxPerDay' | 'unavailable' | 'validUntil'> {
  computer?: boolean;
  /** Words that no field can hold. They stay in the office, unless they are `notes`: from a column named as the note. */
  comments?: string[];
  notes?: string[];
}

export type Topic = 'extra' | 'rest' | 'daily' | 'alone' | 'separate' | 'reader' | 'scribe' | 'computer';

const NO_ROOM: Given = { separateRoom: false, roomAtMost: 0 };

/** What a no and a bare yes give, for each thing that can be arranged. One without a `yes` needs an amount. */
export const TOPICS: Record<Topic, { name: string; no: Given; yes?: Given; usualAmounts?: number[] }> = {
  extra: { name: 'Extra time', no: { extraTimePercent: 0 }, usualAmounts: [25, 50] },
  rest: { name: 'Rest breaks', no: { restMinutesPerHour: 0 }, usualAmounts: [5, 10, 15] },
  daily: { name: 'Exams a day', no: { maxPerDay: 0 }, usualAmounts: [1, 2] },
  alone: { name: 'Own room', no: NO_ROOM, yes: { separateRoom: true, roomAtMost: 1 } },
  separate: { name: 'Separate room', no: NO_ROOM, yes: { separateRoom: true, roomAtMost: 0 } },
  reader: { name: 'Reader', no: { reader: false }, yes: { reader: true } },
  scribe: { name: 'Scribe', no: { scribe: false }, yes: { scribe: true } },
  computer: { name: 'Computer', no: { computer: false }, yes: { computer: true } },
};

export const isTime = (topic: Topic): boolean => topic === 'extra' || topic === 'rest';
export const isRoom = (topic: Topic): boolean => topic === 'alone' || topic === 'separate';
export const isNone = (value: unknown): boolean => (Array.isArray(value) ? value.length === 0 : !value);

export function areAlike(first: unknown, second: unknown): boolean {
  return isNone(first) ? isNone(second) : String(first) === String(second);
}

/** All of them together: the most of each amount, the lowest of each limit, the earliest end, and every list joined. */
export function joined(all: readonly (Given | undefined)[]): Given {
  const result: Record<string, unknown> = {};
  for (const [field, value] of all.flatMap((given) => Object.entries(given ?? {}))) {
    const known = result[field];
    const takesLeast = field === 'roomAtMost' || field === 'maxPerDay' || field === 'validUntil';
    if (Array.isArray(value)) result[field] = union(known as string[] | undefined, value);
    else if (!known || (value && (takesLeast ? value < known : value > known))) result[field] = value;
  }
  return result;
}

export const together = (all: readonly { given: Given }[]): Given => joined(all.map(({ given }) => given));

export function denied(topics: readonly Topic[]): Given {
  return joined(topics.map((topic) => TOPICS[topic].no));
}

/** A none for everything. */
export const NOTHING: Given = {
  ...denied(Object.keys(TOPICS) as Topic[]),
  extraMinutes: 0,
  needs: [],
  comments: [],
  notes: [],
  unavailable: [],
};

const EXTRA_TIME = ['extraTimePercent', 'extraMinutes'] as const;

/** The fields that it speaks of. A percentage and extra minutes are two ways to give one thing, so each speaks of both. */
export function fieldsNamed(given: Given): (keyof Given)[] {
  const fields = Object.keys(given) as (keyof Given)[];
  return EXTRA_TIME.some((field) => field in given) ? [...fields, ...EXTRA_TIME] : fields;
}

export function onlyFields(given: Given, test: (field: keyof Given) => boolean): Given {
  return Object.fromEntries(Object.entries(given).filter(([field]) => test(field as keyof Given)));
}

/** Whether it gives any arrangement. A note or an end date is none. */
export function givesAny({ comments, notes, validUntil, ...given }: Given): boolean {
  return !Object.values(given).every(isNone);
}
