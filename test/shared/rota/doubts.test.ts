import { expect, test } from 'vitest';
import type { Dataset } from '../../../shared/model/dataset';
import { staffDoubtsOf } from '../../../shared/rota/doubts';
import { ownExamsOf } from '../../../shared/rota/objections';
import { days, example } from '../../support/examples';

const dataWith = (parts: Partial<Dataset>, lecturer = 'Nobody') =>
  example({ P: { students: ['p'], lecturers: [lecturer] } }, { calendar: days(1, ['09:00']), ...parts });

test('an absence that misses its period, once the start has changed, is named', () => {
  const staff = [{ id: 'A', unavailable: ['2027-01-11 09:00', '2027-01-30 09:00', '2027-01-11 20:00-21:00'] }];
  expect(staffDoubtsOf(dataWith({ staff }))).toEqual([]);
  expect(staffDoubtsOf(dataWith({ staff, calendar: days(1, ['09:30']) }))).toEqual([
    expect.stringContaining('A (2027-01-11 09:00)'),
  ]);
});

test.for([
  ['Dr. Zoe O’Neil', true],
  ["O'Neil, Zoë", true],
  ['t1', true],
  ["Ann O'Neil", false],
] as const)('the lecturer %s is known on the staff, or it is said that none is', ([lecturer, isKnown]) => {
  const person = { id: 'T1', name: "Zoë O'Neil" };
  const data = dataWith({ staff: [person], invigilation: { ownExam: 'barred' } }, lecturer);
  expect([ownExamsOf(data)(person).size, staffDoubtsOf(data).length]).toEqual(isKnown ? [1, 0] : [0, 1]);
});
