// What exam offices meet with rooms, each with its right answer.

import { expect, test } from 'vitest';
import { readTimetable } from '../../../main/importing/command-line/read-timetable';
import { csvOf } from '../../../main/exporting/csv';
import { previewOf } from '../../../shared/editing/preview';
import { withFixedAlternative } from '../../../shared/editing/fixed-alternatives';
import type { IndexedDataset } from '../../../shared/model/indexed-dataset';
import type { Rule } from '../../../shared/model/rule';
import { DEFAULT_RULES } from '../../../shared/model/default-rules';
import { examTable, seatTable } from '../../../shared/reports/lists';
import { diagnose } from '../../../shared/rules/diagnose';
import { evaluate, problemsOf } from '../../../shared/rules/evaluate';
import { roomCountsOf } from '../../../shared/rules/room-counts';
import { allAttendances, listingsOf } from '../../../shared/timetable/attendances';
import { changesBetween, noticesBetween } from '../../../shared/timetable/changes';
import { type ResolvedTimetable, resolveTimetable } from '../../../shared/timetable/resolve';
import { at, days, example, type Exams, people, type GivenParts } from '../../support/examples';
import { solveHere } from '../../support/solving';
import { seated } from '../../support/timetables';

const dataOf = (exams: Exams, parts: GivenParts) =>
  example(exams, { calendar: days(1, ['09:00']), rules: [...DEFAULT_RULES], ...parts });

async function solved(data: IndexedDataset, options = {}): Promise<ResolvedTimetable> {
  const timetable = resolveTimetable(data, await solveHere(data, options));
  expect([problemsOf(evaluate(timetable)), evaluate(timetable).unplaced]).toEqual([[], []]);
  return timetable;
}

/** `A 09:00 Hall 3, Lab 2` for each sitting. */
function lines(timetable: ResolvedTimetable): string[] {
  return listingsOf(timetable).map(({ exam, period, rooms }) =>
    `${exam.code} ${period?.start} ${rooms.map(({ room, seats }) => `${room.name} ${seats.length}`).join(', ')}`.trim(),
  );
}

const said = (data: IndexedDataset) => diagnose(data).map(({ cause, remedy }) => `${cause} ${remedy}`);
const problemsAt = (data: IndexedDataset, places) =>
  problemsOf(evaluate(resolveTimetable(data, seated(data, at(data, places)))));
const HALL = { name: 'Hall', seats: 100 };
const LAB = { name: 'Lab', seats: 40, tags: ['Computers'] };

test.each([[DEFAULT_RULES], [[]]])('101 students in two rooms of 100 are split evenly', async (rules) => {
  const data = dataOf({ A: people('s', 101) }, { rooms: [HALL, { ...HALL, name: 'Gym' }], rules: [...rules] });
  expect(
    listingsOf(await solved(data))[0]
      .rooms.map(({ seats }) => seats.length)
      .sort(),
  ).toEqual([50, 51]);
});

test('an online exam of 300 clashes like any other, and has no room, seat or invigilator', async () => {
  const exams = { A: { students: people('s', 300), mode: 'online' as const }, B: ['s1'] };
  const timetable = await solved(dataOf(exams, { rooms: [HALL], calendar: days(1, ['09:00', '14:00']) }));
  expect(new Set(timetable.periodOf).size).toBe(2);
  expect(
    allAttendances(timetable)
      .filter(({ room }) => room)
      .map(({ code }) => code),
  ).toEqual(['B']);
  expect(roomCountsOf(timetable)).toMatchObject({ roomSittings: 1, invigilators: 1, busiestPeriod: 1 });
});

test('two 24-hour windows may overlap for one student, and an exam too', async () => {
  const window = { students: ['s'], mode: 'window' as const, minutes: 1440 };
  const timetable = await solved(dataOf({ A: window, B: window, C: ['s'] }, { rooms: [HALL] }));
  expect(allAttendances(timetable).map(({ minutes }) => minutes)).toEqual([1440, 1440, 120]);
});

