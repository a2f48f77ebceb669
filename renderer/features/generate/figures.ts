import type { Result } from '../../analysis/analyses';
import { format } from '../../ui';
import { countsOf } from '../timetable/words';

export interface Figure {
  label: string;
  value: string;
  /** The screen that lists the students behind it, when there are any. */
  list?: string;
}

/** A timetable's quality in students. */
export function figuresOf({ scores }: Result): Figure[] {
  return countsOf(scores).map(({ label, students }): Figure => ({
    label: `Students ${label}`,
    value: format.count(students.length),
    list: students.length > 0 ? `timetable?list=${encodeURIComponent(label)}` : undefined,
  }));
}
