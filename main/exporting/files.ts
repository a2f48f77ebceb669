import { accessSync, constants } from 'node:fs';
import { dirname, extname } from 'node:path';
import { UserError } from '../../shared/model/errors';
import type { IndexedDataset } from '../../shared/model/indexed-dataset';
import { madeFor } from '../../shared/reports/audience';
import { type ReportSource, reportSourceOf } from '../../shared/reports/context';
import { blankLetterhead, type Letterhead } from '../../shared/reports/input';
import type { ResolvedTimetable } from '../../shared/timetable/resolve';
import { dutyCsv, examCsv, seatCsv } from './lists';
import { writeSol } from './sol';
import { webPageOf } from './web-page';
import { writeAtomically, writeFailure } from './write';

type Writer = (context: ReportSource) => string | Promise<string | Uint8Array>;

// The libraries behind workbooks and calendars are loaded only by a run that needs them.
const WRITERS = new Map<string, Writer>([
  ['.sol', madeFor('office', ({ timetable }) => writeSol(timetable))],
  ['.csv', examCsv],
  ['.xlsx', async (context) => (await import('./spreadsheets')).timetableWorkbook(context)],
  ['.ics', async (context) => (await import('./calendar')).calendarOf(context)],
  ['.html', webPageOf],
]);

function writerFor(path: string): Writer {
  const writer = WRITERS.get(extname(path).toLowerCase());
  if (writer) return writer;
  throw new UserError(
    `Cannot tell what to write to ${path}. Its name must end in one of ${[...WRITERS.keys()].join(', ')}.`,
  );
}

/** Refuses an output that could not be written, before any time is spent on solving. */
export function checkOutput(path: string, data: IndexedDataset): void {
  if (writerFor(path) === WRITERS.get('.ics') && data.dataset.calendar.kind === 'numbered') {
    throw new UserError(`${path} needs dates, and these periods are only numbered.`);
  }
  try {
    accessSync(dirname(path), constants.W_OK);
  } catch (error) {
    throw writeFailure(path, error);
  }
}

/** Writes a timetable in the format that the path's extension names. */
export async function writeTimetable(
  path: string,
  timetable: ResolvedTimetable,
  letterhead: Partial<Letterhead> = {},
): Promise<void> {
  const context = reportSourceOf({ ...blankLetterhead(timetable.data), ...letterhead }, timetable);
  await writeAtomically(path, await writerFor(path)(context));
}

export async function writeSeats(path: string, timetable: ResolvedTimetable): Promise<void> {
  await writeAtomically(path, seatCsv(reportSourceOf(blankLetterhead(timetable.data), timetable)));
}

export async function writeDuties(path: string, timetable: ResolvedTimetable): Promise<void> {
  await writeAtomically(path, dutyCsv(reportSourceOf(blankLetterhead(timetable.data), timetable)));
}
