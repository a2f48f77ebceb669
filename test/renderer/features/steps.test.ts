import { expect, test } from 'vitest';
import { type Progress, stepsOf } from '../../../renderer/features/dataset/steps';
import { emptyDataset } from '../../../shared/model/dataset';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { days, example } from '../../support/examples';

const rules = [{ kind: 'barred-periods', must: true, exams: ['A'], times: ['2020-01-01'] }];

function standing(screen: string, progress: Partial<Progress>) {
  const { status, state } = stepsOf({ timetables: 0, chosen: null, scores: null, obstacles: [], ...progress }).find(
    (step) => step.screen === screen,
  );
  return [status, state];
}

test('Rules has no tick while one is outdated, which is not judged before there is data', () => {
  const data = example({ A: ['s'] }, { calendar: days(1), rules });
  expect(standing('rules', { data })).toEqual(['1 outdated', 'needed']);
  expect(standing('rules', { data: indexDataset({ ...emptyDataset(), rules }) })).toEqual(['1 rule', 'done']);
});

test('a complete draft says that it has things to look at', () => {
  const progress = { data: example({ A: ['s'] }), chosen: { version: null, stale: false } };
  const withThings = (unresolved) => standing('timetable', { ...progress, scores: { feasible: true, unresolved } });
  expect([withThings([]), withThings([{}, {}])]).toEqual([
    ['Draft', 'open'],
    ['2 to look at', 'needed'],
  ]);
});