test('a written exam is split rather than put in a reserved lab', async () => {
  const rooms = [
    { ...LAB, reserved: true },
    { name: 'X', seats: 20 },
    { name: 'Y', seats: 20 },
  ];
  const data = dataOf({ A: people('s', 30) }, { rooms });
  expect(lines(await solved(data))).toEqual(['A 09:00 X 15, Y 15']);
  expect(problemsAt(data, { A: [0, 'Lab'] })).toEqual([
    expect.stringContaining('in Lab, which is reserved for those who need “computers”'),
  ]);
});

test('a lab that needs 90 minutes between exams has them at 09:00 and 15:00', async () => {
  const exam = (prefix: string) => ({ students: people(prefix, 40), needs: ['computers'] });
  const parts = { rooms: [HALL, { ...LAB, turnaround: 90 }], calendar: days(1, ['09:00', '11:15', '15:00']) };
  const data = dataOf({ A: exam('a'), B: exam('b') }, parts);
  expect((await solved(data)).periodOf.map((period) => period!.start).sort()).toEqual(['09:00', '15:00']);
  expect(problemsAt(data, { A: [0, 'Lab'], B: [1, 'Lab'] })).toEqual([
    expect.stringMatching(/Lab needs .* empty between A/),
  ]);
  expect(said(dataOf({ A: exam('a'), B: exam('b'), C: exam('c') }, parts))).toEqual([
    expect.stringMatching(
      /need 120 seats in rooms with “computers”, and over the whole calendar those give 80, with .* between sittings in Lab/,
    ),
  ]);
});

const inLab = (count: number, sittings = 3) => ({ students: people('s', count), needs: ['computers'], sittings });
const THREE = { rooms: [HALL, LAB], calendar: days(2) };

test('100 students and a lab of 40 have three consecutive sittings, those with extra time in the last', async () => {
  const timetable = await solved(
    dataOf({ A: inLab(100, 5) }, { ...THREE, students: [{ id: 's1', extraTimePercent: 25 }] }),
  );
  expect(lines(timetable)).toEqual(['A 09:00 Lab 34', 'A 13:00 Lab 33', 'A 17:00 Lab 33']);
  expect(new Set(listingsOf(timetable).map(({ period }) => period!.date)).size).toBe(1);
  expect(
    allAttendances(timetable)
      .map(({ student }) => student.id)
      .sort(),
  ).toEqual(people('s', 100).sort());
  expect(allAttendances(timetable).find(({ student }) => student.id === 's1')).toMatchObject({ turn: 2, turns: 3 });
  for (const table of [examTable(timetable), seatTable(timetable)]) {
    const read = readTimetable({ name: 'own.csv', bytes: Buffer.from(csvOf(table)) }, timetable.data).timetable;
    expect([read.alternatives.size, evaluate(read).feasible, changesBetween(timetable, read).notices]).toEqual([
      0,
      true,
      [],
    ]);
  }
});

test('an exam’s sittings move together, and a late student joins the emptiest without moving anyone', async () => {
  const before = await solved(dataOf({ A: inLab(100) }, THREE));
  const { exams, periods } = before.data;
  const moved = (index: number) => previewOf(before, [{ exam: exams[0], period: periods[index] }]);
  expect(listingsOf(moved(3).after).map(({ period }) => period!.index)).toEqual([3, 4, 5]);
  expect([moved(3).objections, moved(1).objections]).toEqual([
    [],
    [expect.stringContaining('would not be on one day')],
  ]);
  const after = await solved(dataOf({ A: { ...inLab(100), students: ['a', ...people('s', 100)] } }, THREE), {
    goal: 'mend',
    from: before.stored,
  });
  expect(lines(after)).toEqual(['A 09:00 Lab 34', 'A 13:00 Lab 34', 'A 17:00 Lab 33']);
  expect(changesBetween(before, after).notices.map(({ student }) => student.id)).toEqual(['a']);
});

