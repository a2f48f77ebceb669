import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { at, days, example, people } from '../support/examples';
import { seated } from '../support/timetables';
import { openApp } from './support/app';
import { textOfPdf } from './support/pdf';
import { button, enter, goToStep, pick, submit } from './support/screens';
import { addWithDraft } from './support/drafts';

const LIST = `Staff ID,Name,Chief,Unavailable
T1,Ruth Vale,Yes,
T2,Ali Khan,Yes,
T3,Jo Marsh,No,2027-01-12
T4,Sam Ward,No,2027-01-11`;

test('staff are imported, given a rota, swapped, published, and replaced when one falls ill', async () => {
  const data = example(
    { P: people('p', 6), Q: people('q', 6) },
    { calendar: days(2, ['09:00']), rooms: [{ name: 'Hall', seats: 14 }], usualMinutes: 120 },
  );
  await using app = await openApp();
  const { page } = app;
  const { id } = await app.call('institutions.create', { name: 'Testville', locale: 'en-GB' });
  await addWithDraft(app.call, id, 'January', data.dataset, seated(data, at(data, { P: 0, Q: 1 })));

  await app.goto('/datasets/1/import?kind=staff');
  expect(await page.getByRole('link', { name: /^Rota/ }).count()).toBe(0);
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Choose files…').click();
  await (await chooser).setFiles({ name: 'list.csv', mimeType: 'text/csv', buffer: Buffer.from(LIST) });
  await button(page, 'Import').click();
  await button(page, 'How many are needed…').click();
  await enter(page, 'Least in a room', '2');
  await submit(page, 'Save');
  await page.getByRole('gridcell', { name: 'Jo Marsh' }).click();
  await page.getByRole('complementary', { name: 'Jo Marsh' }).waitFor();
  await app.checkAccessibility();

  await goToStep(page, 'Rota');
  await button(page, 'Make the rota').click();
  await page.getByText('4 of 4 duties filled').waitFor();
  await page
    .getByRole('row', { name: /Jo Marsh/ })
    .getByRole('button', { name: 'Hall' })
    .click();
  await pick(page, 'Anyone on the staff', 'Sam Ward');
  await page.getByText(/Sam Ward is invigilator in Hall.* but is not available/).waitFor();
  await app.checkAccessibility();
  await button(page, 'Give it anyway').click();
  await page.getByText('The rota has 1 duty that the person cannot do').waitFor();
  await button(page, /^Undo/).click();
  await page.getByText('The rota has 1').waitFor({ state: 'detached' });
  await button(page, 'Publish…').click();
  await submit(page, 'Publish');
  await button(page, 'Edit a copy').waitFor();

  await button(page, /^Jo Marsh/).click();
  await button(page, 'Unavailable times…').click();
  await button(page, 'Add dates or hours…').click();
  await enter(page, 'From', '10:00');
  await button(page.getByRole('dialog', { name: 'Add dates or hours' }), 'Add').click();
  await submit(page, 'Save');
  await page.getByText('With today’s data it has 1 duty that the person cannot do').waitFor();
  await button(page, 'Mend in a copy').click();
  const told = page.getByRole('dialog', { name: '2 people must be told' });
  await told.getByRole('row', { name: /Jo Marsh Mon 11 Jan, 09:00–11:00, Hall, Invigilator/ }).waitFor();
  await button(told, 'Print their slips').click();
  const slips = textOfPdf(await app.pdf(() => button(page, 'Print').click()));
  expect(slips).toMatch(/Jo Marsh.*You have no duties/s);
  expect(slips).not.toContain('Sam Ward');

  await goToStep(page, 'Rota');
  await button(page, 'Publish…').click();
  await page.getByText('2 of the staff must be told').waitFor();
  await submit(page, 'Publish');
  await page.getByRole('region', { name: 'Staff to tell' }).getByText('Jo Marsh').waitFor();
  await goToStep(page, 'Print');
  await button(page, 'Clear filters').click();
  const calendars = await app.download(async () => {
    await button(page, 'Export').click();
    await page.getByRole('menuitem', { name: 'A calendar for each of the staff' }).click();
  });
  expect(Object.keys(unzipSync(calendars.bytes))).toContain('Jo Marsh (T3).ics');

  const { dataset, revision } = await app.call('datasets.open', { id: 1 });
  const parts = { staff: dataset.staff!.filter(({ name }) => name !== 'Sam Ward') };
  await app.call('datasets.update', { id: 1, revision, label: 'Remove', parts });
  await app.goto('/datasets/1/rota');
  await button(page, 'Mend in a copy').click();
  await page.getByText('No longer on the staff, so without a slip: Sam Ward.').waitFor();

  // A session with students to supervise, of which nothing is published.
  const clashes = example(
    { P: ['p', 'x', 'y', 'z'], Q: ['q', 'x', 'y', 'z'] },
    {
      calendar: days(2, ['09:00', '13:30']),
      rooms: ['Hall', 'Annexe'].map((name) => ({ name, seats: 14, campus: 'City' })),
      usualMinutes: 120,
      staff: [...dataset.staff!, ...people('Extra ', 2).map((name) => ({ id: name }))],
    },
  );
  const alternativeTimes = (
    [
      ['x', 0, 'Hall', '11:15'],
      ['y', 1, 'Annexe'],
      ['z', 2, 'Annexe'],
    ] as const
  ).map(([student, place, room, start]) => {
    const period = clashes.periods[place].id;
    return { student, exam: 'Q', period, start, room, seat: 14, note: '', fixed: true };
  });
  const draft = seated(clashes, at(clashes, { P: [0, 'Hall'], Q: [0, 'Annexe'] }), { alternativeTimes });
  const june = await addWithDraft(app.call, id, 'June', clashes.dataset, draft);
  await app.goto(`/datasets/${june}/rota`);
  await button(page, 'Make the rota').click();
  await page.getByText('The rota has 1 duty unfilled').waitFor();
  await button(page, 'Name someone…').click();
  await enter(page, 'Someone who is not on the staff', 'Mrs Green');
  await button(page, 'Name them').click();
  await page.getByText('6 of 6 duties filled').waitFor();
  await button(page, /^1 person to tell/).click();
  await button(page, 'They have been told').click();
  await button(page, /to tell/).waitFor({ state: 'detached' });

  await goToStep(page, 'Staff');
  await button(page, 'How many are needed…').click();
  await enter(page, 'Minutes to report before', '30');
  await submit(page, 'Save');
  await goToStep(page, 'Timetable');
  await page.getByText('The duties of 3 of the staff have changed').waitFor();
  await goToStep(page, 'Rota');
  await button(page, /people to tell since they were given their duties/).click();
  await page.getByRole('dialog').getByText('Mon 11 Jan, 08:30–13:15, Hall, Chief').waitFor();
});
