import type { Document, Table } from './document';

/** A document as a spreadsheet has it: tables of one name run on, and what their headings said is on every row. */
export function sheetsOf(document: Document): Table[] {
  const sheets: Table[] = [];
  const latest = new Map<string, Table>();
  for (const part of document.parts) {
    for (const { sheet, keys = [], columns, rows, layout } of part().tables) {
      if (sheet === null) continue;
      const heads = [...keys.map(([column]) => column), ...columns];
      let table = latest.get(sheet);
      if (!table) {
        sheets.push((table = { sheet, columns: heads, rows: [] }));
        latest.set(sheet, table);
      } else if (layout === 'grid') {
        // Each week of a grid has dates of its own at the head.
        table.rows.push(
          [],
          heads.map(({ label }) => label),
        );
        table.columns = [
          ...table.columns,
          ...heads.slice(table.columns.length).map((head) => ({ ...head, label: '' })),
        ];
      }
      const values = keys.map(([, value]) => value);
      for (const row of rows) table.rows.push([...values, ...row]);
    }
  }
  return sheets;
}
