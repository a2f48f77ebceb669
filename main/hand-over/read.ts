import { gunzipSync } from 'node:zlib';
import { z } from 'zod';
import type { Controls } from '../../shared/contract/call';
import { figure } from '../../shared/format/words';
import { checkDataset, checkTimetable } from '../../shared/model/consistency';
import { type Dataset, datasetSchema } from '../../shared/model/dataset';
import { UserError } from '../../shared/model/errors';
import { LIMITS } from '../../shared/model/limits';
import { atOnce } from '../../shared/model/sliced';
import { LAST_VERSION_WITH_LISTS, MODEL_VERSION, upgrade, upgradeLists } from '../../shared/model/upgrade';
import { hashOf } from '../store/canonical';
import type { ChunkWriter } from '../store/chunking';
import type { InstitutionCopy } from '../store/copies';
import { countsOf, DATASET_PARTS, TIMETABLE_PARTS } from '../store/parts';
import { EMPTY_SNAPSHOT, type Snapshot, writeSnapshot } from '../store/snapshots';
import {
  checkSize,
  DAMAGED,
  NEWER,
  type HandOverHeader,
  type HandOverRecord,
  headerSchema,
  recordSchema,
} from './format';

const NEWLINE = 10;
const GZIP_SMALLEST = 18;
const HEADER_BYTES = 1000;
const RECORD_BYTES = 400 * 2 ** 20;
/** Room for a published timetable at every limit. More could exhaust memory before any check had run. */
const RECORD_VALUES = 6 * LIMITS.enrolments;
const VALUE_MARKS = Buffer.from(',{[');

type Fields = Record<string, unknown>;
type Contents = HandOverRecord | { kind: 'lists'; dataset: Dataset };

function refuse(cause: string): never {
  throw new UserError(cause);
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
    return refuse(DAMAGED);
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

function headerOf(value: unknown): HandOverHeader {
  const version = headerSchema.pick({ sittings: true }).safeParse(value).data?.sittings ?? 0;
  if (version > MODEL_VERSION) refuse(NEWER);
  return headerSchema.safeParse(value).data ?? refuse('It is not a Sittings file.');
}

function upgraded(record: Fields, version: number): unknown {
  const { kind, dataset, timetable, frozen } = record;
  if (kind === 'institution') return upgrade(kind, record, version);
  if (kind === 'dataset') return { ...record, dataset: upgrade(kind, dataset, version) };
  return {
    ...record,
    timetable: upgrade('timetable', timetable, version),
    frozen: frozen && upgrade('dataset', frozen, version),
  };
}

/** Null unless `make` gives a value that fits the schema. */
function parsed<Value>(schema: z.ZodType<Value>, make: () => unknown): { value: Value } | null {
  try {
    const value = make();
    // Unlike parsing, validating stops at the first fault instead of listing millions.
    return z.validate(schema, value) ? { value: schema.parse(value) } : null;
  } catch (error) {
    // Thrown when values are nested too deeply to follow, or have not the shape that their version had.
    if (error instanceof RangeError || error instanceof TypeError) return null;
    throw error;
  }
}

function refusePart(part: number): never {
  return refuse(`Part ${part} of it is not as Sittings writes it. Ask for another copy.`);
}

/** The file's records, and then the lists that its institution had in an earlier format, if they are worth keeping. */
function* recordsIn(text: Buffer, version: number): Generator<Contents> {
  let [institution, newestDataset]: Fields[] = [{}, {}];
  for (let from = 0, part = 1; from < text.length; part++) {
    const end = text.indexOf(NEWLINE, from);
    const stored = (end < 0 ? refusePart(part) : valueOf(text.subarray(from, end))) as Fields;
    yield (parsed(recordSchema, () => upgraded(stored, version)) ?? refusePart(part)).value;
    if (stored.kind === 'institution') institution = stored;
    if (stored.kind === 'dataset') newestDataset = stored.dataset as Fields;
    from = end + 1;
  }
  if (version > LAST_VERSION_WITH_LISTS) return;
  const lists = parsed(datasetSchema.nullable(), () => upgradeLists(institution, newestDataset)) ?? refusePart(1);
  if (lists.value) yield { kind: 'lists', dataset: lists.value };
}

function copyOf(records: Iterable<Contents>, writer: ChunkWriter): InstitutionCopy {
  const outOfOrder = (): never => refuse('Its contents are out of order.');
  function snapshotOf(dataset: Dataset): Snapshot {
    checkDataset(dataset);
    return atOnce(writeSnapshot(DATASET_PARTS, dataset, writer));
  }
  let copy: InstitutionCopy | undefined;
  for (const record of records) {
    if (record.kind === 'institution') {
      const { kind: _kind, ...details } = record;
      copy = copy ? outOfOrder() : { details, datasets: [] };
    } else if (record.kind === 'dataset') {
      const { kind: _kind, dataset, ...rest } = record;
      const head = { snapshot: snapshotOf(dataset), ...countsOf(dataset) };
      (copy ?? outOfOrder()).datasets.push({ ...rest, head, timetables: [] });
    } else if (record.kind === 'lists') {
      (copy ?? outOfOrder()).lists = { snapshot: snapshotOf(record.dataset), ...countsOf(record.dataset) };
    } else {
      const { kind: _kind, timetable, frozen, stale, ...rest } = record;
      const { head, timetables } = copy?.datasets.at(-1) ?? outOfOrder();
      checkTimetable(timetable);
      const snapshot = frozen ? snapshotOf(frozen) : stale ? EMPTY_SNAPSHOT : head.snapshot;
      timetables.push({ ...rest, snapshot, contents: atOnce(writeSnapshot(TIMETABLE_PARTS, timetable, writer)) });
    }
  }
  return copy ?? outOfOrder();
}

/** A background task. Each chunk is sent once, as progress, so that the main process never gets a large message. */
export function readHandOver(
  bytes: Uint8Array,
  { onProgress }: Pick<Controls<string>, 'onProgress'>,
): { copy: InstitutionCopy; scope: HandOverHeader['scope'] } {
  const text = unzipped(bytes);
  const start = text.subarray(0, HEADER_BYTES).indexOf(NEWLINE) + 1;
  const { sittings: version, scope } = headerOf(valueOf(text.subarray(0, start)));
  const sent = new Set<string>();
  function put(json: string): string {
    const hash = hashOf(json);
    if (!sent.has(hash)) onProgress(json);
    sent.add(hash);
    return hash;
  }
  return { copy: copyOf(recordsIn(text.subarray(start), version), { put }), scope };
}
