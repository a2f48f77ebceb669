import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { csvOf } from '../../../main/exporting/csv';
import { readTimetable } from '../../../main/importing/command-line/read-timetable';
import {
  withAlternativeTimes,
  withDaysRelieved,
  withoutUnfixedAlternatives,
} from '../../../shared/editing/alternative-times';
import { previewOf } from '../../../shared/editing/preview';
import { studentMustsOf } from '../../../shared/editing/rearranging';
import { withFixedAlternative } from '../../../shared/editing/special-sittings';
import { indexDataset, isTooLong } from '../../../shared/model/indexed-dataset';
import { examTable, seatTable } from '../../../shared/reports/lists';
import { evaluate } from '../../../shared/rules/evaluate';
import { reseat } from '../../../shared/seating/reseat';
import { seat } from '../../../shared/seating/seat';
import { allAttendances, attendancesOfStudent, endOf } from '../../../shared/timetable/attendances';
import { changesBetween } from '../../../shared/timetable/changes';
import { carriedOver } from '../../../shared/timetable/edit';
import { unfixedAlternativesOf, type ResolvedTimetable, resolveTimetable } from '../../../shared/timetable/resolve';
import { addToDiary, diaryOf, type Sitting, sittingOf } from '../../../shared/timetable/schedule';
import { unresolvedIn } from '../../../shared/timetable/unresolved';
import { anyBookings, type Tiny, tinyDatasets } from '../../support/arbitraries';
import { at, days, example, people, type GivenParts } from '../../support/examples';
import { cases } from '../../support/cases';

const rooms = [
  { name: 'Hall', seats: 100 },
  { name: 'Annexe', seats: 10 },
  { name: 'Office', seats: 2 },
];

/** A and B at 09:00 on the day given, sharing the students named. */
function clash(minutes: number, parts: GivenParts = {}, shared = ['x'], period = 0): ResolvedTimetable {
  const exams = {
    A: { students: [...people('a', 20), ...shared], minutes },
    B: { students: [...people('b', 19), ...shared], minutes },
  };
  const data = example(exams, { rooms, calendar: days(3, ['09:00+180', '14:00+180']), ...parts });
  return seat(data, at(data, { A: period, B: period }));
}

const rowsOf = (timetable: ResolvedTimetable, id = 'x') =>
  attendancesOfStudent(timetable, timetable.data.studentIndex.get(id) as number);
const timesOf = (timetable: ResolvedTimetable, id = 'x') =>
  rowsOf(timetable, id).map((row) => `${row.period?.date?.slice(8)} ${row.period?.start}-${endOf(row)}`);

describe('two papers at once', () => {
  test('of three hours in all are sat one after the other, in one seat, and nobody else is told anything', () => {
    const before = clash(90);
    const after = withAlternativeTimes(before);
    expect(timesOf(after)).toEqual(['11 09:00-10:30', '11 10:30-12:00']);
    const [first, second] = rowsOf(after);
    expect([second.room, second.seat]).toEqual([first.room, first.seat]);
    expect(evaluate(after).feasible).toBe(true);
    expect(changesBetween(before, after).notices.map(({ student }) => student.id)).toEqual(['x']);
  });

  test('start the second after the extra time of the first', () => {
    const after = withAlternativeTimes(clash(60, { students: [{ id: 'x', extraTimePercent: 25 }] }));
    expect(timesOf(after)).toEqual(['11 09:00-10:15', '11 10:15-11:30']);
  });

  test.each<[string, GivenParts, number, string[]]>([
    ['another period that day', {}, 0, ['11 09:00-11:00', '11 14:00-16:00']],
    ['a later day', { calendar: days(2, ['09:00']) }, 0, ['11 09:00-11:00', '12 09:00-11:00']],
    ['straight after all the same', { calendar: days(2, ['09:00']) }, 1, ['12 09:00-11:00', '12 11:00-13:00']],
    [
      'an earlier day',
      { calendar: days(2, ['09:00']), rules: [{ kind: 'max-per-day', max: 1, must: true }] },
      1,
      ['11 09:00-11:00', '12 09:00-11:00'],
    ],
  ])('of four hours fall back on %s', (_name, parts, period, times) => {
    const after = withAlternativeTimes(clash(120, parts, ['x'], period));
    expect(timesOf(after)).toEqual(times);
    expect(evaluate(after).feasible).toBe(true);
  });

  test('put students with the same conflict in one room', () => {
    const given = unfixedAlternativesOf(withAlternativeTimes(clash(120, {}, people('x', 5))));
    expect(given.map(({ exam, period, room }) => `${exam.code} ${period?.start} ${room?.name}`)).toEqual(
      Array(5).fill(`${given[0].exam.code} 14:00 Annexe`),
    );
  });

  test('stay flagged where no other time will do', () => {
    const before = clash(120, { calendar: { kind: 'numbered', count: 1 } });
    expect(withAlternativeTimes(before)).toBe(before);
    expect(evaluate(before).broken.map(({ kind }) => kind)).toEqual(['clash']);
  });
});

