import { expect, test } from 'vitest';
import { studentCalendars } from '../../../main/exporting/calendar';
import { withAlternativeTimes } from '../../../shared/editing/alternative-times';
import { CATALOGUE, DOCUMENT_IDS } from '../../../shared/reports/catalogue';
import { seat } from '../../../shared/seating/seat';
import { rowsOf, textOf } from '../../support/documents';
import { at, days, example, people, type GivenParts } from '../../support/examples';
import { contextOf } from '../../support/reports';

const SHARED = '<b>x</b>';
const ONE_A_DAY: GivenParts = { calendar: days(2, ['09:00']), rules: [{ kind: 'max-per-day', max: 1, must: true }] };

/** Two papers in one period share one of 40 candidates. A third is sat in the period after. */
function contextWith(minutes: number, parts: GivenParts = {}, period = 0) {
  const data = example(
    {
      A: { students: [...people('a', 19), SHARED], minutes },
      B: { students: [...people('b', 20), SHARED], minutes },
      C: people('c', 3),
    },
    {
      calendar: days(2, ['09:00+180', '14:00+180']),
      rooms: [{ name: 'Hall', seats: 60 }],
      alternativePolicy: { allowed: true, rules: parts.rules ? undefined : 'jcq' },
      ...parts,
    },
  );
  const { stored } = withAlternativeTimes(seat(data, at(data, { A: period, B: period, C: 1 })));
  return contextOf(data.dataset, { timetable: stored });
}

test('two fixed papers that share a candidate both stay, and the supervision list says when to watch them', () => {
  const context = contextWith(120);
  expect(rowsOf(context, 'supervision')).toMatchObject([
    {
      Student: SHARED,
      Date: '2027-01-11',
      Start: '14:00',
      End: '16:00',
      Room: 'Hall',
      'Others sit it': expect.stringMatching(/11 Jan.*09:00/),
      Supervise: '09:00 to 14:00',
      'Collect after': expect.stringMatching(/^[AB] · Hall$/),
      Note: 'Alternative time',
    },
  ]);
  expect(textOf(context, 'supervision')).toContain('&#60;b&#62;x');
  expect(textOf(context, 'summary')).toMatch(/1 Alternative times|Alternative times 1/);
});

test('a student who goes before the others is supervised from their own end, and overnight is said', () => {
  const [row] = rowsOf(contextWith(120, ONE_A_DAY, 1), 'supervision');
  expect(row.Supervise).toMatch(/11 Jan.*11:00 to .*12 Jan.*09:00/);
  expect(row.Note).toMatch(/Before the others.*Overnight/);
});

test.each([
  [90, {}, 0, /10:30/, /Supervise until they sit [AB] in Hall, .*10:45\. Others sit it in this room now/],
  [120, {}, 0, /11:00/, /Supervise until they sit [AB] in Hall, .*14:00/],
  [120, ONE_A_DAY, 1, /11:00/, /Has seen [AB]: keep its question paper, .*12 Jan.*09:00/],
])(
  'the cover sheet of the first paper, and no other, holds the student back: %#',
  (minutes, parts, period, end, then) => {
    const covers = CATALOGUE.covers.make(contextWith(minutes, parts, period)).parts.map((part) => part());
    const [first, ...later] = covers.map(
      ({ tables }) => tables.find(({ caption }) => caption?.startsWith('Do not let'))?.rows ?? [],
    );
    expect(first).toEqual([[expect.any(Number), SHARED, expect.stringMatching(end), expect.stringMatching(then)]]);
    expect(later.flat()).toEqual([]);
  },
);

test('there is no supervision list while nobody is on it', () => {
  expect(CATALOGUE.supervision.make(contextOf(example({ A: ['x'] }).dataset)).parts).toEqual([]);
});

test('a paper straight after another has its own clock on the timetable, the register and the calendar', () => {
  const context = contextWith(90);
  const own = (id: 'students' | 'registers') => rowsOf(context, id).filter(({ Student }) => Student === SHARED);
  expect(own('students')).toMatchObject([
    { Start: '09:00', End: '10:30' },
    { Start: '10:45', End: '12:15' },
  ]);
  expect(own('registers').map(({ Start }) => Start)).toEqual(['09:00', '10:45']);
  expect(new Map(studentCalendars(context)).get(SHARED)?.()).toMatch(/DTSTART.*T104500Z\r\nDTEND.*T121500/);
});

test.each([90, 120])('nothing for public display shows a conflict sitting of %i minutes', (minutes) => {
  const context = contextWith(minutes);
  for (const id of ['doorLists', 'labels'] as const)
    expect(rowsOf(context, id).filter(({ Student }) => Student === SHARED)).toMatchObject([{ Start: '09:00' }]);
  for (const id of DOCUMENT_IDS.filter((each) => CATALOGUE[each].group === 'Notice board'))
    expect(textOf(context, id)).not.toMatch(/&#60;b&#62;x|Alternative/);
});
