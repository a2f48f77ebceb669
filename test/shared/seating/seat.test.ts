import { expect, test } from 'vitest';
import type { Room } from '../../../shared/model/dataset';
import type { Rule } from '../../../shared/model/rule';
import type { Timetable } from '../../../shared/model/timetable';
import { at, days, example, people } from '../../support/examples';
import { evaluated, seated } from '../../support/timetables';

function roomsOf(seats: Record<string, number>, more: Record<string, Partial<Room>> = {}): Room[] {
  return Object.entries(seats).map(([name, count]) => ({ id: name, name, seats: count, ...more[name] }));
}

function shares({ placements }: Timetable): string[] {
  return placements.map(({ rooms }) => rooms.map((use) => `${use.room} ${use.seats.length}`).join(', '));
}

function seats({ placements }: Timetable, exam: string): string[] {
  const { rooms } = placements.find((placement) => placement.exam === exam)!;
  return rooms.flatMap((use) => use.seats.map(({ seat, student }) => `${use.room} ${seat} ${student}`));
}

test('few rooms are opened, the first in rank, and an exam is not split where one room holds it', () => {
  const rooms = roomsOf({ First: 10, Second: 20, Third: 30 });
  const data = example({ A: people('a', 4), B: people('b', 25), C: people('c', 6), D: people('d', 3) }, { rooms });
  expect(shares(seated(data, at(data, { A: 0, B: 0, C: 0, D: 0 })))).toEqual([
    'Third 4',
    'Third 25',
    'First 6',
    'First 3',
  ]);
});

test('a split takes the fewest rooms, in one building, with students in id order', () => {
  const buildings = { N1: { building: 'N' }, N2: { building: 'N' }, S1: { building: 'S' }, S2: { building: 'S' } };
  const rooms = roomsOf({ N1: 8, N2: 3, S1: 6, S2: 6 }, buildings);
  const data = example({ A: people('s', 12).reverse() }, { rooms });
  const timetable = seated(data, at(data, { A: 0 }));
  expect(shares(timetable)).toEqual(['S1 6, S2 6']);
  expect(seats(timetable, 'A').map((text) => text.split(' ')[2])).toEqual(people('s', 12));
});

test('lengths are mixed in a room only when nothing else is free', () => {
  const exams = {
    A: { students: people('a', 3), minutes: 120 },
    B: { students: people('b', 2), minutes: 60 },
    C: { students: ['c'], minutes: 90 },
  };
  const data = example(exams, { rooms: roomsOf({ Hall: 10, Lab: 5 }) });
  expect(shares(seated(data, at(data, { A: 0, B: 0, C: 0 })))).toEqual(['Hall 3', 'Hall 2', 'Lab 1']);
});

test('rank and unmixed lengths give way where they would split an exam', () => {
  const exams = { A: people('a', 5), B: people('b', 4), C: people('c', 4) };
  const data = example(exams, { rooms: roomsOf({ Hall: 8, Lab: 5 }) });
  expect(shares(seated(data, at(data, { A: 0, B: 0, C: 0 })))).toEqual(['Lab 5', 'Hall 4', 'Hall 4']);
});

test('a full period is packed without a split where largest-first would need one', () => {
  const exams = Object.fromEntries([5, 4, 4, 3, 2, 2].map((size, index) => [`E${index}`, people(`${index}-`, size)]));
  const data = example(exams, { rooms: roomsOf({ X: 10, Y: 10 }) });
  const timetable = seated(data, at(data, { E0: 0, E1: 0, E2: 0, E3: 0, E4: 0, E5: 0 }));
  expect(shares(timetable).map((share) => share.slice(2))).toEqual(['5', '4', '4', '3', '2', '2']);
});

test('room rules are kept for bookings without rooms', () => {
  const rules: Rule[] = [
    { kind: 'room-to-itself', exams: ['A'], must: true },
    { kind: 'required-rooms', exams: ['B'], rooms: ['Studio'], must: true },
  ];
  const rooms = roomsOf({ Hall: 10, Lab: 4, Studio: 3 });
  const data = example({ A: ['a'], B: ['b'], C: people('c', 12) }, { rooms, rules });
  const timetable = seated(data, at(data, { A: 0, B: 0, C: 0 }));
  expect(shares(timetable)).toEqual(['Lab 1', 'Studio 1', 'Hall 10, Studio 2']);
  expect(evaluated(data, timetable).feasible).toBe(true);
});

