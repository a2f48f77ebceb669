// The rules that a new dataset starts with.

import type { Rule } from './rule';

/** Fewer of an exam's students than this are too few to send to a room of their own. */
export const SMALL_PART = 10;

/** The preferences about rooms and staff. None has any effect while a dataset has no rooms. */
export const RUNNING_COSTS: readonly Rule[] = [
  { kind: 'one-room', must: false, importance: 'medium' },
  { kind: 'no-small-parts', least: SMALL_PART, must: false, importance: 'medium' },
  { kind: 'one-building', must: false, importance: 'medium' },
  { kind: 'no-mixed-durations', must: false, importance: 'medium' },
  { kind: 'few-periods', must: false, importance: 'medium' },
  { kind: 'few-rooms', must: false, importance: 'medium' },
  { kind: 'few-invigilators', must: false, importance: 'medium' },
  { kind: 'gather-extra-time', must: false, importance: 'medium' },
  { kind: 'even-seats', must: false, importance: 'medium' },
  { kind: 'early-in-the-day', must: false, importance: 'medium' },
  { kind: 'large-exams-not-last', must: false, importance: 'medium' },
];

/** Few students with two exams in a day, and the rest spread over the whole calendar. */
export const STUDENT_RULES: readonly Rule[] = [
  { kind: 'max-per-day', max: 1, must: false, importance: 'medium' },
  { kind: 'spread', must: false, importance: 'low' },
];

export const DEFAULT_RULES: readonly Rule[] = [...STUDENT_RULES, ...RUNNING_COSTS];

/** The paper's problem: Carter's proximity cost and nothing else. */
export const PAPER_RULES: readonly Rule[] = [{ kind: 'proximity', must: false, weight: 1 }];
