import type { CellValue, DocumentTable } from '../document';
import { escapeHtml, textHtml } from './escape';

export const PLAN_STYLES = `
.plan { border-spacing: 0.6mm; break-inside: avoid; }
.plan:first-of-type { break-inside: auto; }
.plan th { padding: 0; background: none; font-size: 9pt; text-align: center; vertical-align: middle; }
.plan th.front { padding: 1mm; background: #333; color: #fff; }
.plan td { height: 7mm; padding: 0.2mm; border: 0.5pt solid #888; font-size: 8pt; line-height: 1.15; text-align: center; vertical-align: middle; white-space: pre-line; }
.plan.wide td { font-size: 6.5pt; }
.plan td b { display: block; }
.plan td.marked { border: 1.5pt solid #000; background: #eee; }
.plan td.off { border-color: transparent; color: #888; }
`;

/** A plan with more columns than this is set smaller. */
const WIDE = 10;
/** Millimetres: what a page has for the rows, and the most that one takes. */
const HEIGHT = { all: 170, most: 16 };

function deskHtml(value: CellValue): string {
  if (!Array.isArray(value)) return '<td class="off">×</td>';
  return `<td${value.some(({ isMarked }) => isMarked) ? ' class="marked"' : ''}>${value.map(({ code, detail }) => `<b>${textHtml(code)}</b> ${textHtml(detail)}`).join('')}</td>`;
}

/** The caption marks the front, and each row has its number. */
export function planHtml({ caption = '', columns, rows }: DocumentTable): string {
  const front = `<tr><th></th><th class="front" colspan="${columns.length}">${escapeHtml(caption)}</th></tr>`;
  const letters = `<tr><th></th>${columns.map(({ label }) => `<th scope="col">${escapeHtml(label)}</th>`).join('')}</tr>`;
  const body = rows
    .map(
      (row, at) =>
        `<tr style="height:${Math.min(HEIGHT.most, HEIGHT.all / rows.length).toFixed(1)}mm"><th scope="row">${at + 1}</th>${row.map(deskHtml).join('')}</tr>`,
    )
    .join('');
  const kind = columns.length > WIDE ? 'plan wide' : 'plan';
  return `<table class="${kind}"><col style="width:6mm"><thead>${front}${letters}</thead>${body}</table>`;
}
