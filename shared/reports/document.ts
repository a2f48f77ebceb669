// A document is plain data. The preview, the PDF and the spreadsheet are all drawn from it.

/**
 * Dates are `2027-01-11` and times `09:00` until they are shown. The time at which a take-home window closes is
 * `2027-01-13 09:00`. A list is a cell of the wall grid.
 */
export type CellValue = string | number | null | GridEntry[];

export interface GridEntry {
  code: string;
  detail: string;
  /** On a wall grid, what stands in place of the detail where space is short. */
  brief?: string;
  /** On a seating plan, a desk to be noticed. */
  isMarked?: boolean;
}

export interface DocumentColumn {
  label: string;
  /** `blank` is left to be written in, and `bar` is a number drawn against the largest in its column. */
  kind: 'text' | 'code' | 'number' | 'date' | 'time' | 'minutes' | 'blank' | 'bar' | 'entries';
  /** Of `text` and `blank` columns: its share of the width that the others leave. */
  share?: number;
  /** Of a `text` column: it is as wide as its texts, like one of codes. */
  unbroken?: boolean;
  /** Left off paper, where a heading says it. */
  sheetOnly?: boolean;
}

/** A column, and how to fill it. */
export interface Field<Item> extends DocumentColumn {
  of(item: Item): CellValue;
}

export interface DocumentTable {
  /** Tables of one name run on in one sheet of a workbook. Null keeps it to paper. */
  sheet: string | null;
  /** Stands above the column heads, and is repeated with them on every page. */
  caption?: string;
  /**
   * `figures` is one row as headlines and `counts` one row as a compact list. `labels` makes a card of each row, and
   * `large` is for a short list. `columns` runs a narrow list down the page as many times as fit across.
   * `plan` is a room from above: a cell for each desk, null where it is off.
   */
  layout?: 'figures' | 'counts' | 'labels' | 'plan' | 'grid' | 'large' | 'columns';
  /** What paper says once, in a heading, and a sheet says on every row. */
  keys?: [DocumentColumn, CellValue][];
  columns: DocumentColumn[];
  rows: CellValue[][];
}

/** Starts on a new page, under the institution's name. */
export interface DocumentPart {
  title: string;
  subtitle?: string;
  /** Whether the title and subtitle stand on each of its pages. */
  repeatsHeading?: boolean;
  tables: DocumentTable[];
  /** Sentences that follow the tables. */
  notes?: string[];
  /** Printed in its place, several to a page, in runs that each start a sheet. Its tables are theirs. */
  slips?: DocumentPart[][];
  /** The rows that one side of a sheet holds, where the back must stay blank. */
  rowsPerSide?: number;
}

export interface PrintDocument {
  title: string;
  landscape?: boolean;
  /** Each part then takes whole sheets, so that the next starts on a front. */
  ownSheets?: boolean;
  /** Each is made when it is asked for, so the first page of thousands is there at once. */
  parts: (() => DocumentPart)[];
  /** Of a document that goes into the room packs: the pack that each part belongs to. */
  packs?: string[];
}

/** Fields, with `false` in place of any that the dataset has no use for. */
export type Fields<Item> = (Field<Item> | false)[];

function present<Item>(fields: Fields<Item>): Field<Item>[] {
  return fields.filter((field) => field !== false);
}

export function tableOf<Item>(
  fields: Fields<NoInfer<Item>>,
  items: readonly Item[],
  rest: Omit<DocumentTable, 'columns' | 'rows'>,
): DocumentTable {
  const columns = present(fields);
  return { ...rest, columns, rows: items.map((item) => columns.map((field) => field.of(item))) };
}

export function keysOf<Item>(fields: Fields<Item>, item: Item): [DocumentColumn, CellValue][] {
  return present(fields).map((field) => [field, field.of(item)]);
}

/** Joins the pieces of a heading, leaving out the empty ones. */
export function dotted(...pieces: (string | false | null | undefined)[]): string {
  return pieces.filter(Boolean).join(' · ');
}

export function chunksOf<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}
