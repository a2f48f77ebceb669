#!/usr/bin/env node
// Plain JavaScript that an old Node can read. SQLite crashes on those, so this hands over to the Node installed with us.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { fileURLToPath } from 'node:url';

const OLDEST_NODE = 22;
const OWN_NODE = 24;
const program = new URL('../../out/cli/index.js', import.meta.url);

function stop(message) {
  console.error(`error: ${message}`);
  process.exit(2);
}

function ownNode() {
  try {
    return createRequire(import.meta.url).resolve(`node-${process.platform}-${process.arch}/bin/node`);
  } catch {
    return undefined;
  }
}

function handOver(node) {
  const words = [fileURLToPath(import.meta.url), ...process.argv.slice(2)];
  const child = spawn(node, words, { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('error', (error) =>
    stop(`Sittings could not start its own Node (${error.code}). Install Node ${OWN_NODE}.`),
  );
  child.on('exit', (code, signal) => process.exit(signal ? 128 + constants.signals[signal] : code));
}

function run() {
  if (process.channel) {
    // If the Node that handed over is killed outright, this one must not stay behind holding the data.
    process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
    process.channel.unref();
  }
  void import(program.href);
}

const version = parseInt(process.versions.node);
const newer = version < OWN_NODE && ownNode();

if (!existsSync(program)) stop('Sittings is not built. Run `npm run build` in its source, before any `npm pack`.');
else if (newer) handOver(newer);
else if (version >= OLDEST_NODE) run();
else stop(`Sittings needs Node ${OLDEST_NODE} or later, and this is ${process.version}. Install a newer Node.`);
