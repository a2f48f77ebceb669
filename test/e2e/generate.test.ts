import { execFileSync } from 'node:child_process';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PRESETS } from '../../shared/model/combination';
import { indexDataset } from '../../shared/model/indexed-dataset';
import { DEFAULT_SETTINGS } from '../../shared/model/solving';
import { countsToShow, roomCountsOf } from '../../shared/rules/room-counts';
import { resolveTimetable } from '../../shared/timetable/resolve';
import { days, example, people } from '../support/examples';
import { measured } from '../support/timetables';
import { type App, openApp } from './support/app';
import { goToStep, openRow, submit } from './support/screens';

let app: App;
let sample: { id: number; institutionId: number };

beforeAll(async () => {
  app = await openApp();
  sample = await app.call('datasets.createSample', {});
});
afterAll(() => app.close());

const button = (name: string) => app.page.getByRole('button', { name, exact: true });
const region = (name: string) => app.page.getByRole('region', { name, exact: true });
const step = (name: string) => app.page.getByRole('navigation').getByRole('link', { name: new RegExp(`^${name}`) });
const timetables = (datasetId = sample.id) => app.call('timetables.list', { datasetId });
const FINISHED = 'Every exam is placed, with no clashes.';

async function fill(label: string, value: number) {
  await app.page.getByLabel(label).fill(String(value));
  await app.page.keyboard.press('Tab');
}

async function allow(seconds: number) {
  await app.page.getByRole('radio', { name: 'My own time' }).click();
  await app.page.getByLabel('Unit of time').selectOption({ label: 'seconds' });
  await fill('Time allowed', seconds);
}

test('an officer generates, looks elsewhere meanwhile, stops, and continues', async () => {
  const { page } = app;
  await app.goto(`/datasets/${sample.id}/generate`);
  await button('Generate').waitFor();
  await allow(100);
  await button('Generate').click();
  await page.getByText('Improving the timetable').waitFor();
  await step('Exams').click();
  await expect.poll(() => step('Generate').textContent()).toMatch(/Working/);
  await step('Generate').click();
  await page.getByText(/Every exam has a place, and it is \d+% better/).waitFor();
  await app.checkAccessibility();
  await button('Stop and keep the best').click();
  await page.getByText(FINISHED).waitFor();

  const [first] = await timetables();
  expect(first.origin).toMatchObject({ settings: { seconds: 100 }, report: { stopped: true } });
  const data = indexDataset((await app.call('datasets.open', sample)).dataset);
  const { timetable } = await app.call('timetables.open', { id: first.id });
  const quality = measured(data, timetable);
  const counts = roomCountsOf(resolveTimetable(data, timetable))!;
  const { clashes, backToBack, twoInADay, threeInADay } = quality;
  expect(await region('Result').locator('dd').allTextContents()).toEqual([
    ...[clashes, backToBack, twoInADay, threeInADay].map(({ students }) => students.length.toLocaleString('en-GB')),
    ...countsToShow(counts).map((name) => counts[name].toLocaleString('en-GB')),
  ]);

  expect(await page.locator('main').innerText()).not.toMatch(/seed|points|dead end|SD-HC|paper/i);

  await allow(1);
  await button('Continue improving').click();
  await step('Exams').click();
  await button('See the result').click();
  await region('Result').getByRole('heading', { name: 'Timetable 2' }).waitFor();
  expect((await timetables())[0].origin?.report.tries).toBe(0);
  await region('Result')
    .getByRole('link', { name: /^Students with two in a day/ })
    .click();
  await page.getByRole('dialog', { name: /two in a day/ }).waitFor();
});

