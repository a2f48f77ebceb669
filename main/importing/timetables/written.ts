// The timetable just as a file gives it.

import type { Period } from '../../../shared/model/calendar';
import { codesOf, type Exam } from '../../../shared/model/indexed-dataset';
import { SPARE } from '../../../shared/model/room-needs';
import { runFrom } from '../../../shared/model/sittings';
import { sum } from '../../../shared/model/sum';
import type { Booking } from '../../../shared/model/timetable';
import { seatingIn, alternativeTimesIn } from '../../../shared/reports/own-columns';
import { coursesByStudent } from '../../../shared/timetable/attendances';
import { type Place, sittingsToPlace } from '../../../shared/timetable/edit';
import { resolveTimetable, type AlternativeTime } from '../../../shared/timetable/resolve';
import type { RoomSeats, Seat } from '../../../shared/timetable/stays';
import { commonest } from '../text/tally';
import { type ExamRow, TimetableRows, type StudentRow } from './timetable-rows';

/** A code's place. Unless it is `whole`, the file leaves some of its seats for Sittings to choose. */
export interface WrittenPlace extends Place {
  exam: Exam;
  whole: boolean;
  booked: Booking['rooms'];
  /** Students who have a room but no seat number. */
  unnumbered: StudentRow[];
}

export interface WrittenTimetable {
  /** By code. */
  places: Map<string, WrittenPlace>;
  alternatives: Omit<AlternativeTime, 'carried'>[];
}

/** One entry for each room and sitting, with its seats in order. */
export function joinedRooms(rooms: readonly RoomSeats[]): RoomSeats[] {
  return Array.from(Map.groupBy(rooms, ({ room, turn = 0 }) => `${turn} ${room.id}`).values(), (own) => ({
    ...own[0],
    seats: own.flatMap(({ seats }) => seats).sort((a, b) => a.number - b.number),
  }));
}

/** Codes of one exam that are in one period share a place, under the first of them to come. */
function addPlace({ places }: WrittenTimetable, code: string, place: WrittenPlace): void {
  const shared = codesOf(place.exam).find((each) => places.get(each)?.period === place.period);
  const other = places.get(shared ?? code);
  if (!shared || !other) return void places.set(code, place);
  places.set(shared, {
    ...other,
    rooms: joinedRooms([...other.rooms, ...place.rooms]),
    pinned: other.pinned || place.pinned,
    whole: other.whole && place.whole,
    booked: [...(other.booked ?? []), ...(place.booked ?? [])],
    unnumbered: [...other.unnumbered, ...place.unnumbered],
  });
}

function bookingOf(row: ExamRow | undefined): Booking['rooms'] {
  return row?.rooms.flatMap(({ room, seats }) => (room ? { room: room.id, seats } : []));
}

function addExamRow(written: WrittenTimetable, table: TimetableRows, code: string, row: ExamRow): void {
  const { exam, period, pinned, rooms } = row;
  const seating = seatingIn(row.own.seating ?? '', table.data, row);
  const alternatives = alternativeTimesIn(row.own.alternatives ?? '');
  const students = seating?.alternatives ?? [];
  if (alternatives.length !== students.length)
    table.note(
      'These exams’ students have changed, so their alternative times are left out. The seat list keeps them',
      code,
    );
  for (const [at, { time, fixed, room, seat }] of alternatives.length === students.length
    ? alternatives.entries()
    : []) {
    const [number, label] = typeof seat === 'string' ? [null, seat] : [seat, null];
    const place = { period: table.startAt(time, exam), ...table.placeIn(table.roomNamed(room), number, label) };
    written.alternatives.push({ student: students[at], exam, ...place, fixed, note: '' });
  }
  if (!period) return;
  const seats = seating?.seats?.flatMap((own, at): RoomSeats[] => {
    const { room } = rooms[at];
    const byTurn = own.length > 0 ? Map.groupBy(own, ({ turn }) => turn) : [[0, []] as [number, Seat[]]];
    return room ? Array.from(byTurn, ([turn, taken]) => ({ room, turn, seats: taken })) : [];
  });
  const sittings = seating ? seating.sittings : sittingsToPlace(resolveTimetable(table.data), exam);
  addPlace(written, code, {
    exam,
    period,
    pinned,
    rooms: seats ?? [],
    sittings,
    whole: !!seats,
    booked: sittings ? bookingOf(row)?.map(({ room }) => ({ room })) : bookingOf(row),
    unnumbered: [],
  });
}

