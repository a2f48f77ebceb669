import { describe, expect, test } from 'vitest';
import type { DatedCalendar } from '../shared/model/calendar';
import { weekdayOf } from '../shared/model/clock';
import { codesOf, indexDataset, type IndexedDataset } from '../shared/model/indexed-dataset';
import type { Rule } from '../shared/model/rule';
import { DEFAULT_RULES } from '../shared/model/default-rules';
import type { Timetable } from '../shared/model/timetable';
import { diagnose } from '../shared/rules/diagnose';
import { companions } from '../shared/model/links';
import { invigilationOf, invigilatorsFor } from '../shared/model/staff';
import { whyUnplaced } from '../shared/rules/unplaced';
import { Random } from '../shared/model/random';
import { resolveTimetable } from '../shared/timetable/resolve';
import { at, days, example, type Exams, people } from './support/examples';
import { IMPOSSIBLE_GROUPS, loadNottingham } from './support/universities';
import { referenceOrSkip } from './support/reference';
import { solveHere } from './support/solving';
import { evaluated, measured, seated } from './support/timetables';

const rules = [...DEFAULT_RULES];
const QUICK = { attempts: 5, steps: 20_000 };

function periodsIn(data: IndexedDataset, timetable: Timetable) {
  return resolveTimetable(data, timetable).periodOf.filter((period) => period !== undefined);
}

async function solved(data: IndexedDataset, options = {}): Promise<Timetable> {
  const timetable = await solveHere(data, { ...QUICK, ...options });
  const { unplaced, broken } = evaluated(data, timetable);
  expect({ unplaced, broken: broken.map((finding) => finding.title) }).toEqual({ unplaced: [], broken: [] });
  return timetable;
}

function examsOf(count: number, students: (exam: number) => string[]): Exams {
  return Object.fromEntries(people('E', count).map((code, exam) => [code, students(exam)]));
}

test('one exam too large for all rooms is named, and the other 39 are placed and spread out', async () => {
  const exams = examsOf(40, (exam) => people(`year${exam % 8}-`, exam === 0 ? 130 : 20));
  const data = example(exams, { calendar: days(14), rooms: [{ name: 'Hall', seats: 100 }], rules });
  const timetable = await solveHere(data, QUICK);
  expect(evaluated(data, timetable)).toMatchObject({ unplaced: [0], broken: [] });
  expect(measured(data, timetable).gaps.slice(0, 2)).toMatchObject([{ count: 0 }, { count: 0 }]);
  expect(whyUnplaced(resolveTimetable(data, timetable))).toMatchObject([
    { proved: true, sentence: expect.stringContaining('E1 needs 130 seats, and the rooms together hold 100') },
  ]);
});

test('one student’s five exams are spread over 24 days by the default rules', async () => {
  const data = example(
    examsOf(5, () => ['x']),
    { calendar: days(24), rules },
  );
  const { gaps } = measured(data, await solved(data));
  expect(gaps.slice(0, 4).map((gap) => gap.count)).toEqual([0, 0, 0, 0]);
});

test('one setting gives one exam a day', async () => {
  const data = example(
    examsOf(3, () => ['x']),
    { calendar: days(3), rules: [{ kind: 'max-per-day', max: 1, must: true }] },
  );
  expect(new Set(periodsIn(data, await solved(data)).map((period) => period.date)).size).toBe(3);
});

test('cross-listed codes are one sitting that goes by both', async () => {
  const exams = { A: ['x', 'both'], B: { students: ['y', 'both'], sitsWith: 'A' } };
  const data = example(exams, { rooms: [{ name: 'Hall', seats: 3 }] });
  expect((await solved(data)).placements).toMatchObject([{ exam: 'A', rooms: [{ seats: { length: 3 } }] }]);
  expect(codesOf(data.exams[0])).toEqual(['A', 'B']);
});

test('210 students in rooms of 37 and 40 each have one room and seat', async () => {
  const rooms = people('R', 6).map((name, index) => ({ name, seats: index % 2 ? 37 : 40 }));
  const [{ rooms: uses }] = (await solved(example({ A: people('s', 210) }, { rooms }))).placements;
  expect(uses.flatMap((use) => use.seats.map((each) => each.student))).toEqual(people('s', 210));
  expect(new Set(uses.flatMap((use) => use.seats.map((each) => `${use.room} ${each.seat}`))).size).toBe(210);
});