test('an officer compares the four, finds a combination, saves it, and builds their own', async () => {
  const { page } = app;
  await app.goto(`/datasets/${sample.id}/generate`);
  await allow(1);
  await page.getByText(/^Advanced/).click();
  await fill('Timetables to build', 2);
  await fill('Seed', 7);
  await button('Compare all four').click();
  await expect.poll(() => region('Comparison').locator('code').allTextContents(), { timeout: 60_000 }).toEqual(PRESETS);
  await button('Use SD-HC(LD)').click();
  expect(await page.getByRole('radio', { name: /^SD-HC\(LD\)/ }).isChecked()).toBe(true);

  await app.checkAccessibility();

  await allow(15);
  await button('Find the best combination for my data').click();
  await page.getByText(/combination: generation \d/).waitFor();
  await button('Stop and keep the best').click();
  await button('Save to the institution').click();
  await page.getByRole('dialog').getByLabel('Name').fill('Ours');
  await page.keyboard.press('Enter');
  await button('Saved').waitFor();
  expect(await region('Combination found').locator('tbody tr').count()).toBe(5);
  await app.checkAccessibility();
  const winner = (await timetables())[0].origin!.report.combination;

  await app.goto(`/datasets/${sample.id}/generate`);
  await page.getByText(/^Advanced/).click();
  await page.getByRole('radio', { name: /^Ours/ }).check();
  await page.getByRole('checkbox', { name: /^Build only/ }).check();
  await fill('Timetables to build', 2);
  await fill('Seed', 7);
  await button('Generate').click();
  await expect
    .poll(async () => (await timetables())[0].origin!.settings)
    .toMatchObject({ combination: winner, constructOnly: true, attempts: 2, seed: 7 });

  await button('Build my own').click();
  await page.getByLabel('Notation').fill('SD-XY');
  await page.getByText(/found “XY”/).waitFor();
  await page.getByLabel('Notation').fill('sd(le)');
  await page.getByRole('checkbox', { name: /^LWD/ }).check();
  await page.getByLabel('Priority').selectOption({ index: 1 });
  expect(await page.getByLabel('Priority').inputValue()).toBe('LWD');
  await app.checkAccessibility();
  await page.getByRole('dialog').getByRole('button', { name: 'Use it' }).click();
  await page.getByText('with LWD-SD(LE)').waitFor();
});

test('what cannot be done is said before and after, and never shown as finished', async () => {
  const { page } = app;
  const exams = { ART: ['s1', 's2'], BIO: ['s2', 's3'], LAW: ['s1', 's3'], MED: people('m', 4) };
  const { dataset: parts } = example(exams, { calendar: days(2, ['09:00']) });
  const { id } = await app.call('datasets.create', { institutionId: sample.institutionId, name: 'Tight', parts });
  await app.goto(`/datasets/${id}/generate`);
  await page.getByText('Proved impossible: not every exam can be placed').waitFor();
  await allow(1);
  await button('Generate').click();
  await page.getByText('Not finished: 1 exam unplaced').waitFor();
  expect(await region('Result').getByRole('listitem').allTextContents()).toEqual([
    expect.stringMatching(/^\s*(ART|BIO|LAW): proved impossible/),
    expect.stringContaining('With alternative times allowed: all placed and about 1 student at another time.'),
  ]);
  expect(await page.getByText(FINISHED).count()).toBe(0);
  await button('How few days would do?').click();
  await page.getByText('3 exam days would do').waitFor();
  await app.checkAccessibility();
});

/** The background processes of the app that this test started. */
function solverProcesses(
  parent = process.pid,
  listing = execFileSync('ps', ['-Ao', 'pid,ppid,args']).toString(),
): number[] {
  const rows = [...listing.matchAll(/^\s*(\d+)\s+(\d+)\s+(.*)$/gm)].filter((row) => Number(row[2]) === parent);
  return rows.flatMap(([, pid, , command]) =>
    /background.entry\.js|node\.mojom\.NodeService/.test(command)
      ? [Number(pid)]
      : solverProcesses(Number(pid), listing),
  );
}

test.skipIf(process.platform === 'win32')('a solver that dies is explained, and the app carries on', async () => {
  const { page } = app;
  const before = await timetables();
  await app.goto(`/datasets/${sample.id}/generate`);
  await button('Generate').click();
  await page.getByText(/Every exam has a place/).waitFor();
  for (const pid of solverProcesses()) process.kill(pid, 'SIGKILL');
  await page
    .getByRole('alert')
    .getByText(/ended unexpectedly/)
    .waitFor();
  expect(await timetables()).toEqual(before);
  await allow(1);
  await button('Generate').click();
  await expect.poll(async () => (await timetables()).length).toBe(before.length + 1);
  expect(await page.getByText(/ended unexpectedly/).count()).toBe(0);
});

/** Adds a dataset with one generated draft, and opens Generate. */
async function generated(name: string, parts: object) {
  const { id } = await app.call('datasets.create', { institutionId: sample.institutionId, name, parts });
  const settings = { ...DEFAULT_SETTINGS, attempts: 5, seconds: null, steps: 20_000, threads: 1 };
  await app.call('solving.run', { job: name, datasetId: id, name, settings });
  await app.goto(`/datasets/${id}/generate`);
  return id;
}

const see = (text: string) => app.page.getByText(text).first().waitFor();
const rail = () => app.page.getByRole('navigation', { name: 'Steps' });

