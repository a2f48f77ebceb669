import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { AUTO } from '../../shared/model/combination';
import type { Dataset } from '../../shared/model/dataset';
import { indexDataset } from '../../shared/model/indexed-dataset';
import { compile } from '../../shared/solver/compile';
import { mergeEvolved } from '../../shared/solver/evolution/evolve';
import { timetableOf } from '../../shared/solver/timetables';
import { flag, generate, mean, needReference, percentAbove, signed, target } from './support/solving';
import { confirmedCost, loadToronto, table2 } from './support/toronto';

// `--combination auto --construct-only` on two threads, beside random search on the same budget, against the best
// cost in the paper's Table 2. Each takes --seconds (60) on each of --sets (all), from --seed (1).

needReference();
const seconds = Number(flag('seconds', '60'));
const seed = Number(flag('seed', '1'));

async function searchAtRandom(dataset: Dataset) {
  const data = indexDataset(dataset);
  const { problem, indexMap } = compile(data);
  const islands = [0, 1].map(async (thread) => {
    const workerData = { problem, seconds, seed, thread };
    return (await once(new Worker(new URL('support/random-island.ts', import.meta.url), { workerData }), 'message'))[0];
  });
  const { best, tries } = mergeEvolved(await Promise.all(islands));
  return { timetable: timetableOf(data, indexMap, best!, undefined, false).stored, tries };
}

const rows: Record<string, object> = {};
const gaps = { evolved: [] as number[], random: [] as number[] };

for (const [instance, cells] of table2(flag('sets', ''))) {
  const dataset = loadToronto(instance, cells[0].periods);
  const paper = Math.min(...cells.map((cell) => cell.best));
  const evolved = await generate(dataset, { combination: AUTO, constructOnly: true, seconds, seed });
  const searches = { evolved: { ...evolved, ...evolved.report }, random: await searchAtRandom(dataset) };
  const row: Record<string, unknown> = { paper };
  for (const name of ['evolved', 'random'] as const) {
    const cost = await confirmedCost(instance, dataset, searches[name].timetable);
    // The paper gives two decimals, so a cost that rounds to its figure is no better.
    gaps[name].push(percentAbove(Number(cost.toFixed(2)), paper));
    row[name] = `${cost.toFixed(3)} ${signed(percentAbove(cost, paper))}`;
    row[`${name} tries`] = searches[name].tries;
  }
  rows[instance] = row;
  console.log(`${instance}: ${evolved.report.combination}`);
}

console.table(rows);
const wins = (all: number[]) => all.filter((gap) => gap < 0).length;
const summary = (all: number[]) =>
  `beats the paper on ${wins(all)} of ${all.length}, by ${signed(mean(all))} on average`;
console.log(`Random search ${summary(gaps.random)}`);
target(wins(gaps.evolved) >= gaps.evolved.length - 1, `genetic programming ${summary(gaps.evolved)} (all but one)`);
