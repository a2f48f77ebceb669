import { runInNewContext } from 'node:vm';
import { type CellObject, read, set_cptable, type WorkBook } from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel';
import { UserError } from '../../../shared/model/errors';
import { Grid, type Sheet } from './grid';
import type { FileContext } from './markup';
import { formatterFor } from './numbers';
import { damaged } from './zip';

/** These formats are read whole, at many times their size in memory. */
const LIMIT_MEGABYTES = 64;
/** For the start, and for each megabyte. */
const PATIENCE_MS = 4000;

function open(file: string, bytes: Uint8Array, size: number): WorkBook {
  try {
    set_cptable(codePages);
    const work = (): WorkBook =>
      read(bytes, { type: 'buffer', dense: true, cellNF: true, cellText: false, cellFormula: false });
    // A damaged length can send SheetJS round a loop for minutes, and only a script's timeout can interrupt it.
    const timeout = Math.round(PATIENCE_MS * (1 + size / 2 ** 20));
    return runInNewContext('work()', { work }, { timeout }) as WorkBook;
  } catch (error) {
    if (!/password|encrypt/i.test(String(error))) throw damaged(file);
    throw new UserError(`${file}: the workbook has a password. Save a copy without one.`);
  }
}

/** Excel's other formats: binary xls and xlsb, and XML from 2003. `size` is after any unzipping. */
export function readLegacy(bytes: Uint8Array, size: number, { file, allowance }: FileContext): Sheet[] {
  if (size > LIMIT_MEGABYTES * 2 ** 20) {
    throw new UserError(`${file}: past the limit of ${LIMIT_MEGABYTES} MB for this format. Save it as xlsx or CSV.`);
  }
  const book = open(file, bytes, size);
  const formatters = new Map<string, (value: number) => string>();
  const textOf = (cell: CellObject | undefined): string => {
    if (cell?.t === 'e') return '#N/A';
    if (typeof cell?.v !== 'number') return String(cell?.v ?? '');
    const format = String(cell.z ?? '');
    const formatter = formatters.get(format) ?? formatterFor(format, book.Workbook?.WBProps?.date1904 ?? false);
    formatters.set(format, formatter);
    return formatter(cell.v);
  };
  return book.SheetNames.map((name, index) => {
    const grid = new Grid(file, allowance);
    for (const row of book.Sheets[name]?.['!data'] ?? []) grid.add(row?.map(textOf) ?? []);
    return { file, name, grid, hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden), notes: [] };
  });
}
