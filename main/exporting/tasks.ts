import type { Controls, NamedFile } from '../../shared/contract/call';
import type { Printable } from '../../shared/contract/messages';
import type { ExportProgress, Output } from '../../shared/contract/printing';
import { writeDatesAs } from '../../shared/format/words';
import { indexDataset } from '../../shared/model/indexed-dataset';
import type { DocumentId } from '../../shared/reports/catalogue';
import type { Choices } from '../../shared/reports/choices';
import { type ReportSource, reportSourceOf, type Addresses } from '../../shared/reports/context';
import type { ReportInput } from '../../shared/reports/input';
import { type ResolvedTimetable, resolveTimetable } from '../../shared/timetable/resolve';
import { documentOf, fileOf } from './outputs';
import { volumesOf } from './pdf';

// What a background process does for the Print screen. Only the host can make a PDF, so the process asks
// for each through its progress, and is handed the bytes by `receivePdf`.

export interface ReportRequest {
  input: ReportInput;
  earlier?: ReportInput;
  published?: ReportInput[];
  choices: Choices;
  addresses?: Addresses;
}

export interface PdfRequest {
  request: number;
  printable: Printable;
}

const waiting: ((bytes: Uint8Array) => void)[] = [];

function resolved({ dataset, timetable }: ReportInput): ResolvedTimetable {
  return resolveTimetable(indexDataset(dataset), timetable);
}

function contextOf({ input, earlier, published, choices, addresses }: ReportRequest): ReportSource {
  writeDatesAs(input.institution.locale);
  const before = earlier && { version: earlier.version, timetable: resolved(earlier) };
  const context = reportSourceOf(input, resolved(input), { choices, earlier: before, addresses });
  return { ...context, published: published?.map(resolved) };
}

export function makeFile(
  request: ReportRequest & { output: Output; canMakePdf: boolean },
  { onProgress }: Controls<ExportProgress | PdfRequest>,
): Promise<NamedFile> {
  const toPdf = (printable: Printable): Promise<Uint8Array> =>
    new Promise((resolve) => onProgress({ request: waiting.push(resolve) - 1, printable }));
  return fileOf(contextOf(request), request.output, { toPdf: request.canMakePdf ? toPdf : null, onProgress });
}

export function receivePdf({ request, bytes }: { request: number; bytes: Uint8Array }): void {
  waiting[request](bytes);
  // A settled promise holds its bytes for as long as its resolver is kept.
  delete waiting[request];
}

export function makeVolume(request: ReportRequest & { document: DocumentId; volume: number }): {
  printable: Printable;
  volumes: number;
} {
  const context = contextOf(request);
  const volumes = volumesOf(context, documentOf(context, request.document), 'printing');
  return { printable: volumes[Math.min(request.volume, volumes.length - 1)](), volumes: volumes.length };
}
