// A rule about students binds them all, unless it names some.

import { cached } from './cached';
import type { Student } from './dataset';
import type { IndexedDataset } from './indexed-dataset';
import type { Rule } from './rule';

/** Null for a rule that binds everyone. */
export const namedStudentsOf = cached((rule: Rule): ReadonlySet<string> | null =>
  'students' in rule && rule.students ? new Set(rule.students) : null,
);

export function binds(rule: Rule, { id }: Student): boolean {
  return namedStudentsOf(rule)?.has(id) ?? true;
}

export const namedByAnyRule = cached(
  ({ rules }: IndexedDataset): ReadonlySet<string> =>
    new Set(rules.flatMap((rule) => [...(namedStudentsOf(rule) ?? [])])),
);

const barredTimesRules = cached(({ rules }: IndexedDataset): Rule[] =>
  rules.filter(({ kind }) => kind === 'barred-times'),
);

/** The rules about the student's barred times. With none, those are a must. */
export function barredTimesRulesFor(data: IndexedDataset, student: Student): Rule[] {
  return barredTimesRules(data).filter((rule) => binds(rule, student));
}

/** Those of the student's barred times that must be kept. */
export function forbiddenTimesOf(data: IndexedDataset, student: Student): string[] {
  if (!student.unavailable) return [];
  const rules = barredTimesRulesFor(data, student);
  return rules.length === 0 || rules.some(({ must }) => must) ? student.unavailable : [];
}
