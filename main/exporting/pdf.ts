import { ParseSpeeds, PDFDocument, PDFName, type PDFPage, type PDFRef, StandardFonts } from '@cantoo/pdf-lib';
import type { Printable } from '../../shared/contract/messages';
import { batchesOf } from '../../shared/reports/batches';
import type { PageContext } from '../../shared/reports/context';
import { type DocumentPart, dotted, type PrintDocument } from '../../shared/reports/document';
import {
  FOOTER_POINTS,
  MARGINS,
  PAGE_NUMBERS,
  pagesHtml,
  pageSizeOf,
  type Purpose,
} from '../../shared/reports/html/pages';

export type ToPdf = (printable: Printable) => Promise<Uint8Array>;

/** About 300 student timetables: enough to make light of starting a page, and small enough to keep Chromium lean. */
const ROWS_PER_BATCH = 3600;
/** What one print dialog is given. */
const ROWS_PER_VOLUME = 15_000;
const BATCHES_AT_ONCE = 2;
const POINTS_PER_MILLIMETRE = 72 / 25.4;

function printableOf(
  context: PageContext,
  document: PrintDocument,
  parts: DocumentPart[],
  purpose: Purpose,
  numbers?: string,
): Printable {
  const { paper, landscape } = pageSizeOf(context, document);
  return { html: pagesHtml(context, document, parts, purpose, numbers), paper, landscape };
}

/** A document in as few pieces as a print dialog copes with. Each is made when it is asked for. */
export function volumesOf(context: PageContext, document: PrintDocument, purpose: Purpose): (() => Printable)[] {
  const volumes = [...batchesOf(document, ROWS_PER_VOLUME)];
  return volumes.map(({ parts }, at) => {
    const numbers = volumes.length > 1 ? `"Part ${at + 1} · " ${PAGE_NUMBERS}` : PAGE_NUMBERS;
    return () => printableOf(context, document, parts, purpose, numbers);
  });
}

/** Written as bare PDF, since `drawText` compresses a stream for each page and is many times slower. */
async function numberPages(pdf: PDFDocument, pages: PDFPage[]): Promise<void> {
  const font = await pdf.embedFont(StandardFonts.Helvetica);
  const y = (MARGINS.bottom * POINTS_PER_MILLIMETRE) / 2 - FOOTER_POINTS / 3;
  pages.forEach((page, at) => {
    const text = `Page ${at + 1} of ${pages.length}`;
    const x = page.getWidth() - MARGINS.side * POINTS_PER_MILLIMETRE - font.widthOfTextAtSize(text, FOOTER_POINTS);
    const drawing = `BT 0.27 g /Numbers ${FOOTER_POINTS} Tf ${x.toFixed(2)} ${y.toFixed(2)} Td (${text}) Tj ET`;
    page.node.setFontDictionary(PDFName.of('Numbers'), font.ref);
    page.node.addContentStream(pdf.context.register(pdf.context.stream(drawing)));
  });
}

/** One PDF of a document of any length: Chromium lays it out in batches, which are joined and numbered here. */
export async function pdfOf(
  context: PageContext,
  document: PrintDocument,
  toPdf: ToPdf,
  onProgress: (fraction: number) => void = () => {},
): Promise<Uint8Array> {
  const joined = await PDFDocument.create();
  const pages: PDFPage[] = [];
  const queue: { bytes: Promise<Uint8Array>; fraction: number }[] = [];
  async function joinNext(): Promise<void> {
    const { bytes, fraction } = queue.shift()!;
    const batch = await PDFDocument.load(await bytes, { parseSpeed: ParseSpeeds.Fastest });
    for (const page of await joined.copyPages(batch, batch.getPageIndices())) {
      // `addPage` walks every earlier page, which takes minutes over thirty thousand.
      page.node.setParent(joined.catalog.get(PDFName.of('Pages')) as PDFRef);
      joined.catalog.Pages().pushLeafNode(page.ref);
      pages.push(page);
    }
    onProgress(fraction);
  }

  let isFirst = true;
  for (const { parts, fraction } of batchesOf(document, ROWS_PER_BATCH)) {
    if (isFirst && fraction === 1) return toPdf(printableOf(context, document, parts, 'printing'));
    isFirst = false;
    const bytes = toPdf(printableOf(context, document, parts, 'printing', '""'));
    // A failure is thrown when its turn comes, and must not count as unhandled before then.
    bytes.catch(() => {});
    if (queue.push({ bytes, fraction }) === BATCHES_AT_ONCE) await joinNext();
  }
  while (queue.length > 0) await joinNext();
  await numberPages(joined, pages);
  joined.setTitle(dotted(document.title, context.title));
  joined.setProducer('Sittings');
  joined.setCreator('Sittings');
  return joined.save({ useObjectStreams: false, addDefaultPage: false, objectsPerTick: Infinity });
}
