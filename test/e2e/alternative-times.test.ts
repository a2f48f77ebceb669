import { expect, test } from 'vitest';
import { openStore } from '../../main/store';
import type { IndexedDataset } from '../../shared/model/indexed-dataset';
import type { Dataset } from '../../shared/model/dataset';
import { seat } from '../../shared/seating/seat';
import { at, days, example, people } from '../support/examples';
import { openApp } from './support/app';
import { addTimetable } from './support/printing';
import { button, goToStep, pick, submit } from './support/screens';

const parts = {
  calendar: days(3, ['09:00+180', '13:00+180', '17:00+120']),
  rooms: [
    { name: 'Hall', seats: 80 },
    { name: 'Annexe', seats: 10 },
  ],
};
const examsWith = (late: string[]) => ({
  ART101: { students: people('A', 30), minutes: 90 },
  BIO110: { students: [...people('B', 20), ...late], minutes: 90 },
  CHE120: { students: ['A1', 'A2', ...people('C', 10)], minutes: 120 },
  DAN130: { students: ['A1', ...people('D', 10)], minutes: 120 },
});

/** A published timetable in which A1 has three exams on the first day, and then a change of its data. */
function openWith(changes: Partial<Dataset>, data: IndexedDataset = example(examsWith([]), parts)) {
  return openApp(async (folder) => {
    const store = openStore(folder);
    const { stored } = seat(data, at(data, { ART101: 0, BIO110: 0, CHE120: 1, DAN130: 2 }));
    const { id, datasetId } = addTimetable(store, data.dataset, stored);
    store.timetables.publish(id);
    store.datasets.update(datasetId, store.datasets.open(datasetId).revision, 'Changes', changes);
    await store.close();
  });
}

test('alternative times are offered by Mend, for three in a day and in a move, and end on the supervision list', async () => {
  await using app = await openWith({ courses: example(examsWith(['A5', 'A6']), parts).dataset.courses });
  const { page } = app;
  const see = (text: string | RegExp) => page.getByText(text).first().waitFor();
  const find = (text: string) => pick(page, 'Find an exam, student or room', text);

  await app.goto('/datasets/1/timetable');
  await button(page, 'Mend…').click();
  await button(page.getByRole('dialog'), 'Mend').click();
  await see('Give 2 an alternative time: no exam moves, and 2 students must be told.');
  await see('Move 22 students: BIO110 moves, and 22 students must be told.');
  await submit(page, 'Move 22 students');
  await see(/1 exam moved since .* and 22 students must be told/);
  // One step of Undo takes back the whole mend, and the way that was not chosen never comes back.
  await button(page, /^Undo/).click();
  await expect.poll(() => app.call('timetables.list', { datasetId: 1 })).toHaveLength(2);

  await goToStep(page, 'Timetable');
  await button(page, 'Mend…').click();
  await button(page.getByRole('dialog'), 'Mend').click();
  await submit(page, 'Give 2 an alternative time');
  await see(/0 exams moved since .* and 2 students must be told/);
  await page.getByRole('row', { name: /Students with an alternative time.*0.*2/ }).waitFor();
  expect(await app.call('timetables.list', { datasetId: 1 })).toHaveLength(3);
  await button(page, 'Open the mended draft').click();

  await find('A1');
  await see('This student has three exams in a day.');
  await button(page, 'Give an alternative time…').click();
  await see(/^A1 sits \w+ at .* Jan/);
  await submit(page, 'Give 1 an alternative time');
  await button(page, '0 with three in a day').waitFor();
  await find('A5');
  await page.getByRole('cell', { name: /10:45.12:15 Alternative time Left to Sittings/ }).waitFor();

  await button(page, '3 with an alternative time').click();
  const listed = page.getByRole('row', { name: /^A5 .* 10:45.12:15 .*Left to Sittings/ });
  await app.checkAccessibility();
  const code = (await listed.getByRole('gridcell').nth(1).innerText()).trim();
  await listed.click();
  await button(page, `Alternative time for ${code}`).click();
  await page.getByLabel('Note').fill('Collect from the hall');
  await submit(page, 'Save');
  await page.getByRole('cell', { name: /10:45.12:15 .*Collect from the hall Left to Sittings/ }).waitFor();
  await button(page, `Alternative time for ${code}`).click();
  await page.getByLabel('Start').fill('07:20');
  await page.getByLabel('Start').blur();
  await see(/before the others, so the student sees the paper first/);
  await app.checkAccessibility();
  await submit(page, 'Save');
  await page.getByRole('cell', { name: /07:20.08:50 .*Fixed/ }).waitFor();

  await page.getByRole('radio', { name: 'Days', exact: true }).click();
  await find('CHE120');
  await button(page, 'Move').click();
  const clashing = page.getByRole('option', { name: /11 Jan, 09:00.*Clashes with/ });
  await clashing.hover();
  await page.getByRole('heading', { name: /^Move, and give \d an alternative time/ }).waitFor();
  await clashing.click();
  await see(/^A2 sits \w+ at/);
  await page.getByRole('dialog').getByText('CHE120 is written in Hall in sight of students A1 and A2').waitFor();
  await app.checkAccessibility();
  await button(page.getByRole('dialog'), /^Move, and give/).click();
  await see(/CHE120 is now in .* an alternative time/);
  await see(/2 alternative times to confirm/);
  await button(page, 'Decide…').click();
  await button(page, 'Accept as they are').click();
  await see('Complete');

  await goToStep(page, 'Print');
  await page.getByRole('radio', { name: 'Supervision list' }).check();
  await page
    .frameLocator('[title="Page preview"]')
    .getByText(/09:00 to 10:45/)
    .first()
    .waitFor();

  await goToStep(page, 'Rules');
  await button(page, 'Policy…').click();
  await page.getByLabel('Break between papers').fill('30');
  await submit(page, 'Save');
  await goToStep(page, 'Timetable');
  await see(/1 alternative time to confirm/);
  await button(page, 'Decide…').click();
  await button(page, 'Look for other times').click();
  await see('Complete');
  await button(page, /^Undo/).click();
  await button(page, 'Decide…').click();
  await button(page, 'Accept as they are').click();
  await see('Complete');
});

test('one press allows alternative times where they remove a proof', async () => {
  await using app = await openWith({ rules: [{ kind: 'same-period', exams: ['ART101', 'CHE120'], must: true }] });
  const { page } = app;
  await app.goto('/datasets/1/rules');
  await page.getByText('Or allow alternative times.').waitFor();
  await app.checkAccessibility();
  await button(page, 'Allow alternative times').click();
  await page.getByText('Proved impossible').waitFor({ state: 'detached' });
  expect(await page.getByRole('checkbox', { name: /^Allow alternative times/ }).isChecked()).toBe(true);

  await button(page, 'Policy…').click();
  await page.getByRole('combobox', { name: 'Limit' }).selectOption({ label: 'JCQ’s rules for GCSE' });
  await page.getByLabel('Break between papers').fill('20');
  await pick(page, 'Add a paper that stays', 'ART101');
  await app.checkAccessibility();
  await submit(page, 'Save');
  await expect
    .poll(async () => (await app.call('datasets.open', { id: 1 })).dataset.alternativePolicy)
    .toEqual({ allowed: true, rules: 'jcq', breakMinutes: 20, samePaper: true, stays: ['ART101'] });
  await goToStep(page, 'Print');
  await page.getByRole('radio', { name: 'Students affected' }).waitFor();
  expect(await page.getByRole('radio', { name: 'Supervision list' }).count()).toBe(0);
});
