import type { Locator } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { indexDataset } from '../../shared/model/indexed-dataset';
import { DEFAULT_SETTINGS } from '../../shared/model/solving';
import { sampleDataset } from '../../shared/sample';
import { changesBetween } from '../../shared/timetable/changes';
import { resolveTimetable } from '../../shared/timetable/resolve';
import { evaluated, measured } from '../support/timetables';
import { type App, openApp } from './support/app';
import { button, dragTo, goToStep, pick, submit } from './support/screens';

// One launch: each journey goes on from the one before, on the sample.

const data = indexDataset(sampleDataset());
const SMALL = 'HIST305';
let app: App;

beforeAll(async () => {
  app = await openApp();
  await app.call('datasets.createSample', {});
  const settings = { ...DEFAULT_SETTINGS, attempts: 5, seconds: null, steps: 20_000, threads: 1, seed: 7 };
  await app.call('solving.run', { job: 'first', datasetId: 1, name: 'January', settings });
  await app.goto('/datasets/1/timetable');
});
afterAll(() => app.close());

const stored = async (id = 1) => (await app.call('timetables.open', { id })).timetable;
const placement = async (code: string, id = 1) => (await stored(id)).placements.find(({ exam }) => exam === code);
const newest = async () => (await app.call('timetables.list', { datasetId: 1 }))[0];
const chip = (code: string) => app.page.locator(`[data-exam="${data.examIndex.get(code)}"]`).first();
const see = (text: string | RegExp) => app.page.getByText(text).first().waitFor();
const show = (view: string) => app.page.getByRole('radio', { name: view, exact: true }).click();
const find = (text: string) => pick(app.page, 'Find an exam, student or room', text);
const periods = (name: RegExp) => app.page.getByRole('listbox', { name: /^Periods for/ }).getByRole('option', { name });
const periodOf = async (option: Locator) => data.periods[Number(await option.getAttribute('data-drop'))].id;

async function allowedPeriod() {
  await periods(/Here now/).waitFor();
  await expect.poll(() => periods(/Finding rooms/).count()).toBe(0);
  return periods(/\. (Allowed|Better|Just as good)/).first();
}

async function importFile(kind: string, lines: string[]) {
  const { page } = app;
  await page.evaluate(`location.hash = '/datasets/1/import?kind=${kind}'`);
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, /^Choose/).click()]);
  await chooser.setFiles({ name: `${kind}.csv`, mimeType: 'text/csv', buffer: Buffer.from(lines.join('\n')) });
}

async function solve(action: 'Improve' | 'Mend') {
  await button(app.page, `${action}…`).click();
  // Mending ends as soon as it can do no better.
  await app.page.getByRole('radio', { name: action === 'Mend' ? 'Quick' : 'My own time' }).click();
  if (action === 'Improve') await app.page.getByLabel('Time allowed').fill('1');
  if (action === 'Improve') return submit(app.page, action);
  await button(app.page.getByRole('dialog'), action).click();
  await button(app.page.getByRole('dialog'), /^Move [\d,]+ students/).click();
}

test('it is seen by day, room, department and student, and each count opens its students', async () => {
  const { page } = app;
  const { students } = measured(data, await stored()).twoInADay;
  await see('Complete');
  expect(await page.locator('[data-exam]').count()).toBe(data.exams.length);
  await page.getByRole('button', { name: /^MATH307 \/ COMP307/ }).waitFor();

  await find('LAWS101');
  await page.getByRole('complementary', { name: 'LAWS101' }).getByText('Its rules').waitFor();
  await see(/Shares students with \d+ exams/);
  await page.getByLabel('Department').selectOption('Law');
  expect(await page.locator('[data-exam]').allInnerTexts()).toSatisfy((all) => all.every((text) => /^LAWS/.test(text)));
  await button(page, 'Show all').click();
  await find('Great Hall');
  await page.getByRole('group', { name: 'Exams in Great Hall' }).waitFor();

  await show('Quality');
  await page.getByRole('button', { name: /^Same day: / }).waitFor();
  await app.checkAccessibility();
  await button(page, `${students.length} with two in a day`).click();
  expect(await page.getByRole('grid', { name: 'Students' }).getAttribute('aria-rowcount')).toBe(
    `${students.length + 1}`,
  );
  await page.getByRole('gridcell', { name: data.students[students[0]].id }).click();
  expect(await button(page, /^Alternative time for/).count()).toBe(data.examsOfStudent[students[0]].length);
  await app.checkAccessibility();
  await button(page, 'Close panel').click();
  await show('Days');
});

