import { accessSync, constants } from 'node:fs';
import { dirname, extname } from 'node:path';
import { UserError } from '../../shared/model/errors';
import type { IndexedDataset } from '../../shared/model/indexed-dataset';
import type { Timetable } from '../../shared/model/timetable';
import { looseEdition } from '../../shared/reports/edition';
import { examList, seatList } from '../../shared/reports/lists';
import { rosterOf } from '../../shared/reports/roster';
import { readingOf, type Source } from '../../shared/reports/source';
import { csvOf } from './csv';
import { writeSol } from './sol';
import { webPageOf } from './web-page';
import { writeAtomically, writeFailure } from './write';

type Writer = (source: Source) => string | Promise<string | Uint8Array>;

// The libraries behind workbooks and calendars are loaded only by a run that needs them.
const WRITERS = new Map<string, Writer>([
  ['.sol', ({ data, timetable }) => writeSol(data, timetable)],
  ['.csv', ({ roster }) => csvOf(examList(roster))],
  ['.xlsx', async (source) => (await import('./spreadsheets')).timetableWorkbook(source)],
  ['.ics', async (source) => (await import('./calendar')).calendarOf(source)],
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
export async function writeTimetable(path: string, data: IndexedDataset, timetable: Timetable): Promise<void> {
  const source = { ...readingOf(looseEdition(data, timetable)), choices: {} };
  await writeAtomically(path, await writerFor(path)(source));
}

export async function writeSeats(path: string, data: IndexedDataset, timetable: Timetable): Promise<void> {
  await writeAtomically(path, csvOf(seatList(rosterOf(data, timetable))));
}
