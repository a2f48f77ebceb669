// Students' arrangements, each with its right answer.

import { expect, test } from 'vitest';
import { withFixedAlternative } from '../../../shared/editing/fixed-alternatives';
import type { IndexedDataset } from '../../../shared/model/indexed-dataset';
import type { Rule } from '../../../shared/model/rule';
import { DEFAULT_RULES } from '../../../shared/model/default-rules';
import { diagnose } from '../../../shared/rules/diagnose';
import { evaluate, problemsOf } from '../../../shared/rules/evaluate';
import { roomCountsOf } from '../../../shared/rules/room-counts';
import { allAttendances, endOf } from '../../../shared/timetable/attendances';
import { type ResolvedTimetable, resolveTimetable } from '../../../shared/timetable/resolve';
import { at, days, example, type Exams, people, type GivenParts } from '../../support/examples';
import { solveHere } from '../../support/solving';
import { seated } from '../../support/timetables';

const dataOf = (exams: Exams, parts: GivenParts) =>
  example(exams, { calendar: days(1, ['09:00']), rules: [...DEFAULT_RULES], usualMinutes: 120, ...parts });

async function solved(data: IndexedDataset): Promise<ResolvedTimetable> {
  const timetable = resolveTimetable(data, await solveHere(data));
  expect([problemsOf(evaluate(timetable)), evaluate(timetable).unplaced]).toEqual([[], []]);
  return timetable;
}

const ownOf = (timetable: ResolvedTimetable, id: string) =>
  allAttendances(timetable)
    .filter(({ student }) => student.id === id)
    .sort((a, b) => a.code.localeCompare(b.code));
const companyOf = (timetable: ResolvedTimetable, id: string) =>
  allAttendances(timetable).filter(({ room }) => room === ownOf(timetable, id)[0].room).length;
const problemsAt = (data: IndexedDataset, places) =>
  problemsOf(evaluate(resolveTimetable(data, seated(data, at(data, places)))));

test('extra time can differ for one paper, and rest breaks are counted on the longer time', async () => {
  const students = [
    { id: 'a', extraTimePercent: 25, exams: { B: { extraTimePercent: 0 } } },
    { id: 'b', extraTimePercent: 25, restMinutesPerHour: 10 },
    { id: 'c', exams: { B: { restMinutesPerHour: 7 } } },
  ];
  const timetable = await solved(dataOf({ A: ['a', 'b', 'c'], B: ['a', 'b', 'c'] }, { students, calendar: days(2) }));
  expect(students.map(({ id }) => ownOf(timetable, id).map(({ minutes }) => minutes))).toEqual([
    [150, 120],
    [175, 175],
    [120, 134],
  ]);
});

test('rest breaks that run into the next period are a clash, so that paper goes second', async () => {
  const students = [{ id: 'a', exams: { A: { restMinutesPerHour: 20 } } }];
  const timetable = await solved(dataOf({ A: ['a'], B: ['a'] }, { students, calendar: days(1, ['09:00', '11:30']) }));
  expect(ownOf(timetable, 'a').map(({ period }) => period?.start)).toEqual(['11:30', '09:00']);
});

const ROOMS = [
  { name: 'Hall', seats: 50 },
  { name: 'Small', seats: 8, separate: true },
  { name: 'Office 1', seats: 1, separate: true },
  { name: 'Office 2', seats: 1, separate: true },
];

test('those who need a room alone, or a scribe, have the offices, and a separate room is shared', async () => {
  const students = [
    { id: 's0', roomAtMost: 1 },
    { id: 's1', scribe: true },
    { id: 's2', separateRoom: true },
    { id: 's3', roomAtMost: 6 },
  ];
  const timetable = await solved(
    dataOf({ A: ['s0', 's1', 's2', 's3', ...people('t', 20)] }, { students, rooms: ROOMS }),
  );
  expect(students.map(({ id }) => [ownOf(timetable, id)[0].room?.name.slice(0, 5), companyOf(timetable, id)])).toEqual([
    ['Offic', 1],
    ['Offic', 1],
    ['Small', 2],
    ['Small', 2],
  ]);
});

test('too many in a room is named, and too few rooms for those who sit alone is proved', () => {
  const rooms = [{ name: 'Hall', seats: 50 }];
  const data = dataOf({ A: ['a', 'b', 'c'] }, { students: [{ id: 'a', reader: true }], rooms });
  const roomy = dataOf({ A: ['a', 'b', 'c'] }, { rooms });
  const stored = seated(roomy, at(roomy, { A: 0 }));
  expect(problemsOf(evaluate(resolveTimetable(data, stored))).join()).toMatch(/a must be alone, and Hall has 3 cand/);
  expect(
    diagnose(data)
      .map(({ cause }) => cause)
      .join(),
  ).toMatch(/student a must have a room alone/);
});

