import { writeFileSync } from 'node:fs';
import { meanGapOf, type Result, runSeeds } from './support/against-records';
import { plot } from './support/plot';
import { flag, needReference, signed, target } from './support/solving';
import { loadToronto, readCsv, table2 } from './support/toronto';

// The whole search against the best known costs: --seeds (3) runs for each of --seconds (1,60), on each of --sets (all),
// with --threads (2). --plot FILE.svg draws cost against time.

needReference();
const times = flag('seconds', '1,60').split(',').map(Number);
const threads = Number(flag('threads', '2'));
const papers = table2(flag('sets', ''));
const records = readCsv<{ instance: string; periods: number; best_known: number }>('toronto/records.csv');
const chosen = records.filter(({ instance }) => papers.has(instance));
const columns: Result[][] = [];

for (const seconds of times) {
  const results: Result[] = [];
  for (const { instance, periods, best_known: record } of chosen)
    results.push(await runSeeds(instance, loadToronto(instance, periods), record, { seconds, threads }));
  columns.push(results);
  const [average, worst] = [meanGapOf(results), Math.max(...results.map(({ meanGap }) => meanGap))];
  const summary = `in ${seconds} s, ${signed(average)} on average and ${signed(worst)} on the worst set`;
  const behind = results
    .filter(({ instance, costs }) => papers.get(instance)!.some(({ best }) => best <= Math.max(...costs)))
    .map(({ instance }) => instance);
  if (seconds === 60) target(average <= 0.5 && worst <= 1.5, `${summary} (0.5% and 1.5%)`);
  else target(behind.length === 0, `${summary}; a run was behind the paper on: ${behind.join(', ') || 'none'}`);
}

const gaps = new Map(chosen.map(({ instance }, at) => [instance, columns.map((results) => results[at].meanGap)]));
if (flag('plot', '')) writeFileSync(flag('plot', ''), plot(times, gaps, columns.map(meanGapOf)));
