import type { Dataset } from '../model/dataset';
import type { Institution, StoredDataset, StoredTimetable } from '../model/library';
import { systemDefaults } from '../model/region';
import { type IndexedDataset, indexDataset } from '../model/indexed-dataset';
import type { Timetable } from '../model/timetable';

/** A timetable as it is issued: with the data that it is read against, by whom, and as which version. */
export interface Edition {
  institution: Pick<Institution, 'name' | 'locale' | 'timeZone' | 'paper' | 'logo'>;
  /** The dataset's name. */
  title: string;
  /** The same for every version of one dataset. Calendar events take their ids from it. */
  series: string;
  /** Null for a draft. */
  version: number | null;
  /** An ISO instant. */
  revisedAt: string;
  data: IndexedDataset;
  timetable: Timetable;
}

/** An edition before its term is worked out, which is the form that crosses to a background process. */
export type Issue = Omit<Edition, 'data'> & { dataset: Dataset };

/** A published version is read against the data frozen with it, and a draft against today's. */
export function issueOf(
  { name, locale, timeZone, paper, logo }: Institution,
  current: Pick<StoredDataset, 'name' | 'uid' | 'updatedAt' | 'dataset'>,
  { timetable, frozen, version, updatedAt }: StoredTimetable,
): Issue {
  return {
    institution: { name, locale, timeZone, paper, logo },
    title: current.name,
    series: current.uid,
    version,
    revisedAt: frozen || updatedAt > current.updatedAt ? updatedAt : current.updatedAt,
    dataset: frozen ?? current.dataset,
    timetable,
  };
}

export function editionOf({ dataset, ...issue }: Issue, data: IndexedDataset = indexDataset(dataset)): Edition {
  return { ...issue, data };
}

export function markOf({ version }: Edition): string {
  return version === null ? 'DRAFT' : `Version ${version}`;
}

/** A draft that belongs to no institution, as the command line makes. It takes this machine's locale and zone. */
export function looseEdition(data: IndexedDataset, timetable: Timetable): Edition {
  return {
    institution: { ...systemDefaults(), name: '', paper: 'A4', logo: null },
    title: 'Examinations',
    series: data.periods[0]?.date?.slice(0, 7) ?? '',
    version: null,
    revisedAt: new Date().toISOString(),
    data,
    timetable,
  };
}
