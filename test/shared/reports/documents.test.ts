import { describe, expect, test } from 'vitest';
import { dayOf } from '../../../shared/model/clock';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { batchesOf } from '../../../shared/reports/batches';
import { CATALOGUE, DOCUMENT_IDS, type DocumentId } from '../../../shared/reports/catalogue';
import type { Document } from '../../../shared/reports/document';
import { pagesHtml } from '../../../shared/reports/html/pages';
import { sheetsOf } from '../../../shared/reports/sheets';
import type { Source } from '../../../shared/reports/source';
import { seat } from '../../../shared/seating/seat';
import { AWKWARD_BOOKINGS, awkwardDataset, awkwardSource, sourceOf } from '../../support/editions';

const partsOf = (source: Source, id: DocumentId) => CATALOGUE[id].make(source).parts.map((part) => part());
const htmlOf = (source: Source, id: DocumentId) =>
  pagesHtml(source, CATALOGUE[id].make(source), partsOf(source, id), 'printing');
const textOf = (source: Source, id: DocumentId) =>
  htmlOf(source, id)
    .replace(/^.*<body>/s, '')
    .replace(/<\/?bdi>/g, '')
    .replace(/(<[^>]*>)+/g, ' ');

/** A document's spreadsheet, each row as an object. */
function rowsOf(source: Source, id: DocumentId, sheet = 0) {
  const { columns, rows } = sheetsOf(CATALOGUE[id].make(source))[sheet];
  return rows.map((row) => Object.fromEntries(columns.map(({ label }, at) => [label, row[at]])));
}

describe('students', () => {
  test('each sees their own code and title, their seat, and an end that includes their extra time', () => {
    const rows = rowsOf(awkwardSource(), 'students');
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
    const rows = rowsOf(awkwardSource({ choices: { department: 'Computing' } }), 'students');
    expect(rows.map((row) => `${row.Student} ${row.Exam}`)).toEqual(['../A/B COMP307', '../A/B -LAW']);
  });

  test('a special sitting moves the student to its register, and into the arrangements', () => {
    const data = indexDataset(awkwardDataset());
    const special = {
      student: '0012',
      exam: '0101',
      period: '2027-03-26/pm',
      room: null,
      seat: null,
      note: 'Hospital',
    };
    const source = sourceOf(data.dataset, { timetable: seat(data, AWKWARD_BOOKINGS, { specialSittings: [special] }) });
    for (const id of ['students', 'registers', 'arrangements'] as const) {
      const rows = rowsOf(source, id).filter((row) => row.Student === '0012' && row.Exam === '0101');
      expect(rows).toMatchObject([{ Start: '14:00' }]);
    }
    expect(textOf(source, 'arrangements')).toContain('Special sitting: Hospital');
  });
});

describe('exam day', () => {
  test('a cover sheet counts its students and invigilators, and ends with the last of them', () => {
    const covers = rowsOf(awkwardSource(), 'covers');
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
    const rows = rowsOf(awkwardSource({ choices: { students: ['0012'], to: dayOf('2027-03-26') } }), 'registers');
    expect(rows.map((row) => row.Student).sort()).toEqual(['0012', '007']);
  });

  test('lists for display have ids only unless names are chosen, and never an arrangement', () => {
    for (const id of ['byDate', 'byCourse', 'grid', 'doorLists', 'labels', 'summary'] as const) {
      expect(textOf(awkwardSource(), id)).not.toMatch(/Zoë|王小明/);
      expect(textOf(awkwardSource({ choices: { names: true } }), id)).not.toMatch(/extra time|separate|11:30/i);
    }
    for (const id of ['doorLists', 'labels'] as const)
      expect(textOf(awkwardSource({ choices: { names: true } }), id)).toContain('Zoë');
    for (const id of ['byDate', 'grid', 'doorLists'] as const)
      expect(textOf(awkwardSource(), id)).not.toContain('Quiet room');
    expect(textOf(awkwardSource(), 'registers')).toContain('Quiet room');
  });
});

