import { chosenListings, narrowing, type ReportContext } from '../context';
import { dotted, tableOf } from '../document';
import { publicNotes, underEachCode } from '../documents/master';
import * as field from '../fields';
import { markOf } from '../input';
import { valueText } from '../values';
import { escapeHtml, textHtml } from './escape';
import { FONTS } from './styles';
import { PLAIN_LETTERS } from '../../model/text-keys';

/** Every word typed must be somewhere in the row, whatever its case or accents. */
export const SEARCH_SCRIPT = `
const letters = ${JSON.stringify(PLAIN_LETTERS)};
const fold = (text) => text.normalize('NFKD').toLowerCase().replace(/\\p{M}/gu, '').replace(/[^ -~]/g, (letter) => letters[letter] ?? letter);
const rows = [...document.querySelectorAll('tbody tr')].map((row) => [row, fold([...row.cells].map((cell) => cell.textContent).join(' '))]);
const search = document.querySelector('input');
search.parentElement.hidden = false;
search.addEventListener('input', () => {
  const words = fold(search.value).split(/\\s+/);
  for (const [row, text] of rows) row.hidden = !words.every((word) => text.includes(word));
  const found = rows.filter(([row]) => !row.hidden).length;
  document.querySelector('output').value = found === rows.length ? '' : found ? found + ' of ' + rows.length : 'No exam matches';
});`;

const STYLES = `
:root { color-scheme: light dark; --line: light-dark(#dcdce3, #34353e); --muted: light-dark(#565968, #a9acba); }
body { max-width: 72rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; font: 15px/1.45 ${FONTS}; }
header { display: flex; align-items: center; gap: 1rem; padding-bottom: 1rem; border-bottom: 2px solid; }
header p { flex: 1; margin: 0; color: var(--muted); }
header b { display: block; font-size: 1.15rem; color: CanvasText; }
header img { max-width: 11rem; max-height: 3.5rem; background: #fff; }
.draft { padding: 0.2rem 0.8rem; border: 2px solid; }
h1 { margin: 1.25rem 0 0.75rem; font-size: 1.6rem; }
.warning { padding: 0.6rem 0.9rem; border: 1px solid; border-left-width: 6px; font-weight: 700; }
input { box-sizing: border-box; width: min(26rem, 100%); padding: 0.55rem 0.7rem; font: inherit; }
output, footer { color: var(--muted); }
output { margin-left: 0.75rem; }
table { width: 100%; margin: 1rem 0; border-spacing: 0; }
th, td { padding: 0.45rem 0.6rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
th { position: sticky; top: 0; background: Canvas; border-bottom: 2px solid; font-size: 0.85rem; }
td.code { font-weight: 700; }
td.date, td.time { white-space: nowrap; }
@media (max-width: 42rem) {
  thead { display: none; }
  tr:not([hidden]) { display: block; padding: 0.6rem 0; border-bottom: 1px solid var(--line); }
  td { display: block; padding: 0; border: 0; }
  td.date, td.time { display: inline; }
  td.time::before { content: ' · '; }
  td.time + td.time::before { content: ' – '; }
}
@media print { search { display: none; } tr { break-inside: avoid; } }`;

/** The public timetable as one searchable file. `scriptHash` is for its CSP. */
export function webPageHtml(context: ReportContext, scriptHash: string): string {
  const { institution, formats, has } = context;
  const listings = chosenListings(context);
  const { columns, rows } = tableOf(
    [
      ...field.paper(context),
      field.sitting(context),
      ...field.when(context),
      field.rooms(context),
      has.departments && { label: 'Department', kind: 'text', of: ({ department }) => department },
    ],
    listings.flatMap((listing) => underEachCode(context, listing)),
    { sheet: null },
  );
  const cells = rows.map((row) =>
    row
      .map((value, at) => `<td class="${columns[at].kind}">${textHtml(valueText(formats, columns[at], value))}</td>`)
      .join(''),
  );
  return `<!doctype html>
<html lang="${escapeHtml(institution.locale)}"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src '${scriptHash}'">
<title>${escapeHtml(dotted('Examination timetable', context.title, institution.name))}</title>
<style>${STYLES}</style></head><body>
<header>${institution.logo ? `<img src="${escapeHtml(institution.logo)}" alt="">` : ''}
<p><b>${textHtml(institution.name)}</b>${textHtml(context.title)}</p>
<strong${context.version === null ? ' class="draft"' : ''}>${markOf(context)}</strong></header>
<main><h1>Examination timetable</h1>
${narrowing(context) && `<p>${textHtml(narrowing(context))}</p>`}
${context.warning() && `<p class="warning">${escapeHtml(context.warning())}</p>`}
${publicNotes(context, listings)
  .map((note) => `<p>${note}</p>`)
  .join('')}
<search hidden><input type="search" aria-label="Search the timetable" placeholder="Search by code, title, date or room"><output></output></search>
<table><thead><tr>${columns.map(({ label }) => `<th scope="col">${label}</th>`).join('')}</tr></thead><tbody>
${cells.map((row) => `<tr>${row}</tr>`).join('\n')}
</tbody></table></main>
<footer>Last changed ${escapeHtml(formats.instant(context.revisedAt))}</footer>
<script>${SEARCH_SCRIPT}</script></body></html>
`;
}
