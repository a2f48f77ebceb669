import { expect, test } from 'vitest';
import { openStore } from '../../main/store';
import { seat } from '../../shared/seating/seat';
import { at, days, example, people } from '../support/examples';
import { openApp } from './support/app';
import { addTimetable } from './support/printing';
import { dragTo } from './support/screens';

test('an exam that is dropped on a full room swaps with what is there', async () => {
  const data = example(
    { ART101: { students: people('A', 30) }, BIO110: { students: people('B', 25) } },
    { calendar: days(1, ['09:00+180']), rooms: ['Hall', 'Annexe'].map((name) => ({ name, seats: 35 })) },
  );
  await using app = await openApp(async (folder) => {
    const store = openStore(folder);
    addTimetable(store, data.dataset, seat(data, at(data, { ART101: 0, BIO110: 0 })).stored);
    await store.close();
  });
  const { page } = app;
  const rooms = async () =>
    (await app.call('timetables.open', { id: 1 })).timetable.placements.map((each) =>
      each.rooms.map(({ room }) => room),
    );
  const [[one], [two]] = await rooms();
  expect([one, two].sort()).toEqual(['Annexe', 'Hall']);

  await app.goto('/datasets/1/timetable');
  await page.getByRole('radio', { name: 'Rooms', exact: true }).click();
  await page.getByLabel('Room', { exact: true }).selectOption('');
  const cell = (name: string) => page.locator(`[data-drop="${data.roomIndex.get(name)} 0"]`);
  await dragTo(cell(one).locator('[data-exam]'), async () => {
    await cell(two).getByText(`Swaps with everyone in ${one}`).waitFor();
    return cell(two);
  });
  await expect.poll(rooms).toEqual([[two], [one]]);
  await app.checkAccessibility();

  await page.getByLabel('Room', { exact: true }).selectOption(one);
  await page.getByText('25 of 35 seats').waitFor();
});
