// The timetable just as a file gives it.

import { codesOf, type Exam } from '../../../shared/model/indexed-dataset';
import { SPARE } from '../../../shared/model/room-needs';
import type { Booking } from '../../../shared/model/timetable';
import { seatingIn, specialSittingsIn } from '../../../shared/reports/own-columns';
import { coursesByStudent } from '../../../shared/timetable/attendances';
import type { Place } from '../../../shared/timetable/edit';
import type { Special } from '../../../shared/timetable/resolve';
import type { RoomSeats } from '../../../shared/timetable/stays';
import { commonest } from '../text/tally';
import { type ExamRow, Gathering, type StudentRow } from './gathering';

/** A code's place. Unless it is `whole`, the file leaves some of its seats for Sittings to choose. */
export interface GivenPlace extends Place {
  exam: Exam;
  whole: boolean;
  booked: Booking['rooms'];
  /** Students who have a room but no seat number. */
  unnumbered: StudentRow[];
}

export interface Given {
  /** By code. */
  places: Map<string, GivenPlace>;
  specials: Omit<Special, 'carried'>[];
  /** Codes whose special sittings cannot be matched to students, since these have changed. */
  lostSpecials: string[];
}

/** One entry for each room, with its seats in order. */
export function joinedRooms(rooms: readonly RoomSeats[]): RoomSeats[] {
  return Array.from(
    Map.groupBy(rooms, ({ room }) => room),
    ([room, own]) => ({ room, seats: own.flatMap(({ seats }) => seats).sort((a, b) => a.number - b.number) }),
  );
}

/** Codes of one exam that are in one period share a place, under the first of them to come. */
function addPlace({ places }: Given, code: string, place: GivenPlace): void {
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

function addExamRow(given: Given, gathering: Gathering, code: string, row: ExamRow): void {
  const { exam, period, pinned, rooms } = row;
  const seating = seatingIn(row.seating, gathering.data, row);
  const specials = specialSittingsIn(row.specials);
  if (specials.length !== (seating?.specials.length ?? 0)) given.lostSpecials.push(code);
  else {
    for (const [at, { time, room, seat }] of specials.entries()) {
      const place = { period: gathering.periodAt(time, exam), room: gathering.roomNamed(room), seat };
      given.specials.push({ student: seating!.specials[at], exam, ...place, note: '' });
    }
  }
  if (!period) return;
  const seats = seating?.seats?.flatMap((own, at) => (rooms[at].room ? { room: rooms[at].room, seats: own } : []));
  addPlace(given, code, {
    exam,
    period,
    pinned,
    rooms: seats ?? [],
    whole: !!seats,
    booked: bookingOf(row),
    unnumbered: [],
  });
}

/** A code with no row of its own is where most of its students sit. Anyone at another time has a special sitting. */
function addStudentRows(given: Given, gathering: Gathering, exam: Exam, all: StudentRow[]): void {
  const { data, examRows, has } = gathering;
  const courses = coursesByStudent(exam);
  const byCode = Map.groupBy(all, ({ student }) => (courses.get(data.students[student].id) ?? exam).code);
  const empty = gathering.emptySeats.filter((each) => each.exam === exam);
  for (const code of new Set([exam.code, ...byCode.keys()])) {
    const rows = byCode.get(code) ?? [];
    const usual = rows.filter(({ isSpecial }) => !isSpecial);
    const row = examRows.get(code) ?? examRows.get(exam.code);
    const voters = usual.length > 0 || has.emptySeats ? usual : rows;
    const period = row
      ? row.period
      : (commonest(voters.flatMap((each) => each.period ?? [])) ?? empty.at(0)?.period ?? null);
    const isSpecial = (each: StudentRow): boolean =>
      !!each.isSpecial || (each.period !== null && each.period !== period);
    given.specials.push(...rows.filter(isSpecial));
    if (!period) continue;

    const seated = rows.filter((each) => each.room && each.period && !isSpecial(each));
    const spare = code === exam.code ? empty.filter((each) => each.room && each.period === period) : [];
    const rooms = joinedRooms([
      ...seated.map(({ room, seat, student }) => ({ room: room!, seats: seat ? [{ number: seat, student }] : [] })),
      ...spare.map(({ room, seats }) => ({ room: room!, seats: seats.map((number) => ({ number, student: SPARE })) })),
    ]);
    const unnumbered = seated.filter(({ seat }) => !seat);
    const saysWhere = has.rooms && (has.seats || seated.length > 0);
    const lacksSpares = !has.emptySeats && exam.spare > 0;
    const whole = saysWhere && unnumbered.length === 0 && !lacksSpares;
    addPlace(given, code, {
      exam,
      period,
      pinned: !!row?.pinned,
      rooms,
      whole,
      booked: bookingOf(examRows.get(code)),
      unnumbered,
    });
  }
}

export function givenIn(gathering: Gathering): Given {
  const given: Given = { places: new Map(), specials: [], lostSpecials: [] };
  const { examRows, studentRows, emptySeats } = gathering;
  const byStudents = new Set([...studentRows.keys(), ...emptySeats.map(({ exam }) => exam)]);
  for (const [code, row] of examRows) if (!byStudents.has(row.exam)) addExamRow(given, gathering, code, row);
  for (const exam of byStudents) addStudentRows(given, gathering, exam, [...(studentRows.get(exam)?.values() ?? [])]);
  return given;
}