test('booked rooms are honoured first, and what they cannot hold stays unseated', () => {
  const data = example({ A: people('a', 5), B: people('b', 9) }, { rooms: roomsOf({ Hall: 10, Lab: 4 }) });
  const [A, B] = at(data, { A: 0, B: 0 });
  const rooms = [
    { room: 'Hall', seats: 2 },
    { room: 'Lab', seats: 3 },
  ];
  expect(shares(seated(data, [{ ...A, rooms }, B]))).toEqual(['Hall 2, Lab 3', 'Hall 8, Lab 1']);
  const cramped = seated(data, at(data, { A: [0, 'Lab'], B: 0 }));
  expect(shares(cramped)).toEqual(['Lab 4', 'Hall 9']);
  expect(evaluated(data, cramped).broken).toMatchObject([{ kind: 'unseated', count: 1 }]);
});

test('rooms named without numbers are shared out so that everyone fits', () => {
  const data = example({ A: people('a', 6), B: people('b', 6) }, { rooms: roomsOf({ X: 4, Y: 4, Z: 4 }) });
  expect(shares(seated(data, at(data, { A: [0, 'X', 'Y'], B: [0, 'X', 'Z'] })))).toEqual(['X 2, Y 4', 'X 2, Z 4']);
});

test('separate students have their own rooms, or else take over the smallest', () => {
  const rooms = roomsOf({ Hall: 10, Lab: 5, Office: 3, Quiet: 1 }, { Quiet: { separate: true } });
  const students = people('s', 3).map((id) => ({ id, separateRoom: true }));
  const data = example({ A: ['a', 's1', 's2'], B: ['b', 's3'] }, { rooms, students });
  const timetable = seated(data, at(data, { A: [0, 'Hall'], B: 0 }));
  expect(shares(timetable)).toEqual(['Hall 1, Office 2', 'Hall 1, Office 1']);
  expect(shares(seated(data, at(data, { B: 0 })))).toEqual(['Hall 1, Quiet 1']);
  expect(evaluated(data, timetable).feasible).toBe(true);
});

test('a student who runs into the next period is put where that period leaves a seat', () => {
  const parts = { calendar: days(1, ['09:00', '11:00']), students: [{ id: 'slow', extraTimePercent: 25 }] };
  const data = example({ A: ['a', 'slow'], B: people('b', 3) }, { ...parts, rooms: roomsOf({ Hall: 3, Lab: 1 }) });
  expect(seats(seated(data, at(data, { A: 0, B: [1, 'Hall'] })), 'A')).toEqual(['Hall 1 a', 'Lab 1 slow']);
});

test('a late student, a dropped one and a moved exam leave everyone else in their seat', () => {
  const rooms = roomsOf({ Hall: 10 });
  const before = example({ A: ['a2', 'a3', 'a4'], B: people('b', 4) }, { rooms });
  const previous = seated(before, at(before, { A: 0, B: 1 }));
  const data = example({ A: ['a1', 'a2', 'a4'], B: people('b', 4) }, { rooms });
  const timetable = seated(data, at(data, { A: 0, B: [0, 'Hall'] }), { previous });
  expect(seats(timetable, 'A')).toEqual(['Hall 1 a2', 'Hall 2 a1', 'Hall 3 a4']);
  expect(seats(timetable, 'B')).toEqual(['Hall 4 b1', 'Hall 5 b2', 'Hall 6 b3', 'Hall 7 b4']);
});

test('when a room is made smaller, only those who no longer fit move', () => {
  const before = example({ A: people('a', 3) }, { rooms: roomsOf({ Hall: 3, Lab: 3 }) });
  const previous = seated(before, at(before, { A: 0 }));
  const data = example({ A: people('a', 3) }, { rooms: roomsOf({ Hall: 2, Lab: 3 }) });
  expect(seats(seated(data, at(data, { A: 0 }), { previous }), 'A')).toEqual(['Hall 1 a1', 'Hall 2 a2', 'Lab 1 a3']);
});

test('an alternative time has a seat of its own, in place of the usual one', () => {
  const data = example({ A: ['a1', 'a2'], B: ['b'] }, { rooms: roomsOf({ Hall: 5, Lab: 1 }) });
  const alternative = {
    student: 'a1',
    exam: 'A',
    period: data.periods[1].id,
    room: null,
    seat: null,
    note: 'Away',
    fixed: true,
  };
  const previous = seated(data, at(data, { A: 0, B: [1, 'Hall'] }));
  const withRoom = (room: string | null) =>
    seated(data, at(data, { A: 0, B: 1 }), { previous, alternativeTimes: [{ ...alternative, room }] });
  expect(seats(withRoom(null), 'A')).toEqual(['Hall 2 a2']);
  expect(withRoom(null).alternativeTimes).toEqual([{ ...alternative, room: 'Hall', seat: 2 }]);
  expect(withRoom('Lab').alternativeTimes).toEqual([{ ...alternative, room: 'Lab', seat: 1 }]);
  expect(evaluated(data, withRoom(null)).feasible).toBe(true);
});