test('an exam is moved by keyboard alone, and the move is undone and redone', async () => {
  const { keyboard } = app.page;
  const before = await stored();
  const focused = () => app.page.evaluate<string>('document.activeElement.dataset.exam');
  while (!(await focused())) await keyboard.press('Tab');
  await keyboard.press('End');
  await keyboard.press('ArrowUp');
  const { code } = data.exams[Number(await focused())];
  await keyboard.press('Space');
  const target = await allowedPeriod();
  const period = await periodOf(target);
  await app.checkAccessibility();
  await keyboard.press('Home');
  while ((await target.getAttribute('aria-selected')) !== 'true') await keyboard.press('ArrowRight');
  await keyboard.press('Enter');

  await expect.poll(() => placement(code)).toMatchObject({ period });
  expect(data.exams[Number(await focused())].code).toBe(code);
  const after = await stored();
  expect(evaluated(data, after).feasible).toBe(true);
  await keyboard.press('Control+z');
  await expect.poll(() => stored()).toEqual(before);
  await keyboard.press('Control+y');
  await expect.poll(() => stored()).toEqual(after);
});

test('a drag shows each period’s verdict; a must is broken only knowingly, and a suggestion mends it', async () => {
  const { page } = app;
  const before = await placement(SMALL);
  await dragTo(chip(SMALL), async () => periods(/Not allowed Clashes with .* for \d+ student/).first());
  await see('This breaks a must');
  await submit(page, 'Cancel');
  expect(await placement(SMALL)).toEqual(before);
  await periods(/Clashes with/)
    .first()
    .click();
  await submit(page, 'Move anyway');
  await see(/Not finished: \d+ students? with a clash/);
  await page.getByRole('list', { name: 'Suggestions' }).waitFor();
  expect(await chip(SMALL).getAttribute('title')).toContain('breaks a must');
  await app.checkAccessibility();
  await button(page, 'Publish…').click();
  await see('This timetable is not finished');
  await submit(page, 'Cancel');

  await button(page, 'Apply suggestion 1').click();
  await see('Complete');
  await button(page, 'Take out').click();
  await see('Not finished: 1 exam unplaced');
  let period;
  await dragTo(chip(SMALL), async () => {
    const target = periods(/\. Allowed/).first();
    period = await periodOf(target);
    return target;
  });
  await see('Complete');
  await expect.poll(() => placement(SMALL)).toMatchObject({ period });
});

test('a room is changed, and one student gets an alternative time', async () => {
  const { page } = app;
  const rooms = async () => (await placement(SMALL))!.rooms.map(({ room }) => room);
  const [first] = await rooms();
  const other = first === 'Great Hall' ? 'Sports Hall A' : 'Great Hall';
  await button(page, `Change ${first}`).click();
  await button(page, `Move here: ${other}`).click();
  await expect.poll(rooms).toContain(other);

  const { id } = data.students[data.exams[data.examIndex.get(SMALL)!].students[0]];
  await find(id);
  await button(page, `Alternative time for ${SMALL}`).click();
  await page.getByLabel('Note').fill('At a <b>funeral</b>');
  await submit(page, 'Save');
  await see('Alternative time: At a <b>funeral</b>');
  await expect
    .poll(async () => (await stored()).alternativeTimes)
    .toMatchObject([{ student: id, seat: expect.any(Number) }]);
  expect(evaluated(data, await stored()).feasible).toBe(true);
});

test('pinned exams stay while the rest is improved, and the two are compared', async () => {
  const { page } = app;
  await find(SMALL);
  await button(page, 'Pin').click();
  await solve('Improve');
  await see('“January (improved)” is a new draft');
  const [before, after] = [await stored(), await stored(2)];
  expect(await placement(SMALL, 2)).toMatchObject({ period: (await placement(SMALL))!.period, pinned: true });
  expect(after.alternativeTimes).toHaveLength(1);
  expect(evaluated(data, after).points).toBeLessThanOrEqual(evaluated(data, before).points);
  expect(await button(page, 'Undo').getAttribute('title')).toMatch(/^Improve into “.*improved/);

  await page.getByRole('link', { name: 'Compare' }).click();
  const { exams } = changesBetween(resolveTimetable(data, before), resolveTimetable(data, after));
  await see(`Exams that differ (${exams.length})`);
  expect(
    await page
      .getByRole('row', { name: /two in a day/ })
      .getByRole('cell')
      .allInnerTexts(),
  ).toEqual([before, after].map((each) => String(measured(data, each).twoInADay.students.length)));
  await app.checkAccessibility();
});

