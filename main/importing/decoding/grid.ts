import { unguard } from '../../../shared/reports/spelling';
import { remembering } from '../../../shared/model/cached';
import { checkCount } from './limits';

const UNTIDY = /^[\s'=]|\s$|\s\s|[^\x20-\x7e]/;

/** A cell as a person reads it: without stray spaces, invisible marks, or Excel's ways of forcing text. */
export function tidy(text: string): string {
  if (!UNTIDY.test(text)) return text;
  const plain = text
    .replace(/[^\S\n\uFEFF]/g, ' ')
    .replace(/(?!\n)\p{Cc}|[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060\uFEFF]/gu, '')
    .replace(/ {2,}/g, ' ')
    .replace(/ ?\n[ \n]*/g, '\n')
    .replace(/[\uFF0E\uFF10-\uFF19\uFF21-\uFF3A\uFF41-\uFF5A]/g, (wide) => wide.normalize('NFKC'))
    .trim()
    .normalize();
  return unguard(plain.replace(/^="([^"]*)"$/, '$1').replace(/^'(\d+)$/, '$1'));
}

/** What the sheets of one import have used of the limits, together. */
export class Allowance {
  rows = 0;
  cells = 0;
  sheets = 0;
  unzipped = 0;
}

/** What the reader of a workbook or a page needs beside the content. */
export interface FileContext {
  file: string;
  allowance: Allowance;
}

/** The cells of one sheet, as tidy text. An export repeats itself, so each distinct text is held once. */
export class Grid {
  width = 0;
  private readonly rows: string[][] = [];
  private readonly tidied = remembering(tidy);

  constructor(
    private readonly file: string,
    private readonly allowance: Allowance,
  ) {
    checkCount(file, 'sheets', ++allowance.sheets);
  }

  get length(): number {
    return this.rows.length;
  }

  add(row: readonly (string | undefined)[]): void {
    checkCount(this.file, 'columns', row.length);
    checkCount(this.file, 'rows', ++this.allowance.rows);
    checkCount(this.file, 'cells', (this.allowance.cells += row.length));
    const above = this.rows.at(-1) ?? [];
    const cells = new Array<string>(row.length);
    for (let column = 0; column < cells.length; column++) {
      const cell = row[column] ?? '';
      // Comparing with the cell above is cheaper than a look-up, and exports are sorted.
      cells[column] = cell === above[column] ? above[column] : this.tidied(cell);
    }
    while (cells.at(-1) === '') cells.pop();
    this.rows.push(cells);
    this.width = Math.max(this.width, cells.length);
  }

  /** A row's cells up to its last filled one, not to be changed. Rows count from 0, and empty ones keep their place. */
  row(index: number): string[] {
    return this.rows[index] ?? [];
  }

  /** Up to `most` rows that hold something, from a row on. */
  filledRows(from: number, most: number): { index: number; cells: string[] }[] {
    const rows = [];
    for (let index = from; index < this.length && rows.length < most; index++) {
      const cells = this.row(index);
      if (cells.length > 0) rows.push({ index, cells });
    }
    return rows;
  }

  /** The texts in a column from a row on, each once, and how many of its cells are filled. */
  column(column: number, from: number): { texts: string[]; filled: number } {
    const cells = this.rows
      .slice(from)
      .map((row) => row[column])
      .filter(Boolean);
    return { texts: [...new Set(cells)], filled: cells.length };
  }
}

/** One table's worth of a file. */
export interface Sheet {
  file: string;
  /** Empty unless the file is a workbook or holds several tables. */
  name: string;
  grid: Grid;
  /** Where it starts, from 1, if it is one of several tables side by side. */
  firstColumn?: number;
  hidden?: boolean;
  /** How a text file was read. */
  text?: { encoding: string; separator: string; guessed: boolean };
  /** A line that the detected encoding cannot read, so that the officer must choose one. */
  garbledLine?: string;
  /** What the officer should know about how it was opened. */
  notes: string[];
  /** Why the file could not be read, or not to its end. The grid has the rows before that. */
  problem?: string;
}

/** Where a sheet is, for messages. */
export function placeOf({ file, name, firstColumn }: Pick<Sheet, 'file' | 'name' | 'firstColumn'>): string {
  return [file, name && `sheet “${name}”`, firstColumn && `from column ${firstColumn}`].filter(Boolean).join(', ');
}
