import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../../support/reference';

/** In a process of its own, since the test runner's NODE_ENV would give a development build. */
export default function build(): void {
  execFileSync(process.execPath, [join(ROOT, 'node_modules/vite/bin/vite.js'), 'build'], {
    cwd: ROOT,
    env: { ...process.env, NODE_ENV: 'production' },
    stdio: 'inherit',
  });
}
