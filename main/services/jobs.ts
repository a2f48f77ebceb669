import type { Controls } from '../../shared/contract/call';
import { currentCaller } from './caller';

/** Long calls, each under the name that its caller chose for it. */
export class Jobs {
  private readonly running = new Map<string, AbortController>();
  private closing = false;

  get busy(): boolean {
    return this.running.size > 0;
  }

  async run<Result>(job: string, work: (controls: Controls) => Result | Promise<Result>): Promise<Result> {
    if (this.running.has(job)) throw new Error('A job of that name is already running.');
    const controller = new AbortController();
    const caller = currentCaller();
    this.running.set(job, controller);
    if (this.closing) controller.abort();
    try {
      const onProgress = (progress: unknown): void => caller({ kind: 'progress', job, progress });
      return await work({ onProgress, signal: controller.signal });
    } finally {
      this.running.delete(job);
    }
  }

  stop(job: string): void {
    this.running.get(job)?.abort();
  }

  /** Stops every job, and any that is yet to start. */
  close(): void {
    this.closing = true;
    for (const controller of this.running.values()) controller.abort();
  }
}
