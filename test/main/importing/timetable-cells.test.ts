import { expect, test } from 'vitest';
import { readTimetable } from '../../../main/importing/command-line/read-timetable';
import { calendarOf } from '../../../shared/dataset-edits/listed-periods';
import type { NamedFile } from '../../../shared/contract/call';
import { periodsOf } from '../../../shared/model/calendar';
import type { Dataset } from '../../../shared/model/dataset';
import { verdictOf } from '../../../shared/rules/verdict';
import { example } from '../../support/examples';
import { open } from './open-wizard';
import { file, workbook } from './support';

const calendar = calendarOf(
  ['2027-05-10', '2027-05-11'].flatMap((date) => ['09:00', '14:00'].map((start) => ({ date, start, minutes: 150 }))),
);
const CODES = ['LAW101X', 'LAW103X', 'ECO102A', 'ECO102X', 'ART103', 'BIO104'];
const data = example(Object.fromEntries(CODES.map((code, at) => [code, [`s${at}`]])), { calendar, usualMinutes: 120 });

function placed(source: string | NamedFile, keepsStarts = false) {
  const { timetable, warnings } = readTimetable(typeof source === 'string' ? file(source) : source, data, {
    keepsStarts,
  });
  const times = timetable.data.exams.flatMap(({ code, index }) => {
    const period = timetable.periodOf[index];
    return period ? [[code, `${period.date!.slice(8)} ${period.start}`]] : [];
  });
  return { times: Object.fromEntries(times), warnings: warnings.join('\n') };
}

test('a cell may give only the ends of its further codes', () => {
  expect(placed('Time,2027-05-10,2027-05-11\n09:00,LAW101X/103X,ART103\n14:00,BIO104,ECO102A/X').times).toEqual({
    LAW101X: '10 09:00',
    LAW103X: '10 09:00',
    ART103: '11 09:00',
    BIO104: '10 14:00',
    ECO102A: '11 14:00',
    ECO102X: '11 14:00',
  });
});

test('a title after a code may hold a dash', () => {
  const grid = 'Time,2027-05-10,2027-05-11\n09:00,ART103 Drawing - line and form,\n14:00,,BIO104 Cells - part B';
  expect(placed(grid).times).toEqual({ ART103: '10 09:00', BIO104: '11 14:00' });
});

test('dates may have Thai months and Buddhist years', () => {
  const list = 'วันที่,เวลา,วิชา\nจ. 10 พ.ค. 70,09:00:00 - 11:00:00,ART103\nอ. 11 พ.ค. 70,14:00:00 - 16:00:00,BIO104';
  expect(placed(list).times).toEqual({ ART103: '10 09:00', BIO104: '11 14:00' });
});

test('times that were filled by dragging are the times that they show', () => {
  const [day, time] = ['yyyy-mm-dd', 'h:mm'].map((z) => (v: number) => ({ t: 'n', v, z }) as never);
  const rows = [
    ['', day(46517), '', day(46518)],
    ['', time(9 / 24), time(14 / 24), time(33 / 24), time(38 / 24)],
    ['GD7', 'ART103', '', '', 'BIO104'],
  ];
  expect(placed(workbook({ Sheet1: rows })).times).toEqual({ ART103: '10 09:00', BIO104: '11 14:00' });
});

test('each cell of a grid that is left out has its own reason, with its heading', () => {
  const { times, warnings } = placed(
    ',MONDAY 10/05/27,,TUESDAY 11/05/26,\nROOM,9:00AM,2:00PM,9:00AM,2:00PM\nR1,ART103,ASSEMBLY,BIO104,',
  );
  expect(times).toEqual({ ART103: '10 09:00' });
  expect(warnings).toMatch(/Not an exam of this dataset: “ASSEMBLY/);
  expect(warnings).toMatch(/Its date is not in the calendar: “BIO104, under TUESDAY 11\/05\/26/);
});

test('a date and a time may be written as programs do, with the zone’s offset and no headings', () => {
  const rows = [
    'ART103,2027-05-10T09:00:00+11:00',
    'BIO104,2027-05-11T14:00:00+11:00',
    'ECO102A,2027-05-11T09:00:00+11:00',
  ];
  expect(placed(rows.join('\n')).times).toEqual({ ART103: '10 09:00', BIO104: '11 14:00', ECO102A: '11 09:00' });
});

