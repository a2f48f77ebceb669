import { allowingAlternatives, alternativePolicyOf } from '../model/alternative-policy';
import { cached } from '../model/cached';
import type { IndexedDataset } from '../model/indexed-dataset';
import { checksOf } from './checks';
import { SharingGraph } from './proofs/clique';
import { contradictions } from './proofs/contradictions';
import { studentMusts } from './proofs/most-sittings';
import { withoutPeriod } from './proofs/no-period';
import { indexesOf, type Obstacle } from './proofs/obstacle';
import { overloadedStudents } from './proofs/overloaded-students';
import { pastTheLimit } from './proofs/past-the-limit';
import { withoutAnyRoom } from './proofs/room-kinds';
import { tooFewPeriods } from './proofs/too-few-periods';
import { tooFewSeats } from './proofs/too-few-seats';

export type { Obstacle };

/** The cheapest proofs come first, so that a caller who needs only one does the least work. */
function* obstaclesOf(data: IndexedDataset): Generator<Obstacle> {
  if (data.exams.length === 0) return;
  if (data.periods.length === 0) {
    const [cause, remedy] = ['The calendar has no periods.', 'Give it dates and times, or a number of periods.'];
    return yield { cause, remedy, step: 'calendar', exams: indexesOf(data.exams), students: [] };
  }
  const checks = checksOf(data);
  const musts = studentMusts(checks);
  // With alternative times, no student holds an exam to a time. Each must still fit all their own exams in.
  const bind = !alternativePolicyOf(data.dataset).allowed;
  const { obstacles, units } = withoutPeriod(data, bind ? checks : checks.filter(({ reads }) => reads !== 'diary'));
  yield* obstacles;
  yield* withoutAnyRoom(data);
  yield* tooFewSeats(data, units);
  yield* contradictions(data, checks, units, bind ? musts : []);

  const overloads = overloadedStudents(data, new Set(units.flatMap((unit) => unit.exams)), musts);
  yield* overloads;
  if (!bind) return yield* pastTheLimit(data, units, musts);
  // One student's exams all share a student too, and the plainer account is enough.
  const loads = overloads.flatMap(({ students }) => students.map((student) => data.timedExamsOfStudent[student]));
  const isOneLoad = ({ exams }: Obstacle): boolean => loads.some((load) => exams.every((exam) => load.includes(exam)));
  yield* tooFewPeriods(data, units, new SharingGraph(data, units), musts).filter((obstacle) => !isOneLoad(obstacle));
}

/** Proofs that the exams cannot all be placed. None is ever wrong; finding none does not show that they can. */
export const diagnose = cached((data: IndexedDataset): Obstacle[] => {
  const obstacles = [...obstaclesOf(data)];
  if (alternativePolicyOf(data.dataset).allowed || obstacles.every(({ students }) => students.length === 0))
    return obstacles;
  const standing = diagnose({ ...data, dataset: allowingAlternatives(data.dataset, true) });
  const stuck = new Set(standing.flatMap(({ exams }) => exams));
  return obstacles.map((each) =>
    each.students.length > 0 && !each.exams.some((exam) => stuck.has(exam)) ? { ...each, avoidable: true } : each,
  );
});

/**
 * A lower bound on the exam days needed, taking the calendar's days from its first: any fewer are
 * proved impossible. It is one more than the calendar has when even all of them are.
 */
export function fewestDaysPossible(data: IndexedDataset): number {
  const days = [...new Set(data.periods.map((period) => period.day))];
  // Without this rule, whose last periods move with the calendar's end, fewer days are never easier.
  const rules = data.rules.filter((rule) => rule.kind !== 'large-exams-early');
  let [impossible, unproved] = [0, days.length + 1];
  while (impossible + 1 < unproved) {
    const count = Math.floor((impossible + unproved) / 2);
    const periods = data.periods.filter((period) => period.day <= days[count - 1]);
    const periodIndex = new Map(periods.map((period) => [period.id, period.index]));
    if (obstaclesOf({ ...data, periods, periodIndex, rules }).next().done) unproved = count;
    else impossible = count;
  }
  return data.exams.length === 0 ? 0 : unproved;
}
