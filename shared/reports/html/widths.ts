import type { Column, Table } from '../document';
import type { Formats } from '../formats';

// Column widths are fixed beforehand, which is faster than letting the browser find them and is the same on every page.

/** Millimetres. Codes and titles are often all capitals, which are wider. */
const CHARACTER = { plain: 1.8, capital: 2.25, heading: 1.7 };
const PADDING = 3.8;
const LEAST_PER_SHARE = 9;
/** Characters, past which a code wraps. */
const LONGEST_CODE = 24;

/** The millimetres that each column would like, by its label, so that the tables of one part line up. */
export function wantedWidths(tables: Table[], formats: Formats): Map<string, number> {
  const wanted = new Map<string, number>();
  for (const { columns, rows } of tables) {
    columns.forEach((column, at) => {
      const { kind, label } = column;
      const longest = rows.reduce((most, row) => Math.max(most, formats.value(column, row[at]).length), 0);
      const content =
        kind === 'code' || kind === 'text'
          ? Math.min(longest, kind === 'code' ? LONGEST_CODE : Infinity) * CHARACTER.capital
          : longest * CHARACTER.plain;
      const isOpen = kind === 'blank' || kind === 'bar' || kind === 'entries';
      const width = isOpen ? Infinity : Math.max(content, label.length * CHARACTER.heading) + PADDING;
      wanted.set(label, Math.max(width, wanted.get(label) ?? 0));
    });
  }
  return wanted;
}

function sum(values: number[]): number {
  return values.reduce((a, b) => a + b, 0);
}

/** Percentages. Codes, numbers and times get what they want; the rest share what is left, and wrap. */
export function columnWidths(columns: Column[], wanted: Map<string, number>, pageWidth: number): number[] {
  const wants = columns.map(({ label }) => wanted.get(label) ?? 0);
  let shares = columns.map(({ kind, share = 1 }, at) => (kind === 'text' || wants[at] === Infinity ? share : 0));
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
