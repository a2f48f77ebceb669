import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { whenFreeSync } from '../../disk/held-files';
import { putInPlace } from '../backup-files';
import { parseStored, unlessDamaged } from '../faults';
import { type Erasure, erasureSchema } from './erasure';

export const PENDING_NAME = 'erasing.json';

/**
 * The erasures that have begun and not ended. They are in a file beside the database, so that no backup copies them
 * and no restore loses them. It names students, so it is there only while there are any.
 */
export class PendingErasures {
  private readonly file: string;
  private readonly temporary: string;

  constructor(folder: string) {
    this.file = join(folder, PENDING_NAME);
    this.temporary = `${this.file}.tmp`;
  }

  read(): Erasure[] {
    if (!existsSync(this.file)) return [];
    const text = whenFreeSync(() => readFileSync(this.file, 'utf8'));
    return erasureSchema.array().safeParse(unlessDamaged(() => parseStored(text))).data ?? [];
  }

  /** They are on the disk when this returns. */
  write(erasures: readonly Erasure[]): void {
    try {
      if (erasures.length === 0) return whenFreeSync(() => rmSync(this.file, { force: true }));
      whenFreeSync(() => writeFileSync(this.temporary, JSON.stringify(erasures), { mode: 0o600 }));
      putInPlace(this.temporary, this.file);
    } finally {
      whenFreeSync(() => rmSync(this.temporary, { force: true }));
    }
  }
}
