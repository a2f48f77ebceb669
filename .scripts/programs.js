import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export const hasScreen = Boolean(process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

export function stop(message) {
  console.error(message);
  process.exit(1);
}

export const run = (program, ...words) => spawnSync(program, words, { stdio: 'inherit' });

export function aptInstall(packages) {
  const aptGet = [
    ...(process.getuid() === 0 ? [] : ['sudo']),
    'env',
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
    '-qq',
  ];
  console.error(`Installing ${packages.join(', ')} for the tests…`);
  run(...aptGet, 'update');
  run(...aptGet, 'install', '--yes', '--no-install-recommends', ...packages);
}

export function onPath(name) {
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, file))
    .find((path) => existsSync(path));
}

/** Electron's binary, where it has been fetched. Importing `electron` to ask would start the download. */
export function electronBinary() {
  const note = join(ROOT, 'node_modules/electron/path.txt');
  const binary = existsSync(note) && join(ROOT, 'node_modules/electron/dist', readFileSync(note, 'utf8'));
  return binary && hasScreen && existsSync(binary) ? binary : undefined;
}

/** A Chromium for the tests: the one named in CHROMIUM, the system's, or Playwright's own. */
export async function chromiumBinary() {
  const { chromium } = await import('playwright-core');
  return [
    process.env.CHROMIUM,
    onPath('chromium-headless-shell'),
    onPath('chromium'),
    onPath('google-chrome'),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}
