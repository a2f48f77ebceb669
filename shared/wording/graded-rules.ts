// Rules that measure something of which every timetable has some, so that they neither hold nor break.

import type { Check } from '../rules/checks';
import type { Formats } from '../format/formats';

/** What each counts: one, and many. */
const UNITS: Partial<Record<Check['kind'], [string, string]>> = {
  spread: ['point', 'points'],
  proximity: ['point', 'points'],
  'few-rooms': ['room sitting', 'room sittings'],
  'few-periods': ['period opened', 'periods opened'],
  'few-invigilators': ['invigilator duty', 'invigilator duties'],
  'early-in-the-day': ['point for late seats', 'points for late seats'],
  'even-seats': ['seat too many', 'seats too many'],
  'no-small-parts': ['student short', 'students short'],
};

export function isGraded({ kind }: Pick<Check, 'kind'>): boolean {
  return kind in UNITS;
}

/** `41 room sittings`. Null for a rule that is not graded. */
export function gradeText(
  { plural }: Formats,
  { kind, count }: Pick<Check, 'kind'> & { count: number },
): string | null {
  const unit = UNITS[kind];
  return unit ? plural(count, ...unit) : null;
}
