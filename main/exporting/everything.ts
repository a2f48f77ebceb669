import type { ExportProgress } from '../../shared/contract/printing';
import { CATALOGUE, DOCUMENT_IDS, type DocumentId } from '../../shared/reports/catalogue';
import type { ReportSource } from '../../shared/reports/context';
import { hasRota } from '../../shared/timetable/duties';
import { Archive } from './archive';
import { calendarsByDepartment, type PendingCalendar, staffCalendars, studentCalendars } from './calendar';
import { dutyCsv, examCsv, seatCsv } from './lists';
import { pdfOf, type ToPdf, volumesOf } from './pdf';
import { timetableWorkbook } from './spreadsheets';
import { webPageOf } from './web-page';

export interface Tools {
  /** Null in a browser, where documents are saved as web pages that are ready to print. */
  toPdf: ToPdf | null;
  onProgress(progress: ExportProgress): void;
}

/** `weight` is its rough share of the time, for the progress bar. */
interface Step {
  doing: string;
  weight: number;
  run(onProgress: (fraction: number) => void): void | Promise<void>;
}

export function addCalendars(
  archive: Archive,
  folder: string[],
  calendars: PendingCalendar[],
  onProgress: (fraction: number) => void,
): Promise<void> {
  const files = calendars.map(([name, write]) => ({ names: [name], write }));
  return archive.addMany(folder, 'ics', files, onProgress);
}

function documentStep(archive: Archive, context: ReportSource, id: DocumentId, toPdf: ToPdf | null): Step[] {
  const { name, group, make, inPacks } = CATALOGUE[id];
  if (inPacks) return [];
  async function run(onProgress: (fraction: number) => void): Promise<void> {
    const document = make(context);
    if (document.parts.length === 0) return;
    if (toPdf) return archive.add([group, name], 'pdf', await pdfOf(context, document, toPdf, onProgress));
    let number = 0;
    for (const { printable, isOnly } of volumesOf(context, document, 'reading'))
      archive.add([group, isOnly ? name : `${name}, part ${++number}`], 'html', printable().html);
  }
  return [{ doing: name, weight: toPdf && (id === 'students' || id === 'packs') ? 20 : 1, run }];
}

/** Every document and every file, in one zip with a folder for each use. */
export async function everythingOf(context: ReportSource, { toPdf, onProgress }: Tools): Promise<Uint8Array> {
  const archive = new Archive();
  const steps = DOCUMENT_IDS.flatMap((id) => documentStep(archive, context, id, toPdf));
  steps.push({
    doing: 'Spreadsheets',
    weight: 5,
    run() {
      archive.add(['Notice board', 'Searchable timetable'], 'html', webPageOf(context));
      archive.add(['Spreadsheets', 'Timetable'], 'csv', examCsv(context));
      archive.add(['Spreadsheets', 'Seats'], 'csv', seatCsv(context));
      if (hasRota(context.timetable)) archive.add(['Spreadsheets', 'Duties'], 'csv', dutyCsv(context));
      archive.add(['Spreadsheets', 'Timetable'], 'xlsx', timetableWorkbook(context));
    },
  });
  if (context.has.dates) {
    steps.push({
      doing: 'Calendars',
      weight: 5,
      async run(report) {
        const { whole, departments } = calendarsByDepartment(context);
        archive.add(['Calendars', 'All exams'], 'ics', whole);
        await addCalendars(archive, ['Calendars', 'Departments'], departments, () => {});
        await addCalendars(archive, ['Calendars', 'Students'], studentCalendars(context), report);
        await addCalendars(archive, ['Calendars', 'Staff'], staffCalendars(context), () => report(1));
      },
    });
  }

  const total = steps.reduce((sum, { weight }) => sum + weight, 0);
  let done = 0;
  for (const { doing, weight, run } of steps) {
    const report = (fraction: number): void => onProgress({ doing, fraction: (done + weight * fraction) / total });
    report(0);
    await run(report);
    done += weight;
  }
  return archive.finish();
}
