import { CATALOGUE, type DocumentId } from '../../shared/reports/catalogue';
import type { ReportSource } from '../../shared/reports/context';
import { pagesHtml } from '../../shared/reports/html/pages';
import { sheetsOf } from '../../shared/reports/sheets';

const partsOf = (context: ReportSource, id: DocumentId) => CATALOGUE[id].make(context).parts.map((part) => part());
export const htmlOf = (context: ReportSource, id: DocumentId) =>
  pagesHtml(context, CATALOGUE[id].make(context), partsOf(context, id), 'printing');
export const textOf = (context: ReportSource, id: DocumentId) =>
  htmlOf(context, id)
    .replace(/^.*<body>/s, '')
    .replace(/<\/?bdi>/g, '')
    .replace(/(<[^>]*>)+/g, ' ');

/** A document's spreadsheet, each row as an object. */
export function rowsOf(context: ReportSource, id: DocumentId, sheet = 0) {
  const { columns, rows } = sheetsOf(CATALOGUE[id].make(context))[sheet];
  return rows.map((row) => Object.fromEntries(columns.map(({ label }, at) => [label, row[at]])));
}
