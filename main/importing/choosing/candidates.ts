// The ways to read a sheet: one for each kind, tried and scored.

import { NO_CALENDAR } from '../../../shared/model/calendar';
import { UserError } from '../../../shared/model/errors';
import { asFixedDates, type Kind, KINDS, type Mapping } from '../../../shared/model/importing';
import { keyOf } from '../../../shared/model/text-keys';
import { SPACES } from '../decoding/separator';
import { isSection, isUnknown } from '../fields/column';
import { type FieldName, FIELDS, isField, REQUIRED } from '../fields/table';
import { readPairs } from '../reading/enrolments';
import { ParsedEnrolments } from '../reading/parsed-enrolments';
import { SheetReading } from '../reading/reading';
import { type EnrolmentResult } from '../reading/result';
import { isBoardTimetable, subjectColumnOf } from '../recognising/board';
import { enrolmentKeys } from '../recognising/enrolments';
import { examOfSheet, layoutOf, missingSide } from '../recognising/layout';
import { KEYS_OF_LIST } from '../recognising/lists';
import { type Keys, matchColumns } from '../recognising/match';
import type { Surroundings } from '../recognising/surroundings';
import { columnsWith, type SheetTable } from '../recognising/table';
import { commonest, share } from '../text/tally';
import { kindNamedBy } from '../vocabulary/sheet-names';
import { doubtOfEnrolments, doubtOfList, has, hasDates, hasSureExams, isSeatList, UNPAIRED } from './doubts';
import { type Candidate, evidenceFor, scoreOf } from './score';

/** More than a table has, even where its last columns may be empty. */
const MANY_LENGTHS = 7;
const PAIRING_FIELDS: string[] = [...REQUIRED.enrolments.flat(), 'tick', 'roster', 'name'];

export interface ScoredCandidate extends Candidate {
  score: number;
  /** Why it is not taken without asking, if it is not. */
  doubt?: string;
}

export function plainMapping(table: SheetTable, kind: Kind | null, columns?: string[]): Mapping {
  return {
    kind,
    headerRow: table.headerRow,
    columns: columns ?? table.columns.map(() => 'ignore'),
    layout: 'columns',
    exam: '',
    fillDown: 'none',
    trimSuffix: false,
    mergeSections: false,
    joinZeros: 'across-files',
    skipBadRows: false,
    dateOrder: null,
    choices: [],
  };
}

export function enrolmentMapping(table: SheetTable, columns: string[]): Mapping {
  const mapping = { ...plainMapping(table, 'enrolments', columns), ...layoutOf(table, columns) };
  const [student] = columnsWith(table, columns, 'student', 'students');
  return student && mapping.layout !== 'blocks' ? { ...mapping, exam: examOfSheet(table, student).exam } : mapping;
}

export function hasRequired({ kind, columns, layout }: Pick<Mapping, 'kind' | 'columns'> & Partial<Mapping>): boolean {
  if (kind === 'enrolments') return missingSide(columns) === null || (layout ?? 'columns') !== 'columns';
  return kind !== null && REQUIRED[kind].every((group) => group.some((field) => columns.includes(field)));
}

