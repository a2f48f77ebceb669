// What the officer is told before and after an erasure.

import { listed } from '../../../shared/format/words';
import type { Holding, UnreadableFiles } from '../../../shared/model/erasure';
import { isDesktop } from '../../api';
import { format } from '../../ui';

export function placesOf({ today, drafts, versions, inUndo, backups }: Holding): string {
  const places = [
    today === 'student' && 'today’s data',
    today === 'traces' && 'what is kept from earlier imports, questions or rules',
    drafts > 0 && format.plural(drafts, 'draft'),
    versions.length > 0 && `published ${versions.length > 1 ? 'versions' : 'version'} ${listed(versions.map(String))}`,
    inUndo && 'Undo',
    backups > 0 && format.plural(backups, 'backup'),
  ];
  return `In ${places.filter(Boolean).join(' · ')}`;
}

export function unreadableWarning(files: UnreadableFiles): string[] {
  if (files.length === 0) return [];
  return [
    `Nothing can be taken out of a damaged file, so these are deleted whole, with all that is in them: ${listed(files)}.`,
  ];
}

/** What Sittings cannot reach, after any damaged files that it deleted. */
export function afterwards(deleted: UnreadableFiles): string[] {
  return [
    ...(deleted.length > 0 ? [`Deleted as damaged: ${listed(deleted)}.`] : []),
    'Sittings cannot reach the files that you imported, saved or exported, or anything printed or sent. Delete those yourself.',
    `Nor can it reach colleagues’ computers, ${isDesktop ? '' : 'this browser’s history, '}or other programs’ backups of this one.`,
  ];
}
