import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { webPageOf } from '../../main/exporting/web-page';
import { indexDataset } from '../../shared/model/indexed-dataset';
import { CATALOGUE, DOCUMENT_IDS } from '../../shared/reports/catalogue';
import { pagesHtml } from '../../shared/reports/html/pages';
import { sampleDataset } from '../../shared/sample';
import { temporaryFolder } from '../support/folders';
import { enrolmentsOf, enrolmentsOnRegisters, enrolmentsOnTimetables, withoutPlace } from '../support/printed';
import { awkwardContext, contextOf } from '../support/reports';
import { launchChromium, pdfOf } from './support/drivers';
import { textOfPdf } from './support/pdf';
import { addTimetable, desktopPrinting } from './support/printing';

let browser: Browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

/** Enough of the sample that its student timetables take two batches. */
function sliceOfSample() {
  const sample = sampleDataset();
  const students = sample.students.filter((_, at) => at % 12 === 0);
  const ids = new Set(students.map(({ id }) => id));
  const courses = sample.courses.map((course) => ({
    ...course,
    expected: 0,
    students: course.students.filter((id) => ids.has(id)),
  }));
  return { ...sample, students, courses };
}

test('every enrolment is on exactly one register, which agrees with the student’s own timetable', async () => {
  await using printing = desktopPrinting(temporaryFolder(), browser);
  const data = indexDataset(sliceOfSample());
  const { id } = addTimetable(printing.store, data.dataset);
  const fractions: number[] = [];
  const students = await printing.save(id, { kind: 'pdf', document: 'students' }, ({ fraction }) =>
    fractions.push(fraction),
  );
  const registers = await printing.save(id, { kind: 'pdf', document: 'registers' });

  const text = textOfPdf(students!.bytes);
  const onRegisters = enrolmentsOnRegisters(textOfPdf(registers!.bytes), data).sort();
  expect(onRegisters.map(withoutPlace).sort()).toEqual(enrolmentsOf(data).sort());
  expect(enrolmentsOnTimetables(text, data).sort()).toEqual(onRegisters);

  const pages = text.split('\f').slice(0, -1);
  expect(fractions).toEqual([expect.any(Number), 1]);
  for (const page of pages) expect(page).toMatch(/DRAFT · .*Testville · Spring 2027/);
  expect(pages.filter((page, at) => page.includes('Student ') !== (at % 2 === 0))).toEqual([]);
  expect(pages.map((page) => /Page \d+ of \d+/.exec(page)?.[0])).toEqual(
    pages.map((_, at) => `Page ${at + 1} of ${pages.length}`),
  );
});

test('a job that is cancelled, or whose PDF fails, saves nothing', async () => {
  await using printing = desktopPrinting(temporaryFolder(), browser);
  const { id } = addTimetable(printing.store, awkwardContext().data.dataset);
  printing.host.toPdf = () => new Promise(() => printing.jobs.stop('export'));
  expect(await printing.save(id, { kind: 'everything' })).toBeNull();
  printing.host.toPdf = () => Promise.reject(new Error('Out of memory'));
  await expect(printing.save(id, { kind: 'everything' })).rejects.toThrow('Out of memory');
});

test('every document prints its mark, its page numbers and awkward text as text', async () => {
  const context = awkwardContext({ earlier: awkwardContext({ version: 1 }, []) });
  const documents = DOCUMENT_IDS.filter((id) => !CATALOGUE[id].inPacks).map((id) => CATALOGUE[id].make(context));
  const parts = documents.flatMap((document) => document.parts.map((part) => part()));
  const text = textOfPdf(await pdfOf(browser, pagesHtml(context, documents[0], parts, 'printing'))).normalize('NFKC');
  for (const words of ['=1+1', '<b>x</b>', '../A/B', '0012', 'Zoë Ångström', '王小明']) expect(text).toContain(words);
  expect(text).toMatch(/\p{Script=Arabic}{3}/u);
  const pages = text.split('\f').slice(0, -1);
  expect(pages).toHaveLength(parts.length);
  pages.forEach((page, at) =>
    expect(page).toMatch(new RegExp(`DRAFT · Université de Testville.*Page ${at + 1} of ${pages.length}`)),
  );
});

test('the summary keeps to one page of the shorter paper, however many and long the rules', async () => {
  const dataset = sliceOfSample();
  const exams = dataset.courses.slice(0, 12).map(({ code }) => code);
  const rules = Array.from({ length: 20 }, (_, n) => ({ kind: 'days-apart', exams, days: n + 1, must: true }) as const);
  const context = contextOf({ ...dataset, rules }, { choices: { paper: 'Letter' } });
  const summary = CATALOGUE.summary.make(context);
  const text = textOfPdf(await pdfOf(browser, pagesHtml(context, summary, [summary.parts[0]()], 'printing')));
  expect(text).toMatch(/not finished.*further rules.*Page 1 of 1/s);
});

test('the web page searches itself, and runs nothing else', async () => {
  const page = await browser.newPage();
  const faults: string[] = [];
  page.on('console', (message) => faults.push(message.text())).on('request', (request) => faults.push(request.url()));
  await page.setContent(webPageOf(awkwardContext()));
  const codes = () => page.locator('tbody tr:visible td:first-child').allTextContents();
  expect(await codes()).toEqual(['0101', 'MATH307', 'COMP307', '-LAW']);
  await page.getByRole('searchbox').fill('29 mar <B>');
  expect(await codes()).toEqual(['MATH307']);
  await page.getByRole('searchbox').fill('latin');
  expect([await page.locator('output').textContent(), faults]).toEqual(['No exam matches', []]);
});
