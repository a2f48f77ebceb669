import { expect, test } from 'vitest';
import type { Rule } from '../../../shared/model/rule';
import { DEFAULT_RULES, STUDENT_RULES, RUNNING_COSTS } from '../../../shared/model/default-rules';
import { leanOf, missingRunningCosts, withLean } from '../../../shared/model/running-costs';
import { roomCountsOf } from '../../../shared/rules/room-counts';
import { resolveTimetable } from '../../../shared/timetable/resolve';
import { at, days, example, people } from '../../support/examples';
import { evaluated, seated } from '../../support/timetables';
import { solveHere } from '../../support/solving';

const EXAMS = {
  A: people('a', 40),
  B: { students: people('b', 8), minutes: 60 },
  C: people('c', 6),
  D: people('d', 2),
};
const ROOMS = [
  { name: 'Hall', seats: 45, building: 'Old' },
  { name: 'Annexe', seats: 20, building: 'New' },
];

function crowdedLastEvening(rooms = ROOMS) {
  const data = example(EXAMS, { rooms, calendar: days(2), rules: [...RUNNING_COSTS] });
  const [A, ...others] = at(data, { A: 5, B: [5, 'Hall'], C: [5, 'Annexe'], D: 0 });
  const split = [
    { room: 'Hall', seats: 37 },
    { room: 'Annexe', seats: 3 },
  ];
  return resolveTimetable(data, seated(data, [{ ...A, rooms: split }, ...others]));
}

test('each running cost counts what an officer would, and so do the plain counts', () => {
  const timetable = crowdedLastEvening();
  const costs = evaluated(timetable.data, timetable.stored).findings.filter(({ rule }) => rule);
  expect(Object.fromEntries(costs.map(({ kind, count }) => [kind, count]))).toEqual({
    'one-room': 1,
    'no-small-parts': 7,
    'one-building': 1,
    'no-mixed-durations': 1,
    'few-periods': 2,
    'few-rooms': 3,
    'few-invigilators': 4,
    'gather-extra-time': 0,
    'even-seats': 54 - 45,
    'early-in-the-day': 2 * 54,
    'large-exams-not-last': 40,
  });
  expect(roomCountsOf(timetable)).toEqual({
    roomSittings: 3,
    invigilators: 4,
    helpers: 0,
    splitExams: 1,
    avoidableSplits: 1,
    smallParts: 1,
    acrossBuildings: 1,
    mixedSittings: 1,
    busiestPeriod: 54,
    lateRooms: 0,
    lateSeats: 54,
    largeExamsLast: 1,
  });
});

test('a period is not opened for one small exam that could join others', async () => {
  const exams = { A: people('a', 200), B: people('b', 200), C: ['a1', ...people('c', 3)] };
  const given = { rooms: [{ name: 'Hall', seats: 210 }], calendar: days(3, ['09:00']), usualMinutes: 120 };
  async function periodsUsed(rules: Rule[]): Promise<number> {
    const fixed: Rule[] = [
      { kind: 'allowed-periods', must: true, exams: ['A'], times: ['2027-01-11'] },
      { kind: 'allowed-periods', must: true, exams: ['B'], times: ['2027-01-12'] },
    ];
    const { placements } = await solveHere(example(exams, { ...given, rules: [...rules, ...fixed] }));
    return new Set(placements.map(({ period }) => period)).size;
  }
  const spread: Rule = { kind: 'spread', must: false, importance: 'high' };
  const others = RUNNING_COSTS.filter(({ kind }) => kind !== 'few-periods');
  expect([await periodsUsed([spread, ...others]), await periodsUsed([spread, ...RUNNING_COSTS])]).toEqual([3, 2]);
});

test('without rooms they cost nothing', () => {
  const timetable = crowdedLastEvening([]);
  expect([evaluated(timetable.data, timetable.stored).points, roomCountsOf(timetable)]).toEqual([0, null]);
});

test('a lean weighs the running costs together, and leaves musts and named exams alone', () => {
  const own: Rule[] = [
    { kind: 'one-room', exams: ['A'], must: false, weight: 5 },
    { kind: 'no-mixed-durations', must: true },
  ];
  const leaning = withLean([...own, ...DEFAULT_RULES], 'rooms');
  expect(leaning.slice(0, 4)).toEqual([...own, ...STUDENT_RULES]);
  expect([DEFAULT_RULES, leaning, STUDENT_RULES, [...leaning, RUNNING_COSTS[0]]].map(leanOf)).toEqual([
    'balanced',
    'rooms',
    null,
    null,
  ]);
  expect(missingRunningCosts(own)).toEqual(RUNNING_COSTS.filter(({ kind }) => kind !== 'no-mixed-durations'));
});
