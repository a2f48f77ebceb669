// Rooms with rows and columns: who has which desk, and what a change of layout does.

import { expect, test } from 'vitest';
import { csvOf } from '../../../main/exporting/csv';
import { readTimetable } from '../../../main/importing/command-line/read-timetable';
import { applySetup } from '../../../main/importing/setup/apply';
import { mergeFiles } from '../../../main/importing/merging/dataset';
import { FileValues } from '../../../main/importing/reading/file-values';
import { mergeSetup } from '../../../main/importing/wizard/merge-setup';
import { arrangeSeats, swapSeats } from '../../../shared/editing/seats';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { deskCount, firstRowsAfter, type Layout, seatLabel } from '../../../shared/model/layout';
import type { Rule } from '../../../shared/model/rule';
import { examTable, seatTable } from '../../../shared/reports/lists';
import { evaluate, problemsOf } from '../../../shared/rules/evaluate';
import { allAttendances } from '../../../shared/timetable/attendances';
import { changesBetween } from '../../../shared/timetable/changes';
import { type ResolvedTimetable, resolveTimetable } from '../../../shared/timetable/resolve';
import { at, example, type Exams, people, type GivenParts } from '../../support/examples';
import { mendHere } from '../../support/solving';
import { seated } from '../../support/timetables';

const ALTERNATE: Rule = { kind: 'alternate-papers', must: true };
const TWO_PAPERS = { P: people('p', 6), Q: people('q', 6) };
const hall = (layout: Layout) => ({ name: 'Hall', seats: deskCount(layout), layout });

function timetableOf(exams: Exams, parts: GivenParts = {}, periods: Record<string, number> = {}): ResolvedTimetable {
  const data = example(exams, { rooms: [hall({ rows: 3, columns: 4 })], ...parts });
  const places = Object.fromEntries(Object.keys(exams).map((code) => [code, periods[code] ?? 0]));
  return resolveTimetable(data, seated(data, at(data, places)));
}

function desksOf(timetable: ResolvedTimetable, code?: string) {
  const rows = allAttendances(timetable).filter((each) => each.code === (code ?? each.code));
  return Object.fromEntries(rows.map((each) => [each.student.id, seatLabel(each)]));
}

function relaid({ data, stored }: ResolvedTimetable, layout: Layout): ResolvedTimetable {
  const room = { ...data.rooms[0], ...hall(layout), firstRows: firstRowsAfter(data.rooms[0], layout) };
  return resolveTimetable(indexDataset({ ...data.dataset, rooms: [room] }), stored);
}

const told = (before: ResolvedTimetable, after: ResolvedTimetable) =>
  changesBetween(before, after).notices.map(({ student }) => student.id);
const startOf = ({ data }: ResolvedTimetable) => ({ room: data.rooms[0], from: data.periods[0].from });

test('papers sit in blocks down the columns, passing over the desks that are off', () => {
  const rooms = [hall({ rows: 3, columns: 2, blocked: ['a2'] })];
  const timetable = timetableOf({ P: people('p', 3), Q: people('q', 2) }, { rooms });
  expect(desksOf(timetable)).toEqual({ p1: 'A1', p2: 'A3', p3: 'B1', q1: 'B2', q2: 'B3' });
});

test('two papers of 6 alternate in 3 rows by 4, so that no neighbours in a row share one', () => {
  const timetable = timetableOf(TWO_PAPERS, { rules: [ALTERNATE] });
  const papers = new Map(Object.entries(desksOf(timetable)).map(([id, label]) => [label, id[0]]));
  for (const row of [1, 2, 3])
    expect([...'ABCD'].map((column) => papers.get(`${column}${row}`)).join('')).toMatch(/^(pqpq|qpqp)$/);
  expect(problemsOf(evaluate(timetable))).toEqual([]);
});

test('blocks break a rule that is added later, until the room is seated afresh', () => {
  const blocks = resolveTimetable(timetableOf(TWO_PAPERS, { rules: [ALTERNATE] }).data, timetableOf(TWO_PAPERS).stored);
  expect(problemsOf(evaluate(blocks)).join()).toContain('3 pairs of students side by side in Hall');
  expect(problemsOf(evaluate(arrangeSeats(blocks, startOf(blocks))))).toEqual([]);
});

test('seats go by surname, or in a random order that a seed repeats', () => {
  const students = ['Al Young', 'Mills, Zoe', 'Cy Abel'].map((name, index) => ({ id: `p${index + 1}`, name }));
  const bySurname = timetableOf({ P: people('p', 3) }, { students, seatOrder: 'surname' });
  expect(desksOf(bySurname)).toEqual({ p3: 'A1', p2: 'A2', p1: 'A3' });
  const drawn = (seatSeed: number) => desksOf(timetableOf({ P: people('p', 12) }, { seatOrder: 'random', seatSeed }));
  expect(drawn(1)).toEqual(drawn(1));
  expect(drawn(1)).not.toEqual(drawn(2));
});