describe('the whole timetable', () => {
  test('cross-listed codes stand together by date and on the grid, and apart by course and department', () => {
    for (const id of ['byDate', 'grid'] as const) expect(textOf(awkwardSource(), id)).toContain('MATH307 / COMP307');
    expect(rowsOf(awkwardSource(), 'byCourse').map((row) => row.Exam)).toEqual(['-LAW', '0101', 'COMP307', 'MATH307']);
    expect(rowsOf(awkwardSource({ choices: { department: 'Computing' } }), 'departments')).toMatchObject([
      { Exam: 'COMP307', Students: 1 },
    ]);
  });

  test('filters narrow a list, and the page says so', () => {
    const source = awkwardSource({ choices: { from: dayOf('2027-03-29'), room: '+Lab', students: ['0012'] } });
    expect(rowsOf(source, 'byDate').map((row) => row.Exam)).toEqual(['-LAW']);
    expect(textOf(source, 'byDate')).toMatch(/Only: Monday,? 29 March 2027 · \+Lab · 1 chosen student/);
  });

  test('dates and times follow the locale, and the paper can be changed', () => {
    const institution = { ...awkwardSource().institution, locale: 'en-US' };
    expect(textOf(awkwardSource({ institution }), 'byDate')).toMatch(/Monday, March 29, 2027.*2:00\sPM/);
    expect(textOf(awkwardSource({ institution: { ...institution, locale: 'de' } }), 'byDate')).toContain(
      'Montag, 29. März 2027',
    );
    expect(htmlOf(awkwardSource({ choices: { paper: 'Letter' } }), 'grid')).toContain('size: Letter landscape');
  });

  test('the rules name the students that they affect', () => {
    expect(rowsOf(awkwardSource(), 'affected')).toMatchObject([
      { Student: '../A/B', Exams: expect.stringMatching(/^COMP307 .*; -LAW /) },
    ]);
  });

  test('changes name the exams that moved and the students to tell', () => {
    const moved = AWKWARD_BOOKINGS.with(2, { ...AWKWARD_BOOKINGS[2], period: '2027-03-26/pm' });
    const source = awkwardSource({ earlier: awkwardSource({ version: 3 }) }, moved);
    expect(textOf(source, 'changes')).toContain('Changes since version 3 1 exam changed · 2 students to tell');
    expect(rowsOf(source, 'changes', 1)).toMatchObject([
      {
        Student: '../A/B',
        Exam: '-LAW',
        Was: expect.stringContaining('29 Mar'),
        Now: expect.stringContaining('26 Mar'),
      },
      { Student: '0012', Change: 'New time' },
    ]);
  });
});

describe.each(DOCUMENT_IDS)('%s', (id) => {
  const earlier = awkwardSource({ version: 1 });

  test('is marked, and keeps markup as text', () => {
    expect(textOf(awkwardSource({ earlier }), id)).toContain('DRAFT');
    const institution = {
      ...earlier.institution,
      name: '"}</style><b>x</b>',
      logo: 'data:image/png;base64,");}</style>',
    };
    const html = htmlOf(awkwardSource({ earlier, version: 2, institution, choices: { names: true } }), id);
    expect(html).toContain('Version 2');
    expect(html).not.toMatch(/DRAFT|[Nn]ot finished|<b>x<\/b>|<\/script>/);
    expect(html.match(/<\/style>/g)).toHaveLength(1);
  });

  test('says what is unfinished', () => {
    const source = awkwardSource({ earlier }, [
      AWKWARD_BOOKINGS[0],
      { ...AWKWARD_BOOKINGS[2], period: '2027-03-26/am' },
    ]);
    const unseated = source.timetable.placements.map((each) => (each.exam === '-LAW' ? { ...each, rooms: [] } : each));
    const text = textOf(awkwardSource({ earlier, timetable: { ...source.timetable, placements: unseated } }), id);
    expect(text).toContain('not finished: 1 student with a clash; 1 exam not placed; 2 students without a seat');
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
    const source = sourceOf(dataset, { earlier: sourceOf(dataset, { version: 1 }) });
    expect(textOf(source, id)).not.toMatch(/\d:\d\d|\bRooms? |\bSeats? |Title|Name|null|undefined|NaN|8 h/);
  });
});

test('batches hold every row once and in order, however long a table is', () => {
  const numbers = (from: number, length: number) => Array.from({ length }, (_, at) => [from + at]);
  const part = (rows: number[][]) => () => ({
    title: 'List',
    tables: [{ sheet: null, columns: [], rows }],
    notes: ['End'],
  });
  const document: Document = { title: 'Long', parts: [part(numbers(0, 4000)), part([]), part(numbers(4000, 10))] };
  const batches = [...batchesOf(document, 1000)];
  const parts = batches.flatMap((batch) => batch.parts);
  expect(parts.flatMap(({ tables }) => tables.flatMap(({ rows }) => rows))).toEqual(numbers(0, 4010));
  expect(parts.flatMap(({ notes }) => notes)).toHaveLength(3);
  expect(batches.map(({ fraction }) => fraction === 1)).toEqual([false, false, false, true]);
});
