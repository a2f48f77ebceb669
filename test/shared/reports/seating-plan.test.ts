import { expect, test } from 'vitest';
import type { Layout } from '../../../shared/model/layout';
import { htmlOf, rowsOf, textOf } from '../../support/documents';
import { example, people } from '../../support/examples';
import { contextOf } from '../../support/reports';

function contextWith(layout?: Layout) {
  const exams = { P: { students: ['<i>', ...people('p', 2)], expected: 4 } };
  return contextOf(example(exams, { rooms: [{ name: 'Hall', seats: 5, layout }] }).dataset);
}

test('a pack has its room’s plan, front first, and its lists have the labels', () => {
  const context = contextWith({ rows: 3, columns: 2, blocked: ['A2'] });
  const text = textOf(context, 'packs').replace(/\s+/g, ' ');
  expect(text).toContain('Front of the room A B 1 &#60;i&#62; P p2 P 2 × Spare P 3 p1 P Invigilator in charge');
  expect(text).toContain('A1–B1');
  expect(rowsOf(context, 'registers').map(({ Seat }) => Seat)).toEqual(['A1', 'A3', 'B1']);
});

test('a wide room is printed in even parts that name it, and a room without a layout has no plan', () => {
  expect(textOf(contextWith({ rows: 1, columns: 16 }), 'packs')).toMatch(
    /columns A to H.*Hall · [^·]* · Front of the room, columns I to P/s,
  );
  expect(htmlOf(contextWith(), 'packs')).not.toContain('Seating plan');
});
