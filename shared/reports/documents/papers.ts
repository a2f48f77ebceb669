import type { Turn } from '../../format/exams';
import { rangesText } from '../../format/words';
import type { Period } from '../../model/calendar';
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

/** When the student must be at their desk: for a paper that follows another in one sitting, that is at the first. */
export function arrivalOf({ period, sittingStart }: Attendance): Period | null {
  return sittingStart ?? period;
}

/** One row for each student of a room's sitting, under the codes of all the papers that they sit at that desk. */
export function oneForEachStudent(attendances: readonly Attendance[]): Attendance[] {
  const deskOf = (each: Attendance): unknown => (each.sittingStart ? `${each.exam.index} ${each.student.id}` : each);
  return Array.from(Map.groupBy(attendances, deskOf).values(), (own) =>
    own.length === 1 ? own[0] : { ...own[0], code: own.map(({ code }) => code).join(' + ') },
  );
}

/** The papers sat in one room, by time and then by code. One that follows another starts with its first student. */
export function papersOf(attendances: readonly Attendance[]): RoomPaper[] {
  const groups = Map.groupBy(attendances, (each) => `${arrivalOf(each)?.from}/${each.code}`);
  return Array.from(groups.values(), (group) => {
    const { exam, period, code, title } = group.reduce((first, each) => (compareTimes(each, first) < 0 ? each : first));
    // A student with an alternative time may join any of the usual ones.
    const { turn, turns } = group.find(({ alternative }) => !alternative) ?? group[0];
    const minutes = lengthOf(exam, period);
    return { exam, period, minutes, code, title, turn, turns, students: group.length, attendances: group };
  }).sort((a, b) => compareTimes(a, b) || compareText(a.code, b.code));
}

/** When the last of these students finishes, extra time included. */
export function lastEnd(attendances: readonly Attendance[]): string | null {
  const end = ({ period, minutes }: Attendance): number => (period?.from ?? 0) + (minutes ?? 0);
  return endOf(attendances.reduce((last, each) => (end(each) > end(last) ? each : last)));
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
