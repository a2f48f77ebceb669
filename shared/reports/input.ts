import type { Dataset } from '../model/dataset';
import type { IndexedDataset } from '../model/indexed-dataset';
import type { DatasetSummary, Institution, TimetableSummary } from '../model/library';
import { systemDefaults } from '../model/region';
import type { Timetable } from '../model/timetable';

/** Who issues a timetable, and as which version. It heads every page. */
export interface Letterhead {
  institution: Pick<Institution, 'name' | 'locale' | 'timeZone' | 'paper' | 'logo'>;
  /** The dataset's name. */
  title: string;
  /** The same for every version of one dataset. Calendar events take their ids from it. */
  series: string;
  /** Null for a draft. */
  version: number | null;
  /** Stands in place of the version, on a page that is about no one timetable. */
  mark?: string;
  /** An ISO instant. */
  revisedAt: string;
}

/** All that a timetable's documents are made from, as plain data that can cross to another process. */
export interface ReportInput extends Letterhead {
  dataset: Dataset;
  timetable: Timetable;
}

export function letterheadOf(
  { name, locale, timeZone, paper, logo }: Letterhead['institution'],
  dataset: Pick<DatasetSummary, 'name' | 'uid' | 'updatedAt'>,
  { version, updatedAt }: Pick<TimetableSummary, 'version' | 'updatedAt'>,
): Letterhead {
  return {
    institution: { name, locale, timeZone, paper, logo },
    title: dataset.name,
    series: dataset.uid,
    version,
    revisedAt: version !== null || updatedAt > dataset.updatedAt ? updatedAt : dataset.updatedAt,
  };
}

export function markOf({ version, mark }: Pick<Letterhead, 'version' | 'mark'>): string {
  return mark ?? (version === null ? 'DRAFT' : `Version ${version}`);
}

/** Without a dataset's own id: something that a newer export seldom changes, and another institution's seldom shares. */
function seriesOf({ periods, students, exams }: IndexedDataset): string {
  const names = students.length > 0 ? students.map(({ id }) => id) : exams.map(({ code }) => code);
  return `${periods[0]?.date?.slice(0, 7) ?? ''} ${names.reduce((least, name) => (name < least ? name : least), names[0] ?? '')}`;
}

/** For a draft that belongs to no institution, as the command line makes. It takes this machine's locale and zone. */
export function blankLetterhead(data: IndexedDataset): Letterhead {
  return {
    institution: { ...systemDefaults(), name: '', paper: 'A4', logo: null },
    title: 'Examinations',
    series: seriesOf(data),
    version: null,
    revisedAt: new Date().toISOString(),
  };
}