test('periods with one start, and extra time that runs on, are judged by the clock', async () => {
  const calendar = days(1, ['09:00+90', '09:00', '11:00']);
  const hall = [{ name: 'Hall', seats: 2 }];
  const starts = async (data: IndexedDataset) => periodsIn(data, await solved(data)).map((period) => period.start);
  expect((await starts(example({ A: ['x'], B: ['x'] }, { calendar }))).sort()).toEqual(['09:00', '11:00']);
  const full = example({ A: ['a', 'b'], B: ['c'] }, { calendar, rooms: hall });
  expect((await starts(full)).sort()).toEqual(['09:00', '11:00']);

  // Only the short exam lets x, and x's seat, be free by 11:00.
  const students = [{ id: 'x', extraTimePercent: 25 }];
  const [long, short] = [120, 90].map((minutes) => ({ minutes, students: ['x', `other${minutes}`] }));
  expect(await starts(example({ long, short }, { calendar, students }))).toEqual(['11:00', '09:00']);
  const apart = { long, short: { minutes: 90, students: ['y', 'z'] } };
  expect(await starts(example(apart, { calendar, students, rooms: hall }))).toEqual(['11:00', '09:00']);
});

test('40 enrolled and 55 expected get seats for 55', async () => {
  const rooms = people('R', 2).map((name) => ({ name, seats: 45 }));
  const { placements } = await solved(example({ A: { students: people('s', 40), expected: 55 } }, { rooms }));
  expect(placements[0].rooms.flatMap((use) => use.seats)).toHaveLength(55);
});

test('a week can run from Sunday to Thursday, and exams keep their dates when a day is put before it', async () => {
  const week = { ...(days(1, ['09:00']) as DatedCalendar), firstDate: '2027-01-12', lastDate: '2027-01-18' };
  const data = example(
    examsOf(5, () => ['x']),
    { calendar: { ...week, weekend: [5, 6] } },
  );
  const timetable = await solved(data);
  const dates = (of: IndexedDataset) => periodsIn(of, timetable).map((period) => period.date!);
  expect(dates(data).map(weekdayOf).sort()).toEqual([0, 1, 2, 3, 4]);
  const longer = indexDataset({ ...data.dataset, calendar: { ...week, weekend: [5, 6], firstDate: '2027-01-11' } });
  expect(dates(longer)).toEqual(dates(data));
});

test('a room made smaller, or not given yet, is flagged with those who no longer fit', async () => {
  const hall = (seats: number) => example({ A: people('s', 5) }, { rooms: [{ name: 'Hall', seats }] });
  const timetable = await solved(hall(5));
  expect(evaluated(hall(3), timetable).broken).toMatchObject([{ kind: 'over-capacity', students: [3, 4] }]);
  const roomless = seated(example({ A: [] }), at(hall(5), { A: 0 }));
  expect(evaluated(hall(5), roomless).broken).toMatchObject([{ kind: 'unseated', count: 5 }]);
});

test('6 halls fill in ranked order before 41 small rooms', async () => {
  const rooms = [
    ...people('Hall ', 6).map((name) => ({ name, seats: 200 })),
    ...people('Room ', 41).map((name) => ({ name, seats: 25 })),
  ];
  const exams = examsOf(25, (exam) => people(`${exam}-`, 20));
  const { placements } = await solved(example(exams, { calendar: days(1, ['09:00']), rooms }));
  const uses = placements.flatMap((placement) => placement.rooms);
  const filled = rooms.map(({ name }) => uses.flatMap((use) => (use.room === name ? use.seats : [])).length);
  expect(filled.slice(0, 4)).toEqual([200, 200, 100, 0]);
  expect(rooms.slice(0, 4).map((room, index) => invigilatorsFor(room, filled[index], invigilationOf({})))).toEqual([
    7, 7, 4, 0,
  ]);
});

test('after 3 adds and 2 drops the new clashes are listed, and mending moves only the small exam', async () => {
  const parts = { calendar: days(1), rooms: [{ name: 'Hall', seats: 60 }], rules };
  const before = example({ big: people('b', 30), small: people('s', 4), other: people('o', 10) }, parts);
  const from = seated(before, at(before, { big: 0, small: 0, other: 1 }));
  const exams = { big: people('b', 28), small: [...people('s', 4), 'b1', 'b2'], other: [...people('o', 10), 'late'] };
  const data = example(exams, parts);
  const clashing = measured(data, from).clashes.students.map((student) => data.students[student].id);
  expect(clashing).toEqual(['b1', 'b2']);

  const mended = await solved(data, { goal: 'mend', from });
  expect(periodsIn(data, mended).map((period) => period.index)).toEqual([0, 1, 1]);
  expect(mended.placements[0].rooms[0].seats).toEqual(from.placements[0].rooms[0].seats.slice(0, 28));
});

