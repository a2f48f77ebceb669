import { sum } from '../../model/sum';
import type { PageContext } from '../context';
import { type DocumentPart, dotted, type PrintDocument } from '../document';
import { markOf } from '../input';
import { cssString, escapeHtml, textHtml } from './escape';
import { DOCUMENT_STYLES, OWN_SHEETS_STYLES, FONTS } from './styles';
import { tablesHtml } from './tables';

/** Millimetres. */
const PAPERS = { A4: [210, 297], Letter: [215.9, 279.4] };
export const MARGINS = { top: 13, side: 13, bottom: 17 };
const NOTE = { gap: 3, line: 4.2, letter: 2.1 };
export const FOOTER_POINTS = 7.5;

export interface PageSize {
  paper: keyof typeof PAPERS;
  landscape: boolean;
  /** Millimetres. */
  width: number;
  height: number;
}

export function pageSizeOf({ choices, institution }: PageContext, { landscape = false }: PrintDocument): PageSize {
  const paper = choices.paper ?? institution.paper;
  const [short, long] = PAPERS[paper];
  return { paper, landscape, width: landscape ? long : short, height: landscape ? short : long };
}

/** What stands at the foot of every page, so that a loose one can be traced. */
export function footerOf(context: PageContext): string {
  const { institution, title, formats, revisedAt } = context;
  return dotted(
    markOf(context),
    context.warning() && 'Not finished',
    institution.name,
    title,
    formats.instant(revisedAt),
  );
}

function contentHtml(context: PageContext, part: DocumentPart, pageWidth: number): string {
  const { institution, formats, version } = context;
  const paragraph = (kind: string, text: string | undefined): string =>
    text ? `<p class="${kind}">${textHtml(text)}</p>` : '';
  const isEmpty = !part.notes?.length && part.tables.every(({ rows }) => rows.length === 0);
  const notes = isEmpty ? ['Nothing to list.'] : (part.notes ?? []);
  const notesHeight = sum(
    notes.map(({ length }) => NOTE.gap + NOTE.line * Math.ceil((length * NOTE.letter) / pageWidth)),
  );
  const heading = `<h1>${textHtml(part.title)}</h1>${paragraph('subtitle', part.subtitle)}`;
  const body = [
    paragraph('warning', context.warning()),
    tablesHtml(part.tables, formats, pageWidth, notesHeight),
    ...notes.map((note) => paragraph('note', note)),
  ].join('');
  return [
    '<header>',
    institution.logo ? '<img class="logo" alt="">' : '',
    `<p><b>${textHtml(institution.name)}</b>${textHtml(context.title)}</p>`,
    `<strong class="mark${version === null ? ' draft' : ''}">${markOf(context)}</strong></header>`,
    // A table's head is the only thing that a browser repeats on each page.
    part.repeatsHeading
      ? `<table class="running"><thead><tr><th>${heading}</th></tr></thead><tr><td>${body}</td></tr></table>`
      : heading + body,
  ].join('');
}

/** A slip has the whole heading, since it is cut from the page. */
function partHtml(context: PageContext, part: DocumentPart, pageWidth: number): string {
  const slips = part.slips?.flat().map((slip) => `<article>${contentHtml(context, slip, pageWidth)}</article>`);
  return `<section>${slips?.join('') ?? contentHtml(context, part, pageWidth)}</section>`;
}

/** For a whole document. One batch of several cannot count the pages before it, so it is numbered afterwards. */
export const PAGE_NUMBERS = '"Page " counter(page) " of " counter(pages)';

/** Styles for the screen, by what the page is for. */
const ON_SCREEN = {
  /** Laying it out for a screen that nobody sees would add half to the time. The first part loads the logo. */
  printing: 'section + section { display: none; }',
  reading: 'section { max-width: 272mm; margin: auto; padding: 10mm; height: auto; }',
  /** Columns the size of the frame break as printed pages do. */
  preview: 'html { overflow: hidden; } main { height: 100vh; columns: 100vw; column-gap: 0; column-fill: auto; }',
};
export type Purpose = keyof typeof ON_SCREEN;

/** Some parts of a document as a web page that prints itself properly. `numbers` is the CSS for its page numbers, or null for no footer at all. */
export function pagesHtml(
  context: PageContext,
  document: PrintDocument,
  parts: DocumentPart[],
  purpose: Purpose,
  numbers: string | null = PAGE_NUMBERS,
): string {
  const { logo, locale } = context.institution;
  const page = pageSizeOf(context, document);
  const footer = `@bottom-left { content: ${cssString(footerOf(context))}; } @bottom-right { content: ${numbers}; width: 42mm; }`;
  const styles = `
@page {
  size: ${page.paper} ${page.landscape ? 'landscape' : 'portrait'};
  margin: ${MARGINS.top}mm ${MARGINS.side}mm ${MARGINS.bottom}mm;
  font: ${FOOTER_POINTS}pt Helvetica, Arial, ${FONTS};
  color: #444;
  ${numbers === null ? '' : footer}
}
${document.ownSheets && purpose !== 'preview' ? OWN_SHEETS_STYLES : ''}
@media screen { ${ON_SCREEN[purpose]} }
${logo ? `.logo { content: url(${cssString(logo)}); }` : ''}`;
  const body = parts.map((part) => partHtml(context, part, page.width - 2 * MARGINS.side)).join('\n');
  return `<!doctype html><html lang="${escapeHtml(locale)}"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<title>${escapeHtml(dotted(document.title, context.title))}</title>
<style>${DOCUMENT_STYLES}${styles}</style></head><body><main>${body}</main></body></html>`;
}
