import { expect, test } from 'vitest';
import { previewOf } from '../../../shared/editing/preview';
import { changeRoom, swapRooms } from '../../../shared/editing/rooms';
import { objectionsForStudent, withFixedAlternative } from '../../../shared/editing/fixed-alternatives';
import { suggestionsFor } from '../../../shared/editing/suggestions';
import type { IndexedDataset } from '../../../shared/model/indexed-dataset';
import { companions } from '../../../shared/model/links';
import { evaluate } from '../../../shared/rules/evaluate';
import { newlyBroken } from '../../../shared/rules/newly-broken';
import { seat } from '../../../shared/seating/seat';
import { changesBetween } from '../../../shared/timetable/changes';
import type { ResolvedTimetable } from '../../../shared/timetable/resolve';
import { at, days, example, people } from '../../support/examples';

const laid = (data: IndexedDataset, places: Parameters<typeof at>[1]) => seat(data, at(data, places));
const move = ({ data }: ResolvedTimetable, exam: number, period: number) => ({
  exam: data.exams[exam],
  period: data.periods[period],
});
const roomsIn = ({ stored: { placements } }: ResolvedTimetable) =>
  Object.fromEntries(
    placements.map(({ exam, rooms }) => [exam, rooms.map((use) => `${use.room} ${use.seats.length}`)]),
  );
const suggested = (before: ResolvedTimetable) =>
  [...suggestionsFor(before, before.data.exams[0])]
    .at(-1)!
    .map(({ moves }) => moves.map(({ exam, period }) => exam.code + period.index).join(' '));

test('a clash is named, even where it is smaller than the one that the move ends', () => {
  const before = laid(example({ A: people('s', 5), PHYS101: people('s', 3), C: people('s', 5) }), {
    A: 0,
    C: 0,
    PHYS101: 4,
  });
  expect(previewOf(before, [move(before, 0, 4)]).objections).toEqual(['Clashes with PHYS101 for 3 students.']);
  expect(previewOf(before, [move(before, 0, 3)])).toMatchObject({
    objections: [],
    students: { clashes: -5, backToBack: 3 },
  });
});

test('rooms follow a move, nobody else changes seat, and a full period objects', () => {
  const rooms = [{ name: 'Hall', seats: 6 }];
  const before = laid(example({ A: people('a', 3), B: people('b', 3), C: people('c', 4) }, { rooms }), {
    A: 0,
    B: 1,
    C: 2,
  });
  const timetable = previewOf(before, [move(before, 0, 1)]).after;
  expect(evaluate(timetable).feasible).toBe(true);
  expect(changesBetween(before, timetable).notices.map(({ student }) => student.id)).toEqual(people('a', 3));
  expect(previewOf(before, [move(before, 0, 2)]).objections).toEqual(['Short of seats by 1.']);
});

test('exams that must sit together move together', () => {
  const together = (...exams: string[]) => ({ kind: 'same-period' as const, must: true, exams });
  const data = example({ A: [], B: [], C: [], D: [] }, { rules: [together('B', 'C'), together('A', 'B')] });
  expect(companions(data, data.exams[0]).map(({ code }) => code)).toEqual(['A', 'B', 'C']);
});

test('where no period is free, it suggests a swap or a chain', () => {
  const calendar = { kind: 'numbered' as const, count: 2 };
  expect(suggested(laid(example({ A: ['x'], B: ['x'] }, { calendar }), { A: 0, B: 1 }))).toEqual(['A1 B0']);
  const chain = example({ A: ['x'], B: ['x', 'y'], C: ['y'] }, { calendar });
  expect(suggested(laid(chain, { A: 0, B: 1, C: 0 }))).toEqual(['A1 B0 C1']);
  const unplaced = example({ A: ['x', 'y'], B: ['x'], C: ['y'] }, { calendar });
  expect(suggested(laid(unplaced, { B: 0, C: 1 }))).toEqual(['A0 B1', 'A1 C0']);
  const full = example({ A: ['x'], B: ['y'] }, { calendar, rooms: [{ name: 'Cell', seats: 1 }] });
  expect(suggested(laid(full, { A: 0, B: 1 }))).toEqual(['A1 B0']);
});

test('rooms are changed, spill over and are swapped, and an unavailable one is noticed', () => {
  const rooms = [
    { name: 'Hall', seats: 5 },
    { name: 'Gym', seats: 5 },
    { name: 'Lab', seats: 2 },
    { name: 'Shut', seats: 9, unavailable: ['2027-01-11'] },
  ];
  const before = laid(example({ A: people('a', 4), B: people('b', 5) }, { rooms }), { A: [0, 'Hall'], B: [0, 'Gym'] });
  const { data } = before;
  const broken = (timetable: ResolvedTimetable) =>
    newlyBroken(evaluate(before), evaluate(timetable)).map(({ breaches }) => breaches[0].sentence());

  const swapped = swapRooms(before, data.periods[0], data.rooms[0], data.rooms[1]);
  expect([roomsIn(swapped), broken(swapped)]).toEqual([{ A: ['Gym 4'], B: ['Hall 5'] }, []]);
  const taken = changeRoom(before, move(before, 0, 0), data.rooms[0], data.rooms[1]);
  expect([roomsIn(taken), broken(taken)]).toEqual([{ A: ['Gym 4'], B: ['Hall 5'] }, []]);
  const spilt = changeRoom(before, move(before, 0, 0), data.rooms[0], data.rooms[2]);
  expect([roomsIn(spilt), broken(spilt)]).toEqual([{ A: ['Hall 2', 'Lab 2'], B: ['Gym 5'] }, []]);
  expect(broken(changeRoom(before, move(before, 0, 0), data.rooms[0], data.rooms[3]))).toEqual([
    expect.stringContaining('Shut, which is not available'),
  ]);
});

test('an alternative time ends one student’s clash, has a seat, and can be taken back', () => {
  const data = example({ A: ['x', 'y'], B: ['x'] }, { rooms: [{ name: 'Hall', seats: 3 }], calendar: days(1) });
  const before = laid(data, { A: 0, B: 0 });
  expect(data.periods.map((period) => objectionsForStudent(before, 0, data.exams[0], period).length)).toEqual([
    1, 0, 0,
  ]);

  const timetable = withFixedAlternative(before, 0, data.exams[0], {
    period: data.periods[2],
    room: null,
    note: 'Clash',
  });
  expect(timetable.stored.alternativeTimes).toMatchObject([
    { student: 'x', room: 'Hall', seat: 1, note: 'Clash', fixed: true },
  ]);
  expect(evaluate(timetable).feasible).toBe(true);
  expect(changesBetween(before, timetable).notices).toMatchObject([{ student: { id: 'x' } }]);

  const back = withFixedAlternative(timetable, 0, data.exams[0], null);
  expect(changesBetween(before, back).notices).toEqual([]);
});
