import { crc32 } from 'node:zlib';
import { applySplices, type Splice, splicesBetween } from '../../shared/model/splice';
import { atOnce, type Sliced } from '../../shared/model/sliced';
import { sum } from '../../shared/model/sum';
import { canonicalJson } from './canonical';

// A list is stored as chunks, each under its hash. Whether a chunk ends at an item depends on that item alone.
// So an edit changes only the chunks that it touches, and equal lists have equal chunks however they came about.

/** Changing this changes every hash, so it would need a new version of the model. */
const AVERAGE_CHUNK_LENGTH = 2 ** 16;

export type ChunkRef = [hash: string, items: number];

export interface ChunkWriter {
  /** Gives the hash. */
  put(json: string): string;
}

export interface ChunkReader {
  get(hash: string): unknown;
}

class ListChunker {
  private readonly refs: ChunkRef[] = [];
  private pending: string[] = [];

  constructor(private readonly writer: ChunkWriter) {}

  /** Whether the item ended a chunk. */
  add(item: unknown): boolean {
    const json = canonicalJson(item);
    this.pending.push(json);
    const ends = crc32(json) % AVERAGE_CHUNK_LENGTH < json.length;
    if (ends) this.flush();
    return ends;
  }

  /** Takes over a stored chunk without reading it, unless a new one is under way. */
  reuse(ref: ChunkRef): boolean {
    if (this.pending.length === 0) this.refs.push(ref);
    return this.pending.length === 0;
  }

  flush(): ChunkRef[] {
    if (this.pending.length > 0) this.refs.push([this.writer.put(`[${this.pending.join()}]`), this.pending.length]);
    this.pending = [];
    return this.refs;
  }
}

export function* writeList(items: readonly unknown[], writer: ChunkWriter): Sliced<ChunkRef[]> {
  const chunker = new ListChunker(writer);
  for (const item of items) if (chunker.add(item)) yield;
  return chunker.flush();
}

export function* readList(refs: readonly ChunkRef[], reader: ChunkReader): Sliced<unknown[]> {
  const items: unknown[] = [];
  for (const [hash] of refs) {
    for (const item of reader.get(hash) as unknown[]) items.push(item);
    yield;
  }
  return items;
}

/** The item at a position, if there is one. */
export function itemAt(refs: readonly ChunkRef[], position: number, reader: ChunkReader): unknown {
  let start = 0;
  for (const [hash, items] of refs) {
    if (position < start + items) return (reader.get(hash) as unknown[])[position - start];
    start += items;
  }
  return undefined;
}

/** The chunks that `writeList` would give for the spliced list, reading only those around the splices. */
export function spliceList(
  refs: readonly ChunkRef[],
  splices: readonly Splice[],
  chunks: ChunkReader & ChunkWriter,
): ChunkRef[] {
  const chunker = new ListChunker(chunks);
  let start = 0;
  for (const ref of refs) {
    const end = start + ref[1];
    const own = splices
      .filter(({ at, remove }) => at <= end && at + remove >= start)
      .map(({ at, remove, insert }) => ({
        at: Math.max(at, start) - start,
        remove: Math.min(at + remove, end) - Math.max(at, start),
        insert: at >= start && at < end ? insert : [],
      }));
    if (own.length > 0 || !chunker.reuse(ref)) {
      for (const item of applySplices(chunks.get(ref[0]) as unknown[], own)) chunker.add(item);
    }
    start = end;
  }
  for (const item of splices.flatMap(({ at, insert }) => (at === start ? insert : []))) chunker.add(item);
  return chunker.flush();
}

/** Splices of whole chunks that turn one stored list into another, unless that means reading more than `most`. */
export function splicesOfChunks(
  before: readonly ChunkRef[],
  after: readonly ChunkRef[],
  reader: ChunkReader,
  most: number,
): Splice[] | undefined {
  const known = new Map(before.map((ref) => [ref[0], ref]));
  const splices = splicesBetween(
    before,
    after.map((ref) => known.get(ref[0]) ?? ref),
  );
  if (splices.flatMap(({ insert }) => insert).length > most) return undefined;
  const itemsIn = (from: number, to: number): number => sum(before.slice(from, to).map(([, items]) => items));
  return splices.map(({ at, remove, insert }) => ({
    at: itemsIn(0, at),
    remove: itemsIn(at, at + remove),
    insert: atOnce(readList(insert, reader)),
  }));
}
