import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTimetable } from '../../../main/importing/command-line/read-timetable';
import { withAlternativeTimes } from '../../../shared/editing/alternative-times';
import { withExamsApart, withPapersApart } from '../../../shared/editing/papers-apart';
import { previewOf } from '../../../shared/editing/preview';
import { changeRoom } from '../../../shared/editing/rooms';
import { Vacancies } from '../../../shared/editing/vacancies';
import { DEFAULT_RULES } from '../../../shared/model/default-rules';
import { evaluate } from '../../../shared/rules/evaluate';
import { verdictOf } from '../../../shared/rules/verdict';
import { seat } from '../../../shared/seating/seat';
import { allAttendances, attendancesOfStudent } from '../../../shared/timetable/attendances';
import { changesBetween, studentsToTell } from '../../../shared/timetable/changes';
import { withAlternatives } from '../../../shared/timetable/edit';
import { type ResolvedTimetable, resolveTimetable, unfixedAlternativesOf } from '../../../shared/timetable/resolve';
import { staysOf } from '../../../shared/timetable/stays';
import { unresolvedIn } from '../../../shared/timetable/unresolved';
import { cases } from '../../support/cases';
import { at, days, example, type GivenParts, people } from '../../support/examples';
import { solveHere } from '../../support/solving';

const rooms = [
  { name: 'Hall', seats: 60 },
  { name: 'Studio', seats: 40 },
  { name: 'Annex', seats: 30 },
];
const calendar = days(2, ['09:00+180', '14:00+180']);

/** A1 has two papers at 09:00, and sits one of them later. */
function clash(places: Parameters<typeof at>[1], parts: GivenParts = {}, minutes = 150) {
  const exams = {
    A: { students: people('A', 20), minutes },
    B: { students: ['A1', ...people('B', 19)], minutes },
  };
  const data = example(exams, { calendar, rooms, alternativePolicy: { allowed: true }, ...parts });
  const before = seat(
    data,
    at(data, places).map(({ rooms: own = [], ...booking }) => ({
      ...booking,
      rooms: own.map(({ room }) => ({ room, seats: 20 / own.length })),
    })),
  );
  const after = withAlternativeTimes(before);
  expect([evaluate(after).feasible, unfixedAlternativesOf(after).length]).toEqual([true, 1]);
  const [first, second] = attendancesOfStudent(after, data.studentIndex.get('A1')!);
  return { before, after, first, second };
}

const roomsOf = (timetable: ResolvedTimetable, exam) =>
  staysOf(timetable.data, timetable.placed.get(exam)).map(({ room }) => room.name);

test('a student sits apart from the paper that they take later, and nobody else moves', () => {
  const { before, after, first, second } = clash({ A: [0, 'Hall'], B: [0, 'Hall'] });
  expect(roomsOf(after, second.exam)).toEqual(['Hall']);
  expect(first.room?.name).toBe('Studio');
  expect(studentsToTell(changesBetween(before, after).notices)).toBe(1);
  expect(withAlternativeTimes(after).stored).toEqual(after.stored);
});

test('they join their own exam’s other room where it has space', () => {
  const { after, first } = clash({ A: [0, 'Hall', 'Studio'], B: [0, 'Hall', 'Annex'] });
  expect([first.room?.name, roomsOf(after, first.exam).length]).toEqual([
    { A: 'Studio', B: 'Annex' }[first.exam.code],
    2,
  ]);
});

test('they keep the new seat for a paper straight after', () => {
  const { first, second } = clash({ A: [0, 'Hall'], B: [0, 'Hall'] }, {}, 60);
  expect(second.period?.start).toMatch(/^10:/);
  expect([first.room?.name, second.room?.name, second.seat]).toEqual(['Studio', 'Studio', first.seat]);
});

test.each<[string, GivenParts]>([
  ['another paper is set', { alternativePolicy: { allowed: true, samePaper: false } }],
  ['there is no other room', { rooms: rooms.slice(0, 1) }],
  ['exams must not be split', { rules: [{ kind: 'one-room', must: true }] }],
])('they stay with their exam where %s', (_, parts) => {
  expect(clash({ A: [0, 'Hall'], B: [0, 'Hall'] }, parts).first.room?.name).toBe('Hall');
});

