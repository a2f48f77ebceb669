import { execFileSync } from 'node:child_process';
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
import { withPeakMemory } from './support/memory';
import { flag, generate, needReference, target } from './support/solving';

// `--parts nottingham,registers,large,preview` chooses among the parts. PDFs are made by the printing service and
// its built background process, with Chromium's `page.pdf` where the desktop has Electron's `printToPDF`.

const parts = flag('parts', 'nottingham,registers,large,preview').split(',');

async function printed(dataset: Dataset, timetable: Timetable | undefined, document: DocumentId) {
  const folder = mkdtempSync(join(tmpdir(), 'sittings-'));
  const browser = await launchChromium();
  try {
    await using printing = desktopPrinting(folder, browser);
    const { id } = addTimetable(printing.store, dataset, timetable);
    const { result, seconds, megabytes } = await withPeakMemory(() => printing.save(id, { kind: 'pdf', document }));
    const info = execFileSync('pdfinfo', ['-'], { input: result!.bytes, encoding: 'utf8' });
    const pages = Number(/^Pages:\s+(\d+)/m.exec(info)?.[1]);
    const size = (result!.bytes.length / 2 ** 20).toFixed(0);
    console.log(`${document}: ${pages} pages, ${size} MB, in ${seconds.toFixed(1)} s; peak memory ${megabytes} MB`);
    return { text: () => textOfPdf(result!.bytes), pages, seconds, megabytes };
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

async function nottingham() {
  needReference();
  const dataset = loadNottingham('exams.csv');
  const { timetable } = await generate(dataset, { seconds: 2 });
  const students = await printed(dataset, timetable, 'students');
  target(students.pages >= 7896 && students.seconds <= 60, 'Nottingham’s 7,896 student timetables as PDF in 60 s');
  if (!parts.includes('registers')) return;

  const data = indexDataset(dataset);
  const onRegisters = enrolmentsOnRegisters((await printed(dataset, timetable, 'registers')).text(), data);
  const same = (a: string[], b: string[]) => a.toSorted().join() === b.toSorted().join();
  target(
    same(onRegisters.map(withoutPlace), enrolmentsOf(data)),
    `each enrolment on one register (${onRegisters.length} read)`,
  );
  target(
    same(onRegisters, enrolmentsOnTimetables(students.text(), data)),
    'each with the time, room and seat of its student’s timetable',
  );
}

async function large() {
  const { pages, megabytes } = await printed(largeDataset(), undefined, 'students');
  target(pages >= 30_000 && megabytes > 0 && megabytes < 2048, '30,000 student timetables as PDF in under 2 GB');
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

if (parts.includes('nottingham') || parts.includes('registers')) await nottingham();
if (parts.includes('large')) await large();
if (parts.includes('preview')) await preview();