test('a tight dataset is solved on ten seeds out of ten', async () => {
  // Built around a hidden timetable that fills every seat of nine periods.
  const random = new Random(5);
  const rolls = people('E', 54).map((): string[] => []);
  for (const student of people('s', 150)) {
    const skipped = random.below(3);
    for (let period = 0; period < 9; period++) {
      if (period % 3 !== skipped) rolls[period * 6 + random.below(6)].push(student);
    }
  }
  const seats = Math.max(...people('', 9).map((_, period) => rolls.slice(period * 6, period * 6 + 6).flat().length));
  const exams = examsOf(54, (exam) => rolls[exam]);
  const twoADay: Rule = { kind: 'max-per-day', max: 2, must: true };
  const data = example(exams, { calendar: days(3), rooms: [{ name: 'Hall', seats }], rules: [twoADay] });
  for (let seed = 1; seed <= 10; seed++) await solved(data, { seed, goal: 'fit', steps: 200_000 });
});

test('5,000 exams are placed', async () => {
  const exams = examsOf(5000, (exam) => [`a${exam % 1000}`, `b${exam % 997}`]);
  await solved(example(exams, { rules }), { attempts: 1, goal: 'fit' });
});

describe('Nottingham', () => {
  const FIT = { attempts: 1, goal: 'fit', steps: 500_000 } as const;

  test('all 33,997 enrolments are seated and every must holds', async (context) => {
    referenceOrSkip(context, 'data/nottingham');
    const data = indexDataset(loadNottingham());
    expect(diagnose(data)).toEqual([]);
    const { placements } = await solved(data, FIT);
    expect(placements.flatMap(({ rooms }) => rooms.flatMap((use) => use.seats))).toHaveLength(33_997);
  });

  test('its two impossible groups are named before solving, with the student, and the rest is solved', async (context) => {
    referenceOrSkip(context, 'data/nottingham');
    const dataset = loadNottingham();
    const data = indexDataset({ ...dataset, rules: [...dataset.rules, ...IMPOSSIBLE_GROUPS] });
    expect(
      diagnose(data)
        .map((obstacle) => obstacle.cause)
        .sort(),
    ).toEqual([
      expect.stringMatching(/^C81M[JS]AE1 and C81M[JS]AE1 must sit in the same period, but students? \d{7}/),
      expect.stringMatching(/^M1\w+ and M1\w+ must sit in the same period, but students? \d{7}/),
    ]);
    const timetable = await solveHere(data, FIT);
    expect(evaluated(data, timetable).broken).toEqual([]);
    expect(whyUnplaced(resolveTimetable(data, timetable))).toMatchObject([{ proved: true }, { proved: true }]);
  });

  test('a late enrolment that clashes a small exam with the largest is mended without moving the largest', async (context) => {
    referenceOrSkip(context, 'data/nottingham');
    const dataset = loadNottingham();
    const data = indexDataset(dataset);
    const from = await solved(data, FIT);
    const periodOf = periodsIn(data, from);
    const [largest, ...others] = data.exams.toSorted((a, b) => b.students.length - a.students.length);
    const small = others.findLast(
      (exam) => periodOf[exam.index] === periodOf[largest.index] && companions(data, exam).length === 1,
    )!;
    const late = data.students[largest.students[0]].id;
    const courses = dataset.courses.map((course) =>
      course.code === small.code ? { ...course, students: [...course.students, late] } : course,
    );
    const changed = indexDataset({ ...dataset, courses });
    expect(evaluated(changed, from).broken.map(({ kind }) => kind)).toContain('clash');

    const { placements } = await solved(changed, { goal: 'mend', from, steps: 200_000 });
    const moved = placements.filter(({ period }, index) => period !== from.placements[index].period);
    expect(moved.map(({ exam }) => exam)).toContain(small.code);
    expect(moved.flatMap(({ rooms }) => rooms.flatMap((use) => use.seats)).length).toBeLessThan(largest.seats / 4);
    const unmoved = (all: typeof placements) => all.filter(({ exam }) => !moved.some((each) => each.exam === exam));
    expect(unmoved(placements)).toEqual(unmoved(from.placements));
  });
});
