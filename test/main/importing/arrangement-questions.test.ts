import { expect, test } from 'vitest';
import { assembleDataset } from '../../../main/importing/assembling/dataset';
import { readingsOf } from '../../../main/importing/command-line/overrule';
import { readInputs } from '../../../main/importing/command-line/read-inputs';
import { nextTerm } from '../../../shared/dataset-edits/next-term';
import { withAnswer } from '../../../shared/dataset-edits/questions';
import { type Dataset, emptyDataset } from '../../../shared/model/dataset';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { TOPICS } from '../../../shared/model/open-question';
import { openQuestionsOf } from '../../../shared/rules/questions/open-questions';
import { calendarOf } from '../../../shared/dataset-edits/listed-periods';
import { days } from '../../support/examples';
import { file } from './support';

// What a sheet of arrangements leaves open, what its answers do, and what a newer sheet takes away.

const IDS = ['S001', 'S002', 'S003', 'S004'];
const [A, B, C, D] = IDS;
const ENROLMENTS = ['Student ID,Exam', ...IDS.flatMap((id) => [`${id},MATH101`, `${id},HIST305`])].join('\n');

function imported(before: Dataset, text: string): Dataset {
  return assembleDataset(readingsOf([file(text)], 'enrolments', {}, before), before).dataset;
}

/** Its exams are from 11 to 15 January 2027. */
const base = imported({ ...emptyDataset(), calendar: days(5), usualMinutes: 120 }, ENROLMENTS);
const asked = (dataset: Dataset) => openQuestionsOf(indexDataset(dataset)).filter(({ of }) => of === 'students');

function answered(dataset: Dataset, label: string): Dataset {
  return { ...dataset, ...withAnswer(indexDataset(dataset), asked(dataset), label) };
}

test('extra time for one subject is given to its paper, or to all, in one click', () => {
  const sheet = `Student ID,Arrangements\n${A},25% extra time in maths only`;
  const dataset = imported(base, sheet);
  const labels = asked(dataset)[0].answers.map(({ label }) => label);
  expect(labels).toEqual(['25% extra time, in MATH101 only', '25% extra time, in every paper']);
  const [one, all] = labels.map((label) => answered(dataset, label));
  expect(one.students[0]).toMatchObject({ exams: { MATH101: { extraTimePercent: 25 } } });
  expect([one.students[0].extraTimePercent, all.students[0].extraTimePercent]).toEqual([undefined, 25]);
  const again = imported(one, sheet);
  expect([asked(again), again.students]).toEqual([[], one.students]);
});

test('ticks without an amount are answered together, or by a newer sheet that gives one', () => {
  const dataset = imported(base, `Student ID,Extra time\n${A},Y\n${B},Y\n${C},No`);
  const percents = ({ students }: Dataset) => students.map(({ extraTimePercent }) => extraTimePercent);
  expect(percents(answered(dataset, '25% extra time, in every paper'))).toEqual([25, 25, undefined, undefined]);
  expect(asked(imported(dataset, `Student ID,Extra time\n${A},50%`)).map(({ keys }) => keys)).toEqual([[B]]);
});

test('minutes take the place of the percentage that an earlier sheet gave', () => {
  const dataset = ['25%', '30 mins'].reduce(
    (each, cell) => imported(each, `Student ID,Extra time\n${A},${cell}`),
    base,
  );
  expect(dataset.students[0]).toEqual({ id: A, extraMinutes: 30 });
});

test('words about times leave alone the barred dates of another sheet', () => {
  const barred = imported(base, `Student ID,Barred dates\n${A},2027-01-12`);
  expect(imported(barred, `Student ID,Arrangements\n${A},no mornings`).students[0].unavailable).toEqual([
    '2027-01-12',
    'morning',
  ]);
});

const validUntil = '2027-07-31';
const DATED = 'Student ID,Extra time,Rest breaks,Own room,Paper,Status,Valid until';
const first = imported(
  base,
  [
    DATED,
    `${A},25%,10 min/hr,Y,,Approved,31/07/2027`,
    `${A},50%,,,HIST305,Approved,31/07/2027`,
    `${B},25%,,N,,Pending,31/07/2027`,
    `${C},25%,,Y,,Expired,31/07/2025`,
    `${D},25%,,Y,,Approved,31/07/2025`,
  ].join('\n'),
);

