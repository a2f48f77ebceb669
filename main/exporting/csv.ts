import Papa from 'papaparse';
import type { Table, Value } from '../../shared/reports/document';
import { plainText } from '../../shared/reports/formats';
import { guard } from '../../shared/reports/spelling';

/** Dates and times keep their ISO form, which Excel reads in every locale. */
export function csvOf({ columns, rows }: Table): string {
  const cells = (row: Value[]): string[] => row.map((value) => guard(plainText(value)));
  const text = `${Papa.unparse([columns.map(({ label }) => guard(label)), ...rows.map(cells)])}\r\n`;
  // Excel needs the byte-order mark to read UTF-8. Plain ASCII goes without, since the mark trips simple scripts.
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}
