import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openStore } from '../../main/store';
import { DATABASE_NAME } from '../../main/store/database';
import { addExample } from '../main/store/example-data';
import { searchFor } from '../support/traces';
import { openApp } from './support/app';

function damagedAfterBackup(folder: string) {
  const store = openStore(folder);
  addExample(store);
  store.close();
  writeFileSync(join(folder, DATABASE_NAME), 'rubbish'.repeat(999));
}

test('an officer recovers from damage, hands a dataset over, restores a backup, and erases', async () => {
  await using app = await openApp(damagedAfterBackup);
  const { page } = app;
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const winter = page.getByRole('link', { name: /^Winter/ });

  async function onWinter(action: string) {
    await button('Actions for Winter').click();
    await page.getByRole('menuitem', { name: action }).click();
  }

  async function openFile(name: string, bytes: Uint8Array) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Open a Sittings file').click()]);
    await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) });
  }

  await page.getByText('Your saved work could not be read').waitFor();
  await app.checkAccessibility();
  await button('Restore this backup').click();
  await button('Restore').click();
  await winter.waitFor();
  expect(await page.getByText('Your saved work could not be read').count()).toBe(0);

  const file = await app.download(() => onWinter('Save as a file…'));
  expect(file.name).toBe('Winter.sittings');
  await onWinter('Delete…');
  expect(await page.getByRole('dialog').textContent()).toMatch(/backups still hold/);
  await button('Delete').click();
  await winter.waitFor({ state: 'detached' });

  await openFile('Cut.sittings', file.bytes.subarray(0, 300));
  await page.getByText(/Cut.sittings was not opened/).waitFor();
  await openFile(file.name, file.bytes);
  await expect.poll(() => winter.allTextContents()).toEqual([expect.stringMatching(/4 students.*3 timetables/)]);

  const password = page.getByLabel('Password', { exact: true });
  await onWinter('Save with a password…');
  await password.fill('a long password');
  await page.getByLabel('The same again').fill('a long pasword');
  expect(await button('Save').isDisabled()).toBe(true);
  await page.getByLabel('The same again').fill('a long password');
  const locked = await app.download(() => button('Save').click());
  await openFile(locked.name, locked.bytes);
  await password.fill('another password');
  await button('Open').click();
  await page.getByText(/The password is wrong/).waitFor();
  await password.fill('a long password');
  await button('Open').click();
  await page.getByRole('link', { name: /^Winter \(2\)/ }).waitFor();

  await app.goto('/');
  await page.getByRole('link', { name: 'Backups' }).click();
  await button('Back up now').click();
  const manual = page.getByRole('row', { name: /Made by you/ });
  await manual.waitFor();
  await app.checkAccessibility();
  await manual.getByRole('button', { name: 'Delete this backup' }).click();
  await button('Delete').click();
  await manual.waitFor({ state: 'detached' });
  await page
    .getByRole('row', { name: /Automatic/ })
    .getByRole('button', { name: 'Restore…' })
    .click();
  await button('Restore').click();
  await expect.poll(() => winter.count()).toBe(1);

  const dialog = page.getByRole('dialog');
  await app.goto('/datasets/1/enrolments?student=0040213');
  await button('Print or erase their records').click();
  await dialog.getByText('In today’s data · 2 drafts · published version 1 · Undo · 1 backup').waitFor();
  await app.checkAccessibility();
  await button('Erase…').click();
  await dialog.getByText(/these are deleted whole.*damaged-/).waitFor();
  await dialog.getByLabel('I have checked').check();
  await button('Erase').click();
  await dialog.getByText(/cannot reach the files/).waitFor();
  await button('Done').click();
  await expect.poll(() => page.getByText('Zoë Ashgrove').count()).toBe(0);

  await app.goto('/');
  await onWinter('Erase for good…');
  await dialog.getByText(/deleted copies.*“Winter \(2\)”/).waitFor();
  await button('Erase').click();
  await dialog.getByText(/may also be in “Resits”/).waitFor();
  await button('Done').click();
  expect(searchFor(app.folder, ['0040213', '0040214'])()).toEqual([]);

  await app.call('datasets.delete', { id: 2 });
  await page.getByRole('link', { name: 'Backups' }).click();
  await button('Erase for good: Resits').click();
  await button('Erase').click();
  await button('Done').click();
  await button('Erase for good: Resits').waitFor({ state: 'detached' });
});
