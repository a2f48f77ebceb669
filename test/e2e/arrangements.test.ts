import { afterAll, beforeAll, expect, test } from 'vitest';
import { DEFAULT_RULES } from '../../shared/model/default-rules';
import { days, example, people } from '../support/examples';
import { type App, openApp } from './support/app';
import { textOfPdf } from './support/pdf';
import { button, enter, goToStep, openRow, paste, pick, startRule, submit } from './support/screens';

// One launch: an office takes in its students' arrangements, changes some, and prints.

const { dataset } = example(
  {
    HIST200: { title: 'Modern Europe', students: people('S', 40), minutes: 120 },
    MATH101: { title: 'Calculus', students: people('S', 25), minutes: 120 },
    LAW210: { title: 'Contract', students: people('L', 30), minutes: 90 },
  },
  {
    calendar: days(2, ['09:00+180']),
    rooms: [
      { name: 'Main Hall', seats: 80 },
      { name: 'Annexe', seats: 40 },
      { name: 'Office 1', seats: 2, separate: true },
    ],
    rules: [...DEFAULT_RULES],
  },
);
const SHEET = `Student ID,Exam,Extra time,Rest breaks (minutes per hour),Own room,Scribe,Notes
S7,,25%,10,Yes,Yes,Has a glucose meter
S7,MATH101,50%,,,,
S9,,25%,,,,
`;
let app: App;

beforeAll(async () => {
  app = await openApp();
  const { id } = await app.call('institutions.create', { name: 'Testville', locale: 'en-GB' });
  await app.call('datasets.create', { institutionId: id, name: 'January', parts: dataset });
  await app.goto('/datasets/1/enrolments');
});
afterAll(() => app.close());

const stored = async () => (await app.call('datasets.open', { id: 1 })).dataset;
const student = async (id: string) => (await stored()).students.find((each) => each.id === id);
const see = (text: string | RegExp) => app.page.getByText(text).first().waitFor();
const show = (view: string) => app.page.getByRole('radio', { name: view, exact: true }).click();

async function printed(document: string) {
  await show(document);
  return textOfPdf(await app.pdf(() => button(app.page, 'Save as PDF').click())).split('\f');
}

test('an imported sheet reaches the student’s timetable and the cover sheet, and no door list', async () => {
  const { page } = app;
  await button(page, 'Import').click();
  await page.getByRole('menuitem', { name: 'Students’ arrangements…' }).click();
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Choose files…').click();
  await (await chooser).setFiles({ name: 'arrangements.csv', mimeType: 'text/csv', buffer: Buffer.from(SHEET) });
  await button(page, 'Import').click();
  await expect.poll(() => student('S7')).toMatchObject({ restMinutesPerHour: 10, scribe: true });
  await goToStep(page, 'Enrolments');
  await button(page, 'Review comments…').click();
  await page.getByRole('checkbox', { name: 'Has a glucose meter' }).check();
  await app.checkAccessibility();
  await button(page, 'Approve').click();

  await goToStep(page, 'Generate');
  await show('My own time');
  await enter(page, 'Time allowed', '1');
  await button(page, 'Generate').click();
  await page.getByRole('region', { name: 'Result' }).getByText('Reader or scribe duties').waitFor();
  await app.goto('/datasets/1/print');

  const own = (await printed('Student timetables')).find((text) => /Student S7\b/.test(text));
  expect(own).toMatch(/09:00 +11:55 +HIST200 +Modern Europe +Office 1/);
  expect(own).toMatch(/09:00 +12:30 +MATH101 +Calculus +Office 1/);
  expect(own).not.toContain('glucose');
  const cover = (await printed('Cover sheets')).find((text) => /Cover sheet · Office 1.*HIST200/s.test(text));
  expect(cover).toMatch(/S7 +HIST200 +25% extra time; Rest breaks.* 11:55/);
  expect(cover).toMatch(/Readers or scribes.*glucose/s);
  const doors = (await printed('Door lists')).join('');
  expect(doors).toMatch(/\bS8\b/);
  expect(doors).not.toMatch(/\bS7\b|Office|11:55/);
});

test('one paper differs, and is flagged once the student drops it', async () => {
  const { page } = app;
  await app.goto('/datasets/1/enrolments');
  await openRow(page, 'S9');
  await pick(page, 'Differs for this paper', 'MATH101');
  const dialog = page.getByRole('dialog');
  await enter(dialog, 'Extra time (%)', '');
  await dialog.getByLabel('Reader').check();
  await app.checkAccessibility();
  await submit(page, 'Save');
  await expect
    .poll(async () => (await student('S9'))?.exams)
    .toEqual({ MATH101: { extraTimePercent: 0, reader: true } });

  await button(page, 'Remove from MATH101').click();
  await see('arrangements for a paper that they do not sit: S9.');
  await app.checkAccessibility();
  await button(page, 'Remove them').click();
  await expect.poll(() => student('S9')).toEqual({ id: 'S9', extraTimePercent: 25 });
});

test('many students are changed in one step', async () => {
  const { page } = app;
  await page.getByRole('searchbox').fill('');
  await button(page, 'Change many…').click();
  await paste(page, 'Students', ['S9', 'L1', 'L2']);
  await enter(page.getByRole('dialog'), 'Extra time (%)', '10');
  await button(page, 'Change 3 students').click();
  await see('S9: 25% extra time');
  await page.keyboard.press('Escape');
  await enter(page.getByRole('dialog'), 'Extra time (%)', '');
  await enter(page.getByRole('dialog'), 'Rest (minutes an hour)', '5');
  await app.checkAccessibility();
  await submit(page, 'Change 3 students');
  await expect.poll(() => student('S9')).toEqual({ id: 'S9', extraTimePercent: 25, restMinutesPerHour: 5 });
  await show('With arrangements');
  await see('4 students');
  await page.getByRole('gridcell', { name: 'S7', exact: true }).click();
  await app.checkAccessibility();
  await page.keyboard.press('Control+z');
  await expect.poll(async () => (await stored()).students.filter((each) => each.restMinutesPerHour).length).toBe(1);
});

test('a rule is limited to named students, from their panel or from Rules', async () => {
  const { page } = app;
  await enter(page, 'Most exams a day', '1');
  await goToStep(page, 'Rules');
  await see('No student has more than 1 exam in a day (only for student S7)');
  const dialog = await startRule(page, /back to back/);
  await dialog.getByLabel('Only for some students').check();
  expect(await button(dialog, 'Add rule').isDisabled()).toBe(true);
  await paste(page, 'Students', ['L1', 'L2']);
  await app.checkAccessibility();
  await submit(page, 'Add rule');
  await app.checkAccessibility();
  await expect
    .poll(async () => (await stored()).rules.at(-1))
    .toEqual({ kind: 'no-back-to-back', must: false, students: ['L1', 'L2'] });
  expect((await student('S7'))?.maxPerDay).toBe(1);
});

test('an end date that is typed before the last exam day is asked about, and can be emptied', async () => {
  await app.goto('/datasets/1/enrolments?student=S9');
  const field = app.page.getByLabel('Valid until');
  await field.fill('11 Jan 2027');
  await field.press('Enter');
  await button(app.page, 'They hold for these exams').click();
  await expect.poll(async () => (await student('S9'))!.validUntil).toBe('2027-01-12');
  await field.fill('');
  await field.press('Enter');
  await expect.poll(() => student('S9')).not.toHaveProperty('validUntil');
});
