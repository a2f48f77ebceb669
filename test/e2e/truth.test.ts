import { expect, test } from 'vitest';
import { days, example, people } from '../support/examples';
import { type App, openApp } from './support/app';
import { button, enter, goToStep, pick, startRule, submit } from './support/screens';
import { addWithDraft } from './support/drafts';

// What the screens say of how the work stands, and what they keep from one screen or term to the next.

const EXAMS = { ART101: ['s1', 's2'], ART102: ['s1'], BIO101: ['s2', 's3'], BIO102: people('b', 3) };

async function begin(app: App, parts = {}, exams = {}) {
  const { id: institutionId } = await app.call('institutions.create', { name: 'Testville', locale: 'en-GB' });
  const { dataset } = example({ ...EXAMS, ...exams }, { calendar: days(2), usualMinutes: 60, ...parts });
  await app.call('datasets.create', { institutionId, name: 'Winter', parts: dataset });
  await app.goto('/datasets/1/exams');
  return dataset;
}

const stored = async (app: App, id = 1) => (await app.call('datasets.open', { id })).dataset;

async function drop({ page }: App, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const made = new DataTransfer();
      made.items.add(new File([file.text], file.name));
      return made;
    },
    { name, text },
  );
  await page.getByRole('grid').dispatchEvent('drop', { dataTransfer });
}

test('a must that is proved impossible says so in Rules, in the rail and in Quality', async () => {
  await using app = await openApp();
  const { page } = app;
  const dataset = await begin(app);
  await button(page, 'Departments from codes…').click();
  await page.getByLabel('Department of ART').fill('Fine Art');
  await submit(page, 'Give departments');

  await goToStep(page, 'Rules');
  for (const isRepeat of [false, true]) {
    await startRule(page, 'in the same period');
    await pick(page, 'Exams', 'All of Fine Art');
    if (isRepeat) await page.getByText('You have this rule already.').waitFor();
    await submit(page, isRepeat ? 'Cancel' : 'Add rule');
  }
  await page
    .getByRole('listitem', { name: 'ART101 and ART102 are in the same period' })
    .getByText('Proved impossible')
    .waitFor();
  const rail = page.getByRole('navigation');
  await rail.getByRole('link', { name: /^Rules.*Proved impossible/ }).waitFor();
  await rail.getByRole('link', { name: /^Generate Cannot all fit/ }).waitFor();

  const period = `${dataset.calendar.firstDate}/${dataset.calendar.pattern[0].id}`;
  const timetable = { placements: [{ exam: 'ART101', period, rooms: [] }], alternativeTimes: [] };
  await page.getByText(/^Last: Add/).waitFor();
  const id = await addWithDraft(app.call, 1, 'With a draft', await stored(app), timetable);
  await app.goto(`/datasets/${id}/timetable`);
  await page.getByRole('radio', { name: 'Quality' }).click();
  await page.getByRole('row', { name: /same period Must Proved impossible/ }).waitFor();
  expect(await page.getByText('Holds', { exact: true }).count()).toBe(0);
  await rail.getByRole('link', { name: 'Print 3 exams unplaced' }).waitFor();
  await rail.getByRole('link', { name: 'Next: See what cannot fit' }).waitFor();
  await app.checkAccessibility();
});

test('a screen writes its dates one way, in its fields, its rules and its proofs', async () => {
  await using app = await openApp();
  const { page } = app;
  const { firstDate } = days(2);
  await begin(app, {
    rules: [{ kind: 'allowed-periods', must: true, exams: ['ART101', 'ART102'], times: [`${firstDate} 13:00`] }],
  });
  await button(page, 'Settings').click();
  await page.getByLabel('Dates and numbers').selectOption('en-US');
  await page.getByLabel('This exam session').fill('January 2027');
  await submit(page, 'Save');
  await page.getByRole('navigation').getByText('January 2027').waitFor();
  await app.goto('/datasets/1/calendar');
  expect(await page.getByRole('status').filter({ hasText: 'Proved' }).innerText()).toMatch(/Mon, Jan 11, 1:00\sPM/);
  expect(await page.getByLabel('First date').inputValue()).toBe('Mon, Jan 11, 2027');
  await enter(page, 'Last date', '2/1/2027');
  await expect.poll(async () => (await stored(app)).calendar.lastDate).toBe('2027-02-01');
  await enter(page, 'Last date', 'soon');
  await page.getByText('“soon” is not a date').waitFor();
  await goToStep(page, 'Rules');
  await button(page, /^Mon, Jan 11, 1:00\sPM$/).waitFor();
});

