import { chunksOf, type Column, type Entry, type Table, type Value } from '../document';
import type { Formats } from '../formats';
import { escapeHtml, textHtml } from './escape';

/** Millimetres: a character of table text, and the padding of a cell. */
const CHARACTER = 1.9;
const PADDING = 3.6;
const LONGEST_CODE = 22;
const LABELS_ACROSS = 3;

function isFlexible({ kind }: Column): boolean {
  return kind === 'text' || kind === 'blank' || kind === 'bar' || kind === 'entries';
}

/** Millimetres for each column that fits its content, by its label, so that the tables of a part line up. */
function fittedWidths(tables: Table[], formats: Formats): Map<string, number> {
  const widths = new Map<string, number>();
  for (const { columns, rows } of tables) {
    columns.forEach((column, at) => {
      if (isFlexible(column)) return;
      const longest = rows.reduce((most, row) => Math.max(most, formats.value(column, row[at]).length), 0);
      // Codes are mostly capitals, which are wider.
      const characters = column.kind === 'code' ? Math.min(longest, LONGEST_CODE) * 1.2 : longest;
      const width = Math.max(characters, column.label.length * 0.9) * CHARACTER + PADDING;
      widths.set(column.label, Math.max(width, widths.get(column.label) ?? 0));
    });
  }
  return widths;
}

function columnsHtml(columns: Column[], fitted: Map<string, number>, pageWidth: number): string {
  const fixed = columns.map((column) => (isFlexible(column) ? 0 : (fitted.get(column.label) ?? 0)));
  const shares = columns.map((column) => (isFlexible(column) ? (column.share ?? 1) : 0));
  const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
  const perShare = Math.max(9, (pageWidth - sum(fixed)) / (sum(shares) || 1));
  const widths = columns.map((_, at) => fixed[at] + shares[at] * perShare);
  return widths.map((width) => `<col style="width:${((100 * width) / sum(widths)).toFixed(1)}%">`).join('');
}

function entryHtml({ code, detail }: Entry): string {
  return detail ? `<p><b>${textHtml(code)}</b> ${textHtml(detail)}</p>` : `<span>${textHtml(code)}</span> `;
}

function rowsHtml({ columns, rows }: Table, formats: Formats): string {
  const largest = columns.map(({ kind }, at) =>
    kind === 'bar' ? Math.max(1, ...rows.map((row) => Number(row[at]))) : 0,
  );
  function cell(value: Value, at: number): string {
    const column = columns[at];
    let content = Array.isArray(value) ? value.map(entryHtml).join('') : textHtml(formats.value(column, value));
    if (column.kind === 'bar')
      content = `<i style="width:${((80 * Number(value)) / largest[at]).toFixed(1)}%"></i>${content}`;
    return `<td class="${column.kind === 'entries' && value === null ? 'closed' : column.kind}">${content}</td>`;
  }
  return rows.map((row) => `<tr>${row.map(cell).join('')}</tr>`).join('');
}

function figuresHtml({ columns, rows: [row] }: Table, formats: Formats): string {
  const figures = columns.map(
    (column, at) =>
      `<div><dt>${escapeHtml(column.label)}</dt><dd>${textHtml(formats.value(column, row[at]))}</dd></div>`,
  );
  return `<dl>${figures.join('')}</dl>`;
}

/** The first value stands large, and each card repeats the caption, since it is cut from the page. */
function labelsHtml({ columns, rows, caption = '' }: Table, formats: Formats): string {
  const card = (row: Value[]): string => {
    const [first, ...rest] = row.flatMap((value, at) => {
      const prefix = columns[at].kind === 'number' ? `${columns[at].label} ` : '';
      return value === null ? [] : [textHtml(prefix + formats.value(columns[at], value))];
    });
    return `<td><b>${first}</b>${rest.map((line) => `<p>${line}</p>`).join('')}<small>${textHtml(caption)}</small></td>`;
  };
  const lines = chunksOf(rows.map(card), LABELS_ACROSS).map((cards) => `<tr>${cards.join('')}</tr>`);
  return `<table class="labels">${'<col>'.repeat(LABELS_ACROSS)}${lines.join('')}</table>`;
}

/** The tables of one part, on a page `pageWidth` millimetres across. Those without rows are left out. */
export function tablesHtml(tables: Table[], formats: Formats, pageWidth: number): string {
  const fitted = fittedWidths(tables, formats);
  function tableHtml(table: Table): string {
    const { layout = 'list', caption, columns } = table;
    if (layout === 'figures') return figuresHtml(table, formats);
    if (layout === 'labels') return labelsHtml(table, formats);
    const top = caption ? `<tr><th class="caption" colspan="${columns.length}">${textHtml(caption)}</th></tr>` : '';
    const heads = columns
      .map(({ kind, label }) => `<th class="${kind}" scope="col">${escapeHtml(label)}</th>`)
      .join('');
    const widths = columnsHtml(columns, fitted, layout === 'large' ? pageWidth * 0.9 : pageWidth);
    return `<table class="${layout}">${widths}<thead>${top}<tr>${heads}</tr></thead>${rowsHtml(table, formats)}</table>`;
  }
  return tables
    .filter(({ rows }) => rows.length > 0)
    .map(tableHtml)
    .join('');
}
