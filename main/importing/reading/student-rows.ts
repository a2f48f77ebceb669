// Reads the arrangements in a row of a list of students, or of an export of enrolments.

import { isUnknown } from '../fields/column';
import { isArrangement } from '../fields/headings';
import { tags } from '../fields/parsers';
import { ARRANGEMENT_FIELDS } from '../fields/table';
import { nameOf, type SheetColumn } from '../recognising/table';
import { remembering } from '../../../shared/model/cached';
import {
  doubted,
  isPlainNo,
  readArrangement,
  readNamedArrangement,
  remarksIn,
  withProvisionNoted,
} from '../values/arrangement-cells';
import { type Clause, clausesIn, isArranging, topicsIn } from '../values/arrangements';
import { type Given, NOTHING, type Topic, TOPICS } from '../values/given';
import { EXCEPTION } from '../vocabulary/arrangement-words';
import { yesOrNo } from '../vocabulary/statuses';
import { filled } from './cells';
import { barredReader, type KnownDates } from './dates';
import type { RowOutcome } from './row-outcomes';
import { namesUnit, unitAdder } from './extra-time-unit';
import type { SheetReading } from './reading';

/** One clause of one cell. Without a `paper`, it is about all of the student's. */
export interface Said extends Omit<Clause, 'papers'> {
  heading: string;
  /** The field of its column. */
  field?: string;
  paper?: string;
  /** Why the officer is asked about its `doubt`, as the end of a sentence that begins with its text. */
  why?: string;
  /** The answers to offer, where the doubt is a choice between them. */
  choices?: Given[];
  /** Of its row: an `ended` one takes away what it names, and an `undecided` one waits to be granted. */
  status?: 'ended' | 'undecided';
}

/** Rows with the same cells share one of these. */
export interface StudentRow {
  said: Said[];
  /** Those of the whole sheet. */
  headings: readonly string[];
}

const TOPIC_OF_FIELD: Partial<Record<string, Topic>> = {
  'extra-time': 'extra',
  'rest-breaks': 'rest',
  'max-per-day': 'daily',
  'own-room': 'separate',
  reader: 'reader',
  scribe: 'scribe',
  computer: 'computer',
};

export const isRemark = ({ field }: Pick<Said, 'field'>): boolean =>
  field === 'note' || field === 'comment' || field === 'ignore';

/** Times and the daily limit cannot differ from paper to paper. */
export const isForEveryPaper = (given: Given): boolean => !!(given.maxPerDay || given.unavailable?.length);

function whyUnread(field: string, lacking: Topic | undefined): string {
  if (isRemark({ field })) return 'is only in a note or an unused column, so the timetable does not allow for it yet';
  if (!lacking) return 'is not understood, so the timetable does not allow for it yet';
  return `does not clearly give the amount of ${TOPICS[lacking].name.toLowerCase()}, so none is given yet`;
}

/** `None` is as good as empty elsewhere, but here it takes an arrangement away. So does a cross among ticks. */
function cellReader({ table }: SheetReading, column: SheetColumn): (row: string[]) => string {
  const hasTicks = table.rows.some((row) => row.some((cell) => /^[✓✔✅☑√]/.test(cell)));
  return (row) => {
    const cell = (row[column.index] ?? '').replace('\uFE0F', '');
    return /^(none|❌)$/i.test(cell) || (hasTicks && /^[×✗✘☒]$/.test(cell)) ? 'No' : filled(row, column) && cell;
  };
}

/** A column of any arrangements holds words, ticks for its heading, or the name of one whose amount is beside it. */
function wordsReader(reading: SheetReading, column: SheetColumn): (row: string[]) => Clause[] {
  const [cell, [amounts]] = [cellReader(reading, column), reading.columns('amount')];
  const isTicked = column.values.some((value) => yesOrNo(value));
  const amount = amounts && !isTicked ? cellReader(reading, amounts) : () => '';
  const isOnlyColumn = reading.columns(...ARRANGEMENT_FIELDS).length - reading.columns('note', 'comment').length === 1;
  const read = remembering((text) => readArrangement(text, isTicked ? column.heading : ''));
  const isBareExtra = remembering((words) => topicsIn(words).join() === 'extra' && !namesUnit(words));
  const extras = reading.table.rows.filter((row) => amount(row) && isBareExtra(cell(row))).map(amount);
  const withUnit = unitAdder(reading, amounts?.heading ?? '', extras);
  return (row) => {
    const words = cell(row);
    const much = amount(row) && isBareExtra(words) ? withUnit(amount(row)) : amount(row);
    if (words && much) return readNamedArrangement(words, much);
    if (words && isOnlyColumn && !isTicked && isPlainNo(words)) return [{ text: words, given: NOTHING }];
    return words || much ? read(words || much) : [];
  };
}

