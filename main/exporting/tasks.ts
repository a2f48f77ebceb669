import type { Controls, NamedFile } from '../../shared/contract/call';
import type { Printable } from '../../shared/contract/messages';
import type { ExportProgress, Output } from '../../shared/contract/printing';
import type { DocumentId } from '../../shared/reports/catalogue';
import type { Choices } from '../../shared/reports/choices';
import { editionOf, type Issue } from '../../shared/reports/edition';
import { readingOf, type Source } from '../../shared/reports/source';
import { documentOf, fileOf } from './outputs';
import { volumesOf } from './pdf';

// What a background process does for the Print screen. Only the host can make a PDF, so the process asks
// for each through its progress, and is handed the bytes by `receivePdf`.

export interface Order {
  issue: Issue;
  earlier?: Issue;
  choices: Choices;
}

export interface PdfRequest {
  request: number;
  printable: Printable;
}

const waiting: ((bytes: Uint8Array) => void)[] = [];

function sourceOf({ issue, earlier, choices }: Order): Source {
  return { ...readingOf(editionOf(issue)), earlier: earlier && editionOf(earlier), choices };
}

export function makeFile(
  order: Order & { output: Output; canMakePdf: boolean },
  { onProgress }: Controls<ExportProgress | PdfRequest>,
): Promise<NamedFile> {
  const toPdf = (printable: Printable): Promise<Uint8Array> =>
    new Promise((resolve) => onProgress({ request: waiting.push(resolve) - 1, printable }));
  return fileOf(sourceOf(order), order.output, { toPdf: order.canMakePdf ? toPdf : null, onProgress });
}

export function receivePdf({ request, bytes }: { request: number; bytes: Uint8Array }): void {
  waiting[request](bytes);
  // A settled promise holds its bytes for as long as its resolver is kept.
  delete waiting[request];
}

export function makeVolume(order: Order & { document: DocumentId; volume: number }): {
  printable: Printable;
  volumes: number;
} {
  const source = sourceOf(order);
  const volumes = volumesOf(source, documentOf(source, order.document), 'printing');
  return { printable: volumes[Math.min(order.volume, volumes.length - 1)](), volumes: volumes.length };
}
