import { describe, expect, test } from 'vitest';
import { setupFileOf } from '../../../main/exporting/setup';
import { readInputs } from '../../../main/importing/command-line/read-inputs';
import { applySetup } from '../../../main/importing/setup/apply';
import { nextTerm } from '../../../shared/dataset-edits/next-term';
import { followingPeriods } from '../../../shared/dataset-edits/times';
import { type DatedCalendar, periodsOf } from '../../../shared/model/calendar';
import { asFixedDates } from '../../../shared/model/importing';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { openQuestionsOf } from '../../../shared/rules/questions/open-questions';
import { filesOf, imported } from '../../support/schools';
import { changing, courseIn, edited } from './editing';
import { open } from './open-wizard';
import { file, workbook } from './support';

const entries = (...more: string[]) =>
  file(['Candidate,Exam', '1,AA1', '1,BB1', '2,AA1', '2,BB1', '3,AA1', '3,CC1', ...more].join('\n'), 'entries.csv');
const board = (...rows: string[]) => file(['Code,Title,Date,Session,Duration', ...rows].join('\n'), 'AQA.csv');
const ROWS = [
  'AA1,Art,17/05/2027,AM,1h',
  'BB1,Biology,18/05/2027,PM,1h 30m',
  'CC1,Chemistry,21/05/2027,AM,2h',
  'DD1,Drama,26/05/2027,PM,1h 45m',
];
const season = imported([entries(), board(...ROWS)]).dataset;
const datesOf = ({ courses }) => Object.fromEntries(courses.map(({ code, fixedAt }) => [code, fixedAt]));
const startsOf = (dataset) => indexDataset(dataset).exams.map(({ fixedPeriod: at }) => `${at?.date} ${at?.start}`);
const askedOf = (dataset) => openQuestionsOf(indexDataset(dataset)).map(({ topic, keys }) => `${topic}: ${keys}`);

