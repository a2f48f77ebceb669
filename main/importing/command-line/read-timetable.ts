import type { NamedFile } from '../../../shared/contract/call';
import { withPeriods } from '../../../shared/dataset-edits/listed-periods';
import { indexDataset, type IndexedDataset } from '../../../shared/model/indexed-dataset';
import type { Question } from '../../../shared/model/question';
import type { Rule } from '../../../shared/model/rule';
import { describesExams, readTimetableDetails } from '../reading/exam-list';
import { FileValues } from '../reading/file-values';
import { ParsedEnrolments } from '../reading/parsed-enrolments';
import type { SheetReading } from '../reading/reading';
import type { ReadOptions } from './options';
import { readingsOf, stopAtQuestions } from './overrule';
import { optionsForTimetable } from './scopes';
import { assembleTimetable, type TimetableRead } from '../timetables/assemble';
import { periodsLacking, startsOf } from '../timetables/calendar';
import { givesEnds, stateWrittenLengths } from '../timetables/written-times';

const COUNTING_PERIODS: Rule['kind'][] = ['max-in-periods', 'no-back-to-back', 'large-exams-early'];

/** The titles and lengths that a timetable gives fill only what the inputs and the set-up file do not. */
function withDetails(data: IndexedDataset, readings: SheetReading[], warnings: string[]): IndexedDataset {
  const [{ dataset }, lists] = [data, readings.filter(describesExams)];
  if (lists.length === 0 && !readings.some(givesEnds)) return data;
  const values = new FileValues(dataset);
  for (const list of lists)
    warnings.push(...readTimetableDetails(list, new ParsedEnrolments(dataset.calendar), values));
  stateWrittenLengths(readings, values);
  const courses = dataset.courses.map((course, at) => ({ ...values.dataset.courses[at], ...course }));
  return indexDataset({ ...dataset, courses });
}

/**
 * Gives each start that was moved a little from a period one of its own, as long as the other. A must that counts
 * periods would then take that one for a rest between its neighbours, so it cannot be said to hold.
 */
function withMovedStarts(data: IndexedDataset, readings: SheetReading[], warnings: string[]): IndexedDataset {
  const { dataset } = data;
  const moved = periodsLacking(readings, data).periods.flatMap((period) =>
    period.movedFrom ? { ...period, minutes: period.movedFrom.minutes } : [],
  );
  if (moved.length === 0 || dataset.calendar.kind !== 'dated') return data;
  warnings.push(`These starts are taken as written. To keep them, add them to the periods: ${startsOf(moved, 'and')}.`);
  const isCounted = dataset.rules.some(({ kind, must }) => must && COUNTING_PERIODS.includes(kind));
  const questions = (isCounted ? moved : []).map((period): Question => ({
    of: 'courses',
    key: period.exam!,
    topic: 'start',
    text: `No period starts at ${startsOf([period], 'or')}, so the musts that count periods cannot be checked. Add that period.`,
  }));
  const calendar = withPeriods(dataset.calendar, moved);
  return indexDataset({ ...dataset, calendar, questions: [...(dataset.questions ?? []), ...questions] });
}

/** A timetable from a spreadsheet, ours or anyone's. Its data may have more lengths than was given, and with `keepsStarts` more periods. */
export function readTimetable(
  file: NamedFile,
  given: IndexedDataset,
  options: ReadOptions & { keepsStarts?: boolean } = {},
): TimetableRead {
  const readings = readingsOf([file], 'timetable', optionsForTimetable(options, file.name), given.dataset);
  const warnings: string[] = [];
  const data = withDetails(given, readings, warnings);
  const read = options.keepsStarts
    ? assembleTimetable(readings, withMovedStarts(data, readings, warnings))
    : assembleTimetable(readings, data, true);
  stopAtQuestions(readings);
  return { ...read, warnings: [...read.warnings, ...warnings] };
}