test.each([
  ['late students need a second sitting', 40, 45, ['09:00 Lab 40', '13:00 Lab 5']],
  ['late students need a third', 80, 90, ['09:00 Lab 40', '13:00 Lab 40', '17:00 Lab 10']],
])('when %s, nobody else is moved', async (_name, count, grown, sittings) => {
  const before = await solved(dataOf({ A: inLab(count) }, THREE));
  const after = await solved(dataOf({ A: inLab(grown) }, THREE), { goal: 'mend', from: before.stored });
  expect(lines(after)).toEqual(sittings.map((each) => `A ${each}`));
  expect(changesBetween(before, after).notices.map(({ kind }) => kind)).toEqual(Array(grown - count).fill('added'));
});

test('a late student joins a sitting that they can attend, and no exam is moved for them', async () => {
  const before = seated(dataOf({ A: inLab(100), B: ['b'] }, THREE), at(dataOf({}, THREE), { A: 0, B: [1, 'Hall'] }));
  const late = { ...inLab(100), students: ['b', 'c', ...people('s', 100)] };
  const students = [{ id: 'c', unavailable: ['2027-01-11 13:00', '2027-01-11 17:00'] }];
  const after = await solved(dataOf({ A: late, B: ['b'] }, { ...THREE, students }), { goal: 'mend', from: before });
  expect(lines(after)).toEqual(['A 09:00 Lab 35', 'A 13:00 Lab 33', 'B 13:00 Hall 1', 'A 17:00 Lab 34']);
});

test('when a sitting is given up, only its students are moved', async () => {
  const before = await solved(dataOf({ A: inLab(90) }, THREE));
  const larger = dataOf({ A: inLab(90, 2) }, { ...THREE, rooms: [HALL, { ...LAB, seats: 50 }] });
  const after = await solved(larger, { goal: 'mend', from: before.stored });
  expect(lines(after)).toEqual(['A 09:00 Lab 45', 'A 13:00 Lab 45']);
  expect(changesBetween(before, after).notices.map((each) => each.before?.period.start)).toEqual(
    Array(30).fill('17:00'),
  );
});

test('our own lists of sittings and of a window of days, read back, give nobody a notice', async () => {
  const window = { students: ['s1'], mode: 'window' as const, minutes: 2 * 1440 + 60 };
  const timetable = await solved(dataOf({ A: inLab(100), B: window }, THREE));
  for (const table of [examTable(timetable), seatTable(timetable)]) {
    const read = readTimetable({ name: 'own.csv', bytes: Buffer.from(csvOf(table)) }, timetable.data);
    expect(noticesBetween(read.seatList(), allAttendances(timetable))).toEqual([]);
  }
});

test('a day too short for the sittings, a turnaround between them and a closed room are each named', () => {
  expect(said(dataOf({ A: inLab(100) }, { ...THREE, calendar: days(1, ['09:00', '13:00']) }))).toEqual([
    expect.stringMatching(/needs 3 sittings.* Find it more seats, or give one day 3 such periods\.$/),
  ]);
  const slow = { rooms: [{ ...LAB, turnaround: 90 }], calendar: days(2, ['09:00', '11:15']) };
  expect(said(dataOf({ A: inLab(80, 2) }, slow))).toEqual([expect.stringContaining('or shorten the turnaround')]);
  const closed = { rooms: [{ ...HALL, unavailable: ['2027-01-11'] }], calendar: days(1) };
  expect(said(dataOf({ A: ['s'] }, closed))).toEqual([
    expect.stringContaining('rooms that are available together hold 0'),
  ]);
});

