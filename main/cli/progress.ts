import type { Controls } from '../../shared/contract/call';
import type { SolveProgress } from '../../shared/model/solving';
import { counted, figure } from '../../shared/format/words';

/** A terminal has one line, rewritten. A log gets a line for each phase, and one now and then. */
const SECONDS_BETWEEN_LINES = process.stderr.isTTY ? 0.2 : 5;
/** npm and the terminal may each deliver the same Ctrl+C, so only a later one means "now". */
const SAME_PRESS_MILLISECONDS = 1000;
const INTERRUPTED = 130;
const CLEAR_LINE = '\r\x1b[K';

function lineOf({ phase, seconds, fraction, best, generation }: SolveProgress): string {
  const doing = generation === undefined ? phase : `${phase}, generation ${generation}`;
  const unplaced = best?.unplaced ? `, ${figure(best.unplaced)} unplaced` : '';
  const standing = best ? `: best ${counted(best.points, 'point')}${unplaced}` : '';
  return `${seconds.toFixed(1).padStart(6)} s ${String(Math.round(100 * fraction)).padStart(3)}%  ${doing}${standing}`;
}

/** Runs a search with its progress on stderr. Ctrl+C stops it and keeps the best so far; a second one quits. */
export async function watched<Result>(search: (controls: Controls<SolveProgress>) => Promise<Result>): Promise<Result> {
  const { stderr } = process;
  const controller = new AbortController();
  let shown: SolveProgress | undefined;
  let stoppedAt: number | undefined;

  function onProgress(progress: SolveProgress): void {
    if (progress.phase === shown?.phase && progress.seconds < shown.seconds + SECONDS_BETWEEN_LINES) return;
    shown = progress;
    stderr.write(stderr.isTTY ? CLEAR_LINE + lineOf(progress) : `${lineOf(progress)}\n`);
  }

  function stop(): void {
    if (stoppedAt === undefined) console.error('\nStopping, and keeping the best so far…');
    stoppedAt ??= performance.now();
    if (performance.now() > stoppedAt + SAME_PRESS_MILLISECONDS) process.exit(INTERRUPTED);
    controller.abort();
  }

  // The listeners stay, so that a signal cannot cut short the writing of the files either.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, stop);
  try {
    return await search({ onProgress, signal: controller.signal });
  } finally {
    if (stderr.isTTY) stderr.write(CLEAR_LINE);
  }
}
