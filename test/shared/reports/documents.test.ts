import { describe, expect, test } from 'vitest';
import { dayOf } from '../../../shared/model/clock';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { batchesOf } from '../../../shared/reports/batches';
import { DOCUMENT_IDS } from '../../../shared/reports/catalogue';
import type { PrintDocument } from '../../../shared/reports/document';
import { htmlOf, rowsOf, textOf } from '../../support/documents';
import { AWKWARD_BOOKINGS, awkwardContext, awkwardDataset, contextOf } from '../../support/reports';
import { seated } from '../../support/timetables';

describe('students', () => {
  test('each sees their own code and title, their seat, and an end that includes their extra time', () => {
    const rows = rowsOf(awkwardContext(), 'students');
    expect(rows).toHaveLength(8);
    expect(rows.filter((row) => row.Student === '007')).toMatchObject([
      { Date: '2027-03-26', Start: '09:00', End: '11:30', Exam: '0101', Room: '+Lab', Seat: expect.any(Number) },
      { Date: '2027-03-29', End: '10:53', Exam: 'MATH307' },
    ]);
    expect(rows.find((row) => row.Student === '../A/B')).toMatchObject({
      Exam: 'COMP307',
      Title: 'Graphs, "trees"; paths',
      End: '10:30',
    });
  });

  test('a filter chooses students, and leaves each all their exams', () => {
    const rows = rowsOf(awkwardContext({ choices: { department: 'Computing' } }), 'students');
    expect(rows.map((row) => `${row.Student} ${row.Exam}`)).toEqual(['../A/B COMP307', '../A/B -LAW']);
  });

  test('an alternative time moves the student to its register, and into the arrangements', () => {
    const data = indexDataset(awkwardDataset());
    const alternative = {
      student: '0012',
      exam: '0101',
      period: '2027-03-26/pm',
      room: null,
      seat: null,
      note: 'Hospital',
      fixed: true,
    };
    const context = contextOf(data.dataset, {
      timetable: seated(data, AWKWARD_BOOKINGS, { alternativeTimes: [alternative] }),
    });
    for (const id of ['students', 'registers', 'arrangements'] as const) {
      const rows = rowsOf(context, id).filter((row) => row.Student === '0012' && row.Exam === '0101');
      expect(rows).toMatchObject([{ Start: '14:00' }]);
    }
    expect(textOf(context, 'arrangements')).toContain('Alternative time: Hospital');
  });
});

describe('exam day', () => {
  test('a cover sheet counts its students and invigilators, and ends with the last of them', () => {
    const covers = rowsOf(awkwardContext(), 'covers');
    expect(covers[0]).toMatchObject({
      Room: '+Lab',
      Students: 2,
      Papers: 1,
      'Invigilators needed': 1,
      'Last student ends': '11:30',
    });
    expect(covers.find((row) => row.Room === 'Hall; "Old"')).toMatchObject({ 'Invigilators needed': 3 });
  });

  test('a filter chooses packs, and leaves each whole', () => {
    const rows = rowsOf(awkwardContext({ choices: { students: ['0012'], to: dayOf('2027-03-26') } }), 'registers');
    expect(rows.map((row) => row.Student).sort()).toEqual(['0012', '007']);
  });

  test('lists for display have ids only unless names are chosen, and never an arrangement', () => {
    for (const id of ['byDate', 'byCourse', 'grid', 'doorLists', 'labels', 'summary'] as const) {
      expect(textOf(awkwardContext(), id)).not.toMatch(/Zoë|王小明/);
      expect(textOf(awkwardContext({ choices: { names: true } }), id)).not.toMatch(/% extra time|separate|11:30/i);
    }
    for (const id of ['doorLists', 'labels'] as const)
      expect(textOf(awkwardContext({ choices: { names: true } }), id)).toContain('Zoë');
    for (const id of ['byDate', 'grid', 'doorLists'] as const)
      expect(textOf(awkwardContext(), id)).not.toContain('Quiet room');
    expect(textOf(awkwardContext(), 'registers')).toContain('Quiet room');
  });
});

