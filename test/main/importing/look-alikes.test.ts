import { expect, test } from 'vitest';
import { open } from './open-wizard';
import { file, read } from './support';

// Columns and rows that look like something else.

const CODES = ['ART101', 'BIO102', 'CHE103', 'LAW104', 'MUS105'];
const lines = (headings: string, rows: string[]) => [headings, ...rows].join('\n');
const enrolments = file(
  lines(
    'Student ID,Exam code',
    CODES.flatMap((code) => [`70001,${code}`, `70002,${code}`]),
  ),
  'enrolments.csv',
);
const lengthsIn = (list: string) =>
  read([enrolments, file(list, 'exams.csv')]).courses.map(({ code, minutes }) => `${code} ${minutes}`);

test('a row’s own number is no part of an exam’s code, though a code comes twice', () => {
  const rows = [...CODES, CODES[0]].map((code, at) => `${at + 1},${code},90`);
  expect(lengthsIn(lines('ExamID,ExamCode,Length', rows))).toEqual(CODES.map((code) => `${code} 90`));
});

test('of two columns of like codes in a list of exams, the one that the enrolments have counts', () => {
  const rows = CODES.map((code, at) => `EXM00${at},${code},90`);
  expect(lengthsIn(lines('exam_id,subject_id,duration_minutes', rows))).toEqual(CODES.map((code) => `${code} 90`));
});

test('the name of the whole session is no exam’s title', () => {
  const rows = CODES.flatMap((code) => [70001, 70002].map((id) => `${id},Summer examinations,${code}`));
  expect(read(lines('Student ID,Exam name,Exam code', rows)).courses.map(({ title }) => title)).toEqual(Array(5));
});

test('small numbers that are headed as ids are not taken for head counts', () => {
  const rows = [...CODES, 'PHY106'].map((code, at) => `${1 + (at >> 1)},${code}`);
  expect(read(lines('student_id,course_id', rows)).students).toHaveLength(3);
});

test('names beside titles are offered as enrolments, and never read as blocks', () => {
  const text =
    'José Rodríguez,Programación I\nVanesa Sosa,Bases de datos I\nLucia Pérez,Bases de datos I\nVanesa Sosa,Programación II';
  const asked = open('enrolments', text);
  const [{ change }] = asked.sheets[0].questions[0].answers;
  expect(asked.revise({ sheet: { index: 0, change } }).figures?.map(({ count }) => count)).toEqual([3, 3, 4]);
  expect(() => read(text, { column: ['1=student'] })).toThrow(/which column holds the exam code/);
});

test('the last row of data is not taken for the headings', () => {
  expect(() => read('CSCI4490|B002|ENROLLED\nCSCI4490|B003|ENROLLED')).toThrow(/2 students in 1 exam/);
});

test('a list that is named for its invigilators is read, though it gives only their names', () => {
  const staff = file('id,name,department\nT01,Ada Li,Physics\nT02,Bo Eze,Law', 'invigilators.csv');
  expect(read([enrolments, staff]).staff?.map(({ name }) => name)).toEqual(['Ada Li', 'Bo Eze']);
});

test('enrolments with letter grades may be of exams already sat', () => {
  const rows = CODES.map((code, at) => `7000${at % 2},${code},${['A', 'B+', 'C-'][at % 3]}`);
  expect(read(lines('Student ID,Exam code,Grade', rows)).warnings).toContain('still to be sat');
});

test.for([
  ['Student ID,Extra time', '70001,30\n70002,45'],
  [
    'accommodation_id,student_id,accommodation_type,value',
    'ACC-001,70001,EXTENDED_TIME,30\nACC-002,70002,EXTENDED_TIME,45',
  ],
])('under %s, a bare 30 and 45 are asked about, since they may be minutes', ([headings, rows]) => {
  const first = (...keep: string[]) => read([enrolments, file(lines(headings, [rows]))], { keep }).students[0];
  expect(first).toThrow(/has no unit: 30 and 45/);
  expect(['percent', 'minutes', 'minutes-per-hour'].map((unit) => first(unit))).toEqual([
    { id: '70001', extraTimePercent: 30 },
    { id: '70001', extraMinutes: 30 },
    { id: '70001', extraTimePercent: 50 },
  ]);
});

test('a bare 30 beside a 25 is a percentage, unless the officer has said that they are minutes', () => {
  const files = [enrolments, file('Student ID,Extra time\n70001,30\n70002,25')];
  expect(read(files).students.map(({ extraTimePercent }) => extraTimePercent)).toEqual([30, 25]);
  expect(read(files, { keep: ['minutes'] }).students.map(({ extraMinutes }) => extraMinutes)).toEqual([30, 25]);
});

test('words under an unknown heading among arrangements are not taken for names', () => {
  const sheet = 'Student ID,Goals,Extra time\n70001,Improve focus in class,25%\n70002,Read more fluently,25%';
  expect(read([enrolments, file(sheet)]).students.map(({ name }) => name)).toEqual([undefined, undefined]);
});
