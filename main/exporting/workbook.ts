import { dayOf, MINUTES_PER_DAY, minutesOf } from '../../shared/model/clock';
import type { PageContext } from '../../shared/reports/context';
import {
  type CellValue,
  chunksOf,
  type DocumentColumn,
  type DocumentTable,
  dotted,
} from '../../shared/reports/document';
import { footerOf } from '../../shared/reports/html/pages';
import { markOf } from '../../shared/reports/input';
import { IS_DATE, IS_DATE_AND_TIME, IS_TIME, plainText } from '../../shared/reports/values';
import { type Cell, type CellStyle, LONGEST_TEXT, type Sheet, xlsxOf } from './xlsx';

/** Excel holds 1,048,576 rows in a sheet. */
const MOST_ROWS = 1_000_000;
const WIDEST = 55;
/** Excel's number for 1 January 1970. */
const EPOCH_DAY = 25_569;

const STYLES = {
  number: {},
  text: { format: '@' },
  wrapped: { format: '@', wrap: true },
  title: { format: '@', look: 'title' },
  head: { format: '@', look: 'head' },
} satisfies Record<string, CellStyle>;

/** A table under a heading is for people. One without starts in the first row, and has ISO dates, for programs. */
export interface WorkbookTable extends DocumentTable {
  heading?: string;
}

type NumberFormats = Record<'date' | 'time', string>;
type TimeStyles = Record<'date' | 'time' | 'both', CellStyle>;
const ISO_FORMATS: NumberFormats = { date: 'yyyy-mm-dd', time: 'hh:mm' };

function formatsOf(locale: string): NumberFormats {
  const codes = new Map([
    ['day', 'd'],
    ['month', 'mmm'],
    ['year', 'yyyy'],
  ]);
  const parts = new Intl.DateTimeFormat(locale, { day: 'numeric', month: 'short', year: 'numeric' }).formatToParts();
  const { hour12 } = new Intl.DateTimeFormat(locale, { hour: 'numeric' }).resolvedOptions();
  return {
    date: ['ddd', ...parts.flatMap(({ type }) => codes.get(type) ?? [])].join(' '),
    time: hour12 ? 'h:mm AM/PM' : 'hh:mm',
  };
}

function stylesOf({ date, time }: NumberFormats): TimeStyles {
  const style = (format: string): CellStyle => ({ format, left: true });
  return { date: style(date), time: style(time), both: style(`${date} ${time}`) };
}

/** Text that is too long for Excel is cut short. A `seating` cell is then not read back, and the sheet of seats serves. */
function textCell(text: string, style: CellStyle): Cell {
  return { value: text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1)}…` : text, style };
}

function cellOf({ kind }: DocumentColumn, value: CellValue, styles: TimeStyles): Cell {
  if (typeof value === 'number') return { value, style: STYLES.number };
  const text = plainText(value);
  if (text === '') return null;
  const days = (date: string): number => EPOCH_DAY + dayOf(date);
  const partOfDay = (time: string): number => minutesOf(time) / MINUTES_PER_DAY;
  if (kind === 'date' && IS_DATE.test(text)) return { value: days(text), style: styles.date };
  if (kind === 'time' && IS_TIME.test(text)) return { value: partOfDay(text), style: styles.time };
  if (kind === 'time' && IS_DATE_AND_TIME.test(text))
    return { value: days(text.slice(0, 10)) + partOfDay(text.slice(11)), style: styles.both };
  return textCell(text, kind === 'entries' || text.length > WIDEST ? STYLES.wrapped : STYLES.text);
}

function widthOf({ kind, label }: DocumentColumn, at: number, rows: CellValue[][]): number {
  if (kind === 'entries') return 38;
  const longest = rows.reduce((most, row) => Math.max(most, plainText(row[at] ?? null).length), 0);
  const content = { date: 16, time: longest > 'hh:mm'.length ? 25 : 9, blank: 20 }[kind as string] ?? longest * 1.15;
  // The filter's arrow covers the end of a heading.
  return Math.ceil(Math.min(WIDEST, Math.max(content + 2, label.length + 5)));
}

function sheetOf(context: PageContext, { heading, columns, rows }: WorkbookTable, name: string): Sheet {
  const styles = stylesOf(heading ? formatsOf(context.institution.locale) : ISO_FORMATS);
  const issue = dotted(markOf(context), context.institution.name, context.title, context.warning());
  const top = heading ? [[textCell(heading, STYLES.title)], [textCell(issue, STYLES.text)], []] : [];
  const labels = columns.map(({ kind, label }) => (kind === 'minutes' ? `${label} (minutes)` : label));
  function* cells(): Generator<Cell[]> {
    yield* [...top, labels.map((label) => textCell(label, STYLES.head))];
    for (const row of rows) yield row.map((value, at) => cellOf(columns[at], value, styles));
  }
  const widths = columns.map((column, at) => widthOf({ ...column, label: labels[at] }, at, rows));
  return { name, widths, headRow: top.length + 1, lastRow: top.length + 1 + rows.length, rows: cells() };
}

export function workbookOf(context: PageContext, tables: WorkbookTable[]): Uint8Array {
  const sheets = tables.flatMap((table) =>
    (table.rows.length > 0 ? chunksOf(table.rows, MOST_ROWS) : [[]]).map((rows, at) =>
      sheetOf(context, { ...table, rows }, at === 0 ? `${table.sheet}` : `${table.sheet} ${at + 1}`),
    ),
  );
  return xlsxOf(sheets, { paper: context.choices.paper ?? context.institution.paper, footer: footerOf(context) });
}
