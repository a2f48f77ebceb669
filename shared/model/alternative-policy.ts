// The office's policy for a student who cannot sit an exam with the others.

import { z } from 'zod';
import { MINUTES_PER_DAY } from './clock';

const wholePolicySchema = z.object({
  /** Whether Sittings may give alternative times unasked. */
  allowed: z.boolean(),
  /** How late one may be: on the exam's own day, by the next exam day, or on any day. */
  within: z.enum(['day', 'next-day', 'any']),
  /** The least time between two papers of one student, where the second is at an alternative time. */
  breakMinutes: z.int().min(0).max(MINUTES_PER_DAY),
  /** Whether the student sits the same paper as the others, and so must be supervised in between. */
  samePaper: z.boolean(),
  /** The price of each, weighed with the preferences. Without it, as few are given as can be. */
  points: z.number().min(0).optional(),
  /** A named set of rules that also binds. */
  rules: z.enum(['jcq']).optional(),
});
export type AlternativePolicy = z.infer<typeof wholePolicySchema>;
export const alternativePolicySchema = wholePolicySchema.partial();

const USUAL: AlternativePolicy = { allowed: false, within: 'next-day', breakMinutes: 15, samePaper: true };

export function alternativePolicyOf(dataset: { alternativePolicy?: Partial<AlternativePolicy> }): AlternativePolicy {
  return { ...USUAL, ...dataset.alternativePolicy };
}

/** The dataset with alternative times allowed or not, and the rest of its policy as it was. */
export function allowingAlternatives<Holder extends { alternativePolicy?: Partial<AlternativePolicy> }>(
  dataset: Holder,
  allowed: boolean,
): Holder {
  return { ...dataset, alternativePolicy: { ...dataset.alternativePolicy, allowed } };
}
