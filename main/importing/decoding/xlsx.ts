import { posix } from 'node:path';
import { checkCount } from './limits';
import { Grid, type Sheet } from './grid';
import { type Listener, readXml, type FileContext } from './markup';
import { builtInFormat, formatterFor } from './numbers';
import { damaged, type Zip } from './zip';

interface Book {
  strings: string[];
  /** By style number. */
  formatters: ((value: number) => string)[];
}

function isOn(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}

/** Gathers the text of a cell or a shared string, leaving out formulas and phonetic guides. */
class Content {
  private text = '';
  private inside = false;
  private phonetic = false;

  mark(tag: string, opens: boolean): void {
    if (tag === 'v' || tag === 't') this.inside = opens;
    else if (tag === 'rPh') this.phonetic = opens;
  }

  add(text: string): void {
    if (this.inside && !this.phonetic) this.text += text;
  }

  take(): string {
    const { text } = this;
    this.text = '';
    if (!text.includes('_x')) return text;
    return text.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}

function sharedStrings(zip: Zip, entry: string): string[] {
  const strings: string[] = [];
  const content = new Content();
  readXml(zip, entry, {
    open: (tag) => content.mark(tag, true),
    text: (text) => content.add(text),
    close: (tag) => {
      content.mark(tag, false);
      if (tag === 'si') checkCount(zip.file, 'cells', strings.push(content.take()));
    },
  });
  return strings;
}

function formatsOf(zip: Zip, entry: string): string[] {
  const custom = new Map<string, string>();
  const formats: string[] = [];
  let inCellStyles = false;
  readXml(zip, entry, {
    open: (tag, { numFmtId = '0', formatCode = '' }) => {
      if (tag === 'numFmt') custom.set(numFmtId, formatCode);
      else if (tag === 'cellXfs') inCellStyles = true;
      else if (tag === 'xf' && inCellStyles) {
        checkCount(zip.file, 'rows', formats.push(custom.get(numFmtId) ?? builtInFormat(Number(numFmtId))));
      }
    },
    close: (tag) => (inCellStyles &&= tag !== 'cellXfs'),
  });
  return formats;
}

/** `C7` is column 2. */
function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  return column - 1;
}

function valueOf(book: Book, text: string, type: string, style: number): string {
  if (type === 's') return book.strings[Number(text)] ?? '';
  if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
  if (type !== 'n' || text === '') return text;
  return book.formatters[style]?.(Number(text)) ?? text;
}

function cellListener(book: Book, sheet: Sheet): Listener {
  const content = new Content();
  let row: string[] = [];
  let [number, column, style, type] = [0, -1, 0, 'n'];
  return {
    open: (tag, attributes) => {
      content.mark(tag, true);
      if (tag === 'c') {
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        type = attributes.t ?? 'n';
        style = Number(attributes.s ?? 0);
      } else if (tag === 'row') {
        number = Number(attributes.r ?? number + 1);
        column = -1;
        if (isOn(attributes.hidden)) sheet.notes[0] = 'Some rows are hidden or filtered out. They are read too.';
      }
    },
    text: (text) => content.add(text),
    close: (tag) => {
      content.mark(tag, false);
      if (tag === 'c') {
        const text = content.take();
        if (text === '') return;
        checkCount(sheet.file, 'columns', column + 1);
        row[column] = valueOf(book, text, type, style);
      } else if (tag === 'row' && row.length > 0) {
        while (sheet.grid.length < number - 1) sheet.grid.add([]);
        sheet.grid.add(row);
        row = [];
      }
    },
  };
}

export function readXlsx(zip: Zip, workbook: string, source: FileContext): Sheet[] {
  const folder = posix.dirname(workbook);
  const parts = new Map<string, { type: string; entry: string }>();
  readXml(zip, posix.join(folder, '_rels/workbook.xml.rels'), {
    open: (_, { Id = '', Type = '', Target = '' }) => {
      const entry = Target.startsWith('/') ? Target.slice(1) : posix.join(folder, Target);
      checkCount(zip.file, 'sheets', parts.set(Id, { type: posix.basename(Type), entry }).size);
    },
  });
  const sheets = new Map<string, Sheet>();
  let from1904 = false;
  readXml(zip, workbook, {
    open: (tag, attributes) => {
      if (tag === 'workbookPr') from1904 = isOn(attributes.date1904);
      if (tag !== 'sheet') return;
      const part = parts.get(Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1] ?? '');
      if (!part) throw damaged(source.file);
      if (part.type !== 'worksheet') return;
      const { name = '', state = 'visible' } = attributes;
      const grid = new Grid(source.file, source.allowance);
      sheets.set(part.entry, { file: source.file, name, grid, hidden: state !== 'visible', notes: [] });
    },
  });
  const [strings, styles] = ['sharedStrings', 'styles'].map((type) =>
    [...parts.values()].find((part) => part.type === type),
  );
  const book: Book = {
    strings: strings && zip.sizeOf(strings.entry) > 0 ? sharedStrings(zip, strings.entry) : [],
    formatters: (styles ? formatsOf(zip, styles.entry) : []).map((format) => formatterFor(format, from1904)),
  };
  [...sheets].forEach(([entry, sheet], index) => {
    readXml(zip, entry, cellListener(book, sheet), (fraction) => source.onProgress((index + fraction) / sheets.size));
  });
  return [...sheets.values()];
}
