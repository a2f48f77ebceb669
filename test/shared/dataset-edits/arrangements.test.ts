import { expect, test } from 'vitest';
import {
  hasOneADay,
  NO_ARRANGEMENTS,
  unusedPapers,
  withDefaults,
  withOneADay,
  withPaper,
} from '../../../shared/dataset-edits/arrangements';
import { merge, removeCourse, separate } from '../../../shared/dataset-edits/courses';
import { arrangementsOf } from '../../../shared/model/arrangements';
import type { Course, Student } from '../../../shared/model/dataset';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { STUDENT_RULES } from '../../../shared/model/rule';
import { example } from '../../support/examples';

const ann: Student = { id: 'ann', name: 'Ann', extraTimePercent: 25, scribe: true };

test('defaults that are taken away leave nothing behind', () => {
  expect(withDefaults(ann, { extraTimePercent: 0, reader: true })).toStrictEqual({
    id: 'ann',
    name: 'Ann',
    scribe: true,
    reader: true,
  });
  expect(withDefaults(ann, NO_ARRANGEMENTS)).toStrictEqual({ id: 'ann', name: 'Ann' });
});

test.for(['MATH', 'constructor', '__proto__'])('%s keeps only what differs, and goes when nothing does', (code) => {
  const [exam] = example({ [code]: ['ann'] }).exams;
  const changed = withPaper(ann, exam, { extraTimePercent: 25, scribe: false, note: 'Calculator' });
  expect(Object.entries(changed.exams!)).toEqual([[code, { scribe: false, note: 'Calculator' }]]);
  expect(arrangementsOf(changed, exam)).toMatchObject({ extraTimePercent: 25, scribe: false });
  expect(withPaper(changed, exam, { scribe: true, note: '' })).toStrictEqual(ann);
});

test('a paper’s arrangements follow the student’s own code through a merge, and are flagged when it goes', () => {
  const { dataset } = example({ A: ['bob'], B: ['ann'] });
  const merged = merge(dataset.courses, dataset.courses[0], dataset.courses[1]);
  const own = withPaper(ann, indexDataset({ ...dataset, courses: merged }).exams[0], { extraTimePercent: 50 });
  const under = (courses: Course[]) => indexDataset({ ...dataset, students: [own, { id: 'bob' }], courses });
  for (const data of [under(merged), under(separate(merged, new Set(['B'])))]) {
    expect(arrangementsOf(own, data.exams[data.examsOfStudent[0][0]]).extraTimePercent).toBe(50);
    expect(unusedPapers(data, 0)).toEqual([]);
  }
  expect(unusedPapers(under(removeCourse(merged, 'B')), 0)).toEqual(['B']);
});

test('where two merged codes both differ, the one that has no effect is flagged', () => {
  const students = [{ id: 'ann', exams: { A: { reader: true }, B: { scribe: true } } }];
  expect(unusedPapers(example({ A: ['ann'], B: { students: ['ann'], sitsWith: 'A' } }, { students }), 0)).toEqual([
    'B',
  ]);
});

test('students with one exam a day share a rule, which goes with the last of them', () => {
  const both = withOneADay(withOneADay(STUDENT_RULES, 'ann', true), 'bob', true);
  expect(both).toEqual([...STUDENT_RULES, { kind: 'max-per-day', max: 1, must: true, students: ['ann', 'bob'] }]);
  expect(['ann', 'cy'].map((id) => hasOneADay(both, id))).toEqual([true, false]);
  expect(withOneADay(withOneADay(both, 'ann', false), 'bob', false)).toEqual(STUDENT_RULES);
});