test('what has expired is not given, and what is pending is asked about and not given meanwhile', () => {
  expect(first.students[0]).toMatchObject({ extraTimePercent: 25, exams: { HIST305: { extraTimePercent: 50 } } });
  expect(first.students.slice(1)).toEqual([{ id: B }, { id: C }, { id: D }]);
  expect(asked(first)).toMatchObject([{ keys: [B], topic: 'Status' }]);
  expect(answered(first, 'Grant it').students[1]).toEqual({ id: B, extraTimePercent: 25, validUntil });
});

test.for(['Expired,31/07/2027', 'Withdrawn,', 'Declined,', 'Approved,31/12/2026'])(
  'a newer row that ends %j takes away what files had given, and no more',
  (end) => {
    const edited = { ...first, students: first.students.with(0, { ...first.students[0], scribe: true }) };
    const newer = imported(edited, `${DATED}\n${A},25%,10 min/hr,Y,,${end}\n${B},33%,,N,,Approved,31/07/2027`);
    expect(newer.students.slice(0, 2)).toEqual([
      { id: A, scribe: true },
      { id: B, extraTimePercent: 33, validUntil },
    ]);
    expect(asked(newer)).toEqual([]);
  },
);

test('a sheet of nothing but ended rows is imported, and an ended row does not undo the live one beside it', () => {
  expect(imported(first, `${DATED}\n${A},,,,,Withdrawn,`).students[0]).toEqual({ id: A });
  const renewed = imported(first, `${DATED}\n${A},33%,,,,Approved,\n${A},25%,,Y,,Expired,`);
  expect(renewed.students[0]).toEqual({ id: A, extraTimePercent: 33, restMinutesPerHour: 10, validUntil });
});

test('an arrangement that ends during the exams, or may do, is asked about', () => {
  const dataset = imported(
    base,
    `Student ID,Extra time,Valid until\n${A},25%,2027-01-13\n${B},25%,2027-01-15\n${C},25%,Permanent\n${D},25%,Summer 27`,
  );
  expect(asked(dataset).map(({ keys, topic }) => [...keys, topic])).toEqual([
    [A, TOPICS.validUntil],
    [D, 'Valid until'],
  ]);
  expect(dataset.students.map(({ extraTimePercent }) => extraTimePercent)).toEqual([25, 25, 25, undefined]);
});

test('expiry goes by the dates of a set-up file, and by today where there are none', () => {
  const files = [
    file(ENROLMENTS),
    file(`Student ID,Extra time,Valid until\n${A},25%,2098-01-01\n${B},25%,2001-01-01`, 'a.csv'),
  ];
  const percents = (date?: string) =>
    readInputs(
      files,
      {},
      date ? { rooms: [], calendar: calendarOf([{ date, start: '09:00', minutes: 120 }]) } : undefined,
    )
      .dataset.students.slice(0, 2)
      .map((each) => each.extraTimePercent);
  expect(percents()).toEqual([25, undefined]);
  expect(percents('2099-01-01')).toEqual([undefined, undefined]);
});

test('a status that is the student’s own withholds nothing', () => {
  const dataset = imported(base, `Student ID,Extra time,Status\n${A},25%,Home\n${B},25%,Overseas`);
  expect([dataset.students[1].extraTimePercent, asked(dataset)]).toEqual([25, []]);
});

const USUAL = { id: A, extraTimePercent: 25, restMinutesPerHour: 10, separateRoom: true, roomAtMost: 1 };

test.for([
  ['Exception paper,Exception extra time', 'MATH101,50%', { extraTimePercent: 50 }],
  ['Paper that differs,Extra time in that paper', 'MATH101,50%', { extraTimePercent: 50 }],
  ['Module,Module-specific arrangement', 'MATH101,Scribe', { scribe: true }],
  ['Exceptions', 'MATH101: 50% extra time', { extraTimePercent: 50 }],
  ['Exceptions', 'No extra time in MATH101', { extraTimePercent: 0 }],
] as const)('under %s, %s is one paper’s exception to the rest of its row', ([headings, cells, exception]) => {
  const blank = headings.replace(/[^,]/g, '');
  const dataset = imported(
    base,
    `Student ID,Extra time,Rest breaks,Own room,${headings}\n${A},25%,10 min/hr,Y,${cells}\n${B},25%,,N,${blank}`,
  );
  expect(dataset.students.slice(0, 2)).toEqual([
    { ...USUAL, exams: { MATH101: exception } },
    { id: B, extraTimePercent: 25 },
  ]);
  expect(asked(dataset)).toEqual([]);
});

