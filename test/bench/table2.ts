import { flag, generate, mean, needReference, percentAbove, signed, target } from './support/solving';
import { confirmedCost, loadToronto, table2 } from './support/toronto';

// The paper's Table 2: for each set and combination, the mean over seeds of the best of 1,000 distinct timetables.
// The paper takes ten seeds (--runs 10); two estimate the same mean. --sets hec,yor narrows it.

needReference();
const runs = Number(flag('runs', '2'));
const rows: Record<string, Record<string, string>> = {};
const gaps: number[] = [];

for (const [instance, cells] of table2(flag('sets', ''))) {
  const dataset = loadToronto(instance, cells[0].periods);
  for (const cell of cells) {
    const costs: number[] = [];
    for (let seed = 1; seed <= runs; seed++) {
      const settings = { combination: cell.combination, attempts: 1000, constructOnly: true, seed };
      costs.push(await confirmedCost(instance, dataset, (await generate(dataset, settings)).timetable));
    }
    const gap = percentAbove(mean(costs), cell.mean);
    gaps.push(gap);
    (rows[instance] ??= {})[cell.combination] = `${mean(costs).toFixed(2)} / ${cell.mean.toFixed(2)} ${signed(gap)}`;
  }
}

console.log(`Our mean of ${runs} seeds / the paper's mean, and the difference`);
console.table(rows);
const distance = mean(gaps.map(Math.abs));
target(distance <= 1, `${gaps.length} cells lie ${distance.toFixed(2)}% from the paper's on average (at most 1%)`);
target(Math.max(...gaps) <= 2.5, `the worst is ${signed(Math.max(...gaps))} (at most +2.5%)`);
