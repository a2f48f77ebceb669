import { accessSync, constants } from 'node:fs';
import { dirname, extname } from 'node:path';
import { UserError } from '../../shared/model/errors';
import type { Term } from '../../shared/model/term';
import type { Timetable } from '../../shared/model/timetable';
import { examList, seatList } from '../../shared/reports/lists';
import { scheduleOf } from '../../shared/reports/schedule';
import { csvOf } from './csv';
import { writeAtomically, writeFailure } from './write';

const EXTENSIONS = ['.sol', '.csv', '.xlsx', '.ics', '.html'];

/** Refuses an output that could not be written, before any time is spent on solving. */
export function checkOutput(path: string, term: Term): void {
  const extension = extname(path).toLowerCase();
  if (!EXTENSIONS.includes(extension)) {
    throw new UserError(`Cannot tell what to write to ${path}. Its name must end in one of ${EXTENSIONS.join(', ')}.`);
  }
  if (extension === '.ics' && term.dataset.calendar.kind === 'numbered') {
    throw new UserError(`${path} needs dates, and these periods are only numbered.`);
  }
  try {
    accessSync(dirname(path), constants.W_OK);
  } catch (error) {
    throw writeFailure(path, error);
  }
}

export async function writeTimetable(path: string, term: Term, timetable: Timetable): Promise<void> {
  await writeAtomically(path, csvOf(examList(scheduleOf(term, timetable))));
}

export async function writeSeats(path: string, term: Term, timetable: Timetable): Promise<void> {
  await writeAtomically(path, csvOf(seatList(scheduleOf(term, timetable))));
}
