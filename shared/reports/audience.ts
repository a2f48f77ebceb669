// The one way from a timetable to a document or an export. Each names its readers, and is given a copy of the data
// that has only what they may see, so it needs no checks of its own.

import { narrowed } from '../model/audience';
import { cached } from '../model/cached';
import { datasetSchema } from '../model/dataset';
import { indexDataset } from '../model/indexed-dataset';
import { lazily } from '../model/lazily';
import { timetableSchema } from '../model/timetable';
import { type ResolvedTimetable, resolveTimetable } from '../timetable/resolve';
import { columnsInUse, type ReportContext, type ReportSource } from './context';
import { publicPlacesOf } from './public-places';
import { rangesText } from './ranges';
import { factsFor, type Readers, seesAllPlaces, standInFor } from './readers';

/** What the readers get for a student's id. Undefined if they get every id as it is. */
function idsFor(readers: Readers, whole: ResolvedTimetable): ((id: string) => string) | undefined {
  if (seesAllPlaces(readers)) return undefined;
  const { unlisted } = publicPlacesOf(whole);
  const ids = new Map(
    whole.data.students.map(({ id }, index) => [
      id,
      readers === 'noticeBoard' && !unlisted.has(index) ? id : standInFor(index),
    ]),
  );
  return (id) => ids.get(id) ?? standInFor(-1);
}

function narrow(whole: ResolvedTimetable, readers: Readers, withNames: boolean): ResolvedTimetable {
  if (readers === 'record') return whole;
  const { data, stored } = seesAllPlaces(readers) ? whole : publicPlacesOf(whole).timetable;
  const [audience, idOf] = [factsFor(readers), idsFor(readers, whole)];
  const dataset = narrowed(datasetSchema, data.dataset, audience, idOf);
  const students = dataset.students.map((student, index) => {
    const { id, name } = data.students[index];
    return withNames && student.id === id ? { ...student, name } : student;
  });
  return resolveTimetable(indexDataset({ ...dataset, students }), narrowed(timetableSchema, stored, audience, idOf));
}

/** Only the last is kept, since each is as large as the timetable. */
const lastCopyOf = cached((_whole: ResolvedTimetable): { key?: string; copy?: ResolvedTimetable } => ({}));

/** The timetable and its data as the readers may see them. */
export function timetableFor(readers: Readers, whole: ResolvedTimetable, names: boolean = false): ResolvedTimetable {
  const withNames = names && readers !== factsFor(readers);
  const [last, key] = [lastCopyOf(whole), `${readers} ${withNames}`];
  if (last.key !== key) [last.key, last.copy] = [key, narrow(whole, readers, withNames)];
  return last.copy!;
}

function contextFor(readers: Readers, source: ReportSource): ReportContext {
  const { institution, title, series, version, revisedAt, formats, warning, choices } = source;
  const { timetable: whole, earlier, published, addresses } = source;
  const timetable = timetableFor(readers, whole, choices.names);
  const idOf = choices.students?.length ? idsFor(readers, whole) : undefined;
  let before: ResolvedTimetable | undefined;
  return {
    ...{ institution, title, series, version, revisedAt, formats, warning, readers },
    timetable,
    data: timetable.data,
    has: columnsInUse(timetable.data),
    choices: idOf ? { ...choices, students: choices.students?.map(idOf) } : choices,
    earlier: earlier && {
      version: earlier.version,
      // Few documents look at it, and it is as large as the timetable.
      get timetable() {
        return (before ??= timetableFor(readers, earlier.timetable));
      },
    },
    published: published && lazily(published, (version) => timetableFor(readers, version)),
    addresses: factsFor(readers) === 'public' ? undefined : addresses,
    bookings: seesAllPlaces(readers) ? [] : publicPlacesOf(whole).bookings,
    ranges: (listing) => (readers === 'noticeBoard' ? rangesText(timetable, listing, whole.data.students) : null),
  };
}

/** Makes a document or an export from the whole data, for its `readers`. */
export type Maker<Result, Rest extends unknown[] = []> = ((source: ReportSource, ...rest: Rest) => Result) & {
  readers: Readers;
};

export function madeFor<Result, Rest extends unknown[]>(
  readers: Readers,
  make: (context: ReportContext, ...rest: Rest) => Result,
): Maker<Result, Rest> {
  return Object.assign((source: ReportSource, ...rest: Rest) => make(contextFor(readers, source), ...rest), {
    readers,
  });
}
