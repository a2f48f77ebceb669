import { spawn } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { forking } from '../background/fork';
import { browserHost } from '../browser/host';
import { writeLaunchPage } from '../browser/launch-page';
import { listen } from '../browser/server';
import { defaultDataFolder } from '../services/data-folder';
import { loadPages } from '../services/pages';
import { startServices } from '../services/start';

const BUILT = join(import.meta.dirname, '..');
const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer.exe' };

function portOf(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

function openInBrowser(page: string): void {
  process.on('exit', () => rmSync(page, { force: true }));
  console.error('If your browser does not show Sittings, paste the address above into it.');
  const failed = (): void => console.error('No browser could be started. Open the address above in one.');
  spawn(OPENERS[process.platform] ?? 'xdg-open', [page], { stdio: 'ignore', detached: true })
    .on('error', failed)
    // Explorer's exit code means nothing.
    .on('exit', (code) => code !== 0 && process.platform !== 'win32' && failed())
    .unref();
}

/** The listeners stay, since npm and the terminal may each deliver the same signal. */
function askedToEnd(): Promise<unknown> {
  return new Promise((end) => ['SIGINT', 'SIGTERM', 'SIGHUP'].forEach((signal) => process.on(signal, end)));
}

async function serve(options: { port: number; open: boolean; data?: string }): Promise<void> {
  const ending = askedToEnd();
  const pages = loadPages(join(BUILT, 'renderer'));
  const folder = resolve(options.data ?? defaultDataFolder());
  const services = startServices(folder, browserHost(forking(join(BUILT, 'background/entry.js'))));
  try {
    const server = await listen(services.answer, pages, options.port);
    console.log(server.address);
    console.error(`Sittings keeps its data in ${folder}. Press Ctrl+C to stop it.`);
    if (options.open) openInBrowser(writeLaunchPage(folder, server.address));
    await ending;
    if (services.context.jobs.busy) console.error('Keeping the best so far…');
    await services.close();
    server.close();
  } finally {
    await services.close();
  }
}

export const command = new Command('serve')
  .description('run the app in a browser, and print its address')
  .option('--port <number>', 'the port on this machine; 0 takes a free one', portOf, 0)
  .option('--no-open', 'do not start a browser')
  .option('--data <folder>', 'where the database is kept')
  .action(serve);
