import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import { safeFileName } from './file-name';

/** A zip, built a file at a time. No name can leave its folder, or replace another on a disk that ignores case. */
export class Archive {
  private readonly chunks: Uint8Array[] = [];
  private readonly paths = new Set<string>();
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.chunks.push(chunk);
  });

  /** `names` are the folders and then the file, as users' text. */
  add(names: string[], extension: string, content: string | Uint8Array): void {
    const stem = names.map(safeFileName).join('/');
    let path = `${stem}.${extension}`;
    for (let copy = 2; this.paths.has(path.toLowerCase()); copy++) path = `${stem} (${copy}).${extension}`;
    this.paths.add(path.toLowerCase());
    const file =
      extension === 'xlsx' || extension === 'zip' ? new ZipPassThrough(path) : new ZipDeflate(path, { level: 3 });
    this.zip.add(file);
    file.push(typeof content === 'string' ? Buffer.from(content) : content, true);
  }

  finish(): Uint8Array {
    this.zip.end();
    return Buffer.concat(this.chunks);
  }
}
