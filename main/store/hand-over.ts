import { gunzipSync, gzipSync } from 'node:zlib';
import { z } from 'zod';
import type { NamedFile } from '../../shared/contract/call';
import { UserError } from '../../shared/model/errors';
import type { Added } from '../../shared/model/library';
import { LIMITS } from '../../shared/model/limits';
import { figure } from '../../shared/format/words';
import type { Copies } from './copies';
import { type LibraryRecord, recordSchema } from './records';

// A hand-over file is gzipped JSON, a value to a line: a header, then records. Standard tools can read an
// archived one, and only one record at a time is ever held as objects.

export const HAND_OVER_FORMAT = 1;

const NEWLINE = 10;
const GZIP_SMALLEST = 18;
const HEADER_BYTES = 1000;
const RECORD_BYTES = 400 * 2 ** 20;
/** Room for a published timetable at every limit. More could exhaust memory before any check had run. */
const RECORD_VALUES = 6 * LIMITS.enrolments;
const VALUE_MARKS = Buffer.from(',{[');

const formatSchema = z.object({ sittings: z.int().min(1) });
const headerSchema = formatSchema.extend({ scope: z.enum(['institution', 'dataset']) });
type Header = z.infer<typeof headerSchema>;

function refuse(cause: string): never {
  throw new UserError(cause);
}

function checkSize(bytes: number, limit: number, what: string): void {
  if (bytes > limit) refuse(`${what} is over the limit of ${figure(limit / 2 ** 20)} MB.`);
}

function unzipped(bytes: Uint8Array): Buffer {
  const zipped = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  checkSize(zipped.length, LIMITS.fileBytes, 'Its size');
  if (zipped.length < GZIP_SMALLEST || zipped.readUInt16BE() !== 0x1f8b) refuse('It is not a Sittings file.');
  // Gzip ends with the unzipped size. Holding the file to it stops one that understates it.
  const size = zipped.readUInt32LE(zipped.length - 4);
  checkSize(size, LIMITS.unzippedBytes, 'It is damaged, or its unzipped size');
  try {
    return gunzipSync(zipped, { maxOutputLength: size, chunkSize: size + 64 });
  } catch {
    return refuse('It is damaged or incomplete. Ask for another copy.');
  }
}

function valueOf(line: Buffer): unknown {
  checkSize(line.length, RECORD_BYTES, 'One of its parts');
  let values = 0;
  for (const mark of VALUE_MARKS) {
    for (let at = 0; at < line.length; at++) if (line[at] === mark) values++;
  }
  if (values > RECORD_VALUES) {
    refuse(`It holds more than the limit of ${figure(LIMITS.enrolments)} enrolments would need.`);
  }
  try {
    return JSON.parse(line.toString());
  } catch {
    return undefined;
  }
}

function headerOf(value: unknown): Header {
  const format = formatSchema.safeParse(value).data?.sittings ?? 0;
  if (format > HAND_OVER_FORMAT)
    refuse('It was saved by a newer version of Sittings. Install that version to open it.');
  return headerSchema.safeParse(value).data ?? refuse('It is not a Sittings file.');
}

function recordOf(value: unknown): LibraryRecord | null {
  try {
    // Unlike parsing, validating stops at the first fault instead of listing millions.
    return z.validate(recordSchema, value) ? recordSchema.parse(value) : null;
  } catch (error) {
    // Thrown when values are nested too deeply to follow.
    if (error instanceof RangeError) return null;
    throw error;
  }
}

function* recordsIn(text: Buffer): Generator<LibraryRecord> {
  for (let from = 0, part = 1; from < text.length; part++) {
    const end = text.indexOf(NEWLINE, from);
    const record = end < 0 ? null : recordOf(valueOf(text.subarray(from, end)));
    yield record ?? refuse(`Part ${part} of it is not as Sittings writes it. Ask for another copy.`);
    from = end + 1;
  }
}

/** An institution with all its datasets, or with just the one given, as a file's bytes. */
export function writeHandOver(copies: Copies, institutionId: number, datasetId?: number): Uint8Array {
  const header: Header = { sittings: HAND_OVER_FORMAT, scope: datasetId === undefined ? 'institution' : 'dataset' };
  const lineOf = (value: unknown): Buffer => Buffer.from(`${JSON.stringify(value)}\n`);
  const tooLarge = 'Save one dataset at a time, or delete some timetables: the file';
  const lines = [lineOf(header)];
  let size = 0;
  for (const record of copies.recordsOf(institutionId, datasetId)) {
    const line = lineOf(record);
    checkSize((size += line.length) + HEADER_BYTES, LIMITS.unzippedBytes, tooLarge);
    lines.push(line);
  }
  const bytes = gzipSync(Buffer.concat(lines), { level: 3 });
  checkSize(bytes.length, LIMITS.fileBytes, tooLarge);
  return bytes;
}

/** Adds all that the file holds, or nothing. */
export function openHandOver(copies: Copies, { name, bytes }: NamedFile): Added {
  try {
    const text = unzipped(bytes);
    const start = text.subarray(0, HEADER_BYTES).indexOf(NEWLINE) + 1;
    const { scope } = headerOf(valueOf(text.subarray(0, start)));
    return copies.add(recordsIn(text.subarray(start)), scope);
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${name} was not opened. ${error.message}`) : error;
  }
}
