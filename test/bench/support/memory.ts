import { readdir, readFile } from 'node:fs/promises';

const SAMPLE_MS = 1000;

/** Adds up a figure over a process and all its descendants. Linux only: elsewhere it is 0. */
async function totalUnder(pid: string, file: string, figureIn: (text: string) => number): Promise<number> {
  try {
    let total = figureIn(await readFile(`/proc/${pid}/${file}`, 'utf8'));
    for (const task of await readdir(`/proc/${pid}/task`)) {
      const children = await readFile(`/proc/${pid}/task/${task}/children`, 'utf8').catch(() => '');
      for (const child of children.match(/\d+/g) ?? []) total += await totalUnder(child, file, figureIn);
    }
    return total;
  } catch {
    return 0;
  }
}

/** Each shared page is counted once. */
export function megabytesUnder(pid: string): Promise<number> {
  return totalUnder(pid, 'smaps_rollup', (text) => Number(/^Pss:\s+(\d+)/m.exec(text)?.[1] ?? 0) / 1024);
}

/** Of this process and of all that it has started, those that have ended included. */
export function cpuSeconds(): Promise<number> {
  const ticksIn = (stat: string) => stat.split(') ')[1].split(' ').slice(11, 15).map(Number);
  return totalUnder(String(process.pid), 'stat', (stat) => ticksIn(stat).reduce((a, b) => a + b) / 100);
}

/** Times some work, and samples the memory of this process and of all that it has started. */
export async function withPeakMemory<Result>(work: () => Promise<Result>) {
  let megabytes = 0;
  const sample = async () => {
    const now = await megabytesUnder(String(process.pid));
    return (megabytes = Math.max(megabytes, now));
  };
  const timer = setInterval(sample, SAMPLE_MS);
  const start = performance.now();
  const result = await work().finally(() => clearInterval(timer));
  const seconds = (performance.now() - start) / 1000;
  return { result, seconds, megabytes: Math.round(await sample()) };
}
