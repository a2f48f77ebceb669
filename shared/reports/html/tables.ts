import type { Formats } from '../../format/formats';
import { type CellValue, chunksOf, type DocumentTable, type GridEntry } from '../document';
import { valueText } from '../values';
import { escapeHtml, textHtml } from './escape';
import { fittedGrid } from './grid';
import { planHtml } from './plan';
import { columnsAcross, columnWidths, wantedWidths } from './widths';

const LABELS_ACROSS = 3;

function entryHtml({ code, detail }: GridEntry): string {
  return detail ? `<p><b>${textHtml(code)}</b> ${textHtml(detail)}</p>` : `<span>${textHtml(code)}</span>`;
}

function rowsHtml({ columns, rows }: DocumentTable, formats: Formats): string {
  const largest = columns.map(({ kind }, at) =>
    kind === 'bar' ? Math.max(1, ...rows.map((row) => Number(row[at]))) : 0,
  );
  function cell(value: CellValue, at: number): string {
    const column = columns[at];
    let content = Array.isArray(value) ? value.map(entryHtml).join('') : textHtml(valueText(formats, column, value));
    if (column.kind === 'bar')
      content = `<i style="width:${((80 * Number(value)) / largest[at]).toFixed(1)}%"></i>${content}`;
    return `<td class="${column.kind === 'entries' && value === null ? 'closed' : column.kind}">${content}</td>`;
  }
  return rows.map((row) => `<tr>${row.map(cell).join('')}</tr>`).join('');
}

function figuresHtml({ layout, caption, columns, rows: [row] }: DocumentTable, formats: Formats): string {
  const figures = columns.map(
    (column, at) =>
      `<div><dt>${escapeHtml(column.label)}</dt><dd>${textHtml(valueText(formats, column, row[at]))}</dd></div>`,
  );
  return `${caption ? `<h2>${textHtml(caption)}</h2>` : ''}<dl class="${layout}">${figures.join('')}</dl>`;
}

/** The first value stands large, and each card repeats the caption, since it is cut from the page. */
function labelsHtml({ columns, rows, caption = '' }: DocumentTable, formats: Formats): string {
  const card = (row: CellValue[]): string => {
    const [first, ...rest] = row.flatMap((value, at) => {
      const prefix = columns[at].kind === 'number' ? `${columns[at].label} ` : '';
      return value === null ? [] : [textHtml(prefix + valueText(formats, columns[at], value))];
    });
    return `<td><b>${first}</b>${rest.map((line) => `<p>${line}</p>`).join('')}<small>${textHtml(caption)}</small></td>`;
  };
  const lines = chunksOf(rows.map(card), LABELS_ACROSS).map((cards) => `<tr>${cards.join('')}</tr>`);
  return `<table class="labels">${'<col>'.repeat(LABELS_ACROSS)}${lines.join('')}</table>`;
}

function onPaper(table: DocumentTable): DocumentTable {
  if (!table.columns.some(({ sheetOnly }) => sheetOnly)) return table;
  const isShown = (_: unknown, at: number): boolean => !table.columns[at].sheetOnly;
  return { ...table, columns: table.columns.filter(isShown), rows: table.rows.map((row) => row.filter(isShown)) };
}

/** The tables of one part, on a page `pageWidth` millimetres across. Those without rows are left out. */
export function tablesHtml(tables: DocumentTable[], formats: Formats, pageWidth: number, notesHeight: number): string {
  const wanted = wantedWidths(tables, formats);
  function tableHtml(table: DocumentTable, across: number = 1): string {
    const { layout = 'list', caption, columns } = table;
    if (layout === 'plan') return planHtml(table);
    if (layout === 'figures' || layout === 'counts') return figuresHtml(table, formats);
    if (layout === 'labels') return labelsHtml(table, formats);
    if (layout === 'columns') {
      // The outer table repeats the caption on every page, and the inner one its heads in every column.
      const count = columnsAcross(columns, wanted, pageWidth);
      const list = tableHtml({ ...table, layout: undefined, caption: undefined }, count);
      return `<table class="columns"><thead><tr><th class="caption">${textHtml(caption ?? '')}</th></tr></thead><tr><td><div style="columns:${count}">${list}</div></td></tr></table>`;
    }
    const top = caption ? `<tr><th class="caption" colspan="${columns.length}">${textHtml(caption)}</th></tr>` : '';
    const heads = columns
      .map(({ kind, label }) => `<th class="${kind}" scope="col">${escapeHtml(label)}</th>`)
      .join('');
    const widths = columnWidths(columns, wanted, layout === 'large' ? pageWidth * 0.9 : pageWidth / across)
      .map((width) => `<col style="width:${width.toFixed(1)}%">`)
      .join('');
    const { rows, style } = layout === 'grid' ? fittedGrid(table, pageWidth, notesHeight) : { ...table, style: '' };
    return `<table class="${layout}"${style && ` style="${style}"`}>${widths}<thead>${top}<tr>${heads}</tr></thead>${rowsHtml({ ...table, rows }, formats)}</table>`;
  }
  return tables
    .map(onPaper)
    .filter(({ rows, columns }) => rows.length > 0 && columns.length > 0)
    .map((table) => tableHtml(table))
    .join('');
}
