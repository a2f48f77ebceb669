import type { Controls } from '../../../shared/contract/call';
import type { ImportPreview, ImportProgress, ImportRevision } from '../../../shared/contract/importing';
import { writeDatesAs } from '../../../shared/format/words';
import { UserError } from '../../../shared/model/errors';
import type { Kind } from '../../../shared/model/importing';
import type { RememberedMappings } from './memory';
import { OpenImport, type ImportRequest } from './open-import';
import type { ImportBase, ImportOutcome } from './outcome';

// These run in a background process that lasts as long as the import, and holds it.

let current: OpenImport;

export function openImport(
  { locale, ...request }: ImportRequest & { locale?: string },
  { onProgress }: Controls<ImportProgress>,
): Omit<ImportPreview, 'id'> {
  writeDatesAs(locale);
  current = new OpenImport(request, onProgress);
  return current.preview(onProgress);
}

export function reviseImport(
  revision: ImportRevision & { base?: ImportBase },
  { onProgress }: Controls<ImportProgress>,
): Omit<ImportPreview, 'id'> {
  current.revise(revision, onProgress);
  return current.preview(onProgress);
}

export function finishImport(): Pick<ImportOutcome, 'parts' | 'timetable'> & {
  kind: Kind | 'setup';
  memory: RememberedMappings;
} {
  const { figures, parts, timetable } = current.outcome;
  if (!figures) throw new UserError('The import has questions that are not yet answered. Nothing was changed.');
  return { parts, timetable, kind: current.kind, memory: current.memory };
}
