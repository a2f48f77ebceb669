import type { Turn } from '../../format/exams';
import { rangesText } from '../../format/words';
import { compareText } from '../../model/order';
import { type Attendance, compareTimes, endOf, lengthOf, type Timed } from '../../timetable/attendances';
import type { Field } from '../document';

/** The students who sit one paper together, in one room at one time. Its minutes are without extra time. */
export interface RoomPaper extends Timed, Turn {
  code: string;
  title: string;
  students: number;
  attendances: Attendance[];
}

/** The papers sat in one room, by time and then by code. */
export function papersOf(attendances: readonly Attendance[]): RoomPaper[] {
  const groups = Map.groupBy(attendances, ({ period, code }) => `${period?.from}/${code}`);
  return Array.from(groups.values(), (group) => {
    const [{ exam, period, code, title }] = group;
    // A student with a special sitting may join any of the usual ones.
    const { turn, turns } = group.find(({ special }) => !special) ?? group[0];
    const minutes = lengthOf(exam, period);
    return { exam, period, minutes, code, title, turn, turns, students: group.length, attendances: group };
  }).sort((a, b) => compareTimes(a, b) || compareText(a.code, b.code));
}

/** When the last of these students finishes, extra time included. They all start together. */
export function lastEnd(attendances: readonly Attendance[]): string | null {
  return endOf(attendances.reduce((last, each) => ((each.minutes ?? 0) > (last.minutes ?? 0) ? each : last)));
}

export const seatRange: Field<RoomPaper> = {
  label: 'Seats',
  kind: 'code',
  of: ({ attendances }) => rangesText(attendances.flatMap((each) => each.seat ?? [])),
};
