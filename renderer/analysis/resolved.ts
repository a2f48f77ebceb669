// Each of the worker's copies is indexed or resolved once, for all the analyses that ask for it.

import { cached } from '../../shared/model/cached';
import type { Dataset } from '../../shared/model/dataset';
import { indexDataset } from '../../shared/model/indexed-dataset';
import type { Timetable } from '../../shared/model/timetable';
import { type ResolvedTimetable, resolveTimetable } from '../../shared/timetable/resolve';
import { copyAt, type Key } from './copies';

/** A dataset's key and a timetable's. */
export type Keys = readonly Key[];

export const indexed = cached(indexDataset);

const resolvedBy = cached((dataset: Dataset) =>
  cached((stored: Timetable) => resolveTimetable(indexed(dataset), stored)),
);

export function resolved([dataset, timetable]: Keys): ResolvedTimetable {
  return resolvedBy(copyAt(dataset))(copyAt(timetable));
}
