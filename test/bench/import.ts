import assert from 'node:assert';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { LIMITS } from '../../shared/model/limits';
import { sum } from '../../shared/model/sum';
import { serve, sittings } from '../e2e/support/cli';
import { exportAsCsv, exportAsWorkbook, workbookOf } from './support/exports';
import { megabytesUnder } from './support/memory';

// An import through the built app's services, from the file's bytes to the stored dataset. Memory is the peak of
// the app and its background process together. The longest wait is that of a small call made over and over
// meanwhile, as the window's would be. Then the time and memory in which the command line refuses what is too large.

const { values } = parseArgs({
  options: {
    csv: { type: 'string', default: '120000,1200000' },
    xlsx: { type: 'string', default: '120000,500000' },
    'no-limits': { type: 'boolean' },
  },
});
const folder = mkdtempSync(join(tmpdir(), 'sittings-'));

async function watching<Result>(work: Promise<Result>, probe: () => unknown, megabytesNow: () => Promise<number>) {
  const start = performance.now();
  let [end, megabytes, longestWait] = [0, 0, 0];
  const done = work.finally(() => (end = performance.now()));
  while (end === 0) {
    const asked = performance.now();
    await probe();
    longestWait = Math.max(longestWait, performance.now() - asked);
    megabytes = Math.max(megabytes, await megabytesNow());
    await setTimeout(100);
  }
  const seconds = Number(((end - start) / 1000).toFixed(2));
  return { result: await done, seconds, megabytes: Math.round(megabytes), longestWait: Math.round(longestWait) };
}

/** Of a process and of the children that it has seen end. Linux counts it in hundredths of a second. */
function cpuSeconds(pid: number | undefined): number {
  const times = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ').slice(11, 15);
  return sum(times.map(Number)) / 100;
}

async function importOnce(name: string, bytes: Uint8Array, rows: number) {
  const app = await serve(mkdtempSync(join(folder, 'data-')));
  try {
    const institutionId = (await app.call('institutions.create', { name: 'Benchmark' })).id;
    const datasetId = (await app.call('datasets.create', { institutionId, name: 'Term' })).id;
    const cpuBefore = cpuSeconds(app.child.pid);
    const work = app
      .call('importing.open', { job: 'open', datasetId, kind: 'enrolments', files: [{ name, bytes }] })
      .then(({ id }) => app.call('importing.commit', { job: 'commit', id }));
    const { seconds, megabytes, longestWait } = await watching(
      work,
      () => app.call('institutions.list', {}),
      () => megabytesUnder(String(app.child.pid)),
    );
    // The background process is counted once it has ended.
    await setTimeout(300);
    const cpu = Number((cpuSeconds(app.child.pid) - cpuBefore).toFixed(2));
    const { courses } = (await app.call('datasets.open', { id: datasetId })).dataset;
    assert.equal(
      courses.reduce((sum, course) => sum + course.students.length, 0),
      rows,
    );
    return { seconds, 'CPU seconds': cpu, 'peak MB': megabytes, 'longest wait, ms': longestWait };
  } finally {
    await app.stop();
  }
}

const imports: Record<string, object> = {};
for (const [format, make] of [
  ['csv', exportAsCsv],
  ['xlsx', exportAsWorkbook],
] as const) {
  for (const rows of values[format].split(',').map(Number))
    imports[`${format}, ${rows} rows`] = await importOnce(`export.${format}`, make(rows), rows);
}
console.table(imports);

const lines = (count: number, line: (index: number) => string) =>
  Buffer.from(`Student,Exam\n${Array.from({ length: count }, (_, index) => line(index)).join('\n')}`);
const TOO_LARGE: Record<string, () => Uint8Array> = {
  students: () => lines(LIMITS.students + 1, (index) => `${1e6 + index},EX${100 + (index % 999)}`),
  enrolments: () => lines(LIMITS.enrolments + 1, (index) => `${1e6 + (index >> 3)},EX${100 + (index % 9999)}`),
  rows: () => Buffer.alloc(LIMITS.fileBytes, '1,A\n'),
  'workbook, 1200000 rows': () => exportAsWorkbook(1_200_000),
  'zip bomb': () => workbookOf(Array(LIMITS.unzippedBytes / 2 ** 24 + 1).fill(' '.repeat(2 ** 24))),
};

const children = () => readFileSync(`/proc/${process.pid}/task/${process.pid}/children`, 'utf8').match(/\d+/g) ?? [];
const refusals: Record<string, object> = {};
for (const [what, make] of values['no-limits'] ? [] : Object.entries(TOO_LARGE)) {
  const path = join(folder, 'large');
  writeFileSync(path, make());
  const { result, seconds, megabytes } = await watching(
    sittings('inspect', path),
    () => {},
    async () => Math.max(0, ...(await Promise.all(children().map(megabytesUnder)))),
  );
  assert.match(
    result.stderr,
    what.startsWith('workbook') ? /the limit of Sittings.*Save it as CSV/ : /the limit of Sittings/,
  );
  refusals[what] = { seconds, 'peak MB': megabytes, message: result.stderr.trim() };
}
if (!values['no-limits']) console.table(refusals);
rmSync(folder, { recursive: true });
