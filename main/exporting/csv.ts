import Papa from 'papaparse';
import { type CellValue, chunksOf, type DocumentTable } from '../../shared/reports/document';
import { guard } from '../../shared/reports/spelling';
import { plainText } from '../../shared/reports/values';

/** The library builds its text cell by cell, which takes many times its size until it is joined. */
const ROWS_AT_ONCE = 5000;

function linesOf(rows: CellValue[][]): string {
  return [Papa.unparse(rows.map((row) => row.map((value) => guard(plainText(value))))), ''].join('\r\n');
}

/** Dates and times keep their ISO form, which Excel reads in every locale. A blank line parts several tables. */
export function csvOf(...tables: DocumentTable[]): string {
  const blocks = tables.map(({ columns, rows }) =>
    [[columns.map(({ label }) => label)], ...chunksOf(rows, ROWS_AT_ONCE)].map(linesOf).join(''),
  );
  const text = blocks.join('\r\n');
  // Excel needs the byte-order mark to read UTF-8. Plain ASCII goes without, since the mark trips simple scripts.
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}
