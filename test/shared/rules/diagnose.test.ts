import { expect, test } from 'vitest';
import type { Dataset } from '../../../shared/model/dataset';
import type { Rule } from '../../../shared/model/rule';
import { diagnose, fewestDaysPossible } from '../../../shared/rules/diagnose';
import { whyUnplaced } from '../../../shared/rules/unplaced';
import { resolveTimetable } from '../../../shared/timetable/resolve';
import { at, days, example, type Exams, people } from '../../support/examples';
import { seated } from '../../support/timetables';

function said(exams: Exams, parts: Partial<Dataset> = {}): string[] {
  return diagnose(example(exams, parts)).map(({ cause, remedy }) => `${cause} ${remedy}`);
}

function musts(...rules: object[]): { rules: Rule[] } {
  return { rules: rules.map((rule) => ({ ...rule, must: true }) as Rule) };
}

/** Exams of which each two share a student, who takes nothing else. */
function clique(size: number): Exams {
  const codes = people('E', size);
  const shared = (a: string) => codes.filter((b) => b !== a).map((b) => [a, b].sort().join(''));
  return Object.fromEntries(codes.map((code) => [code, shared(code)]));
}

const APART = { A: ['a'], B: ['b'], C: ['c'] };
const rooms = [
  { name: 'Hall', seats: 6 },
  { name: 'Lab', seats: 4 },
];

test('exams that all share students outnumber the periods', () => {
  const [sentence, ...others] = said(clique(19), { calendar: days(6) });
  expect(sentence).toMatch(
    /^These 19 exams all share students, and there are 18 periods\. They are E1, .* E19\. Add 1 period/,
  );
  expect(others).toEqual([]);
  expect(said(clique(18), { calendar: days(6) })).toEqual([]);
  expect(said(clique(5), { calendar: days(2), ...musts({ kind: 'no-back-to-back' }) })).toEqual([
    expect.stringContaining('with the must “No student has two exams back to back”, they can use only 4'),
  ]);
});

test('two exams fixed to one period share a student', () => {
  const fixed = musts({ kind: 'allowed-periods', exams: ['A', 'B'], times: ['2027-01-12 09:00'] });
  expect(said({ A: ['x'], B: ['x'] }, fixed)).toEqual([
    expect.stringContaining('only 1 period will do for them (Tue 12 Jan 09:00). They are A and B.'),
  ]);
});

test.each([
  [{ kind: 'max-per-day', max: 2 }, 6],
  [{ kind: 'max-in-days', max: 3, days: 2 }, 6],
  [{ kind: 'max-in-hours', max: 2, hours: 27 }, 5],
  [{ kind: 'max-in-periods', max: 2, periods: 3 }, 6],
  [{ kind: 'max-days-running', days: 1 }, 6],
  [{ kind: 'max-hours-per-day', hours: 5 }, 6],
  [{ kind: 'min-rest', hours: 15 }, 3],
])('one student has more exams than %j leaves room for', (rule, most) => {
  const load = (count: number) => Object.fromEntries(people('E', count).map((code) => [code, ['x']]));
  const parts = { calendar: days(3), ...musts(rule, { kind: 'max-per-day', max: 3 }) };
  expect(said(load(most), parts)).toEqual([]);
  expect(said(load(most + 1), parts)).toEqual([
    expect.stringMatching(
      `^Student x has ${most + 1} exams .* with the must “.*” the calendar has room for only ${most}`,
    ),
  ]);
});

test('an exam that must have one room names the campus that its room must be on', () => {
  const campuses = [
    { name: 'North Hall', seats: 10, campus: 'North' },
    { name: 'South Hall', seats: 5, campus: 'South' },
  ];
  const parts = { rooms: campuses, students: [{ id: 'a1', campus: 'South' }], ...musts({ kind: 'one-room' }) };
  expect(said({ A: people('a', 7) }, parts)).toEqual([
    expect.stringMatching(/must be in one room, .* on the South campus, where the largest holds 5, so no period/),
  ]);
  expect(said({ A: people('a', 5) }, parts)).toEqual([]);
});

