import { GRID_STYLES } from './grid';
import { PLAN_STYLES } from './plan';

export const FONTS = `'Segoe UI', 'Helvetica Neue', 'Noto Sans', Arial, sans-serif`;

/** Black and grey only, so that nothing is lost on an office printer. */
export const DOCUMENT_STYLES = `
* { box-sizing: border-box; margin: 0; }
html { font: 9pt/1.3 ${FONTS}; color: #111; background: #fff; overflow-wrap: anywhere; print-color-adjust: exact; }
/* Columns are measured for letters as wide as Arial's. A wider fallback font would break codes in two. */
body { font-size-adjust: ch-width 0.556; }
/* A border on the very edge of the page area is clipped. */
section { padding-right: 1px; }
section + section { break-before: page; }
header { display: flex; align-items: center; gap: 4mm; padding-bottom: 2.5mm; border-bottom: 1.5pt solid #111; }
header p { flex: 1; color: #444; }
header b { display: block; font-size: 11pt; color: #111; }
.logo { max-width: 45mm; max-height: 12mm; }
.mark { flex: none; font-size: 10pt; }
.draft { padding: 0.8mm 3mm; border: 1.5pt solid #111; font-size: 12pt; }
h1 { margin-top: 4mm; font-size: 17pt; line-height: 1.25; }
.subtitle { margin-top: 0.5mm; font-size: 10.5pt; color: #444; }
.warning { margin-top: 3mm; padding: 2mm 3mm; border: 1pt solid #111; border-left-width: 5pt; font-weight: 700; }
.note { margin-top: 3mm; }

table { width: 100%; margin-top: 4mm; border-spacing: 0; table-layout: fixed; }
thead, tr { break-inside: avoid; }
thead { break-after: avoid; }
th, td { padding: 1.1mm 1.7mm; text-align: left; vertical-align: top; }
th { background: #e9e9e9; font-size: 8pt; vertical-align: bottom; }
th.caption { padding: 1mm 0 1.2mm; background: none; font-size: 11.5pt; }
td { border-bottom: 0.5pt solid #bbb; }
.number { text-align: right; }
td.code { font-weight: 700; }
td.blank { height: 8.5mm; border-left: 0.5pt solid #bbb; }
td.blank:last-child { border-right: 0.5pt solid #bbb; }
tr:has(td.bar) td { padding-block: 0.2mm; }
td.bar i { display: inline-block; height: 2.4mm; margin-right: 1.5mm; background: #555; }

${PLAN_STYLES}
.large td { padding-block: 2.4mm; font-size: 10pt; }

.running, .running > * > tr > :is(th, td) { margin: 0; padding: 0; border: 0; background: none; font: inherit; }
.running > tbody > tr { break-inside: auto; }
.running > thead > tr > th { padding-bottom: 2mm; }
.running > tbody > tr > td > :first-child { margin-top: 2mm; }

.columns > thead > tr > th, .columns > tbody > tr > td { padding-inline: 0; border: 0; }
.columns > tbody > tr { break-inside: auto; }
.columns div { column-gap: 5mm; column-rule: 0.5pt solid #888; }
.columns table { margin-top: 0; }
.columns table td { padding-block: 0.45mm; }

article { padding: 3.5mm 0; border-bottom: 0.5pt dashed #555; break-inside: avoid; }
article header { float: right; max-width: 50%; gap: 2mm; padding: 0 0 1mm 3mm; border: 0; text-align: right; font-size: 8pt; }
article header b { font-size: 8pt; }
article .logo { max-height: 7mm; }
article .mark { padding: 0.3mm 1.5mm; font-size: 9pt; }
article h1 { margin: 0; font-size: 11.5pt; }
article .subtitle { margin: 0 0 1mm; font-size: 9pt; }
article table { clear: both; margin-top: 0; }
article th, article .large td { padding-block: 0.5mm; font-size: 8.5pt; }
article .note { margin-top: 1mm; font-size: 8.5pt; }
article .warning { clear: both; margin: 0 0 1mm; padding-block: 0.3mm; font-size: 8pt; }

.figures { display: flex; gap: 3mm; margin-top: 4mm; break-inside: avoid; }
.figures div { flex: 1; padding: 1.5mm 3mm; border: 0.5pt solid #888; }
.figures dt { color: #444; }
.figures dd { font-size: 17pt; font-weight: 700; }
h2 { margin-top: 4mm; font-size: 11.5pt; }
.counts { columns: 2; column-gap: 8mm; line-height: 1.15; break-inside: avoid; }
.counts div { display: flex; justify-content: space-between; padding: 0.15mm 0; border-bottom: 0.5pt solid #bbb; }
.counts dd { font-weight: 700; }

${GRID_STYLES}
.labels { border-collapse: collapse; }
.labels td { height: 28mm; padding: 2mm 3.5mm; border: 0.5pt dashed #888; font-size: 10.5pt; vertical-align: middle; }
.labels b { font-size: 17pt; line-height: 1.2; }
.labels small { display: block; margin-top: 0.8mm; font-size: 7pt; color: #444; }
`;

/** Chromium adds no blank page for `break-before: right`, so each part is stretched to an even number of pages. */
export const OWN_SHEETS_STYLES = `
section { height: calc-size(auto, round(up, size - 20px, 200vh) - 20px); }
`;
