import { readdirSync, readFileSync } from 'node:fs';

const SAMPLE_MS = 1000;

/** Megabytes in a process and all its descendants, each shared page counted once. Linux only: elsewhere it is 0. */
export function megabytesUnder(pid: string): number {
  try {
    const own = Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))?.[1] ?? 0) / 1024;
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
    );
    return children.reduce((sum, child) => sum + megabytesUnder(child), own);
  } catch {
    return 0;
  }
}

/** Times some work, and samples the memory of this process and of all that it has started. */
export async function withPeakMemory<Result>(work: () => Promise<Result>) {
  let megabytes = 0;
  const sample = () => (megabytes = Math.max(megabytes, megabytesUnder(String(process.pid))));
  const timer = setInterval(sample, SAMPLE_MS);
  const start = performance.now();
  const result = await work().finally(() => clearInterval(timer));
  return { result, seconds: (performance.now() - start) / 1000, megabytes: Math.round(sample()) };
}
