#!/usr/bin/env node
// Plain JavaScript that an old Node can read. SQLite crashes on those, so this hands over to the Node installed with us.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { fileURLToPath } from 'node:url';

const OLDEST_NODE = 22;
const program = new URL('../../out/cli/index.js', import.meta.url);

function stop(message) {
  console.error(`error: ${message}`);
  process.exit(2);
}

function ownNode() {
  try {
    return createRequire(import.meta.url).resolve(`node-${process.platform}-${process.arch}/bin/node`);
  } catch {
    return stop(`Sittings needs Node ${OLDEST_NODE} or later, and this is ${process.version}. Install a newer Node.`);
  }
}

function handOver() {
  const words = [fileURLToPath(import.meta.url), ...process.argv.slice(2)];
  const child = spawn(ownNode(), words, { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('error', (error) => stop(`Sittings could not start its own Node (${error.code}). Install a newer Node.`));
  child.on('exit', (code, signal) => process.exit(signal ? 128 + constants.signals[signal] : code));
}

if (!existsSync(program))
  stop('Sittings has not been built. Run `npm run build` in its source, before any `npm pack`.');

if (parseInt(process.versions.node) < OLDEST_NODE) {
  handOver();
} else {
  if (process.channel) {
    // If the Node that handed over is killed outright, this one must not stay behind holding the data.
    process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
    process.channel.unref();
  }
  void import(program.href);
}
