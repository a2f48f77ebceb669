import type { Sliced } from '../../../shared/model/sliced';
import { applySplices, type Splice } from '../../../shared/model/splice';
import { canonicalJson } from '../canonical';
import { type ChunkReader, type ChunkRef, type ChunkWriter, spliceList } from '../chunking';
import { DamagedError } from '../faults';
import { type Manifest, manifestOf, type Snapshot } from '../snapshots';
import { eraserOf, type Target } from './erasers';

type Part = Manifest['parts'][string];

/** One place where a snapshot names the student by id. */
export interface Mention {
  part: string;
  /** As it is spelt there. */
  id: string;
  /** The item, if it is about them alone. */
  item?: unknown;
}

interface Found {
  splices: Splice[];
  mentions: Mention[];
}

/**
 * Finds a student in snapshots, and takes them out. Versions, steps of Undo and backups share most of their chunks,
 * so each chunk is read once and each list rewritten once, in whichever database it is met first.
 */
export class SnapshotEraser {
  private readonly foundInChunk = new Map<string, Found>();
  private readonly rewritten = new Map<string, { part: Part; newChunks: string[] }>();

  constructor(private readonly target: Target) {}

  *mentionsIn(snapshot: Snapshot, chunks: ChunkReader): Sliced<Mention[]> {
    const { model, parts } = manifestOf(snapshot);
    const found: Found[] = [];
    for (const [name, part] of Object.entries(parts)) found.push(yield* this.searchPart(name, model, part, chunks));
    return found.flatMap(({ mentions }) => mentions);
  }

  /** `mayLackChunks` for the data that a draft was saved with, of which only the name is kept. */
  *without(snapshot: Snapshot, chunks: ChunkReader & ChunkWriter, mayLackChunks: boolean): Sliced<Snapshot> {
    const { model, parts } = manifestOf(snapshot);
    let isChanged = false;
    for (const [name, part] of Object.entries(parts)) {
      try {
        const { splices } = yield* this.searchPart(name, model, part, chunks);
        if (splices.length === 0) continue;
        parts[name] = this.spliced(name, part, splices, chunks);
        isChanged = true;
        yield;
      } catch (error) {
        if (!(mayLackChunks && error instanceof DamagedError)) throw error;
      }
    }
    return isChanged ? canonicalJson({ model, parts }) : snapshot;
  }

  private *searchPart(name: string, model: number, part: Part, chunks: ChunkReader): Sliced<Found> {
    const all: Found = { splices: [], mentions: [] };
    if (!eraserOf(name, model)) return all;
    let start = 0;
    for (const [hash, length] of typeof part === 'string' ? [[part, 0] satisfies ChunkRef] : part) {
      const key = `${name} ${model} ${hash}`;
      if (!this.foundInChunk.has(key)) {
        this.foundInChunk.set(key, this.searchItems(name, model, itemsOf(chunks.get(hash))));
        yield;
      }
      const { splices, mentions } = this.foundInChunk.get(key)!;
      all.splices.push(...splices.map((splice) => ({ ...splice, at: start + splice.at })));
      all.mentions.push(...mentions);
      start += length;
    }
    return all;
  }

  private searchItems(part: string, model: number, items: unknown[]): Found {
    const erase = eraserOf(part, model)!;
    const found: Found = { splices: [], mentions: [] };
    for (const [at, item] of items.entries()) {
      const ids: string[] = [];
      let isRedacted = false;
      const rest = erase(item, {
        is: (id) => this.target.is(id) && ids.push(id) > 0,
        redact: (text) => {
          const left = this.target.redact(text);
          isRedacted ||= left !== text;
          return left;
        },
      });
      if (ids.length > 0 || isRedacted) found.splices.push({ at, remove: 1, insert: rest === null ? [] : [rest] });
      found.mentions.push(...ids.map((id) => ({ part, id, ...(rest === null && { item }) })));
    }
    return found;
  }

  private spliced(name: string, part: Part, splices: Splice[], chunks: ChunkReader & ChunkWriter): Part {
    const key = JSON.stringify([name, part]);
    const known = this.rewritten.get(key);
    if (known) {
      for (const json of known.newChunks) chunks.put(json);
      return known.part;
    }
    const newChunks: string[] = [];
    const put = (json: string): string => chunks.put(newChunks[newChunks.push(json) - 1]);
    const made =
      typeof part === 'string'
        ? put(canonicalJson(splicedValue(chunks.get(part), splices)))
        : spliceList(part, splices, { get: (hash) => chunks.get(hash), put });
    this.rewritten.set(key, { part: made, newChunks });
    return made;
  }
}

/** A part that is not a list counts as one item. */
function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [value];
}

function splicedValue(value: unknown, splices: Splice[]): unknown {
  const items = applySplices(itemsOf(value), splices);
  return Array.isArray(value) ? items : items[0];
}
