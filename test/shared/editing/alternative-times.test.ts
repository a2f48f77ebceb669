import { describe, expect, test } from 'vitest';
import { withAlternativeTimes } from '../../../shared/editing/alternative-times';
import { withFixedAlternative } from '../../../shared/editing/fixed-alternatives';
import type { StoredAlternativePolicy } from '../../../shared/model/alternative-policy';
import type { Rule } from '../../../shared/model/rule';
import { evaluate } from '../../../shared/rules/evaluate';
import { changesBetween } from '../../../shared/timetable/changes';
import { departureOf, outsidePolicyOf } from '../../../shared/timetable/alternative-limits';
import { type ResolvedTimetable, resolveTimetable, unfixedAlternativesOf } from '../../../shared/timetable/resolve';
import { supervisionsOf } from '../../../shared/timetable/supervision';
import { unresolvedIn, withoutUnresolved } from '../../../shared/timetable/unresolved';
import { clash, ONE_A_DAY, papers, reasonsOf, rowsOf, timesOf } from '../../support/clashes';
import { days, type GivenParts, people } from '../../support/examples';

describe('two papers at once', () => {
  test('are sat one after the other with a break, and nobody else is told anything', () => {
    const before = clash();
    const after = withAlternativeTimes(before);
    expect(timesOf(after)).toEqual(['B 11 09:00-10:00', 'A 11 10:15-11:45']);
    expect(reasonsOf(after)).toEqual([]);
    expect(new Set(changesBetween(before, after).notices.map(({ student }) => student.id))).toEqual(new Set(['x']));
  });

  test.each<[string, StoredAlternativePolicy, GivenParts, string[]]>([
    ['have the office’s break', { breakMinutes: 42 }, {}, ['B 11 09:00-10:00', 'A 11 10:45-12:15']],
    ['keep the paper that the officer says stays', { stays: ['A'] }, {}, ['A 11 09:00-10:30', 'B 11 10:45-11:45']],
    ['are parted though both are to stay', { stays: ['A', 'B'] }, {}, ['B 11 09:00-10:00', 'A 11 10:15-11:45']],
    [
      'wait for extra time',
      {},
      { students: [{ id: 'x', extraTimePercent: 25 }] },
      ['B 11 09:00-10:15', 'A 11 10:30-12:23'],
    ],
    [
      'wait for a barred time to end',
      {},
      { students: [{ id: 'x', unavailable: ['10:30-12:30'] }] },
      ['B 11 09:00-10:00', 'A 11 12:30-14:00'],
    ],
    [
      'are near whatever the preferences say',
      {},
      { rules: [{ ...ONE_A_DAY, must: false, weight: 9000 }] },
      ['B 11 09:00-10:00', 'A 11 10:15-11:45'],
    ],
    [
      'do not run into the night while the next day will do',
      { stays: ['A'] },
      { calendar: days(2, ['19:00']) },
      ['A 11 19:00-20:30', 'B 12 19:00-20:00'],
    ],
  ])('%s', (_name, policy, parts, times) => {
    const after = withAlternativeTimes(clash(policy, parts));
    expect([timesOf(after), reasonsOf(after)]).toEqual([times, []]);
  });

  test('give students with the same clash one time and one room', () => {
    const given = unfixedAlternativesOf(
      withAlternativeTimes(
        papers(
          [
            [0, 120],
            [0, 120],
          ],
          {},
          { rules: [ONE_A_DAY] },
          people('x', 5),
        ),
      ),
    );
    expect(given.map(({ exam, period, room }) => `${exam.code} ${period?.date} ${room?.name}`)).toEqual(
      Array(5).fill(`${given[0].exam.code} 2027-01-12 Annexe`),
    );
  });

  test('stay flagged where no other time will do', () => {
    const before = clash({}, { calendar: { kind: 'numbered', count: 1 } });
    expect(withAlternativeTimes(before)).toBe(before);
    expect(reasonsOf(before)).toEqual(['1 student with a clash']);
  });

  test('are parted though another trouble of the student’s has no remedy', () => {
    const students = [{ id: 'x', unavailable: ['2027-01-13'] }];
    const after = withAlternativeTimes(
      papers(
        [
          [0, 90],
          [0, 60],
          [4, 60],
        ],
        { within: 'day' },
        { students },
      ),
    );
    expect(timesOf(after)).toEqual(['B 11 09:00-10:00', 'A 11 10:15-11:45', 'C 13 09:00-10:00']);
  });

  test('call for supervision only where the same paper is sat', () => {
    const supervised = (samePaper: boolean) => supervisionsOf(withAlternativeTimes(clash({ samePaper }))).length;
    expect([supervised(true), supervised(false)]).toEqual([1, 0]);
  });

  test('add the office’s price to the points', () => {
    expect(evaluate(withAlternativeTimes(clash({ points: 700 }))).points).toBe(700);
  });
});

