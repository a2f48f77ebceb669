import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { openStore } from '../../main/store';
import { hasArrangements } from '../../shared/model/has-arrangements';
import { sampleDataset } from '../../shared/sample';
import { openApp } from './support/app';
import { textOfPdf } from './support/pdf';
import { addTimetable } from './support/printing';
import { editDraft, unplacing } from '../support/drafts';

const sample = sampleDataset();
const enrolled = sample.courses.find(({ code }) => code === 'MATH101')!.students;
const commented = sample.students.find((student) => enrolled.includes(student.id) && !hasArrangements(student))!;

/** Version 1, then a draft in which a title has changed and an exam has lost its place. */
function publishedThenChanged(folder: string) {
  const store = openStore(folder);

  const courses = sample.courses.filter(({ department }) => department === 'Mathematics' || department === 'History');
  const draft = addTimetable(store, { ...sample, courses });
  store.timetables.publish(draft.id);
  editDraft(store, draft.id, unplacing('HIST101'));
  const retitled = courses.map((course) => (course.code === 'MATH101' ? { ...course, title: 'A new title' } : course));
  store.datasets.update(draft.datasetId, store.datasets.open(draft.datasetId).revision, 'Retitle', {
    courses: retitled,
    students: sample.students.map((each) => (each === commented ? { ...each, comment: 'Near a door; Lupus' } : each)),
  });
  store.close();
}

test('an officer previews, filters, prints and exports', async () => {
  await using app = await openApp(publishedThenChanged);
  const { page } = app;
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const choose = (name: string, label: string) =>
    page.getByRole('combobox', { name, exact: true }).selectOption({ label });
  const open = (name: string) => page.getByRole('radio', { name, exact: true }).check();
  const preview = () =>
    page.evaluate<string>("document.querySelector('[title=\"Page preview\"]')?.contentDocument.body?.innerText ?? ''");
  const exported = (name: string) =>
    app.download(async () => {
      await button('Export').click();
      await page.getByRole('menuitem', { name, exact: true }).click();
    });
  await app.goto('/datasets/1/print');

  // A published version prints from its own data, and a draft from today's.
  await choose('Timetable', 'Version 1: First try');
  await expect.poll(preview).toMatch(/Version 1.*MATH101/s);
  expect(await preview()).not.toContain('A new title');
  await page.getByText('The data has changed since version 1 was published').waitFor();
  await button('Mend…')
    .or(page.getByRole('link', { name: 'Mend…' }))
    .waitFor();
  const anyway = () =>
    button('Save as PDF')
      .click()
      .then(() => button('Go on anyway').click());
  const published = textOfPdf(await app.pdf(anyway));
  expect(published).toMatch(/Version 1.*MATH101.*Page \d of \d/s);
  expect(published).not.toMatch(/A new title|DRAFT/);
  await page
    .getByRole('status')
    .getByText(`Page 1 of ${published.split('\f').length - 1}`)
    .waitFor();
  await page.getByText(`${published.split('\f').length - 1} pages in all`, { exact: true }).waitFor();
  await button('Next page').click();
  await page.getByRole('status').getByText('Page 2 of').waitFor();
  await choose('Timetable', 'Draft: First try');
  await expect.poll(preview).toMatch(/DRAFT.*not finished: 1 exam unplaced.*A new title/s);
  await app.checkAccessibility();

  await choose('Department', 'History');
  await expect.poll(preview).toContain('Only: History');
  expect(await preview()).not.toContain('MATH101');
  expect((await exported('This document as CSV')).bytes.toString()).toMatch(
    /^\uFEFF?Date,Start,End,Exam,(?!.*MATH101).*HIST101/s,
  );
  await button('Clear filters').click();

  await open('Changes');
  await expect.poll(preview).toMatch(/Changes since version 1.*HIST101/s);

  const { id, name } = commented;
  await page.getByRole('combobox', { name: 'Students' }).fill(id);
  await page.getByRole('option', { name: id }).click();
  await open('Student timetables');
  await expect.poll(preview).toContain(name);
  await page.getByRole('checkbox', { name: 'Several to a page' }).check();
  await page.getByText('1 sheet in all', { exact: true }).waitFor();
  await open('Room packs');
  await expect.poll(preview).toContain('Cover sheet');
  expect(await preview()).not.toContain('Near a door');
  await button('Review comments…').click();
  await page.getByRole('checkbox', { name: 'Near a door' }).check();
  await button('Approve').click();
  await expect.poll(preview).toContain('Note: Near a door');
  expect(await preview()).not.toContain('Lupus');
  const sheets = (textOfPdf(await app.pdf(() => button('Save as PDF').click())).split('\f').length - 1) / 2;
  await page.getByText(`${sheets} sheets in all`, { exact: true }).waitFor();
  await page.getByRole('checkbox', { name: 'Blank backs' }).uncheck();
  await page.getByText(/^\d+ pages in all$/).waitFor();
  await open('Door lists');
  await expect.poll(preview).toMatch(new RegExp(`Door list.*${id}`, 's'));
  expect(await preview()).not.toContain(name);
  await page.getByRole('checkbox', { name: 'Names on door lists and labels' }).check();
  await expect.poll(preview).toContain(name);
  await app.checkAccessibility();

  await button('Clear filters').click();
  const changed = await exported('Calendars of students with changes since version 1');
  const unplaced = sample.courses.find(({ code }) => code === 'HIST101')!.students;
  const calendars = unzipSync(changed.bytes);
  expect(Object.keys(calendars).sort()).toEqual(unplaced.map((each) => `${each}.ics`).sort());
  expect(strFromU8(calendars[`${unplaced[0]}.ics`])).toContain('CANCELLED: HIST101');

  const everything = await exported('Export everything');
  expect(everything.name).toBe('Spring 2027 (DRAFT).zip');
  expect(Object.keys(unzipSync(everything.bytes))).toEqual(
    expect.arrayContaining([expect.stringMatching(/^Office\/Changes\.(html|pdf)$/), `Calendars/Students/${id}.ics`]),
  );
});
