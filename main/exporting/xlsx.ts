// Writes the parts of an Excel workbook, a row at a time. Libraries hold every cell as an object, which takes
// gigabytes for a large university's seats.

import { escapeHtml } from '../../shared/reports/html/escape';
import { ZipFile } from './zip';

export interface CellStyle {
  /** A number format, such as `hh:mm`. */
  format?: string;
  look?: 'title' | 'head';
  left?: boolean;
  wrap?: boolean;
}

/** Cells of one style share one object. A date or a time is a number of days. */
export type Cell = { value: string | number; style: CellStyle } | null;

export interface Sheet {
  name: string;
  /** In characters. */
  widths: number[];
  /** The number of the row of column heads, from 1. It stays in view, has a filter, and is printed on every page. */
  headRow: number;
  lastRow: number;
  rows: Iterable<Cell[]>;
}

export interface PageSetUp {
  paper: 'A4' | 'Letter';
  footer: string;
}

/** Excel calls a workbook damaged if a cell has more characters. */
export const LONGEST_TEXT = 32_767;
const LONGEST_FOOTER = 110;
const ROWS_PER_PIECE = 1000;
const FIRST_OWN_FORMAT = 164;
const PAPER_CODES = { A4: 9, Letter: 1 };
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** Leaves out what XML cannot hold. Excel would read `_x0041_` as an escape for A. */
function xmlText(text: string): string {
  const plain = text.replace(/(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '');
  return escapeHtml(plain.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'));
}

function columnName(index: number): string {
  return (index >= 26 ? columnName(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

/** Gives each distinct item a number, in the order of first use. */
function numberIn<Item>(numbers: Map<Item, number>, item: Item): number {
  return numbers.get(item) ?? numbers.set(item, numbers.size).size - 1;
}

function list(tag: string, items: string[]): string {
  return `<${tag} count="${items.length}">${items.join('')}</${tag}>`;
}

function stylesXml(styles: CellStyle[]): string {
  const formats = [...new Set(styles.flatMap(({ format }) => format ?? []))];
  const font = (size: number, weight: string = ''): string =>
    `<font>${weight}<sz val="${size}"/><name val="Calibri"/></font>`;
  const fill = (pattern: string, colour: string = ''): string =>
    `<fill><patternFill patternType="${pattern}">${colour}</patternFill></fill>`;
  const border = (bottom: string): string => `<border><left/><right/><top/><bottom${bottom}/><diagonal/></border>`;
  const cells = styles.map(({ format, look, left, wrap }) => {
    const formatId = format ? FIRST_OWN_FORMAT + formats.indexOf(format) : 0;
    const [fontId, fillId, borderId] = look === 'head' ? [1, 2, 1] : [look ? 2 : 0, 0, 0];
    const alignment = `<alignment vertical="top"${left ? ' horizontal="left"' : ''}${wrap ? ' wrapText="1"' : ''}/>`;
    return `<xf numFmtId="${formatId}" fontId="${fontId}" fillId="${fillId}" borderId="${borderId}" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">${alignment}</xf>`;
  });
  return `<styleSheet ${MAIN}>${[
    list(
      'numFmts',
      formats.map((code, at) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + at}" formatCode="${code}"/>`),
    ),
    list('fonts', [font(11), font(11, '<b/>'), font(14, '<b/>')]),
    // Excel reserves the first two fills.
    list('fills', [fill('none'), fill('gray125'), fill('solid', '<fgColor rgb="FFE9E9EE"/>')]),
    list('borders', [border(''), border(' style="thin"')]),
    list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
    list('cellXfs', cells),
    list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
  ].join('')}</styleSheet>`;
}

function* sheetXml(
  { widths, headRow, lastRow, rows }: Sheet,
  { paper, footer }: PageSetUp,
  cellXml: (cell: NonNullable<Cell>, address: string) => string,
): Generator<string> {
  const names = widths.map((_, at) => columnName(at));
  const columns = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`);
  const corner = `${names.at(-1)}${lastRow}`;
  let text = [
    `${DECLARATION}<worksheet ${MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>`,
    `<dimension ref="A1:${corner}"/><sheetViews><sheetView workbookViewId="0">`,
    `<pane ySplit="${headRow}" topLeftCell="A${headRow + 1}" activePane="bottomLeft" state="frozen"/>`,
    `</sheetView></sheetViews><cols>${columns.join('')}</cols><sheetData>`,
  ].join('');
  let number = 0;
  for (const row of rows) {
    text += `<row r="${++number}">${row.map((cell, at) => (cell ? cellXml(cell, names[at] + number) : '')).join('')}</row>`;
    if (number % ROWS_PER_PIECE > 0) continue;
    yield text;
    text = '';
  }
  const foot = `&L&8 ${footer.slice(0, LONGEST_FOOTER).replaceAll('&', '&&')}&R&8Page &P of &N`;
  yield [
    `${text}</sheetData><autoFilter ref="A${headRow}:${corner}"/>`,
    `<pageSetup paperSize="${PAPER_CODES[paper]}" orientation="landscape" fitToHeight="0"/>`,
    `<headerFooter><oddFooter>${xmlText(foot)}</oddFooter></headerFooter></worksheet>`,
  ].join('');
}

