import { chunksOf } from '../../shared/reports/document';
import { safeFileName } from './file-name';
import { ZipFile } from './zip';

/** A zip holds at most 65,535 files. */
const FILES_PER_ZIP = 50_000;

export interface PendingFile {
  names: string[];
  write(): string | Promise<Uint8Array>;
}

/** A zip of files with users' names. No name can leave its folder, or replace another on a disk that ignores case. */
export class Archive {
  private readonly paths = new Set<string>();
  private readonly zip = new ZipFile();

  /** `names` are the folders and then the file, as users' text. */
  add(names: string[], extension: string, content: string | Uint8Array): void {
    const stem = names.map(safeFileName).join('/');
    let path = `${stem}.${extension}`;
    for (let copy = 2; this.paths.has(path.toLowerCase()); copy++) path = `${stem} (${copy}).${extension}`;
    this.paths.add(path.toLowerCase());
    this.zip.add(path, content);
  }

  /** A file for each of many students. More than one zip can hold go into zips within it. */
  async addMany(
    folder: string[],
    extension: string,
    files: PendingFile[],
    onProgress: (fraction: number) => void,
  ): Promise<void> {
    const runs = chunksOf(files, FILES_PER_ZIP);
    let done = 0;
    for (const run of runs) {
      const inner = runs.length > 1 ? new Archive() : null;
      for (const { names, write } of run) {
        (inner ?? this).add(inner ? names : [...folder, ...names], extension, await write());
        if (++done % 200 === 0) onProgress(done / files.length);
      }
      if (inner) this.add([...folder, `From ${run[0].names.at(-1)}`], 'zip', inner.finish());
    }
  }

  finish(): Uint8Array {
    return this.zip.finish();
  }
}