describe('one import', () => {
  test('brings a school its dates, titles, lengths, calendar and rules, in the wizard and on the command line', () => {
    const { dataset, questions, warnings, held } = imported(filesOf('secondary'));
    expect([questions, held.outcome.timetable]).toEqual([[], undefined]);
    expect(warnings.join()).not.toMatch(/board-timetable|left out|approve/);
    for (const each of [dataset, readInputs(filesOf('secondary')).dataset]) {
      expect(each.courses.filter(({ fixedAt, title, minutes }) => fixedAt && title && minutes)).toHaveLength(26);
      expect(courseIn(each, 'C690/3')).toMatchObject({ fixedAt: '2027-05-10 afternoon', minutes: 105 });
      expect(each.alternativePolicy).toEqual({ allowed: true, rules: 'jcq' });
      // The day after the last paper is there for whoever must sit one the next morning.
      expect(each.calendar).toMatchObject({ firstDate: '2027-05-10', lastDate: '2027-06-10' });
    }
  });

  test('reads several boards, each in its own shape', () => {
    const { dataset, questions } = imported(filesOf('sixth-form'));
    expect([questions, askedOf(dataset), dataset.courses.length]).toEqual([[], [], 18]);
    expect(['7402/1', '9MA0 01', 'A680U10'].map((code) => courseIn(dataset, code))).toMatchObject([
      { title: 'Biology Paper 1', minutes: 120, fixedAt: '2027-06-03 afternoon' },
      { title: 'Pure Mathematics 1', minutes: 120, fixedAt: '2027-06-02 afternoon' },
      { title: 'Media Products', minutes: 135, fixedAt: '2027-05-19 13:30' },
    ]);
  });

  test('names the subject of a paper whose title does not, and takes tiers for no sections', () => {
    const rows = ['1MA1/1F,Mathematics,Paper 1', '1MA1/1H,Mathematics,Paper 1', '8652/L,French,French Listening'];
    const { dataset, warnings } = imported([
      file('Candidate,Exam\n1,1MA1/1F\n1,8652/L\n2,1MA1/1H\n2,8652/L\n3,1MA1/1H', 'entries.csv'),
      file(
        ['Code,Subject,Title,Date,Session', ...rows.map((row, at) => `${row},2${at}/05/2027,AM`)].join('\n'),
        'AQA.csv',
      ),
    ]);
    expect(['1MA1/1F', '8652/L'].map((code) => courseIn(dataset, code).title)).toEqual([
      'Mathematics: Paper 1',
      'French Listening',
    ]);
    expect(warnings.join()).not.toContain('sections');
  });

  test('comes to the same season whatever the order of the files', () => {
    const all = imported(filesOf('sixth-form')).dataset;
    for (const order of [
      [/entries/, /Eduqas/, /AQA/, /summer/],
      [/summer/, /AQA/, /entries/, /Eduqas/],
    ]) {
      const dataset = order.reduce((before, name) => imported(filesOf('sixth-form', name), before).dataset, undefined)!;
      expect([datesOf(dataset), askedOf(dataset)]).toEqual([datesOf(all), []]);
      expect(startsOf(dataset).sort()).toEqual(startsOf(all).sort());
    }
  });

  test.for([
    ['Date,Time', '2027-05-17,9.15', '2027-05-17 09:15'],
    ['Date,Time', '17 May 2027,1:30 PM', '2027-05-17 13:30'],
    ['Date,Time', '17 May 2027,09:00 - 10:30', '2027-05-17 09:00'],
    ['Date,Session', '17-May-27,P', '2027-05-17 afternoon'],
    ['Date,Session', 'Monday 17 May 2027,a.m.', '2027-05-17 morning'],
    ['Date,Session,Start', '17/05/2027,PM,13:15', '2027-05-17 13:15'],
    ['Date', '17/05/2027 09:00', '2027-05-17 09:00'],
    ['Date', '17 May 2027 PM', '2027-05-17 afternoon'],
    ['Date', '17 May 2027', '2027-05-17'],
  ])('reads %s as in %s', ([headings, cells, fixedAt]) => {
    const rows = ['AA1', 'BB1', 'CC1'].map((code) => `${code},GCSE ${code},${cells}`);
    const { dataset } = imported([entries(), file([`Code,Title,${headings}`, ...rows].join('\n'))]);
    expect(datesOf(dataset).AA1).toBe(fixedAt);
    expect(askedOf(dataset)).toEqual([]);
  });

  test('reads a workbook’s own dates, and a code that the board punctuates otherwise', () => {
    const rows = ['AA/1', 'BB-1', 'CC1'].map((code, at) => [code, new Date(2027, 4, 17 + at, 12), 'AM', 90]);
    const sheet = workbook({ OCR: [['Code', 'Date', 'Session', 'Duration'], ...rows] });
    expect(Object.values(datesOf(imported([entries(), sheet]).dataset)).map((at) => String(at).slice(0, 10))).toEqual([
      '2027-05-17',
      '2027-05-18',
      '2027-05-19',
    ]);
  });

  test('fixes the dates of a file whose columns are remembered as a timetable’s', () => {
    const text = ['Board,Code,Title,Date,Session,Duration', ...ROWS.map((row) => `AQA,${row}`)].join('\n');
    const before = imported([entries()]).dataset;
    const columns = ['ignore', 'exam', 'title', 'date', 'period', 'duration'];
    const memory = open('enrolments', text, before).memory.map(({ shape }) => ({ shape, mapping: { columns } }));
    expect(datesOf(open('enrolments', text, before, { memory }).parts)).toEqual(datesOf(season));
  });

  test('gives A levels their own limit of hours', () => {
    const { dataset } = imported([entries(), { ...board(...ROWS), name: 'A-level dates.csv' }]);
    expect(dataset.alternativePolicy?.rules).toBe('jcq-a-level');
  });

  test('a saved set-up file keeps the dates and the rules, and one with a bad date says so', () => {
    const { text } = setupFileOf(season, 'id');
    const { dataset } = applySetup(imported([entries()]).dataset, { name: 'set-up.json', text });
    expect([startsOf(dataset), dataset.alternativePolicy?.rules]).toEqual([startsOf(season), 'jcq']);
    const bad = { name: 'set-up.json', text: '{"exams": [{"code": "AA1", "fixedAt": "Monday"}]}' };
    expect(() => applySetup(season, bad)).toThrow('"fixedAt" should be a date and time like 2027-05-10 09:00');
  });

  test('a set-up file need not give periods, and keeps the board’s rules', () => {
    const { dataset } = applySetup(season, { name: 'set-up.json', text: '{"conflictSittings": true}' });
    expect([dataset.calendar, dataset.alternativePolicy?.rules]).toEqual([season.calendar, 'jcq']);
  });
});

