import { counted } from '../../../shared/format/words';
import { isOwnList } from '../../../shared/reports/own-columns';
import { keyOf } from '../../../shared/model/text-keys';
import type { FieldName } from '../fields/table';
import { quoted, someOf } from '../text/words';
import { countIn } from '../values/amounts';
import { codeReader, examReader, filled } from './cells';
import { KEPT, leftOut, UNREADABLE } from './row-outcomes';
import type { FileValues } from './file-values';
import { boardRows } from './fixed-dates';
import type { ParsedEnrolments } from './parsed-enrolments';
import { hasEnrolments, lacksColumns, readList } from './list';
import { SheetReading } from './reading';

/** Notes which course each section or id in a list of exams stands for, before the enrolments are read. */
export function noteAliases(reading: SheetReading, parsed: ParsedEnrolments): void {
  const [sections, code, exam] = [reading.columns('section'), codeReader(reading), examReader(reading)];
  const rows = sections.length > 0 ? reading.sheet.grid.filledRows(reading.mapping.headerRow, Infinity) : [];
  // An id that happens to equal another course's code does not stand for anything.
  const codes = new Set(rows.map(({ cells }) => keyOf(code(cells))));
  for (const { cells } of rows) {
    for (const key of sections.map((column) => keyOf(filled(cells, column)))) {
      if (key && code(cells) && !codes.has(key)) parsed.aliases.set(key, exam(code(cells)).code);
    }
  }
}

export function readExamList(reading: SheetReading, parsed: ParsedEnrolments, fileValues: FileValues): void {
  if (lacksColumns(reading, 'exams')) return;
  const { dataset } = fileValues;
  const [code, exam, hasSections] = [codeReader(reading), examReader(reading), reading.columns('section').length > 0];
  const courses = new Set(dataset.courses.map(({ code }) => keyOf(code)));
  const extra = new Set(dataset.courses.flatMap(({ extraPapers = [] }) => extraPapers.map(({ code }) => keyOf(code))));
  const [describes, added] = [hasEnrolments(dataset), [] as string[]];
  const size = reading.field('size');
  const isUnenrolled = (name: string): boolean => describes && !courses.has(keyOf(name)) && !extra.has(keyOf(name));
  const board = boardRows(reading, fileValues);
  const spelt = (name: string): string => (isUnenrolled(name) && board?.enteredAs(name)) || name;
  let retitled = 0;
  readList(reading, fileValues, {
    kind: 'exams',
    nameIn(row) {
      const name = spelt(parsed.resolve(exam(code(row)).code));
      // Whatever else such a row says does not matter, even if it cannot be read.
      const isIdle = !!name && isUnenrolled(name) && !countIn(size(row));
      if (board) return board.setAside(name, row, isIdle) ?? name;
      return isIdle ? leftOut('Nobody is enrolled in it', true) : name;
    },
    nameless: 'the exam has no code.',
    check({ name, row, values, earlier }) {
      const { title } = exam(code(row));
      if (title) values.title ??= title;
      for (const [property, value] of Object.entries(board?.datedIn(row) ?? {})) values[property] ??= value;
      // A further paper has only a title and a length of its own.
      if (extra.has(keyOf(name)))
        for (const property in values) if (property !== 'title' && property !== 'minutes') delete values[property];
      if (!earlier && isUnenrolled(name)) added.push(name);
      if (!earlier) return KEPT;
      if (values.minutes && earlier.minutes && values.minutes !== earlier.minutes)
        return reading.fault(`${quoted(name)} has another duration on an earlier row.`);
      if (values.fixedAt && earlier.fixedAt && values.fixedAt !== earlier.fixedAt)
        return reading.fault(`${quoted(name)} is at another time on an earlier row.`);
      if (hasSections && values.expected) {
        earlier.expected = Number(earlier.expected ?? 0) + Number(values.expected);
        return KEPT;
      }
      const titles = new Set([values.title, earlier.title].filter((each) => typeof each === 'string').map(keyOf));
      if (hasSections || titles.size < 2) return undefined;
      retitled++;
      return leftOut('An earlier row has the same code with another title', true);
    },
  });
  if (!describes && retitled > 1 && retitled >= reading.table.rows.length / 4)
    reading.doubt(
      `${counted(retitled, 'row')} have an earlier row’s code with another title, so the codes may be in another column.`,
    );
  if (added.length > 0)
    reading.warn(`Nobody is enrolled in these, which are added for their expected size: ${someOf(added)}.`);
}

/** Whether a timetable also gives titles or lengths, as a board's does. Ours only repeats the dataset's. */
export function describesExams({ table, mapping: { kind, columns } }: SheetReading): boolean {
  const has = (...fields: FieldName[]): boolean => fields.some((field) => columns.includes(field));
  return kind === 'timetable' && has('title', 'duration') && !has('student', 'sitting') && !isOwnList(table.headings);
}

/** Reads such a timetable as a list of exams. Its rows are accounted for when it is read as a timetable. */
export function readTimetableDetails(
  timetable: SheetReading,
  parsed: ParsedEnrolments,
  fileValues: FileValues,
): string[] {
  const columns = timetable.mapping.columns.map((field) => (field === 'size' ? 'ignore' : field));
  const mapping = { ...timetable.mapping, kind: 'exams' as const, columns, skipBadRows: true, acceptsResult: true };
  const list = new SheetReading({ table: timetable.table, mapping });
  readExamList(list, parsed, fileValues);
  const rows = list.counts.find(({ reason }) => reason === UNREADABLE.reason)?.rows ?? [];
  const sentence = `${list.place}: a length cannot be read, or differs from an earlier row’s, and is not used`;
  return rows.length > 0 ? [`${sentence}: row ${someOf(rows.map(String))}.`] : [];
}
