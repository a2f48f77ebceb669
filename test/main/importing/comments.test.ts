import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { fileOf } from '../../../main/exporting/outputs';
import { setupFileOf } from '../../../main/exporting/setup';
import { unapprovedOf, withApproved } from '../../../shared/dataset-edits/comments';
import type { Dataset } from '../../../shared/model/dataset';
import { upgrade } from '../../../shared/model/upgrade';
import { textOf } from '../../support/documents';
import { days } from '../../support/examples';
import { contextOf } from '../../support/reports';
import { file, read } from './support';

const FILES = [
  file('Student ID,Exam code\n1001,MATH101\n1001,HIST101\n1002,MATH101\n1003,MATH101', 'enrolments.csv'),
  file(
    [
      'Student ID,Arrangements,Disability,Comments',
      '1001,25% extra time (dyslexia),Lupus,HIV positive; do not disclose',
      '1002,Near the door,Lupus,',
      '1003,"Scribe, Near the door",,',
    ].join('\n'),
    'arrangements.csv',
  ),
];

function imported(column?: string[]): Dataset & { warnings: string } {
  return { ...read(FILES, { column }), calendar: days(2, ['09:00+180']) };
}

async function allThatGoesOut({ pairs, warnings, ...dataset }: Dataset & Record<string, unknown>): Promise<string> {
  const { bytes } = await fileOf(contextOf(dataset), { kind: 'everything' }, { toPdf: null, onProgress() {} });
  const textsOf = (zip: Uint8Array): string[] =>
    Object.entries(unzipSync(zip)).flatMap(([name, each]) =>
      name.endsWith('.xlsx') ? textsOf(each) : strFromU8(each),
    );
  return [...textsOf(bytes), setupFileOf(dataset, 'id').text].join();
}

test('free text from an import is kept for the office, and is in no document or export', async () => {
  const dataset = imported();
  expect(dataset.students[0]).toMatchObject({ extraTimePercent: 25, comment: expect.stringMatching(/dyslexia.*HIV/) });
  const text = await allThatGoesOut(dataset);
  expect(text).toContain('25% extra time');
  expect(text).not.toMatch(/dyslexia|HIV|Lupus|Near the door/);
  expect(dataset.warnings).toMatch(/^Words that are no arrangement stay in the office.*1001.*1003\.$/);
  expect(dataset.warnings).not.toMatch(/Disability|HIV/);
});

test('materials and aids among the arrangements reach invigilators unasked, but not with any other word', () => {
  const cells = ['Coloured paper (blue),', 'Large print (diabetic),', ',Large print'];
  const sheet = ['Student ID,Arrangements,Comments', ...cells.map((cell, at) => `${1001 + at},${cell}`)].join('\n');
  expect(read([FILES[0], file(sheet, 'arrangements.csv')]).students).toEqual([
    { id: '1001', note: 'Coloured paper (blue)' },
    { id: '1002', comment: 'Large print (diabetic)' },
    { id: '1003', comment: 'Large print' },
  ]);
});

test('naming a column as the note approves it, and nothing else', async () => {
  const dataset = imported(['Comments=note']);
  expect(textOf(contextOf(dataset), 'covers')).toContain('Note: HIV positive; do not disclose');
  expect(await allThatGoesOut(dataset)).not.toMatch(/dyslexia|Lupus/);
});

test('a phrase that the officer approves reaches the cover sheet of everyone who has it', () => {
  const dataset = withApproved(imported(), new Set(['Near the door']));
  const covers = textOf(contextOf(dataset), 'covers');
  expect(covers.match(/Note: Near the door/g)).toHaveLength(2);
  expect(covers).not.toMatch(/dyslexia|HIV/);
  expect(dataset.students.map((student) => unapprovedOf(student).length)).toEqual([3, 0, 0]);
});

test('a phrase for one paper is approved for that paper, beside the notes that the student has', () => {
  const student = {
    id: '1',
    note: 'Water',
    comment: 'Ear plugs',
    exams: { A: { comment: 'Ear plugs; Ruler' }, B: { note: 'Pen' }, C: { scribe: true } },
  };
  const [approved] = withApproved({ ...imported(), students: [student] }, new Set(['Ear plugs', 'Ruler'])).students;
  expect([approved, ...Object.values(approved.exams!)].map(({ note }) => note)).toEqual([
    'Water; Ear plugs',
    'Water; Ear plugs; Ruler',
    'Pen; Ear plugs',
    undefined,
  ]);
  expect(unapprovedOf(approved)).toEqual([]);
});

test('a column that an earlier version guessed to be the note is not remembered as approved', () => {
  const mappings = [
    { shape: 'a', mapping: { columns: ['student', 'note'] } },
    { shape: 'b', mapping: { encoding: 'big5' } },
  ];
  expect(upgrade('institution', { mappings }, 2)).toMatchObject({
    mappings: [{ mapping: { columns: ['student', 'comment'] } }, mappings[1]],
  });
});
