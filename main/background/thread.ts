// The entry of a solver thread: a `Searcher` that takes its orders from `threads.ts`.

import { parentPort, workerData } from 'node:worker_threads';
import { Searcher, type SearchProgress } from '../../shared/solver/searcher';
import type { ThreadMessage, ThreadRequest } from './threads';

const stop = new Int32Array(workerData as SharedArrayBuffer);
const send = (message: ThreadMessage): void => parentPort?.postMessage(message);
const callbacks = {
  stopped: (): boolean => Atomics.load(stop, 0) === 1,
  tell: (latest: SearchProgress): void => send({ latest }),
};
let searcher: Searcher;

parentPort?.on('message', (order: ThreadRequest) => {
  if ('compiled' in order) searcher = new Searcher(order.compiled, order.seed, order.thread, callbacks);
  else send({ result: Reflect.apply(searcher[order.phase], searcher, order.given) });
});
send({ result: 'ready' });
