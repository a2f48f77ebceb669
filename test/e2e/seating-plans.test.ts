import { expect, test } from 'vitest';
import { at, example, people } from '../support/examples';
import { seated } from '../support/timetables';
import { openApp } from './support/app';
import { button, enter, openRow, submit } from './support/screens';
import { addWithDraft } from './support/drafts';

test('a room is given a layout, and its students are swapped and alternated on the plan', async () => {
  const data = example(
    { P: people('p', 6), Q: people('q', 6) },
    { rooms: [{ name: 'Hall', seats: 14 }], rules: [{ kind: 'alternate-papers', must: false }] },
  );
  await using app = await openApp();
  const { page } = app;
  const { id } = await app.call('institutions.create', { name: 'Testville', locale: 'en-GB' });
  const timetable = seated(data, at(data, { P: 0, Q: 0 }));
  await addWithDraft(app.call, id, 'January', data.dataset, timetable);

  await app.goto('/datasets/1/rooms');
  await openRow(page, 'Hall');
  await button(page, 'Add layout…').click();
  await enter(page, 'Rows', '6');
  await page.getByText('18 exam seats, in place of 14').waitFor();
  await enter(page, 'Rows', '4');
  await enter(page, 'Columns', '4');
  await page.getByText('16 exam seats, in place of 14').waitFor();
  await button(page, 'C4').click();
  await page.keyboard.press('Space');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Space');
  await page.getByText('15 exam seats, in place of 14').waitFor();
  await app.checkAccessibility();
  await submit(page, 'Save layout');
  await expect
    .poll(async () => (await app.call('datasets.open', { id: 1 })).dataset.rooms)
    .toMatchObject([{ seats: 15, layout: { rows: 4, columns: 4, blocked: ['D4'] } }]);

  await app.goto('/datasets/1/timetable');
  await page.getByRole('radio', { name: 'Rooms', exact: true }).click();
  await button(page, /^Seating plan of Hall/).click();
  await button(page, 'A1 p1 P').click();
  await button(page, 'C4 q6 Q').click();
  await button(page, 'A1 q6 Q').waitFor();
  await button(page, 'C4 p1 P').waitFor();
  await button(page, 'Seat afresh').click();
  await button(page, 'B1 q1 Q').waitFor();
  await app.checkAccessibility();
  await button(page, 'A1 p1 P').click();
  await button(page, 'B1 q1 Q').click();
  await button(page, 'A1 q1 Q').waitFor();
  await page.keyboard.press('Escape');
  await button(page, 'More for this timetable').click();
  await page.getByRole('menuitem', { name: 'Seat everyone afresh…' }).click();
  await submit(page, 'Seat afresh');
  await page.getByText('Everyone is seated afresh.').waitFor();
  await button(page, /^Seating plan of Hall/).click();
  await button(page, 'A1 p1 P').waitFor();
});
