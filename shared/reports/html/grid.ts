import { sum } from '../../model/sum';
import type { DocumentTable, GridEntry } from '../document';

/** Points. */
const SIZES = { largest: 13, smallest: 6.5, step: 0.5 };
/** Millimetres for each point of the size. */
const PER_POINT = { character: 0.22, gap: 0.12, line: 0.5 };
/** Millimetres: what a landscape page has for the rows, under a logo and a warning, and what each cell needs besides. */
const SPACE = { height: 122, times: 14, padding: 2.5, indent: 1.7 };

export const GRID_CODE_STYLES = `
td.entries span { display: inline-block; min-width: calc(99.9% / var(--across)); padding-right: 0.35em; font-size: var(--size); line-height: 1.4; vertical-align: top; }
td.entries:has(span) { padding-inline: 1.5mm 0; }
`;

/** Sets the bare codes of a wall grid as large as its page allows. */
export function gridStyle({ columns, rows }: DocumentTable, pageWidth: number): string {
  const days = columns.filter(({ kind }) => kind === 'entries').length;
  const width = (pageWidth - SPACE.times) / days - SPACE.indent;
  const cells = rows.map((row) => row.filter((cell): cell is GridEntry[] => Array.isArray(cell)));
  const lengths = cells.flat(2).map(({ code }) => code.length);
  const usual = lengths.sort((a, b) => a - b)[Math.floor(0.8 * lengths.length)] ?? 1;
  for (let size = SIZES.largest; ; size -= SIZES.step) {
    const widthOf = (length: number): number => size * (length * PER_POINT.character + PER_POINT.gap);
    const across = Math.floor(width / widthOf(usual)) || 1;
    // A code that is longer than most takes whole lines.
    const linesOf = ({ code }: GridEntry): number =>
      widthOf(code.length) <= width / across ? 1 / across : Math.ceil(widthOf(code.length) / width);
    const lines = cells.map((row) => Math.max(1, ...row.map((cell) => Math.ceil(sum(cell.map(linesOf)) - 1e-6))));
    const height = sum(lines.map((count) => count * size * PER_POINT.line + SPACE.padding));
    if ((height <= SPACE.height && widthOf(usual) <= width) || size <= SIZES.smallest)
      return `--size:${size}pt;--across:${across}`;
  }
}
