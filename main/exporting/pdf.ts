import pLimit from 'p-limit';
import type { Printable } from '../../shared/contract/messages';
import { batchesOf } from '../../shared/reports/batches';
import type { PageContext } from '../../shared/reports/context';
import { type DocumentPart, dotted, type PrintDocument } from '../../shared/reports/document';
import { PAGE_NUMBERS, pagesHtml, pageSizeOf, type Purpose } from '../../shared/reports/html/pages';
import { JoinedPdf } from './joined-pdf';

export type ToPdf = (printable: Printable) => Promise<Uint8Array>;

/** About 300 student timetables: enough to make light of starting a page, and small enough to keep Chromium lean. */
const ROWS_PER_BATCH = 3600;
/** What one print dialog is given. */
const ROWS_PER_VOLUME = 15_000;
const BATCHES_AT_ONCE = 2;

function printableOf(
  context: PageContext,
  document: PrintDocument,
  parts: DocumentPart[],
  purpose: Purpose,
  numbers?: string | null,
): Printable {
  const { paper, landscape } = pageSizeOf(context, document);
  return { html: pagesHtml(context, document, parts, purpose, numbers), paper, landscape };
}

/** A document in as few pieces as a print dialog copes with. Each is made when it is asked for. */
export function* volumesOf(
  context: PageContext,
  document: PrintDocument,
  purpose: Purpose,
): Generator<{ printable: () => Printable; isOnly: boolean }> {
  let number = 0;
  for (const { parts, fraction } of batchesOf(document, ROWS_PER_VOLUME)) {
    const isOnly = ++number === 1 && fraction === 1;
    const numbers = isOnly ? PAGE_NUMBERS : `"Part ${number} · " ${PAGE_NUMBERS}`;
    yield { printable: () => printableOf(context, document, parts, purpose, numbers), isOnly };
  }
}

/** One PDF of a document of any length. Chromium lays it out in batches, and its footer once, since each copy is slow. */
export async function pdfOf(
  context: PageContext,
  document: PrintDocument,
  toPdf: ToPdf,
  onProgress: (fraction: number) => void = () => {},
): Promise<Uint8Array> {
  const joined = new JoinedPdf();
  const queue: { bytes: Promise<Uint8Array>; fraction: number }[] = [];
  async function joinNext(): Promise<void> {
    const { bytes, fraction } = queue.shift()!;
    await joined.add(await bytes);
    onProgress(fraction);
  }

  const inTurn = pLimit(BATCHES_AT_ONCE);
  let isFirst = true;
  for (const { parts, fraction } of batchesOf(document, ROWS_PER_BATCH)) {
    if (isFirst && fraction === 1) return toPdf(printableOf(context, document, parts, 'printing'));
    const bytes = inTurn(toPdf, printableOf(context, document, parts, 'printing', null));
    // A failure is thrown when its turn comes, and must not count as unhandled before then.
    bytes.catch(() => {});
    if (isFirst) await joined.setFooter(await inTurn(toPdf, printableOf(context, document, [], 'printing', '""')));
    isFirst = false;
    // One more waits, so that Chromium is not idle while a batch is joined.
    if (queue.push({ bytes, fraction }) > BATCHES_AT_ONCE) await joinNext();
  }
  while (queue.length > 0) await joinNext();
  return joined.finish(dotted(document.title, context.title));
}