test('another office’s list with a row for each sitting is read as sittings', () => {
  const rows = ['09:00', '13:00', '17:00'].map((start) => `A,2027-01-11,${start},Lab`);
  const bytes = Buffer.from(['Exam,Date,Start,Room', ...rows].join('\n'));
  const { timetable } = readTimetable({ name: 'old.csv', bytes }, dataOf({ A: inLab(100) }, THREE));
  expect(lines(timetable)).toEqual(['A 09:00 Lab 34', 'A 13:00 Lab 33', 'A 17:00 Lab 33']);
});

test('too few sittings, a need that no room meets and a campus without rooms are each explained', () => {
  expect(said(dataOf({ A: inLab(100, 2) }, THREE))).toEqual([
    expect.stringMatching(
      /A needs 100 seats in rooms with “computers”, and over 2 sittings in a row those hold 80.*let A have more sittings/,
    ),
  ]);
  const student = (own) => ({ rooms: [{ ...HALL, campus: 'North' }], students: [{ id: 's', ...own }] });
  expect(said(dataOf({ A: ['s', 't'] }, student({ needs: ['step-free'] })))).toEqual([
    expect.stringContaining('Student s cannot be seated for A: there is no room with “step-free”.'),
  ]);
  expect(said(dataOf({ A: ['s', 't'] }, student({ campus: 'South' })))).toEqual([
    expect.stringContaining('on the South campus'),
  ]);
});

test('20 students on each of two campuses sit at one time, each on their own, which is no split', async () => {
  const students = ['North', 'South'].flatMap((campus) => people(campus, 20).map((id) => ({ id, campus })));
  const rooms = [
    { ...HALL, campus: 'North' },
    { name: 'Annexe', seats: 30, campus: 'south' },
  ];
  const rules: Rule[] = [{ kind: 'one-room', must: true }];
  const timetable = await solved(dataOf({ A: students.map(({ id }) => id) }, { students, rooms, rules }));
  expect(new Set(allAttendances(timetable).map(({ student, room }) => `${student.campus} ${room!.name}`))).toEqual(
    new Set(['North Hall', 'South Annexe']),
  );
});

test('an exam that has to be split stays on one campus, and a split over two counts as across buildings', async () => {
  const rooms = [
    { ...HALL, campus: 'North' },
    { name: 'Far', seats: 20, campus: 'South' },
    { name: 'Gym', seats: 100, campus: 'North' },
  ];
  const data = dataOf({ A: people('s', 101) }, { rooms });
  expect(lines(await solved(data))).toEqual([expect.stringMatching(/^A 09:00 Hall \d\d, Gym \d\d$/)]);
  const apart = resolveTimetable(data, seated(data, at(data, { A: [0, 'Hall', 'Far'] })));
  expect(roomCountsOf(apart)).toMatchObject({ acrossBuildings: 1 });
});

test('one lecturer’s exams are at different times', async () => {
  const exams = { A: { students: ['a'], lecturers: ['T07'] }, B: { students: ['b'], lecturers: ['t07', 'T08'] } };
  const data = dataOf(exams, { rooms: [HALL], calendar: days(1, ['09:00', '14:00']) });
  expect(new Set((await solved(data)).periodOf).size).toBe(2);
  expect(problemsAt(data, { A: 0, B: 0 })).toEqual([expect.stringContaining('T07 cannot be in two places')]);
  expect(said(dataOf(exams, {}))).toEqual([
    expect.stringContaining('T07 has 2 exams, and the calendar has 1 start time'),
  ]);
  const together = { calendar: days(1), rules: [{ kind: 'same-period', exams: ['A', 'B'], must: true } as Rule] };
  expect(said(dataOf(exams, together))).toEqual([expect.stringContaining('Take T07 off one of these exams')]);
});

test('C1: two students who need separate rooms have the two rooms of one seat', async () => {
  const students = people('s', 2).map((id) => ({ id, separateRoom: true }));
  const rooms = [
    { name: 'Hall', seats: 2 },
    { name: 'X', seats: 1 },
    { name: 'Y', seats: 1 },
  ];
  expect(lines(await solved(dataOf({ A: ['a', 'b', 's1', 's2'] }, { students, rooms })))).toEqual([
    'A 09:00 Hall 2, X 1, Y 1',
  ]);
});

