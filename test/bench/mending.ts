import { allowingAlternatives } from '../../shared/model/alternative-policy';
import type { Dataset } from '../../shared/model/dataset';
import { indexDataset } from '../../shared/model/indexed-dataset';
import { Random } from '../../shared/model/random';
import { DEFAULT_SETTINGS } from '../../shared/model/solving';
import { verdictOf } from '../../shared/rules/verdict';
import { changesBetween, studentsToTell } from '../../shared/timetable/changes';
import { resolveTimetable, unfixedAlternativesOf } from '../../shared/timetable/resolve';
import { needlessSplits } from '../support/splits';
import { loadNottingham } from '../support/universities';
import { generate, measure, needReference, target } from './support/solving';

// Nottingham is generated and then mended, with the default settings, after each of some changes to its data.

needReference();
const dataset = loadNottingham();
const { timetable } = await generate(dataset, { steps: 300_000 });
const told = resolveTimetable(indexDataset(dataset), timetable);

function withLateEnrolments(count: number): Dataset {
  const random = new Random(1);
  const courses = dataset.courses.map((course) => ({ ...course, students: [...course.students] }));
  for (let added = 0; added < count; added++) {
    const [{ students }, { id }] = [random.pick(courses), random.pick(dataset.students)];
    if (!students.includes(id)) students.push(id);
  }
  return { ...dataset, courses };
}

const without = (room: string): Dataset => ({ ...dataset, rooms: dataset.rooms.filter(({ name }) => name !== room) });
const { date, start } = told.data.periods[4];
const changes: Record<string, Dataset> = {
  'A room of 80 is removed': without('POPE-A13'),
  'A hall of 250 is removed': without('SPORT-LGE1'),
  'A period is barred': {
    ...dataset,
    rules: [...dataset.rules, { kind: 'barred-periods', times: [`${date} ${start}`], must: true }],
  },
  '50 late enrolments': withLateEnrolments(50),
  'The same, with alternative times': allowingAlternatives(withLateEnrolments(50), true),
};

const rows = [];
for (const [change, changed] of Object.entries(changes)) {
  const outcome = await measure({ goal: 'mend', dataset: changed, settings: DEFAULT_SETTINGS, from: timetable });
  const after = resolveTimetable(indexDataset(changed), outcome.timetable);
  const { exams, notices } = changesBetween(told, after);
  rows.push({
    change,
    milliseconds: outcome.milliseconds,
    cpuMilliseconds: outcome.cpuMilliseconds,
    complete: verdictOf(after).complete,
    moved: exams.filter(({ kind }) => kind === 'moved').length,
    alternatives: unfixedAlternativesOf(after).length,
    toTell: studentsToTell(notices),
    needlessSplits: needlessSplits(told, after).length,
  });
}
console.table(rows);
const slowest = Math.max(...rows.map(({ milliseconds }) => milliseconds));
target(
  slowest <= 2000 && rows.every(({ complete }) => complete),
  `Each mend is complete within 2 s: the slowest took ${slowest} ms`,
);