test('a published version stays as it was; a late enrolment is mended, ending with who must be told', async () => {
  const { page } = app;
  await goToStep(page, 'Timetable');
  await button(page, 'Publish…').click();
  await submit(page, 'Publish');
  await button(page, 'Edit a copy').waitFor();
  const published = await app.call('timetables.open', { id: (await newest()).id });

  const together = published.timetable.placements
    .filter(({ period, pinned }) => period === data.periods[0].id && !pinned)
    .map(({ exam }) => data.exams[data.examIndex.get(exam)!])
    .sort((a, b) => a.seats - b.seats);
  const [small, large] = [together[0], together.at(-1)!];
  const { id } = data.students[large.students[0]];
  const rows = data.dataset.courses.flatMap(({ code, students }) => students.map((each) => `${each},${code}`));
  await importFile('enrolments', ['Student ID,Course code', ...rows, `${id},${small.code}`]);
  await see('What this breaks in');
  await button(page, 'Import').click();
  await page.getByRole('heading', { level: 1, name: 'Enrolments', exact: true }).waitFor();
  await goToStep(page, 'Timetable');
  await see('The data has changed since version 1 was published');
  await see('“No student has two exams at once” for 1 student');
  await page.getByLabel('Timetable shown').selectOption({ label: 'Draft: January (improved)' });
  await see(/The data has changed: 1 student with a clash/);

  await solve('Mend');
  await see(/moved since “Version 1/);
  await page.getByText('Mended', { exact: true }).waitFor();
  await page.getByRole('searchbox').fill(id);
  await page.getByRole('cell', { name: `${small.code} New exam` }).waitFor();
  expect((await placement(large.code, (await newest()).id))!.period).toBe(data.periods[0].id);
  expect(await app.call('timetables.open', { id: published.id })).toEqual({ ...published, stale: true });
});

test('timetables are listed with their settings, and renamed, duplicated and deleted', async () => {
  const { page } = app;
  const choose = async (name: string, item: string) => {
    await button(page, `More for ${name}`).click();
    await page.getByRole('menuitem', { name: item }).click();
  };
  await goToStep(page, 'Timetable');
  await choose('this timetable', 'All timetables');
  await page.getByLabel('Show seeds and combinations').check();
  await see(/^Seed 7 ·/);
  await choose('January', 'Rename');
  await page.getByRole('textbox', { name: 'Name' }).fill('First try');
  await submit(page, 'Rename');
  await choose('First try', 'Duplicate');
  await choose('First try', 'Delete');
  await submit(page, 'Delete');
  await button(page, 'More for First try').waitFor({ state: 'detached' });
  await app.checkAccessibility();
  await page.getByRole('link', { name: 'First try (copy)' }).click();
  await see(/The data has changed/);

  const { id } = await app.call('timetables.publish', { id: (await newest()).id });
  await app.call('timetables.delete', { id });
  await button(page, 'Publish…').click();
  await see('Version 2 was published but is no longer here');
  await submit(page, 'Cancel');
});

test('a timetable made elsewhere is imported, shows its faults, and is put right', async () => {
  const { page } = app;
  const { placements } = await stored(2);
  const clashing = placements.find(({ exam }) => exam === 'HIST301')!.period;
  const rows = placements.map(({ exam, period }) => {
    const { date, start } = data.periods[data.periodIndex.get(exam === SMALL ? clashing : period)!];
    return `${exam},${date},${start}`;
  });
  await importFile('timetable', ['Module,Date,Time', ...rows]);
  await button(page, 'Import').click();
  await button(page, 'See why').click();
  await see(new RegExp(`^Student \\d+ has .*${SMALL}`));
  await solve('Mend');
  await button(page, 'Open the mended draft').click();
  await see('Complete');
});