test('a student keeps their desk for the next paper, but not for the next day', () => {
  const exams = { P: people('p', 8), Q: ['a1', 'p8'], R: ['a1', 'p8'] };
  const timetable = timetableOf(exams, {}, { P: 1, Q: 2, R: 3 });
  expect(['P', 'Q', 'R'].map((code) => desksOf(timetable, code).p8)).toEqual(['C2', 'C2', 'A2']);
});

test('a changed layout moves only the student whose desk has gone, and only they are told', async () => {
  const before = timetableOf({ P: people('p', 9) });
  const changed = relaid(before, { rows: 4, columns: 3, blocked: ['A2'] });
  expect(desksOf(changed)).toEqual({ ...desksOf(before), p2: null });
  const after = resolveTimetable(changed.data, await mendHere(changed.data, changed.stored));
  expect(desksOf(after)).toEqual({ ...desksOf(before), p2: 'A4' });
  expect(told(before, after)).toEqual(['p2']);
});

test('everyone is told when their seat number becomes a label', () => {
  const before = timetableOf({ P: people('p', 2) }, { rooms: [{ name: 'Hall', seats: 12 }] });
  expect(told(before, relaid(before, { rows: 3, columns: 4 }))).toEqual(['p1', 'p2']);
  expect(csvOf(seatTable(before))).not.toContain('label');
});

test('seats that were given before the layout keep their labels when its rows change', () => {
  const numbered = timetableOf({ P: people('p', 8) }, { rooms: [{ name: 'Hall', seats: 12 }] });
  const laid = relaid(numbered, { rows: 3, columns: 4 });
  const longer = relaid(laid, { rows: 4, columns: 4 });
  expect(told(laid, longer)).toEqual([]);
  expect(told(laid, relaid(longer, { rows: 5, columns: 3 }))).toEqual([]);
  expect(desksOf(relaid(longer, { rows: 2, columns: 4 }))).toEqual({ ...desksOf(laid), p3: null, p6: null });

  const text = JSON.stringify({
    periods: [{ date: '2027-01-11', start: '09:00', minutes: 120 }],
    rooms: [hall({ rows: 6, columns: 4 })],
  });
  const { changes } = mergeFiles(laid.data.dataset, new FileValues(laid.data.dataset), {}, 'setup');
  const { dataset } = mergeSetup(laid.data.dataset, { name: 'setup.json', text }, { overruleEdits: true }, changes);
  expect(dataset.rooms[0].layout?.rows).toBe(6);
  expect(told(laid, resolveTimetable(indexDataset(dataset), laid.stored))).toEqual([]);
});

test('a swap moves two students, and both CSV files bring it back', () => {
  const before = timetableOf(TWO_PAPERS, { rooms: [hall({ rows: 4, columns: 4, blocked: ['A1'] })] });
  const after = swapSeats(before, startOf(before), 1, 12);
  expect(desksOf(after)).toEqual({ ...desksOf(before), p1: 'D1', q6: 'A2' });
  expect(told(before, after)).toEqual(['p1', 'q6']);
  for (const table of [seatTable(after), examTable(after)]) {
    const bytes = new TextEncoder().encode(csvOf(table));
    const { timetable } = readTimetable({ name: 'own.csv', bytes }, after.data);
    expect(desksOf(timetable)).toEqual(desksOf(after));
  }
});

test('the set-up file gives a layout and an order, and says when desks are too few', () => {
  const rooms = [{ name: 'Hall', seats: 12, layout: { rows: 3, columns: 4, blocked: ['A1'] } }];
  const periods = [{ date: '2027-01-11', start: '09:00', minutes: 120 }];
  const text = JSON.stringify({ periods, rooms, seatOrder: 'random', seatSeed: 7 });
  const { dataset, warnings } = applySetup(example(TWO_PAPERS).dataset, { name: 'setup.json', text });
  expect(dataset).toMatchObject({ rooms: [{ ...rooms[0], seats: 11 }], seatOrder: 'random', seatSeed: 7 });
  expect(warnings.join()).toContain('Hall has 12 seats and a layout of 11 desks, so it seats only 11.');
});

test('layouts with more desks in all than the limit are refused at once', () => {
  const rooms = people('R', 5000).map((name) => ({ name, seats: 10, layout: { rows: 100, columns: 100 } }));
  const { dataset } = example({ A: ['a'] });
  expect(() =>
    applySetup(dataset, {
      name: 'setup.json',
      text: JSON.stringify({ periods: [{ date: '2027-01-11', start: '09:00', minutes: 120 }], rooms }),
    }),
  ).toThrow(/1,000,000/);
});