function clauseReader(reading: SheetReading, column: SheetColumn, field: string): (row: string[]) => Clause[] {
  if (field === 'arrangements') return wordsReader(reading, column);
  const withUnit = unitAdder(reading, nameOf(column), field === 'extra-time' ? column.values : []);
  const read = remembering((text): Clause[] => {
    if (field === 'needs') return [{ text, given: { needs: tags(column)(text) ?? [] } }];
    if (!isRemark({ field })) return readArrangement(withUnit(text), column.heading, TOPIC_OF_FIELD[field]);
    const given = field === 'note' ? { notes: [text] } : { comments: [text] };
    const words = field === 'ignore' || isPlainNo(text) ? [] : [{ text, given }];
    return [...words, ...remarksIn(text, column.heading)];
  });
  const cell = cellReader(reading, column);
  return (row) => (cell(row) ? read(cell(row)) : []);
}

/** Unused columns of comments, and others that plainly hold arrangements, unless the officer chose to leave those out. */
function unusedColumns(reading: SheetReading): SheetColumn[] {
  const isPlain = ({ text, given, doubt }: Clause): unknown =>
    given.unavailable ||
    (doubt && /^not? /i.test(text)) ||
    (!given.comments && topicsIn(text).some((topic) => topic !== 'computer'));
  return reading.columns('ignore').filter((column) => {
    const values = [...new Set(column.values)].slice(0, 200);
    const holdsPlain = (): boolean => values.some((value) => clausesIn(value).some(isPlain));
    const isTickOrNumber = (cell: string): boolean => yesOrNo(cell) !== null || !/\p{L}/u.test(cell);
    // Under `Accommodation`, an export may say where the student lives.
    if (isArrangement(column)) return reading.isGuessed && (values.some(isTickOrNumber) || holdsPlain());
    return (
      column.field === 'comment' ||
      ((isUnknown(column) || column.field === 'title') && column.idLike < 0.5 && holdsPlain())
    );
  });
}

/** Beside columns such as `Exception extra time`, only those are for the row's paper, and the rest is for all. */
function saidReader(reading: SheetReading, columns: SheetColumn[]): (row: string[], papers: string[]) => Said[] {
  const fields = reading.mapping.columns;
  const [paperColumn] = reading.mapping.kind === 'students' ? reading.columns('exam', 'part') : [];
  const isException = ({ heading, index }: SheetColumn): boolean => {
    if (!paperColumn) return /exception/i.test(heading);
    const isRepeated = fields.indexOf(fields[index]) < paperColumn.index && paperColumn.index < index;
    return EXCEPTION.test(heading) || (isRepeated && fields[index] in TOPIC_OF_FIELD);
  };
  const hasExceptions = columns.some(isException);
  const isUnclear = !hasExceptions && EXCEPTION.test(paperColumn?.heading ?? '');
  const readers = columns.map((column) => {
    const [heading, field, differs] = [nameOf(column), fields[column.index], isException(column)];
    const read = clauseReader(reading, column, field);
    return (row: string[], rowPapers: string[]): Said[] =>
      read(row)
        .map((clause) => (isRemark({ field }) ? clause : withProvisionNoted(clause)))
        .flatMap(({ papers: named = [], ...clause }) => {
          const papers = named.length > 0 ? named : hasExceptions && !differs ? [] : rowPapers;
          const isUnplaced =
            (papers.length > 0 ? isUnclear : differs) && isArranging(clause) && !isPlainNo(clause.text);
          const said: Said = isUnplaced
            ? { ...doubted(clause), heading, field, why: 'is an exception, and it is not clear what it is for' }
            : { ...clause, heading, field, why: whyUnread(field, clause.doubt?.lacking) };
          return papers.length === 0 || isForEveryPaper(said.given)
            ? said
            : papers.map((paper) => ({ ...said, paper }));
        });
  });
  return (row, papers) => readers.flatMap((read) => read(row, papers));
}

/** Undefined for a sheet that has no such columns. `papers` are those that a row of a list is for. */
export function studentRowReader(
  reading: SheetReading,
  known: KnownDates,
): ((row: string[], papers?: string[]) => StudentRow | RowOutcome) | undefined {
  const [columns, barred] = [
    [...reading.columns(...ARRANGEMENT_FIELDS), ...unusedColumns(reading)],
    reading.columns('barred'),
  ];
  if (columns.length + barred.length === 0) return undefined;
  const [saidIn, barredIn] = [saidReader(reading, columns), barredReader(reading, known)];
  const [headings, barredCells] = [reading.table.columns.map(nameOf), barred.map((each) => cellReader(reading, each))];
  function read(row: string[], papers: string[]): StudentRow | RowOutcome {
    const [said, unavailable] = [saidIn(row, papers), barredIn(row)];
    if ('outcome' in unavailable) return unavailable;
    if (barredCells.some((cell) => cell(row)))
      said.push({ heading: nameOf(barred[0]), field: 'barred', text: unavailable.join(', '), given: { unavailable } });
    return { said, headings };
  }
  const [used, rows] = [
    [...columns, ...barred, ...reading.columns('amount')],
    new Map<string, StudentRow | RowOutcome>(),
  ];
  return (row, papers = []) => {
    const key = used.reduce((cells, { index }) => `${cells}\0${row[index] ?? ''}`, papers.join());
    return rows.get(key) ?? rows.set(key, read(row, papers)).get(key)!;
  };
}
