import { z } from 'zod';

// The comment on each kind defines what counts as one breach. `shared/rules` counts breaches
// plainly, the solver counts them incrementally, and a property test holds the two equal.
// Only placed exams count. A student's exam ends after their extra time.

const count = z.int().min(1).max(1000);
const hours = z.number().positive().max(1000);
const exams = z.array(z.string());
/** Ids. When they are given, the rule binds nobody else. */
const students = z.array(z.string()).optional();
/** As `when.ts` writes them. */
const times = z.array(z.string());

const IMPORTANCES = ['low', 'medium', 'high'] as const;
export type Importance = (typeof IMPORTANCES)[number];

const strength = z.object({
  must: z.boolean(),
  /** Of a preference; medium when absent. */
  importance: z.enum(IMPORTANCES).optional(),
  /** Exact points per breach, in place of an importance. */
  weight: z.int().min(0).max(1_000_000).optional(),
});

/** A rule that is never a must. */
const preference = strength.extend({ must: z.literal(false) });

export const ruleSchema = z.discriminatedUnion('kind', [
  /** Per student, `spreadPoints` for each pair of exams. */
  preference.extend({ kind: z.literal('spread'), students }),
  /** Per student, `proximityPoints` for each pair of exams. */
  preference.extend({ kind: z.literal('proximity'), students }),
  /** Per student, each set of max + 1 exams on one date. */
  strength.extend({ kind: z.literal('max-per-day'), students, max: count }),
  /** Per student, each set of max + 1 exams within `days` consecutive dates. */
  strength.extend({ kind: z.literal('max-in-days'), students, max: count, days: count }),
  /** Per student, each set of max + 1 exams within `periods` consecutive `startRanks`. */
  strength.extend({ kind: z.literal('max-in-periods'), students, max: count, periods: count }),
  /** Per student, each set of max + 1 exams with at most `hours` from first start to last end. */
  strength.extend({ kind: z.literal('max-in-hours'), students, max: count, hours }),
  /** Per student, each pair of exams where one's period `follows` the other's. */
  strength.extend({ kind: z.literal('no-back-to-back'), students }),
  /** Per student, each pair on one date with different starts that is not back-to-back. */
  strength.extend({ kind: z.literal('no-two-apart-in-a-day'), students }),
  /** Per student, each pair of one starting at or after `evening` and one before noon next date. */
  strength.extend({ kind: z.literal('no-evening-then-morning'), students, evening: z.iso.time({ precision: -1 }) }),
  /** Per student, each pair where the later start is under `hours` after the earlier end. */
  strength.extend({ kind: z.literal('min-rest'), students, hours }),
  /** Per student, each exam date that has exams on all the `days` dates before it too. */
  strength.extend({ kind: z.literal('max-days-running'), students, days: count }),
  /** Per student, each date with two or more exams that last over `hours` together. */
  strength.extend({ kind: z.literal('max-hours-per-day'), students, hours }),
  /** Each exam of a student at a time barred to them. A must for those whom no such rule binds. */
  strength.extend({ kind: z.literal('barred-times'), students }),

  /** Each pair of the exams in different periods. */
  strength.extend({ kind: z.literal('same-period'), exams }),
  /** Each pair of the exams whose times overlap, without extra time. */
  strength.extend({ kind: z.literal('different-period'), exams }),
  /** Each pair of the exams on different dates. */
  strength.extend({ kind: z.literal('same-day'), exams }),
  /** Each pair of the exams whose dates differ by less than `days`. */
  strength.extend({ kind: z.literal('days-apart'), exams, days: count }),
  /** Each pair where the one listed later starts before the other ends, without extra time. */
  strength.extend({ kind: z.literal('in-order'), exams }),
  /** Each exam whose period does not follow (`follows`) that of the one listed just before it. */
  strength.extend({ kind: z.literal('straight-after'), exams }),

  /** Each of the exams that is not `allowedBy` the times. One period makes it a fixed exam. */
  strength.extend({ kind: z.literal('allowed-periods'), exams, times }),
  /** Each of the exams that is `barredBy` the times. */
  strength.extend({ kind: z.literal('barred-periods'), exams, times }),
  /** For each of the exams, each exam date by which it falls after the first `days` exam dates. */
  strength.extend({ kind: z.literal('exams-early'), exams, days: count }),
  /** Each of the `largest` exams by enrolment (ties: listed first) in the `lastPeriods` periods. */
  strength.extend({ kind: z.literal('large-exams-early'), largest: z.int().min(0), lastPeriods: z.int().min(0) }),

  /** Each seat of an exam, for each of the `earlierStartsOf` its period. */
  preference.extend({ kind: z.literal('early-in-the-day') }),
  /** Each student of the `largeExamsOf` the dataset that are on its last date, unless it has only one. */
  preference.extend({ kind: z.literal('large-exams-not-last') }),

  /** At each distinct start time, each seat in use beyond `max`, by the clock. */
  strength.extend({ kind: z.literal('max-seats-per-period'), max: z.int().min(1) }),
  /** The same, beyond `evenSeatsOf` the dataset. */
  preference.extend({ kind: z.literal('even-seats') }),
  /** Each distinct start time at which any seat is in use, in a dataset that has rooms. */
  preference.extend({ kind: z.literal('few-periods') }),
  /** Each room with each time at which someone starts in it. */
  preference.extend({ kind: z.literal('few-rooms') }),
  /** The `invigilatorsFor` each of those. */
  preference.extend({ kind: z.literal('few-invigilators') }),
  /** At each start time, each invigilator or helper who is needed then beyond `staffForRoomsOf` the dataset. */
  strength.extend({ kind: z.literal('enough-staff') }),
  /** Each room sitting with a student whose need is `gathered`. */
  preference.extend({ kind: z.literal('gather-extra-time') }),

  /** In a room with a layout, each two side by side in a row who start the same exam together. */
  strength.extend({ kind: z.literal('alternate-papers') }),

  // The rest judge only an exam's ordinary rooms, not those that it has for some students' own needs.

  /** For each of the exams, each room it uses that is not listed. */
  strength.extend({ kind: z.literal('required-rooms'), exams, rooms: z.array(z.string()) }),
  /** For each of the exams (all, when absent), each room it shares by the clock. */
  strength.extend({ kind: z.literal('room-to-itself'), exams: exams.optional() }),
  /** For each of the exams (all, when absent), each room beyond the first, or beyond one for each of its students' campuses. */
  strength.extend({ kind: z.literal('one-room'), exams: exams.optional() }),
  /** Where an exam has several rooms on one campus, each seat by which it is short of `least` in one. */
  preference.extend({ kind: z.literal('no-small-parts'), least: count }),
  /** For each exam and campus, each building beyond the first. */
  preference.extend({ kind: z.literal('one-building') }),
  /** Per room and start time, each distinct exam length beyond the first. */
  strength.extend({ kind: z.literal('no-mixed-durations') }),
]);
export type Rule = z.infer<typeof ruleSchema>;
export type RuleKind = Rule['kind'];
export type RuleOf<Kind extends RuleKind> = Extract<Rule, { kind: Kind }>;

export function canBeMust(kind: unknown): boolean {
  return !ruleSchema.options.some(({ shape }) => shape.kind.value === kind && shape.must === preference.shape.must);
}
