import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { piecesOf } from '../../shared/reports/batches';
import { CATALOGUE, type DocumentId } from '../../shared/reports/catalogue';
import type { Choices } from '../../shared/reports/choices';
import { pagesHtml } from '../../shared/reports/html/pages';
import { sampleDataset } from '../../shared/sample';
import { rowsOf } from '../support/documents';
import { contextOf } from '../support/reports';
import { launchChromium, pdfOf } from './support/drivers';
import { textOfPdf } from './support/pdf';

let browser: Browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

const sample = contextOf(sampleDataset());

/** Of the document's first `parts`, or of all. */
function htmlOf(id: DocumentId, choices: Choices, parts?: number): string {
  const context = { ...sample, choices };
  const document = CATALOGUE[id].make(context);
  const pieces = document.parts.slice(0, parts).flatMap((part) => piecesOf(part()));
  return pagesHtml(context, document, pieces, 'printing');
}

async function pagesOf(id: DocumentId, choices: Choices, parts?: number): Promise<string[]> {
  return textOfPdf(await pdfOf(browser, htmlOf(id, choices, parts)))
    .split('\f')
    .slice(0, -1);
}

test('the sample’s door lists take at most half of the 586 pages that one column would, and lose nobody', async () => {
  const pages = await pagesOf('doorLists', {});
  expect(pages.length).toBeLessThanOrEqual(586 / 2);
  const ids = rowsOf(sample, 'doorLists').map(({ Student }) => Student);
  expect(
    pages
      .join()
      .match(/\b\d{7}\b/g)
      ?.sort()
      .join(),
  ).toBe(ids.sort().join());
  for (const page of pages) expect(page).toMatch(/ · \w+day,? \d+ January/);
});

test('slips share pages, and each is whole and marked', async () => {
  const pages = await pagesOf('students', { slips: true }, 1);
  const slips = pages.flatMap((page) => page.split(/(?=Student \d{7})/).slice(1));
  expect(slips).toHaveLength(100);
  expect(pages.length).toBeLessThanOrEqual(100 / 3);
  for (const slip of slips) expect(slip.match(/ Jan 2027/g)).toHaveLength(Number(/(\d+) exams?/.exec(slip)![1]));
  expect(pages.join().match(/DRAFT/g)).toHaveLength(slips.length + pages.length);
});

test('in a double-sided pack each part starts on a front, and what is posted or cut up has a blank back', async () => {
  const pages = await pagesOf('packs', { doubleSided: true, names: true, paper: 'Letter' }, 6);
  const backs = pages.filter((_, at) => at % 2 === 1);
  expect(pages.length % 2).toBe(0);
  expect(backs.join()).toContain('Signature');
  expect(backs.join()).not.toMatch(/Cover sheet|Attendance register|Door list|Desk labels/);
  const behind = backs.filter((_, sheet) => /Door list|Desk labels/.test(pages[2 * sheet]));
  expect(behind.length).toBeGreaterThan(2);
  expect(behind.join()).not.toMatch(/\d{7}/);
});

test('the wall grid reaches the foot of its page, and no further, in type that suits it', async () => {
  expect(await pagesOf('grid', {})).toHaveLength(CATALOGUE.grid.make(sample).parts.length);
  const page = await browser.newPage({ viewport: { width: 1024, height: 680 } });
  await page.setContent(htmlOf('grid', {}, 1));
  const { y, height } = (await page.locator('.grid').boundingBox())!;
  expect(y + height).toBeGreaterThan(670);
  const size = await page.evaluate<string>("getComputedStyle(document.querySelector('.entries span')).fontSize");
  expect(parseFloat(size)).toBeGreaterThan(11);
});