function workbookXml(sheets: Sheet[]): string {
  const entries = sheets.map(
    ({ name }, at) => `<sheet name="${xmlText(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  const titles = sheets.map(
    ({ name, headRow }, at) =>
      `<definedName name="_xlnm.Print_Titles" localSheetId="${at}">'${xmlText(name.replaceAll("'", "''"))}'!$${headRow}:$${headRow}</definedName>`,
  );
  return `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${entries.join('')}</sheets><definedNames>${titles.join('')}</definedNames></workbook>`;
}

type Part = [kind: string, path: string];

function relationsXml(parts: Part[]): string {
  const entries = parts.map(
    ([kind, path], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${kind}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join('')}</Relationships>`;
}

function contentTypesXml(parts: Part[]): string {
  const entries = [['sheet.main', 'workbook.xml'], ...parts].map(
    ([kind, path]) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`,
  );
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${entries.join('')}</Types>`;
}

export function xlsxOf(sheets: Sheet[], page: PageSetUp): Uint8Array {
  const zip = new ZipFile();
  const add = (path: string, xml: string): void => zip.add(path, DECLARATION + xml);
  const parts: Part[] = [
    ...sheets.map((_, at): Part => ['worksheet', `worksheets/sheet${at + 1}.xml`]),
    ['styles', 'styles.xml'],
    ['sharedStrings', 'sharedStrings.xml'],
  ];
  add('[Content_Types].xml', contentTypesXml(parts));
  add('_rels/.rels', relationsXml([['officeDocument', 'xl/workbook.xml']]));
  add('xl/_rels/workbook.xml.rels', relationsXml(parts));
  add('xl/workbook.xml', workbookXml(sheets));

  // The first style is that of every empty cell.
  const [texts, styles] = [new Map<string, number>(), new Map<CellStyle, number>([[{}, 0]])];
  function cellXml({ value, style }: NonNullable<Cell>, address: string): string {
    const start = `<c r="${address}" s="${numberIn(styles, style)}"`;
    return typeof value === 'number'
      ? `${start}><v>${value}</v></c>`
      : `${start} t="s"><v>${numberIn(texts, value)}</v></c>`;
  }
  sheets.forEach((sheet, at) => zip.addInPieces(`xl/${parts[at][1]}`, sheetXml(sheet, page, cellXml)));
  add('xl/styles.xml', stylesXml([...styles.keys()]));
  const items = Array.from(texts.keys(), (text) => `<si><t xml:space="preserve">${xmlText(text)}</t></si>`);
  add('xl/sharedStrings.xml', `<sst ${MAIN} uniqueCount="${items.length}">${items.join('')}</sst>`);
  return zip.finish();
}
