import { constants, crc32, deflateRawSync } from 'node:zlib';
import { Zip, type ZipInputFile } from 'fflate';

const [STORED, DEFLATED] = [0, 8];
/** Setting up the usual buffers takes longer than compressing a small file, and Node keeps one alive for each. */
const SMALL = { bytes: 8192, options: { level: 3, windowBits: 12, memLevel: 4, chunkSize: 1024 } };

/** A zip, built a file at a time. fflate lays it out, and Node compresses, since fflate keeps large buffers for each file. */
export class ZipFile {
  private readonly chunks: Uint8Array[] = [];
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.chunks.push(chunk);
  });

  add(path: string, content: string | Uint8Array): void {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const compression = /\.(xlsx|zip|pdf)$/.test(path) ? STORED : DEFLATED;
    const file: ZipInputFile = { filename: path, size: bytes.length, crc: crc32(bytes), compression };
    this.zip.add(file);
    const stored =
      compression === STORED ? bytes : deflateRawSync(bytes, bytes.length < SMALL.bytes ? SMALL.options : { level: 3 });
    file.ondata!(null, stored as Uint8Array<ArrayBuffer>, true);
  }

  /** For a text that is too long to hold whole. Pieces that are each compressed and flushed make one stream. */
  addInPieces(path: string, pieces: Iterable<string>): void {
    const file: ZipInputFile = { filename: path, size: 0, crc: 0, compression: DEFLATED };
    this.zip.add(file);
    for (const piece of pieces) {
      const bytes = Buffer.from(piece);
      [file.size, file.crc] = [file.size + bytes.length, crc32(bytes, file.crc)];
      file.ondata!(null, deflateRawSync(bytes, { level: 3, finishFlush: constants.Z_SYNC_FLUSH }), false);
    }
    file.ondata!(null, deflateRawSync(''), true);
  }

  finish(): Uint8Array {
    this.zip.end();
    return Buffer.concat(this.chunks.splice(0));
  }
}
