import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Desk, deskOf, withPins, withPlacements } from '../../../shared/editing/desk';
import { historyOf, type Patch, patchBetween, record, redo, undo } from '../../../shared/editing/history';
import { type Preview, previewOf } from '../../../shared/editing/preview';
import { revised } from '../../../shared/editing/reseat';
import { changeRoom, swapRooms } from '../../../shared/editing/rooms';
import { withSpecialSitting } from '../../../shared/editing/special-sittings';
import { suggestionsFor } from '../../../shared/editing/suggestions';
import { type IndexedDataset, indexDataset } from '../../../shared/model/indexed-dataset';
import type { Timetable } from '../../../shared/model/timetable';
import { evaluate } from '../../../shared/rules/evaluate';
import { qualityOf } from '../../../shared/rules/quality';
import { seat } from '../../../shared/seating/seat';
import { anyBookings, tinyDatasets } from '../../support/arbitraries';

const KINDS = ['move', 'move', 'move', 'pin', 'unplace', 'room', 'swap', 'special', 'rejoin'] as const;
const choices = fc.array(fc.nat(99), { minLength: 5, maxLength: 5 });
const steps = fc.array(fc.record({ kind: fc.constantFrom(...KINDS), choices }), { minLength: 1, maxLength: 10 });
const runs = tinyDatasets({ exams: 6, students: 8, periods: 7, rules: 5 }).chain((dataset) => {
  const data = indexDataset(dataset);
  const start = anyBookings(data).map((bookings) => seat(data, bookings));
  return fc.noBias(fc.record({ data: fc.constant(data), start, steps }));
});

const oneOf = <Item>(items: Item[], choice: number) => items[choice % items.length];

function movesOf({ exams, periods }: IndexedDataset, [a, b, c, d, both]: number[]) {
  const moves = [
    { exam: oneOf(exams, a), period: oneOf(periods, b) },
    { exam: oneOf(exams, c), period: oneOf(periods, d) },
  ];
  return both % 3 === 0 && moves[0].exam !== moves[1].exam ? moves : moves.slice(0, 1);
}

function edited(desk: Desk, kind: (typeof KINDS)[number], chosen: number[]): Timetable {
  const { data, timetable } = desk;
  const [{ exam, period }] = movesOf(data, chosen);
  const [here, rooms] = [desk.schedule.periodOf[exam.index], desk.placements.get(exam)?.rooms ?? []];
  const [room, other] = [oneOf(data.rooms, chosen[2]), oneOf(data.rooms, chosen[3])];
  const student = data.students[oneOf(exam.students, chosen[4])]?.id;
  if (kind === 'move') return revised(desk, previewOf(desk, movesOf(data, chosen)).revision);
  if (kind === 'pin') return withPins(desk, [exam], chosen[1] % 3 > 0);
  if (kind === 'unplace') return withPlacements(desk, new Map([[exam, null]]));
  if (kind === 'room' && here && rooms[0]) return changeRoom(desk, { exam, period: here }, rooms[0].room, room);
  if (kind === 'swap' && room !== other) return swapRooms(desk, here ?? period, room, other);
  if (kind === 'special' && student) {
    return withSpecialSitting(desk, student, exam, { period: period.id, room: null, note: 'Away' });
  }
  return kind === 'rejoin' && student ? withSpecialSitting(desk, student, exam, null) : timetable;
}

function expectRecount(desk: Desk, preview: Preview) {
  const timetables = [desk.timetable, revised(desk, preview.revision)];
  const [before, after] = timetables.map((timetable) => evaluate(desk.data, timetable));
  const [was, now] = timetables.map((timetable) => qualityOf(desk.data, timetable));
  const changes = after.findings.map(({ count }, index) => count - before.findings[index].count);
  expect(preview.breaches).toEqual(changes);
  expect(preview.points + 0).toBe(after.points - before.points);
  for (const measure of ['clashes', 'backToBack', 'twoInADay', 'threeInADay'] as const) {
    expect(preview.students[measure]).toBe(now[measure].students.length - was[measure].students.length);
  }
  if (after.findings.some(({ must }, index) => must && changes[index] > 0)) expect(preview.objections).not.toEqual([]);
  if (after.broken.length === 0) expect(preview.objections).toEqual([]);
}

test('what a preview promises equals the recount, after any run of edits', () => {
  fc.assert(
    fc.property(runs, ({ data, start, steps }) => {
      let desk = deskOf(data, start);
      for (const { kind, choices } of steps) {
        expectRecount(desk, previewOf(desk, movesOf(data, choices)));
        desk = deskOf(data, edited(desk, kind, choices));
      }
    }),
    { seed: 1, numRuns: 400 },
  );
});

test('suggestions equal the recount, come best first, break no must and move no other pinned exam', () => {
  let chains = 0;
  fc.assert(
    fc.property(runs, ({ data, start }) => {
      const desk = deskOf(data, withPins(deskOf(data, start), [data.exams[1]], true));
      const found = [...suggestionsFor(desk, data.exams[0])].at(-1) ?? [];
      const linked = data.rules.some(({ kind }) => kind === 'same-period');
      for (const preview of found) {
        expectRecount(desk, preview);
        expect(preview.objections).toEqual([]);
        if (!linked) expect(preview.moves.slice(1).filter(({ exam }) => desk.placements.get(exam)?.pinned)).toEqual([]);
        if (preview.moves.length > 1) chains++;
      }
      const points = found.map((preview) => preview.points);
      expect(points).toEqual(points.toSorted((a, b) => a - b));
    }),
    { seed: 2, numRuns: 400 },
  );
  expect(chains).toBeGreaterThan(20);
});

test('undoing any run of edits restores the exact state, on screen and as stored, and so does redoing', () => {
  const asStored = ({ placements, specialSittings }: Timetable) =>
    structuredClone({ placements: new Map(placements.map((each) => [each.exam, each])), specialSittings });

  fc.assert(
    fc.property(runs, ({ data, start, steps }) => {
      const stored = asStored(start);
      const states = [structuredClone(start)];
      let history = historyOf(start);
      function go(next: typeof history) {
        const { put, unplace, specialSittings }: Patch = structuredClone(patchBetween(history.present, next.present));
        for (const exam of unplace) stored.placements.delete(exam);
        for (const placement of put) stored.placements.set(placement.exam, placement);
        stored.specialSittings = specialSittings ?? stored.specialSittings;
        expect(stored).toEqual(asStored(next.present));
        history = next;
        return history.present;
      }
      for (const { kind, choices } of steps) {
        states.push(structuredClone(go(record(history, kind, edited(deskOf(data, history.present), kind, choices)))));
      }
      for (const state of states.toReversed().slice(1)) expect(go(undo(history))).toEqual(state);
      expect(undo(history)).toBe(history);
      for (const state of states.slice(1)) expect(go(redo(history))).toEqual(state);
    }),
    { seed: 3, numRuns: 200 },
  );
});