/** Who would sit what, whatever the rows' statuses and other values: in all of the sheet, or in its sample. */
export function tryEnrolments(table: SheetTable, mapping: Mapping, isSample: boolean): EnrolmentResult | undefined {
  const columns = mapping.columns.map((field) => (PAIRING_FIELDS.includes(field) ? field : 'ignore'));
  try {
    const reading = new SheetReading(
      { table, mapping: { ...mapping, columns } },
      isSample ? table.rowIndexes : undefined,
    );
    return hasRequired(mapping) ? readPairs(reading, new ParsedEnrolments(NO_CALENDAR)) : undefined;
  } catch (error) {
    // A wrong column may hold more exams than Sittings allows.
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** A sample of a long file meets few of its students twice if it is sorted by exam, so the whole column is counted. */
function rowsForEach(table: SheetTable, { columns }: Mapping, field: FieldName): number {
  const [column, ...more] = columnsWith(table, columns, field);
  if (!column || more.length > 0 || table.sheet.grid.length <= 2 * table.rows.length) return 0;
  const { texts, filled } = table.sheet.grid.column(column.index, table.headerRow);
  return filled / texts.length;
}

export function enrolmentCandidate(table: SheetTable, keys: Keys, around: Surroundings): ScoredCandidate {
  const mapping = enrolmentMapping(table, matchColumns(table, 'enrolments', keys, around));
  // A plain list of students sits the exam that it is named for, if that is surely an exam or the list is one of several.
  if (keys.student?.length === 1 && !hasRequired(mapping)) {
    const [{ exam, sure }, named] = [examOfSheet(table, keys.student[0]), kindNamedBy(table.sheet)];
    const isCode =
      around.shareKnown('exam', [exam]) > 0 || (sure && (!named || !kindNamedBy({ file: exam, name: '' })));
    const isOneOfSeveral = around.hasTwin && around.enrolmentsBeside === 0 && (!named || named === 'enrolments');
    if (isCode || isOneOfSeveral) mapping.layout = 'one-exam';
  }
  const result = tryEnrolments(table, mapping, true);
  const required = REQUIRED.enrolments.map((group, side) =>
    evidenceFor(group, table, mapping, around, side === 0 ? result?.students : result?.exams),
  );
  const isDistinct = !!result && result.repeats <= 0.2 * result.rows;
  const each = (count: number, field: FieldName): number =>
    Math.max(result!.enrolments / count, isDistinct ? rowsForEach(table, mapping, field) : 0);
  const trial = result && {
    ...result,
    haveSeveralExams: each(result.students.length, 'student') >= 1.1,
    haveSeveralStudents: each(result.exams.length, 'exam') >= 1.3,
  };
  const candidate: Candidate = { kind: 'enrolments', table, mapping, required, isDistinct, trial };
  return { ...candidate, score: scoreOf(candidate), doubt: doubtOfEnrolments(candidate, around) };
}

/** Exams in a column that no heading names compete with those above blocks, and with the one that the sheet is named for. */
function bestEnrolments(table: SheetTable, around: Surroundings): ScoredCandidate {
  const keys = enrolmentKeys(table);
  const byColumn = enrolmentCandidate(table, keys, around);
  const [[, exams], { student, students }] = [byColumn.required, keys];
  const isHeaded = exams.columns.some(({ field }) => field === 'exam' || field === 'exams' || field === 'part');
  const isBorneOut = !byColumn.doubt && (hasSureExams(byColumn) || byColumn.trial?.haveSeveralExams);
  if (exams.columns.length === 0 || isHeaded || isBorneOut) return byColumn;
  const other = enrolmentCandidate(table, { ...(student && { student }), ...(students && { students }) }, around);
  if (other.mapping.layout === 'columns') return byColumn.trial ? byColumn : other;
  // A file's name never outweighs a column of codes, unless other files bear it out.
  const isOnlyNamed =
    other.mapping.layout === 'one-exam' &&
    !other.required[1].isKnown &&
    !around.hasTwin &&
    around.enrolmentsBeside === 0;
  if (isOnlyNamed && exams.columns.every(isUnknown) && exams.looksRight && exams.values.length > 2)
    return { ...other, mapping: { ...other.mapping, layout: 'columns' }, doubt: UNPAIRED };
  return other.doubt ? byColumn : other;
}

/** Notes, divided at their spaces, make rows of every length, and headings of their dashes. */
function isProse({ sheet, rows, headings }: SheetTable): boolean {
  if (sheet.text?.separator !== SPACES) return false;
  const lengths = rows.map((row) => row.length);
  const usual = commonest(lengths);
  return (
    share(lengths, (length) => length === usual) < 0.5 ||
    new Set(lengths).size >= MANY_LENGTHS ||
    headings.some((heading) => /^[-–—]$/.test(heading))
  );
}

function listCandidate(
  kind: Exclude<Kind, 'enrolments'>,
  enrolments: Candidate,
  around: Surroundings,
): ScoredCandidate {
  const { table } = enrolments;
  const mapping = plainMapping(table, kind, matchColumns(table, kind, KEYS_OF_LIST[kind](table, around), around));
  const required = REQUIRED[kind].map((group) => evidenceFor(group, table, mapping, around));
  const [{ values, isKnown }, fields] = [required[0], mapping.columns.filter(isField)];
  const isDistinct =
    new Set(values.map(keyOf)).size >= 0.8 * values.length || columnsWith(table, fields, 'section').some(isSection);
  const candidate: Candidate = { kind, table, mapping, required, isDistinct };
  // A sheet without seats may still say more of rooms that are known.
  const describesRooms =
    kind === 'rooms' && isKnown && fields.some((field) => typeof FIELDS[field].in.rooms === 'string');
  const isWhole = (hasRequired(mapping) || describesRooms) && !isProse(table);
  const doubt = isWhole ? doubtOfList(candidate, enrolments, around) : 'It lacks a column that such a list needs.';
  return { ...candidate, score: scoreOf(candidate), doubt };
}

/** Gives the list of exams a board's dates. A timetable with rooms or students in it is the office's own work. */
function fixDates(lists: ScoredCandidate[], lacksCalendar: boolean): void {
  const [exams, timetable] = ['exams', 'timetable'].map((kind) => lists.find((each) => each.kind === kind)!);
  if (timetable.doubt || !hasDates(timetable) || has(timetable, 'room', 'student', 'sitting')) return;
  if (!isBoardTimetable(timetable.table) && !(lacksCalendar && has(timetable, 'start', 'period'))) return;
  const fixed = asFixedDates(timetable.mapping.columns);
  const subject = subjectColumnOf(timetable.table);
  exams.mapping.columns = exams.mapping.columns.map(
    (field, at) => fixed[at] || (at === subject && field === 'ignore' ? 'title' : field),
  );
}

/** A reading of each kind, the best first. With `lacksCalendar`, only a timetable's dates can make one. */
export function candidatesFor(table: SheetTable, around: Surroundings, lacksCalendar = false): ScoredCandidate[] {
  const enrolments = bestEnrolments(table, around);
  const lists = KINDS.filter((kind) => kind !== 'enrolments').map((kind) => listCandidate(kind, enrolments, around));
  fixDates(lists, lacksCalendar);
  if (lists.some((list) => list.kind === 'timetable' && !list.doubt && isSeatList(list, around)))
    enrolments.doubt = 'It seems to be a list of seats, for students who are enrolled already.';
  return [enrolments, ...lists].sort((a, b) => b.score - a.score);
}
