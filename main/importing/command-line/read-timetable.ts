import type { NamedFile } from '../../../shared/contract/call';
import type { IndexedDataset } from '../../../shared/model/indexed-dataset';
import type { ReadOptions } from './options';
import { readingsOf, stopAtQuestions } from './overrule';
import { assembleTimetable, type TimetableRead } from '../timetables/assemble';

/** A timetable from a spreadsheet, ours or anyone's. Of the options, those that name columns or sheets are the enrolments' own. */
export function readTimetable(file: NamedFile, data: IndexedDataset, options: ReadOptions = {}): TimetableRead {
  const { dateOrder, skipBadRows, timetableColumn: column } = options;
  const readings = readingsOf([file], 'timetable', { dateOrder, skipBadRows, column });
  const read = assembleTimetable(readings, data);
  stopAtQuestions(readings);
  return read;
}
