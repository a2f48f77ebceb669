import type { Student } from '../model/dataset';
import { codesOf } from '../model/indexed-dataset';
import { type Attendance, endOf, type Listing, type Timed } from '../timetable/attendances';
import type { ReportContext } from './context';
import type { Field, Fields } from './document';

// The columns that documents share, so that each reads the same wherever it stands.

export const NOT_PLACED = 'Not placed';
export const NO_ROOM = 'No room yet';

type Maybe<Item> = Field<Item> | false;
type InPeriod = Pick<Timed, 'period'>;

/** The date, or the period's number in a numbered calendar. */
export function day({ has }: ReportContext): Field<InPeriod> {
  return has.dates
    ? { label: 'Date', kind: 'date', of: ({ period }) => period?.date ?? NOT_PLACED }
    : { label: 'Period', kind: 'code', of: ({ period }) => (period ? period.index + 1 : NOT_PLACED) };
}

export function start({ has }: ReportContext): Maybe<InPeriod> {
  return has.dates && { label: 'Start', kind: 'time', of: ({ period }) => period?.start ?? null };
}

/** The end, or the length where periods have no times. */
export function end({ has }: ReportContext): Maybe<Pick<Timed, 'period' | 'minutes'>> {
  return has.dates ? { label: 'End', kind: 'time', of: endOf } : has.lengths && length;
}

export const length: Field<Pick<Timed, 'minutes'>> = { label: 'Length', kind: 'minutes', of: (each) => each.minutes };

export function when(context: ReportContext): Fields<Pick<Timed, 'period' | 'minutes'>> {
  return [day(context), start(context), end(context)];
}

/** A code and its title. */
export function paper({ has }: ReportContext): Fields<{ code: string; title: string }> {
  return [
    { label: 'Exam', kind: 'code', of: ({ code }) => code },
    has.titles && { label: 'Title', kind: 'text', share: 4, of: ({ title }) => title },
  ];
}

/** A listing under all the codes that its exam goes by. */
export function underAllCodes(listing: Listing): Listing & { code: string; title: string } {
  return { ...listing, code: codesOf(listing.exam).join(' / '), title: listing.exam.title };
}

export const headcount: Field<{ students: number }> = {
  label: 'Students',
  kind: 'number',
  of: (each) => each.students,
};

/** The rooms of an exam, less those kept for students with arrangements, which the public need not see. */
export function publicRooms({ has }: ReportContext, { rooms, period, exam }: Listing): string {
  const open = rooms.filter(({ room }) => !room.separate);
  if (open.length > 0) return open.map(({ room }) => room.name).join(', ');
  if (rooms.length > 0) return 'See your own timetable';
  return has.rooms && period && exam.seats > 0 ? NO_ROOM : '';
}

export function rooms(context: ReportContext): Maybe<Listing> {
  return context.has.rooms && { label: 'Rooms', kind: 'text', share: 2, of: (each) => publicRooms(context, each) };
}

export function room({ has }: ReportContext): Maybe<Pick<Attendance, 'room' | 'period'>> {
  return (
    has.rooms && { label: 'Room', kind: 'text', share: 4, of: (each) => each.room?.name ?? (each.period && NO_ROOM) }
  );
}

export function seat({ has }: ReportContext): Maybe<Pick<Attendance, 'seat'>> {
  return has.rooms && { label: 'Seat', kind: 'number', of: (each) => each.seat };
}

/** A student's id and name. On a list for public display the name stands only if the officer chose names. */
export function student({ has, choices }: ReportContext, audience: 'staff' | 'public'): Fields<{ student: Student }> {
  const named = has.names && (audience === 'staff' || choices.names === true);
  return [
    { label: 'Student', kind: 'code', of: (each) => each.student.id },
    named && { label: 'Name', kind: 'text', share: 2, of: (each) => each.student.name ?? null },
  ];
}

export function blank(label: string, share: number): Field<unknown> {
  return { label, kind: 'blank', share, of: () => null };
}

/** What is different for this student in this exam; empty when nothing is. */
export function arrangementOf({ student, special }: Attendance): string {
  return [
    student.extraTimePercent && `${student.extraTimePercent}% extra time`,
    student.separateRoom && 'Separate room',
    special && (special.note ? `Special sitting: ${special.note}` : 'Special sitting'),
  ]
    .filter(Boolean)
    .join('; ');
}

export const arrangement: Field<Attendance> = { label: 'Arrangement', kind: 'text', share: 3, of: arrangementOf };
