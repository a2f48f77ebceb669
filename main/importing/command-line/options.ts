import type { Decoding, Mapping } from '../../../shared/model/importing';

/** The command line's way to overrule a guess. Each holds for every file, unless it starts with `FILE:`, `SHEET:` or both. */
export interface ReadOptions extends Decoding, Partial<Pick<Mapping, Overruled>> {
  /** `KIND`, or `FILE=KIND`. */
  kind?: string[];
  /** `HEADING=ROLE` or `NUMBER=ROLE`. */
  column?: string[];
  /** The same, for the columns of a timetable. */
  timetableColumn?: string[];
  acceptResult?: boolean;
  /** Whether a list may come without enrolments. */
  takesListAlone?: boolean;
  /** Whether neither `--periods` nor a set-up file gives a calendar. */
  lacksCalendar?: boolean;
  keep?: string[];
  drop?: string[];
  /** The sheets of a workbook to read. */
  sheet?: string[];
  /** The paths of timetables, which flags may name as well as the inputs. */
  timetable?: string;
  from?: string;
}

type Overruled =
  'headerRow' | 'exam' | 'fillDown' | 'trimSuffix' | 'mergeSections' | 'joinZeros' | 'skipBadRows' | 'dateOrder';
