// Where Sittings holds a student or a dataset, as the officer is told before erasing them.

import { z } from 'zod';
import { mayBeOnePerson, nameKey } from './text-keys';

/** A dataset, here or in a backup. Copies opened from one file share a `uid`, and an `id` can recur after damage. */
export const datasetKeySchema = z.object({ id: z.int(), uid: z.string() });
export type DatasetKey = z.infer<typeof datasetKeySchema>;

export function isSameDataset(one: DatasetKey, other: DatasetKey): boolean {
  return one.id === other.id && one.uid === other.uid;
}

export interface KnownDataset extends DatasetKey {
  name: string;
  institutionId: number;
  institution: string;
  /** Only backups still hold it. */
  isDeleted: boolean;
}

/** What one dataset holds of one student, with its timetables, its Undo and its backups. */
export interface Holding {
  /** Stands for it in the call that erases. */
  key: string;
  dataset: KnownDataset;
  /** The id as the dataset spells it, and then as files did. */
  ids: string[];
  /** Every name that they have had in it. */
  names: string[];
  /** In today's data: as a student; only in rules, questions or the record of imports; or not at all. */
  today: 'student' | 'traces' | null;
  drafts: number;
  versions: number[];
  inUndo: boolean;
  backups: number;
}

/** An item that is about the student alone, such as their details or a question. */
export interface HeldItem {
  /** The name of the list that it is in. */
  part: string;
  item: unknown;
  isToday: boolean;
}

/** Somebody else's note, or the name of a draft, with a first name or a short id that may be the student's. */
export interface DoubtfulText {
  text: string;
  /** What it becomes if the officer says that it is. */
  blanked: string;
}

/** The names of damaged copies and unreadable backups. Nothing can be taken out of those, so an erasure deletes them. */
export type UnreadableFiles = string[];

export interface StudentSearch {
  holdings: Holding[];
  unreadable: UnreadableFiles;
}

/**
 * The holdings that are surely of the one student whom the officer asked about. An id may have been given again, may
 * be another's at another institution, and may differ from another student's only in its zeros.
 */
export function holdingsOfOnePerson(
  holdings: readonly Holding[],
  studentId: string,
  from: { id?: number; institutionId: number },
): Holding[] {
  const closeness = ({ dataset, ids }: Holding): number =>
    (dataset.id === from.id ? 4 : 0) + (dataset.institutionId === from.institutionId ? 2 : 0) + +(ids[0] === studentId);
  const [meant] = holdings.toSorted((a, b) => closeness(b) - closeness(a));
  const sharingDataset = holdings.filter((each) =>
    holdings.some((other) => other.ids[0] === meant.ids[0] && isSameDataset(other.dataset, each.dataset)),
  );
  const othersIds = new Set(sharingDataset.map(({ ids }) => ids[0]).filter((id) => id !== meant.ids[0]));
  const agree = ({ names }: Holding, test: (one: string, other: string) => boolean): boolean =>
    names.some((one) => meant.names.some((other) => test(one, other)));
  return holdings.filter((each) => {
    if (othersIds.has(each.ids[0])) return false;
    if (each.dataset.institutionId !== from.institutionId)
      return meant.dataset.institutionId === from.institutionId && agree(each, (a, b) => nameKey(a) === nameKey(b));
    return each.names.length === 0 || meant.names.length === 0 || agree(each, mayBeOnePerson);
  });
}

/** Erasing a dataset also erases the deleted copies of it that were opened from the same file. */
export function isErasedWith(erased: DatasetKey, other: KnownDataset): boolean {
  return other.uid === erased.uid && (other.id === erased.id || other.isDeleted);
}
