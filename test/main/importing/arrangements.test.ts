import { expect, test } from 'vitest';
import { withExtraTime } from '../../../shared/model/arrangements';
import { byEnrolment, csv, file, PAIRS, read, type Rows, STUDENTS } from './support';

// A disability office's sheet, in each of the ways that it is written.

const ENROLMENTS = csv(
  byEnrolment('Student ID,Exam', (s, c) => [s.id, c.code]),
  'enrolments.csv',
);
const [A, B, C] = STUDENTS.map(({ id }) => id);
const SEPARATE = { separateRoom: true };
const ALONE = { separateRoom: true, roomAtMost: 1 };
const SIX = { separateRoom: true, roomAtMost: 6 };
const QUARTER = { extraTimePercent: 25 };
const BREAKS = { restMinutesPerHour: 10 };
const COMPUTER = { needs: ['computers'] };
const ONLY_COMMENTS = expect.stringMatching(/^Words that are no arrangement stay in the office[^\n]*$/);

const beside = (...texts: string[]) => read([ENROLMENTS, ...texts.map((text, at) => file(text, `${at}.csv`))]);

function under(heading: string, cell: string) {
  const rows: Rows = [
    ['Student ID', heading],
    [A, cell],
  ];
  const { students, warnings, questions } = read([ENROLMENTS, csv(rows)]);
  return { fields: { ...students[0], id: undefined }, warnings, questions };
}

test.for([
  ...[
    '25%',
    '25 %',
    '+25%',
    '25',
    '0.25',
    '1,25',
    'x1.25',
    '1.25x',
    '15 mins per hour',
    '25% extra time',
    'Yes, 25%',
    'Y (25%)',
  ].map((cell) => ['Extra time', cell, QUARTER] as const),
  ['Extra time', '1.15', { extraTimePercent: 15 }],
  ['Extra time', '1.5x time', { extraTimePercent: 50 }],
  ['Extra time', 'Time and a half', { extraTimePercent: 50 }],
  ['Extra time', '+1hr', { extraMinutes: 60 }],
  ['Extra time', '1h30', { extraMinutes: 90 }],
  ['Extra time', '0:30', { extraMinutes: 30 }],
  ['Extra time', 'Yes, 20 mins per paper', { extraMinutes: 20 }],
  ['Extra minutes', '30', { extraMinutes: 30 }],
  ['Extra time (hours)', '1.5', { extraMinutes: 90 }],
  ['Extra time (hours)', '0.5', { extraMinutes: 30 }],
  ['Extra time (hours)', '1', { extraMinutes: 60 }],
  ['Extra time', '0.15 per hour', QUARTER],
  ['Extra time', '0:30 per hour', { extraTimePercent: 50 }],
  ['Rest breaks', '10', BREAKS],
  ['Rest breaks', '10.0', BREAKS],
  ['Max exams per day', '2', { maxPerDay: 2 }],
  ['Max exams per day', '1', { maxPerDay: 1 }],
  ['One exam a day', 'Y', { maxPerDay: 1 }],
  ['Extra time', 'No', {}],
  ['Extra time', '0', {}],
  ['Extra time', '25% + 10 min per hour rest breaks', { ...QUARTER, ...BREAKS }],
  ['Extra time (mins per hour)', '15', QUARTER],
  ['Extra time min/hr', '30', { extraTimePercent: 50 }],
  ['Zeitzuschlag (Minuten pro Stunde)', '6', { extraTimePercent: 10 }],
  ['Extra time (minutes)', '25%', QUARTER],
  ['25% extra time', 'Y', QUARTER],
  ['Rest breaks', '10 min per hour', BREAKS],
  ['Rest breaks', 'Yes - 10 mins/hr', BREAKS],
  ['Rest breaks (min/hour)', '10', BREAKS],
  ['Rest breaks 10 min per hour', 'x', BREAKS],
  ...['Y', 'x', 'Yes', 'TRUE', '✓', '✔️', '1', 'oui'].map((cell) => ['Scribe', cell, { scribe: true }] as const),
  ...['N', 'FALSE', '0', 'Not required'].map((cell) => ['Scribe', cell, {}] as const),
  ['Reader required?', 'Y', { reader: true }],
  ['Reader/Scribe', 'Y', { reader: true, scribe: true }],
  ['Reader/Scribe', 'Reader', { reader: true }],
  ['Word processor', 'Y', COMPUTER],
  ['Separate room', 'Yes', SEPARATE],
  ['Separate room', '1', SEPARATE],
  ...['Own room', 'individual room', 'Alone', '1:1', 'Yes (own room)'].map(
    (cell) => ['Separate room', cell, ALONE] as const,
  ),
  ...['small room (max 6)', '6', 'Yes, up to 6 students', 'fewer than 7'].map(
    (cell) => ['Separate room', cell, SIX] as const,
  ),
  ['Prompter', 'Y', { note: 'Prompter' }],
  ['Screen reader', 'Y', { note: 'Screen reader' }],
  ['Adjustments', 'Large print', { note: 'Large print' }],
  ['Own room', 'Y', ALONE],
  ['Small room (max 6)', 'Y', SIX],
  ['Max in room', '1', ALONE],
  ['Barred dates', '2027-01-11 to 2027-01-13', { unavailable: ['2027-01-11 to 2027-01-13'] }],
  ['Adjustments', 'One paper daily', { maxPerDay: 1 }],
  ...['Seat at the back of the room', 'May leave the room', 'Invigilator to be aware', 'Part-time student'].map(
    (cell) => ['Adjustments', cell, { comment: cell }] as const,
  ),
] as const)('under %s, %j is understood', ([heading, cell, fields]) => {
  expect(under(heading, cell)).toEqual({ fields, warnings: 'comment' in fields ? ONLY_COMMENTS : '' });
});

