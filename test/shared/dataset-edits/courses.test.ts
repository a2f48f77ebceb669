import { expect, test } from 'vitest';
import { addStudent, coursesByStudent, enrol, removeStudent, withdraw } from '../../../shared/dataset-edits/enrolments';
import { changeCourses, merge, nextPaper, removeCourse, separate } from '../../../shared/dataset-edits/courses';
import { type Course, emptyDataset } from '../../../shared/model/dataset';
import { codesOf, indexDataset } from '../../../shared/model/indexed-dataset';

const course = (code: string, rest: Partial<Course> = {}): Course => ({ code, students: [], ...rest });
const sittingsOf = (courses: Course[]) =>
  indexDataset({ ...emptyDataset(), courses }).exams.map((exam) => codesOf(exam).join('+'));
const trio = [course('A'), course('B', { sitsWith: 'A' }), course('C', { sitsWith: 'A' }), course('D')];

test('merging joins whole groups, from whichever member it starts', () => {
  const pairs = [course('A'), course('B', { sitsWith: 'A' }), course('C'), course('D', { sitsWith: 'C' })];
  expect(sittingsOf(merge(pairs, pairs[1], pairs[3]))).toEqual(['A+B+C+D']);
});

test('the others stay together when the code that they sit with leaves', () => {
  const lead = new Set(['A']);
  expect(sittingsOf(separate(trio, lead))).toEqual(['A', 'B+C', 'D']);
  expect(sittingsOf(removeCourse(trio, 'A'))).toEqual(['B+C', 'D']);
  expect(sittingsOf(changeCourses(trio, lead, { noExam: true }))).toEqual(['B+C', 'D']);
  expect(sittingsOf(separate(trio, new Set(['B'])))).toEqual(['A+C', 'B', 'D']);
});

test('every code of an exam becomes a window together, and loses a length of days with it', () => {
  const code = new Set(['B']);
  const windows = changeCourses(trio, code, { mode: 'window', minutes: 3000 });
  expect(windows.map(({ mode }) => mode)).toEqual(['window', 'window', 'window', undefined]);
  expect(changeCourses(windows, code, { mode: undefined })).toEqual(trio);
});

test('a duration reaches every code of the sitting, and a title only its own', () => {
  const changed = changeCourses(trio, new Set(['B']), { minutes: 90, title: 'Optics' });
  expect(changed.map(({ minutes, title }) => [minutes, title])).toEqual([
    [90, undefined],
    [90, 'Optics'],
    [90, undefined],
    [undefined, undefined],
  ]);
  expect(changeCourses(changed, new Set(['B']), { minutes: undefined, title: '' })).toStrictEqual(trio);
});

test('a further paper gets a code that nothing else has', () => {
  const courses = [course('A', { extraPapers: [{ code: 'A-2' }] }), course('A-3')];
  expect(nextPaper(courses, courses[0]).code).toBe('A-4');
});

test('a student is enrolled once, and leaves nothing behind when removed', () => {
  const before = { ...emptyDataset(), courses: trio };
  const after = { ...before, ...addStudent(before, { id: '__proto__' }, ['A', 'D']) };
  const taken = (courses: Course[]) =>
    coursesByStudent(courses)
      .get('__proto__')
      ?.map(({ code }) => code);
  expect(taken(enrol(after.courses, '__proto__', ['A', 'B']))).toEqual(['A', 'B', 'D']);
  expect(taken(withdraw(after.courses, '__proto__', 'A'))).toEqual(['D']);
  expect({ ...after, ...removeStudent(after, '__proto__') }).toEqual(before);
});
