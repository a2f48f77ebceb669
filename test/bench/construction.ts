import { generate, needReference, target } from './support/solving';
import { confirmedCost, loadToronto, table2 } from './support/toronto';

// 1,000 constructions of each Toronto set with SD-HC(LE) on two threads, dead ends included. The time is that of the
// whole solve: compiling the dataset, starting the threads and making the timetable, but not reading the file.

needReference();
const LARGEST = 'pur-s-93';
const rows: Record<string, object> = {};
let seconds = 0;
let building = 0;
let megabytes = 0;

// One process does them all and keeps its threads. The largest goes first, so that the peak memory is its own.
for (const [instance, [{ periods }]] of new Map([...table2(LARGEST), ...table2()])) {
  const dataset = loadToronto(instance, periods);
  const { timetable, report, milliseconds, began, peakMegabytes } = await generate(dataset, {
    constructOnly: true,
    attempts: 1000,
    steps: 1000,
  });
  seconds += milliseconds / 1000;
  const constructing = began.seating - began.constructing;
  building += constructing / 1000;
  if (instance === LARGEST) megabytes = peakMegabytes;
  const { tries, deadEnds, distinct } = report;
  const cost = Number((await confirmedCost(instance, dataset, timetable)).toFixed(2));
  rows[instance] = { milliseconds, constructing, tries, deadEnds, distinct, cost };
}

console.table(rows);
target(seconds <= 6, `${seconds.toFixed(2)} s in all (at most 6 s), of which ${building.toFixed(2)} s constructing`);
target(megabytes < 400, `${LARGEST} peaks at ${megabytes} MB with its threads (under 400 MB)`);
