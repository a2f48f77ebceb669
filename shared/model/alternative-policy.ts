// The office's policy for a student who cannot sit an exam with the others.

import { z } from 'zod';
import { MINUTES_PER_DAY } from './clock';

export const alternativePolicySchema = z
  .object({
    /** Whether Sittings gives alternative times unasked (true), never (false), or when the officer asks (absent). */
    allowed: z.boolean(),
    /** How late one may be: on the exam's own day, by the next exam day, or on any later day. */
    within: z.enum(['day', 'next-day', 'any']),
    /** The least time between a paper at an alternative time and the student's other papers. */
    breakMinutes: z.int().min(0).max(MINUTES_PER_DAY),
    /** Whether the student sits the same paper as the others, and so must be supervised in between. */
    samePaper: z.boolean(),
    /** The price of each, weighed with the preferences. Without it, as few are given as can be. */
    points: z.int().min(0).max(1_000_000_000),
    /** JCQ's rules for clashes at GCSE or at A level, in place of `within` and `samePaper`. */
    rules: z.enum(['jcq', 'jcq-a-level']),
    /** The codes of exams that keep their time when a student's other paper could move instead. */
    stays: z.array(z.string().min(1)),
  })
  .partial();
export type StoredAlternativePolicy = z.infer<typeof alternativePolicySchema>;

/** A stored policy with its defaults filled in. */
export interface AlternativePolicy extends Required<Omit<StoredAlternativePolicy, 'points' | 'rules'>> {
  points?: number;
  rules?: StoredAlternativePolicy['rules'];
  /** The office has set no limit, so one may be later or earlier where nothing else will do. The officer must confirm it. */
  lastResort: boolean;
}

interface PolicyHolder {
  alternativePolicy?: StoredAlternativePolicy;
}

export const USUAL_BREAK_MINUTES = 15;

export function alternativePolicyOf({ alternativePolicy: stored = {} }: PolicyHolder): AlternativePolicy {
  const {
    allowed = false,
    within,
    breakMinutes = USUAL_BREAK_MINUTES,
    samePaper = true,
    stays = [],
    points,
    rules,
  } = stored;
  const shared = { allowed, breakMinutes, stays, points, rules };
  return rules
    ? { ...shared, within: 'next-day', samePaper: true, lastResort: false }
    : { ...shared, within: within ?? 'next-day', samePaper, lastResort: !within || within === 'any' };
}

/** Whether the office has said that Sittings is to give none, even when asked. */
export function forbidsAlternatives({ alternativePolicy }: PolicyHolder): boolean {
  return alternativePolicy?.allowed === false;
}

/** The dataset with alternative times allowed or forbidden, and the rest of its policy as it was. */
export function allowingAlternatives<Holder extends PolicyHolder>(dataset: Holder, allowed: boolean): Holder {
  return { ...dataset, alternativePolicy: { ...dataset.alternativePolicy, allowed } };
}