test('an exam is too large, too long or shut out of every period', () => {
  expect(said({ A: people('a', 13), B: { students: [], minutes: 150 } }, { rooms })).toEqual([
    'A needs 13 seats, and the rooms together hold 10, so no period will do. Find 3 more seats for one period.',
    'B lasts 150 minutes, and the longest period has 120, so no period will do. Lengthen one period to 150 minutes.',
  ]);
  expect(said({ A: people('a', 7) }, { rooms, ...musts({ kind: 'one-room' }) })[0]).toContain('the largest holds 6');
  const students = [{ id: 'a', unavailable: ['2027-01-11'] }];
  expect(said(APART, { students, ...musts({ kind: 'allowed-periods', exams: ['A'], times: ['2027-01-11'] }) })).toEqual(
    [
      expect.stringMatching(
        /^No period will do for A: in 12 periods, the must .*; in 3 periods, the barred times of student a/,
      ),
    ],
  );
  expect(said(APART, { calendar: { kind: 'numbered', count: 0 } })[0]).toMatch(/^The calendar has no periods/);
});

test('exams that must sit together share a student, even through a third, or are too many for the rooms', () => {
  const chain = musts({ kind: 'same-period', exams: ['A', 'B'] }, { kind: 'same-period', exams: ['B', 'C'] });
  expect(diagnose(example({ A: ['x'], B: ['b'], C: ['c', 'x'] }, chain))).toMatchObject([
    { cause: 'A and C must sit in the same period, but student x takes both.', exams: [0, 2], students: [0] },
  ]);
  expect(said({ A: people('a', 6), B: people('b', 6), C: [] }, { rooms, ...chain })[0]).toMatch(
    /^A, B and C must sit together and need 12 seats/,
  );
});

test('links go round in a circle', () => {
  const order = (...exams: string[]) => ({ kind: 'in-order', exams });
  const exams = { ...APART, D: ['d'] };
  expect(diagnose(example(exams, musts(order('A', 'D'), order('A', 'B', 'C'), order('C', 'B'))))).toMatchObject([
    { cause: expect.stringContaining('circle'), exams: expect.not.arrayContaining([3]) },
  ]);
  expect(said(exams, musts(order('A', 'B'), { kind: 'same-period', exams: ['B', 'A'] }))[0]).toContain('circle');
});

test('links contradict each other, and only the rules at fault are named', () => {
  const rules = musts(
    { kind: 'same-day', exams: ['A', 'B'] },
    { kind: 'different-period', exams: ['A', 'C'] },
    { kind: 'same-day', exams: ['B', 'C'] },
    { kind: 'days-apart', exams: ['A', 'C'], days: 1 },
  );
  const [sentence] = said(APART, rules);
  expect(sentence.match(/“.*?”/g)).toEqual([
    '“A and B are on the same day”',
    '“B and C are on the same day”',
    '“A and C are at least 1 day apart”',
  ]);
  const tiring = musts({ kind: 'straight-after', exams: ['A', 'B'] }, { kind: 'no-back-to-back' });
  expect(said({ A: ['x'], B: ['x'] }, tiring)[0]).toMatch(/straight after.*A and B share student x.*back to back/);
});

test('there are too few seats or rooms in all', () => {
  const calendar = days(1, ['09:00', '14:00']);
  const each = (size: number) => ({ A: people('a', size), B: people('b', size), C: people('c', size) });
  expect(said(each(8), { calendar, rooms })).toEqual([
    'The exams need 24 seats in all, and there are 20 in the 2 periods. Add 1 period, or find 2 more seats for every period.',
  ]);
  expect(said(each(6), { calendar, rooms })[0]).toContain('each need over half of the 10 seats');
  expect(said(each(5), { calendar, rooms })).toEqual([]);
  const alone = { calendar, rooms: rooms.slice(1), ...musts({ kind: 'room-to-itself' }) };
  expect(said(APART, alone)[0]).toMatch(/^3 exams must each have a room/);
});

test('the lower bound on days follows cliques, musts and seats', () => {
  expect(fewestDaysPossible(example(clique(7)))).toBe(3);
  expect(fewestDaysPossible(example(clique(4), musts({ kind: 'max-per-day', max: 1 })))).toBe(4);
  expect(fewestDaysPossible(example(APART, { calendar: days(5, ['09:00']), rooms: [{ name: 'R', seats: 2 }] }))).toBe(
    2,
  );
  expect(fewestDaysPossible(example(clique(16)))).toBe(6);
});

test('only as many unplaced exams are called proved as the proof accounts for', () => {
  const data = example({ ...clique(4), Z: ['z'] }, { calendar: days(1) });
  expect(whyUnplaced(resolveTimetable(data, seated(data, at(data, { E1: 0, E2: 1 }))))).toMatchObject([
    { exam: 2, proved: true, sentence: expect.stringContaining('These 4 exams all share students') },
    { exam: 3, proved: false, sentence: expect.stringMatching(/not proved impossible.*in 2 of 3 periods/) },
    { exam: 4, proved: false },
  ]);
});
