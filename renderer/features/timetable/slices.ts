const SLICE_MILLISECONDS = 12;

/** Runs long work a little at a time, so that the screen stays alive. It gives a function that stops the work. */
export function inSlices<Value>(
  work: Iterator<Value>,
  onSlice: (latest: Value | undefined, done: boolean) => void,
): () => void {
  let latest: Value | undefined;
  let timer = setTimeout(slice);

  function slice(): void {
    const end = performance.now() + SLICE_MILLISECONDS;
    for (let step = work.next(); !step.done; step = work.next()) {
      latest = step.value;
      if (performance.now() < end) continue;
      timer = setTimeout(slice);
      return onSlice(latest, false);
    }
    onSlice(latest, true);
  }

  return () => clearTimeout(timer);
}
