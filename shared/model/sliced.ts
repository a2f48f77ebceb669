/** Long work that yields wherever it can be paused, so that its thread can do other things in between. */
export type Sliced<Result = void> = Generator<void, Result, void>;

export function atOnce<Result>(work: Sliced<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
