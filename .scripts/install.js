// Installs the packages if any is missing or out of date. It has only Node's own modules, and Node may be an old one.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, stop } from './programs.js';

const read = (...parts) => JSON.parse(readFileSync(join(ROOT, ...parts, 'package.json'), 'utf8'));
const { dependencies, devDependencies, optionalDependencies } = read();
const ownNode = `node-${process.platform}-${process.arch}`;
const wanted = { ...dependencies, ...devDependencies };

if (parseInt(process.versions.node) < 22) {
  if (!optionalDependencies[ownNode]) stop(`Sittings needs Node 22 or later, and this is ${process.version}.`);
  // Once it is installed, npm puts it first on the path of every script.
  wanted[ownNode] = optionalDependencies[ownNode];
}

const isInstalled = ([name, version]) =>
  existsSync(join(ROOT, 'node_modules', name, 'package.json')) && read('node_modules', name).version === version;

if (!Object.entries(wanted).every(isInstalled)) {
  console.error('Installing the packages that Sittings needs…');
  // These flags override what is inherited from an outer `npm install --global` or `npm pack --dry-run`.
  const flags = '--global=false --dry-run=false --include=dev --include=optional --ignore-scripts';
  const options = { cwd: ROOT, shell: true, stdio: ['ignore', 2, 2] };
  const { status } = spawnSync(`npm install --no-save --no-audit --no-fund --loglevel=error ${flags}`, options);
  if (status !== 0) stop('The packages could not be installed. The cause is above.');
}
