import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { pack, unpack } from '../../../../shared/contract/packing';
import { temporaryFolder } from '../../../support/folders';
import { ROOT } from '../../../support/reference';
import { type Call, valueOf } from '../cli';
import { createStandIn } from './electron';

/** A copy of the build, so that each launch loads its modules afresh and cannot find the real `electron`. */
function copyOfBuild(): string {
  const copy = temporaryFolder();
  for (const name of ['out', 'resources', 'package.json'])
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  mkdirSync(join(copy, 'node_modules'));
  symlinkSync(join(ROOT, 'node_modules/better-sqlite3'), join(copy, 'node_modules/better-sqlite3'), 'junction');
  return copy;
}

function installStandIn(appPath: string, electron: object): void {
  const folder = join(appPath, 'node_modules/electron');
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module", "main": "index.js" }');
  writeFileSync(join(folder, 'index.js'), `export const { ${Object.keys(electron)} } = globalThis.electronStandIn;`);
  Object.assign(globalThis, { electronStandIn: electron });
}

/** Runs the built main process against the stand-in, until the test ends. It may exit, or fail to open a window. */
export function launch({
  folder = temporaryFolder(),
  appPath = copyOfBuild(),
  words = [] as string[],
  first = true,
  locale = 'en-GB',
} = {}) {
  const documents = temporaryFolder();
  const { electron, system } = createStandIn(appPath, documents, first);
  system.locale = locale;
  installStandIn(appPath, electron);
  const { argv } = process;
  process.argv = ['sittings', ...words];
  vi.stubEnv('SITTINGS_DATA', folder);
  try {
    // `require` refuses a top-level await, which would also keep Electron from becoming ready.
    createRequire(import.meta.url)(join(appPath, JSON.parse(readFileSync(join(appPath, 'package.json'), 'utf8')).main));
  } finally {
    process.argv = argv;
    vi.unstubAllEnvs();
  }
  setImmediate(system.becomeReady);

  function quit(): Promise<number> {
    electron.app.quit();
    return system.exited;
  }
  onTestFinished(async () => void (await quit()));
  return { app: electron.app, system, folder, documents, quit };
}

/** Launches, and waits for the page. Its calls go through the built preload. */
export async function openDesktop(options?: Parameters<typeof launch>[0]) {
  const launched = launch(options);
  const { system } = launched;
  await expect.poll(() => system.boxes[0] ?? system.windows[0]?.loads).toBe(1);
  const [main] = system.windows;
  const bridge = main.world.sittings!;
  const call: Call = async (name, input, onEvent) => {
    if (onEvent) bridge.onEvent((event) => onEvent(unpack(event)));
    return valueOf(unpack(await bridge.call(pack({ name, input }))));
  };
  return { ...launched, main, bridge, call };
}