test('a conflict sitting is taken back once an exam has moved, and the officer’s own is not', () => {
  const given = withAlternativeTimes(clash(90));
  const { exams, periods, studentIndex } = given.data;
  const own = withFixedAlternative(given, studentIndex.get('a1') as number, exams[0], {
    period: periods[5],
    room: null,
    note: '',
  });
  const after = withAlternativeTimes(previewOf(own, [{ exam: exams[1], period: periods[2] }]).after);
  expect(after.stored.alternativeTimes.map(({ student }) => student)).toEqual(['a1']);
  expect(evaluate(after).feasible).toBe(true);
});

test('a conflict sitting is retimed when its student is barred from its day', () => {
  const { stored } = withAlternativeTimes(clash(120, { calendar: days(3, ['09:00']) }));
  const { data } = clash(120, { calendar: days(3, ['09:00']), students: [{ id: 'x', unavailable: ['2027-01-12'] }] });
  const after = withAlternativeTimes(resolveTimetable(data, stored));
  expect(timesOf(after)).toEqual(['11 09:00-11:00', '13 09:00-11:00']);
});

test('a conflict sitting on an earlier day is flagged', () => {
  const parts: GivenParts = { calendar: days(2, ['09:00']), rules: [{ kind: 'max-per-day', max: 1, must: true }] };
  expect(unresolvedIn(withAlternativeTimes(clash(120, parts, ['x'], 1)))).toMatchObject([
    { kind: 'special-early', student: 'x', sentence: expect.stringContaining('see the paper first') },
  ]);
});

test('three in a day are relieved by one sitting, which is not taken back', () => {
  const data = example({ A: ['x', 'a'], B: ['x', 'b'], C: ['x', 'c'] }, { rooms });
  const after = withDaysRelieved(seat(data, at(data, { A: 0, B: 1, C: 2 })), [0, 1]);
  expect(timesOf(after).map((time) => time.slice(0, 2))).toEqual(['11', '11', '12']);
  expect([after.alternatives.size, evaluate(after).feasible]).toEqual([1, true]);
  expect(withAlternativeTimes(after)).toBe(after);
});

test.each([
  [{ A: 0, B: 4 }, 'and the others now sit it at Mon 11 Jan 09:00'],
  [{ A: 2, B: 4 }, 'but everyone else now sits it then too'],
  [{ A: 3, B: 4 }, 'but is now before the others (Tue 12 Jan 09:00)'],
  [{ A: 0, B: 2 }, 'but now clashes with B'],
])('a special sitting carried over to %o is flagged: %s', (places, words) => {
  const data = example({ A: ['x', 'a'], B: ['x'] });
  const sitting = { period: data.periods[2], room: null, note: '' };
  const earlier = withFixedAlternative(seat(data, at(data, { A: 1, B: 5 })), 0, data.exams[0], sitting);
  const [{ sentence }] = unresolvedIn(seat(data, at(data, places), carriedOver(earlier)));
  expect(sentence).toContain(words);
});

const timetables = (tiny: Tiny) =>
  tinyDatasets({ exams: 5, students: 6, periods: 6, ...tiny }).chain((dataset) => {
    const data = indexDataset(dataset);
    return fc.tuple(fc.constant(dataset), anyBookings(data));
  });

