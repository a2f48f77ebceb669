import { expect, test } from 'vitest';
import { readInputs } from '../../../main/importing/command-line/read-inputs';
import { readTimetable } from '../../../main/importing/command-line/read-timetable';
import { FIELD_NAMES, FIELDS, labelOf, SUBJECTS } from '../../../main/importing/fields/table';
import { asImported } from '../../../shared/dataset-edits/imported';
import { example } from '../../support/examples';
import { countsOf, ENROLMENTS, fixture, lines, renamed } from './misread';
import { open } from './open-wizard';
import { byEnrolment, COURSES, csv, file, PAIRS, read, STUDENTS, workbook } from './support';

// How a reading is chosen.

test.for([
  ['SVT2027.csv', [24, 6, 72], ['enrolments']],
  ['list-under-school-id.csv', [24, 6, 72], ['enrolments']],
  ['matrix-with-row-numbers.csv', [24, 6, 72], ['enrolments']],
  ['hash-separated.txt', [24, 6, 72], ['enrolments']],
  ['hash-separated-with-count-line.txt', [24, 6, 72], ['enrolments']],
  ['one-exam-each-unknown-id-heading.csv', [24, 6, 24], ['enrolments']],
  ['headcount-as-student.xlsx', [24, 6, 72], ['enrolments', 'exams']],
  ['helper-sheet-punctuation.xlsx', [60, 25, 320], ['enrolments', null]],
  ['seatless-room-sheet-blocks.xlsx', [24, 6, 72], ['enrolments', null]],
  ['staff-list-not-recognised.xlsx', [24, 6, 72], ['enrolments', 'staff']],
] as const)('%s is read rightly with no question', ([name, counts, kinds]) => {
  const { dataset, sheets } = readInputs([fixture(name)]);
  expect([countsOf(dataset), sheets.map(({ kind }) => kind)]).toEqual([counts, kinds]);
});

test('the values decide where no heading is known, whatever the file is called', () => {
  const unknown = (text: string) => text.replace(/CODE_ETAPE|COD_ELP|Neptun/g, (heading) => `Zz${heading.length}`);
  expect(countsOf(read(renamed('SVT2027.csv', unknown, 'SVT2027.csv')))).toEqual([24, 6, 72]);
  const oneEach = read(renamed('one-exam-each-unknown-id-heading.csv', unknown));
  expect([countsOf(oneEach), oneEach.students[0]]).toEqual([[24, 6, 24], { id: 'AX2TJC', name: 'Arden Ama' }]);
});

test('a file that is named like an exam, but has a column of codes, is asked about', () => {
  const rows = STUDENTS.map(({ id, index }) => [id, COURSES[index % 4].code]);
  expect(() => read(csv([['Student ID', 'Grein'], ...rows], 'SVT2027.csv'))).toThrow(
    /which column holds the exam code/,
  );
});

test('numbers of students under an unknown heading do not become students', () => {
  const list = csv([
    ['Course code', 'Title', 'Fjöldi'],
    ...COURSES.map((c) => [c.code, c.title, 140 - 45 * (c.index % 2)]),
  ]);
  const { pairs, courses } = read([csv(ENROLMENTS), list]);
  expect([pairs, courses[0].title]).toEqual([PAIRS, COURSES[0].title]);
});

test('numbers with their titles beside them are the exams', () => {
  const rows = byEnrolment('MATRICOLA,AD_COD,AD_DES', (s, c) => [s.id, 40100 + c.index, c.title]);
  expect(read(csv(rows)).courses.map(({ code }) => code)).toEqual(['40100', '40101', '40102', '40103']);
});

test.for([
  ['the row’s own code', (_: string, row: number) => `ENR${1000 + row}`],
  ['a section', (code: string, row: number) => `${code}-0${1 + (row % 3)}`],
  ['a room', (code: string) => (code.startsWith('ECON') ? 'LT10' : 'LT20')],
] as const)('without headings, %s is not taken for the exam', ([, other]) => {
  expect(read(csv(byEnrolment('', (s, c, row) => [s.id, other(c.code, row), c.code]))).pairs).toEqual(PAIRS);
});

test('a code may be headed as a name, and a section’s own number is no exam', () => {
  const rows = byEnrolment('PERSON.ID,COURSE.NAME,SECTION.NO', (s, c) => [s.id, c.code, `0${1 + (s.index % 2)}`]);
  expect(read(csv(rows)).pairs).toEqual(PAIRS);
});

