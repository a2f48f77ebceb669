import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { version } from '../../package.json';
import { temporaryFolder } from '../support/folders';
import { CLI, serve, sittings } from './support/cli';
import { onlyTimetable, solveSample } from './support/solving';

async function served(folder: string) {
  const started = await serve(folder);
  onTestFinished(async () => void (await started.stop()));
  return started;
}

test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'])(
  '%s during a solve keeps the best so far',
  async (signal) => {
    const folder = temporaryFolder();
    const first = await served(folder);
    const { datasetId, exams, underWay, result } = await solveSample(first.call, 600);
    result.catch(() => 'The reply may be cut off.');
    await underWay;
    expect(await first.stop(signal)).toBe(0);

    const kept = await onlyTimetable((await served(folder)).call, datasetId);
    expect(kept.origin.report.stopped).toBe(true);
    expect(kept.timetable.placements).toHaveLength(exams);
  },
);

test('a second launch on the same data is turned away, and the first carries on', async () => {
  const folder = temporaryFolder();
  const first = await served(folder);
  const second = await sittings('serve', '--no-open', '--data', folder);
  expect(second).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('already running') });
  expect(await first.call('institutions.create', { name: 'U' })).toMatchObject({ name: 'U' });
});

test.skipIf(process.platform === 'win32')(
  'the browser is started on a private file, so that its command line does not show the token',
  async () => {
    const [folder, programs] = [temporaryFolder(), temporaryFolder()];
    const given = join(programs, 'given');
    for (const name of ['open', 'xdg-open']) {
      writeFileSync(join(programs, name), `#!/bin/sh\nprintf %s "$*" > "${given}"\n`, { mode: 0o755 });
    }
    const child = spawn(process.execPath, [CLI, 'serve', '--data', folder], { env: { PATH: programs } });
    onTestFinished(() => void child.kill());
    const address = String(await once(child.stdout, 'data')).trim();
    const page = join(folder, 'open-sittings.html');
    await expect.poll(() => readFileSync(given, 'utf8'), { timeout: 10_000 }).toBe(page);
    expect(readFileSync(page, 'utf8')).toContain(`url=${address}`);
    expect(statSync(page).mode & 0o777).toBe(0o600);
    child.kill();
    await once(child, 'close');
    expect(existsSync(page)).toBe(false);
  },
);

test.each([
  [['--version'], 0, version],
  [['--help'], 0, 'serve'],
  [[], 2, 'Usage'],
  [['sevre'], 2, 'Did you mean serve'],
  [['serve', '--port', 'eighty'], 2, '0 to 65535'],
])('sittings %s ends with %i', async (words, expected, saying) => {
  const { code, stdout, stderr } = await sittings(...words);
  expect(code).toBe(expected);
  expect(code === 0 ? stdout : stderr).toContain(saying);
});
