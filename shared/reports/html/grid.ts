import { sum } from '../../model/sum';
import type { CellValue, DocumentTable, GridEntry } from '../document';

/** Points. Titles smaller than `leastDetailed` cannot be read on a wall. */
const SIZES = { largest: 13, leastDetailed: 7.5, smallest: 6.5, step: 0.5 };
/** Millimetres for each point of the size. */
const PER_POINT = { capital: 0.235, letter: 0.19, wide: 0.36, gap: 0.12, codeLine: 0.5, textLine: 0.45 };
/** Millimetres: what a landscape page has for the rows, under a logo and a warning, and what each cell needs besides. */
const SPACE = { height: 120, times: 14, padding: 2.5, indent: 1.7, between: 1, leastRow: 8 };

export const GRID_STYLES = `
.grid { break-inside: avoid; }
.grid:first-of-type { break-inside: auto; }
section:has(> .grid:only-of-type) { display: flex; flex-direction: column; min-height: calc(100vh - 4px); }
.grid:only-of-type { flex: 1; }
.grid:not(:only-of-type) td { height: 24mm; }
.grid th { font-size: 9pt; }
.grid td { height: ${SPACE.leastRow}mm; border: solid #888; border-width: 0 0.5pt 0.5pt 0; }
.grid td:first-child { border-left-width: 0.5pt; }
.grid .time { font-weight: 700; }
td.entries { font-size: var(--size); line-height: 1.25; }
td.entries p + p { margin-top: ${SPACE.between}mm; }
td.entries span { display: inline-block; min-width: calc(99.9% / var(--across)); padding-right: 0.35em; line-height: 1.4; vertical-align: top; }
td.entries:has(span) { padding-inline: 1.5mm 0; }
td.closed { background: #f3f3f3; }
`;

/** From the fullest to the barest. */
const DETAILS: ((entry: GridEntry) => string)[] = [
  ({ detail }) => detail,
  ({ detail, brief = detail }) => brief,
  () => '',
];

/** Millimetres for each point. */
function widthOf(text: string): number {
  const [capitals, wide] = [/[\p{Lu}\d]/gu, /[\u2e80-\uffff]/g].map((kind) => text.match(kind)?.length ?? 0);
  return capitals * PER_POINT.capital + wide * PER_POINT.wide + (text.length - capitals - wide) * PER_POINT.letter;
}

/** `across` is the width of the cell for each point. */
function linesOf(text: string, across: number): number {
  let [lines, left] = [0, 0];
  for (const width of text.split(' ').map(widthOf)) {
    const taken = width > left ? Math.ceil(width / across) : 0;
    lines += taken;
    left = (taken > 0 ? taken * across : left) - width - PER_POINT.letter;
  }
  return lines;
}

/** Millimetres. Bare codes stand side by side, and one that is longer than most takes whole lines. */
function heightOf(cell: GridEntry[], size: number, width: number, abreast: number): number {
  const { true: bare = [], false: detailed = [] } = Object.groupBy(cell, ({ detail }) => `${detail === ''}`);
  const across = width / size;
  const shares = bare.map(({ code }) =>
    widthOf(code) + PER_POINT.gap <= across / abreast ? 1 / abreast : linesOf(code, across) + (1 - 1 / abreast),
  );
  const lines = detailed.map(({ code, detail }) => linesOf(`${code} ${detail}`, (width - SPACE.indent) / size));
  const codes = Math.ceil(sum(shares) - 1e-6) * PER_POINT.codeLine;
  return size * (codes + sum(lines) * PER_POINT.textLine) + detailed.length * SPACE.between + SPACE.padding;
}

/** The wall grid with as much detail, and then in as large a type, as keeps it to one page above `notesHeight` millimetres of notes. */
export function fittedGrid(
  table: DocumentTable,
  pageWidth: number,
  notesHeight: number,
): { rows: CellValue[][]; style: string } {
  const days = table.columns.filter(({ kind }) => kind === 'entries').length;
  const width = (pageWidth - SPACE.times) / days - SPACE.indent;
  const isEntries = (cell: CellValue): cell is GridEntry[] => Array.isArray(cell);
  const widths = table.rows.flatMap((row) => row.filter(isEntries).flat()).map(({ code }) => widthOf(code));
  const usual = (widths.sort((a, b) => a - b)[Math.floor(0.8 * widths.length)] ?? 0) + PER_POINT.gap;
  for (let level = 0; ; level++) {
    const isBarest = level === DETAILS.length - 1;
    const rows = table.rows.map((row) =>
      row.map((cell) => (isEntries(cell) ? cell.map((each) => ({ ...each, detail: DETAILS[level](each) })) : cell)),
    );
    for (let size = SIZES.largest; isBarest || size >= SIZES.leastDetailed; size -= SIZES.step) {
      const abreast = Math.floor(width / (size * usual)) || 1;
      const heights = rows.map((row) =>
        Math.max(SPACE.leastRow, ...row.filter(isEntries).map((cell) => heightOf(cell, size, width, abreast))),
      );
      const fits = sum(heights) <= SPACE.height - notesHeight && size * usual <= width - SPACE.indent;
      if (fits || size <= SIZES.smallest) return { rows, style: `--size:${size}pt;--across:${abreast}` };
    }
  }
}