test('a status of N is asked about, unless it stands beside Y', () => {
  const beside = (other: string) => read(`Student,Exam,Status\n1001,A10,${other}\n1002,A10,N`).pairs;
  expect(beside('Y')).toEqual(['1001 A10']);
  expect(() => beside('A')).toThrow(/“N” under “Status”/);
});

test('without ids, a first and a last name are one student, and either alone is asked about', () => {
  const text = 'Surname,Forename,Exam\nLi,Ada,A10\nLi,Ada,B10\nOrr,Ada,A10\nLi,Bo,B10\nLi,Bo,A10';
  expect(read(text).students).toHaveLength(3);
  expect(() => read(text, { column: ['Forename=student'] })).toThrow(/names that several students share/);
});

test('every column of a matrix is an exam, even one whose title has a known word', () => {
  const titles = ['Group Theory', 'Product Design', 'Level', 'Drawing'];
  const rows = STUDENTS.map((s) => [s.id, ...COURSES.map((c) => (s.courses.includes(c) ? 'X' : ''))]);
  expect(read(csv([['Adm No', ...titles], ...rows])).courses.map(({ code }) => code)).toEqual(titles);
});

test('another table’s row numbers are not the ids of students who are numbered too', () => {
  const enrolments = csv(byEnrolment('student_id,course_id', (s, c) => [s.index + 1, c.code]));
  const { students } = read([enrolments, file('id,name\n1,Maths\n2,Law\n3,Arts', 'departments.csv')]);
  expect(students.filter(({ name }) => name)).toEqual([]);
});

test('a heading is read whole: the name of a group is not the student’s', () => {
  const { dataset, sheets } = readInputs([fixture('group-as-student-name.csv')]);
  expect([dataset.students.filter(({ name }) => name), sheets[0].unusedColumns]).toEqual([[], ['GroupName']]);
});

test('arrangements are read under a heading as loose as Description', () => {
  const sheet = `Student ID,Description\n${STUDENTS[0].id},25% extra time\n${STUDENTS[1].id},Scribe`;
  expect(read([csv(ENROLMENTS), file(sheet)]).students.slice(0, 2)).toMatchObject([
    { extraTimePercent: 25 },
    { scribe: true },
  ]);
});

test('bare percentages under an unknown heading are asked about', () => {
  const files = [
    csv(ENROLMENTS),
    file(`Student ID,Scholarship\n${STUDENTS[0].id},25%\n${STUDENTS[1].id},50%`, 'b.csv'),
  ];
  const extraTimeBy = (field: string) => read(files, { column: [`b.csv:2=${field}`] }).students[0].extraTimePercent;
  expect(() => read(files)).toThrow(/“Scholarship” has percentages/);
  expect([extraTimeBy('extra-time'), extraTimeBy('ignore')]).toEqual([25, undefined]);
});

test('how each student is assessed is not their exam', () => {
  const rows = STUDENTS.map(({ id, name, index }) => [id, name, index % 2 ? 'Coursework only' : 'Computer-based test']);
  const { pairs, students } = read([csv(ENROLMENTS), csv([['Student ID', 'Name', 'Assessment'], ...rows], 'b.csv')]);
  expect([pairs, students[0].name]).toEqual([PAIRS, STUDENTS[0].name]);
});

test('a list of exams may number its rows', () => {
  const list = file(`Id,SubCode,ExamDuration\n${lines(4, (at) => `${at},${COURSES[at].code},90`)}`, 'Subject.csv');
  expect(read([csv(ENROLMENTS), list]).courses.map(({ minutes }) => minutes)).toEqual([90, 90, 90, 90]);
});

test('of several columns of seats, none for exams, the officer chooses', () => {
  const book = fixture('several-capacity-columns.xlsx');
  expect(() => read(book)).toThrow(
    /Which has those for exams\?[^]*635 seats, from “Capacidad normal”: --column ".*:2=capacity"/,
  );
  const { rooms } = read(book, { column: ['several-capacity-columns.xlsx:Sheet2:2=capacity'] });
  expect(rooms.reduce((sum, { seats }) => sum + seats, 0)).toBe(635);
});