test('an export goes on when its screen is left', async () => {
  await using app = await openApp();
  const { page } = app;
  const { id: datasetId } = await app.call('datasets.createSample', {});
  const settings = {
    combination: 'SD-HC(LE)',
    attempts: 1,
    constructOnly: true,
    seconds: 5,
    steps: null,
    threads: 1,
    seed: 1,
  };
  await app.call('solving.run', { job: 'solve', datasetId, name: 'Draft', settings });
  await app.goto(`/datasets/${datasetId}/print`);
  const { name } = await app.download(async () => {
    await button(page, 'Export').click();
    await page.getByRole('menuitem', { name: 'Whole timetable for Excel' }).click();
    await page.getByRole('link', { name: 'Print Working…' }).waitFor();
    await goToStep(page, 'Exams');
  });
  await page.getByText(`Saved “${name}”`).waitFor();
});

test('next term starts from this one, and a set-up file goes out and comes back in', async () => {
  await using app = await openApp();
  const { page } = app;
  const rules = [{ kind: 'barred-periods', must: true, exams: ['ART101'], times: ['2027-01-12'] }];
  const winter = await begin(
    app,
    { rules, calendar: days(2, ['08:15', '12:45']), students: [{ id: 's1', extraTimePercent: 25 }] },
    { ART101: { students: ['s1'], title: 'Drawing', minutes: 45 } },
  );
  const choose = async (dataset: string, item: string) => {
    await button(page, `Actions for ${dataset}`).click();
    await page.getByRole('menuitem', { name: item }).click();
  };
  await app.goto('/');
  await button(page, 'Import enrolments').click();
  await page.getByRole('region', { name: 'What stays behind' }).getByText('7 enrolments').waitFor();
  await submit(page, 'Cancel');

  await choose('Winter', 'Start next term…');
  await enter(page, 'Name', 'Summer');
  await page.getByLabel('First date').waitFor();
  expect(await button(page, 'Create').isDisabled()).toBe(true);
  await enter(page, 'First date', '10 May 2027');
  await page.getByText(/4 periods, from .*10 May 2027/).waitFor();
  await app.checkAccessibility();
  await submit(page, 'Create');
  await page.getByRole('link', { name: 'Next: Import enrolments' }).waitFor();

  await app.goto('/');
  await page.getByRole('link', { name: /^Summer Next: Import enrolments/ }).click();
  await drop(app, 'summer.csv', 'Student ID,Exam\n201,ART101\n202,ART101\n201,ART102\n202,BIO101\ns1,BIO102');
  await page.getByRole('link', { name: 'Help' }).click();
  await submit(page, 'Back to your work');
  await button(page, 'Import').click();
  await page.getByText('Last: Import enrolments').waitFor();
  expect(await stored(app, 2)).toMatchObject({
    students: expect.arrayContaining([{ id: 's1', extraTimePercent: 25 }]),
    courses: expect.arrayContaining([{ code: 'ART101', students: ['201', '202'], title: 'Drawing', minutes: 45 }]),
    calendar: { firstDate: '2027-05-10', lastDate: '2027-05-11', pattern: winter.calendar.pattern },
    rules: [{ ...rules[0], times: ['2027-05-11'] }],
  });

  await app.goto('/');
  const { name, bytes } = await app.download(() => choose('Winter', 'Save as a set-up file…'));
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), choose('Summer', 'Open a set-up file…')]);
  await chooser.setFiles({ name, mimeType: 'application/json', buffer: bytes });
  await page.getByText('The calendar and rules of Winter set-up.json take the place').waitFor();
  await button(page, 'Import').click();
  await page.getByText('Last: Open a set-up file').waitFor();
  expect(await stored(app, 2)).toMatchObject({ calendar: { firstDate: '2027-01-11' }, rules });
});