describe('a timetable that names no board', () => {
  const plain = (time: string) =>
    file(
      ['Code,Title,Date,Time,Exam board', ...ROWS.map((row) => row.replace(/[AP]M,.*/, `${time},Science`))].join('\n'),
    );

  test('is the office’s own draft, and fixes nothing', () => {
    const { dataset, held } = imported([entries(), plain('09:30')]);
    expect(held.outcome.timetable?.placements).toHaveLength(3);
    expect([datesOf(dataset).AA1, dataset.alternativePolicy]).toEqual([undefined, undefined]);
  });

  test.for([
    ['export.csv', 'Prerequisite', 'A level Maths'],
    ['export.csv', 'Entry qualification', 'GCSE English'],
    ['export.csv', 'Lecturer', 'Dr Pearson'],
    ['export.csv', 'Syllabus', 'On the intranet'],
    ['For the exam board.csv', 'School', 'Science'],
  ])('fixes nothing where %s has a %s of %s', ([name, heading, cell]) => {
    const rows = ROWS.map((row) => row.replace(/[AP]M,.*/, `09:30,${cell}`));
    const { dataset } = readInputs([entries(), file([`Code,Title,Date,Time,${heading}`, ...rows].join('\n'), name)]);
    expect([datesOf(dataset).AA1, dataset.alternativePolicy]).toEqual([undefined, undefined]);
  });

  test('fixes its dates once the officer says so', () => {
    const { held, sheets } = imported([entries(), plain('09:30')]);
    const change = { kind: 'exams' as const, columns: asFixedDates(sheets[1].mapping.columns) };
    held.revise({ sheet: { index: 1, change } }, () => {});
    held.preview(() => {});
    expect(datesOf(held.outcome.parts).AA1).toBe('2027-05-17 09:30');
  });

  test('is asked about if it has only mornings and afternoons, and there is no calendar', () => {
    const { questions, held } = imported([entries(), plain('AM')]);
    expect(questions).toHaveLength(1);
    held.revise({ sheet: { index: 1, change: questions[0].answers[0].change } }, () => {});
    held.preview(() => {});
    expect(datesOf(held.outcome.parts).AA1).toBe('2027-05-17 morning');
  });

  test('fixes its dates on the command line only where nothing else gives a calendar', () => {
    const read = (lacksCalendar: boolean) => readInputs([entries(), plain('09:30')], { lacksCalendar }).dataset;
    expect([datesOf(read(true)).AA1, datesOf(read(false)).AA1]).toEqual(['2027-05-17 09:30', undefined]);
  });

  test('with weekdays but no dates is a question, and not a list of exams', () => {
    const weekly = file(
      'Code,Title,Day,Time\nAA1,Art,Monday,09:00\nBB1,Biology,Tuesday,14:00\nCC1,Chemistry,Fri,09:00',
    );
    const { questions, figures } = imported([entries(), weekly]);
    expect([figures, questions[0].text]).toEqual([null, expect.stringContaining('weekdays but no dates')]);
    expect(() => readInputs([entries(), weekly])).toThrow('weekdays but no dates');
    expect(readInputs([entries(), weekly], { kind: ['export.csv=exams'] }).dataset.courses[0].title).toBe('Art');
  });
});

