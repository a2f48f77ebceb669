// Exams that are held to one period and share students, where alternative times are allowed.

import { expect, test } from 'vitest';
import type { StoredAlternativePolicy } from '../../../shared/model/alternative-policy';
import type { Rule } from '../../../shared/model/rule';
import { diagnose } from '../../../shared/rules/diagnose';
import { verdictOf } from '../../../shared/rules/verdict';
import { resolveTimetable } from '../../../shared/timetable/resolve';
import { ONE_A_DAY } from '../../support/clashes';
import { days, example, type GivenParts, people } from '../../support/examples';
import { solveHere } from '../../support/solving';

const held: Rule = { kind: 'allowed-periods', exams: ['A', 'B'], times: ['2027-01-11 09:00'], must: true };
const dataOf = (policy: StoredAlternativePolicy, parts: GivenParts) =>
  example(
    { A: people('a', 30), B: [...people('a', 4), ...people('b', 20)] },
    {
      calendar: days(3, ['09:00+120', '14:00+120']),
      rules: [held],
      alternativePolicy: { allowed: true, ...policy },
      ...parts,
    },
  );
const causes = (policy: StoredAlternativePolicy, parts: GivenParts) =>
  diagnose(dataOf(policy, parts)).map(({ cause }) => cause);
const roomsOf = (...sizes: number[]) => ({ rooms: sizes.map((seats) => ({ name: `Room of ${seats}`, seats })) });

test('a student with two papers at once needs one seat then, so both exams are placed', async () => {
  const data = dataOf({ samePaper: false }, roomsOf(30, 20));
  expect(diagnose(data)).toEqual([]);
  const timetable = resolveTimetable(data, await solveHere(data, { steps: 100, attempts: 1 }));
  expect([verdictOf(timetable).complete, timetable.alternatives.size]).toEqual([true, 4]);
  expect(causes({}, roomsOf(30, 19))).toEqual([expect.stringContaining('need 50 seats in all, and there are 49')]);
});

test('students with more papers than those have periods need one seat in each period', () => {
  const rules: Rule[] = [{ ...held, exams: ['A', 'B', 'C'], times: ['2027-01-11 09:00', '2027-01-11 14:00'] }];
  const exams = { A: people('a', 20), B: people('a', 20), C: people('a', 20) };
  const parts = { calendar: days(3, ['09:00+120', '14:00+120']), rules, alternativePolicy: { allowed: true } };
  expect(diagnose(example(exams, { ...parts, ...roomsOf(20) }))).toEqual([]);
});

test('so do students with more papers than the whole calendar has periods', () => {
  const parts = { calendar: days(1, ['09:00+120']), rules: [], ...roomsOf(50) };
  expect(causes({}, parts).join()).not.toContain('seats');
  expect(causes({}, { ...parts, ...roomsOf(49) }).join()).toContain('need 50 seats');
});

test('a student who can have no time within the limit is named as the reason', () => {
  const oneADay = { rules: [held, ONE_A_DAY] };
  const away = (...unavailable: string[]) => ({ students: [{ id: 'a2', unavailable }] });
  expect(causes({ within: 'day' }, oneADay)).toEqual([
    expect.stringMatching(
      /^Student a1 has A and B .* more than 1 exam in a day” no alternative time that day.* 4 students/,
    ),
  ]);
  expect(causes({ within: 'next-day' }, { ...oneADay, ...away('2027-01-12') })).toEqual([
    expect.stringMatching(/^Student a2 .* and their barred times no alternative time by the next exam day will do\.$/),
  ]);
  expect(causes({ within: 'day' }, away('2027-01-11'))).toHaveLength(1);

  expect(causes({ within: 'next-day' }, oneADay)).toEqual([]);
  expect(causes({ within: 'next-day' }, away('2027-01-11'))).toEqual([]);
  expect(causes({ within: 'day' }, away('2027-01-11 08:00-13:00'))).toEqual([]);
  expect(causes({}, { ...oneADay, ...away('2027-01-12') })).toEqual([]);
});
