import { describe, expect, test } from 'vitest';
import { csvOf } from '../../../main/exporting/csv';
import { readTimetable } from '../../../main/importing/command-line/read-timetable';
import { withAlternativeTimes, withDaysRelieved } from '../../../shared/editing/alternative-times';
import { nearestOtherTime, withFixedAlternative, withoutUnfixedOf } from '../../../shared/editing/fixed-alternatives';
import { periodAt } from '../../../shared/editing/other-times';
import { previewOf } from '../../../shared/editing/preview';
import type { StoredAlternativePolicy } from '../../../shared/model/alternative-policy';
import type { Rule } from '../../../shared/model/rule';
import { examTable, seatTable } from '../../../shared/reports/lists';
import { evaluate } from '../../../shared/rules/evaluate';
import { verdictOf } from '../../../shared/rules/verdict';
import { seat } from '../../../shared/seating/seat';
import { attendancesOfStudent, endOf } from '../../../shared/timetable/attendances';
import { changesBetween } from '../../../shared/timetable/changes';
import { carriedOver } from '../../../shared/timetable/edit';
import { type ResolvedTimetable, resolveTimetable, unfixedAlternativesOf } from '../../../shared/timetable/resolve';
import { supervisionsOf } from '../../../shared/timetable/supervision';
import { unresolvedIn, withoutUnresolved } from '../../../shared/timetable/unresolved';
import { at, days, example, type GivenParts, people } from '../../support/examples';

const rooms = [
  { name: 'Hall', seats: 100 },
  { name: 'Annexe', seats: 10 },
  { name: 'Office', seats: 2 },
];
const ONE_A_DAY: Rule = { kind: 'max-per-day', max: 1, must: true };

/** Papers A, B and so on, each as its period and its minutes. They share the students named, and each has 20 more. */
function papers(
  each: [number, number][],
  policy: StoredAlternativePolicy = {},
  parts: GivenParts = {},
  shared = ['x'],
): ResolvedTimetable {
  const codes = [...'ABCD'].slice(0, each.length);
  const exams = codes.map((code, at) => [
    code,
    { students: [...people(code.toLowerCase(), 20), ...shared], minutes: each[at][1] },
  ]);
  const data = example(Object.fromEntries(exams), {
    rooms,
    calendar: days(3, ['09:00+180', '14:00+180']),
    alternativePolicy: { allowed: true, ...policy },
    ...parts,
  });
  return seat(data, at(data, Object.fromEntries(codes.map((code, index) => [code, each[index][0]]))));
}

/** A of 90 minutes and B of 60, in one period. */
const clash = (policy?: StoredAlternativePolicy, parts?: GivenParts, period = 0) =>
  papers(
    [
      [period, 90],
      [period, 60],
    ],
    policy,
    parts,
  );

const indexOf = ({ data }: ResolvedTimetable, id = 'x') => data.studentIndex.get(id) as number;
const rowsOf = (timetable: ResolvedTimetable) => attendancesOfStudent(timetable, indexOf(timetable));
const timesOf = (timetable: ResolvedTimetable) =>
  rowsOf(timetable).map((row) => `${row.code} ${row.period?.date?.slice(8)} ${row.period?.start}-${endOf(row)}`);
const reasonsOf = (timetable: ResolvedTimetable) => verdictOf(timetable).reasons.map(({ words }) => words);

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
  [
    'the last day never uses the day before',
    'jcq',
    [
      [4, 120],
      [4, 120],
      [5, 120],
    ],
    ['13 09:00', '13 11:15', '13 14:00'],
  ],
])('by JCQ’s rules, %s', (_name, rules, each, times) => {
  const after = withAlternativeTimes(papers(each, { rules }));
  expect([timesOf(after), reasonsOf(after)]).toEqual([times.map((time) => expect.stringContaining(time)), []]);
});

