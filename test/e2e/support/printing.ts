import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { forking } from '../../../main/background/fork';
import { onBehalfOf } from '../../../main/services/caller';
import type { Host } from '../../../main/services/context';
import { printingHandlers } from '../../../main/services/printing';
import { startServices } from '../../../main/services/start';
import type { Store } from '../../../main/store';
import type { NamedFile } from '../../../shared/contract/call';
import type { ExportProgress, Output } from '../../../shared/contract/printing';
import type { Dataset } from '../../../shared/model/dataset';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import type { Timetable } from '../../../shared/model/timetable';
import { ROOT } from '../../support/reference';
import { roughTimetable } from '../../support/reports';
import { pdfOf } from './drivers';

export function addTimetable(
  store: Store,
  dataset: Dataset,
  timetable: Timetable = roughTimetable(indexDataset(dataset)),
) {
  const institution = store.institutions.create({
    name: 'Testville',
    locale: 'en-GB',
    timeZone: 'Europe/London',
    paper: 'A4',
  });
  const datasetId = store.datasets.create(institution.id, 'Spring 2027', dataset).id;
  return store.timetables.create(datasetId, { name: 'First try', timetable });
}

/** The printing service and its built background process as the desktop runs them, with Chromium making the PDFs. */
export function desktopPrinting(folder: string, browser: Browser | null) {
  const saved: NamedFile[] = [];
  const host: Host = {
    startProcess: forking(join(ROOT, 'out/background/entry.js')),
    toPdf: browser && (({ html }) => pdfOf(browser, html)),
    print: async () => {},
    saveFile: async (file) => (saved.push(file), file.name),
  };
  const { context, close } = startServices(folder, host);
  const handlers = printingHandlers(context);

  /** The file saved, or null. The job's name is `export`. */
  async function save(timetableId: number, output: Output, onProgress?: (progress: ExportProgress) => void, more = {}) {
    await onBehalfOf(
      (event) => event.kind === 'progress' && onProgress?.(event.progress as ExportProgress),
      async () => handlers['printing.save']({ job: 'export', timetableId, output, choices: {}, ...more }),
    );
    return saved.pop() ?? null;
  }

  return { ...context, save, [Symbol.asyncDispose]: close };
}
