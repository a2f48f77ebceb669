import { minutesFor } from '../../model/indexed-dataset';
import type { Field } from '../document';
import { type Attendance, compareCodes, compareTimes, endOf, type Timed } from '../roster';

/** The students who sit one paper together, in one room at one time. Its minutes are without extra time. */
export interface Paper extends Timed {
  code: string;
  title: string;
  students: number;
  attendances: Attendance[];
}

/** The papers sat in one room, by time and then by code. */
export function papersOf(attendances: readonly Attendance[]): Paper[] {
  const groups = Map.groupBy(attendances, ({ period, code }) => `${period?.index}/${code}`);
  return Array.from(groups.values(), (group) => {
    const [{ exam, period, code, title }] = group;
    const minutes = period?.date ? minutesFor(exam, period) : exam.minutes;
    return { exam, period, minutes, code, title, students: group.length, attendances: group };
  }).sort((a, b) => compareTimes(a, b) || compareCodes(a.code, b.code));
}

/** When the last of these students finishes, extra time included. They all start together. */
export function lastEnd(attendances: readonly Attendance[]): string | null {
  return endOf(attendances.reduce((last, each) => ((each.minutes ?? 0) > (last.minutes ?? 0) ? each : last)));
}

export const seatRange: Field<Paper> = {
  label: 'Seats',
  kind: 'code',
  of({ attendances }) {
    const runs: [number, number][] = [];
    for (const seat of attendances.flatMap((each) => each.seat ?? []).sort((a, b) => a - b)) {
      const run = runs.at(-1);
      if (run?.[1] === seat - 1) run[1] = seat;
      else runs.push([seat, seat]);
    }
    return runs.map(([first, last]) => (first === last ? first : `${first}–${last}`)).join(', ');
  },
};
