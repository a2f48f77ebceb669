import type { DocumentTable, PrintDocument } from './document';

/** A document as a spreadsheet has it: tables of one name run on, and what their headings said is on every row. */
export function sheetsOf(document: PrintDocument): DocumentTable[] {
  const sheets = new Map<string, DocumentTable>();
  for (const part of document.parts) {
    for (const { sheet, keys = [], columns, rows } of part().tables) {
      if (sheet === null) continue;
      const table = sheets.get(sheet) ?? { sheet, columns: [...keys.map(([column]) => column), ...columns], rows: [] };
      const values = keys.map(([, value]) => value);
      for (const row of rows) table.rows.push([...values, ...row]);
      sheets.set(sheet, table);
    }
  }
  return [...sheets.values()];
}
