import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { csvOf } from '../../../main/exporting/csv';
import { readTimetable } from '../../../main/importing/command-line/read-timetable';
import { withAlternativeTimes, withoutUnfixedAlternatives } from '../../../shared/editing/alternative-times';
import { breachesIn, studentMustsOf } from '../../../shared/editing/diary-trouble';
import { alternativePolicyOf } from '../../../shared/model/alternative-policy';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { sum } from '../../../shared/model/sum';
import { examTable, seatTable } from '../../../shared/reports/lists';
import { evaluate } from '../../../shared/rules/evaluate';
import { reseat } from '../../../shared/seating/reseat';
import { seat } from '../../../shared/seating/seat';
import { departureOf, outsidePolicyOf } from '../../../shared/timetable/alternative-limits';
import { allAttendances } from '../../../shared/timetable/attendances';
import { changesBetween } from '../../../shared/timetable/changes';
import { type ResolvedTimetable, unfixedAlternativesOf } from '../../../shared/timetable/resolve';
import { diaryOf } from '../../../shared/timetable/schedule';
import { lacksSeats } from '../../../shared/timetable/stays';
import { anyBookings, tinyDatasets } from '../../support/arbitraries';
import { cases } from '../../support/cases';
import { at, days, example } from '../../support/examples';

const timetables = tinyDatasets({ exams: 5, students: 6, periods: 6, policy: true, fixedDates: true }).chain(
  (dataset) => {
    const data = indexDataset(dataset);
    return fc.tuple(fc.constant(dataset), anyBookings(data));
  },
);

