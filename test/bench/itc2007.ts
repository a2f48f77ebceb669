import { readItc } from '../../main/importing/benchmarks/itc';
import { referenceText } from '../support/reference';
import { keepRecord } from './support/records';
import { flag, generate, mean, needReference, percentAbove, signed, target } from './support/solving';
import { confirmedCost, readCsv } from './support/toronto';

// One thread against the competition's winner and the best known costs: one run for each of --seconds (10,60), on
// each of --sets (12345678), from --seed (1). A timetable that breaks a hard rule fails the benchmark.

needReference();
const times = flag('seconds', '10,60').split(',').map(Number);
const seed = Number(flag('seed', '1'));
const records = readCsv<{ instance: string; winner_60s_here: number; best_known: number }>('itc2007/records.csv');
const chosen = records.filter(({ instance }) => flag('sets', '12345678').includes(instance.at(-1)!));
const rows: Record<string, Record<string, unknown>> = {};

for (const seconds of times) {
  const gaps: number[] = [];
  let wins = 0;
  for (const { instance, winner_60s_here: winner, best_known: record } of chosen) {
    const dataset = readItc(referenceText(`itc2007/${instance}.exam`));
    const { timetable } = await generate(dataset, { seconds, seed, threads: 1 });
    const cost = await confirmedCost(instance, dataset, timetable);
    (rows[instance] ??= { record, winner })[`${seconds} s`] = `${cost} ${signed(percentAbove(cost, record))}`;
    gaps.push(percentAbove(cost, record));
    if (cost < winner) wins++;
    if (cost < record) keepRecord(instance, cost, `seed-${seed}_${seconds}s_1-thread`, dataset, timetable);
  }
  const summary = `in ${seconds} s, all feasible, ${wins} of ${chosen.length} better than the winner, ${signed(mean(gaps))} on average`;
  if (seconds === 60) target(wins === chosen.length && mean(gaps) <= 18, `${summary} (all, and 18%)`);
  else console.log(summary);
}
console.table(rows);
