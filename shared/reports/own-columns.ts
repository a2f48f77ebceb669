// The columns by which our two lists say all of a timetable, so that it is read back as it was, with the same
// verdict and score. Each is written and read here. The exam list names no student, since it is often made public.

import { rangesText } from '../format/words';
import type { Period } from '../model/calendar';
import type { Room } from '../model/dataset';
import type { Exam, IndexedDataset } from '../model/indexed-dataset';
import { labelIn, type SeatLabel, seatLabel } from '../model/layout';
import { LIMITS } from '../model/limits';
import { sortedByText } from '../model/order';
import { SPARE } from '../model/room-needs';
import { type Attendance, type Listing, listingsOfExam } from '../timetable/attendances';
import type { ResolvedTimetable, AlternativeTime } from '../timetable/resolve';
import { type Seat, seatCount, staysOf } from '../timetable/stays';
import { chunksOf } from './document';
import { joinList, splitList } from './spelling';

export const OWN_COLUMNS = {
  seating: 'seating',
  alternatives: 'special_sittings',
  alternative: 'special',
  emptySeats: 'empty_seats',
  endDate: 'end_date',
  sitting: 'sitting',
  laterSittings: 'later_sittings',
  label: 'label',
} as const;

/** With those that only repeat the dataset, for people to read. */
export const OWN_HEADINGS: string[] = [
  ...Object.values(OWN_COLUMNS),
  'students',
  'title',
  'department',
  'cross_listed',
  'note',
];

export function isOwnList(headings: readonly string[]): boolean {
  return /^(exam,period,date,start,end,rooms|student,exam,date,start,end,room,seat)\b/.test(headings.join());
}

/** The list of changes names students who no longer sit an exam, so it must not be read as anything. */
export const CHANGE_HEADINGS = { change: 'Change', before: 'Was', after: 'Now' } as const;

export function isListOfChanges(headings: readonly string[]): boolean {
  return Object.values(CHANGE_HEADINGS).every((heading) => headings.includes(heading));
}

/** A period by its number from 1, and by its date and start where it has them. */
export interface WrittenTime {
  number?: number;
  date?: string;
  start?: string;
}

function timeText(period: Period | null): string {
  if (!period) return '-';
  return `#${period.index + 1}${period.date ? ` ${period.date} ${period.start}` : ''}`;
}

function timeIn(text: string): WrittenTime {
  const [, number, date, start] = /^#(\d+)(?: (\S+) (\S+))?$/.exec(text) ?? [];
  return number ? { number: Number(number), date, start } : {};
}

/** A room's name that cannot be taken for "none". */
function roomText(room: Room | null): string {
  return room ? `in ${room.name}` : '-';
}

function roomIn(text: string): string | null {
  return text.startsWith('in ') ? text.slice(3) : null;
}

