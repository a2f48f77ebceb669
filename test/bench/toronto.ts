import { writeFileSync } from 'node:fs';
import { plot } from './support/plot';
import { keepRecord } from './support/records';
import { flag, generate, mean, needReference, percentAbove, signed, target } from './support/solving';
import { confirmedCost, loadToronto, readCsv, table2 } from './support/toronto';

// The whole search on two threads against the best known costs: one run for each of --seconds (1,60), on each of
// --sets (all), from --seed (1). --plot FILE.svg draws cost against time.

needReference();
const times = flag('seconds', '1,60').split(',').map(Number);
const seed = Number(flag('seed', '1'));
const papers = table2(flag('sets', ''));
const records = readCsv<{ instance: string; periods: number; best_known: number }>('toronto/records.csv');

const rows: Record<string, Record<string, unknown>> = {};
const gaps = new Map<string, number[]>();
const behindPaper: string[] = [];

for (const { instance, periods, best_known: record } of records.filter((row) => papers.has(row.instance))) {
  const dataset = loadToronto(instance, periods);
  const paper = Math.min(...papers.get(instance)!.map((cell) => cell.best));
  rows[instance] = { record, paper };
  gaps.set(instance, []);
  for (const seconds of times) {
    const { timetable } = await generate(dataset, { seconds, seed });
    const cost = Number((await confirmedCost(instance, dataset, timetable)).toFixed(4));
    rows[instance][`${seconds} s`] = `${cost.toFixed(4)} ${signed(percentAbove(cost, record))}`;
    gaps.get(instance)!.push(percentAbove(cost, record));
    if (seconds === 1 && cost >= paper) behindPaper.push(instance);
    if (cost < record) keepRecord(instance, cost, `seed-${seed}_${seconds}s_2-threads`, dataset, timetable);
  }
}

console.table(rows);
const columns = times.map((_, index) => [...gaps.values()].map((each) => each[index]));
times.forEach((seconds, index) => {
  const [average, worst] = [mean(columns[index]), Math.max(...columns[index])];
  const summary = `in ${seconds} s, ${signed(average)} on average and ${signed(worst)} at worst`;
  if (seconds === 60) target(average <= 1.5 && worst <= 7, `${summary} (1.5% and 7%)`);
  else if (seconds === 1)
    target(behindPaper.length === 0, `${summary}; behind the paper on: ${behindPaper.join(', ') || 'none'}`);
  else console.log(summary);
});
if (flag('plot', '')) writeFileSync(flag('plot', ''), plot(times, gaps, columns.map(mean)));
