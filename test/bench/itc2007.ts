import { readItc } from '../../main/importing/benchmarks/itc';
import { referenceText } from '../support/reference';
import { meanGapOf, type Result, runSeeds } from './support/against-records';
import { flag, needReference, signed, target } from './support/solving';
import { itcPathOf, readCsv } from './support/toronto';

// Against the best known costs: --seeds (3) runs for each of --seconds (10,60), on each of --sets (12345678), with
// --threads (1). A timetable that breaks a hard rule fails the benchmark.

needReference();
const threads = Number(flag('threads', '1'));
const records = readCsv<{ instance: string; best_known: number }>('itc2007/records.csv');
const chosen = records.filter(({ instance }) => flag('sets', '12345678').includes(instance.at(-1)!));

for (const seconds of flag('seconds', '10,60').split(',').map(Number)) {
  const results: Result[] = [];
  for (const { instance, best_known: record } of chosen)
    results.push(await runSeeds(instance, readItc(referenceText(itcPathOf(instance))), record, { seconds, threads }));
  const [average, worst] = [meanGapOf(results), Math.max(...results.map(({ meanGap }) => meanGap))];
  const summary = `in ${seconds} s, ${signed(average)} on average and ${signed(worst)} on the worst set`;
  if (seconds === 60) target(average <= 3 && worst <= 12, `${summary} (3% and 12%)`);
  else console.log(summary);
}
