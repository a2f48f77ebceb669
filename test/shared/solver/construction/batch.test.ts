import { expect, test } from 'vitest';
import { parseCombination } from '../../../../shared/model/combination';
import { type BatchJob, constructBatch, mergeBatches, shareOut } from '../../../../shared/solver/construction/batch';
import type { Problem, Solution } from '../../../../shared/solver/problem';
import { Random } from '../../../../shared/model/random';
import { paperProblem, randomEnrolments } from './problems';

function bestOf(problem: Problem, attempts: number, threads: number, job: Partial<BatchJob> = {}, seed = 1) {
  const streams = Array.from({ length: threads }, (_, thread) => new Random(seed, thread));
  const common = { problem, combination: parseCombination('SD-HC'), carryOn: false, ...job };
  let all = mergeBatches([]);
  for (let quotas; (quotas = shareOut(all, attempts, threads)).length > 0;) {
    all = mergeBatches([
      all,
      ...quotas.map((quota, at) => constructBatch({ ...common, ...quota, random: streams[at] })),
    ]);
  }
  return all;
}

const roomy = paperProblem(randomEnrolments(40, 60, 1), 16);
/** One student's three exams, and one other. */
const triangle = (periods: number) => paperProblem([[1], [1], [1], [2]], periods);

test('keeps the cheapest of exactly n distinct timetables, and repeats by seed', () => {
  const reported: Solution[] = [];
  const all = bestOf(roomy, 50, 3, { onBest: (best) => reported.push(best) });
  expect(all.hashes).toHaveLength(50);
  expect(new Set(reported.map((each) => each.points)).size).toBeGreaterThan(1);
  expect(all.best).toMatchObject({ unplaced: 0, points: Math.min(...reported.map((each) => each.points)) });
  expect(bestOf(roomy, 50, 3)).toEqual(all);
  expect(bestOf(roomy, 50, 3, {}, 2).hashes).not.toEqual(all.hashes);
});

test('counts once a timetable that two threads find, and makes up the number', () => {
  const all = bestOf(triangle(3), 10, 2);
  expect(all.hashes).toHaveLength(10);
  expect(all.tries).toBeGreaterThan(10);
});

test('ends when there are fewer than n timetables to find', () => {
  // The first exam takes any period and the second one furthest from it: four ways, by three for the other student.
  const all = bestOf(triangle(3), 100, 2);
  expect([all.hashes.length, all.tries, all.deadEnds]).toEqual([12, 2000, 0]);
});

test('gives the best partial timetable when every try reaches a dead end', () => {
  const all = bestOf(triangle(2), 5, 2);
  expect([all.hashes.length, all.tries, all.deadEnds]).toEqual([0, 100, 100]);
  expect(all.best).toMatchObject({ unplaced: 1, points: 16 });
});

test('counts partial timetables among the n when carrying on', () => {
  expect(bestOf(triangle(2), 3, 1, { carryOn: true }).hashes).toHaveLength(3);
});

test('leaves out an exam that fits no period, without calling it a dead end', () => {
  const problem = triangle(3);
  problem.allowed.fill(0, 0, 3);
  expect(bestOf(problem, 2, 1)).toMatchObject({ deadEnds: 0, best: { unplaced: 1 } });
});

test('has a timetable even when stopped at once', () => {
  const [quota] = shareOut(mergeBatches([]), 100, 1);
  const job = { problem: roomy, combination: parseCombination('SD'), random: new Random(1), carryOn: false };
  expect(constructBatch({ ...job, ...quota, shouldStop: () => true })).toMatchObject({
    tries: 1,
    best: { unplaced: 0 },
  });
});
