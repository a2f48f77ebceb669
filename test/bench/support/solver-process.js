import { readdirSync } from 'node:fs';

// The built solver in a process without tsx, which would load again in each of its threads and count in its memory.

const folder = new URL('../../../out/background/', import.meta.url);
const bundle = readdirSync(folder).find((name) => name.startsWith('solve-'));
const built = import(new URL(bundle, folder).href);

process.on('message', async (request) => {
  const { solve } = await built;
  const start = performance.now();
  const cpu = process.cpuUsage();
  const began = {};
  const onProgress = ({ phase }) => (began[phase] ??= Math.round(performance.now() - start));
  const outcome = await solve(request, { onProgress, signal: new AbortController().signal });
  const milliseconds = Math.round(performance.now() - start);
  const { user, system } = process.cpuUsage(cpu);
  const cpuMilliseconds = Math.round((user + system) / 1000);
  process.send({
    ...outcome,
    milliseconds,
    cpuMilliseconds,
    began,
    peakMegabytes: Math.round(process.resourceUsage().maxRSS / 1024),
  });
});