test('nothing is complete until the open questions are answered', async () => {
  const { page } = app;
  const ids = people('s', 30);
  const answers = [{ label: 'Give 25%', set: { extraTimePercent: 25 } }];
  const questions = ids.map((key) => ({
    of: 'students',
    key,
    topic: 'Extra time',
    text: 'It says “yes”. How much?',
    answers,
  }));
  const rules = [{ kind: 'days-apart', must: true, days: 2, exams: ['A', 'C', 'GONE'] }];
  const exams = { A: ids, B: { students: ['t'], sitsWith: 'A' }, C: ['t'], D: { students: [], expected: 9 } };
  const id = await generated('Asking', example(exams, { calendar: days(3, ['09:00']), rules, questions }).dataset);
  await see('Not finished: 32 open questions');
  await goToStep(page, 'Timetable');
  await button('Publish…').click();
  await see('It has 32 open questions, and every document will say so.');
  await submit(page, 'Cancel');

  await rail().getByRole('link', { name: 'Next: Answer 32 questions' }).click();
  await page.getByRole('link', { name: 's1', exact: true }).waitFor();
  await see('Then press Settled, which only closes the question.');
  await app.checkAccessibility();
  await page.getByRole('link', { name: 's1', exact: true }).click();
  await see('1 open question');
  await button('Settled').click();
  await goToStep(page, 'Questions');
  for (const answer of ['Give 25%, for all 29', 'Their students sit nothing else', 'Keep the rule for the rest'])
    await button(answer).click();
  await see('No question is open');
  await rail().getByRole('button', { name: /^Undo/ }).click();
  await page.getByRole('link', { name: /^A, C and GONE/ }).click();
  await submit(page, 'Cancel');
  await see('1 must cannot apply');
  await rail().getByRole('button', { name: /^Redo/ }).click();
  await goToStep(page, 'Timetable');
  await see('Complete');
  const { students } = (await app.call('datasets.open', { id })).dataset;
  expect(students.filter(({ extraTimePercent }) => extraTimePercent === 25)).toHaveLength(29);
});

test('giving a merged code no exam says first what it unmerges', async () => {
  const { page } = app;
  const box = page.getByLabel('This course has no exam');
  await goToStep(page, 'Exams');
  await openRow(page, 'B');
  await box.click();
  await see('B will no longer be merged with A');
  await submit(page, 'Cancel');
  expect(await box.isChecked()).toBe(false);
  await page.getByRole('button', { name: /^Change/ }).click();
  await page
    .getByRole('dialog')
    .getByRole('combobox', { name: 'Exam', exact: true })
    .selectOption({ label: 'They have no exam' });
  await see('B will no longer be merged with A');
  await submit(page, 'Cancel');
});

test('a published version that today’s data would break is out of date on every screen', async () => {
  const { page } = app;
  const id = await generated('Moved', example({ A: ['s'], B: ['s'] }, { calendar: days(2, ['09:00']) }).dataset);
  const [draft] = await app.call('timetables.list', { datasetId: id });
  await app.call('timetables.publish', { id: draft.id });
  const { revision } = await app.call('datasets.open', { id });
  await app.call('datasets.update', { id, revision, label: 'Shorten', parts: { calendar: days(1, ['09:00']) } });
  for (const screen of ['generate', 'timetable', 'print']) {
    await app.goto(`/datasets/${id}/${screen}`);
    await see('With today’s data it would have 1 exam unplaced.');
    expect(await page.getByRole('main').locator('[data-tone=success]').count()).toBe(0);
  }
  for (const screen of ['all', 'compare']) {
    await app.goto(`/datasets/${id}/timetable/${screen}`);
    await page.getByRole('main').getByText('Out of date').waitFor();
    await page.getByRole('main').getByText('Not finished').first().waitFor();
  }
  await see('With today’s data it would have 1 exam unplaced.');
});

test('without enrolments no screen counts clashes', async () => {
  const awaited = { students: [], expected: 30 };
  await generated('Classes', example({ A: awaited, B: awaited }).dataset);
  await see('Not finished: 1 open question');
  expect(await app.page.getByText('with a clash').count()).toBe(0);
  await goToStep(app.page, 'Timetable');
  await see('Nobody is enrolled, so clashes cannot be known.');
  await app.page.getByRole('radio', { name: 'Quality' }).click();
  await see('Cannot apply');
  expect(await app.page.getByText('with a clash').count()).toBe(0);
});