test('a rule of one exam a day that names one student binds nobody else', async () => {
  const rule: Rule = { kind: 'max-per-day', max: 1, must: true, students: ['a'] };
  const parts = { rules: [rule], calendar: days(2, ['09:00', '14:00']) };
  const data = dataOf({ A: ['a', 'b'], B: ['a', 'b'], C: ['b'], D: ['b'] }, parts);
  expect(diagnose(data)).toEqual([]);
  expect(new Set(ownOf(await solved(data), 'a').map(({ period }) => period?.day)).size).toBe(2);
  expect(problemsAt(data, { A: 0, B: 1, C: 2, D: 3 })).toEqual([expect.stringContaining('(only for student a)')]);
  expect(diagnose(dataOf({ A: ['a'], B: ['a'], C: ['a'] }, parts))).toHaveLength(1);
});

test('a student who cannot sit mornings has their exams in the afternoons, and nobody else need', async () => {
  const students = [{ id: 'a', unavailable: ['2027-01-11 09:00', '2027-01-12 09:00'] }];
  const calendar = days(2, ['09:00', '14:00']);
  const timetable = await solved(dataOf({ A: ['a', 'b'], B: ['a', 'b'], C: ['b'] }, { students, calendar }));
  expect(ownOf(timetable, 'b').map(({ period }) => period?.start)).toEqual(['14:00', '14:00', '09:00']);
});

test('a student whose extra time would outlast the building’s hours can sit in an earlier period', () => {
  const data = dataOf(
    { A: ['a', 'b'] },
    {
      students: [{ id: 'a', extraTimePercent: 50 }],
      rooms: [{ name: 'Hall', seats: 50, unavailable: ['2027-01-11 21:00-23:59'] }],
      calendar: days(1, ['18:00', '19:00']),
    },
  );
  const late = resolveTimetable(data, seated(data, at(data, { A: 1 })));
  expect(evaluate(late).feasible).toBe(false);
  const sitting = { period: data.periods[0], room: null, note: '' };
  const early = withFixedAlternative(late, data.studentIndex.get('a')!, data.exams[0], sitting);
  expect(['a', 'b'].map((id) => endOf(ownOf(early, id)[0]))).toEqual(['21:00', '21:00']);
  expect(evaluate(early).feasible).toBe(true);
});

test('a student who needs a computer has the room kept for that, and the rest of their exam does not', async () => {
  const rooms = [...ROOMS, { name: 'Lab', seats: 30, tags: ['computers'], reserved: true }];
  const students = [{ id: 'a', needs: ['computers'] }];
  const timetable = await solved(dataOf({ A: ['a', ...people('s', 20)] }, { students, rooms }));
  expect([ownOf(timetable, 'a')[0].room?.name, companyOf(timetable, 'a')]).toEqual(['Lab', 1]);
});

test('students with extra time keep one room open late, not four, and no exam counts as split', async () => {
  const codes = ['A', 'B', 'C', 'D'];
  const exams = Object.fromEntries(codes.map((code) => [code, [code, ...people(`${code}s`, 25)]]));
  const parts = {
    students: codes.map((id) => ({ id, extraTimePercent: 25 })),
    rooms: codes.map((code) => ({ name: `Room ${code}`, seats: 30 })),
  };
  const lateRooms = (timetable: ResolvedTimetable) => new Set(codes.map((id) => ownOf(timetable, id)[0].room)).size;
  const gathered = await solved(dataOf(exams, parts));
  expect([lateRooms(gathered), roomCountsOf(gathered)]).toMatchObject([1, { splitExams: 0, lateRooms: 1 }]);
  const rules = DEFAULT_RULES.filter(({ kind }) => kind !== 'gather-extra-time');
  expect(roomCountsOf(await solved(dataOf(exams, { ...parts, rules })))?.lateRooms).toBe(4);
});

test('a student with extra time stays with their exam where leaving it would save nothing', async () => {
  const rooms = [
    { name: 'Hall', seats: 50 },
    { name: 'Studio', seats: 12 },
  ];
  const students = [{ id: 'a', extraTimePercent: 25 }];
  const data = dataOf({ A: ['a', ...people('s', 45)], B: people('t', 10) }, { students, rooms });
  expect(ownOf(await solved(data), 'a')[0].room?.name).toBe('Hall');
});
