// Tournament selection, crossover and mutation. Like parts replace like, so every child is a valid combination.

import type { Combination } from '../../model/combination';
import type { Genes } from './genes';
import { combinationSites, conditionSites, prunings, type Site } from './trees';

const TOURNAMENT = 3;
const CROSSOVER = 0.3;
/** Comparisons and logical operators in one tree: enough to be good, and few enough to read. */
const MAX_CONDITIONS = 10;

/** Makes a child from a population that is sorted fittest first. */
export type Breed = (population: readonly Combination[], genes: Genes) => Combination;

export const breed: Breed = (population, genes) => {
  const parent = (): Combination =>
    population[Math.min(...Array.from({ length: TOURNAMENT }, () => genes.random.below(population.length)))];
  for (;;) {
    const child = genes.chance(CROSSOVER) ? crossover(parent(), parent(), genes) : mutation(parent(), genes);
    if (conditionSites(child).length <= MAX_CONDITIONS) return child;
  }
};

export function crossover(mother: Combination, father: Combination, genes: Genes): Combination {
  const graft = <Part>(sitesOf: (tree: Combination) => Site<Part>[]): Combination =>
    genes.random.pick(sitesOf(mother)).replaced(genes.random.pick(sitesOf(father)).part);
  const bothBranch = mother.kind === 'if' && father.kind === 'if';
  return bothBranch && genes.chance(0.4) ? graft(conditionSites) : graft(combinationSites);
}

function mutation(tree: Combination, genes: Genes): Combination {
  const { random } = genes;
  if (tree.kind === 'if' && genes.chance(0.55)) {
    const { part, replaced } = random.pick(conditionSites(tree));
    if (part.kind === 'threshold' && genes.chance(0.6)) return replaced(genes.nudged(part));
    return replaced(genes.chance(0.5) ? genes.joined(part) : genes.comparison());
  }
  if (tree.kind === 'if' && genes.chance(0.15)) return random.pick(prunings(tree));
  const { part, replaced } = random.pick(combinationSites(tree));
  if (part.kind === 'hierarchy' && genes.chance(0.5)) return replaced(genes.hierarchy());
  if (genes.chance(0.15)) return replaced(genes.combination());
  const [met, unmet] = genes.chance(0.75) ? [genes.hierarchy(), part] : [part, genes.hierarchy()];
  return replaced({ kind: 'if', condition: genes.condition(), met, unmet });
}
