// Starts an installed Sittings and does the main job in it: `tsx test/packaged/run.ts PROGRAM [WORD…]`.
// A fuse keeps Playwright from launching the package itself, so this drives its page through the debugging port.

import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { doMainJob } from './main-job';

const PORT = 9333;
const PATIENCE_MS = 90_000;

const [program, ...words] = process.argv.slice(2);
const env = { ...process.env, SITTINGS_DATA: mkdtempSync(join(tmpdir(), 'sittings é ')) };
const child = spawn(program, [`--remote-debugging-port=${PORT}`, ...words], { env, stdio: 'inherit' });

async function firstPage() {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await setTimeout(500)) {
    assert.equal(child.exitCode, null, 'the program is running');
    const browser = await chromium.connectOverCDP(`http://127.0.0.1:${PORT}`).catch(() => null);
    const page = browser?.contexts()[0].pages().at(0);
    if (page) return page;
  }
  throw new Error('No window opened.');
}

try {
  const page = await firstPage();
  page.setDefaultTimeout(PATIENCE_MS);
  await doMainJob(page);
  console.log(`${program} imported, solved, published and laid out a timetable.`);
} finally {
  child.kill();
}
process.exit();