test('alternative times break no must, move nobody else, and make their students’ musts hold', async () => {
  let given = 0;
  await fc.assert(
    fc.property(timetables, ([dataset, bookings]) => {
      const data = indexDataset(dataset);
      const before = seat(data, bookings);
      // Spare seats go to an exam's emptiest sitting, so they move when anyone leaves one, and may then find no room.
      fc.pre([...before.divisions.keys()].every(({ spare }) => spare === 0));
      const after = withAlternativeTimes(before);
      const helped = new Set(unfixedAlternativesOf(after).map(({ student }) => student));
      given += helped.size;
      const faultsOf = (timetable: ResolvedTimetable, student: number) =>
        breachesIn(diaryOf(timetable, student), data.students[student], studentMustsOf(timetable));
      for (const { student, exam } of unfixedAlternativesOf(after)) {
        expect(faultsOf(before, student)).not.toEqual([]);
        expect(
          faultsOf(after, student)
            .flat()
            .map((sitting) => sitting.exam),
        ).not.toContain(exam);
      }
      // Too long a day that has no next morning is the officer's to decide, whatever the limit.
      const outside = outsidePolicyOf(after).filter((each) => departureOf(after, each) !== 'long-day');
      if (!alternativePolicyOf(dataset).lastResort) expect(outside).toEqual([]);
      const counts = new Map(evaluate(before).broken.map(({ title, count }) => [title, count]));
      for (const { title, count } of evaluate(after).broken)
        expect(count, title).toBeLessThanOrEqual(counts.get(title) ?? 0);
      // An exam that lacked seats may be seated afresh in those that are left.
      const shortOfSeats = new Set(
        before.groups.filter((group) => lacksSeats(data, group)).map(({ exam }) => exam.index),
      );
      const moved = allAttendances(after).filter(({ alternative }) => alternative);
      expect(
        changesBetween(before, after)
          .notices.filter(({ student, kind }) => kind === 'time' || !helped.has(data.studentIndex.get(student.id)!))
          .filter(({ kind, code }) => kind === 'time' || !shortOfSeats.has(data.examIndex.get(code)!))
          .map(({ student, code, kind }) => `${student.id} ${code} ${kind}`)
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
  expect(given).toBeGreaterThan(cases(200));
});

test('a start that is no period’s comes back from our own files, and seating again leaves it its seat', async () => {
  let late = 0;
  await fc.assert(
    fc.property(timetables, ([dataset, bookings]) => {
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

/** One student's papers, in whole hours, in three days with periods at 09:00 and 14:00. */
const seasons = fc.noBias(
  fc.record({
    papers: fc.array(fc.record({ period: fc.nat(3), hours: fc.integer({ min: 1, max: 3 }) }), {
      minLength: 2,
      maxLength: 4,
    }),
    within: fc.constantFrom('day', 'next-day'),
    rest: fc.nat(1),
    perDay: fc.constantFrom(1, 2, 3, 9),
    hoursADay: fc.constantFrom(4, 24),
    barred: fc.option(fc.record({ day: fc.nat(2), from: fc.integer({ min: 10, max: 14 }) }), { freq: 2 }),
  }),
);
type Season = typeof seasons extends fc.Arbitrary<infer Value> ? Value : never;

const STARTS = [9, 14, 33, 38, 57, 62];

/** Of papers that start at these hours: how many moved, how many of those run past 21:00, and by how many hours in all. */
function standingOf({ papers }: Season, starts: number[]): number[] {
  const moved = papers.flatMap(({ period, hours }, at) =>
    starts[at] === STARTS[period] ? [] : { late: (starts[at] % 24) + hours > 21, by: starts[at] - STARTS[period] },
  );
  return [moved.length, moved.filter(({ late }) => late).length, sum(moved.map(({ by }) => by))];
}

/** Every start for every paper, judged with no code of the product's. */
function* everyWay(season: Season, starts: number[] = []): Generator<number[]> {
  const { papers, within, rest, perDay, hoursADay, barred } = season;
  const bar = barred && { from: barred.day * 24 + barred.from, to: barred.day * 24 + barred.from + 2 };
  const isMoved = (start: number, at: number) => start !== STARTS[papers[at].period];
  const at = starts.length;
  if (at === papers.length) {
    const due = [...STARTS, bar?.to, ...starts.map((start, each) => start + papers[each].hours + rest)];
    if (starts.every((start) => due.includes(start))) yield starts;
    return;
  }
  const [usual, { hours }] = [STARTS[papers[at].period], papers[at]];
  const limit = (Math.floor(usual / 24) + (within === 'day' ? 1 : 2)) * 24;
  const afterAnyOthers = papers.reduce(
    (all, other, index) => (index === at ? all : all.flatMap((start) => [start, start + other.hours + rest])),
    bar ? [...STARTS, bar.to] : STARTS,
  );
  for (const start of new Set(afterAnyOthers.filter((each) => usual <= each && each < limit))) {
    const sameDay = [...starts.keys()].filter((other) => Math.floor(starts[other] / 24) === Math.floor(start / 24));
    const isNear = (other: number) => {
      const gap = isMoved(start, at) || isMoved(starts[other], other) ? rest : 0;
      return start < starts[other] + papers[other].hours + gap && starts[other] < start + hours + gap;
    };
    if (start % 24 < 9 || (start % 24) + hours > 24 || (bar && start < bar.to && bar.from < start + hours)) continue;
    if (sameDay.some(isNear) || sameDay.length >= perDay) continue;
    if (hours + sum(sameDay.map((other) => papers[other].hours)) <= hoursADay)
      yield* everyWay(season, [...starts, start]);
  }
}

test('against brute force, alternative times are the fewest, and then the nearest', () => {
  const seen = new Set<number>();
  fc.assert(
    fc.property(seasons, (season) => {
      const { papers, within, rest, perDay, hoursADay, barred } = season;
      const unavailable = barred ? [`2027-01-1${barred.day + 1} ${barred.from}:00-${barred.from + 2}:00`] : [];
      const data = example(
        Object.fromEntries(papers.map(({ hours }, index) => [`P${index}`, { students: ['x'], minutes: 60 * hours }])),
        {
          calendar: days(3, ['09:00+180', '14:00+180']),
          students: [{ id: 'x', unavailable }],
          rules: [
            { kind: 'max-per-day', max: perDay, must: true },
            { kind: 'max-hours-per-day', hours: hoursADay, must: true },
          ],
          alternativePolicy: { allowed: true, within, breakMinutes: 60 * rest },
        },
      );
      const places = Object.fromEntries(papers.map(({ period }, index) => [`P${index}`, period]));
      const after = withAlternativeTimes(seat(data, at(data, places)));
      const diary = diaryOf(after, 0).sort((a, b) => a.exam.index - b.exam.index);
      const starts = diary.map(({ from }) => (from - data.periods[0].from) / 60 + 9);
      const ways = [...everyWay(season)];
      expect(evaluate(after).feasible).toBe(ways.length > 0);
      if (ways.length === 0) return;
      const [best] = ways
        .map((way) => standingOf(season, way))
        .sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
      expect(ways).toContainEqual(starts);
      expect(standingOf(season, starts)).toEqual(best);
      seen.add(best[0]);
    }),
    { numRuns: cases(500), seed: 14 },
  );
  expect([...seen]).toEqual(expect.arrayContaining([0, 1, 2, 3]));
});
