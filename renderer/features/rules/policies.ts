import type { IndexedDataset } from '../../../shared/model/indexed-dataset';
import { namedStudentsOf } from '../../../shared/model/named-students';
import type { Rule } from '../../../shared/model/rule';
import { fittedTo, saysTheSame } from './edits';

export interface Policy {
  name: string;
  rule: Rule;
}

/** Of the exams, and of the periods at the calendar's end. */
const [LARGEST_SHARE, LAST_SHARE] = [0.05, 0.25];

/** Rules that many regulations have, under their usual names. */
export function policiesFor(data: IndexedDataset): Policy[] {
  const largest = Math.max(1, Math.round(LARGEST_SHARE * data.exams.length));
  const lastPeriods = Math.max(1, Math.round(LAST_SHARE * data.periods.length));
  const strongly = { must: false, importance: 'high' } as const;
  return [
    { name: 'No three in a day', rule: { kind: 'max-per-day', max: 2, must: true } },
    { name: 'No three in 24 hours', rule: { kind: 'max-in-hours', max: 2, hours: 24, must: true } },
    { name: 'No back-to-back exams', rule: { kind: 'no-back-to-back', ...strongly } },
    {
      name: 'A night’s rest',
      rule: fittedTo(data, { kind: 'no-evening-then-morning', evening: '17:00', ...strongly }),
    },
    { name: 'A day off after three', rule: { kind: 'max-days-running', days: 3, ...strongly } },
    { name: 'Time to mark large exams', rule: { kind: 'large-exams-early', largest, lastPeriods, ...strongly } },
  ];
}

/** The figures of these follow the data, so a rule added under an earlier calendar or export is still the policy's. */
const FITTED: Rule['kind'][] = ['no-evening-then-morning', 'large-exams-early'];

/** The rule, among a dataset's, that carries out a policy. */
export function ruleFor({ rule: own }: Policy, rules: readonly Rule[]): Rule | undefined {
  return rules.find((rule) =>
    FITTED.includes(own.kind) ? rule.kind === own.kind && !namedStudentsOf(rule) : saysTheSame(rule, own),
  );
}
