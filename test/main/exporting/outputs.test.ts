import * as XLSX from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { fileOf } from '../../../main/exporting/outputs';
import type { Output } from '../../../shared/contract/printing';
import { DOCUMENT_IDS } from '../../../shared/reports/catalogue';
import { awkwardContext } from '../../support/reports';

const make = (output: Output, context = awkwardContext()) =>
  fileOf(context, output, { toPdf: null, onProgress: () => {} });
const rowsOf = (sheet: XLSX.WorkSheet, range = 0) =>
  XLSX.utils.sheet_to_json<Record<string, string>>(sheet, { raw: false, range });

test('an independent library reads the workbook: text as text, zeros kept, and real dates', async () => {
  const { name, bytes } = await make(
    { kind: 'workbook' },
    awkwardContext({ version: 4, choices: { room: 'Quiet room' } }),
  );
  const { Sheets, SheetNames } = XLSX.read(bytes);
  expect(name).toBe('Spring 2027 - Timetable (Version 4).xlsx');
  expect(SheetNames).toEqual([
    'Timetable',
    'Seats',
    'By date',
    'By course',
    'Grid 1',
    'Rooms',
    'Invigilators',
    'Papers',
    'Duty chart',
    'Timesheet',
    'Arrangements',
  ]);
  expect(rowsOf(Sheets.Timetable)).toMatchObject([
    { exam: '0101', period: '1', date: '2027-03-26', start: '09:00', end: '11:00', title: '=1+1' },
    { exam: 'MATH307', title: '<b>x</b>', cross_listed: 'COMP307' },
    { exam: '-LAW', title: '</style></script>_x0041_' },
  ]);
  expect([Sheets.Timetable.A2.t, Sheets.Timetable.C2.t, Sheets.Timetable.G2.t]).toEqual(['s', 'n', 'n']);
  expect(new Set(rowsOf(Sheets.Seats).map((row) => row.student))).toEqual(
    new Set(['007', '0012', '../A/B', 'constructor', '=2+2']),
  );
  expect(
    Object.values(Sheets)
      .flatMap(Object.values)
      .filter((cell) => cell?.f),
  ).toEqual([]);
  expect(Sheets['By date'].A2.v).toBe('Version 4 · Université de Testville · Spring 2027');
  expect(rowsOf(Sheets['By date'], 3)[0]).toMatchObject({ Date: 'Fri 26 Mar 2027', Start: '09:00' });
  expect(Sheets.Seats['!autofilter']).toEqual({ ref: 'A1:K9' });
});

test.each(DOCUMENT_IDS.filter((id) => !['supervision', 'clashes', 'plans'].includes(id)))(
  '%s is a workbook and a CSV too',
  async (document) => {
    const context = awkwardContext({ earlier: awkwardContext({ version: 1 }, []) });
    const { Sheets, SheetNames } = XLSX.read((await make({ kind: 'documentWorkbook', document }, context)).bytes);
    const [first] = rowsOf(Sheets[SheetNames[0]], 3);
    const csv = strFromU8((await make({ kind: 'documentCsv', document }, context)).bytes);
    expect(csv.split(/[,\r]/)[0]).toBe(Object.keys(first)[0]);
    expect(csv).not.toMatch(/(^|,)"?[=+@]/m);
  },
);

test('everything goes in one tidy zip, in which no code steers a file name', async () => {
  const fractions: number[] = [];
  const context = awkwardContext({ title: '../../x', choices: { department: 'Maths' } });
  const toPdf = async () => Buffer.from('%PDF');
  const { name, bytes } = await fileOf(
    context,
    { kind: 'everything' },
    { toPdf, onProgress: ({ fraction }) => fractions.push(fraction) },
  );
  expect(name).toBe('x (DRAFT).zip');
  expect(Object.keys(unzipSync(bytes)).sort()).toEqual([
    'Calendars/All exams.ics',
    'Calendars/Departments/A-B.ics',
    'Calendars/Departments/Computing.ics',
    'Calendars/Departments/Maths.ics',
    'Calendars/Departments/maths (2).ics',
    'Calendars/Staff/=3+3 (T1).ics',
    'Calendars/Staff/@Bob (T2).ics',
    'Calendars/Staff/C-D (T3).ics',
    'Calendars/Staff/b-x-b- (T0).ics',
    'Calendars/Students/0012.ics',
    'Calendars/Students/007.ics',
    'Calendars/Students/=2+2.ics',
    'Calendars/Students/A-B.ics',
    'Calendars/Students/constructor.ics',
    'Exam day/Room packs.pdf',
    'Notice board/Searchable timetable.html',
    'Notice board/Timetable by course.pdf',
    'Notice board/Timetable by date.pdf',
    'Notice board/Wall grid.pdf',
    'Office/Arrangements by sitting.pdf',
    'Office/Arrangements.pdf',
    'Office/Quality summary.pdf',
    'Office/Students affected.pdf',
    'Spreadsheets/Duties.csv',
    'Spreadsheets/Seats.csv',
    'Spreadsheets/Timetable.csv',
    'Spreadsheets/Timetable.xlsx',
    'Staff/Duty chart.pdf',
    'Staff/Duty slips.pdf',
    'Staff/Timesheet.pdf',
    'Timetables/Department timetables.pdf',
    'Timetables/Room timetables.pdf',
    'Timetables/Student timetables.pdf',
  ]);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
});

test('a document with nothing in it is refused, with the reason', async () => {
  await expect(make({ kind: 'documentCsv', document: 'changes' })).rejects.toThrow('“Changes” has nothing in it');
});
