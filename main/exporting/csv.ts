import Papa from 'papaparse';
import type { DocumentTable } from '../../shared/reports/document';
import { guard } from '../../shared/reports/spelling';
import { plainText } from '../../shared/reports/values';

/** Dates and times keep their ISO form, which Excel reads in every locale. A blank line parts several tables. */
export function csvOf(...tables: DocumentTable[]): string {
  const blocks = tables.map(({ columns, rows }) => {
    const lines = [columns.map(({ label }) => label), ...rows].map((row) =>
      row.map((value) => guard(plainText(value))),
    );
    return `${Papa.unparse(lines)}\r\n`;
  });
  const text = blocks.join('\r\n');
  // Excel needs the byte-order mark to read UTF-8. Plain ASCII goes without, since the mark trips simple scripts.
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}
