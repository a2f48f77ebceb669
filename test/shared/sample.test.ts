import { expect, test } from 'vitest';
import { checkDataset } from '../../shared/model/consistency';
import { datasetSchema } from '../../shared/model/dataset';
import { codesOf, indexDataset } from '../../shared/model/indexed-dataset';
import { sampleDataset } from '../../shared/sample';

const sample = sampleDataset();
const data = indexDataset(sample);

test('the sample is a valid dataset, the same every time', () => {
  expect(datasetSchema.parse(sample)).toEqual(sampleDataset());
  expect(() => checkDataset(sample)).not.toThrow();
});

test('it has the size of a small university', () => {
  expect([data.students.length, data.exams.length, data.periods.length]).toEqual([4019, 247, 31]);
  expect(data.examsOfStudent.every((exams) => exams.length >= 3 && exams.length <= 6)).toBe(true);
  expect(data.exams.every((exam) => exam.students.length >= 10)).toBe(true);
});

test('it shows names in three scripts, cross-listed codes and arrangements', () => {
  for (const script of [/é/, /\p{Script=Arabic}/u, /\p{Script=Han}/u]) {
    expect(sample.students.some(({ name }) => script.test(name!))).toBe(true);
  }
  expect(codesOf(data.exams[data.examIndex.get('COMP307')!])).toEqual(['MATH307', 'COMP307']);
  for (const key of [
    'extraTimePercent',
    'restMinutesPerHour',
    'separateRoom',
    'roomAtMost',
    'scribe',
    'exams',
    'unavailable',
  ]) {
    expect(sample.students.some((student) => key in student)).toBe(true);
  }
});
