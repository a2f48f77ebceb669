import { crc32, deflateRawSync } from 'node:zlib';
import { Zip, type ZipInputFile } from 'fflate';

const [STORED, DEFLATED] = [0, 8];
/** Node keeps a buffer of this size alive for each file, so the usual 16 KB is too much for thousands of small ones. */
const SMALL_BUFFER = 1024;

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
    const chunkSize = Math.max(SMALL_BUFFER, bytes.length >> 6);
    this.zip.add(file);
    const stored = compression === STORED ? bytes : deflateRawSync(bytes, { level: 3, chunkSize });
    file.ondata!(null, stored as Uint8Array<ArrayBuffer>, true);
  }

  finish(): Uint8Array {
    this.zip.end();
    return Buffer.concat(this.chunks.splice(0));
  }
}
