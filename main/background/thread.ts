// The entry of a solver thread: a `Searcher` that takes its orders from `threads.ts`.

import { parentPort, workerData } from 'node:worker_threads';
import { type News, Searcher } from '../../shared/solver/searcher';
import type { ThreadMessage, ThreadOrder } from './threads';

const stop = new Int32Array(workerData as SharedArrayBuffer);
const send = (message: ThreadMessage): void => parentPort?.postMessage(message);
const watch = { stopped: (): boolean => Atomics.load(stop, 0) === 1, tell: (news: News): void => send({ news }) };
let searcher: Searcher;

parentPort?.on('message', (order: ThreadOrder) => {
  if ('compiled' in order) searcher = new Searcher(order.compiled, order.seed, order.thread, watch);
  else send({ result: Reflect.apply(searcher[order.phase], searcher, order.given) });
});
send({ result: 'ready' });