test('conflict sittings break no must, move nobody else, and make their students’ musts hold', async () => {
  let given = 0;
  await fc.assert(
    fc.property(timetables({}), ([dataset, bookings]) => {
      const data = indexDataset(dataset);
      const before = seat(data, bookings);
      // Spare seats go to an exam's emptiest sitting, so they move when anyone leaves one, and may then find no room.
      fc.pre([...before.divisions.keys()].every(({ spare }) => spare === 0));
      const after = withAlternativeTimes(before);
      const helped = new Set(unfixedAlternativesOf(after).map(({ student }) => student));
      given += helped.size;
      for (const student of helped)
        for (const count of studentMustsOf(after))
          expect(count(diaryOf(after, student), data.students[student])).toBe(0);
      const counts = new Map(evaluate(before).broken.map(({ title, count }) => [title, count]));
      for (const { title, count } of evaluate(after).broken)
        expect(count, title).toBeLessThanOrEqual(counts.get(title) ?? 0);
      const moved = allAttendances(after).filter(({ alternative }) => alternative);
      expect(
        changesBetween(before, after)
          .notices.map(({ student, code, kind }) => `${student.id} ${code} ${kind}`)
          .sort(),
      ).toEqual(moved.map(({ student, code }) => `${student.id} ${code} time`).sort());
      expect(withAlternativeTimes(after).stored).toEqual(after.stored);
      const back = withoutUnfixedAlternatives(after);
      expect(back.stored.alternativeTimes).toEqual([]);
      if (before.divisions.size === 0)
        expect(changesBetween(before, back).notices.filter(({ kind }) => kind === 'time')).toEqual([]);
    }),
    { numRuns: cases(1500), seed: 14 },
  );
  expect(given).toBeGreaterThan(cases(300));
});

test('a late start comes back from our own files, and seating again leaves it its seat', async () => {
  let late = 0;
  await fc.assert(
    fc.property(timetables({}), ([dataset, bookings]) => {
      const data = indexDataset(dataset);
      const given = withAlternativeTimes(seat(data, bookings));
      if (!given.groups.some(({ period }) => period.within)) return;
      late++;
      for (const table of [examTable(given), seatTable(given)]) {
        const { timetable } = readTimetable({ name: 't.csv', bytes: Buffer.from(csvOf(table)) }, data);
        expect(new Set(timetable.stored.alternativeTimes)).toEqual(new Set(given.stored.alternativeTimes));
      }
      if (evaluate(given).broken.length === 0) expect(reseat(given, given.groups).changed).toEqual([]);
    }),
    { numRuns: cases(2000), seed: 14 },
  );
  expect(late).toBeGreaterThan(cases(50));
});

test('no choice of periods gives a student fewer conflict sittings', async () => {
  await fc.assert(
    fc.property(timetables({ rooms: 0, roomKinds: false }), ([dataset, bookings]) => {
      const data = indexDataset(dataset);
      const before = seat(data, bookings);
      fc.pre(!data.rules.some(({ kind }) => kind === 'max-seats-per-period'));
      const after = withAlternativeTimes(before);
      data.students.forEach((student, index) => {
        const holds = (diary: Sitting[]) => studentMustsOf(before).every((count) => count(diary, student) === 0);
        function fewest([usual, ...others]: Sitting[], diary: Sitting[]): number {
          if (!usual) return holds(diary) ? 0 : Infinity;
          const periods = data.periods.filter(
            (period) => period === usual.period || (period.from !== usual.from && !isTooLong(usual.exam, period)),
          );
          const counts = periods.map((period) => {
            const longer = diary.slice();
            addToDiary(longer, sittingOf(usual.exam, period, student));
            return Number(period !== usual.period) + fewest(others, longer);
          });
          return Math.min(...counts);
        }
        const given = holds(diaryOf(after, index)) ? (after.alternativesByStudent.get(index)?.size ?? 0) : Infinity;
        expect(given).toBeLessThanOrEqual(fewest(diaryOf(before, index), []));
      });
    }),
    { numRuns: cases(1000), seed: 14 },
  );
});
