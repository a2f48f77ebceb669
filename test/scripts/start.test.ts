import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '../support/folders';
import { ROOT } from '../support/reference';

/** Runs one of our scripts in a made-up checkout, in which nothing can be downloaded. */
function run(words: string[], files: Record<string, string>) {
  const root = temporaryFolder();
  for (const name of ['.scripts', 'main/cli/launcher.js'])
    cpSync(join(ROOT, name), join(root, name), { recursive: true });
  const all = {
    'package.json': '{ "type": "module" }',
    'out/cli/index.js': "console.log('sittings', ...process.argv.slice(2))",
    ...files,
  };
  for (const [name, content] of Object.entries(all)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content, { mode: 0o755 });
  }
  const PATH = `${join(root, 'bin')}:${process.env.PATH}`;
  return spawnSync(process.execPath, words, { cwd: root, encoding: 'utf8', env: { PATH, DISPLAY: ':9' } });
}

const electron = (installer: string, binary = '') => ({
  'node_modules/electron/install.js': installer,
  'node_modules/electron/dist/electron': `#!/bin/sh\n${binary}`,
});
const SUCCEEDS = "require('fs').writeFileSync(__dirname + '/path.txt', 'electron')";

describe.skipIf(process.platform === 'win32')('npm start', () => {
  test('fetches Electron and opens the desktop app', () => {
    const ran = run(['.scripts/start.js'], electron(SUCCEEDS, 'echo desktop'));
    expect(ran).toMatchObject({ status: 0, stdout: 'desktop\n' });
  });

  test.each([
    ['could not be downloaded', electron('process.exit(1)')],
    ['did not start', electron(SUCCEEDS, 'exit 1')],
  ])('says that Electron %s, and serves the browser', (why, files) => {
    const ran = run(['.scripts/start.js'], files);
    expect(ran).toMatchObject({ status: 0, stdout: 'sittings serve\n', stderr: expect.stringContaining(why) });
  });

  test('goes straight to the browser when given the flags of serve', () => {
    const ran = run(['.scripts/start.js', '--browser', '--port', '8000'], electron(SUCCEEDS, 'echo desktop'));
    expect(ran).toMatchObject({ stdout: 'sittings serve --port 8000\n', stderr: '' });
  });

  test.each([
    ['1.0.0', ''],
    ['0.9.0', expect.stringContaining('npm install')],
  ])('installs packages only when one is not the version wanted (%s)', (version, stderr) => {
    const files = {
      'package.json': '{ "type": "module", "devDependencies": { "vite": "1.0.0" } }',
      'node_modules/vite/package.json': JSON.stringify({ version }),
      'bin/npm': '#!/bin/sh\necho npm "$@"',
    };
    expect(run(['.scripts/install.js'], files)).toMatchObject({ status: 0, stderr });
  });
});

describe.skipIf(process.platform === 'win32')('the launcher on Node 20', () => {
  const words = ['--require', './old.cjs', 'main/cli/launcher.js', 'solve', 'a b.csv'];
  const old = { 'old.cjs': "Object.defineProperty(process.versions, 'node', { value: '20.19.0' })" };

  test('hands over to its own Node, with the arguments and the exit code', () => {
    const files = {
      ...old,
      [`node_modules/node-${process.platform}-${process.arch}/bin/node`]: `#!/bin/sh\necho new\nexec "${process.execPath}" "$@"`,
      'out/cli/index.js': "console.log(process.argv.slice(2).join('|')); process.exitCode = 3",
    };
    expect(run(words, files)).toMatchObject({ status: 3, stdout: 'new\nsolve|a b.csv\n' });
  });

  test('stops clearly where it has none', () => {
    expect(run(words, old)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('needs Node 22') });
  });
});
