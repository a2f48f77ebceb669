import type { Dataset } from '../../shared/model/dataset';
import { indexDataset } from '../../shared/model/indexed-dataset';
import { loadNottingham } from '../support/universities';
import { evaluated, measured } from '../support/timetables';
import { flag, generate, needReference, target } from './support/solving';

// A real institution, with its rooms and musts, on two threads. First ten seeds of 2 s each, which must all be
// complete. Then --seeds (3) runs of --seconds (30) with "no three exams in 24 hours" as a preference.

needReference();
const dataset = loadNottingham();

async function run(given: Dataset, seconds: number, seed: number) {
  const { timetable, milliseconds } = await generate(given, { seconds, seed });
  const data = indexDataset(given);
  const { feasible, points, findings } = evaluated(data, timetable);
  const seats = timetable.placements.flatMap(({ rooms }) => rooms.flatMap((use) => use.seats));
  return {
    seed,
    feasible,
    milliseconds,
    seated: seats.filter(({ student }) => student !== null).length,
    points,
    'students with two in a day': measured(data, timetable).twoInADay.students.length,
    'three in 24 hours': findings.find(({ kind }) => kind === 'max-in-hours')?.count ?? 'no rule',
  };
}

const quick = [];
for (let seed = 1; seed <= 10; seed++) quick.push(await run(dataset, 2, seed));
console.table(quick);
const complete = quick.filter(({ feasible, milliseconds }) => feasible && milliseconds <= 30_000).length;
target(complete === 10, `${complete} of 10 seeds seat everyone and keep every must within 30 s`);

const preferred: Dataset = {
  ...dataset,
  rules: [...dataset.rules, { kind: 'max-in-hours', max: 2, hours: 24, must: false }],
};
const long = [];
for (let seed = 1; seed <= Number(flag('seeds', '3')); seed++)
  long.push(await run(preferred, Number(flag('seconds', '30')), seed));
console.table(long);