/** FNV-1a: enough to tell that a list has changed. */
function checksumOf(value: unknown): string {
  const text = JSON.stringify(value);
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

function rollOf(data: IndexedDataset, exam: Exam): { students: number[]; checksum: string } {
  const students = sortedByText(exam.students, (student) => data.students[student].id);
  return { students, checksum: checksumOf(students.map((student) => data.students[student].id)) };
}

interface RoomOfRow {
  name: string;
  seats?: number;
  room?: Room | null;
}

/** With the layouts, since a seat's number means another desk in another layout. */
function placeChecksum(period: Period | null, rooms: readonly RoomOfRow[]): string {
  const layouts = rooms.flatMap(({ room }) =>
    room?.layout ? [[room.layout.rows, room.layout.blocked?.toSorted() ?? []]] : [],
  );
  return checksumOf([period?.from, rooms.map(({ name, seats }) => [name, seats]), ...layouts]);
}

/** A seat in one of the rooms that the row lists, counted from 1; no seat; or an alternative time. */
interface Mark {
  place: { room: number; seat: number } | 'none' | 'special';
  turn: number;
}

/** The rooms of an exam's row, each with its seats in all the sittings. */
export function roomsOfRow(timetable: ResolvedTimetable, exam: Exam): { room: Room; name: string; seats: number }[] {
  const stays = listingsOfExam(timetable, exam).flatMap(({ rooms }) => rooms);
  return Array.from(
    Map.groupBy(stays, ({ room }) => room),
    ([room, own]) => ({ room, name: room.name, seats: seatCount(own) }),
  );
}

/** For people to read. */
export function laterSittingsText(timetable: ResolvedTimetable, exam: Exam): string | null {
  const later = listingsOfExam(timetable, exam).slice(1);
  return joinList(later.map(({ period }) => timeText(period))) || null;
}

/** `2 of 3`. */
export function sittingText({ turn, turns }: Attendance): string | null {
  return turns > 1 ? `${turn + 1} of ${turns}` : null;
}

export function sittingIn(text: string = ''): { turn: number; turns: number } | null {
  const [, number, turns] = /^([1-9]\d*) of (\d+)$/.exec(text)?.map(Number) ?? [];
  return number <= turns && turns > 1 && turns <= LIMITS.sittings ? { turn: number - 1, turns } : null;
}

/**
 * `c<students>.<place> 1.1*120 2.1*30 special*1`: two checksums, then where the students sit in the order of their
 * ids, and then the spare seats. `2.1*30` is the second room, from seat 1, for 30. With three sittings the checksums
 * end in `/3`, and `2.1@1*30` is in the second sitting.
 */
export function seatingText(timetable: ResolvedTimetable, listing: Listing): string {
  // Papers that share a sitting each have all its seats.
  const [{ exam, period, turns }] = listingsOfExam(timetable, timetable.data.exams[listing.exam.index]);
  const roll = rollOf(timetable.data, exam);
  const rooms = roomsOfRow(timetable, exam);
  const seats = listingsOfExam(timetable, exam).flatMap(({ rooms: stays, turn }) =>
    stays.flatMap((stay) => {
      const room = rooms.findIndex((each) => each.room === stay.room) + 1;
      return stay.seats.map(({ student, number }) => ({ student, place: { room, seat: number }, turn }));
    }),
  );
  const seatOf = new Map(seats.map((each) => [each.student, each]));
  const marks = roll.students.map((student): Mark => {
    if (timetable.alternativesByStudent.get(student)?.has(exam.index)) return { place: 'special', turn: 0 };
    return seatOf.get(student) ?? { place: 'none', turn: timetable.divisions.get(exam)?.turnOf.get(student) ?? 0 };
  });
  const runs: { first: Mark; count: number }[] = [];
  for (const mark of [...marks, ...seats.filter(({ student }) => student === SPARE)]) {
    const run = runs.at(-1);
    if (run && markText(run.first, run.count) === markText(mark)) run.count++;
    else runs.push({ first: mark, count: 1 });
  }
  const head = `c${roll.checksum}.${placeChecksum(period, rooms)}${turns > 1 ? `/${turns}` : ''}`;
  return [head, ...runs.map(({ first, count }) => `${markText(first)}*${count}`)].join(' ');
}

/** Of the mark so many seats further on. */
function markText({ place, turn }: Mark, steps: number = 0): string {
  return `${typeof place === 'string' ? place : `${place.room}.${place.seat + steps}`}${turn > 0 ? `@${turn}` : ''}`;
}

export interface WrittenSeating {
  /** The students who have an alternative time, in the order of `alternativeTimesIn`. */
  alternatives: number[];
  /** The students of each sitting, where there are several. */
  sittings: number[][] | undefined;
  /** For each room of the row. Null if the row's time or rooms have been edited, or their layouts. */
  seats: (Seat & { turn: number })[][] | null;
}

/** Null unless the text is ours, and the exam still has the students that it was written for. */
export function seatingIn(
  text: string,
  data: IndexedDataset,
  row: { exam: Exam; period: Period | null; rooms: readonly RoomOfRow[] },
): WrittenSeating | null {
  const [head, ...runs] = text.split(' ');
  const [checksums, turns = 1] = head.split('/');
  if (!(Number(turns) >= 1 && Number(turns) <= LIMITS.sittings)) return null;
  const sittings = Array.from({ length: Number(turns) }, (): number[] => []);
  const roll = rollOf(data, row.exam);
  if (!checksums.startsWith(`c${roll.checksum}.`)) return null;
  const alternatives: number[] = [];
  const seats = row.rooms.map((): (Seat & { turn: number })[] => []);
  let position = 0;
  for (const run of runs) {
    const [, word, room, seat, turn = 0, count] =
      /^(?:(none|special)|(\d+)\.([1-9]\d*))(?:@(\d+))?\*(\d+)$/.exec(run) ?? [];
    if (!count || Number(turn) >= sittings.length || position + Number(count) > LIMITS.students + row.exam.seats)
      return null;
    for (let step = 0; step < Number(count); step++) {
      const student = roll.students[position++] ?? SPARE;
      if (word === 'special' && student !== SPARE) alternatives.push(student);
      else if (student !== SPARE) sittings[Number(turn)].push(student);
      if (!word) seats[Number(room) - 1]?.push({ number: Number(seat) + step, student, turn: Number(turn) });
    }
  }
  return {
    alternatives,
    sittings: sittings.length > 1 ? sittings : undefined,
    seats: checksums.endsWith(`.${placeChecksum(row.period, row.rooms)}`) ? seats : null,
  };
}

const CONFLICT = 'conflict';

/** The `special` column of the seat list. */
export function alternativeText({ fixed }: AlternativeTime): string {
  return fixed ? 'yes' : CONFLICT;
}

export function isConflictText(text: string = ''): boolean {
  return text.endsWith(CONFLICT);
}

/** The time, room and seat of each alternative time for the exam, in the order of the students' ids. */
export function alternativeTimesText({ data, alternatives }: ResolvedTimetable, exam: Exam): string | null {
  const own = [...alternatives.keys()].filter((alternative) => alternative.exam.index === exam.index);
  const inOrder = sortedByText(own, ({ student }) => data.students[student].id);
  const when = ({ period, fixed }: AlternativeTime): string => timeText(period) + (fixed ? '' : ` ${CONFLICT}`);
  return joinList(inOrder.flatMap((each) => [when(each), roomText(each.room), seatLabel(each) ?? '-'])) || null;
}

export function alternativeTimesIn(
  text: string,
): { time: WrittenTime; fixed: boolean; room: string | null; seat: SeatLabel | null }[] {
  return chunksOf(splitList(text), 3).map(([time, room = '', seat]) => ({
    time: timeIn(time.replace(` ${CONFLICT}`, '')),
    fixed: !isConflictText(time),
    room: roomIn(room),
    seat: /^[1-9]\d*$/.test(seat) ? Number(seat) : labelIn(seat),
  }));
}

/**
 * What no student's row shows: an exam's spare seats, and the place of one that nobody sits at its usual time. Each
 * is a code, time, room and seats. They stand on the exam's first row, or on the very first if it has none.
 */
export function emptySeatsByRow(timetable: ResolvedTimetable, rows: readonly Attendance[]): Map<Attendance, string> {
  const firstRows = new Map(rows.toReversed().map((row) => [row.exam.index, row]));
  const items = new Map<Attendance, string[]>();
  for (const group of timetable.groups.filter(({ alternative }) => !alternative)) {
    const { exam, period, students } = group;
    const entries = staysOf(timetable.data, group).flatMap(({ room, seats }) => {
      const spare = seats.filter(({ student }) => student === SPARE).map(({ number }) => number);
      const text = room.layout ? spare.map((seat) => seatLabel({ room, seat })).join(' ') : rangesText(spare, ' ', '-');
      return spare.length > 0 || seats.length === 0 ? [[roomText(room), text || '-']] : [];
    });
    if (entries.length === 0 && students.length === 0) entries.push(['-', '-']);
    const row = firstRows.get(exam.index) ?? rows[0];
    for (const entry of entries) items.set(row, [...(items.get(row) ?? []), exam.code, timeText(period), ...entry]);
  }
  return new Map(Array.from(items, ([row, own]) => [row, joinList(own)]));
}

export function emptySeatsIn(
  text: string,
): { code: string; time: WrittenTime; room: string | null; seats: SeatLabel[] }[] {
  return chunksOf(splitList(text), 4).map(([code, time = '', room = '', seats = '']) => ({
    code,
    time: timeIn(time),
    room: roomIn(room),
    seats: [...seats.matchAll(/\b(?:([A-Z]+\d+)|([1-9]\d{0,5})(?:-(\d{1,6}))?)/g)].flatMap(
      ([, label, first, last = first]): SeatLabel[] =>
        label ? [label] : Array.from({ length: Number(last) - Number(first) + 1 }, (_, step) => Number(first) + step),
    ),
  }));
}
