import type { Dataset } from '../../shared/model/dataset';
import { indexDataset } from '../../shared/model/indexed-dataset';
import { isRunningCost, type Lean, withLean } from '../../shared/model/running-costs';
import { roomCountsOf } from '../../shared/rules/room-counts';
import { sampleDataset } from '../../shared/sample';
import { resolveTimetable } from '../../shared/timetable/resolve';
import { loadCork, loadNottingham } from '../support/universities';
import { evaluated, measured } from '../support/timetables';
import { flag, generate, needReference, seedsAsked, target } from './support/solving';

// Both sides of a timetable under the default rules, on two threads: --seeds (3) runs of --seconds (30) for each of
// --data (nottingham,cork,sample). --lean is students, balanced or rooms, or none to leave the running costs out.

needReference();
const LOADERS: Record<string, () => Dataset> = { nottingham: loadNottingham, cork: loadCork, sample: sampleDataset };
const MOST: Record<string, Record<string, number>> = {
  nottingham: {
    avoidableSplits: 0,
    smallParts: 0,
    mixedSittings: 5,
    busiestPeriod: 1380,
    roomSittings: 400,
    twoInADay: 85,
  },
  cork: { twoInADay: 210 },
};
const lean = flag('lean', 'balanced');

for (const name of flag('data', Object.keys(LOADERS).join()).split(',')) {
  const given = LOADERS[name]();
  const rules =
    lean === 'none' ? given.rules.filter((rule) => !isRunningCost(rule)) : withLean(given.rules, lean as Lean);
  const data = indexDataset({ ...given, rules });
  const runs = [];
  for (const seed of seedsAsked()) {
    const { timetable, milliseconds } = await generate(data.dataset, { seconds: Number(flag('seconds', '30')), seed });
    const { feasible, points } = evaluated(data, timetable);
    const twoInADay = measured(data, timetable).twoInADay.students.length;
    runs.push({ feasible, milliseconds, points, twoInADay, ...roomCountsOf(resolveTimetable(data, timetable))! });
  }
  console.log(name);
  console.table(Object.fromEntries(Object.keys(runs[0]).map((key) => [key, runs.map((run) => run[key])])));
  target(
    runs.every((run) => run.feasible),
    `${name}: everyone is seated and every must holds`,
  );
  for (const [key, limit] of Object.entries((lean === 'balanced' && MOST[name]) || {})) {
    const worst = Math.max(...runs.map((run) => run[key]));
    target(worst <= limit, `${key}: ${worst} at worst, and ${limit} allowed`);
  }
}
