import { posix } from 'node:path';
import type { NamedFile } from '../../../shared/contract/call';
import type { Decoding } from '../../../shared/model/importing';
import { checkFileSize } from './limits';
import { readDelimited } from './delimited';
import { Allowance, Grid, type Sheet } from './grid';
import { readHtml } from './html';
import { readLegacy } from './legacy';
import type { FileContext } from './markup';
import { readOds } from './ods';
import { decodeText, startsWith } from './text';
import { readXlsx } from './xlsx';
import { Zip } from './zip';

const ZIP = [0x50, 0x4b, 3, 4];
const BINARY_XLS = [0xd0, 0xcf, 0x11, 0xe0];

/** A folder holds letters and pictures too. Each is a sheet without rows, so that it is left out by name. */
function unreadable({ file, allowance }: FileContext, problem: string): Sheet[] {
  return [{ file, name: '', grid: new Grid(file, allowance), notes: [], problem: `${file}: ${problem}` }];
}

function notATable(source: FileContext, what: string): Sheet[] {
  return unreadable(source, `this is ${what}, not a table. Export it as CSV or Excel.`);
}

function fromText(bytes: Uint8Array, decoding: Decoding, source: FileContext): Sheet[] {
  const { file } = source;
  const { text, encoding, guessed } = decodeText(bytes, decoding.encoding);
  const start = text.slice(0, 4000).trimStart();
  if (start.startsWith('%PDF')) return notATable(source, 'a PDF');
  if (/^(\[\s*)?\{\s*["\\]/.test(start)) return notATable(source, 'JSON or rich text');
  if ((start.match(/(?![\t-\r])\p{Cc}/gu)?.length ?? 0) > 2 + start.length / 50)
    return notATable(source, 'binary data');
  if (start.startsWith('<')) {
    if (/<(\w+:)?Workbook\b/.test(start)) return readLegacy(bytes, bytes.length, source);
    if (/<table\b/i.test(text)) return readHtml(text, source);
    if (/^<(\?xml|!doctype|html)/i.test(start)) return notATable(source, 'a web page or XML');
  }
  const grid = new Grid(file, source.allowance);
  const { separator, problem } = readDelimited(file, text, grid, decoding.separator);
  const notes = guessed
    ? [`Its encoding is not certain, and was taken to be ${encoding}. Check the accented names.`]
    : [];
  if (text.includes('\uFFFD')) notes.push(`Some characters could not be read as ${encoding}, and show as “\uFFFD”.`);
  return [{ file, name: '', grid, text: { encoding, separator }, notes, problem }];
}

function fromZip(bytes: Uint8Array, decoding: Decoding, source: FileContext, nested: boolean): Sheet[] {
  const zip = new Zip(source.file, bytes, source.allowance);
  const workbook = zip.names.find((name) => /^(xl\/)?workbook\.xml$/.test(name));
  if (workbook) return readXlsx(zip, workbook, source);
  if (zip.names.includes('content.xml')) return readOds(zip, source);
  if (zip.names.includes('xl/workbook.bin')) {
    for (const name of zip.names) zip.read(name, () => undefined);
    return readLegacy(bytes, zip.size, source);
  }
  const tables = zip.names.filter((name) => /\.(csv|tsv|txt|xlsx?|ods)$/i.test(name) && !/(^|\/)(\.|__)/.test(name));
  if (nested || tables.length === 0) return notATable(source, 'a document or an archive');
  return tables.flatMap((name) => {
    const file = posix.basename(name);
    checkFileSize(`${source.file}, ${file}`, zip.sizeOf(name));
    return fromBytes(zip.bytesOf(name), decoding, { ...source, file }, true);
  });
}

function fromBytes(bytes: Uint8Array, decoding: Decoding, source: FileContext, nested = false): Sheet[] {
  if (startsWith(bytes, ZIP)) return fromZip(bytes, decoding, source, nested);
  if (startsWith(bytes, BINARY_XLS)) return readLegacy(bytes, bytes.length, source);
  return fromText(bytes, decoding, source);
}

/** Every sheet that holds something, or has a problem. A file's format is told by its content, never by its name. */
export function sheetsOf(files: NamedFile[], decoding: Decoding, onProgress?: FileContext['onProgress']): Sheet[] {
  const allowance = new Allowance();
  return files.flatMap(({ name: file, bytes }, index) => {
    checkFileSize(file, bytes.length);
    const source: FileContext = { file, allowance, onProgress: (part) => onProgress?.((index + part) / files.length) };
    source.onProgress(0);
    const sheets = fromBytes(bytes, decoding, source).filter((sheet) => sheet.grid.width > 0 || sheet.problem);
    return sheets.length > 0 ? sheets : unreadable(source, 'the file is empty.');
  });
}
