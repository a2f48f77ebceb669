import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openStore } from '../../main/store';
import type { Dataset } from '../../shared/model/dataset';
import { indexDataset } from '../../shared/model/indexed-dataset';
import { withRoomIds } from '../../shared/model/room-ids';
import type { Timetable } from '../../shared/model/timetable';
import type { DocumentId } from '../../shared/reports/catalogue';
import { sampleDataset } from '../../shared/sample';
import { openApp } from '../e2e/support/app';
import { launchChromium } from '../e2e/support/drivers';
import { textOfPdf } from '../e2e/support/pdf';
import { addTimetable, desktopPrinting } from '../e2e/support/printing';
import { loadNottingham } from '../support/universities';
import { enrolmentsOf, enrolmentsOnRegisters, enrolmentsOnTimetables, withoutPlace } from '../support/printed';
import { flag, generate, needReference, target } from './support/solving';

// `--parts registers,preview` chooses among the parts. PDFs are made by the printing service and
// its built background process, with Chromium's `page.pdf` where the desktop has Electron's `printToPDF`.

const parts = flag('parts', 'registers,preview').split(',');

async function printed(dataset: Dataset, timetable: Timetable, document: DocumentId) {
  const folder = mkdtempSync(join(tmpdir(), 'sittings-'));
  const browser = await launchChromium();
  try {
    await using printing = desktopPrinting(folder, browser);
    const { id } = addTimetable(printing.store, dataset, timetable);
    return textOfPdf((await printing.save(id, { kind: 'pdf', document }))!.bytes);
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}

/** 30,000 named students with four of 2,400 exams each, on the sample's calendar. */
function largeDataset(): Dataset {
  const sample = sampleDataset();
  const students = Array.from({ length: 30_000 }, (_, n) => ({
    id: String(10_000_000 + ((n * 7919) % 30_000)),
    name: sample.students[n % sample.students.length].name,
  }));
  const cohorts = Map.groupBy(students, (_, n) => n % 600);
  const courses = Array.from({ length: 2400 }, (_, n) => ({
    code: `EX${1000 + n}`,
    title: sample.courses[n % sample.courses.length].title,
    minutes: 120,
    students: cohorts.get(n % 600)!.map(({ id }) => id),
  }));
  const rooms = withRoomIds(Array.from({ length: 30 }, (_, n) => ({ name: `Hall ${n + 1}`, seats: 200 })));
  return {
    students,
    courses,
    rooms,
    calendar: sample.calendar,
    rules: sample.rules.filter((rule) => !('exams' in rule)),
  };
}

async function registers() {
  needReference();
  const dataset = loadNottingham('exams.csv');
  const { timetable } = await generate(dataset, { seconds: 2 });
  const students = await printed(dataset, timetable, 'students');

  const data = indexDataset(dataset);
  const onRegisters = enrolmentsOnRegisters(await printed(dataset, timetable, 'registers'), data);
  const same = (a: string[], b: string[]) => a.toSorted().join() === b.toSorted().join();
  target(
    same(onRegisters.map(withoutPlace), enrolmentsOf(data)),
    `each enrolment on one register (${onRegisters.length} read)`,
  );
  target(
    same(onRegisters, enrolmentsOnTimetables(students, data)),
    'each with the time, room and seat of its student’s timetable',
  );
}

/** From a click to the first page laid out in the preview, timed inside the page. */
async function preview() {
  await using app = await openApp((folder) => {
    const store = openStore(folder);
    addTimetable(store, largeDataset());
    store.close();
  });
  await app.goto('/datasets/1/rules');
  await app.page.getByRole('heading', { name: 'Rules', level: 1 }).waitFor();
  const clicks = {
    'opening Print, on the timetable by date': 'a[href$="/print"]',
    'student timetables': 'input[value=students]',
    'room packs': 'input[value=packs]',
  };
  for (const [what, selector] of Object.entries(clicks)) {
    const milliseconds = await app.page.evaluate<number>(`new Promise((resolve) => {
      const start = performance.now();
      const shown = ({ target }) => target.title === 'Page preview' && requestAnimationFrame(() => resolve(performance.now() - start));
      document.addEventListener('load', shown, true);
      document.querySelector(${JSON.stringify(selector)}).click();
    })`);
    target(milliseconds <= 1000, `first page of 30,000 students in 1 s: ${what}, ${Math.round(milliseconds)} ms`);
  }
}

if (parts.includes('registers')) await registers();
if (parts.includes('preview')) await preview();