test('they return to their exam’s room with the alternative time’s end', () => {
  const { after, first } = clash({ A: [0, 'Hall'], B: [0, 'Hall'] });
  const without = withAlternatives(after, unfixedAlternativesOf(after));
  expect(roomsOf(withPapersApart(without, after), first.exam)).toEqual(['Hall']);
});

test.each([false, true])('where nobody has been told, the whole exam goes apart, with one room a must: %s', (must) => {
  const { after, first, second } = clash({ A: [0, 'Hall'], B: [0, 'Hall'] }, { rules: [{ kind: 'one-room', must }] });
  const whole = withExamsApart(after);
  expect([roomsOf(whole, first.exam), roomsOf(whole, second.exam)]).toEqual([['Studio'], ['Hall']]);
  expect(evaluate(whole).feasible).toBe(true);
});

test('a student who sits early is not put among those who take the paper later', () => {
  const data = example({ A: ['x', 'y'], B: ['y', 'z'] }, { calendar, rooms: rooms.slice(0, 2) });
  const timetable = seat(data, at(data, { A: [1, 'Hall'], B: [0, 'Studio'] }));
  const wish = { student: data.studentIndex.get('x')!, exam: data.exams[0], period: data.periods[0] };
  const given = new Vacancies(timetable).seated(
    { ...wish, room: null, seat: null, note: '', carried: false, fixed: true },
    1,
  );
  expect(given?.room?.name).toBe('Hall');
});

const flagsOf = (timetable: ResolvedTimetable) =>
  unresolvedIn(timetable).flatMap(({ kind, sentence }) => (kind === 'sees-paper' ? sentence : []));

test('a student who cannot be kept apart keeps the timetable from being complete, until the officer accepts that', () => {
  const { after, second } = clash({ A: [0, 'Hall'], B: [0, 'Hall'] }, { rooms: rooms.slice(0, 1) });
  expect(flagsOf(after)).toEqual([
    `${second.exam.code} is written in Hall in sight of student A1, who will take it later.`,
  ]);
  expect(verdictOf(after).reasons.map(({ words }) => words)).toEqual(['1 alternative time to confirm']);
  const given = unfixedAlternativesOf(after);
  expect(verdictOf(withAlternatives(after, given, [{ ...given[0], fixed: true }])).complete).toBe(true);
});

test('a move that would put a student in sight of their later paper says so first', () => {
  const data = example(
    { A: ['x', 'a'], B: ['x', 'b'], C: ['c'] },
    {
      calendar,
      rooms: [rooms[0], { ...rooms[1], unavailable: ['2027-01-12'] }],
      usualMinutes: 60,
      alternativePolicy: { allowed: true },
    },
  );
  const before = withAlternativeTimes(seat(data, at(data, { A: [0, 'Hall'], B: [0, 'Studio'], C: 0 })));
  const objectionsAt = (period: number) =>
    previewOf(
      before,
      data.exams.slice(0, 2).map((exam) => ({ exam, period: data.periods[period] })),
    ).objections;
  expect(objectionsAt(1)).toEqual([]);
  expect(objectionsAt(2)).toEqual([expect.stringMatching(/is written in Hall in sight of student x/)]);
});

/** A is short and B is long. Each has one student with extra time, and A's sits B later. The rooms are Hall and Studio. */
function withExtraTime(seats: Record<string, Record<string, string[]>>) {
  const exams = Object.entries(seats).map(([code, own]) => [
    code,
    { students: Object.values(own).flat(), minutes: code === 'A' ? 60 : 150 },
  ]);
  const students = ['slowA', 'slowB'].map((id) => ({ id, extraTimePercent: 50 }));
  const data = example(Object.fromEntries(exams), {
    calendar,
    rooms: rooms.slice(0, 2),
    students,
    rules: [...DEFAULT_RULES],
    alternativePolicy: { allowed: true, stays: ['A'] },
  });
  const rows = Object.entries(seats).flatMap(([code, own]) =>
    Object.entries(own).flatMap(([room, ids]) => ids.map((id) => `${id},${code},2027-01-11,09:00,${room}`)),
  );
  const bytes = Buffer.from(['student,exam,date,start,room', ...rows].join('\n'));
  return withAlternativeTimes(readTimetable({ name: 'seats.csv', bytes }, data).timetable);
}

