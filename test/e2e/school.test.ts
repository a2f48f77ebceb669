import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import type { Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { dayOf } from '../../shared/model/clock';
import { indexDataset } from '../../shared/model/indexed-dataset';
import { verdictOf } from '../../shared/rules/verdict';
import { allAttendances } from '../../shared/timetable/attendances';
import { rotaOf } from '../../shared/timetable/duties';
import { resolveTimetable } from '../../shared/timetable/resolve';
import { pathsOf } from '../support/schools';
import { openApp } from './support/app';
import { textOfPdf } from './support/pdf';
import { button } from './support/screens';

function rowsOf(path: string): Record<string, string>[] {
  return Papa.parse<Record<string, string>>(readFileSync(path, 'utf8'), { header: true, skipEmptyLines: true }).data;
}

/** The board's word for each paper, read without the importer. */
const BOARD = new Map(
  rowsOf(pathsOf('secondary').find((path) => path.includes('board-timetable'))!).map((row) => [
    row['Component code'],
    { date: row.Date.split('/').reverse().join('-'), isMorning: row.Session === 'AM' },
  ]),
);

test('a school’s files become printed seating plans, a clash list and a rota in 20 clicks and entries', async (context) => {
  await using app = await openApp();
  const { page } = app;
  let count = 0;
  const press = (control: Locator) => (count++, control.click());
  const link = (name: string | RegExp) => page.getByRole('link', { name });
  const step = (name: string) =>
    page.getByRole('navigation', { name: 'Steps' }).getByRole('link', { name: new RegExp(`^${name}`) });
  async function print(name?: string): Promise<string> {
    if (name) await press(page.getByRole('radio', { name }));
    const pdf = await app.pdf(() => press(button(page, 'Save as PDF')));
    return textOfPdf(pdf);
  }

  await press(button(page, 'Import enrolments'));
  const chooser = page.waitForEvent('filechooser');
  await press(button(page, 'Choose files…'));
  count++;
  await (await chooser).setFiles(pathsOf('secondary'));
  await press(button(page, 'Import'));
  await page.getByRole('heading', { level: 1, name: 'Enrolments', exact: true }).waitFor();

  // Two candidates need a computer, and the only room with any is kept for those who need a separate room.
  await press(step('Rooms'));
  await press(page.getByRole('gridcell', { name: 'IT1', exact: true }));
  await press(page.getByRole('checkbox', { name: /separate room/i }));
  await press(link('Next: Answer 3 questions'));
  await press(button(page, /^Rest breaks of 10 min.*for all 3$/));

  await press(link('Next: Generate a timetable'));
  await page.getByText('Every exam is placed, with no clashes.').waitFor();
  await press(link('Next: Make the rota'));
  await press(button(page, 'Make the rota'));
  await press(button(page, 'Publish…'));
  await press(button(page.getByRole('dialog'), 'Publish'));
  await press(step('Print'));
  const [plans, clashes, chart] = [await print(), await print('Clash list'), await print('Duty chart')];
  await context.annotate(`${count} clicks and entries`);
  expect(count).toBeLessThanOrEqual(20);

  const [{ id }] = await app.call('timetables.list', { datasetId: 1 });
  const { frozen, timetable: stored } = await app.call('timetables.open', { id });
  const timetable = resolveTimetable(indexDataset(frozen), stored);
  const rows = allAttendances(timetable);
  expect([verdictOf(timetable).complete, rows.length]).toEqual([true, 2679]);
  for (const { code, period, alternative } of rows) {
    const [{ date, isMorning }, isBeforeNoon] = [BOARD.get(code)!, period!.start! < '12:00'];
    const daysLate = period!.day - dayOf(date);
    if (alternative) expect(daysLate === 0 || (daysLate === 1 && isBeforeNoon)).toBe(true);
    else expect([daysLate, isBeforeNoon]).toEqual([0, isMorning]);
  }

  const moved = rows.filter(({ alternative }) => alternative);
  expect(moved).toHaveLength(18);
  for (const { student, code } of moved)
    expect(clashes).toMatch(new RegExp(`${student.id} · ${student.name}[^·]*${code}`));
  const words = new Set(plans.split(/\s+/));
  expect(
    frozen.students.flatMap(({ id, name }) => [id, ...name.split(' ')]).filter((word) => !words.has(word)),
  ).toEqual([]);
  expect(plans).toMatch(/1046 .* 8652\/R +25% extra time +10:\d\d +11:\d\d/);
  expect(plans).toMatch(/1145 .* modified enlarged paper A3 24pt/);
  const { duties } = rotaOf(timetable);
  // Four of the twenty staff cannot come on Fridays, and on two of those the whole year sits English.
  const unfilled = duties.filter(({ staff }) => !staff).map(({ period }) => period.date);
  expect(new Set(unfilled)).toEqual(new Set(['2027-05-21', '2027-06-04']));
  expect(unfilled.length).toBeLessThanOrEqual(4);
  for (const { id, name = id } of frozen.staff) expect(chart).toContain(name);
});
