import { setFlagsFromString } from 'node:v8';
import { gunzipSync } from 'node:zlib';
import type { Controls } from '../../shared/contract/call';
import type { Printable } from '../../shared/contract/messages';
import { unpack } from '../../shared/contract/packing';
import type { ExportProgress, Output } from '../../shared/contract/printing';
import { writeDatesAs } from '../../shared/format/words';
import type { Student } from '../../shared/model/dataset';
import { indexDataset } from '../../shared/model/indexed-dataset';
import { lazily } from '../../shared/model/lazily';
import type { DocumentId } from '../../shared/reports/catalogue';
import type { Choices } from '../../shared/reports/choices';
import { type ReportSource, reportSourceOf } from '../../shared/reports/context';
import type { ReportInput } from '../../shared/reports/input';
import { addressesOf } from '../../shared/reports/mail/recipients';
import { type ResolvedTimetable, resolveTimetable } from '../../shared/timetable/resolve';
import { documentOf, fileOf } from './outputs';
import { volumesOf } from './pdf';

// What a background process does for the Print screen. Nothing large crosses at once, since that would hold the main
// process: timetables come one at a time by `receiveInput`, and the file is fetched in pieces. Only the host can make
// a PDF, so the process asks for each through its progress, and is handed the bytes by `receivePdf`.

/** It names what was received by the keys that `receiveInput` gave. */
export interface ReportRequest {
  timetable: number;
  earlier?: { key: number; version: number | null };
  published?: number[];
  /** Today's students, for their addresses. */
  students?: number;
  choices: Choices;
}

export interface PdfRequest {
  request: number;
  printable: Printable;
}

const PIECE_BYTES = 4 * 2 ** 20;

// Left to itself, V8 lets garbage grow to several times what is in use, which is gigabytes at a large university.
setFlagsFromString('--heap-growing-percent=30');

const inputs: Uint8Array[] = [];
const waiting: ((bytes: Uint8Array) => void)[] = [];
let made: Uint8Array = new Uint8Array();

/** Takes a packed and gzipped value, and gives its key. It stays so until it is needed, since there may be many versions. */
export function receiveInput(bytes: Uint8Array): number {
  return inputs.push(bytes) - 1;
}

function inputAt<Value = ReportInput>(key: number): Value {
  return unpack<Value>(gunzipSync(inputs[key]));
}

function resolved({ dataset, timetable }: ReportInput): ResolvedTimetable {
  return resolveTimetable(indexDataset(dataset), timetable);
}

/** It is read again each time, so that it is in memory only while a document is comparing with it. */
function earlierOf({ key, version }: NonNullable<ReportRequest['earlier']>): ReportSource['earlier'] {
  return {
    version,
    get timetable() {
      return resolved(inputAt(key));
    },
  };
}

function sourceOf({ timetable, earlier, published, students, choices }: ReportRequest): ReportSource {
  const input = inputAt(timetable);
  writeDatesAs(input.institution.locale);
  const source = reportSourceOf(input, resolved(input), {
    choices,
    earlier: earlier && earlierOf(earlier),
    addresses: students === undefined ? undefined : addressesOf(inputAt<{ students: Student[] }>(students).students),
  });
  return { ...source, published: published && lazily(published, (key) => resolved(inputAt(key))) };
}

export async function makeFile(
  request: ReportRequest & { output: Output; canMakePdf: boolean },
  { onProgress }: Controls<ExportProgress | PdfRequest>,
): Promise<{ name: string; size: number }> {
  const toPdf = (printable: Printable): Promise<Uint8Array> =>
    new Promise((resolve) => onProgress({ request: waiting.push(resolve) - 1, printable }));
  const tools = { toPdf: request.canMakePdf ? toPdf : null, onProgress };
  const { name, bytes } = await fileOf(sourceOf(request), request.output, tools);
  made = bytes;
  return { name, size: bytes.length };
}

/** Of the file that was made. It is a copy, since a view would drag the whole file along. */
export function pieceOfFile(offset: number): Uint8Array {
  return new Uint8Array(made.subarray(offset, offset + PIECE_BYTES));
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
  const source = sourceOf(request);
  const volumes = [...volumesOf(source, documentOf(source, request.document), 'printing')];
  return { printable: volumes[Math.min(request.volume, volumes.length - 1)].printable(), volumes: volumes.length };
}
