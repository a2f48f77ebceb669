import type { Period } from './calendar';
import type { Importance, Rule, RuleKind } from './rule';

// A timetable's cost is a whole number of points: each preference's breaches times its weight.

const STUDENT = 100;
const EXAM = 25 * STUDENT;

const BASE_POINTS: Record<RuleKind, number> = {
  spread: 1,
  proximity: 8,
  'max-per-day': STUDENT,
  'max-in-days': STUDENT,
  'max-in-periods': STUDENT,
  'max-in-hours': 4 * STUDENT,
  'no-back-to-back': STUDENT,
  'no-two-apart-in-a-day': STUDENT,
  'no-evening-then-morning': STUDENT,
  'min-rest': STUDENT,
  'max-days-running': STUDENT,
  'max-hours-per-day': STUDENT,
  'barred-times': 10 * STUDENT,
  'same-period': EXAM,
  'different-period': EXAM,
  'same-day': EXAM,
  'days-apart': EXAM,
  'in-order': EXAM,
  'straight-after': EXAM,
  'allowed-periods': EXAM,
  'barred-periods': EXAM,
  'exams-early': EXAM / 2,
  'large-exams-early': EXAM,
  'early-in-the-day': 0.25,
  'large-exams-not-last': 1,
  'max-seats-per-period': STUDENT,
  'even-seats': 10,
  'few-periods': 5 * STUDENT,
  'few-rooms': 30,
  'few-invigilators': 15,
  'enough-staff': EXAM,
  'gather-extra-time': 30,
  'required-rooms': EXAM,
  'room-to-itself': EXAM,
  'one-room': EXAM,
  'no-small-parts': 2 * STUDENT,
  'one-building': EXAM / 2,
  'no-mixed-durations': STUDENT,
  // Desks are given after the search, which so has nothing to trade this against.
  'alternate-papers': 0,
};

const FACTORS: Record<Importance, number> = { low: 1, medium: 4, high: 16 };

/** Points per breach of a preference. A must has none: it is kept, not traded. */
export function weightOf(rule: Rule): number {
  if (rule.must || BASE_POINTS[rule.kind] === 0) return 0;
  return rule.weight ?? Math.ceil(BASE_POINTS[rule.kind] * FACTORS[rule.importance ?? 'medium']);
}

/** Falls with the real time between two starts: 300 within four hours, 50 at a day, 7 at a week. */
export function spreadPoints(a: Period, b: Period): number {
  return Math.round(1200 / Math.max(4, Math.abs(a.from - b.from) / 60));
}

/** Carter's weights: 16, 8, 4, 2 and 1 for periods one to five apart. */
export function proximityPoints(a: Period, b: Period): number {
  const distance = Math.abs(a.index - b.index);
  return distance >= 1 && distance <= 5 ? 32 >> distance : 0;
}