describe('the second week', () => {
  test('a corrected timetable moves its papers, is listed, and widens the calendar', () => {
    const corrected = board('BB1,Biology,29/05/2027,AM,4h');
    const { dataset, changes } = imported([corrected], season);
    expect(startsOf(dataset)).toEqual(['2027-05-17 09:00', '2027-05-29 09:00', '2027-05-21 09:00']);
    expect(indexDataset(dataset).exams[1].fixedPeriod?.minutes).toBe(240);
    expect(changes.listed).toContainEqual(
      expect.objectContaining({ field: 'Fixed date', inFile: expect.stringMatching(/Sat 29 May/) }),
    );
    expect(periodsOf(dataset.calendar)).toEqual(expect.arrayContaining(periodsOf(season.calendar)));
  });

  test('the same timetable again changes nothing, and leaves the officer’s own date', () => {
    const mine = edited(season, changing('AA1', { fixedAt: '2027-05-17 afternoon' }));
    const { dataset } = imported([board(...ROWS)], mine);
    expect([dataset.courses, dataset.calendar]).toEqual([mine.courses, mine.calendar]);
  });

  test('a late entry for a paper that nobody had brings its date, as last corrected', () => {
    expect(courseIn(season, 'DD1')).toBeUndefined();
    const corrected = imported([board(...ROWS.with(3, 'DD1,Drama,27/05/2027,PM,1h 45m'))], season).dataset;
    const { dataset } = imported([entries('2,DD1')], corrected);
    expect(courseIn(dataset, 'DD1')).toMatchObject({ title: 'Drama', minutes: 105, students: ['2'] });
    expect([startsOf(dataset).at(-1), askedOf(dataset)]).toEqual(['2027-05-27 13:30', []]);
  });

  test('a paper that no board has dated is a question, and so is one whose date is withdrawn', () => {
    const { dataset } = imported([entries('2,EE1'), board(...ROWS.with(2, 'CC1,Chemistry,TBC,,NEA'))], season);
    expect(askedOf(dataset)).toEqual(['Exams without a date from the board: CC1,EE1']);
  });

  test('a mistyped year is a question, and does not stretch the calendar', () => {
    const { dataset } = imported([board('BB1,Biology,18/05/2026,PM,1h 30m')], season);
    expect(dataset.calendar).toEqual(season.calendar);
    expect(askedOf(dataset)).toEqual(['Fixed dates that this calendar does not have: BB1']);
  });

  test('a date that is not on its weekday is not believed', () => {
    const { dataset } = imported([board(...ROWS.with(1, 'BB1,Biology,Wednesday 18 May 2027,PM,1h'))], season);
    expect(askedOf(dataset)).toEqual(['Exams without a date from the board: BB1']);
  });

  test('one paper on two dates is asked about', () => {
    const { questions } = imported([board(...ROWS, 'AA1,Art,19/05/2027,AM,1h')], season);
    expect(questions[0].text).toContain('“AA1” is at another time on an earlier row');
  });
});

test('papers follow the school’s own start, whether the board gave a session or a time', () => {
  const { dataset } = imported(filesOf('sixth-form'));
  const { pattern } = dataset.calendar as DatedCalendar;
  const calendar = { ...dataset.calendar, pattern: pattern.with(0, { ...pattern[0], start: '09:15' }) };
  const moved = { ...dataset, calendar, ...followingPeriods(indexDataset(dataset), calendar) };
  expect(startsOf(moved)).toEqual(startsOf(dataset).map((start) => start.replace('09:00', '09:15')));
});

test('next summer has none of these dates, and keeps the school’s own starts', () => {
  const early = { ...season.calendar, pattern: [{ id: 'a', start: '08:45', minutes: 180 }] };
  const next = nextTerm({ ...season, calendar: early }, { datedRules: true, arrangements: true }).dataset;
  expect(JSON.stringify(next)).not.toContain('fixedAt');
  const rows = ROWS.slice(0, 3).map((row) => row.replace('/05/2027', ' May'));
  const { dataset } = imported([entries(), { ...board(...rows), name: 'AQA 2028.csv' }], next);
  expect(startsOf(dataset)).toEqual(['2028-05-17 08:45', '2028-05-18 13:30', '2028-05-21 08:45']);
  expect(dataset.calendar).toMatchObject({ firstDate: '2028-05-17' });
});
