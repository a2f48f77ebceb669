import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../shared/model/random';
import { save, saving } from './saving';
import { read, type Rows } from './support';

// Random enrolments, written in a random layout and saved in a random way, are read back the same.

interface Data {
  students: { id: string; name: string; exams: string[] }[];
  exams: string[];
  headings: { student: string; name: string; exam: string };
}

const SUBJECTS = ['MATH', 'CS', 'BIO', 'HIST', 'EE', 'PSYC'];
const NAMES = ['Müller, Jörg', 'Ana Peña', "O'Neill, Seán", 'Wei Chen', 'Hall, Mark', 'Zoë Page'];
const HEADINGS = [
  ['Student ID', 'Name', 'Exam code'],
  ['CANDIDATE NO', 'FULL NAME', 'PAPER'],
  ['matricule', 'nom', 'épreuve'],
  ['Matrikelnummer', 'Name', 'Modul'],
  ['Nemandi', 'Nafn', 'Námskeið'],
];

function dataOf(random: Random): Data {
  const pick = random.pick.bind(random);
  const [prefix, space] = [pick(['', '00', 'S', 'u']), pick(['', ' '])];
  const codes = Array.from(
    { length: 3 + random.below(8) },
    (_, index) => `${pick(SUBJECTS)}${space}${101 + 10 * index}`,
  );
  const students = Array.from({ length: 12 + random.below(30) }, (_, index) => ({
    id: `${prefix}${20400 + 13 * index + random.below(13)}`,
    name: pick(NAMES),
    exams: [
      ...new Set([codes[index % codes.length], ...Array.from({ length: 1 + random.below(3) }, () => pick(codes))]),
    ],
  }));
  const [student, name, exam] = pick(HEADINGS);
  return { students, exams: codes, headings: { student, name, exam } };
}

const takers = ({ students }: Data, exam: string) => students.filter(({ exams }) => exams.includes(exam));
const each = ({ students }: Data) =>
  students.flatMap((student) => student.exams.map((exam, at) => ({ ...student, exam, at })));

const LAYOUTS: Record<string, (data: Data) => Rows> = {
  rows: (data) => [Object.values(data.headings), ...each(data).map(({ id, name, exam }) => [id, name, exam])],
  'rows by exam': (data) => [
    [data.headings.exam, data.headings.student],
    ...data.exams.flatMap((exam) => takers(data, exam).map(({ id }) => [exam, id])),
  ],
  'no headings': (data) => each(data).map(({ id, exam }) => [id, exam]),
  parts: (data) => [
    [data.headings.student, 'Subject', 'Number'],
    ...each(data).map(({ id, exam }) => [id, exam.slice(0, -3), exam.slice(-3)]),
  ],
  statuses: (data) => [
    [data.headings.student, data.headings.exam, 'Status'],
    ...each(data).flatMap(({ id, exam, at }) => [[id, exam, 'RE'], ...(at ? [] : [[id, data.exams[0], 'DD']])]),
  ],
  'first row only': (data) => [
    Object.values(data.headings),
    ...each(data).map(({ id, name, exam, at }) => (at ? ['', '', exam] : [id, name, exam])),
  ],
  lists: ({ headings, students }) => [
    Object.values(headings),
    ...students.map(({ id, name, exams }) => [id, name, exams.join(', ')]),
  ],
  lines: ({ headings, students }) => [
    [headings.student, headings.exam],
    ...students.map(({ id, exams }) => [id, exams.join('\n')]),
  ],
  numbered: ({ headings, students }) => [
    [headings.student, ...[1, 2, 3, 4].map((number) => `${headings.exam} ${number}`)],
    ...students.map(({ id, exams }) => [id, ...exams]),
  ],
  matrix: ({ headings, students, exams }) => [
    [headings.student, ...exams],
    ...students.map((student) => [student.id, ...exams.map((exam) => (student.exams.includes(exam) ? 'x' : ''))]),
  ],
  'row per exam': (data) => [
    [data.headings.exam, data.headings.student],
    ...data.exams.map((exam) => [
      exam,
      takers(data, exam)
        .map(({ id }) => id)
        .join('; '),
    ]),
  ],
  blocks: (data) =>
    data.exams.flatMap((exam) => [
      [`Course: ${exam}`],
      [data.headings.student, data.headings.name],
      ...takers(data, exam).map(({ id, name }) => [id, name]),
      ['Total', takers(data, exam).length],
      [],
    ]),
};

test.for(Object.keys(LAYOUTS))('random enrolments in the layout “%s” are read back', async (layout) => {
  await fc.assert(
    fc.property(fc.nat(), saving, (seed, how) => {
      const data = dataOf(new Random(seed, 0));
      const pairs = each(data).map(({ id, exam }) => `${id} ${exam.replace(' ', '')}`);
      expect(read(save(LAYOUTS[layout](data), how)).pairs).toEqual(pairs.sort());
    }),
    { seed: 3, numRuns: 12 },
  );
});
