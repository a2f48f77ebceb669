import { chunksOf, type DocumentPart, type DocumentTable, type PrintDocument } from './document';

// Chromium slows down and swells as one document grows, so long documents are laid out a piece at a time.

const MOST_ROWS = 1500;
/** A page's heading costs about as much to lay out as this many rows. */
const ROWS_PER_PART = 8;

function sizeOf({ tables, slips }: DocumentPart): number {
  return tables.reduce((sum, table) => sum + table.rows.length, ROWS_PER_PART * (slips?.flat().length ?? 1));
}

/** A part as it stands, or as several that run on when it is very long. */
export function piecesOf(part: DocumentPart): DocumentPart[] {
  if (part.slips)
    return part.slips.map((run) => ({ ...part, tables: run.flatMap(({ tables }) => tables), slips: [run] }));
  const most = part.rowsPerSide ?? MOST_ROWS;
  const groups: DocumentTable[][] = [[]];
  let room = most;
  for (const table of part.tables) {
    for (const rows of chunksOf(table.rows, most)) {
      if (rows.length > room) {
        groups.push([]);
        room = most;
      }
      groups[groups.length - 1].push({ ...table, rows });
      room -= rows.length;
    }
  }
  return groups.map((tables, at) => ({
    ...part,
    title: at === 0 ? part.title : `${part.title} (continued)`,
    tables,
    notes: at === groups.length - 1 ? part.notes : [],
  }));
}

export interface PrintBatch {
  parts: DocumentPart[];
  /** How much of the document is done after this batch, from 0 to 1. */
  fraction: number;
}

/** The document in runs of about `rows` rows. The last has a fraction of exactly 1. */
export function* batchesOf(document: PrintDocument, rows: number): Generator<PrintBatch> {
  let parts: DocumentPart[] = [];
  let size = 0;
  for (const [index, part] of document.parts.entries()) {
    const pieces = piecesOf(part());
    for (const [at, piece] of pieces.entries()) {
      if (size >= rows) {
        yield { parts, fraction: (index + at / pieces.length) / document.parts.length };
        [parts, size] = [[], 0];
      }
      parts.push(piece);
      size += sizeOf(piece);
    }
  }
  yield { parts, fraction: 1 };
}
