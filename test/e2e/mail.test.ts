import { read, utils } from '@e965/xlsx';
import { unzipSync } from 'fflate';
import PostalMime from 'postal-mime';
import { expect, test } from 'vitest';
import { openStore } from '../../main/store';
import { sampleDataset } from '../../shared/sample';
import { openApp } from './support/app';
import { addTimetable } from './support/printing';
import { button } from './support/screens';

const sample = sampleDataset();
const courses = sample.courses.filter(({ department }) => department === 'History');
const leaving = courses[0].students.slice(0, 2);

/** Version 1, and then version 2, in which two students have left an exam. The second has since lost their address. */
function publishedTwice(folder: string) {
  const store = openStore(folder);
  const { id, datasetId } = addTimetable(store, { ...sample, courses });
  const edit = (parts: object) =>
    store.datasets.update(datasetId, store.datasets.open(datasetId).revision, 'Edit', parts);
  store.timetables.publish(id);
  edit({ courses: courses.with(0, { ...courses[0], students: courses[0].students.slice(2) }) });
  store.timetables.publish(id);
  edit({ students: sample.students.map((each) => (each.id === leaving[1] ? { ...each, email: 'none' } : each)) });
  store.close();
}

test('an officer saves a mail merge for everyone, and messages for those whose exams changed', async () => {
  await using app = await openApp(publishedTwice);
  const { page } = app;
  const choose = (name: string, label: string) =>
    page.getByRole('combobox', { name, exact: true }).selectOption({ label });
  /** The rough timetable breaks musts, which is asked about before anything is saved. */
  async function save() {
    await button(page.getByRole('dialog'), 'Save').click();
    await button(page, 'Go on anyway').click();
  }
  await app.goto('/datasets/1/print');
  await choose('Timetable', 'Version 2: First try');

  await button(page, 'Export').click();
  await page.getByRole('menuitem', { name: 'E-mails to students…' }).click();
  const workbook = await app.download(save);
  const rows = utils.sheet_to_json<Record<string, string>>(read(workbook.bytes).Sheets['Mail merge']);
  const enrolled = new Set(courses.flatMap(({ students }, at) => students.slice(at === 0 ? 2 : 0)));
  enrolled.delete(leaving[1]);
  expect(rows.map(({ Student }) => Student)).toEqual([...enrolled].sort());

  await app.goto('/datasets/1/timetable/compare?before=2&after=3&published');
  await button(page, 'E-mails…').click();
  await page.getByText('2 students to write to').waitFor();
  await page.getByText('1 student cannot be e-mailed').waitFor();
  await app.checkAccessibility();
  await choose('Save', 'A message for each student (.eml), to send one by one');
  const files = unzipSync((await app.download(save)).bytes);
  expect(Object.keys(files).sort()).toEqual([
    `Messages/${leaving[0]}.eml`,
    'No address.csv',
    `No address/${leaving[1]}.eml`,
  ]);
  const { to, text } = await PostalMime.parse(files[`Messages/${leaving[0]}.eml`]);
  expect(to?.[0].address).toBe(`s${leaving[0]}@example.org`);
  expect(text).toContain(`${courses[0].code}: You no longer sit this exam`);
});