test.for([
  [
    '25% extra time, rest breaks 10 mins per hour, own room, scribe, use of PC',
    { ...QUARTER, ...BREAKS, ...ALONE, ...COMPUTER, scribe: true },
  ],
  ['Extra time 25% Rest breaks 10 min/hr', { ...QUARTER, ...BREAKS }],
  ['25% ET and a 10 minute break every hour', { ...QUARTER, ...BREAKS }],
  ['Rest breaks, 10 minutes per hour. Small room, max 6.', { ...BREAKS, ...SIX }],
  ['Extra time (15 minutes per hour)\nReader & scribe', { ...QUARTER, reader: true, scribe: true }],
  ['25%; separate room (no more than 6)', { ...QUARTER, ...SIX }],
  ['30 minutes extra time', { extraMinutes: 30 }],
  ['+1hr', { extraMinutes: 60 }],
  ['An extra hour', { extraMinutes: 60 }],
  ['25% extra time plus 10 minutes extra time', { ...QUARTER, extraMinutes: 10 }],
  ['One exam a day, no mornings', { maxPerDay: 1, unavailable: ['morning'] }],
  ['Only one paper per day and no evening exams', { maxPerDay: 1, unavailable: ['evening'] }],
  ['Max 1 exam/day', { maxPerDay: 1 }],
  ['No more than 2 exams in a day', { maxPerDay: 2 }],
  ['Afternoons only', { unavailable: ['morning', 'evening'] }],
  ['Morning exams only', { unavailable: ['PM'] }],
  ['Not on Fridays', { unavailable: ['Friday'] }],
  ['Cannot sit on Friday afternoons or Saturdays', { unavailable: ['Friday afternoon', 'Saturday'] }],
  ['No exams before 10am', { unavailable: ['00:00-10:00'] }],
  ['No exams on Monday, Tuesday or Friday', { unavailable: ['Monday', 'Tuesday', 'Friday'] }],
  ['Cannot sit exams on Saturdays - religious observance', { unavailable: ['Saturday'] }],
  ['Must finish by 4pm', { unavailable: ['16:00-24:00'] }],
  ['25%; not on Fridays', { ...QUARTER, unavailable: ['Friday'] }],
  ['An extra half hour', { extraMinutes: 30 }],
  ['Extended time (1.5x) on all timed assessments', { extraTimePercent: 50 }],
  ['Separate room, no longer required', {}],
  ['Separate testing environment', SEPARATE],
  ['Reduced distractions environment', SEPARATE],
  ['25%; 50% extra time in BIOL101 only', { ...QUARTER, exams: { BIOL101: { extraTimePercent: 50 } } }],
  ['Scribe, BIOL 101 only', { exams: { BIOL101: { scribe: true } } }],
  ['25%; BIOL101: +30 min extra time', { ...QUARTER, exams: { BIOL101: { extraTimePercent: 0, extraMinutes: 30 } } }],
  ['No extra time, own room', ALONE],
  ['25% extra time; scribe not required', QUARTER],
  ['25% extra time but no reader or scribe', QUARTER],
  ['Reader: yes; Scribe: no', { reader: true }],
  ['Does not need a reader; laptop', COMPUTER],
  ['25 % Zeitzuschlag, Pausen 10 Minuten pro Stunde, Einzelraum, kein Vorleser', { ...QUARTER, ...BREAKS, ...ALONE }],
  ['Tiers-temps, salle à part, sans secrétaire', { extraTimePercent: 33.33, ...SEPARATE }],
  ['25% de tiempo adicional y aula individual', { ...QUARTER, ...ALONE }],
] as const)('%j is understood', ([cell, fields]) => {
  expect(under('Arrangements', cell)).toEqual({ fields, warnings: '' });
});