describe('one that is left to Sittings', () => {
  const given = withAlternativeTimes(clash());
  const { exams, periods } = given.data;

  test('is taken back by the move that ends its reason, as the preview says, and a fixed one is not', () => {
    const own = withFixedAlternative(given, indexOf(given, 'a1'), exams[0], {
      period: periods[1],
      room: null,
      note: '',
    });
    const preview = previewOf(own, [{ exam: exams[1], period: periods[2] }]);
    expect(preview.after.stored.alternativeTimes.map(({ student }) => student)).toEqual(['a1']);
    expect(preview).toMatchObject({
      objections: [],
      alternatives: { fewer: 1, changed: 0 },
      students: { twoInADay: -1 },
    });
    expect(reasonsOf(preview.after)).toEqual([]);
  });

  test('follows its exams when both move', () => {
    const preview = previewOf(
      given,
      exams.map((exam) => ({ exam, period: periods[3] })),
    );
    expect(timesOf(preview.after)).toEqual(['B 12 14:00-15:00', 'A 12 15:15-16:45']);
    expect(preview).toMatchObject({ objections: [], alternatives: { fewer: 0, changed: 1 } });
  });

  test('is taken back once they are forbidden, and no new timetable starts with it', () => {
    const after = withAlternativeTimes(resolveTimetable(clash({ allowed: false }).data, given.stored));
    expect([after.alternatives.size, reasonsOf(after)]).toEqual([0, ['1 student with a clash']]);
    expect(carriedOver(given).alternatives.size).toBe(0);
  });

  test('is given only when asked for, unless the policy allows them', () => {
    const before = clash({ allowed: undefined });
    expect(withAlternativeTimes(before)).toBe(before);
    expect(withAlternativeTimes(withAlternativeTimes(before, [indexOf(before)])).stored).toEqual(given.stored);
  });

  test('comes nearer once a nearer time is free, and keeps its note', () => {
    const far = withAlternativeTimes(clash({ stays: ['B'] }, { rules: [ONE_A_DAY] }));
    const [{ student, exam, period, room }] = unfixedAlternativesOf(far);
    const noted = withFixedAlternative(far, student, exam, { period: period!, room, note: 'Collect', fixed: false });
    const after = withAlternativeTimes(resolveTimetable(given.data, noted.stored));
    expect(after.stored.alternativeTimes).toMatchObject([{ start: '10:15', note: 'Collect', fixed: false }]);
  });

  test('makes way when the officer moves the student’s other paper instead', () => {
    const period = nearestOtherTime(withoutUnfixedOf(given, indexOf(given)), indexOf(given), exams[1])!;
    const after = withFixedAlternative(given, indexOf(given), exams[1], { period, room: null, note: '' });
    expect([timesOf(after), reasonsOf(after)]).toEqual([['A 11 09:00-10:30', 'B 11 10:45-11:45'], []]);
  });
});

describe('a fixed one', () => {
  const before = papers([[0, 90]]);
  const { data } = before;
  const fixedAt = (minute: number) =>
    withFixedAlternative(before, indexOf(before), data.exams[0], {
      period: periodAt(data, data.exams[0], data.periods[0], data.periods[2].from + minute)!,
      room: null,
      note: '',
    });

  test.each([
    [-70, '07:50-09:20'],
    [223, '12:43-14:13'],
  ])('may start %i minutes from a period, and comes back from our own files', (minute, hours) => {
    const after = fixedAt(minute);
    expect([timesOf(after), reasonsOf(after)]).toEqual([[`A 12 ${hours}`], []]);
    for (const table of [examTable(after), seatTable(after)]) {
      const { timetable } = readTimetable({ name: 't.csv', bytes: Buffer.from(csvOf(table)) }, data);
      expect(timetable.stored.alternativeTimes).toEqual(after.stored.alternativeTimes);
    }
  });

  test('that a move would put before the others is objected to, and must be confirmed', () => {
    const { objections, after } = previewOf(fixedAt(0), [{ exam: data.exams[0], period: data.periods[4] }]);
    expect(objections).toEqual([expect.stringContaining('sees the paper first')]);
    expect([reasonsOf(after), reasonsOf(withoutUnresolved(after))]).toEqual([['1 alternative time to confirm'], []]);
  });
});

test('three in a day are relieved by one fixed time', () => {
  const data = example(
    { A: ['x', 'a'], B: ['x', 'b'], C: ['x', 'c'] },
    { rooms, alternativePolicy: { allowed: true } },
  );
  const after = withDaysRelieved(seat(data, at(data, { A: 0, B: 1, C: 2 })), [0, 1]);
  expect(timesOf(after)).toEqual(['A 11 09:00-11:00', 'B 11 13:00-15:00', 'C 12 09:00-11:00']);
  expect([after.alternatives.size, evaluate(after).feasible]).toEqual([1, true]);
  expect(withAlternativeTimes(after)).toBe(after);
});

test.each([
  [{ A: 0, B: 4 }, 'and the others now sit it at Mon 11 Jan 09:00'],
  [{ A: 2, B: 4 }, 'but everyone else now sits it then too'],
  [{ A: 3, B: 4 }, 'but is now before the others (Tue 12 Jan 09:00)'],
  [{ A: 0, B: 2 }, 'but now clashes with B'],
])('a fixed time carried over to %o is flagged: %s', (places, words) => {
  const data = example({ A: ['x', 'a'], B: ['x'] });
  const sitting = { period: data.periods[2], room: null, note: '' };
  const earlier = withFixedAlternative(seat(data, at(data, { A: 1, B: 5 })), 0, data.exams[0], sitting);
  const [{ sentence }] = unresolvedIn(seat(data, at(data, places), carriedOver(earlier)));
  expect(sentence).toContain(words);
});
