// Genetic programming for one combination that is good on several datasets. Its thresholds are shares, so that they
// carry from one dataset to another, and its fitness is a low quantile of many tries, so that luck does not pay.

import {
  type Combination,
  type Comparison,
  parseCombination,
  PRESETS,
  printCombination,
} from '../../../shared/model/combination';
import { Random } from '../../../shared/model/random';
import { Builder } from '../../../shared/solver/construction/builder';
import type { Measures } from '../../../shared/solver/construction/measures';
import { breed } from '../../../shared/solver/evolution/breeding';
import { Genes } from '../../../shared/solver/evolution/genes';
import { conditionSites } from '../../../shared/solver/evolution/trees';
import type { Problem } from '../../../shared/solver/problem';
import { mean } from './solving';

const POPULATION = 40;
/** A child is scored with the next number of tries only while it is within that much of the least fit survivor. */
const ROUNDS = [
  { tries: 4, within: 0.09 },
  { tries: 20, within: 0.02 },
  { tries: 100, within: 0 },
];
const QUANTILE = 0.05;
/** As shares of the presets' cost: no complete timetable at all, and each condition, for the reader's sake. */
const DEAD_END = 0.2;
const CONDITION = 0.001;

class GenesInShares extends Genes {
  constructor(
    private readonly most: Measures['most'],
    ...given: ConstructorParameters<typeof Genes>
  ) {
    super(...given);
  }

  override comparison(): Comparison {
    const drawn = super.comparison();
    if (drawn.kind !== 'threshold' || drawn.percent || (drawn.measure === 'SD' && drawn.value < 6)) return drawn;
    return { ...drawn, percent: true, value: Math.max(1, Math.round((100 * drawn.value) / this.most[drawn.measure])) };
  }
}

export function evolveOver(
  problems: Problem[],
  generations: number,
  seed: number,
  tell: (text: string) => void,
): string {
  const random = new Random(seed);
  const builders = problems.map((problem) => new Builder(problem));
  const genes = builders.map(({ measures }) => new GenesInShares(measures.most, measures, random));

  function lowCostOf(builder: Builder, combination: Combination, tries: number): number {
    const ordering = builder.orderingOf(combination);
    const costs = Array.from({ length: tries }, () => {
      builder.build(ordering, random, false);
      return builder.deadEnds > 0 ? Infinity : builder.points;
    });
    const complete = costs.filter((cost) => cost < Infinity).sort((a, b) => a - b);
    return complete.length > 0 ? mean(complete.slice(0, Math.ceil(QUANTILE * tries))) : Infinity;
  }
  const presets = PRESETS.map(parseCombination);
  const marks = builders.map((builder) => Math.min(...presets.map((each) => lowCostOf(builder, each, 300))));
  const fitnessOf = (combination: Combination, tries: number): number =>
    mean(builders.map((builder, at) => Math.min(DEAD_END, lowCostOf(builder, combination, tries) / marks[at] - 1))) +
    CONDITION * conditionSites(combination).length;

  const seen = new Set<string>();
  let population: { combination: Combination; fitness: number; scorings: number }[] = [];
  for (let generation = 0; generation < generations; generation++) {
    const parents = population.map(({ combination }) => combination);
    const children = Array.from({ length: (generation === 0 ? 3 : 1) * POPULATION }, () =>
      generation === 0 ? random.pick(genes).combination() : breed(parents, random.pick(genes)),
    );
    const bar = population.at(-1)?.fitness ?? DEAD_END / 4;
    for (const combination of generation === 0 ? [...presets, ...children] : children) {
      if (seen.size === seen.add(printCombination(combination)).size) continue;
      let fitness = 0;
      if (ROUNDS.every(({ tries, within }) => (fitness = fitnessOf(combination, tries)) < bar + within))
        population.push({ combination, fitness, scorings: 1 });
    }
    const byFitness = () => population.sort((a, b) => a.fitness - b.fitness);
    for (const each of byFitness().filter(({ scorings }, rank) => rank < 5 && scorings < 4))
      each.fitness += (fitnessOf(each.combination, ROUNDS.at(-1)!.tries) - each.fitness) / ++each.scorings;
    population = byFitness().slice(0, POPULATION);
    tell(
      `${generation + 1}: ${(100 * population[0].fitness).toFixed(2)}% ${printCombination(population[0].combination)}`,
    );
  }
  return printCombination(population[0].combination);
}