test('C2: extra time is given the one seat that the next period spares, whatever the preferences', async () => {
  const rules: Rule[] = [
    ...DEFAULT_RULES,
    { kind: 'allowed-periods', exams: ['A'], times: ['2027-01-11 09:00'], must: true },
    { kind: 'allowed-periods', exams: ['B'], times: ['2027-01-11 11:00'], must: true },
    { kind: 'required-rooms', exams: ['B'], rooms: ['Hall'], must: true },
  ];
  const parts = { calendar: days(1, ['09:00', '11:00']), students: [{ id: 'slow', extraTimePercent: 25 }], rules };
  const rooms = [
    { name: 'Hall', seats: 3 },
    { name: 'Office', seats: 1 },
  ];
  const timetable = await solved(dataOf({ A: ['a', 'b', 'slow'], B: people('c', 3) }, { ...parts, rooms }));
  expect(lines(timetable)).toEqual(['A 09:00 Hall 2, Office 1', 'B 11:00 Hall 3']);
});

test.each(['2027-01-11 11:00', '2027-01-11 11:15-12:00'])(
  'C3: a room that is unavailable at %s is not used until then',
  async (time) => {
    const rules: Rule[] = [{ kind: 'allowed-periods', exams: ['A'], times: ['2027-01-11 09:00'], must: true }];
    const parts = { calendar: days(1, ['09:00', '11:00']), students: [{ id: 'slow', extraTimePercent: 25 }], rules };
    const data = dataOf(
      { A: ['a', 'slow'] },
      {
        ...parts,
        rooms: [
          { ...HALL, unavailable: [time] },
          { name: 'Gym', seats: 200 },
        ],
      },
    );
    expect(lines(await solved(data))).toEqual(['A 09:00 Gym 2']);
    expect(problemsAt(data, { A: [0, 'Hall'] })).toEqual([expect.stringContaining('not available until it ends')]);
  },
);

test.each([[DEFAULT_RULES], [[]]])('C7: a lone student gets the smallest room that will do', async (rules) => {
  const rooms = [
    { name: 'Hall', seats: 320, invigilators: 8 },
    { name: 'Seminar', seats: 30 },
    { name: 'Office', seats: 4 },
  ];
  const data = dataOf({ A: people('s', 200) }, { rooms, rules: [...rules], calendar: days(2, ['09:00']) });
  const timetable = resolveTimetable(data, seated(data, at(data, { A: 0 })));
  const after = withFixedAlternative(timetable, 0, data.exams[0], { period: data.periods[1], room: null, note: '' });
  expect([...after.alternatives.keys()].map(({ room }) => room!.name)).toEqual(['Office']);
});

test('C8: late students fill their exam’s room, the rest go together, and nobody else moves', async () => {
  const sizes = { Hall: 103, W: 34, X: 24, Y: 21, Z: 21, Spare: 30 };
  const rooms = Object.entries(sizes).map(([name, seats]) => ({ name, seats }));
  const others = Object.fromEntries(['W', 'X', 'Y', 'Z'].map((name) => [`E${name}`, people(name, 20)]));
  const early = dataOf({ A: people('s', 100), ...others }, { rooms });
  const from = seated(early, at(early, { A: [0, 'Hall'], EW: [0, 'W'], EX: [0, 'X'], EY: [0, 'Y'], EZ: [0, 'Z'] }));
  const after = await solved(dataOf({ A: people('s', 120), ...others }, { rooms }), { goal: 'mend', from });
  expect(lines(after)[0]).toBe('A 09:00 Hall 103, Spare 17');
  expect(changesBetween(resolveTimetable(early, from), after).notices.map(({ kind }) => kind)).toEqual(
    Array(20).fill('added'),
  );
});
