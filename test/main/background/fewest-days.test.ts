import { expect, test } from 'vitest';
import { fewestDays } from '../../../main/background/fewest-days';
import type { Dataset } from '../../../shared/model/dataset';
import { days, example, type Exams } from '../../support/examples';

function ask(exams: Exams, parts: Partial<Dataset>, signal = new AbortController().signal) {
  return fewestDays(example(exams, parts).dataset, { onProgress: () => {}, signal });
}

const five = { A: ['s'], B: ['s'], C: ['s'], D: ['s'], E: ['s'] };

test('shortens a calendar that is longer than it need be', async () => {
  expect(await ask(five, { calendar: days(9) })).toEqual({
    found: { days: 2, periods: 6, lastDate: '2027-01-12' },
    atLeast: 2,
  });
});

test('lengthens one that is too short, by its pattern and over its weekend', async () => {
  const calendar = { ...days(1), firstDate: '2027-01-14', lastDate: '2027-01-15', weekend: [0, 6] };
  const rules = [{ kind: 'max-per-day' as const, max: 1, must: true }];
  expect(await ask(five, { calendar, rules })).toEqual({
    found: { days: 5, periods: 15, lastDate: '2027-01-20' },
    atLeast: 5,
  });
});

test('keeps what is proved apart from what was found', async () => {
  // No three of a ring of five all clash, yet two periods cannot hold it.
  const ring = { A: ['ab', 'ea'], B: ['ab', 'bc'], C: ['bc', 'cd'], D: ['cd', 'de'], E: ['de', 'ea'] };
  expect(await ask(ring, { calendar: { kind: 'numbered', count: 1 } })).toEqual({
    found: { days: 3, periods: 3, lastDate: null },
    atLeast: 2,
  });
});

test('finds nothing when days are not what is lacking', async () => {
  expect(await ask({ A: ['s', 't'] }, { rooms: [{ name: 'Cell', seats: 1 }] })).toEqual({ found: null, atLeast: 0 });
});

test('gives the bound alone when stopped at once', async () => {
  expect(await ask(five, {}, AbortSignal.abort())).toEqual({ found: null, atLeast: 2 });
});
