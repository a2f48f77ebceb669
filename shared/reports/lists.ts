import { timesOfDuty } from '../wording/duties';
import { endDateOf } from '../format/exams';
import { codesOf } from '../model/indexed-dataset';
import { seatLabel } from '../model/layout';
import { allAttendances, byStudent, endOf, listingsOf, type Timed } from '../timetable/attendances';
import { type Duty, rotaOf } from '../timetable/duties';
import type { ResolvedTimetable } from '../timetable/resolve';
import { asTold } from '../timetable/told-duties';
import { type DocumentTable, type Field, tableOf } from './document';
import {
  emptySeatsByRow,
  laterSittingsText,
  OWN_COLUMNS,
  roomsOfRow,
  seatingText,
  sittingText,
  alternativeTimesText,
  alternativeText,
} from './own-columns';
import { joinList } from './spelling';

// The lists that scripts read. Sittings imports the first two again. Their headings are a fixed interface.

const period: Field<Timed> = { label: 'period', kind: 'number', of: (each) => each.period && each.period.index + 1 };
const times: Field<Timed>[] = [
  { label: 'date', kind: 'date', of: (each) => each.period?.date ?? null },
  { label: 'start', kind: 'time', of: (each) => each.period?.start ?? null },
  { label: 'end', kind: 'time', of: endOf },
];

/** It follows the fixed columns, and only where there is a take-home window. */
function endDate({ data }: ResolvedTimetable): Field<Timed> | false {
  return (
    data.exams.some(({ mode }) => mode === 'window') && { label: OWN_COLUMNS.endDate, kind: 'date', of: endDateOf }
  );
}

/** A row per exam, with the time of its first sitting. */
export function examTable(timetable: ResolvedTimetable): DocumentTable {
  const later: Field<Timed> = {
    label: OWN_COLUMNS.laterSittings,
    kind: 'text',
    of: ({ exam }) => laterSittingsText(timetable, exam),
  };
  return tableOf(
    [
      { label: 'exam', kind: 'code', of: ({ exam }) => exam.code },
      period,
      ...times,
      { label: 'rooms', kind: 'text', of: ({ exam }) => joinList(roomsOfRow(timetable, exam).map(({ name }) => name)) },
      { label: 'students', kind: 'number', of: ({ exam }) => exam.students.length },
      {
        label: 'seats',
        kind: 'text',
        of: ({ exam }) => joinList(roomsOfRow(timetable, exam).map(({ seats }) => seats)),
      },
      { label: 'title', kind: 'text', of: ({ exam }) => exam.title },
      { label: 'department', kind: 'text', of: ({ exam }) => exam.department },
      { label: 'cross_listed', kind: 'text', of: ({ exam }) => joinList(codesOf(exam).slice(1)) },
      { label: 'pinned', kind: 'text', of: ({ pinned }) => (pinned ? 'yes' : null) },
      { label: OWN_COLUMNS.seating, kind: 'text', of: (listing) => seatingText(timetable, listing) },
      { label: OWN_COLUMNS.alternatives, kind: 'text', of: ({ exam }) => alternativeTimesText(timetable, exam) },
      endDate(timetable),
      timetable.divisions.size > 0 && later,
    ],
    listingsOf(timetable).filter(({ turn }) => turn === 0),
    { sheet: 'Timetable' },
  );
}

/** A row per student and exam. */
export function seatTable(timetable: ResolvedTimetable): DocumentTable {
  const rows = byStudent(allAttendances(timetable)).flat();
  const emptySeats = emptySeatsByRow(timetable, rows);
  return tableOf(
    [
      { label: 'student', kind: 'code', of: ({ student }) => student.id },
      { label: 'exam', kind: 'code', of: ({ code }) => code },
      ...times,
      { label: 'room', kind: 'text', of: ({ room }) => room?.name ?? null },
      { label: 'seat', kind: 'number', of: ({ seat }) => seat },
      period,
      { label: 'note', kind: 'text', of: ({ alternative }) => alternative?.note ?? null },
      {
        label: OWN_COLUMNS.alternative,
        kind: 'text',
        of: ({ alternative }) => alternative && alternativeText(alternative),
      },
      { label: OWN_COLUMNS.emptySeats, kind: 'text', of: (row) => emptySeats.get(row) ?? null },
      endDate(timetable),
      timetable.divisions.size > 0 && { label: OWN_COLUMNS.sitting, kind: 'text', of: sittingText },
      timetable.data.rooms.some(({ layout }) => layout) && {
        label: OWN_COLUMNS.label,
        kind: 'code',
        of: (each) => (each.room?.layout ? seatLabel(each) : null),
      },
    ],
    rows,
    { sheet: 'Seats' },
  );
}

/** A row for each duty. One that is unfilled has no staff. */
export function dutyTable(timetable: ResolvedTimetable): DocumentTable {
  const { duties } = rotaOf(timetable);
  return tableOf<Duty>(
    [
      { label: 'staff', kind: 'code', of: ({ staff }) => staff?.id ?? null },
      { label: 'date', kind: 'date', of: (duty) => timesOfDuty(duty).period.date },
      { label: 'start', kind: 'time', of: (duty) => timesOfDuty(duty).period.start },
      { label: 'end', kind: 'time', of: (duty) => endOf(timesOfDuty(duty)) },
      { label: 'room', kind: 'text', of: ({ room }) => room?.name ?? null },
      { label: 'role', kind: 'text', of: ({ role }) => role },
      { label: 'period', kind: 'number', of: (duty) => duty.period.index + 1 },
      { label: 'student', kind: 'code', of: (duty) => joinList(asTold(duty).students) || null },
      { label: 'name', kind: 'text', of: ({ staff }) => staff?.name ?? null },
      duties.some(({ overnight }) => overnight) && {
        label: 'end_date',
        kind: 'date',
        of: (duty) => (duty.overnight ? endDateOf(timesOfDuty(duty)) : null),
      },
    ],
    duties,
    { sheet: 'Duties' },
  );
}