test.for([
  ['Adjustments', '25% extra time (dyslexia)', QUARTER, '25% extra time (dyslexia)'],
  ['Adjustments', '25% extra time and large print', QUARTER, '25% extra time and large print'],
  [
    'Adjustments',
    'Screen reader, own chair, enlarged to 141%, extra paper',
    { note: 'Screen reader; enlarged to 141%' },
    'own chair; extra paper',
  ],
  ['Adjustments', 'PC (no spellcheck, no internet)', COMPUTER, 'PC (no spellcheck, no internet)'],
  ['Adjustments', 'Rest breaks to eat, 10 min per hour', BREAKS, 'Rest breaks to eat, 10 min per hour'],
  ['Adjustments', 'None (see the letter)', {}, 'see the letter'],
] as const)('under %s, what %j says besides is only noted', ([heading, cell, kept, comment]) => {
  expect(under(heading, cell)).toEqual({ fields: { ...kept, comment }, warnings: ONLY_COMMENTS });
});

test.for([
  ['Extra time', '25% + 10 min per hour', QUARTER, /“25%” and “10 min per hour” give different amounts/],
  ['Extra time', '25% in maths only', {}, /“25% in maths only” is not understood/],
  ['Extra time', '25% (essays)', {}, /not understood/],
  ['Extra time', 'Yes', {}, /amount of extra time/],
  ['Zeitzuschlag', 'Y', {}, /amount of extra time/],
  ['Extra time', 'See letter', {}, /“Extra time: See letter”/],
  ['Extra time', '900%', {}, /amount of extra time/],
  ['Extra time', '150%', {}, /amount of extra time/],
  ['Extra time', '25% but not in BIOL101', {}, /not understood/],
  ['Rest breaks', 'Y', {}, /amount of rest breaks/],
  ['Rest breaks', '20 mins', {}, /amount of rest breaks/],
  ['Rest breaks', '10 min every 2 hours', {}, /amount of rest breaks/],
  ['Rest breaks', 'Yes, own room', ALONE, /amount of rest breaks/],
  ['Scribe', 'Yes (maths only)', {}, /“Scribe: maths only”/],
  ['Separate room', 'Own room; ground floor', ALONE, /“ground floor”/],
  ['Separate room', 'Room 12', {}, /Room 12/],
  ['Adjustments', '25% extra time and rest breaks', QUARTER, /amount of rest breaks/],
  ['Adjustments', '25%, no extra time in practicals', QUARTER, /“no extra time in practicals”/],
  ['Adjustments', '25% extra time, except practicals', {}, /except practicals/],
  ['Adjustments', 'Scribe (not in BIOL101)', {}, /not understood/],
  ['Adjustments', 'Extra time and rest breaks, 25%', QUARTER, /amount of rest breaks/],
  ['Adjustments', 'Rest breaks, scribe, 25%', { ...QUARTER, scribe: true }, /amount of rest breaks/],
  ['Adjustments', '25% extra time; not for MCQ papers', {}, /extra time, not for MCQ/],
  ['Adjustments', '25% extra time, expired', {}, /extra time, expired/],
  ['Adjustments', 'Own room; awaiting evidence', {}, /Own room, awaiting/],
  ['Adjustments', 'Needs a day between exams', {}, /not understood/],
  ...[
    'Untimed',
    'Out of the hall',
    'Own invigilator',
    'Not in the Sports Hall',
    'Avoid large venues',
    'Not first thing',
    'Speech-to-text',
  ].map((cell) => ['Adjustments', cell, {}, /not understood/] as const),
  ['Adjustments', 'Must not sit alone', {}, /not understood/],
  ['Adjustments', 'More time in essay papers', {}, /More time/],
  ['Adjustments', '15 minutes reading time', {}, /not understood/],
  ['Adjustments', 'Prefers mornings', {}, /not understood/],
  ['Adjustments', 'No exams on consecutive days', {}, /not understood/],
  ['Adjustments', 'Not on 12/01/2027', {}, /not understood/],
  ['Adjustments', 'At most 4 hours a day', {}, /At most 4 hours/],
  ['Adjustments', 'BIOL101: reader, scribe', { exams: { BIOL101: { reader: true } } }, /scribe/],
  ['Adjustments', 'Additional writing time', {}, /amount of extra time/],
] as const)('under %s, %j is not guessed but asked about', ([heading, cell, kept, asked]) => {
  const { fields, questions } = under(heading, cell);
  expect({ ...fields, comment: undefined }).toEqual(kept);
  expect(questions).toMatchObject([{ of: 'students', key: A, topic: heading, text: expect.stringMatching(asked) }]);
});

