import type { Dataset } from '../../../shared/model/dataset';
import { UserError } from '../../../shared/model/errors';
import type { Kind, ImportMode } from '../../../shared/model/importing';
import { suspicionsOf } from '../review/suspicions';
import { quoted, someOf } from '../values/words';
import { readEnrolments } from './enrolments';
import { EMPTY, HEADINGS, TITLE } from './fates';
import { Intake } from './intake';
import { noteAliases, readExamList, readRoomList, readStudentList } from './lists';
import { withEnrolments } from './merge';
import type { Reading } from './reading';

const MOST_SHEET_WARNINGS = 30;

export function warningsOf(readings: Reading[]): string[] {
  const unused = readings.filter(({ mapping }) => mapping.kind === null).map(({ place }) => place);
  const warnings = readings.flatMap((reading) => reading.warnings);
  const more = warnings.splice(MOST_SHEET_WARNINGS).length;
  if (more > 0) warnings.push(`There are ${more} more notes like these.`);
  return unused.length > 0 ? [...warnings, `Not read: ${someOf(unused)}.`] : warnings;
}

export function isSettled(readings: Reading[]): boolean {
  return readings.every(({ questions }) => questions.length === 0);
}

/** Says why a sheet gave nothing. */
export function nothingIn({ place, counts }: Reading, what: string): UserError {
  const reasons = counts
    .filter(({ reason }) => ![EMPTY, TITLE, HEADINGS].some((fate) => fate.reason === reason))
    .map(({ reason, rows }) => `${reason} (row ${rows[0]})`);
  const cause =
    reasons.length > 0 ? `Every row was left out: ${someOf(reasons)}.` : 'There are no rows below the headings.';
  return new UserError(`${place}: no ${what} were found. ${cause}`);
}

/** Reads every sheet into the dataset. The result counts only once the readings have no questions. */
export function assemble(
  readings: Reading[],
  before: Dataset,
  mode: ImportMode,
): { dataset: Dataset; warnings: string[] } {
  const of = (kind: Kind): Reading[] => readings.filter(({ mapping }) => mapping.kind === kind);
  const enrolments = of('enrolments');
  const intake = new Intake();
  for (const reading of of('exams')) noteAliases(reading, intake);
  for (const reading of enrolments) readEnrolments(reading, intake);
  let dataset = enrolments.length > 0 ? withEnrolments(before, intake, mode) : before;
  // Lists of sections come first, so that the titles of their courses have the last word.
  const rowsOf = ({ sheet }: Reading): number => sheet.grid.length;
  for (const reading of of('exams').sort((a, b) => rowsOf(b) - rowsOf(a)))
    dataset = readExamList(reading, dataset, intake);
  for (const reading of of('students')) dataset = readStudentList(reading, dataset);
  const rooms = new Set<string>();
  for (const reading of of('rooms')) dataset = readRoomList(reading, dataset, rooms);
  if (rooms.size > 0 && mode === 'replace' && enrolments.length === 0) {
    dataset = { ...dataset, rooms: dataset.rooms.filter((room) => rooms.has(room.name)) };
  }

  const used = readings.filter(({ mapping }) => mapping.kind !== null);
  if (used.length === 0) throw new UserError('Every sheet is left out, so there is nothing to import.');
  if (isSettled(used)) {
    const idle = used.filter(({ counts }) => counts.every(({ fate }) => fate === 'left out'));
    if (enrolments.length > 0 && intake.enrolments === 0) throw nothingIn(enrolments[0], 'enrolments');
    if (idle.length === used.length) throw nothingIn(used[0], `${used[0].mapping.kind} to import`);
    for (const reading of idle) reading.warn('None of its rows was used.');
  }
  const lists = enrolments.filter(({ mapping }) => mapping.layout === 'one-exam');
  const joined = [...Map.groupBy(lists, ({ mapping }) => mapping.exam)].filter(([, sheets]) => sheets.length > 1);
  const shared = joined.map(
    ([exam, sheets]) => `${someOf(sheets.map(({ place }) => place))} are all read as the exam ${quoted(exam)}.`,
  );
  return { dataset, warnings: [...shared, ...suspicionsOf(intake), ...warningsOf(readings)] };
}
