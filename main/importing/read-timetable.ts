import type { NamedFile } from '../../shared/contract/call';
import type { Term } from '../../shared/model/term';
import type { ReadOptions } from './options';
import { readingsOf, stopAtQuestions } from './overrule';
import { assembleTimetable, type TimetableRead } from './timetables/assemble';

/** A timetable from a spreadsheet, ours or anyone's. Of the options, those that name columns or sheets are the enrolments' own. */
export function readTimetable(file: NamedFile, term: Term, options: ReadOptions = {}): TimetableRead {
  const { dateOrder, skipBadRows, timetableColumn: column } = options;
  const readings = readingsOf([file], 'timetable', { dateOrder, skipBadRows, column });
  const read = assembleTimetable(readings, term);
  stopAtQuestions(readings);
  return read;
}