test.for([
  ['Room,Seats\nD1,30\nD2,34', 'rooms'],
  ['Exam code,Title,Duration\nA10,Art,90\nB10,Biology,60', 'exams'],
  ['Student ID,Extra time\n1001,25%\n1002,50%', 'students'],
  ['Staff ID,Name\nT1,Ruth Vale\nT2,Ali Khan', 'staff'],
  ['Staff ID,Name,Chief\nT1,Ruth Vale,Yes\nT2,Ali Khan,No', 'staff'],
])('%j can be inspected alone, but not timetabled', ([text, kind]) => {
  expect(readInputs([file(text)], { takesListAlone: true }).sheets[0].kind).toBe(kind);
  expect(() => read(text)).toThrow(/Give the enrolments too/);
});

const data = example({ ART101: { students: ['s1'], title: 'Drawing' }, LAW200: ['s1', 's2'] });

test('departments’ requests are no timetable, and give only their reading times', () => {
  const requests = `Exam code,Preferred date,Not on,Must be same time as,Required room,Materials permitted,Reading time,Notes
ART101,11/01/2027,,,STUDIO-1,Calculator,10,
LAW200,12/01/2027,13/01/2027,ART101,,Open book,,Examiner away Mondays
ZOO300,,14/01/2027,,,None,,`;
  expect(readInputs([file(requests)], { takesListAlone: true }).sheets[0].kind).toBe('exams');
  for (const kind of ['enrolments', 'exams'] as const) {
    const { sheets, parts } = open(kind, requests, asImported(data.dataset));
    expect(sheets[0].mapping.kind).toBe('exams');
    expect(parts.courses).toEqual([{ ...data.dataset.courses[0], readingMinutes: 10 }, data.dataset.courses[1]]);
  }
});

test('a column that was told by its values fills what is missing, and overwrites nothing until it is chosen', () => {
  const guessed = open('exams', 'Exam code,Allowed\nART101,Calculator\nLAW200,Contract', asImported(data.dataset));
  expect(guessed.parts.courses?.map(({ title }) => title)).toEqual(['Drawing', 'Contract']);
  const next = open('exams', 'Exam code,Allowed\nART101,Pencils\nLAW200,Tort', asImported(data.dataset), guessed);
  expect(next.parts.courses?.[0].title).toBe('Drawing');
  const chosen = guessed.revise({ sheet: { index: 0, change: { columns: ['exam', 'title'] } } });
  expect(chosen.parts.courses?.[0].title).toBe('Calculator');
});

const BOARD = `Board,Component code,Title,Date,Session,Duration
AQA,ART101,Art Paper 1,11 Jan 2027,AM,1h 45m
AQA,LAW200,Law Paper 1,12 Jan 2027,PM,2h 15m
AQA,ZOO300,Zoology,12 Jan 2027,AM,1h`;

test.for(['enrolments', 'timetable'] as const)(
  'a board’s timetable gives its titles and lengths too, among %s',
  (kind) => {
    const { parts, figures } = open(kind, BOARD, asImported(data.dataset));
    expect(parts.courses?.map(({ title, minutes }) => `${title} ${minutes}`)).toEqual([
      'Art Paper 1 105',
      'Law Paper 1 135',
    ]);
    if (kind === 'timetable') expect(figures).toContainEqual({ label: 'placed exam', count: 2 });
    else expect(parts.courses!.filter(({ fixedAt }) => fixedAt)).toHaveLength(2);
  },
);

test('a timetable names its exams by the column whose codes are known', () => {
  const text = 'Exam Code,Module Code,Date,Start\nX-01,ART101,11 Jan 2027,09:00\nX-02,LAW200,12 Jan 2027,09:00';
  expect(readTimetable(file(text), data).timetable.placed.size).toBe(2);
});

test.for([
  'Course,Timeslot\nART101,Day 1 Slot 1\nLAW200,Day 2 Slot 1',
  'course_id,start_datetime\nART101,2027-01-11 09:00\nLAW200,2027-01-12 09:00',
])('among other files, %j is a timetable', (text) => {
  expect(open('enrolments', text, data.dataset).sheets[0].mapping.kind).toBe('timetable');
});

test('on the command line, a timetable’s titles and lengths fill what the inputs lack', () => {
  const { courses } = readTimetable(file(BOARD), data).timetable.data.dataset;
  expect(courses.map(({ title, minutes }) => `${title} ${minutes}`)).toEqual(['Drawing 105', 'Law Paper 1 135']);
});