test.for([
  'Start,End\nART103,2027-05-10,09:00,11:30\nBIO104,2027-05-10,14:00,15:00',
  'Time\nART103,2027-05-10,9:00 AM - 11:30 AM\nBIO104,2027-05-10,2-3pm',
])('an exam without a length lasts from its start to its end, and one with a length keeps it: %j', (rows) => {
  const own = example({ ART103: ['s1'], BIO104: { students: ['s1'], minutes: 90 } }, { calendar });
  const text = `Exam,Date,${rows}`;
  const { parts, figures } = open('timetable', text, own.dataset);
  expect(parts.courses?.map(({ minutes }) => minutes)).toEqual([150, 90]);
  expect(figures).toContainEqual({ label: 'placed exam', count: 2 });
  expect(readTimetable(file(text), own).timetable.data.exams.map(({ minutes }) => minutes)).toEqual([150, 90]);
});

test('a timetable with lengths gives its exams before there are enrolments', () => {
  const { parts } = open(
    'timetable',
    'Exam,Date,Start,Duration\nART103,2027-05-10,09:00,90\nBIO104,2027-05-11,09:00,60',
  );
  expect(parts.courses).toMatchObject([
    { code: 'ART103', minutes: 90 },
    { code: 'BIO104', minutes: 60 },
  ]);
});

test('a room that is yet to be decided is none, and brackets hold a room’s name together', () => {
  const { warnings } = placed(
    'Exam,Date,Start,Room\nART103,2027-05-10,09:00,t.b.d.\nBIO104,2027-05-10,09:00,VT (1100|U101)',
  );
  expect(warnings).toContain('are left out: “VT (1100|U101)”.');
});

const MOVED = 'Exam,Date,Start\nART103,2027-05-10,09:30\nBIO104,2027-05-11,13:45\nLAW101X,2027-05-13,09:00';

test('a start that was moved a little can be checked as it is written', () => {
  const { times, warnings } = placed(MOVED, true);
  expect(times).toEqual({ ART103: '10 09:30', BIO104: '11 13:45' });
  expect(warnings).toMatch(/taken as written.*09:30.*13:45/);
});

function checked(rows: string, parts: Partial<Dataset>, minutes = 150) {
  const exams = { A101: ['s1'], B101: ['s1'], C101: { students: ['s2'], minutes } };
  const own = example(exams, { calendar, usualMinutes: 150, ...parts });
  const source = file(`Exam,Date,Start\n${rows}`);
  return verdictOf(readTimetable(source, own, { keepsStarts: true }).timetable).complete;
}

test('moved starts clash, and are barred, by the times that are written', () => {
  const rows = (start: string) => `A101,2027-05-10,11:00\nB101,2027-05-10,${start}\nC101,2027-05-11,09:30`;
  expect([checked(rows('13:45'), {}), checked(rows('13:15'), {})]).toEqual([true, false]);
  const students = [{ id: 's1' }, { id: 's2', unavailable: ['2027-05-11 11:45-13:00'] }];
  expect(checked(rows('13:45'), { students })).toBe(false);
});

test('a moved start gains no time, and hides no breach of a must that counts periods', () => {
  const rows = 'A101,2027-05-10,09:00\nB101,2027-05-10,14:00\nC101,2027-05-10,13:45';
  expect(checked(rows, {})).toBe(true);
  expect(checked(rows, { rules: [{ kind: 'no-back-to-back', must: true }] })).toBe(false);
  expect(checked(rows, {}, 200)).toBe(false);
});

test('the wizard offers the times that the calendar lacks as new periods', () => {
  const asked = open('timetable', MOVED, data.dataset);
  const [{ text, answers }] = asked.sheets[0].questions;
  expect(text).toMatch(/no period that starts at.*09:30.*13:45.*13 May/);
  const [added, kept] = answers.map(({ change }) => asked.revise({ sheet: { index: 0, change } }));
  expect(periodsOf(added.parts.calendar!).map(({ id }) => id.slice(8))).toEqual([
    ...['10/09:00', '10/09:30', '10/14:00'],
    ...['11/09:00', '11/13:45', '11/14:00'],
    '13/09:00',
  ]);
  expect([added.figures?.[0].count, kept.figures?.[0].count, kept.parts]).toEqual([3, 1, {}]);
  expect(JSON.stringify(added.memory)).not.toContain('addPeriods');
});

test('rows with no date, time or room are asked about, since they may have no time yet', () => {
  const text = 'Code,Date,Start\nART103,2027-05-10,09:00\nBIO104,,\nLAW101X,2027-05-11,09:00\nECO102A,,';
  expect(() => placed(text)).toThrow(/row 3: it has no date and no time/);
  const count = (options) => readTimetable(file(text), data, options).timetable.placed.size;
  expect([count({ acceptResult: true }), count({ skipBadRows: true })]).toEqual([4, 2]);
  expect(placed(`${text}\nECO102X,,14:00`).times).toMatchObject({ BIO104: '10 09:00', ECO102X: '11 14:00' });
});
