import { EVOLVED, PRESETS } from '../../shared/model/combination';
import { indexDataset } from '../../shared/model/indexed-dataset';
import { compile } from '../../shared/solver/compile';
import { evolveOver } from './support/generalising';
import { flag, generate, mean, needReference, percentAbove, seedsAsked, signed, target } from './support/solving';
import { confirmedCost, loadToronto, table2 } from './support/toronto';

// The preset `evolved` against the best of the paper's four, set by set: construction alone with 1,000 attempts, as means
// over --seeds (3). With --generations (30 gave the preset), it evolves a combination from --seed (1) and judges that.

needReference();
/** Every second set in the order of their names. The rest are only for judging. */
const sets = Array.from(table2(), ([instance, [{ periods }]], at) => ({
  instance,
  isEvolvedOn: at % 2 === 1,
  dataset: loadToronto(instance, periods),
}));

const generations = Number(flag('generations', '0'));
const problems = () =>
  sets.flatMap(({ isEvolvedOn, dataset }) => (isEvolvedOn ? compile(indexDataset(dataset)).problem : []));
const judged = generations ? evolveOver(problems(), generations, Number(flag('seed', '1')), console.log) : EVOLVED.name;
const seeds = seedsAsked();

const rows = [];
for (const { instance, isEvolvedOn, dataset } of sets) {
  const means: number[] = [];
  for (const combination of [judged, ...PRESETS]) {
    const costs = [];
    for (const seed of seeds) {
      const { timetable } = await generate(dataset, { combination, constructOnly: true, attempts: 1000, seed });
      costs.push(await confirmedCost(instance, dataset, timetable));
    }
    means.push(mean(costs));
  }
  const [evolved, paper] = [means[0], Math.min(...means.slice(1))];
  rows.push({ instance, isEvolvedOn, paper, evolved, gap: percentAbove(evolved, paper) });
}
console.table(rows);
const gapWhere = (isEvolvedOn: boolean) =>
  mean(rows.filter((row) => row.isEvolvedOn === isEvolvedOn).map(({ gap }) => gap));
console.log(`${signed(gapWhere(true))} on the sets that it was evolved on`);
target(gapWhere(false) <= -1, `${signed(gapWhere(false))} on the others (−1%)`);
