import { Inflate } from 'fflate';
import { UserError } from '../../../shared/model/errors';
import { checkUnzippedSize } from './limits';
import type { Allowance } from './grid';

// Workbooks unzip to hundreds of megabytes, so entries are found by the directory and read in pieces.

const PIECE_BYTES = 1 << 14;
const LOOK_IN_ZIP64 = 0xffffffff;

interface Entry {
  size: number;
  deflated: boolean;
  packed: Buffer;
}

export function damaged(file: string): UserError {
  return new UserError(`${file}: the file is damaged or incomplete. Export it again, or save it as CSV.`);
}

function zip64Numbers(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = extra.readUInt16LE(at + 2) >> 3;
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + 8 * index)));
  }
  return [];
}

function entriesOf(file: string, bytes: Buffer): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  let at = bytes.readUInt32LE(bytes.lastIndexOf('PK\x05\x06') + 16);
  if (at === LOOK_IN_ZIP64) at = Number(bytes.readBigUInt64LE(bytes.lastIndexOf('PK\x06\x06') + 48));
  while (bytes.toString('latin1', at, at + 4) === 'PK\x01\x02') {
    if (bytes[at + 8] & 1) throw new UserError(`${file}: the file has a password. Save a copy without one.`);
    const nameEnd = at + 46 + bytes.readUInt16LE(at + 28);
    const extraEnd = nameEnd + bytes.readUInt16LE(at + 30);
    const large = zip64Numbers(bytes.subarray(nameEnd, extraEnd));
    const [size, packedSize, header] = [24, 20, 42]
      .map((offset) => bytes.readUInt32LE(at + offset))
      .map((value) => (value === LOOK_IN_ZIP64 ? (large.shift() ?? value) : value));
    const start = header + 30 + bytes.readUInt16LE(header + 26) + bytes.readUInt16LE(header + 28);
    const name = bytes.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/');
    entries.set(name, { size, deflated: bytes[at + 10] !== 0, packed: bytes.subarray(start, start + packedSize) });
    at = extraEnd + bytes.readUInt16LE(at + 32);
  }
  return entries;
}

export class Zip {
  /** Of all entries, unzipped. */
  readonly size: number;
  private readonly entries: Map<string, Entry>;

  constructor(
    readonly file: string,
    bytes: Uint8Array,
    allowance: Allowance,
  ) {
    try {
      this.entries = entriesOf(file, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    } catch (error) {
      throw error instanceof UserError ? error : damaged(file);
    }
    if (this.entries.size === 0) throw damaged(file);
    this.size = this.names.reduce((sum, name) => sum + this.sizeOf(name), 0);
    checkUnzippedSize(file, (allowance.unzipped += this.size));
  }

  get names(): string[] {
    return [...this.entries.keys()];
  }

  sizeOf(name: string): number {
    return this.entries.get(name)?.size ?? 0;
  }

  /** An entry that unzips to other than its stated size is refused, so the stated sizes can be trusted. */
  read(name: string, onPiece: (piece: Uint8Array, fraction: number) => void): void {
    const entry = this.entries.get(name);
    if (!entry) throw damaged(this.file);
    let size = 0;
    const pieces: Uint8Array[] = [];
    const inflate = new Inflate((piece) => pieces.push(piece));
    for (let at = 0; at < entry.packed.length; at += PIECE_BYTES) {
      const packed = entry.packed.subarray(at, at + PIECE_BYTES);
      try {
        if (entry.deflated) inflate.push(packed, at + PIECE_BYTES >= entry.packed.length);
        else pieces.push(packed);
      } catch {
        throw damaged(this.file);
      }
      for (const piece of pieces.splice(0)) {
        if ((size += piece.length) > entry.size) throw damaged(this.file);
        onPiece(piece, size / entry.size);
      }
    }
    if (size !== entry.size) throw damaged(this.file);
  }

  bytesOf(name: string): Uint8Array {
    const pieces: Uint8Array[] = [];
    this.read(name, (piece) => pieces.push(piece));
    return Buffer.concat(pieces);
  }
}
