import { expect, test } from 'vitest';
import { parseCombination, PRESETS, printCombination } from '../../../../shared/model/combination';
import { measuresOf } from '../../../../shared/solver/construction/measures';
import { breed, crossover } from '../../../../shared/solver/evolution/breeding';
import { evolve, mergeEvolved } from '../../../../shared/solver/evolution/evolve';
import { Genes } from '../../../../shared/solver/evolution/genes';
import { prunings } from '../../../../shared/solver/evolution/trees';
import type { Problem } from '../../../../shared/solver/problem';
import { Random } from '../../../../shared/model/random';
import { paperProblem, randomEnrolments } from '../construction/problems';

const problem = paperProblem(randomEnrolments(60, 250, 1), 20);
const genes = () => new Genes(measuresOf(problem), new Random(1));

function island(on: Problem, budget: number, stream = 0, onGeneration?: (generation: number) => void) {
  return evolve({ problem: on, random: new Random(1, stream), progress: (tries) => tries / budget, onGeneration });
}

test('finds a combination that beats the four presets, within its budget, the same each time', () => {
  const generations: number[] = [];
  const islands = [island(problem, 1500, 0, (each) => generations.push(each)), island(problem, 1500, 1)];
  const { winner, best, tries, contest } = mergeEvolved(islands);
  expect(tries).toBe(3000);
  expect(generations.slice(0, 5)).toEqual([1, 2, 3, 4, 5]);
  expect(best).toMatchObject({ unplaced: 0, points: Math.min(...islands.map((each) => each.best!.points)) });
  expect(contest.map((entry) => entry.combination)).toEqual([winner, ...PRESETS]);
  expect(contest[0].points).toBe(best!.points);
  for (const preset of contest.slice(1)) expect(preset.points).toBeGreaterThan(best!.points);
  expect(island(problem, 1500)).toEqual(islands[0]);
});

test.each([1, 3, 10, 70])('ends with a timetable on a budget of %i tries', (budget) => {
  expect(island(problem, budget)).toMatchObject({ tries: budget, best: { period: { length: 60 } } });
});

test('gives the best partial timetable, and no figures, when none is complete', () => {
  const { best, contest } = mergeEvolved([island(paperProblem([[1], [1], [1]], 2), 200)]);
  expect(best!.unplaced).toBe(1);
  expect(contest.map((entry) => entry.points)).toEqual([null, null, null, null, null]);
});

test('copes with no exams, and with no periods', () => {
  expect(island(paperProblem([], 3), 200).best!.unplaced).toBe(0);
  expect(island(paperProblem([[1], [1]], 0), 200).best!.unplaced).toBe(2);
});

test('breeds only trees whose printed form reads back, and uses every kind of allocation', () => {
  const pool = genes();
  let population = Array.from({ length: 40 }, () => pool.combination());
  const printed: string[] = [];
  for (let generation = 0; generation < 25; generation++) {
    population = population.map(() => breed(population, pool));
    printed.push(...population.map(printCombination));
    expect(printed.slice(-40).map(parseCombination)).toEqual(population);
  }
  for (const allocation of [/ and /, / or /, /not /, /FULL/, /[<>] [A-Z]/, /then \(if/])
    expect(printed.join()).toMatch(allocation);
});

test('crosses by putting one allocation of the father in the mother', () => {
  const pool = genes();
  const [mother, father] = ['if SD < 3 then SD else HC', 'if LE > 9 then LE else LE'].map(parseCombination);
  const children = Array.from({ length: 200 }, () => printCombination(crossover(mother, father, pool)));
  expect([...new Set(children)].sort()).toEqual([
    'LE',
    'if LE > 9 then LE else LE',
    'if LE > 9 then SD else HC',
    'if SD < 3 then (if LE > 9 then LE else LE) else HC',
    'if SD < 3 then LE else HC',
    'if SD < 3 then SD else LE',
    'if SD < 3 then SD else if LE > 9 then LE else LE',
  ]);
});

test('prunes a branch, a clause or a secondary', () => {
  expect(prunings(parseCombination('if SD < 3 or LE > 9 then SD(LE) else HC')).map(printCombination)).toEqual([
    'HC',
    'SD(LE)',
    'if SD < 3 then SD(LE) else HC',
    'if LE > 9 then SD(LE) else HC',
    'if SD < 3 or LE > 9 then SD else HC',
  ]);
});
