import { setImmediate } from 'node:timers/promises';
import pLimit from 'p-limit';
import { UserError } from '../../shared/model/errors';
import type { Sliced } from '../../shared/model/sliced';

const SLICE_MILLISECONDS = 8;

export function runSlice<Result>(work: Sliced<Result>, mostSteps = Infinity): IteratorResult<void, Result> {
  const end = performance.now() + SLICE_MILLISECONDS;
  for (let steps = 1; ; steps++) {
    const step = work.next();
    if (step.done || steps >= mostSteps || performance.now() >= end) return step;
  }
}

/** Does the work a slice at a time, so that other calls, and on the desktop the window, are served meanwhile. */
export async function inSlices<Result>(work: Sliced<Result>): Promise<Result> {
  for (;;) {
    const step = runSlice(work);
    if (step.done) return step.value;
    await setImmediate();
  }
}

/** Long work that must not overlap, such as writing chunks that nothing names yet and deleting the unnamed ones. */
export class SliceQueue {
  private readonly inTurn = pLimit(1);
  private readonly unfinished = new Set<Sliced<unknown>>();

  run<Result>(work: Sliced<Result>): Promise<Result> {
    this.unfinished.add(work);
    return this.inTurn(async () => {
      const result = await inSlices(work);
      if (!this.unfinished.has(work)) throw new UserError('Sittings closed before this was finished.');
      return result;
    }).finally(() => this.unfinished.delete(work));
  }

  afterOthers<Result>(work: () => Result): Promise<Result> {
    return this.inTurn(work);
  }

  /** Ends all the work where it stands. Each tidies up after itself, and is rejected. */
  abandon(): void {
    for (const work of this.unfinished) work.return(undefined);
    this.unfinished.clear();
  }
}