test.for([[[['Name', 'Size']]], [[['Column', 'Description']]], [[]]])(
  'a sheet that describes the columns blocks nothing: %j',
  (headings) => {
    const about = [
      ['Student ID', 'The number on the card'],
      ['Course code', 'MATH101'],
      ['Duration', 'In minutes'],
      ['Capacity', 'Seats for exams'],
    ];
    const { dataset, sheets } = readInputs([workbook({ Courses: [...headings, ...about], Data: ENROLMENTS })]);
    expect(sheets[0].reason).toMatch(/describes the columns/);
    expect([sheets.map(({ kind }) => kind), dataset.students.length]).toEqual([[null, 'enrolments'], STUDENTS.length]);
  },
);

test.for(['Student ID', 'ID'])('arrangements beside %s are read, though they are worded like headings', (heading) => {
  const said = ['25% extra time', 'Seat near the door', 'Part-time student', 'Morning exams only', 'Ground floor room'];
  const rows = [...said, 'Seats', 'Student', 'Exam'].map((words, at) => [STUDENTS[at].id, words]);
  const { dataset, sheets } = readInputs([workbook({ Data: ENROLMENTS, More: [[heading, 'Arrangements'], ...rows] })]);
  expect(sheets.map(({ kind }) => kind)).toEqual(['enrolments', 'students']);
  expect(dataset.students.find(({ id }) => id === STUDENTS[0].id)).toMatchObject({ extraTimePercent: 25 });
});

test('a catalogue’s lengths in weeks, or for exams that nobody takes, block nothing', () => {
  const minutesIn = (rows: string) =>
    read([csv(ENROLMENTS), file(`Module code,Title,Duration\n${rows}`)]).courses[0].minutes;
  expect(minutesIn('BIOL101,Cells,12 weeks\nLAW310,Contract,1 semester')).toBeUndefined();
  expect(minutesIn('BIOL101,Cells,90\nOLD100,Latin,varies')).toBe(90);
});

test('a grid of names and weekdays is the staff', () => {
  const grid = file('Name,Mon,Tue,Wed,Thu,Fri\nRuth Vale,Y,N,Y,Y,Y\nAli Khan,N,Y,Y,Y,N\nJo Marsh,Y,Y,Y,N,Y');
  expect(read([csv(ENROLMENTS), grid]).staff?.map(({ unavailable }) => unavailable)).toEqual([
    ['Tuesday'],
    ['Monday', 'Friday'],
    ['Thursday'],
  ]);
});

test.for([
  ['Duration,Reading time', '180,15', { minutes: 180, readingMinutes: 15 }],
  ['Duration', '3 hours plus 15 minutes reading time', { minutes: 180, readingMinutes: 15 }],
  ['Duration', '2:15 including 15 min reading', { minutes: 120, readingMinutes: 15 }],
  ['Reading time,Working time', '10,2 hours', { minutes: 120, readingMinutes: 10 }],
  ['Mode,Duration,Working time', 'Take-home,24 hours,3', { mode: 'window', minutes: 1440, workMinutes: 180 }],
] as const)('an exam with %s of %s', ([headings, cells, values]) => {
  const { courses } = read([csv(ENROLMENTS), file(`Exam code,${headings}\nBIOL101,${cells}`)]);
  expect({ ...courses[0], students: [] }).toEqual({ code: 'BIOL101', students: [], ...values });
});

test('every role that a released flag or a stored mapping may name is still a field', () => {
  const released = `ignore student students name email exam exams part section tick roster status title department duration
    size mode exam-needs sittings lecturers extra-time rest-breaks own-room reader scribe computer arrangements amount barred
    needs campus room capacity rows columns building invigilators tags reserved turnaround staff share daily-limit chief
    available date start end period sitting seat pinned note`;
  expect(FIELD_NAMES).toEqual(expect.arrayContaining(released.split(/\s+/)));
});

test('the review names each property by its field', () => {
  for (const { label, in: kinds } of Object.values(FIELDS))
    for (const [kind, of] of Object.entries(SUBJECTS)) {
      const property = kinds[kind as keyof typeof SUBJECTS];
      if (typeof property === 'string') expect(labelOf(of, property)).toContain(label);
    }
});

test('a course’s code and its id make one code only where the code alone does not tell the exams apart', () => {
  const codesOf = (rows: string) => read(`Student ID,Course Code,Course ID\n${rows}`).courses.map(({ code }) => code);
  expect(codesOf('21000,ITP,3456\n21000,DSA,7890\n21001,ITP,3456\n21001,DSA,7890')).toEqual(['ITP', 'DSA']);
  expect(codesOf('21000,ART,101\n21000,ART,102\n21001,LAW,101\n21001,ART,102')).toEqual(['ART101', 'ART102', 'LAW101']);
});
