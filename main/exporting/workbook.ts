import writeExcelFile, { type CellObject, type Feature, type Image, type Row, type Sheet } from 'write-excel-file/node';
import {
  getCellAddress,
  getOrderOfSiblings,
  insertElementMarkupAccordingToOrderOfSiblings,
  sanitizeTextContent,
} from 'write-excel-file/utility';
import { MINUTES_PER_DAY, minutesOf } from '../../shared/model/clock';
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

/** Excel holds 1,048,576 rows in a sheet. */
const MOST_ROWS = 1_000_000;
const WIDEST = 55;
const HEAD = { fontWeight: 'bold', backgroundColor: '#E9E9EE', bottomBorderStyle: 'thin' } as const;
const PAPER_CODES = { A4: 9, Letter: 1 };
const SHEET_FILE = 'xl/worksheets/sheet{id}.xml';

/** A table under a heading is for people. One without starts in the first row, and has ISO dates, for programs. */
export interface WorkbookTable extends DocumentTable {
  heading?: string;
}

/** What the library takes as an embedded file. */
type Content = Image['content'];
type NumberFormats = Record<'date' | 'time', string>;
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

function textCell(text: string): CellObject {
  // Excel would read `_x0041_` as an escape for A.
  const value = text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  // The library keys its strings on a plain object, so `constructor` needs a disguise, which it strips on writing.
  return { value: value in {} ? `\u0001${value}` : value, type: String, format: '@' };
}

function cellOf({ kind }: DocumentColumn, value: CellValue, formats: NumberFormats): CellObject | null {
  const text = plainText(value);
  if (text === '') return null;
  if (typeof value === 'number') return { value, type: Number };
  if (kind === 'date' && IS_DATE.test(text))
    return { value: new Date(text), type: Date, format: formats.date, align: 'left' };
  if (kind === 'time' && IS_TIME.test(text))
    return { value: minutesOf(text) / MINUTES_PER_DAY, format: formats.time, align: 'left' };
  if (kind === 'time' && IS_DATE_AND_TIME.test(text)) {
    const format = `${formats.date} ${formats.time}`;
    return { value: new Date(`${text.replace(' ', 'T')}Z`), type: Date, format, align: 'left' };
  }
  return { ...textCell(text), wrap: kind === 'entries' || text.length > WIDEST };
}

function widthOf({ kind, label }: DocumentColumn, at: number, rows: CellValue[][]): number {
  if (kind === 'entries') return 38;
  const longest = rows.reduce((most, row) => Math.max(most, plainText(row[at] ?? null).length), 0);
  const content = { date: 16, time: longest > 'hh:mm'.length ? 25 : 9, blank: 20 }[kind as string] ?? longest * 1.15;
  // The filter's arrow covers the end of a heading.
  return Math.ceil(Math.min(WIDEST, Math.max(content + 2, label.length + 5)));
}

function headOf({ kind, label }: DocumentColumn): CellObject {
  return { ...textCell(kind === 'minutes' ? `${label} (minutes)` : label), ...HEAD };
}

function sheetOf(context: PageContext, { heading, columns, rows }: WorkbookTable, name: string): Sheet<Content> {
  const formats = heading ? formatsOf(context.institution.locale) : ISO_FORMATS;
  const top: Row[] = heading
    ? [
        [{ ...textCell(heading), fontWeight: 'bold', fontSize: 14 }],
        [textCell(dotted(markOf(context), context.institution.name, context.title, context.warning()))],
        [],
      ]
    : [];
  const body = rows.map((row) =>
    row.map((value, at) => {
      const cell = cellOf(columns[at], value, formats);
      return cell && { ...cell, alignVertical: 'top' as const };
    }),
  );
  return {
    sheet: name,
    data: [...top, columns.map(headOf), ...body],
    columns: columns.map((column, at) => ({
      width: widthOf({ ...column, label: String(headOf(column).value) }, at, rows),
    })),
    stickyRowsCount: top.length + 1,
  };
}

/** Adds what the library leaves out: a filter on each heading, and pages that fit the paper and carry the mark. */
function finishing(context: PageContext, sheets: Sheet<Content>[]): Feature<Content> {
  const paper = PAPER_CODES[context.choices.paper ?? context.institution.paper];
  const footer = sanitizeTextContent(`&L&8 ${footerOf(context).slice(0, 110).replaceAll('&', '&&')}&R&8Page &P of &N`);
  const order = getOrderOfSiblings(SHEET_FILE, 'worksheet')!;
  function transform(xml: string, _options: unknown, { sheetIndex }: { sheetIndex: number }): string {
    const { data, columns = [], stickyRowsCount = 1 } = sheets[sheetIndex];
    const range = `A${stickyRowsCount}:${getCellAddress(data.length - 1, columns.length - 1)}`;
    return [
      '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
      `<autoFilter ref="${range}"/>`,
      `<pageSetup paperSize="${paper}" orientation="landscape" fitToHeight="0"/>`,
      `<headerFooter><oddFooter>${footer}</oddFooter></headerFooter>`,
    ].reduce(
      (sheet, element) => insertElementMarkupAccordingToOrderOfSiblings(sheet, element, order, 'worksheet'),
      xml,
    );
  }
  const titles = sheets.map(
    ({ sheet, stickyRowsCount: row }, at) =>
      `<definedName name="_xlnm.Print_Titles" localSheetId="${at}">'${sheet}'!$${row}:$${row}</definedName>`,
  );
  const repeatHeads = (xml: string): string =>
    xml.replace('<definedNames/>', () => `<definedNames>${titles.join('')}</definedNames>`);
  return { files: { transform: { [SHEET_FILE]: { transform }, 'xl/workbook.xml': { transform: repeatHeads } } } };
}

export async function workbookOf(context: PageContext, tables: WorkbookTable[]): Promise<Uint8Array> {
  const sheets = tables.flatMap((table) =>
    (table.rows.length > 0 ? chunksOf(table.rows, MOST_ROWS) : [[]]).map((rows, at) =>
      sheetOf(context, { ...table, rows }, at === 0 ? `${table.sheet}` : `${table.sheet} ${at + 1}`),
    ),
  );
  return writeExcelFile(sheets, {
    fontFamily: 'Calibri',
    fontSize: 11,
    features: [finishing(context, sheets)],
  }).toBuffer();
}
