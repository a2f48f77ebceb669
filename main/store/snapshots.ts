import type { Splice } from '../../shared/model/splice';
import { UserError } from '../../shared/model/errors';
import { atOnce, type Sliced } from '../../shared/model/sliced';
import { MODEL_VERSION, upgrade } from '../../shared/model/upgrade';
import { canonicalJson } from './canonical';
import {
  type ChunkReader,
  type ChunkRef,
  type ChunkWriter,
  itemAt,
  readList,
  spliceList,
  splicesOfChunks,
  writeList,
} from './chunking';
import { parseStored } from './faults';
import type { PartsLayout } from './parts';

/** A dataset or a timetable at one moment: the JSON of a `Manifest`. Equal data has an equal snapshot. */
export type Snapshot = string;

export interface Manifest {
  model: number;
  /** For a list its chunks, and for any other value the hash of its one chunk. */
  parts: Record<string, ChunkRef[] | string>;
}

/** Names no parts. A draft has it for data that is not in this database, so it equals no dataset's. */
export const EMPTY_SNAPSHOT: Snapshot = canonicalJson({ model: MODEL_VERSION, parts: {} } satisfies Manifest);

const FEW_CHUNKS = 16;

export function manifestOf(snapshot: Snapshot): Manifest {
  return parseStored(snapshot) as Manifest;
}

/** Of two datasets. Their record of what files last said does not count, since no timetable depends on it. */
export function isSameData(one: Snapshot, other: Snapshot): boolean {
  const dataOf = (snapshot: Snapshot): string => canonicalJson({ ...manifestOf(snapshot).parts, imported: null });
  return one === other || dataOf(one) === dataOf(other);
}

export function hashesIn(snapshot: Snapshot): string[] {
  const parts = Object.values(manifestOf(snapshot).parts);
  return parts.flatMap((part) => (typeof part === 'string' ? part : part.map(([hash]) => hash)));
}

/** Gives `base` with the fields replaced. */
export function* writeSnapshot<Whole, Parts>(
  layout: PartsLayout<Whole, Parts>,
  fields: Partial<Whole>,
  writer: ChunkWriter,
  base = EMPTY_SNAPSHOT,
): Sliced<Snapshot> {
  const manifest = manifestOf(base);
  for (const [name, value] of Object.entries(layout.split(fields))) {
    if (value === undefined) continue;
    manifest.parts[name] = Array.isArray(value) ? yield* writeList(value, writer) : writer.put(canonicalJson(value));
  }
  return canonicalJson(manifest);
}

/** Reads and writes the snapshots of one kind of thing. Only `read`, `readAsStored` and `upgraded` take those of an earlier model. */
export class Snapshots<Whole, Parts> {
  constructor(
    private readonly layout: PartsLayout<Whole, Parts>,
    private readonly chunks: ChunkReader & ChunkWriter,
  ) {}

  write(fields: Partial<Whole>, base?: Snapshot): Sliced<Snapshot> {
    return writeSnapshot(this.layout, fields, this.chunks, base);
  }

  splice(base: Snapshot, splices: { [Name in keyof Parts]?: Splice[] }): Snapshot {
    const manifest = manifestOf(base);
    for (const [name, own] of Object.entries<Splice[] | undefined>(splices)) {
      if (own?.length) manifest.parts[name] = spliceList(manifest.parts[name] as ChunkRef[], own, this.chunks);
    }
    return canonicalJson(manifest);
  }

  *read(snapshot: Snapshot): Sliced<Whole> {
    const { model, parts } = manifestOf(snapshot);
    if (model > MODEL_VERSION) {
      throw new UserError('This was saved by a newer version of Sittings. Install that version to open it.');
    }
    const values: Record<string, unknown> = {};
    for (const [name, part] of Object.entries(parts)) values[name] = yield* this.valueOf(part);
    return upgrade(this.layout.kind, this.layout.join(values), model) as Whole;
  }

  *readPart<Name extends keyof Parts & string>(snapshot: Snapshot, name: Name): Sliced<Parts[Name]> {
    const part = manifestOf(snapshot).parts[name];
    return (part && (yield* this.valueOf(part))) as Parts[Name];
  }

  /** Those of the parts that it has, in the model that it was written in. */
  readAsStored(snapshot: Snapshot, names: readonly string[]): Record<string, unknown> {
    const parts = Object.entries(manifestOf(snapshot).parts).filter(([name]) => names.includes(name));
    return Object.fromEntries(parts.map(([name, part]) => [name, atOnce(this.valueOf(part))]));
  }

  readItem(snapshot: Snapshot, name: keyof Parts & string, position: number): unknown {
    return itemAt(manifestOf(snapshot).parts[name] as ChunkRef[], position, this.chunks);
  }

  /** How `after` differs from `before` in one list, with the rest of it whole. Undefined if much of the list does. */
  readChange<Name extends keyof Whole & keyof Parts & string>(
    before: Snapshot,
    after: Snapshot,
    name: Name,
  ): { splices: Splice[]; rest: Omit<Whole, Name> } | undefined {
    const {
      model,
      parts: { [name]: list, ...parts },
    } = manifestOf(after);
    const splices = splicesOfChunks(
      manifestOf(before).parts[name] as ChunkRef[],
      list as ChunkRef[],
      this.chunks,
      FEW_CHUNKS,
    );
    return splices && { splices, rest: atOnce(this.read(canonicalJson({ model, parts }))) };
  }

  /** The same data as today's model stores it, so that it can be compared and edited. */
  upgraded(snapshot: Snapshot): Snapshot {
    const { model, parts } = manifestOf(snapshot);
    if (model === MODEL_VERSION) return snapshot;
    return Object.keys(parts).length === 0 ? EMPTY_SNAPSHOT : atOnce(this.write(atOnce(this.read(snapshot))));
  }

  private *valueOf(part: ChunkRef[] | string): Sliced<unknown> {
    return typeof part === 'string' ? this.chunks.get(part) : yield* readList(part, this.chunks);
  }
}
