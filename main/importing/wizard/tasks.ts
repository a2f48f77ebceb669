import type { Controls } from '../../../shared/contract/call';
import type { ImportPreview, ImportProgress, ImportRevision } from '../../../shared/contract/importing';
import { UserError } from '../../../shared/model/errors';
import type { Memory } from './memory';
import { OpenImport, type Request } from './open-import';
import type { Base, Outcome } from './outcome';

// These run in a background process that lasts as long as the import, and holds it.

let current: OpenImport;

export function openImport(request: Request, { onProgress }: Controls<ImportProgress>): Omit<ImportPreview, 'id'> {
  current = new OpenImport(request, onProgress);
  return current.preview(onProgress);
}

export function reviseImport(
  revision: ImportRevision & { base?: Base },
  { onProgress }: Controls<ImportProgress>,
): Omit<ImportPreview, 'id'> {
  current.revise(revision, onProgress);
  return current.preview(onProgress);
}

export function finishImport(): Pick<Outcome, 'parts' | 'timetable'> & { lessons: Memory } {
  const { figures, parts, timetable } = current.outcome;
  if (!figures) throw new UserError('The import has questions that are not yet answered. Nothing was changed.');
  return { parts, timetable, lessons: current.lessons };
}
