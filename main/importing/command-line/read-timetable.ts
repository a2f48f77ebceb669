import type { NamedFile } from '../../../shared/contract/call';
import type { IndexedDataset } from '../../../shared/model/indexed-dataset';
import type { ReadOptions } from './options';
import { readingsOf, stopAtQuestions } from './overrule';
import { optionsForTimetable } from './scopes';
import { assembleTimetable, type TimetableRead } from '../timetables/assemble';

/** A timetable from a spreadsheet, ours or anyone's. */
export function readTimetable(file: NamedFile, data: IndexedDataset, options: ReadOptions = {}): TimetableRead {
  const readings = readingsOf([file], 'timetable', optionsForTimetable(options, file.name), data.dataset);
  const read = assembleTimetable(readings, data);
  stopAtQuestions(readings);
  return read;
}
