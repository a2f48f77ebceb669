import { expect, test } from 'vitest';
import { suggestedCalendar, withDay, withHoliday, withWeekday } from '../../../shared/dataset-edits/calendar';
import { movedTo } from '../../../shared/dataset-edits/next-term';
import { periodsOf } from '../../../shared/model/calendar';
import { lastDescribed } from '../../../shared/model/carry-over';
import { emptyDataset } from '../../../shared/model/dataset';
import { open } from './open-wizard';

const courses = lastDescribed([
  { name: 'Resits', courses: [{ code: 'ART10', title: 'Drawing', minutes: 90, expected: 4 }] },
  {
    name: 'Winter',
    courses: [
      { code: 'ART10', title: 'Old name' },
      { code: 'BIO10', department: 'Biology', minutes: 60, extraPapers: [{ code: 'BIO10-2' }, { code: 'LAW10' }] },
      { code: 'bio11', sitsWith: 'BIO10' },
      { code: 'CHE10', sitsWith: 'GONE1' },
      { code: 'DES10', noExam: true },
      { code: 'LAW10' },
    ],
  },
]);
const CODES = ['ART10', 'BIO10', 'BIO11', 'CHE10', 'DES10', 'LAW10'];
const ENROLMENTS = `Student ID,Exam\n${CODES.flatMap((code) => [`101,${code}`, `102,${code}`]).join('\n')}`;
const detailsOf = ({ parts }) => parts.courses.map(({ students, ...details }) => details);

test('courses keep last term’s details, and whatever changes who sits what is named', () => {
  const next = open('enrolments', ENROLMENTS, emptyDataset(), { courses });
  expect(detailsOf(next)).toEqual([
    { code: 'ART10', title: 'Drawing', minutes: 90 },
    { code: 'BIO10', department: 'Biology', minutes: 60, extraPapers: [{ code: 'BIO10-2' }] },
    { code: 'BIO11', sitsWith: 'BIO10' },
    { code: 'CHE10' },
    { code: 'DES10', noExam: true },
    { code: 'LAW10' },
  ]);
  expect(next.carryOver).toEqual({ students: 0, courses: 5, from: ['Resits', 'Winter'] });
  for (const words of [
    /get none now.*DES10/,
    /do again.*bio11 with BIO10/,
    /their own.*CHE10/,
    /further papers.*BIO10/,
  ])
    expect(next.warnings).toContainEqual(expect.stringMatching(words));
  expect(detailsOf(next.revise({ carryOver: false }))).toEqual(CODES.map((code) => ({ code })));
});

test('this term’s exam list overrules them, with the enrolments or after them', () => {
  const list = 'Exam,Duration\nART10,120\nBIO10,60';
  const enrolled = { ...emptyDataset(), ...open('enrolments', ENROLMENTS, emptyDataset(), { courses }).parts };
  for (const read of [
    open('enrolments', [ENROLMENTS, list], emptyDataset(), { courses }),
    open('exams', list, enrolled),
  ]) {
    expect(detailsOf(read)[0]).toEqual({ code: 'ART10', title: 'Drawing', minutes: 120 });
    expect(read.values.listed).toEqual([{ of: 'ART10', field: 'Minutes', was: '90', inFile: '120', kept: null }]);
  }
});

test('dates move by whole weeks, with the usual week, edited days and fixed exams, but without holidays', () => {
  const usual = suggestedCalendar('2026-12-10', [6, 0], []);
  const { pattern } = usual;
  const calendar = withHoliday(
    withDay(withWeekday(usual, 5, pattern.slice(0, 2)), '2027-01-16', [pattern[0]]),
    '2027-01-18',
  );
  const fixed = { kind: 'allowed-periods', must: true, exams: ['ART10'], times: ['2027-01-12/2', '2027-01-13'] };
  const moved = movedTo({ from: 'Winter', calendar, rules: [fixed] }, '2027-05-11');
  const perDay = Object.entries(Object.groupBy(periodsOf(moved.calendar), ({ date }) => date.slice(5)));
  expect(perDay.map(([date, { length }]) => `${date} ${length}`).join()).toBe(
    '05-11 3,05-12 3,05-13 3,05-14 2,05-15 1,05-17 3,05-18 3,05-19 3,05-20 3,05-21 2',
  );
  expect(moved.rules).toEqual([{ ...fixed, times: ['2027-05-11/2', '2027-05-12'] }]);
});
