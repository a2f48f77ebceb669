import type { Turn } from '../../format/exams';
import { rangesText } from '../../format/words';
import { seatLabel } from '../../model/layout';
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
    const { turn, turns } = group.find(({ alternative }) => !alternative) ?? group[0];
    const minutes = lengthOf(exam, period);
    return { exam, period, minutes, code, title, turn, turns, students: group.length, attendances: group };
  }).sort((a, b) => compareTimes(a, b) || compareText(a.code, b.code));
}

/** When the last of these students finishes, extra time included. They all start together. */
export function lastEnd(attendances: readonly Attendance[]): string | null {
  return endOf(attendances.reduce((last, each) => ((each.minutes ?? 0) > (last.minutes ?? 0) ? each : last)));
}

/** Characters. Papers that alternate have too many runs of seats to list. */
const LONGEST_RANGES = 24;

function seatsText({ attendances }: RoomPaper): string {
  const [{ room }] = attendances;
  const seats = attendances.flatMap((each) => each.seat ?? []);
  const text = rangesText(seats, ', ', '–', (seat) => seatLabel({ room, seat }));
  return room?.layout && text.length > LONGEST_RANGES ? 'See the register' : text;
}

export const seatRange: Field<RoomPaper> = { label: 'Seats', kind: 'code', of: seatsText };
