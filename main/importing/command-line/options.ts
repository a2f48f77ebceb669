import type { Decoding, Mapping } from '../../../shared/model/importing';

/** The command line's way to overrule a guess. Each holds for every file given. */
export interface ReadOptions extends Decoding, Partial<Pick<Mapping, Overruled>> {
  /** `HEADING=ROLE` or `NUMBER=ROLE`. */
  column?: string[];
  /** The same, for the columns of a timetable. */
  timetableColumn?: string[];
  keep?: string[];
  drop?: string[];
  /** The sheets of a workbook to read. */
  sheet?: string[];
}

type Overruled =
  'headerRow' | 'exam' | 'fillDown' | 'trimSuffix' | 'mergeSections' | 'joinZeros' | 'skipBadRows' | 'dateOrder';
