import { expect, test } from 'vitest';
import type { ReadOptions } from '../../../main/importing/command-line/options';
import { readTimetable } from '../../../main/importing/command-line/read-timetable';
import { readingsOf } from '../../../main/importing/command-line/overrule';
import { csvOf } from '../../../main/exporting/csv';
import { examTable, seatTable } from '../../../shared/reports/lists';
import { resolveTimetable } from '../../../shared/timetable/resolve';
import { evaluate } from '../../../shared/rules/evaluate';
import { at, days, example, people } from '../../support/examples';
import { seated } from '../../support/timetables';
import { file, workbook } from './support';

const EXAMS = {
  MATH101: { students: people('s', 6), title: 'Calculus, Part One' },
  PHYS101: ['s1', 's2'],
  LAW200: ['s3'],
};
const ROOMS = [
  { name: 'Main Hall', seats: 4 },
  { name: 'B12', seats: 3 },
  { name: 'Lab 2', seats: 9 },
];
const data = example(EXAMS, { rooms: ROOMS });

function periodsIn(text: string, within = data, options?: ReadOptions) {
  const { placements } = readTimetable(file(text), within, options).timetable.stored;
  return Object.fromEntries(placements.map(({ exam, period }) => [exam, within.periodIndex.get(period)]));
}

test.for([
  'Exam,Date,Time\nMATH101,11/01/2027,9:00\nPHYS101,12/01/2027,1pm\nLAW200,12/01/2027,5.00pm',
  'Course;Exam Date;Start Time\nmath 101;1/11/27;9:00 AM\nPHYS-101;1/12/27;1:00 PM\nLAW200;1/12/27;5:00 PM',
  'January exams\n\nSubject,Number,Day,Date,Time\nMATH,101,Mon,11-Jan,09:00-11:00\nPHYS,101,Tue,12-Jan,13:00-15:00\nLAW,200,Tue,12-Jan,17:00-19:00',
  'Prüfung;Datum;Uhrzeit\nMATH101;Mo, 11.01.2027;09.00\nPHYS101;Di, 12.01.2027;13.00\nLAW200;Di, 12.01.2027;17.00',
  'Module,Start\nMATH101,2027-01-11T09:00\nPHYS101,2027-01-12 13:00\nLAW200,46399.70833333',
  'Course,Section,Date,Time\nMATH101,"A, B","Monday, January 11",9 a.m.\nPHYS101,A,"Tuesday, January 12",1:00 p.m.\nLAW200,C,"Tuesday, January 12",5 p.m.',
  'Exam,Period\nMATH101,1\nPHYS101,Period 5\nLAW200,6',
  'MATH101 0\nPHYS101 4\nLAW200 5',
  'MATH101,2027-01-11,09:00\nPHYS101,2027-01-12,13:00\nLAW200,2027-01-12,17:00',
  'Paper,Date,Session\nMATH101,2027-01-11,AM\nPHYS101,2027-01-12,Afternoon\nLAW200,2027-01-12,Evening',
  'Paper,Date,Session\nMATH101,2027-01-11,1\nPHYS101,2027-01-12,2\nLAW200,2027-01-12,3',
  'Date,Time,Exam\nMonday 11 January,09:00,"Calculus, Part One"\nTuesday 12 January,13:00,PHYS101 - Mechanics\n,17:00,LAW200',
  'Time,Exam\nMonday 11 January 2027\n09:00,MATH101\nTuesday 12 January 2027\n13:00,PHYS101\n17:00,LAW200',
  'Date,09:00,13:00,17:00\n11 Jan 2027,MATH101,,\n12 Jan 2027,,PHYS101,LAW200',
  ',Mon 11 Jan,Tue 12 Jan\nMorning,MATH101,\nAfternoon,,PHYS101\nEvening,,LAW200',
  ',Mon 11/01/27,,Tue 12/01/27,,\nRoom,9:00-11:00,13:00-15:00,9:00-11:00,13:00-15:00,17:00-19:00\nLab 2,MATH101,,,PHYS101,\nB12,,,,,LAW200',
  'Date,Time,Main Hall,B12,Lab 2\n11 Jan,09:00,,,MATH101\n12 Jan,13:00,PHYS101,,\n,17:00,,LAW200,',
  'Date,Code,09:00,Code,13:00,Code,17:00\n11 Jan,MATH101,Calculus,,,,\n12 Jan,,,PHYS101,Mechanics,LAW200,Tort',
  'Date,09:00,,13:00,,17:00,\n11 Jan,MATH101,Calculus,,,,\n12 Jan,,,PHYS101,Mechanics,LAW200,Tort',
  ',Morning,,Afternoon,,Evening,\nDate,Code,Room,Code,Room,Code,Room\n11 Jan,MATH101,Lab 2,,,,\n12 Jan,,,PHYS101,B12,LAW200,B12',
  ',Sun 10 Jan,Mon 11 Jan\n09:00,,MATH101\n,Tue 12 Jan,Wed 13 Jan\n13:00,PHYS101,\n17:00,LAW200,',
  'Paper,Date,Session\nMATH101,11/1,Session A\nPHYS101,12/1,Session B\nLAW200,12/1,Session C',
  'Paper,Date,Shift\nMATH101,Jan 11,I\nPHYS101,Jan 12,II\nLAW200,Jan 12,III',
  'Paper,Day,Sitting\nMATH101,Day 1,First\nPHYS101,Day 2,Second\nLAW200,Day 2,Third',
  'Paper,Day,Slot\nMATH101,1,Slot_1\nPHYS101,2,Slot_5\nLAW200,2,Slot_6',
  'Paper,Day,Time\nMATH101,Monday,9am\nPHYS101,Tuesday,1pm\nLAW200,Tue,5pm',
  'Paper,Period\nMATH101,Mon AM\nPHYS101,Tue PM\nLAW200,Tue evening',
  'Date & Day,09:00,13:00,17:00\n11.01.2027 (Monday),MATH101 - Calculus\n12.01.2027 (Tuesday),,PHYS101 - Waves and Optics,LAW200 - Tort\n13.01.2027 (Wednesday),ART100 - Life Drawing,ART200 - Clay,ART300 - Colour Theory',
  'Session,Day 1,Day 2\n1,MATH101,\n2,,PHYS101\n3,,LAW200',
])('reads the periods of %j', (text) => {
  expect(periodsIn(text)).toEqual({ MATH101: 0, PHYS101: 4, LAW200: 5 });
});

