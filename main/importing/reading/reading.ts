import {
  ENCODING_LABELS,
  type ImportAnswer,
  type ImportQuestion,
  type Mapping,
  type RowCount,
} from '../../../shared/model/importing';
import { counted, listed } from '../../../shared/format/words';
import { isOwnList, OWN_HEADINGS } from '../../../shared/reports/own-columns';
import { placeOf, type Sheet } from '../decoding/grid';
import { shareFitting } from '../recognising/match';
import { narrowed } from '../text/tally';
import { columnsWith, nameOf, type SheetColumn, type SheetTable } from '../recognising/table';
import { keyOf } from '../../../shared/model/text-keys';
import { quoted, someOf } from '../text/words';
import { isFooter, isPlaceholder } from '../vocabulary/markers';
import { isUnknown } from '../fields/column';
import { type FieldName, FIELDS } from '../fields/table';
import { EMPTY, type RowOutcome, HEADINGS, TITLE, TOTAL, UNREADABLE } from './row-outcomes';
import { Filters } from './filters';

const ROWS_NAMED = 20;
const ROWS_PREVIEWED = 200;
const ANSWERS_OFFERED = 6;
/** Fields whose headings are codes, times or tags, and so are never known. */
const HEADED_BY_DATA: string[] = ['ignore', 'tick', 'roster', 'sitting', 'tags', 'amount', 'available'];

/** How a sheet is to be read, or why it is not. */
export interface SheetGuess {
  table: SheetTable;
  mapping: Mapping;
  /** Why it is left out. */
  reason?: string;
  /** What the officer is asked before anything is imported. */
  question?: ImportQuestion;
  /** Whether the officer has said which column is which. */
  isChosen?: boolean;
  /** The likeliest other readings, each with its result. They take a while to work out. */
  alternatives?: () => ImportAnswer[];
}

/** One pass over one sheet by its mapping, with an account of every row and all that it leaves open. */
export class SheetReading {
  readonly sheet: Sheet;
  readonly place: string;
  /** False where the officer has said which column is which. */
  readonly isGuessed: boolean;
  readonly mapping: Mapping;
  /** Why the sheet is left out, if it is. */
  readonly reason?: string;
  readonly table: SheetTable;
  readonly filters: Filters;
  readonly warnings = new Set<string>();
  readonly questions: ImportQuestion[] = [];
  /** Of the first rows, by index. */
  readonly outcomes: RowOutcome[] = [];
  private readonly tallies = new Map<string, RowCount & RowOutcome>();
  /** By what is to be said of them: parts of cells, each with the first row that has it. */
  private readonly remarks = new Map<string, Map<string, number>>();
  private readonly alternatives: () => ImportAnswer[];
  private rowInHand = 0;
  private firstFault?: { cause: string; remedy?: Omit<ImportQuestion, 'text'> };

  /** A trial reads only the rows of a `sample`. */
  constructor(
    { table, mapping, reason, question, isChosen, alternatives = () => [] }: SheetGuess,
    private readonly sample?: number[],
  ) {
    [this.table, this.sheet, this.mapping, this.reason] = [table, table.sheet, mapping, reason];
    [this.place, this.isGuessed, this.alternatives] = [placeOf(table.sheet), !isChosen, alternatives];
    this.filters = new Filters(this.columns('status'), mapping.choices);
    if (mapping.kind) for (const note of table.sheet.notes) this.warn(note);
    if (table.sheet.garbledLine && (mapping.kind ?? question) && !sample) this.askForEncoding(table.sheet.garbledLine);
    if (question) this.ask(question);
    if (!isChosen) this.warnOfGuesses();
  }

  /** The names of the columns from which nothing is read. One with neither a heading nor a value is no column. */
  get unusedColumns(): string[] {
    const isFilled = ({ index, values }: SheetColumn): boolean =>
      values.length > 0 || this.sheet.grid.column(index, this.mapping.headerRow).filled > 0;
    const isOurs = this.mapping.kind === 'timetable' && isOwnList(this.table.headings);
    return this.columns('ignore')
      .filter((column) => (column.heading ? !(isOurs && OWN_HEADINGS.includes(column.heading)) : isFilled(column)))
      .map(nameOf);
  }

