import { expect, test } from 'vitest';
import { isOutdated, straysOf, strengthOf, withStrength } from '../../../renderer/features/rules/edits';
import { PAPER_RULES, type Rule } from '../../../shared/model/rule';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { sampleDataset } from '../../../shared/sample';

const data = indexDataset(sampleDataset());

test('choosing an importance drops an exact weight, and a must keeps neither', () => {
  expect(strengthOf(PAPER_RULES[0])).toBe('exact');
  expect(withStrength(PAPER_RULES[0], 'low')).toStrictEqual({ kind: 'proximity', must: false, importance: 'low' });
  expect(withStrength({ kind: 'no-back-to-back', must: false, importance: 'high' }, 'must')).toStrictEqual({
    kind: 'no-back-to-back',
    must: true,
  });
});

test('a rule flags the students who have gone, and is outdated when all have', () => {
  const only = (...students: string[]): Rule => ({ kind: 'no-back-to-back', must: true, students });
  const { id } = data.students[0];
  expect(straysOf(only(id, 'gone'), data)).toEqual(['gone']);
  expect([only(id, 'gone'), only('gone')].map((rule) => isOutdated(rule, data))).toEqual([false, true]);
});

test('a rule from last term is outdated only when too little of it is left', () => {
  const link = (...exams: string[]): Rule => ({ kind: 'same-day', must: true, exams });
  const fixed: Rule = { kind: 'allowed-periods', must: true, exams: ['MATH101'], times: ['2026-01-12'] };
  expect(straysOf(link('MATH101', 'MATH102', 'GONE'), data)).toEqual(['GONE']);
  expect(
    [link('MATH101', 'MATH102', 'GONE'), link('MATH101', 'GONE'), fixed].map((rule) => isOutdated(rule, data)),
  ).toEqual([false, true, true]);
  expect(data.rules.some((rule) => isOutdated(rule, data))).toBe(false);
});
