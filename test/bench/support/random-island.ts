import { parentPort, workerData } from 'node:worker_threads';
import { evolve } from '../../../shared/solver/evolution/evolve';
import { Random } from '../../../shared/model/random';

// One thread of random search: the same trees, scoring and time as the genetic programming, but no child has parents.

const { problem, seconds, seed, thread } = workerData;
const start = performance.now();
const progress = () => (performance.now() - start) / 1000 / seconds;
const island = evolve({ problem, random: new Random(seed, thread), progress }, (_, genes) => genes.combination());
parentPort!.postMessage(island);