  get counts(): RowCount[] {
    return [...this.tallies.values()].map(({ outcome, reason, count, rows }) => ({ outcome, reason, count, rows }));
  }

  columns(...fields: FieldName[]): SheetColumn[] {
    return columnsWith(this.table, this.mapping.columns, ...fields);
  }

  /** Gives a row's value in the first column of a field, or nothing. */
  field(field: FieldName): (row: string[]) => string {
    const index = this.mapping.columns.indexOf(field);
    // Sittings leaves a cell empty to say nothing, so in its own lists `-` or `None` is a name.
    const isNothing = isOwnList(this.table.headings) ? () => false : isPlaceholder;
    return index < 0 ? () => '' : (row) => (!row[index] || isNothing(row[index]) ? '' : row[index]);
  }

  warn(text: string): void {
    this.warnings.add(`${this.place}: ${text}`);
  }

  /** Asks whether a result that looks wrong is right, unless the officer has said so or has a question already. */
  doubt(oddity: string | undefined): void {
    if (!oddity || this.mapping.acceptsResult || this.questions.length > 0) return;
    const answers = [...this.alternatives(), { label: 'It is right as it is', change: { acceptsResult: true } }];
    this.ask({ text: oddity, flags: '--column NUMBER=ROLE, or with --accept-result if it is right', answers });
  }

  ask({ text, flags, answers }: ImportQuestion, row?: number): void {
    this.questions.push({ text: `${this.place}${row ? `, row ${row}` : ''}: ${text}`, flags, answers });
  }

  /** Asks which column has a field that the sheet cannot do without. */
  askFor(field: FieldName, other: Partial<ImportQuestion> = {}): void {
    const { columns, headerRow, kind } = this.mapping;
    const free = this.table.columns.filter(({ index, values }) => columns[index] === 'ignore' && values.length > 0);
    const readings = kind === 'enrolments' && this.isGuessed ? this.alternatives() : [];
    const fitting = narrowed(free, (column) => shareFitting(field, column.values, column) >= 0.5);
    const answers = [...new Set([...fitting, ...free])]
      .slice(0, readings.length > 0 ? 0 : ANSWERS_OFFERED)
      .map(({ index, heading, values }) => ({
        label: `${heading ? quoted(heading) : `Column ${index + 1}`}, as in ${quoted(values[0])}`,
        change: { columns: columns.with(index, field) },
      }));
    const [first] = this.sheet.grid.filledRows(Math.max(0, headerRow - 1), 1);
    const cause = this.table.columns.every(({ values }) => values.length === 0)
      ? 'there are no rows below the headings'
      : `Sittings cannot tell which column holds the ${FIELDS[field].label.toLowerCase()}`;
    const text = `${cause}. The row reads ${quoted(first?.cells.join(' | ') ?? '')}.`;
    const flags = `--${kind === 'timetable' ? 'timetable-' : ''}column NUMBER=${field}${other.flags ?? ''}`;
    this.ask({ text, flags, answers: [...readings, ...answers, ...(other.answers ?? [])] }, (first?.index ?? 0) + 1);
  }

  /** Marks the row in hand as one that cannot be read. `remedy` is a way to read it after all. */
  fault(cause: string, remedy?: Omit<ImportQuestion, 'text'>): RowOutcome {
    this.firstFault ??= { cause, remedy };
    return UNREADABLE;
  }

  /** Notes a part of a cell, in the row in hand, that is not understood although the rest is. */
  passOver(text: string): void {
    this.remark('Some cells say more than Sittings understands. This is not used', text);
  }

  /** Notes a text in the row in hand. All that share a sentence are listed after it. */
  remark(sentence: string, text: string): void {
    const rows = this.remarks.get(sentence) ?? new Map<string, number>();
    if (!rows.has(text)) this.remarks.set(sentence, rows.set(text, this.rowInHand + 1));
  }

