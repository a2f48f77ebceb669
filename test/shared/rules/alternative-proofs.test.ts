import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { withAlternativeTimes } from '../../../shared/editing/alternative-times';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { diagnose, fewestDaysPossible } from '../../../shared/rules/diagnose';
import { evaluate } from '../../../shared/rules/evaluate';
import { seat } from '../../../shared/seating/seat';
import { anyBookings, tinyDatasets } from '../../support/arbitraries';
import { days, example, type Exams, type GivenParts } from '../../support/examples';
import { cases } from '../../support/cases';

const pair = { A: ['x', 'a'], B: ['x', 'b'] };
const triangle = { A: ['x', 'y'], B: ['y', 'z'], C: ['z', 'x'] };
const fixed: GivenParts['rules'] = [
  { kind: 'allowed-periods', exams: ['A', 'B'], times: ['2027-01-11 09:00'], must: true },
];

test.each<[string, Exams, GivenParts]>([
  ['two fixed papers', pair, { rules: fixed }],
  ['papers that must sit together', pair, { rules: [{ kind: 'same-period', exams: ['A', 'B'], must: true }] }],
  ['three exams in two periods', triangle, { calendar: { kind: 'numbered', count: 2 } }],
  ['a barred day', { A: ['x'], B: ['b'] }, { rules: fixed, students: [{ id: 'x', unavailable: ['2027-01-11'] }] }],
  ['one period on one day', pair, { calendar: days(1, ['09:00']) }],
])('alternative times are offered for %s, and remove the proof', (_, exams, parts) => {
  expect(diagnose(example(exams, parts))).toMatchObject([{ avoidable: true }]);
  expect(diagnose(example(exams, { ...parts, alternativePolicy: { allowed: true } }))).toEqual([]);
});

test.each<[string, GivenParts]>([
  ['one numbered period', { calendar: { kind: 'numbered', count: 1 } }],
  ['one exam a day', { calendar: days(1), rules: [{ kind: 'max-per-day', max: 1, must: true }] }],
])('a student who cannot fit their exams into %s is impossible all the same', (_, parts) => {
  expect(diagnose(example(pair, parts)).map(({ avoidable }) => avoidable)).toEqual([undefined]);
  expect(diagnose(example(pair, { ...parts, alternativePolicy: { allowed: true } }))).toMatchObject([
    { students: [0] },
  ]);
});

test('the bound on days counts on alternative times where they are allowed', () => {
  const calendar = { kind: 'numbered', count: 5 } as const;
  const bound = (allowed: boolean) =>
    fewestDaysPossible(example(triangle, { calendar, alternativePolicy: { allowed } }));
  expect([bound(false), bound(true)]).toEqual([3, 2]);
});

test('a dataset that alternative times make feasible is never called impossible for its students', async () => {
  const inputs = tinyDatasets({ rooms: 0, periods: 4, rules: 2 }).chain((dataset) =>
    fc.tuple(fc.constant(dataset), anyBookings(indexDataset(dataset))),
  );
  let rescued = 0;
  await fc.assert(
    fc.property(inputs, ([dataset, bookings]) => {
      const data = indexDataset({ ...dataset, alternativePolicy: { allowed: true } });
      if (!evaluate(withAlternativeTimes(seat(data, bookings))).feasible) return;
      // Proofs about seats count an exam whole: no sitting is given to make it fit, though one may happen to.
      expect(diagnose(data).filter(({ step }) => step !== 'rooms')).toEqual([]);
      rescued += Math.sign(diagnose(indexDataset({ ...dataset, alternativePolicy: { allowed: false } })).length);
    }),
    { numRuns: cases(2000), seed: 14 },
  );
  expect(rescued).toBeGreaterThan(cases(20));
});
