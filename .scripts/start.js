// Opens the built app on the desktop, or else says why not and serves it to the browser.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { electronBinary, hasScreen, ROOT } from './programs.js';

const DOWNLOAD_PATIENCE_MS = 300_000;
/** A failure sooner than this is a failure to start, such as a missing library or a refused sandbox. */
const START_MS = 10_000;

/** Gives the exit code, or null if the program could not start or was killed. */
function run(program, words, options) {
  const child = spawn(program, words, { stdio: 'inherit', ...options });
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.removeAllListeners(signal).on(signal, () => {
      child.once('exit', (code) => process.exit(code ?? 1)).kill(signal);
    });
  }
  return new Promise((resolve) => child.on('error', () => resolve(null)).on('exit', resolve));
}

/** Runs the desktop app to its end, or gives the reason why it cannot be run. */
async function tryDesktop() {
  if (!hasScreen) return 'there is no screen to open a window on';
  if (!electronBinary()) {
    console.error('Fetching Electron…');
    const installer = join(ROOT, 'node_modules/electron/install.js');
    await run(process.execPath, [installer], { stdio: 'ignore', timeout: DOWNLOAD_PATIENCE_MS });
  }
  const binary = electronBinary();
  if (!binary) return "Electron's binary could not be downloaded";
  // Editors built on Electron set this in their terminals, and it would make the binary a plain Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const began = Date.now();
  const code = await run(binary, [ROOT], { env });
  if (code !== 0 && Date.now() - began < START_MS) return 'Electron did not start on this machine';
  process.exit(code ?? 1);
}

const words = process.argv.slice(2);
// Any flag is one of `sittings serve`, or `--browser`, and so asks for the browser.
if (words.length === 0) {
  console.error(`The desktop app cannot open: ${await tryDesktop()}. Serving the same app to your browser instead.`);
}
const flags = words.filter((word) => word !== '--browser');
process.exit((await run(process.execPath, [join(ROOT, 'main/cli/launcher.js'), 'serve', ...flags])) ?? 1);
