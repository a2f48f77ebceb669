import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { withAlternativeTimes } from '../../../shared/editing/alternative-times';
import { type Preview, previewOf } from '../../../shared/editing/preview';
import { changeRoom, swapRooms } from '../../../shared/editing/rooms';
import { withFixedAlternative } from '../../../shared/editing/fixed-alternatives';
import { suggestionsFor } from '../../../shared/editing/suggestions';
import { indexDataset, type IndexedDataset } from '../../../shared/model/indexed-dataset';
import { checksOf } from '../../../shared/rules/checks';
import { evaluate, type Evaluation } from '../../../shared/rules/evaluate';
import { qualityOf } from '../../../shared/rules/quality';
import { seat } from '../../../shared/seating/seat';
import { outsidePolicyOf } from '../../../shared/timetable/alternative-limits';
import { listingsOfExam } from '../../../shared/timetable/attendances';
import { withPins, withPlaces } from '../../../shared/timetable/edit';
import type { ResolvedTimetable } from '../../../shared/timetable/resolve';
import { anyBookings, tinyDatasets } from '../../support/arbitraries';
import { cases } from '../../support/cases';

const KINDS = ['move', 'move', 'move', 'pin', 'unplace', 'room', 'swap', 'fix', 'rejoin', 'give', 'give'] as const;
const choices = fc.array(fc.nat(99), { minLength: 5, maxLength: 5 });
const steps = fc.array(fc.record({ kind: fc.constantFrom(...KINDS), choices }), { minLength: 1, maxLength: 10 });
const runs = tinyDatasets({ exams: 6, students: 8, periods: 7, rules: 5, policy: true, fixedDates: true }).chain(
  (dataset) => {
    const data = indexDataset(dataset);
    const start = anyBookings(data).map((bookings) => seat(data, bookings));
    return fc.noBias(fc.record({ data: fc.constant(data), start, steps }));
  },
);

const oneOf = <Item>(items: Item[], choice: number) => items[choice % items.length];

function movesOf({ exams, periods }: IndexedDataset, [a, b, c, d, both]: number[]) {
  const moves = [
    { exam: oneOf(exams, a), period: oneOf(periods, b) },
    { exam: oneOf(exams, c), period: oneOf(periods, d) },
  ];
  return both % 3 === 0 && moves[0].exam !== moves[1].exam ? moves : moves.slice(0, 1);
}

function edited(current: ResolvedTimetable, kind: (typeof KINDS)[number], chosen: number[]) {
  const { data } = current;
  const [{ exam, period }] = movesOf(data, chosen);
  const [here, rooms] = [current.periodOf[exam.index], listingsOfExam(current, exam)[0].rooms];
  const [room, other] = [oneOf(data.rooms, chosen[2]), oneOf(data.rooms, chosen[3])];
  const student = oneOf(exam.students, chosen[4]);
  if (kind === 'move') return previewOf(current, movesOf(data, chosen)).after;
  if (kind === 'give') return withAlternativeTimes(current, [...data.students.keys()]);
  if (kind === 'pin') return withPins(current, [exam], chosen[1] % 3 > 0);
  if (kind === 'unplace') return withPlaces(current, new Map([[exam, null]]));
  if (kind === 'room' && here && rooms[0]) return changeRoom(current, { exam, period: here }, rooms[0].room, room);
  if (kind === 'swap' && room !== other) return swapRooms(current, here ?? period, room, other);
  if (kind === 'fix' && student !== undefined) {
    return withFixedAlternative(current, student, exam, { period, room: null, note: 'Away' });
  }
  return kind === 'rejoin' && student !== undefined ? withFixedAlternative(current, student, exam, null) : current;
}

function expectRecount(current: ResolvedTimetable, preview: Preview) {
  const timetables = [current, preview.after];
  const [before, after] = timetables.map((timetable) => evaluate(timetable));
  const [was, now] = timetables.map((timetable) => qualityOf(timetable));
  const checks = checksOf(current.data);
  const countsIn = ({ findings }: Evaluation) =>
    checks.map(({ kind, rule }) => findings.find((each) => each.kind === kind && each.rule === rule)?.count ?? 0);
  const changes = countsIn(after).map((count, index) => count - countsIn(before)[index]);
  expect(preview.breaches).toEqual(changes);
  expect(preview.points + 0).toBe(after.points - before.points);
  for (const measure of ['clashes', 'backToBack', 'twoInADay', 'threeInADay'] as const) {
    expect(preview.students[measure]).toBe(now[measure].students.length - was[measure].students.length);
  }
  if (checks.some(({ must }, index) => must && changes[index] > 0)) expect(preview.objections).not.toEqual([]);
  if (after.broken.length + outsidePolicyOf(preview.after).length === 0) expect(preview.objections).toEqual([]);
}

test('what a preview promises equals the recount, after any run of edits', async () => {
  await fc.assert(
    fc.property(runs, ({ data, start, steps }) => {
      let current = withAlternativeTimes(start);
      for (const { kind, choices } of steps) {
        expectRecount(current, previewOf(current, movesOf(data, choices)));
        current = edited(current, kind, choices);
      }
    }),
    { seed: 1, numRuns: cases(400) },
  );
});

test('suggestions equal the recount, come best first, break no must and move no other pinned exam', async () => {
  let chains = 0;
  await fc.assert(
    fc.property(runs, ({ data, start }) => {
      const current = withPins(withAlternativeTimes(start), [data.exams[1]], true);
      const found = [...suggestionsFor(current, data.exams[0])].at(-1) ?? [];
      const linked = data.rules.some(({ kind }) => kind === 'same-period');
      for (const preview of found) {
        expectRecount(current, preview);
        expect(preview.objections).toEqual([]);
        if (!linked) expect(preview.moves.slice(1).filter(({ exam }) => current.placed.get(exam)?.pinned)).toEqual([]);
        if (preview.moves.length > 1) chains++;
      }
      const points = found.map((preview) => preview.points);
      expect(points).toEqual(points.toSorted((a, b) => a - b));
    }),
    { seed: 2, numRuns: cases(400) },
  );
  expect(chains).toBeGreaterThan(cases(20));
});
