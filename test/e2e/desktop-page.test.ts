import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { doMainJob } from '../packaged/main-job';
import { textOfPdf } from './support/pdf';
import { button, goToStep, submit } from './support/screens';
import { openDesktop } from './support/stand-in';
import { showWindow } from './support/stand-in/page';

test('the page works on the desktop: opening a file, a solver that dies, printing, PDF and Help', async () => {
  const desktop = await openDesktop();
  const { app, system, call, documents } = desktop;
  const { institutionId } = await call('datasets.createSample', {});
  await call('handOver.save', { institutionId });
  await call('institutions.delete', { id: institutionId });
  const page = await showWindow(desktop);
  const press = (name) => button(page, name).click();

  app.emit('second-instance', {}, readdirSync(documents), documents);
  await page.getByText('Added 1 dataset').waitFor();
  const [{ id, name }] = await call('datasets.list', {});
  await page.getByRole('link', { name }).click();

  await goToStep(page, 'Generate');
  await page.getByRole('radio', { name: 'My own time' }).click();
  await page.getByLabel('Time allowed').fill('600');
  await press('Generate');
  await expect.poll(() => system.processes.size).toBe(1);
  for (const child of system.processes) child.kill('SIGKILL');
  await page.getByText('ended unexpectedly').waitFor();
  await press('Generate');
  await page.getByText('Every exam has a place').waitFor();
  await press('Stop and keep the best');
  await page.getByText('Every exam is placed, with no clashes.').waitFor();

  await goToStep(page, 'Print');
  const [{ code }] = (await call('datasets.open', { id })).dataset.courses;
  system.print = vi.fn(() => [false, 'Print job canceled']);
  await press('Print');
  await expect
    .poll(() => system.print)
    .toHaveBeenCalledWith(expect.stringContaining(code), expect.objectContaining({ pageSize: 'A4' }));
  system.print = () => [false, 'Invalid printer settings'];
  await press('Print');
  await page.getByText('Nothing was printed (Invalid printer settings)').waitFor();
  expect(await page.getByText('Nothing was printed').count()).toBe(1);
  system.print = vi.fn(() => null);
  await press('Print');
  await expect.poll(() => system.print).toHaveBeenCalled();
  await press('Cancel');
  await expect.poll(() => system.windows.at(-1).destroyed).toBe(true);

  system.typedName = 'For the board.PDF';
  const pdf = join(documents, system.typedName);
  await press('Save as PDF');
  await page.getByText('Saved “For the board.PDF”').waitFor();
  system.typedName = null;
  expect(textOfPdf(readFileSync(pdf))).toContain(code);
  await press('Open');
  await expect.poll(() => system.opened).toEqual([pdf]);
  expect(system.windows[1].options.parent === desktop.main.window).toBe(true);
  for (const { destroyed, options, url } of system.windows.slice(1)) {
    expect([destroyed, options.webPreferences.preload, (await system.load(url)).status]).toEqual([
      true,
      undefined,
      404,
    ]);
  }
  expect(system.windows).toHaveLength(5);

  const { submenu } = system.menu.find(({ role }) => role === 'help');
  submenu.find(({ label }) => label === 'Guide').click();
  await press('Save the log');
  await expect.poll(() => readdirSync(documents)).toContain('sittings.log');
  expect(readFileSync(join(documents, 'sittings.log'), 'utf8')).toContain('background process died');
});

test('a new institution follows the region and not the display language, and the Edit menu undoes text or data', async () => {
  const desktop = await openDesktop({ locale: 'en-IE' });
  const { system, call } = desktop;
  await call('datasets.createSample', {});
  const page = await showWindow(desktop);
  const { submenu } = system.menu.find(({ label }) => label === '&Edit');
  const choose = (name) => submenu.find(({ label }) => label === name).click();

  await button(page, /^New institution/).click();
  await page.getByRole('dialog').getByRole('textbox').pressSequentially('Wrong');
  choose('Undo');
  await expect.poll(() => page.getByRole('dialog').getByRole('textbox').inputValue()).toBe('');
  await page.keyboard.type('Athlone');
  await submit(page, 'Create');
  await expect
    .poll(async () => (await call('institutions.list', {})).find(({ name }) => name === 'Athlone'))
    .toMatchObject({ locale: 'en-IE', paper: 'A4' });

  const [{ id, name }] = await call('datasets.list', {});
  const { revision, dataset } = await call('datasets.open', { id });
  await call('datasets.update', { id, revision, label: 'Drop the rules', parts: { rules: [] } });
  const rules = async () => (await call('datasets.open', { id })).dataset.rules;
  await page.getByRole('link', { name }).click();
  await page.getByText('Last: Drop the rules').waitFor();
  choose('Undo');
  await expect.poll(rules).toEqual(dataset.rules);
  await page.getByText('Last: Drop the rules').waitFor({ state: 'detached' });
  choose('Redo');
  await expect.poll(rules).toEqual([]);
});

// Only Linux takes an empty TZ for an unknown zone.
test.runIf(process.platform === 'linux')(
  'a computer with no time zone does the main job, and says that it takes UTC',
  async () => {
    const desktop = await openDesktop();
    vi.stubEnv('TZ', '');
    onTestFinished(() => void vi.unstubAllEnvs());
    const page = await showWindow(desktop);
    await Promise.all([page.getByText('does not say which time zone').waitFor(), doMainJob(page)]);
    expect(await desktop.call('institutions.list', {})).toMatchObject([{ timeZone: 'UTC' }]);
  },
);
