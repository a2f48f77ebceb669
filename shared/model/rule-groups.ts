// Says which part of the search handles each kind of rule. Each part then has a case for every kind that it is
// given, so a new kind does not compile until the search handles it.

import type { IndexedDataset } from './indexed-dataset';
import type { RuleKind, RuleOf } from './rule';

const GROUP_OF_KIND = {
  spread: 'students',
  proximity: 'students',
  'max-per-day': 'students',
  'max-in-days': 'students',
  'max-in-periods': 'students',
  'max-in-hours': 'students',
  'no-back-to-back': 'students',
  'no-two-apart-in-a-day': 'students',
  'no-evening-then-morning': 'students',
  'min-rest': 'students',
  'max-days-running': 'students',
  'max-hours-per-day': 'students',
  'barred-times': 'periods',
  'allowed-periods': 'periods',
  'barred-periods': 'periods',
  'exams-early': 'periods',
  'large-exams-early': 'periods',
  'early-in-the-day': 'periods',
  'large-exams-not-last': 'periods',
  'same-period': 'links',
  'different-period': 'links',
  'same-day': 'links',
  'days-apart': 'links',
  'in-order': 'links',
  'straight-after': 'links',
  'max-seats-per-period': 'seats',
  'even-seats': 'seats',
  'few-periods': 'seats',
  'few-rooms': 'rooms',
  'few-invigilators': 'rooms',
  'enough-staff': 'rooms',
  'gather-extra-time': 'rooms',
  'required-rooms': 'exam rooms',
  'room-to-itself': 'exam rooms',
  'one-room': 'exam rooms',
  'no-small-parts': 'rooms',
  'one-building': 'rooms',
  'no-mixed-durations': 'rooms',
  // The search knows rooms but not desks, so this is left to the numbering of seats.
  'alternate-papers': 'desks',
} as const satisfies Record<RuleKind, RuleGroup>;

type RuleGroup = 'students' | 'periods' | 'links' | 'seats' | 'rooms' | 'exam rooms' | 'desks';

export type RuleIn<Name extends RuleGroup> = RuleOf<
  { [Kind in RuleKind]: (typeof GROUP_OF_KIND)[Kind] extends Name ? Kind : never }[RuleKind]
>;

export function rulesIn<Name extends RuleGroup>({ rules }: IndexedDataset, group: Name): RuleIn<Name>[] {
  return rules.filter((rule) => GROUP_OF_KIND[rule.kind] === group) as RuleIn<Name>[];
}