test.for([5, 10, 20, 25, 40])('%i minutes an hour come to just that many', (minutes) => {
  for (const heading of ['Extra time', 'Rest breaks']) {
    const { fields } = under(heading, `${minutes} min per hour`);
    expect([60, 180].map((length) => withExtraTime(length, fields))).toEqual([60 + minutes, 180 + 3 * minutes]);
  }
});

test('a cross among ticks is a no', () => {
  const { students } = beside(`Student ID,Scribe,Reader\n${A},✓,✗\n${B},✗,`);
  expect(students.slice(0, 2)).toEqual([{ id: A, scribe: true }, { id: B }]);
});

test('a row with an exam is for that paper, and one without is for all', () => {
  const { pairs, students, warnings } = beside(
    `Student,Exam,Extra time,Scribe\n${A},,25%,Y\n${A},biol 101,0%,N\n${B},All,50%,\n${B},"ECON220; LAW310",,Y`,
  );
  expect([pairs, warnings]).toEqual([PAIRS, '']);
  expect(students.slice(0, 2)).toEqual([
    { id: A, ...QUARTER, scribe: true, exams: { BIOL101: { extraTimePercent: 0, scribe: false } } },
    { id: B, extraTimePercent: 50, exams: { ECON220: { scribe: true }, LAW310: { scribe: true } } },
  ]);
});

test('a student’s degree is no paper', () => {
  const { students } = beside(`Student ID,Course,Extra time\n${A},BSc Biology,25%\n${B},LLB Law,50%`);
  expect(students[0]).toEqual({ id: A, ...QUARTER });
});

test('an unknown student, an unknown exam and one that is not sat are each said', () => {
  const { students, warnings, questions } = beside(
    `Student,Exam,Extra time\n${A},__proto__,25%\n${A},LAW310,25%\n${B},LAW310,25%\n999,LAW310,25%`,
  );
  expect(Object.keys(students[0].exams!)).toEqual(['__proto__', 'LAW310']);
  expect(questions).toMatchObject([{ key: A, text: expect.stringContaining('no exam has that code') }, { key: '999' }]);
  expect(warnings).toContain(`does not sit, and do nothing: “__proto__” for ${A}, “LAW310” for ${A}.`);
  expect(warnings).toMatch(/Has arrangements, but is not enrolled: 1 row left out \(row 5\).*999/);
});

test.for(['Type,Value', 'Arrangement,Details'])('a row for each arrangement, under %s', (headings) => {
  const rows = [
    `${A},Extra time,25`,
    `${A},Rest breaks,10 min per hour`,
    `${A},Own room,`,
    `${B},Small room,6`,
    `${B},Scribe,No`,
    `${B},Reader,Yes`,
    `${C},Coloured paper,Blue`,
  ];
  const { students, warnings } = beside(`Student ID,${headings}\n${rows.join('\n')}`);
  expect(students.slice(0, 3)).toEqual([
    { id: A, ...QUARTER, ...BREAKS, ...ALONE },
    { id: B, ...SIX, reader: true },
    { id: C, note: 'Coloured paper: Blue' },
  ]);
  expect(warnings).toBe('');
});