describe('the whole timetable', () => {
  test('cross-listed codes stand together by date and on the grid, and apart by course and department', () => {
    for (const id of ['byDate', 'grid'] as const) expect(textOf(awkwardContext(), id)).toContain('MATH307 / COMP307');
    expect(rowsOf(awkwardContext(), 'byCourse').map((row) => row.Exam)).toEqual(['-LAW', '0101', 'COMP307', 'MATH307']);
    expect(rowsOf(awkwardContext({ choices: { department: 'Computing' } }), 'departments')).toMatchObject([
      { Exam: 'COMP307', Students: 1 },
    ]);
  });

  test('filters narrow a list, and the page says so', () => {
    const context = awkwardContext({ choices: { from: dayOf('2027-03-29'), room: '+Lab', students: ['0012'] } });
    expect(rowsOf(context, 'byDate').map((row) => row.Exam)).toEqual(['-LAW']);
    expect(textOf(context, 'byDate')).toMatch(/Only: Monday,? 29 March 2027 · \+Lab · 1 chosen student/);
  });

  test('dates and times follow the locale, and the paper can be changed', () => {
    const institution = { ...awkwardContext().institution, locale: 'en-US' };
    expect(textOf(awkwardContext({ institution }), 'byDate')).toMatch(/Monday, March 29, 2027.*2:00\sPM/);
    expect(textOf(awkwardContext({ institution: { ...institution, locale: 'de' } }), 'byDate')).toContain(
      'Montag, 29. März 2027',
    );
    expect(htmlOf(awkwardContext({ choices: { paper: 'Letter' } }), 'grid')).toContain('size: Letter landscape');
  });

  test('the rules name the students that they affect', () => {
    expect(rowsOf(awkwardContext(), 'affected')).toMatchObject([
      { Student: '../A/B', Exams: expect.stringMatching(/^COMP307 .*; -LAW /) },
    ]);
  });

  test('changes name the exams that moved and the students to tell', () => {
    const moved = AWKWARD_BOOKINGS.with(2, { ...AWKWARD_BOOKINGS[2], period: '2027-03-26/pm' });
    const context = awkwardContext({ earlier: awkwardContext({ version: 3 }) }, moved);
    expect(textOf(context, 'changes')).toContain('Changes since version 3 1 exam changed · 2 students to tell');
    expect(rowsOf(context, 'changes', 1)).toMatchObject([
      {
        Student: '../A/B',
        Exam: '-LAW',
        Was: expect.stringContaining('29 Mar'),
        Now: expect.stringContaining('26 Mar'),
      },
      { Student: '0012', Change: 'New time' },
    ]);
  });

  test('changes tell those who join or leave an exam that has no time', () => {
    const [before, after] = ['007', '0012'].map((id) => ({
      ...awkwardDataset(),
      courses: [{ code: 'NEW', students: [id] }],
      rules: [],
    }));
    const timetable = { placements: [], alternativeTimes: [] };
    const context = contextOf(after, { timetable, earlier: contextOf(before, { timetable, version: 1 }) });
    expect(rowsOf(context, 'changes', 1)).toMatchObject([
      { Student: '007', Change: 'No longer sits it' },
      { Student: '0012', Change: 'No time yet' },
    ]);
  });
});

// The supervision list, the clash list and seating plans are absent from these timetables, and have tests of their own.
describe.each(DOCUMENT_IDS.filter((id) => !['supervision', 'clashes', 'plans'].includes(id)))('%s', (id) => {
  const earlier = awkwardContext({ version: 1 });

  test('is marked, and keeps markup as text', () => {
    expect(textOf(awkwardContext({ earlier }), id)).toContain('DRAFT');
    const institution = {
      ...earlier.institution,
      name: '"}</style><b>x</b>',
      logo: 'data:image/png;base64,");}</style>',
    };
    const html = htmlOf(awkwardContext({ earlier, version: 2, institution, choices: { names: true } }), id);
    expect(html).toContain('Version 2');
    expect(html).not.toMatch(/DRAFT|[Nn]ot finished|<b>x<\/b>|<\/script>/);
    expect(html.match(/<\/style>/g)).toHaveLength(1);
  });

  test('says what is unfinished', () => {
    const context = awkwardContext({ earlier }, [
      AWKWARD_BOOKINGS[0],
      { ...AWKWARD_BOOKINGS[2], period: '2027-03-26/am' },
    ]);
    const unseated = context.timetable.stored.placements.map((each) =>
      each.exam === '-LAW' ? { ...each, rooms: [] } : each,
    );
    const text = textOf(
      awkwardContext({ earlier, timetable: { ...context.timetable.stored, placements: unseated } }),
      id,
    );
    expect(text).toContain('not finished: 1 exam unplaced, 1 student with a clash and 2 students without a seat');
  });

  test('has no empty columns or made-up times on numbered periods without rooms', () => {
    const courses = [
      { code: 'A', students: ['1', '2'] },
      { code: 'B', students: ['2'] },
    ];
    const dataset = {
      students: [{ id: '1' }, { id: '2' }],
      courses,
      calendar: { kind: 'numbered', count: 3 } as const,
      rooms: [],
      rules: [],
    };
    const context = contextOf(dataset, { earlier: contextOf(dataset, { version: 1 }) });
    expect(textOf(context, id)).not.toMatch(/\d:\d\d|\bRooms? |\bSeats? |Title|Name|null|undefined|NaN|8 h/);
  });
});

test('batches hold every row once and in order, however long a table is', () => {
  const numbers = (from: number, length: number) => Array.from({ length }, (_, at) => [from + at]);
  const part = (rows: number[][]) => () => ({
    title: 'List',
    tables: [{ sheet: null, columns: [], rows }],
    notes: ['End'],
  });
  const document: PrintDocument = { title: 'Long', parts: [part(numbers(0, 4000)), part([]), part(numbers(4000, 10))] };
  const batches = [...batchesOf(document, 1000)];
  const parts = batches.flatMap((batch) => batch.parts);
  expect(parts.flatMap(({ tables }) => tables.flatMap(({ rows }) => rows))).toEqual(numbers(0, 4010));
  expect(parts.flatMap(({ notes }) => notes)).toHaveLength(3);
  expect(batches.map(({ fraction }) => fraction === 1)).toEqual([false, false, false, true]);
});