  /** Passes each row of the table's body to `visit`, and accounts for the rest. `index` counts from 0. */
  eachRow(visit: (row: string[], index: number) => RowOutcome): void {
    const { grid } = this.sheet;
    const { headerRow, layout } = this.mapping;
    const above = Array.from({ length: Math.min(headerRow, ROWS_PREVIEWED) }, (_, at) => grid.row(headerRow - 1 - at));
    const header = this.table.headings.map(keyOf);
    const headings = new Set(header);
    const titles = new Set(layout === 'blocks' ? [] : above.map((row) => row.join()));
    const openers = new Set([...above.map((row) => row.find(Boolean)), ...this.table.headings]);
    const outcomeOf = (row: string[], index: number): RowOutcome => {
      if (row.every(isPlaceholder)) return EMPTY;
      if (index < headerRow) return index === headerRow - 1 ? HEADINGS : TITLE;
      if (!openers.has(row.find(Boolean))) return visit(row, index);
      if (row.every((cell, at) => keyOf(cell) === header[at])) return HEADINGS;
      if (titles.has(row.join())) return TITLE;
      const isShuffled =
        row.filter(Boolean).length > 1 && row.every((cell) => headings.has(keyOf(cell)) && !/\d/.test(cell));
      return isShuffled
        ? this.fault('the headings come again in another order. Split the file there.')
        : visit(row, index);
    };
    for (const index of this.sample ?? Array(grid.length).keys())
      this.count(outcomeOf(grid.row((this.rowInHand = index)), index), index);
    for (const [sentence, rows] of this.remarks) {
      const texts = Array.from(rows, ([text, row]) => `${quoted(text)} (row ${row})`);
      this.warn(`${sentence}: ${listed(texts, 'and', ROWS_NAMED)}.`);
    }
    for (const tally of this.tallies.values()) this.report(tally);
    for (const { row, ...question } of this.filters.questions()) this.ask(question, row);
  }

  /** For lists, where a row's first cell tells a total from an entry. */
  eachEntry(visit: (row: string[], index: number) => RowOutcome): void {
    this.eachRow((row, index) => (isFooter(row.find(Boolean) ?? '') ? TOTAL : visit(row, index)));
  }

  private askForEncoding(line: string): void {
    this.ask({
      text: `Some characters cannot be read, as in ${quoted(line)}. Which encoding is the file in?`,
      flags: `a copy saved as UTF-8${this.mapping.kind === 'timetable' ? '' : ', or with --encoding NAME, such as windows-1252'}`,
      answers: Object.entries(ENCODING_LABELS).map(([encoding, label]) => ({
        label,
        change: {},
        decoding: { encoding },
      })),
    });
  }

  private warnOfGuesses(): void {
    for (const field of new Set(this.mapping.columns as FieldName[])) {
      const [column] = this.columns(field);
      const { heading } = column;
      if (!heading || !isUnknown(column) || HEADED_BY_DATA.includes(field)) continue;
      this.warn(
        `The heading ${quoted(heading)} is not one that Sittings knows. By its values, it is read as ${quoted(FIELDS[field].label)}.`,
      );
    }
  }

  private count(outcome: RowOutcome, index: number): void {
    let tally = this.tallies.get(outcome.reason);
    if (!tally) this.tallies.set(outcome.reason, (tally = { ...outcome, count: 0, rows: [] }));
    if (tally.count++ < ROWS_NAMED) tally.rows.push(index + 1);
    if (index < this.mapping.headerRow + ROWS_PREVIEWED) this.outcomes[index] = outcome;
  }

  private report({ reason, warn, count, rows }: RowCount & RowOutcome): void {
    const which = `row${count > 1 ? 's' : ''} ${someOf(rows.map(String), count)}`;
    const first = quoted(this.sheet.grid.row(rows[0] - 1).join(' | '));
    if (reason === UNREADABLE.reason && this.firstFault && !this.mapping.skipBadRows) {
      const { cause, remedy } = this.firstFault;
      const others = count > 1 ? ` In all, ${counted(count, 'row')} cannot be read: ${which}.` : '';
      const skip = { label: `Leave ${count > 1 ? 'these rows' : 'this row'} out`, change: { skipBadRows: true } };
      const flags = `${remedy ? `${remedy.flags} or ` : ''}--skip-bad-rows`;
      this.ask(
        { text: `${cause} The row reads ${first}.${others}`, flags, answers: [...(remedy?.answers ?? []), skip] },
        rows[0],
      );
    } else if (warn) this.warn(`${reason}: ${counted(count, 'row')} left out (${which}), as in ${first}.`);
  }
}
