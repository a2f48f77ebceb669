import type { DocumentColumn, DocumentTable, PrintDocument } from './document';

/** A column's way of filling itself would keep all its document's data in memory. */
function plainColumn({ label, kind }: DocumentColumn): DocumentColumn {
  return { label, kind };
}

/** A document as a spreadsheet has it: tables of one name run on, and what their headings said is on every row. */
export function sheetsOf(document: PrintDocument): DocumentTable[] {
  const sheets = new Map<string, DocumentTable>();
  for (const part of document.parts) {
    for (const { sheet, keys = [], columns, rows } of part().tables) {
      if (sheet === null) continue;
      const table = sheets.get(sheet) ?? {
        sheet,
        columns: [...keys.map(([column]) => column), ...columns].map(plainColumn),
        rows: [],
      };
      const values = keys.map(([, value]) => value);
      for (const row of rows) table.rows.push([...values, ...row]);
      sheets.set(sheet, table);
    }
  }
  return [...sheets.values()];
}
