import { codesOf, type IndexedDataset, paperByPaper } from '../../../shared/model/indexed-dataset';
import { extraTimeOf, withExtraTime } from '../../../shared/model/arrangements';
import { isOwnList } from '../../../shared/reports/own-columns';
import { attendancesAt, lengthOf } from '../../../shared/timetable/attendances';
import type { SeatRow } from '../../../shared/timetable/changes';
import type { ResolvedTimetable } from '../../../shared/timetable/resolve';
import { isSettled, nothingIn, warningsOf } from '../reading/accounts';
import { knownDatesOf } from '../reading/dates';
import { KEPT, UNREADABLE } from '../reading/row-outcomes';
import { lacksColumns } from '../reading/list';
import type { SheetReading } from '../reading/reading';
import { sentencesOf } from '../review/suspicions';
import { completed } from './complete';
import { TimetableRows } from './timetable-rows';
import { writtenIn } from './written';
import { entryReader } from './entries';

export interface TimetableRead {
  /** In the file's own rooms and seats, where it gives them. */
  timetable: ResolvedTimetable;
  /** What the file told each student, for the notices of a change. */
  seatList: () => SeatRow[];
  /** Codes for which the file does not say who sat the exam, or where, so that `seatList` is a guess. */
  guessed: string[];
  warnings: string[];
}

/** Students' own rows stand as they are written. An exam's row stands for all who take it today. */
function seatListOf({ seatList, examRows, studentRows }: TimetableRows, timetable: ResolvedTimetable): SeatRow[] {
  const exams = timetable.data.exams.filter(
    (exam) => !studentRows.has(exam) && codesOf(exam).some((code) => examRows.has(code)),
  );
  const implied = paperByPaper(exams).flatMap((exam) =>
    attendancesAt(timetable, exam).map((attendance): SeatRow => {
      const row = examRows.get(attendance.code) ?? examRows.get(exam.code);
      if (!row || attendance.alternative || attendance.sittingStart) return attendance;
      const length = row.minutes ?? lengthOf(exam, row.period);
      const minutes = length && withExtraTime(length, extraTimeOf(attendance.student, exam));
      if (row.period === (timetable.periodOf[exam.index] ?? null)) return { ...attendance, minutes };
      return { ...attendance, minutes, period: row.period, room: null, seat: null };
    }),
  );
  return [...seatList, ...implied];
}

/** Reads a timetable onto a dataset's own exams, periods and rooms. It counts only once the readings have no questions. */
export function assembleTimetable(readings: SheetReading[], data: IndexedDataset, isEarlier = false): TimetableRead {
  const table = new TimetableRows(data, isEarlier);
  const used = readings.filter(({ mapping }) => mapping.kind === 'timetable');
  for (const reading of used.filter((each) => !lacksColumns(each, 'timetable'))) {
    const entriesIn = entryReader(reading, knownDatesOf(data.dataset));
    reading.eachEntry((row) => {
      const entries = entriesIn(row);
      if ('outcome' in entries) return entries;
      const outcomes = entries.map((entry) => table.add(entry, reading));
      // Each cell of a grid has a reason of its own to be left out.
      for (const [at, { exams, under }] of entries.entries())
        if (under !== undefined && outcomes[at].warn) reading.remark(outcomes[at].reason, `${exams}, under ${under}`);
      const outcome = outcomes.includes(UNREADABLE) ? UNREADABLE : outcomes.includes(KEPT) ? KEPT : outcomes[0];
      return outcome.warn && entries[0].under !== undefined ? { ...outcome, warn: false } : outcome;
    });
  }
  const written = writtenIn(table);
  const found = written.places.size + written.alternatives.length + table.studentRows.size;
  if (found === 0 && !table.hasUnplaced && isSettled(used))
    throw nothingIn(used[0] ?? readings[0], 'exams of this dataset at times of its calendar');

  const { timetable, chosen } = completed(data, written);
  for (const { code } of chosen)
    table.note('The file names no known room for these exams, so Sittings chose their rooms', code);
  const warnings = sentencesOf(Array.from(table.findings, ([sentence, items]) => [sentence, [...items]]));
  const guessed = [...written.places].filter(([, { exam, whole }]) => !whole && !table.studentRows.has(exam));
  // The further sheets of our own workbook only show the same timetable in other ways.
  const isOurs = isOwnList(used[0]?.table.headings ?? []);
  return {
    timetable,
    seatList: () => seatListOf(table, timetable),
    guessed: guessed.map(([code]) => code),
    warnings: [...warningsOf(isOurs ? used : readings), ...warnings],
  };
}
