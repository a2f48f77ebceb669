import { expect, test } from 'vitest';
import { documentWorkbook, timetableWorkbook } from '../../../main/exporting/spreadsheets';
import { readInputs } from '../../../main/importing/command-line/read-inputs';
import { CATALOGUE } from '../../../shared/reports/catalogue';
import { sampleDataset } from '../../../shared/sample';
import { contextOf } from '../../support/reports';
import { csv, file } from './support';

// What Sittings exported often lies in the same folder as next week's enrolments.

const sample = sampleDataset();
const before = { ...sample, courses: sample.courses.filter(({ department }) => department === 'Mathematics') };
const after = {
  ...before,
  courses: before.courses.map((course) => ({ ...course, students: course.students.slice(1) })),
};
const context = contextOf(after, { earlier: contextOf(before, { version: 1 }) });
const enrolments = csv([
  ['Student ID', 'Exam'],
  ...after.courses.flatMap(({ code, students }) => students.map((id) => [id, code])),
]);

test.for([
  ['the whole timetable', () => timetableWorkbook(context)],
  ['the list of changes', () => documentWorkbook(context, CATALOGUE.changes.make(context))],
] as const)('%s beside the enrolments changes nothing', async ([, make]) => {
  const { dataset } = readInputs([enrolments, file(await make(), 'old.xlsx')]);
  expect(dataset).toEqual(readInputs([enrolments]).dataset);
});
