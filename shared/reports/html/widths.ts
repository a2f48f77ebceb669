import type { Formats } from '../../format/formats';
import { sum } from '../../model/sum';
import type { DocumentColumn, DocumentTable } from '../document';
import { valueText } from '../values';

// Column widths are fixed beforehand, which is faster than letting the browser find them and is the same on every page.

/** Millimetres. Codes and titles are often all capitals, which are wider. */
const CHARACTER = { plain: 1.85, capital: 2.25, heading: 1.7 };
const PADDING = 3.8;
const COLUMN_GAP = 5;
const USUAL_TEXT = 30;
/** How much of a wrapped line is filled, at the least. */
const FILLED = 0.8;
const LEAST_PER_SHARE = 9;
/** Characters, past which a code wraps. */
const LONGEST_CODE = 24;

function keyOf({ kind, label }: DocumentColumn): string {
  return `${kind} ${label}`;
}

function widthOf(text: string, { kind, unbroken }: DocumentColumn): number {
  if (unbroken) return Math.min(text.length, LONGEST_CODE) * CHARACTER.plain;
  if (kind === 'text') return text.length * CHARACTER.capital;
  if (kind !== 'code') return text.length * CHARACTER.plain;
  // Cross-listed codes may stand one under another.
  const longest = Math.max(...text.split(/(?<= \/) /).map(({ length }) => length));
  return Math.min(longest, LONGEST_CODE) * CHARACTER.capital;
}

/** The millimetres that each column would like, shared between the tables of one part so that they line up. */
export function wantedWidths(tables: DocumentTable[], formats: Formats): Map<string, number> {
  const wanted = new Map<string, number>();
  for (const { columns, rows } of tables) {
    columns.forEach((column, at) => {
      const isOpen = column.kind === 'blank' || column.kind === 'bar' || column.kind === 'entries';
      const heading = column.label.length * CHARACTER.heading;
      const width = isOpen
        ? Infinity
        : rows.reduce((most, row) => Math.max(most, widthOf(valueText(formats, column, row[at]), column)), heading);
      wanted.set(keyOf(column), Math.max(width + PADDING, wanted.get(keyOf(column)) ?? 0));
    });
  }
  return wanted;
}

/** How many times a list fits across the page. The few texts that are longer than most wrap. */
export function columnsAcross(columns: DocumentColumn[], wanted: Map<string, number>, pageWidth: number): number {
  const wants = columns.map((column) =>
    Math.min(wanted.get(keyOf(column)) ?? 0, column.kind === 'text' ? USUAL_TEXT : Infinity),
  );
  return Math.max(1, Math.floor((pageWidth + COLUMN_GAP) / (sum(wants) + COLUMN_GAP)));
}

/** Percentages. Codes, numbers and times get what they want; the rest share what is left, and wrap. */
export function columnWidths(columns: DocumentColumn[], wanted: Map<string, number>, pageWidth: number): number[] {
  const wants = columns.map((column) => wanted.get(keyOf(column)) ?? 0);
  let shares = columns.map(({ kind, unbroken, share = 1 }, at) =>
    (kind === 'text' && !unbroken) || wants[at] === Infinity ? share : 0,
  );
  for (;;) {
    const left = pageWidth - sum(wants.filter((_, at) => shares[at] === 0));
    const perShare = Math.max(LEAST_PER_SHARE, left / (sum(shares) || 1));
    const unmet = shares.map((share, at) => (wants[at] > share * perShare ? share : 0));
    if (sum(unmet) === 0 || sum(unmet) === sum(shares)) {
      const widths = shares.map((share, at) => share * perShare || wants[at]);
      return widths.map((width) => (100 * width) / sum(widths));
    }
    shares = unmet;
  }
}

/** The most lines that each row of a table can take, its heads first. Wrapping at spaces wastes some of each line. */
export function linesOf(table: DocumentTable, formats: Formats, pageWidth: number): number[] {
  const { columns, rows } = table;
  const widths = columnWidths(columns, wantedWidths([table], formats), pageWidth);
  function linesIn(text: string, at: number): number {
    const across = (widths[at] * pageWidth) / 100 - PADDING;
    const width = widthOf(text.replace(/[\u2e80-\u{10ffff}]/gu, '..'), columns[at]);
    return width <= across + 0.01 ? 1 : Math.ceil(width / across / FILLED);
  }
  return [
    1,
    ...rows.map((row) => Math.max(...row.map((value, at) => linesIn(valueText(formats, columns[at], value), at)))),
  ];
}
