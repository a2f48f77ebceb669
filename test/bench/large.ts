import type { Dataset } from '../../shared/model/dataset';
import { indexDataset } from '../../shared/model/indexed-dataset';
import { Random } from '../../shared/model/random';
import { evaluated, measured } from '../support/timetables';
import { flag, generate, needReference, target } from './support/solving';
import { loadToronto } from './support/toronto';

// Ten copies of pur-s-93 in its 42 periods, for --seconds (25). One student in fifty also takes an exam of another
// copy, so that the copies cannot be solved apart.

needReference();
const COPIES = 10;
const one = loadToronto('pur-s-93', 42);
const copies = Array.from({ length: COPIES }, (_, copy) => copy);
const dataset: Dataset = {
  ...one,
  students: copies.flatMap((copy) => one.students.map(({ id }) => ({ id: `${copy}/${id}` }))),
  courses: copies.flatMap((copy) =>
    one.courses.map(({ code, students }) => ({
      code: `${copy}/${code}`,
      students: students.map((id) => `${copy}/${id}`),
    })),
  ),
};
const random = new Random(1);
for (const { id } of dataset.students.filter(() => random.below(50) === 0)) {
  const course = random.pick(dataset.courses);
  if (course.code[0] !== id[0]) course.students.push(id);
}

const { timetable, milliseconds, peakMegabytes } = await generate(dataset, { seconds: Number(flag('seconds', '25')) });
const data = indexDataset(dataset);
const { feasible } = evaluated(data, timetable);
const cost = measured(data, timetable).carterCost.toFixed(3);
console.table([
  { exams: data.exams.length, students: data.students.length, feasible, cost, milliseconds, peakMegabytes },
]);
target(feasible && milliseconds <= 30_000 && peakMegabytes < 2048, 'clash-free within 30 s, under 2 GB');
