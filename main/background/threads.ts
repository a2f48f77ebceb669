// The solver's threads. Where none can start, the search runs on this one, and hears Stop only between phases.

import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Compiled } from '../../shared/solver/compile';
import type { Remote } from '../../shared/solver/plan';
import { type News, Searcher } from '../../shared/solver/searcher';

export type ThreadOrder =
  { compiled: Compiled; seed: number; thread: number } | { phase: keyof Remote; given: unknown[] };
export type ThreadMessage = { news: News } | { result: unknown };

function remote(run: (phase: keyof Remote, given: unknown[]) => Promise<unknown>): Remote {
  const phases = ['construct', 'evolve', 'repair', 'improve', 'mend'] as const satisfies (keyof Remote)[];
  return Object.fromEntries(phases.map((phase) => [phase, (...given: unknown[]) => run(phase, given)])) as Remote;
}

class Thread {
  private readonly worker: Worker;
  private waiting: PromiseWithResolvers<unknown> = Promise.withResolvers();
  private failure: Error | null = null;
  readonly started: Promise<boolean> = this.waiting.promise.then(Boolean, () => false);

  constructor(stop: SharedArrayBuffer, onNews: (news: News) => void) {
    const entry = `./thread${extname(import.meta.url)}`;
    this.worker = new Worker(new URL(entry, import.meta.url), { workerData: stop });
    this.worker.on('message', (message: ThreadMessage) =>
      'news' in message ? onNews(message.news) : this.waiting.resolve(message.result),
    );
    this.worker.on('error', (error: Error) => this.waiting.reject((this.failure = error)));
  }

  send(order: ThreadOrder): void {
    this.worker.postMessage(order);
  }

  run(phase: keyof Remote, given: unknown[]): Promise<unknown> {
    if (this.failure) return Promise.reject(this.failure);
    this.waiting = Promise.withResolvers();
    this.send({ phase, given });
    return this.waiting.promise;
  }

  end(): void {
    void this.worker.terminate();
  }
}

export class Threads {
  private readonly threads: Thread[] = [];

  /** They start at once, and are ready by the time that the problem is compiled. */
  constructor(
    count: number,
    private readonly signal: AbortSignal,
    private readonly onNews: (news: News) => void,
  ) {
    const stop = new Int32Array(new SharedArrayBuffer(4));
    if (signal.aborted) stop[0] = 1;
    signal.addEventListener('abort', () => Atomics.store(stop, 0, 1), { once: true });
    try {
      while (this.threads.length < count) this.threads.push(new Thread(stop.buffer, onNews));
    } catch {
      // The system has no more threads to give, so the search makes do with those that it has.
    }
  }

  async team(compiled: Compiled, seed: number): Promise<Remote[]> {
    const started = await Promise.all(this.threads.map((thread) => thread.started));
    const working = this.threads.filter((_, index) => started[index]);
    working.forEach((each, thread) => each.send({ compiled, seed, thread }));
    if (working.length > 0) return working.map((thread) => remote((phase, given) => thread.run(phase, given)));

    const searcher = new Searcher(compiled, seed, 0, { stopped: () => this.signal.aborted, tell: this.onNews });
    return [
      remote(async (phase, given) => {
        await new Promise(setImmediate);
        return Reflect.apply(searcher[phase], searcher, given);
      }),
    ];
  }

  end(): void {
    for (const thread of this.threads) thread.end();
  }
}