test('a type and its value are both kept, where either says more', () => {
  const rows = [`${A},Extra time in maths only,25%`, `${B},Scribe,own room`, `${C},Reader,`, `${C},,By the door`];
  const { students, questions } = beside(`Student ID,Arrangement,Details\n${rows.join('\n')}`);
  expect(students.slice(0, 3)).toEqual([
    { id: A, comment: 'Extra time in maths only: 25%' },
    { id: B, ...ALONE, scribe: true },
    { id: C, reader: true, comment: 'By the door' },
  ]);
  expect(questions).toMatchObject([{ key: A, text: expect.stringContaining('in maths only') }]);
});

test('a note that begins with a no is kept', () => {
  const { students } = beside(`Student ID,Scribe,Notes\n${A},Y,No - but ask on the day\n${B},Y,No`);
  expect(students.slice(0, 2).map(({ comment }) => comment)).toEqual(['No - but ask on the day', undefined]);
});

test('a student written once above their arrangements is asked about', () => {
  const files = [ENROLMENTS, file(`Student ID,Arrangement\n${A},25% extra time\n,Scribe\n${B},Reader`)];
  expect(() => read(files)).toThrow(/row 3: there is no student id.*--fill-down student/);
  expect(read(files, { fillDown: 'student' }).students[0]).toEqual({ id: A, ...QUARTER, scribe: true });
});

test('notes and strange ticks are kept, from every sheet, and a diagnosis is not', () => {
  const { students, questions } = beside(
    `Student ID,ET,Ear plugs,Diagnosis,Comments\n${A},25%,Y,Dyslexia,"Seat by the door, please"\n${B},50%,,ADHD,Had a scribe last year\n${C},50%,,,Water`,
    `Student ID,Adjustments\n${A},Blue paper`,
  );
  expect(students.slice(0, 2)).toEqual([
    { id: A, ...QUARTER, comment: 'Ear plugs; Seat by the door, please', note: 'Blue paper' },
    { id: B, extraTimePercent: 50, comment: 'Had a scribe last year' },
  ]);
  expect(questions).toMatchObject([{ key: B, topic: 'Comments', text: expect.stringContaining('Had a scribe') }]);
});

test('a computer takes the rooms’ own tag, and joins the student’s other needs', () => {
  const sheet = `Student ID,Exam,Room needs,Laptop\n${A},,step-free,Y\n${A},BIOL101,,N`;
  const { students, warnings } = beside(sheet, 'Room,Seats,Features\nLab,20,"PC lab, step-free"');
  expect([students[0], warnings]).toEqual([
    { id: A, needs: ['step-free', 'PC lab'], exams: { BIOL101: { needs: ['step-free'] } } },
    '',
  ]);
});

test('where no room has computers, the officer is asked, and the student can still be seated', () => {
  const { students, questions } = beside(`Student ID,Laptop\n${A},Y`, 'Room,Seats\nHall,20');
  expect(students[0]).toEqual({ id: A });
  expect(questions).toMatchObject([{ key: A, topic: 'Laptop', text: expect.stringContaining('no room has a tag') }]);
});

test('in an export, what a student’s rows agree on is their default, and the rest is for its paper', () => {
  const cells = new Map([
    [`${A} BIOL101`, '25%'],
    [`${A} ECON101`, '0%'],
    [`${B} BIOL101`, '50%'],
  ]);
  const { students, pairs, warnings } = read(
    csv(
      byEnrolment('Student ID,Exam,Extra time,Scribe,Accommodation', (s, c) => [
        s.id,
        c.code,
        cells.get(`${s.id} ${c.code}`) ?? '',
        s.id === C ? 'Y' : 'N',
        'Park Halls',
      ]),
    ),
  );
  expect(pairs).toEqual(PAIRS);
  expect(students.slice(0, 4)).toEqual([
    { id: A, ...QUARTER, exams: { ECON101: { extraTimePercent: 0 } } },
    { id: B, extraTimePercent: 50 },
    { id: C, scribe: true },
    { id: STUDENTS[3].id },
  ]);
  expect(warnings).toMatch(`Write No or 0% where it does not apply: ${B}.`);
});