test.for([
  'Exam,Period,Rooms\nMATH101,1,"main hall, B12"',
  'Exam,Period,Venue\nMATH101,1,Main Hall (4) + B12 (2)',
  'Room,Mon 11 Jan,,Tue 12 Jan\n,09:00,13:00,09:00\nMain Hall,MATH101\nB12,MATH101',
  ',Mon 11 Jan,Tue 12 Jan\n09:00,"MATH101\nMain Hall\nB12",\n13:00,,"PHYS101\nLab 2"',
  'Exam,Period,Room,Students\nMATH101,1,Main Hall,4\nMATH101,1,B12,2',
])('keeps the rooms of %j', (text) => {
  const [{ rooms }] = readTimetable(file(text), data).timetable.stored.placements;
  expect(rooms.map(({ room, seats }) => [room, seats.length])).toEqual([
    ['Main Hall', 4],
    ['B12', 2],
  ]);
});

test.for([examTable, seatTable])('of our own list, only a column that someone added is unused: %#', (tableOf) => {
  const own = csvOf(tableOf(resolveTimetable(data, seated(data, at(data, { MATH101: 0, PHYS101: 4, LAW200: 5 })))));
  const unusedIn = (text: string) => readingsOf([file(text)], 'timetable', {}, data.dataset)[0].unusedColumns;
  expect([unusedIn(own), unusedIn(own.replace('\r', ',Checked by\r'))]).toEqual([[], ['Checked by']]);
});

test('a room that is too small is not quietly mended', () => {
  const { timetable } = readTimetable(file('Exam,Period,Room\nMATH101,1,B12\nPHYS101,2,B12\nLAW200,3,B12'), data);
  expect(evaluate(timetable).broken.map(({ students }) => students.length)).toEqual([3]);
});

test('a comment beside a seat is kept only if its column is named as the note', () => {
  const seats = file('Student,Exam,Period,Comments\ns1,PHYS101,2,\ns2,PHYS101,3,Chemotherapy');
  const { timetable, warnings } = readTimetable(seats, data);
  expect(timetable.stored.alternativeTimes).toMatchObject([{ student: 's2', note: '' }]);
  expect(warnings.join()).toMatch(/Comments are not kept.*s2/);
  const named = readTimetable(seats, data, { timetableColumn: ['Comments=note'] });
  expect(named.timetable.stored.alternativeTimes).toMatchObject([{ note: 'Chemotherapy' }]);
});

test('students keep their own seats, and one at another time has an alternative time', () => {
  const text = 'Student,Exam,Period,Room,Seat,note\ns1,PHYS101,2,Lab 2,7,\ns2,PHYS101,3,B12,2,Match day';
  expect(readTimetable(file(text), data).timetable.stored).toEqual({
    placements: [
      { exam: 'PHYS101', period: data.periods[1].id, rooms: [{ room: 'Lab 2', seats: [{ seat: 7, student: 's1' }] }] },
    ],
    alternativeTimes: [
      {
        student: 's2',
        exam: 'PHYS101',
        period: data.periods[2].id,
        room: 'B12',
        seat: 2,
        note: 'Match day',
        fixed: true,
      },
    ],
  });
});

