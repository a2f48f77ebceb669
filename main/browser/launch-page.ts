import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Writes a page that only this user can read, which leads on to the app's address, and gives its path. A browser is
 * started on that, because the address holds the token and other users of the machine can see a command line.
 */
export function writeLaunchPage(dataFolder: string, address: string): string {
  const path = join(dataFolder, 'open-sittings.html');
  rmSync(path, { force: true });
  const page = `<!doctype html><title>Sittings</title><meta http-equiv="refresh" content="0; url=${address}">`;
  writeFileSync(path, `${page}<a href="${address}">Open Sittings</a>`, { mode: 0o600, flag: 'wx' });
  return path;
}
