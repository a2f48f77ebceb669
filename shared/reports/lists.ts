import { codesOf } from '../model/indexed-dataset';
import { type Field, type Table, tableOf } from './document';
import { byStudent, endOf, type Roster, type Timed } from './roster';
import { joinList } from './spelling';

// The two lists that scripts read and that Sittings imports again. Their headings are a fixed interface.

const period: Field<Timed> = { label: 'period', kind: 'number', of: (each) => each.period && each.period.index + 1 };
const times: Field<Timed>[] = [
  { label: 'date', kind: 'date', of: (each) => each.period?.date ?? null },
  { label: 'start', kind: 'time', of: (each) => each.period?.start ?? null },
  { label: 'end', kind: 'time', of: endOf },
];

/** A row per exam. */
export function examList({ listings }: Roster): Table {
  return tableOf(
    [
      { label: 'exam', kind: 'code', of: ({ exam }) => exam.code },
      period,
      ...times,
      { label: 'rooms', kind: 'text', of: ({ rooms }) => joinList(rooms.map((use) => use.room)) },
      { label: 'students', kind: 'number', of: ({ exam }) => exam.students.length },
      { label: 'seats', kind: 'text', of: ({ rooms }) => joinList(rooms.map((use) => use.seats.length)) },
      { label: 'title', kind: 'text', of: ({ exam }) => exam.title },
      { label: 'department', kind: 'text', of: ({ exam }) => exam.department },
      { label: 'cross_listed', kind: 'text', of: ({ exam }) => joinList(codesOf(exam).slice(1)) },
      { label: 'pinned', kind: 'text', of: ({ pinned }) => (pinned ? 'yes' : null) },
    ],
    listings,
    { sheet: 'Timetable' },
  );
}

/** A row per student and exam. */
export function seatList(roster: Roster): Table {
  return tableOf(
    [
      { label: 'student', kind: 'code', of: ({ student }) => student.id },
      { label: 'exam', kind: 'code', of: ({ code }) => code },
      ...times,
      { label: 'room', kind: 'text', of: ({ room }) => room },
      { label: 'seat', kind: 'number', of: ({ seat }) => seat },
      period,
      { label: 'note', kind: 'text', of: ({ special }) => special?.note ?? null },
    ],
    byStudent(roster.attendances()).flat(),
    { sheet: 'Seats' },
  );
}
