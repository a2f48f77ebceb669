// A first look at a timetable's times, for the periods and the lengths that the dataset lacks.

import { minutesOf } from '../../../shared/model/clock';
import { type Exam, indexDataset, type IndexedDataset, isTimed } from '../../../shared/model/indexed-dataset';
import { isOwnList } from '../../../shared/reports/own-columns';
import { knownDatesOf } from '../reading/dates';
import type { FileValues } from '../reading/file-values';
import { SheetReading } from '../reading/reading';
import { timesIn } from '../values/times';
import { entryReader } from './entries';
import { examsFinder } from './names';
import type { When } from './period-finder';

interface WrittenTime extends When {
  exams: Exam[];
  /** From its start to its end. Nought without those, and for one student's row or a take-home window. */
  minutes: number;
}

export function* writtenTimes(readings: SheetReading[], data: IndexedDataset): Generator<WrittenTime> {
  const find = examsFinder(data);
  for (const { mapping, table } of readings.filter((each) => each.mapping.kind === 'timetable')) {
    // A reading of its own, so that the rows are not accounted for twice.
    const entriesIn = entryReader(new SheetReading({ table, mapping }), knownDatesOf(data.dataset));
    for (const { cells } of table.sheet.grid.filledRows(mapping.headerRow, Infinity)) {
      const entries = entriesIn(cells);
      // An alternative time may start at any time of day.
      if ('outcome' in entries || (data.periods.length > 0 && entries[0].own.alternative)) continue;
      for (const { when, student, exams: cell } of entries) {
        const [{ start, end }, { exams }] = [when, find(cell)];
        // A later paper of a sitting starts within its period, and so do the students with extra time in it.
        if (exams.some(({ papers, code }) => papers && cell !== code)) continue;
        const minutes = start && end && !student && exams.every(isTimed) ? minutesOf(end) - minutesOf(start) : 0;
        yield { ...when, exams, minutes };
      }
    }
  }
}

/** Whether a timetable says when each exam ends. A grid's times are its periods', and ours only repeats the dataset. */
export function givesEnds(reading: SheetReading): boolean {
  const { mapping, table } = reading;
  if (mapping.kind !== 'timetable' || isOwnList(table.headings) || reading.columns('student', 'sitting').length > 0)
    return false;
  const isRange = (cell: string): boolean => timesIn(cell).length > 1;
  return (
    mapping.columns.includes('end') ||
    reading.columns('date', 'start', 'period').some(({ values }) => values.some(isRange))
  );
}

/** Gives each exam that still has no length the time from its start to its end. */
export function stateWrittenLengths(readings: SheetReading[], values: FileValues): void {
  if (!readings.some(givesEnds)) return;
  const data = indexDataset(values.dataset);
  const lacking = new Set(
    data.exams.filter(({ code, courses }) => courses[0].code === code && courses.every(({ minutes }) => !minutes)),
  );
  for (const { exams, minutes } of writtenTimes(readings.filter(givesEnds), data))
    for (const exam of exams)
      if (minutes > exam.readingMinutes && lacking.delete(exam))
        values.state('courses', exam.code, { minutes: minutes - exam.readingMinutes });
}