test('an exception that names no paper is asked about', () => {
  const dataset = imported(base, `Student ID,Extra time,Exceptions\n${A},25%,50% extra time\n${B},25%,`);
  expect([dataset.students[0].extraTimePercent, asked(dataset).length]).toEqual([25, 1]);
});

test('in an export, comments and unused columns are asked about where they bear on the timetable, and never stored otherwise', () => {
  const comments = { [A]: 'no mornings', [B]: 'Fees paid; do not disclose', [C]: 'needs a scribe' };
  const rows = ENROLMENTS.split('\n').map(
    (row, at) => `${row},${at === 0 ? 'Comments,Degree' : `${comments[row.slice(0, 4)] ?? ''},Computer Science`}`,
  );
  const dataset = imported(base, rows.join('\n'));
  expect(asked(dataset).map(({ keys }) => keys)).toEqual([[A], [C]]);
  expect(JSON.stringify(dataset)).not.toContain('disclose');
  expect(answered(dataset, 'Barred: morning').students[0]).toEqual({ id: A, unavailable: ['morning'] });
});

test('an unused column that plainly holds arrangements is asked about', () => {
  const sheet = `Student ID,Extra time,Scheduling,Tutor\n${A},25%,not back to back,R. Day\n${B},25%,,A. Reader`;
  expect(asked(imported(base, sheet))).toMatchObject([{ keys: [A], topic: 'Scheduling' }]);
});

test('a comment that only repeats what is given raises no question', () => {
  expect(
    asked(
      imported(
        base,
        `Student ID,Extra time,Comments\n${A},25%,25% extra time agreed by the panel\n${B},25%,Seen\n${C},25%,Phoned`,
      ),
    ),
  ).toEqual([]);
});

test('in an export, an arrangement beside a later exam only is asked about', () => {
  const rows = ENROLMENTS.split('\n').map((row, at) => `${row},${['Extra time', '', '25%'][at] ?? ''}`);
  expect(asked(imported(base, rows.join('\n')))).toMatchObject([
    { keys: [A], text: expect.stringContaining('only some') },
  ]);
});

test('a condition on what a student has is asked about, in a comment too, and a bare tick beside an amount is not', () => {
  const rows = [
    `${A},25%,,25% extra time in maths only`,
    `${B},25%,More time in essays,Seen`,
    `${C},25%,Extra time,Phoned`,
  ];
  const dataset = imported(base, ['Student ID,Extra time,Adjustments,Comments', ...rows].join('\n'));
  expect(asked(dataset).map(({ keys }) => keys)).toEqual([[A], [B]]);
});

test('where a student lives is no arrangement', () => {
  const rows = ENROLMENTS.split('\n').map((row, at) => `${row},${at === 0 ? 'Accommodation' : 'On campus'}`);
  expect(asked(imported(base, rows.join('\n')))).toEqual([]);
});

const sheets = (...texts: string[]) => texts.reduce((each, text) => imported(each, `Student ID,${text}`), base);

test('arrangements are asked about whenever the exams come to outlast them, until she answers or a file renews them', () => {
  const later = (dataset: Dataset, firstDate: string) =>
    imported(nextTerm(dataset, { firstDate, datedRules: true, arrangements: true }).dataset, ENROLMENTS);
  const autumn = later(first, '2027-09-06');
  const ending = (dataset: Dataset) =>
    asked(dataset).flatMap(({ topic, keys }) => (topic === TOPICS.validUntil ? keys : []));
  expect([first, later(first, '2027-05-10'), autumn].map(ending)).toEqual([[], [], [A]]);
  expect(answered(autumn, 'Take away all but barred times').students[0]).toEqual({ id: A });
  const extended = answered(autumn, 'They hold for these exams');
  expect([extended, later(extended, '2028-01-10')].map(ending)).toEqual([[], [A]]);
  const rows = [`${A},25%,10 min/hr,Y,,Approved,31/07/2028`, `${A},50%,,,HIST305,Approved,31/07/2028`];
  expect(asked(imported(autumn, [DATED, ...rows].join('\n'))).map(({ keys }) => keys)).toEqual([[B]]);
});

