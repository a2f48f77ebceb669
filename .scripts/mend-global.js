// To prepare a Git URL, npm runs a second npm in a temporary clone. Under `--global` that one inherits the flag, and
// replaces the folder that the first is filling with a link to the clone. This puts the folder and its packages back.
import { cpSync, existsSync, lstatSync, mkdirSync, readFileSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from './programs.js';

const { npm_config_global: global, npm_config_global_prefix: prefix } = process.env;

if (global === 'true' && basename(ROOT).startsWith('git-clone')) {
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/sittings');
  if (lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink()) unlinkSync(installed);
  mkdirSync(installed, { recursive: true });
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
  for (const [path, { dev }] of Object.entries(packages)) {
    if (path && !dev && existsSync(join(ROOT, path)))
      cpSync(join(ROOT, path), join(installed, path), { recursive: true });
  }
}