test('says what it could not use', () => {
  const text =
    'Exam,Date,Time,Room\nMATH101,2027-01-11,09:30,Gym\nOLD100,2027-01-11,09:00,\nPHYS101,2027-03-01,09:00,\nLAW200,TBC,,';
  const { timetable, warnings } = readTimetable(file(text), data);
  expect(timetable.stored.placements.map(({ exam }) => exam)).toEqual(['MATH101']);
  expect(warnings.join('\n')).toMatch(
    /Not an exam.*row 3[^]*date is not in the calendar.*row 4[^]*start after.*MATH101[^]*not rooms.*Gym/,
  );
});

test('refuses what it cannot read', () => {
  expect(() => periodsIn('Exam,Period\nMATH101,1\nMATH101,2')).toThrow(/row 3: “MATH101” is at another time/);
  expect(() => periodsIn('Exam,Date,Time\nMATH101,someday,09:00')).toThrow(/row 2: “someday” is not a date/);
  expect(() => periodsIn('Exam,Period\nOLD100,1')).toThrow(/no exams of this dataset/);
  expect(() => periodsIn('Exam,Title\nMATH101,Calculus')).toThrow(/--timetable-column NUMBER=date/);
});

test('asks when the calendar holds a date both ways round', () => {
  const long = example(EXAMS, { calendar: days(70, ['09:00']) });
  const text = 'Exam,Date\nMATH101,02/03/2027';
  expect(() => periodsIn(text, long)).toThrow(/--date-order/);
  expect(periodsIn(text, long, { dateOrder: 'mdy' })).toEqual({ MATH101: 23 });
});

test('rooms down the side, along the top or beside each exam are kept', () => {
  for (const text of [
    ',11 Jan,,12 Jan,\nRoom,09:00,13:00,09:00,13:00\nLab 2,MATH101,,,\nB12,,,,PHYS101',
    'Date,Time,Main Hall,B12,Lab 2\n11 Jan,09:00,,,MATH101\n12 Jan,13:00,,PHYS101,',
    ',Morning,,Afternoon,\nDate,Code,Room,Code,Room\n11 Jan,MATH101,Lab 2,,\n12 Jan,,,PHYS101,B12',
  ]) {
    const { timetable, warnings } = readTimetable(file(text), data);
    const rooms = timetable.stored.placements.map(({ rooms }) =>
      rooms.map(({ room }) => data.rooms.find(({ id }) => id === room)?.name),
    );
    expect([rooms, warnings], text).toEqual([[['Lab 2'], ['B12']], []]);
  }
});

test('B, --sheet or --column with several files: they can name the timetable’s, and its cover is passed over', () => {
  const rows = (period: number) => [
    ['Exam', 'Draft', 'Period'],
    ['MATH101', 9, period],
  ];
  const book = workbook(
    { Cover: [['January exams'], ['Date', '4 Dec 2026']], Old: rows(1), New: rows(2) },
    'xlsx',
    't.xlsx',
  );
  const periodBy = (options: ReadOptions) =>
    data.periodIndex.get(readTimetable(book, data, options).timetable.stored.placements[0].period);
  expect(periodBy({ kind: ['t.xlsx:New=none'] })).toBe(0);
  expect(periodBy({ sheet: ['Enrolments', 't.xlsx:New'] })).toBe(1);
  expect(periodBy({ sheet: ['t.xlsx:New'], column: ['1=student', 't.xlsx:Draft=period'] })).toBe(8);
});

test.for([
  ['Exam,Date,Time\nMATH101,2026-01-12,09:00', 'Its date is not in the calendar'],
  ['Exam,Date,Time\nMATH101,2027-01-12,07:00', 'Its time is not a period of the calendar'],
  ['Exam,Date\nMATH101,2027-01-12', 'It has no time, and its date has several periods'],
  ['Exam,Time\nMATH101,09:00', 'It has no date'],
  ['Exam,Period\nMATH101,400', 'The calendar has no period of its number'],
])('a row of %j is left out because: %s', ([text, reason]) => {
  expect(() => periodsIn(text)).toThrow(`Every row was left out: ${reason} (row 2)`);
});

test('a sheet for each day has its date in its name, or in a title', () => {
  const book = workbook({
    '11 Jan': [
      ['Start', 'Exam'],
      ['09:00', 'MATH101'],
    ],
    Second: [['Tuesday 12 January 2027'], ['Start', 'Exam'], ['13:00', 'PHYS101'], ['17:00', 'LAW200']],
  });
  const { timetable, warnings } = readTimetable(book, data);
  expect(timetable.stored.placements.map(({ period }) => data.periodIndex.get(period))).toEqual([0, 4, 5]);
  expect(warnings[0]).toMatch(/the day is taken from “11 Jan”/);
});
