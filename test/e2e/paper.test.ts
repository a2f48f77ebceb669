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
function htmlOf(id: DocumentId, choices: Choices, parts?: number, source = sample): string {
  const context = { ...source, choices };
  const document = CATALOGUE[id].make(context);
  const pieces = document.parts.slice(0, parts).flatMap((part) => piecesOf(part()));
  return pagesHtml(context, document, pieces, 'printing');
}

async function pagesOf(id: DocumentId, choices: Choices, parts?: number, source = sample): Promise<string[]> {
  return textOfPdf(await pdfOf(browser, htmlOf(id, choices, parts, source)))
    .split('\f')
    .slice(0, -1);
}

test('the sample’s door lists take at most half of the 586 pages that one column would, and lose nobody', async () => {
  const pages = await pagesOf('doorLists', { oneSided: true });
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
  const pages = await pagesOf('students', { slips: true, oneSided: true }, 1);
  const slips = pages.flatMap((page) => page.split(/(?=Student \d{7})/).slice(1));
  expect(slips).toHaveLength(100);
  expect(pages.length).toBeLessThanOrEqual(100 / 3);
  for (const slip of slips) expect(slip.match(/ Jan 2027/g)).toHaveLength(Number(/(\d+) exams?/.exec(slip)![1]));
  expect(pages.join().match(/DRAFT/g)).toHaveLength(slips.length + pages.length);
});

test('in a printer that uses both sides, no sheet has two students’ timetables', async () => {
  const pages = await pagesOf('students', {}, 5);
  expect(pages.map((page) => page.match(/Student \d{7}/g)?.length ?? 0)).toEqual([1, 0, 1, 0, 1, 0, 1, 0, 1, 0]);
});

test('slips have blank backs, however long their names and titles', async () => {
  const { dataset } = sample.data;
  const wordy = {
    ...dataset,
    students: dataset.students.map((each, at) => ({ ...each, name: `${each.name} `.repeat(1 + (at % 5)) })),
    courses: dataset.courses.map((each, at) => ({
      ...each,
      title: `${each.title} 概論 `.repeat(1 + (at % 4)).toUpperCase(),
    })),
  };
  for (const [source, mostSheets] of [
    [sample, 34],
    [contextOf(wordy, { timetable: sample.timetable.stored }), 100],
  ] as const) {
    const pages = await pagesOf('students', { slips: true, paper: 'Letter' }, 1, source);
    const [fronts, backs] = [0, 1].map((side) => pages.filter((_, at) => at % 2 === side));
    expect(fronts.join().match(/Student \d{7}/g)).toHaveLength(100);
    expect(backs.join()).not.toMatch(/Student|Jan 2027/);
    expect(fronts.length).toBeLessThanOrEqual(mostSheets);
  }
});

test('in a room pack each part starts on a front, and what is posted or cut up has a blank back', async () => {
  const pages = await pagesOf('packs', { names: true, paper: 'Letter' }, 6);
  const backs = pages.filter((_, at) => at % 2 === 1);
  expect(pages.length % 2).toBe(0);
  expect(backs.join()).toContain('Signature');
  // A part that runs on to a back may repeat its heading there.
  const titleOf = (page: string) =>
    /Cover sheet.*|Seating plan|Attendance register|Door list|Desk labels/.exec(page)?.[0];
  const strays = backs.filter((back, sheet) => titleOf(back) && titleOf(back) !== titleOf(pages[2 * sheet]));
  expect(strays).toEqual([]);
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

test('a wall grid keeps each week to a page however busy it is, and is large in a quiet one', async () => {
  const { dataset } = sample.data;
  const logo = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="90" height="90"/>')}`;
  const sources = [1, 2, 3, 4, 6, 30].map((every) =>
    contextOf(
      { ...dataset, courses: dataset.courses.filter((_, at) => at % every === 0) },
      {
        timetable: { ...sample.timetable.stored, placements: sample.timetable.stored.placements.slice(0, -6) },
        institution: { ...sample.institution, logo },
        choices: { from: 0 },
      },
    ),
  );
  const documents = sources.map((source) => CATALOGUE.grid.make(source));
  const parts = documents.flatMap((document) => document.parts.map((part) => part()));
  for (const paper of ['A4', 'Letter'] as const) {
    const html = pagesHtml({ ...sources[0], choices: { paper } }, documents[0], parts, 'printing');
    expect(textOfPdf(await pdfOf(browser, html)).split('\f')).toHaveLength(parts.length + 1);
  }
  expect(htmlOf('grid', {}, 1, sources.at(-1))).toMatch(/--size:13pt.*<p><b>\w+<\/b> [^<]+ · /);
});

test('every page of a cover sheet has its room, date and time, and the next sheet starts on a front', async () => {
  const { dataset } = sample.data;
  const students = dataset.students.map((each, at) => (at % 3 === 0 ? { ...each, note: 'Water' } : each));
  const source = contextOf({ ...dataset, students }, { timetable: sample.timetable.stored });
  const pages = await pagesOf('covers', {}, 6, source);
  const filled = pages.filter((page) => page.includes('Water'));
  expect(filled.filter((page) => !page.includes('Invigilators needed')).length).toBeGreaterThan(2);
  for (const page of filled) expect(page).toMatch(/Cover sheet · \w.*\n\s*\w+day,? \d+ January 2027, \d\d:\d\d/);
  const firsts = pages.flatMap((page, at) => (page.includes('Invigilators needed') ? at % 2 : []));
  expect(firsts).toEqual([0, 0, 0, 0, 0, 0]);
});

test('a name on the supervision list is on one line', async () => {
  const { stored, data } = sample.timetable;
  const [{ exam, period, rooms }] = stored.placements;
  const student = rooms[0].seats[0].student!;
  const other = data.periods.findLast(({ id }) => id !== period)!.id;
  const alternative = { student, exam, period: other, room: rooms[0].room, seat: 1, note: 'At hospital', fixed: true };
  const name = 'Alexandra Lloyd-Evans';
  const students = data.students.map((each) => (each.id === student ? { ...each, name } : each));
  const source = contextOf(
    { ...data.dataset, students },
    { timetable: { ...stored, alternativeTimes: [alternative] } },
  );
  expect((await pagesOf('supervision', {}, 1, source))[0]).toContain(name);
});
