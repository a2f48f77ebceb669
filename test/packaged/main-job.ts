// Starts an installed Sittings and does the main job in it: `tsx test/packaged/main-job.ts PROGRAM [WORD…]`.
// A fuse keeps Playwright from launching the package itself, so this drives its page through the debugging port.

import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { sampleDataset } from '../../shared/sample';
import { button } from '../e2e/support/screens';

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
  const next = (name: string) => page.getByRole('link', { name: `Next: ${name}` }).click();
  const courses = sampleDataset().courses.slice(0, 40);
  const rows = courses.flatMap(({ code, students }) => students.map((student) => `${student},${code}`));

  await button(page, 'Import enrolments').click();
  await page.getByLabel('Or paste rows').fill(`Student ID,Exam code\n${rows.join('\n')}`);
  for (const name of ['Read these rows', 'Next', 'Import']) await button(page, name).click();
  await next('Set the calendar');
  await button(page, 'Start with these dates').click();
  await next('Generate');
  await button(page, 'Generate').click();
  await page.getByText('Every exam is placed, with no clashes.').waitFor();
  await next('Publish');
  await button(page.getByRole('dialog'), 'Publish').click();
  await next('Print');
  const preview = page.locator('main iframe').first().contentFrame().locator('body');
  await preview
    .getByText(courses.find(({ students }) => students.length > 0).code)
    .first()
    .waitFor({ state: 'attached' });
  const text = await preview.textContent();
  assert.deepEqual(
    courses.filter(({ code, students }) => students.length > 0 && !text.includes(code)),
    [],
  );
  console.log(`${program} imported, solved, published and laid out ${courses.length} exams.`);
} finally {
  child.kill();
}
process.exit();
