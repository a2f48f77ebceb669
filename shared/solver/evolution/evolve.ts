// Genetic programming over combinations, as the paper's last section proposes. Each thread is an
// island. The presets are scored first, which also shows how many tries the budget holds and so how
// large a population it can feed. Fitness is noisy, so promising children and survivors are scored
// again. The winner is whichever built the best timetable, less any rule that played no part in it.

import { parseCombination, PRESETS } from '../../model/combination';
import type { SolveReport } from '../../model/solving';
import { type Batch, beats, byStanding, mergeBatches, type Standing } from '../construction/batch';
import { Arena, type EvolutionJob, type Individual } from './arena';
import { type Breed, breed } from './breeding';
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
  const arena = new Arena(job);
  const presets = PRESETS.map((text) => arena.enter(parseCombination(text)));
  for (const preset of presets) if (arena.spent < 1) arena.score(preset);
  arena.playUntil(PRESETS_END, presets);

  arena.playUntil(FINAL_END, runGenerations(arena, presets, childOf));

  const winner = pruned(arena, arena.champion ?? presets[0]);
  arena.playUntil(1, [winner]);
  const pointsOf = ({ best }: Individual): number | null =>
    best.unplaced <= arena.builder.misfits ? best.points : null;
  return { ...arena.tally.batch(), winner: winner.text, presets: presets.map(pointsOf) };
}

/** Gives the fittest few of all the generations. */
function runGenerations(arena: Arena, presets: Individual[], childOf: Breed): Individual[] {
  const genes = new Genes(arena.builder.measures, arena.job.random);
  const triesInBudget = arena.tally.tries / arena.spent;
  const size = Math.round(Math.min(300, Math.max(12, 0.6 * Math.sqrt(triesInBudget))));
  let population = presets;
  let finalists = presets;
  let stale = 0;
  for (let generation = 1; arena.spent < GENERATIONS_END; generation++) {
    arena.job.onGeneration?.(generation);
    // A population that has stopped improving gives way to a fresh one.
    const fresh = generation === 1 || stale > STALE_GENERATIONS;
    if (fresh && generation > 1) population = [];
    const record = population[0]?.best ?? null;
    const parents = population.map((each) => each.combination);
    const children = Array.from({ length: fresh ? 3 * size : size }, () =>
      arena.enter(fresh ? genes.combination() : childOf(parents, genes)),
    );
    population = survivors(arena, population, children, size);
    finalists = fittest([...finalists, ...population], FINALISTS);
    stale = population.length > 0 && beats(population[0].best, record) ? 0 : stale + 1;
  }
  return finalists;
}

function survivors(arena: Arena, population: Individual[], children: Individual[], size: number): Individual[] {
  const texts = new Set(population.map((each) => each.text));
  const entrants = [...population];
  const bar: Standing | null = population[size - 1]?.best ?? null;
  for (const child of children) {
    if (texts.has(child.text) || arena.spent >= GENERATIONS_END) continue;
    texts.add(child.text);
    entrants.push(child);
    do arena.score(child);
    while (child.tries < CHILD_TRIES && isPromising(child, bar) && arena.spent < GENERATIONS_END);
  }
  const kept = fittest(entrants, size);
  for (const each of kept.slice(0, Math.ceil(size / 4))) if (arena.spent < GENERATIONS_END) arena.score(each);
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
function pruned(arena: Arena, individual: Individual): Individual {
  for (const combination of prunings(individual.combination)) {
    if (arena.spent >= 1) break;
    const shorter = arena.enter(combination);
    arena.score(shorter, individual.seed);
    if (!beats(individual.best, shorter.best)) return pruned(arena, shorter);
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