describe('the limit', () => {
  const rules: Rule[] = [ONE_A_DAY, { kind: 'spread', must: false }];
  const month = { calendar: days(33, ['09:00+180', '14:00+180']), rules };
  const barred = { ...month, students: [{ id: 'x', unavailable: ['2027-01-12'] }] };
  const dayOfLast = (timetable: ResolvedTimetable) => rowsOf(timetable)[1].period?.date;

  test('a student with one exam a day sits the other the next morning, and not on the last day', () => {
    const after = withAlternativeTimes(
      papers(
        [
          [0, 90],
          [1, 90],
        ],
        {},
        month,
      ),
    );
    expect([timesOf(after), reasonsOf(after)]).toEqual([['A 11 09:00-10:30', 'B 12 09:00-10:30'], []]);
  });

  test.each<[StoredAlternativePolicy, string, string[]]>([
    [{ within: 'next-day' }, '2027-01-11', ['1 student with a clash', '1 must broken']],
    [{ within: 'any' }, '2027-01-13', []],
    [{}, '2027-01-13', ['1 alternative time to confirm']],
  ])('with the next day barred, %o gives %s', (policy, date, reasons) => {
    const after = withAlternativeTimes(clash(policy, barred));
    expect([dayOfLast(after), reasonsOf(after)]).toEqual([date, reasons]);
  });

  test('a time before the others is complete only once the officer has fixed it', () => {
    const after = withAlternativeTimes(clash({}, { rules }, 4));
    expect(unresolvedIn(after)).toMatchObject([
      { student: 'x', sentence: expect.stringContaining('sees the paper first') },
    ]);
    expect(reasonsOf(withoutUnresolved(after))).toEqual(['1 alternative time to confirm']);
    const [{ student, exam, period, room }] = unfixedAlternativesOf(after);
    expect(period).toMatchObject({ date: '2027-01-12', start: '14:00' });
    expect(reasonsOf(withFixedAlternative(after, student, exam, { period: period!, room, note: '' }))).toEqual([]);
  });

  test.each<StoredAlternativePolicy>([{ within: 'day' }, { allowed: false }])(
    'a timetable made before the policy became %o is not complete',
    (policy) => {
      const { stored } = withAlternativeTimes(clash({}, { rules }));
      expect(reasonsOf(resolveTimetable(clash(policy, { rules }).data, stored))).toEqual([
        '1 alternative time to confirm',
      ]);
    },
  );
});

test.each<[string, StoredAlternativePolicy['rules'], [number, number][], string[]]>([
  [
    'three hours in all are sat together',
    'jcq',
    [
      [0, 120],
      [0, 60],
    ],
    ['B 11 09:00-10:00', 'A 11 10:15-12:15'],
  ],
  [
    'a longer morning uses the afternoon',
    'jcq',
    [
      [0, 105],
      [0, 90],
    ],
    ['09:00', '14:00'],
  ],
  [
    'a longer afternoon uses the morning',
    'jcq',
    [
      [3, 105],
      [3, 90],
    ],
    ['12 09:00', '12 14:00'],
  ],
  [
    'a day of 5¾ hours at GCSE uses the next morning',
    'jcq',
    [
      [0, 115],
      [0, 115],
      [1, 115],
    ],
    ['11 09:00', '11 14:00', '12 09:00'],
  ],
  [
    'the same day at A level does not',
    'jcq-a-level',
    [
      [0, 115],
      [0, 115],
      [1, 115],
    ],
    ['11 09:00', '11 11:10', '11 14:00'],
  ],
])('by JCQ’s rules, %s', (_name, rules, each, times) => {
  const after = withAlternativeTimes(papers(each, { rules }));
  expect([timesOf(after), reasonsOf(after)]).toEqual([times.map((time) => expect.stringContaining(time)), []]);
});

test('by JCQ’s rules, too long a last day never uses the day before, and awaits the officer', () => {
  const after = withAlternativeTimes(
    papers(
      [
        [4, 120],
        [4, 120],
        [5, 120],
      ],
      { rules: 'jcq' },
    ),
  );
  expect(timesOf(after)).toEqual(['13 09:00', '13 11:15', '13 14:00'].map((time) => expect.stringContaining(time)));
  expect(outsidePolicyOf(after).map((each) => departureOf(after, each))).toEqual(['long-day']);
});