/** The periods of the sittings that the rows divide an exam into, and how many those are. Null for one sitting. */
function runIn(
  { data, emptySeats }: TimetableRows,
  exam: Exam,
  rows: StudentRow[],
): { run: Period[]; turns: number } | null {
  const marked = rows.find(({ sitting }) => sitting)?.sitting?.turns;
  if (!marked && exam.sittings === 1) return null;
  const times = [
    ...rows.filter(({ isAlternative }) => !isAlternative),
    ...emptySeats.filter((each) => each.exam === exam),
  ];
  const counts = Map.groupBy(times, ({ period }) => period);
  const heldBy = (run: Period[]): number => sum(run.map((period) => counts.get(period)?.length ?? 0));
  const [run = []] = data.periods
    .filter((period) => counts.has(period))
    .map((period) => runFrom(data, period, marked ?? exam.sittings))
    .sort((a, b) => heldBy(b) - heldBy(a));
  const turns = marked ?? run.findLastIndex((period) => counts.has(period)) + 1;
  return run.length > 0 && turns > 1 ? { run, turns } : null;
}

/** A code with no row of its own is where most of its students sit. Anyone at another time has an alternative time. */
function addStudentRows(written: WrittenTimetable, table: TimetableRows, exam: Exam, all: StudentRow[]): void {
  const { data, examRows, has } = table;
  const courses = coursesByStudent(exam);
  const divided = runIn(table, exam, all);
  const byCode = Map.groupBy(all, ({ student }) => ((!divided && courses.get(data.students[student].id)) || exam).code);
  const empty = table.emptySeats.filter((each) => each.exam === exam);
  for (const code of new Set([exam.code, ...byCode.keys()])) {
    const rows = byCode.get(code) ?? [];
    const usual = rows.filter(({ isAlternative }) => !isAlternative);
    const row = examRows.get(code) ?? examRows.get(exam.code);
    const voters = usual.length > 0 || has.emptySeats ? usual : rows;
    const period = divided
      ? divided.run[0]
      : row
        ? row.period
        : (commonest(voters.flatMap((each) => each.period ?? [])) ?? empty.at(0)?.period ?? null);
    const turnOf = (each: { period: Period | null }): number =>
      (divided?.run ?? [period]).indexOf(each.period as Period);
    const isAlternative = (each: StudentRow): boolean =>
      !!each.isAlternative || (each.period !== null && turnOf(each) < 0);
    written.alternatives.push(...rows.filter(isAlternative));
    if (!period) continue;

    const seated = rows.filter((each) => each.room && each.period && !isAlternative(each));
    const spare = code === exam.code ? empty.filter((each) => each.room && turnOf(each) >= 0) : [];
    const rooms = joinedRooms([
      ...seated.map((each) => ({
        room: each.room!,
        turn: turnOf(each),
        seats: each.seat ? [{ number: each.seat, student: each.student }] : [],
      })),
      ...spare.map((each) => ({
        room: each.room!,
        turn: turnOf(each),
        seats: each.seats.map((number) => ({ number, student: SPARE })),
      })),
    ]);
    const unnumbered = seated.filter(({ seat }) => !seat);
    const saysWhere = has.rooms && (has.seats || seated.length > 0);
    const lacksSpares = !has.emptySeats && exam.spare > 0;
    const whole = saysWhere && unnumbered.length === 0 && !lacksSpares;
    addPlace(written, code, {
      exam,
      period,
      pinned: !!row?.pinned,
      rooms,
      sittings: divided
        ? Array.from({ length: divided.turns }, (_, turn) =>
            rows.filter((each) => (each.sitting?.turn ?? turnOf(each)) === turn).map(({ student }) => student),
          )
        : undefined,
      whole,
      booked: bookingOf(examRows.get(code)),
      unnumbered,
    });
  }
}

export function writtenIn(table: TimetableRows): WrittenTimetable {
  const written: WrittenTimetable = { places: new Map(), alternatives: [] };
  const { examRows, studentRows, emptySeats } = table;
  const byStudents = new Set([...studentRows.keys(), ...emptySeats.map(({ exam }) => exam)]);
  for (const [code, row] of examRows) if (!byStudents.has(row.exam)) addExamRow(written, table, code, row);
  for (const exam of byStudents) addStudentRows(written, table, exam, [...(studentRows.get(exam)?.values() ?? [])]);
  return written;
}
