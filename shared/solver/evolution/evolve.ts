// Genetic programming over combinations, as the paper's last section proposes. Each thread is an
// island. The presets are scored first, which also shows how many tries the budget holds and so how
// large a population it can feed. Fitness is noisy, so promising children and survivors are scored
// again. The winner is whichever built the best timetable, less any rule that played no part in it.

import { parseCombination, PRESETS } from '../../model/combination';
import type { SolveReport } from '../../model/solving';
import { type Batch, beats, byStanding, mergeBatches, type Standing } from '../construction/batch';
import { type Breed, breed } from './breeding';
import { type EvolutionJob, FitnessTrials, type Individual } from './fitness';
import { Genes } from './genes';
import { prunings } from './trees';

/** The shares of the budget at which each stage ends. */
const PRESETS_END = 0.06;
const GENERATIONS_END = 0.92;
const FINAL_END = 0.98;
const FINALISTS = 4;
const CHILD_TRIES = 4;
/** How far behind the least fit survivor a child can be, and still be scored again. */
const NEAR = 1.02;
const STALE_GENERATIONS = 30;

export interface Evolved extends Batch {
  /** In its printed form. */
  winner: string;
  /** The best complete timetable of each of `PRESETS`, in points. */
  presets: (number | null)[];
}

const byFitness = (a: Individual, b: Individual): number => byStanding(a.best, b.best) || a.text.length - b.text.length;

export function evolve(job: EvolutionJob, childOf: Breed = breed): Evolved {
  const trials = new FitnessTrials(job);
  const presets = PRESETS.map((text) => trials.enter(parseCombination(text)));
  for (const preset of presets) if (trials.spent < 1) trials.score(preset);
  trials.playUntil(PRESETS_END, presets);

  trials.playUntil(FINAL_END, runGenerations(trials, presets, childOf));

  const winner = pruned(trials, trials.champion ?? presets[0]);
  trials.playUntil(1, [winner]);
  const pointsOf = ({ best }: Individual): number | null =>
    best.unplaced <= trials.builder.misfits ? best.points : null;
  return { ...trials.counter.batch(), winner: winner.text, presets: presets.map(pointsOf) };
}

/** Gives the fittest few of all the generations. */
function runGenerations(trials: FitnessTrials, presets: Individual[], childOf: Breed): Individual[] {
  const genes = new Genes(trials.builder.measures, trials.job.random);
  const triesInBudget = trials.counter.tries / trials.spent;
  const size = Math.round(Math.min(300, Math.max(12, 0.6 * Math.sqrt(triesInBudget))));
  let population = presets;
  let finalists = presets;
  let stale = 0;
  for (let generation = 1; trials.spent < GENERATIONS_END; generation++) {
    trials.job.onGeneration?.(generation);
    // A population that has stopped improving gives way to a fresh one.
    const fresh = generation === 1 || stale > STALE_GENERATIONS;
    if (fresh && generation > 1) population = [];
    const record = population[0]?.best ?? null;
    const parents = population.map((each) => each.combination);
    const children = Array.from({ length: fresh ? 3 * size : size }, () =>
      trials.enter(fresh ? genes.combination() : childOf(parents, genes)),
    );
    population = survivors(trials, population, children, size);
    finalists = fittest([...finalists, ...population], FINALISTS);
    stale = population.length > 0 && beats(population[0].best, record) ? 0 : stale + 1;
  }
  return finalists;
}

function survivors(
  trials: FitnessTrials,
  population: Individual[],
  children: Individual[],
  size: number,
): Individual[] {
  const texts = new Set(population.map((each) => each.text));
  const entrants = [...population];
  const bar: Standing | null = population[size - 1]?.best ?? null;
  for (const child of children) {
    if (texts.has(child.text) || trials.spent >= GENERATIONS_END) continue;
    texts.add(child.text);
    entrants.push(child);
    do trials.score(child);
    while (child.tries < CHILD_TRIES && isPromising(child, bar) && trials.spent < GENERATIONS_END);
  }
  const kept = fittest(entrants, size);
  for (const each of kept.slice(0, Math.ceil(size / 4))) if (trials.spent < GENERATIONS_END) trials.score(each);
  return kept.sort(byFitness);
}

/** A dead end may be bad luck, so it earns a second try. A timetable near the bar earns more. */
function isPromising({ best, tries }: Individual, bar: Standing | null): boolean {
  if (bar === null || best.unplaced > bar.unplaced) return tries < 2;
  return best.unplaced < bar.unplaced || best.points < bar.points * NEAR;
}

/** Of those that build equally good timetables only the shortest stays, or one idea would fill the population. */
function fittest(individuals: Individual[], count: number): Individual[] {
  return individuals
    .sort(byFitness)
    .filter((each, index, all) => index === 0 || byStanding(each.best, all[index - 1].best) !== 0)
    .slice(0, count);
}

/** Cuts whatever can go without the individual's best seed building a worse timetable. */
function pruned(trials: FitnessTrials, individual: Individual): Individual {
  for (const combination of prunings(individual.combination)) {
    if (trials.spent >= 1) break;
    const shorter = trials.enter(combination);
    trials.score(shorter, individual.seed);
    if (!beats(individual.best, shorter.best)) return pruned(trials, shorter);
  }
  return individual;
}

export interface Contest extends Batch {
  winner: string;
  /** The winner, then the presets. */
  contest: NonNullable<SolveReport['contest']>;
}

/** The best of the islands, and how the presets did on any of them. */
export function mergeEvolved(islands: readonly Evolved[]): Contest {
  const merged = mergeBatches(islands);
  const { winner } = islands.find((island) => island.best === merged.best) ?? islands[0];
  const presets = PRESETS.map((combination, index) => {
    const figures = islands.map((island) => island.presets[index]).filter((points) => points !== null);
    return { combination, points: figures.length > 0 ? Math.min(...figures) : null };
  });
  const points = merged.best && merged.deadEnds < merged.tries ? merged.best.points : null;
  return { ...merged, winner, contest: [{ combination: winner, points }, ...presets] };
}
