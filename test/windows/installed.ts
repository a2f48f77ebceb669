import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { errorOf } from '../../shared/contract/messages';
import { pack, unpackStream } from '../../shared/contract/packing';

// The built program, copied to a folder with an awkward name. Under Wine, output must go to files and `fetch` cannot connect.

assert.equal(process.platform, 'win32');
export const HOME = mkdtempSync(join(tmpdir(), 'Büro d’examens #1 100% 考试 '));
const PROGRAM = join(HOME, 'Program Files (é)');
for (const part of [
  'out/cli',
  'out/background',
  'out/renderer',
  'node_modules/better-sqlite3/lib',
  'node_modules/better-sqlite3/package.json',
  `node_modules/better-sqlite3/prebuilds/win32-${process.arch}.node`,
])
  await cp(part, join(PROGRAM, part), { recursive: true });
writeFileSync(join(PROGRAM, 'package.json'), '{ "type": "module" }');

let runs = 0;

function start(words: string[]) {
  const paths = ['out', 'err'].map((name) => join(HOME, `${++runs}.${name}`));
  const handles = paths.map((path) => openSync(path, 'w'));
  const child = spawn(process.execPath, [join(PROGRAM, 'out/cli/index.js'), ...words], {
    cwd: HOME,
    stdio: ['ignore', ...handles],
  });
  handles.forEach((handle) => closeSync(handle));
  return { child, ended: once(child, 'exit'), printed: () => paths.map((path) => readFileSync(path, 'utf8')) };
}

export async function sittings(...words: string[]) {
  const { ended, printed } = start(words);
  const [[code], [stdout, stderr]] = [await ended, printed()];
  return { code, stdout, stderr };
}

export async function serve(folder: string) {
  const { child, ended, printed } = start(['serve', '--no-open', '--data', folder]);
  while (!printed()[0].endsWith('\n')) {
    assert.equal(child.exitCode, null, printed()[1]);
    await setTimeout(100);
  }
  const address = `${printed()[0].trim()}call`;

  async function call(name: string, input: object, onEvent?: (event) => void) {
    const [response] = await once(
      request(address, { method: 'POST', agent: false }).end(pack({ name, input })),
      'response',
    );
    for await (const message of unpackStream(response)) {
      if (message.kind === 'failure') throw errorOf(message.failure);
      if (message.kind === 'result') return message.value;
      onEvent?.(message);
    }
    throw new Error(`${name} got no reply.`);
  }

  async function download(name: string, input: object): Promise<{ name: string; bytes: Uint8Array }> {
    let file;
    await call(name, input, (event) => (file ??= event.file));
    return file;
  }

  return { call, download, kill: () => (child.kill('SIGKILL'), ended) };
}

/** libuv's UV_FS_O_EXLOCK: shared with no other program, as Excel opens a file. */
const EXCLUSIVE = 0x10000000;

/** Gives the way to let it go. */
export function hold(path: string): () => void {
  const handle = openSync(path, EXCLUSIVE);
  return () => closeSync(handle);
}