test('a classmate’s alternative time makes way for a student who is still writing, and is then left alone', () => {
  const after = withExtraTime({
    A: { Studio: ['a', 'x'], Hall: ['slowA'] },
    B: { Hall: ['b', 'x', 'slowA', 'slowB'] },
  });
  expect([after.alternatives.size, flagsOf(after), evaluate(after).feasible]).toEqual([2, [], true]);
  expect(withAlternativeTimes(after).stored).toEqual(after.stored);
});

test('where nobody has been told, those with extra time are not gathered in sight of a student’s later paper', () => {
  const gathered = withExtraTime({
    A: { Studio: ['a', 'slowA'] },
    B: { Hall: ['b', 'slowA'], Studio: ['slowB'] },
  });
  expect(flagsOf(gathered)).toHaveLength(1);
  const apart = withExamsApart(gathered);
  expect([flagsOf(apart), evaluate(apart).feasible]).toEqual([[], true]);
});

test('they make way when the paper is moved into their room, but the officer may move them in with it', () => {
  const { after, first, second } = clash({ A: [0, 'Hall'], B: [0, 'Hall'] });
  const [hall, studio] = after.data.rooms;
  const period = after.data.periods[0];
  const followed = changeRoom(after, { exam: second.exam, period }, hall, studio);
  expect([roomsOf(followed, first.exam), flagsOf(followed)]).toEqual([['Hall'], []]);
  expect(flagsOf(changeRoom(after, { exam: first.exam, period }, studio, hall))).toHaveLength(1);
});

test('with rooms to spare nobody sits with a paper that they take later, and without, all who do are flagged', () => {
  const entries = fc.array(fc.uniqueArray(fc.nat(4), { minLength: 1, maxLength: 3 }), { minLength: 4, maxLength: 14 });
  const five = <Value>(value: fc.Arbitrary<Value>) => fc.array(value, { minLength: 5, maxLength: 5 });
  let flagged = 0;
  fc.assert(
    fc.property(
      entries,
      five(fc.nat(1)),
      five(fc.constantFrom(45, 60, 150)),
      fc.constantFrom(1, 2, 12),
      (taken, periods, lengths, count) => {
        const exams = lengths.map((minutes, exam) => [
          `E${exam}`,
          { minutes, students: taken.flatMap((own, student) => (own.includes(exam) ? `s${student}` : [])) },
        ]);
        const halls = people('Room ', count).map((name) => ({ name, seats: 50 }));
        const data = example(Object.fromEntries(exams), {
          calendar,
          rooms: halls,
          alternativePolicy: { allowed: true },
        });
        const after = withAlternativeTimes(
          seat(data, at(data, Object.fromEntries(periods.map((period, exam) => [`E${exam}`, period])))),
        );
        const rows = allAttendances(after).map((row) => ({
          ...row,
          from: row.period!.from,
          to: row.period!.from + row.minutes!,
        }));
        const seeing = rows.filter((own) =>
          rows.some(
            (other) =>
              other.room === own.room &&
              other.exam !== own.exam &&
              other.from < own.to &&
              own.from < other.to &&
              rows.some((later) => later.student === own.student && later.exam === other.exam && later.from > own.from),
          ),
        );
        expect(evaluate(after).feasible).toBe(true);
        expect(flagsOf(after).length > 0).toBe(seeing.length > 0);
        if (count === 12) expect(seeing).toEqual([]);
        flagged += Math.sign(seeing.length);
      },
    ),
    { seed: 1, numRuns: cases(300) },
  );
  expect(flagged).toBeGreaterThan(cases(300) / 10);
});

test('Generate puts two papers that must clash in rooms of their own', async () => {
  const rules: GivenParts['rules'] = [...DEFAULT_RULES, { kind: 'same-period', exams: ['A', 'B'], must: true }];
  const data = example(
    { A: people('A', 20), B: ['A1', ...people('B', 19)] },
    { calendar, rooms, rules, alternativePolicy: { allowed: true } },
  );
  const timetable = resolveTimetable(data, await solveHere(data, { steps: 3000, attempts: 3 }));
  const used = data.exams.flatMap((exam) => roomsOf(timetable, exam));
  expect([timetable.alternatives.size, used.length, new Set(used).size, flagsOf(timetable)]).toEqual([1, 2, 2, []]);
});