test('refusing a pending increase leaves what the student has', () => {
  const dataset = sheets(`Extra time\n${A},25%`, `Extra time,Status\n${A},50%,Pending`);
  expect(answered(dataset, 'Do not grant it').students[0]).toEqual({ id: A, extraTimePercent: 25 });
});

test.for([
  [
    ['Arrangements:no mornings', 'Barred dates:2027-01-12', 'Barred dates:2027-01-13'],
    { unavailable: ['morning', '2027-01-13'] },
  ],
  [
    ['Barred dates:Saturdays', 'Arrangements:no mornings', 'Arrangements:no evenings'],
    { unavailable: ['Saturday', 'evening'] },
  ],
  [['Arrangements:no mornings', 'Barred dates:2027-01-12', 'Barred dates:None'], { unavailable: ['morning'] }],
  [['Arrangements:no mornings', 'Barred dates:2027-01-12', 'Arrangements:None'], { unavailable: ['2027-01-12'] }],
  [['Laptop:Y', 'Room needs:ramp', 'Room needs:lift'], { needs: ['computers', 'lift'] }],
  [['Laptop:Y', 'Room needs:ramp', 'Laptop:N'], { needs: ['ramp'] }],
  [['Extra minutes:30', 'Extra time:25%', 'Extra time:0%'], { extraMinutes: 30 }],
  [['Arrangements:large print', 'Adjustments:blue paper'], { note: 'large print; blue paper' }],
  [['Arrangements:scribe', 'Arrangements:'], { scribe: true }],
] as const)('a column replaces only what it gave itself: %j', ([columns, fields]) => {
  const dataset = sheets(
    ...columns.map((each) => `${each.replace(':', `\n${A},`)}\n${B},${each.startsWith('Arr') ? 'reader' : ''}`),
  );
  expect(dataset.students[0]).toEqual({ id: A, ...fields });
});

test('a subject with several papers is answered for them all in one click', () => {
  const dataset = imported(
    imported(base, `${ENROLMENTS}\n${A},MATH102`),
    `Student ID,Arrangements\n${A},25% extra time in maths only`,
  );
  const { exams } = answered(dataset, '25% extra time, in MATH101 and MATH102 only').students[0];
  expect(Object.keys(exams!)).toEqual(['MATH101', 'MATH102']);
});

test('a sheet of only comments is asked about where they bear on the timetable, and everyday ones are passed over', () => {
  const everyday = ['Gap year', 'Attendance 80%', 'Transferred from Computer Science', 'Emailed on Monday'];
  const dataset = sheets(['Comments', `${A},not back to back`, ...everyday.map((text) => `${B},${text}`)].join('\n'));
  expect([asked(dataset).map(({ keys }) => keys), dataset.students]).toEqual([[[A]], base.students]);
});

test('arrangements are read under Description', () => {
  expect(sheets(`Description\n${A},25% extra time\n${B},Scribe`).students[1]).toEqual({ id: B, scribe: true });
});

test('a working time on a timed exam is asked about', () => {
  const data = indexDataset(imported(base, 'Exam,Duration,Working time\nMATH101,180,90\nHIST305,60,'));
  expect(openQuestionsOf(data)).toMatchObject([{ keys: ['MATH101'], topic: TOPICS.workingTime }]);
});

test.for([
  ['Extra time', '25%', validUntil, 1],
  ['Extra time,Valid until', '25%,Permanent', undefined, 0],
  ['Extra time', '0%', undefined, 0],
] as const)('an end date goes only if a newer sheet says so: %s of %s', ([headings, cells, date, questions]) => {
  const dataset = sheets(`Extra time,Valid until\n${A},25%,${validUntil}`, `${headings}\n${A},${cells}`);
  expect([dataset.students[0].validUntil, asked(dataset).length]).toEqual([date, questions]);
});

test('arrangements that were listed before their student was enrolled are asked for again', () => {
  const sheet = `Student ID,Extra time\n${A},25%\n77,50%`;
  const early = imported(base, sheet);
  expect([asked(early), early.students.length]).toEqual([[], IDS.length]);
  const enrolled = imported(early, `${ENROLMENTS}\n0077,MATH101`);
  expect(asked(enrolled)).toMatchObject([{ keys: ['0077'], text: expect.stringContaining('Import that list again') }]);
  const again = imported(enrolled, sheet);
  expect([asked(again), again.students.at(-1).extraTimePercent]).toEqual([[], 50]);
});
