// Proofs from the kinds of room: those who can sit only in some of the rooms have only those rooms' seats.

import { capitalised, counted, duration, examList, figure, studentList } from '../../format/words';
import { alternativePolicyOf } from '../../model/alternative-policy';
import { cached } from '../../model/cached';
import type { Period } from '../../model/calendar';
import type { Interval } from '../../model/clock';
import { isClosed } from '../../model/closures';
import type { Room } from '../../model/dataset';
import type { Exam, IndexedDataset } from '../../model/indexed-dataset';
import {
  confines,
  needOf,
  needsOfExam,
  type RoomNeed,
  seatsNeeding,
  SPARE,
  suitableRooms,
} from '../../model/room-needs';
import { runFrom } from '../../model/sittings';
import { sum } from '../../model/sum';
import { askedOfRoom, keptFrom, whyNoRoom } from '../rooms/why-no-room';
import type { Bar } from './obstacle';
import { indexesOf, type Obstacle } from './obstacle';

const MOST_NAMED = 4;

function isKindOfRoom(data: IndexedDataset, { tags, campus }: RoomNeed): boolean {
  return tags.length > 0 || campus !== null || hasReservedRooms(data);
}

const hasReservedRooms = cached(({ rooms }: IndexedDataset): boolean => rooms.some((room) => room.reserved));

function kindOfRoom(data: IndexedDataset, need: RoomNeed): string {
  return `rooms ${askedOfRoom(data, need) || 'that are open to all'}`;
}

/** Whether the exam has rooms, but none suits a student of it who has the need. It is placed without them. */
function isUnmet(data: IndexedDataset, exam: Exam, need: RoomNeed): boolean {
  return suitableRooms(data)(need).length === 0 && suitableRooms(data)(needOf(data, exam, SPARE)).length > 0;
}

function needsAmong(data: IndexedDataset, exams: readonly Exam[]): RoomNeed[] {
  const needsOf = (exam: Exam): RoomNeed[] =>
    [...needsOfExam(data)(exam).keys()].filter((need) => !isUnmet(data, exam, need));
  return [...new Set(exams.flatMap(needsOf))];
}

/** Students whom no room suits, with one obstacle for each cause. */
export function withoutAnyRoom(data: IndexedDataset): Obstacle[] {
  const why = cached((need: RoomNeed) => whyNoRoom(data, need));
  const unmet = data.exams.flatMap((exam) =>
    [...needsOfExam(data)(exam)].flatMap(([need, students]) =>
      isUnmet(data, exam, need) ? { exam, students, ...why(need) } : [],
    ),
  );
  return Array.from(
    Map.groupBy(unmet, ({ cause }) => cause),
    ([cause, own]) => {
      const [exams, students] = [
        [...new Set(own.map(({ exam }) => exam))],
        [...new Set(own.flatMap((each) => each.students))],
      ];
      const who = capitalised(studentList(students.map((student) => data.students[student])));
      return {
        cause: `${who} cannot be seated for ${examList(exams, MOST_NAMED)}: ${cause}.`,
        remedy: `${capitalised(own[0].remedy)}.`,
        step: 'rooms',
        exams: indexesOf(exams),
        students,
        explains: 0,
      };
    },
  );
}

function shortestIn(exams: readonly Exam[], period: Period): number {
  return exams.reduce((least, { minutes }) => Math.min(least, minutes ?? period.minutes), Infinity);
}

/** For exams that sit together, a bar for each kind of room that some of their students need. */
export function roomKindBars(data: IndexedDataset, together: Exam[]): Bar[] {
  const [{ sittings }] = together;
  return needsAmong(data, data.rooms.length > 0 ? together : []).flatMap((need): Bar | [] => {
    const rooms = suitableRooms(data)(need);
    // Where any room will do, counting all the seats says the same.
    if (sittings === 1 && !isKindOfRoom(data, need) && everClosed(rooms).length === 0) return [];
    const isConfined = confines(data)(need);
    const exams = together.filter((exam) => seatsNeeding(data, exam, isConfined) > 0);
    const needed = sum(exams.map((exam) => seatsNeeding(data, exam, isConfined)));
    const all = seatsInRooms(rooms);
    function heldIn(period: Period): number {
      if (sittings > 1) return seatsOver(data, rooms, runFrom(data, period, sittings), exams);
      const during = { from: period.from, to: period.from + shortestIn(exams, period) };
      return all - sum(everClosed(rooms).map((room) => (isClosed(data, room, during) ? room.seats : 0)));
    }
    const explain: Bar['explain'] = (periods) => {
      const held = Math.max(...periods.map(heldIn));
      const own = exams.flatMap((exam) => needsOfExam(data)(exam).get(need) ?? []).filter((each) => each !== SPARE);
      const students = need.ordinary && need.campus === null ? [] : own;
      const whose = students.length > 0 ? `, for ${studentList(students.map((index) => data.students[index]))}` : '';
      const who = exams.length === 1 ? `${exams[0].code} needs` : `${examList(exams)} must sit together and need`;
      const those =
        sittings > 1
          ? `over ${sittings} sittings in a row those`
          : `those${held < all ? ' that are available for long enough' : ''}`;
      const isKept = rooms.length === 0 && keptFrom(data, need).length > 0;
      const none = isKept ? whyNoRoom(data, need).cause : 'there are none';
      const there =
        rooms.length === 0 ? none : `${those} hold ${figure(held)}${turnaroundAmong(sittings > 1 ? rooms : [])}`;
      const isSlow = sittings > 1 && rooms.some((room) => room.turnaround);
      const ways = [
        `find ${counted(needed - held, 'more seat')} in such rooms`,
        held > 0 && exams.length === 1 && `let ${exams[0].code} have more sittings`,
        isSlow && held < all * sittings && 'shorten the turnaround',
      ];
      return {
        cause: `${who} ${counted(needed, 'seat')} in ${kindOfRoom(data, need)}${whose}, and ${there}`,
        remedy: ways.filter(Boolean).join(', or '),
        step: 'rooms',
        students,
      };
    };
    return { shuts: (period) => needed > heldIn(period), explain, ofOwnNeeds: !need.ordinary };
  });
}

const seatsInRooms = cached((rooms: Room[]): number => sum(rooms.map((room) => room.seats)));
const everClosed = cached((rooms: Room[]): Room[] => rooms.filter((room) => room.unavailable?.length));

function turnaroundAmong(rooms: readonly Room[]): string {
  const slow = rooms.find((room) => room.turnaround);
  return slow?.turnaround ? `, with ${duration(slow.turnaround)} between sittings in ${slow.name}` : '';
}

/** The most seats that the rooms could give the exams in all those periods. */
function seatsOver(
  data: IndexedDataset,
  rooms: readonly Room[],
  periods: readonly Period[],
  exams: readonly Exam[],
): number {
  const sittings = periods.map((period) => ({ from: period.from, to: period.from + shortestIn(exams, period) }));
  return sum(rooms.map((room) => room.seats * mostStarts(data, room, sittings)));
}

/** How many of the sittings the room could have, given its closures and its turnaround. */
function mostStarts(data: IndexedDataset, room: Room, all: readonly Interval[]): number {
  const sittings = all.filter((sitting) => !isClosed(data, room, sitting));
  if (!room.turnaround) return new Set(sittings.map(({ from }) => from)).size;
  let [starts, free] = [0, -Infinity];
  for (const { from, to } of sittings.sort((a, b) => a.to - b.to)) {
    if (from >= free) [starts, free] = [starts + 1, to + room.turnaround];
  }
  return starts;
}

/** Of the seats that the exams need of a kind: those of students with more exams than periods, who sit them at alternative times. */
function seatsBetweenPeriods(data: IndexedDataset, exams: readonly Exam[], need: RoomNeed): number {
  if (!alternativePolicyOf(data.dataset).allowed) return 0;
  const entries = exams
    .flatMap((exam) => [...needsOfExam(data)(exam)])
    .flatMap(([each, students]) => (confines(data)(need)(each) ? students.filter((student) => student !== SPARE) : []));
  const byStudent = Map.groupBy(entries, (student) => student);
  return sum(Array.from(byStudent.values(), ({ length }) => Math.max(0, length - data.periods.length)));
}

/** Exams that need more seats in one kind of room than the whole calendar has. */
export function tooFewOfAKind(data: IndexedDataset, all: readonly Exam[]): Obstacle[] {
  if (data.rooms.length === 0) return [];
  return needsAmong(data, all).flatMap((need): Obstacle | [] => {
    const rooms = suitableRooms(data)(need);
    const exams = all.filter((exam) => seatsNeeding(data, exam, confines(data)(need)) > 0);
    const needed = sum(exams.map((exam) => seatsNeeding(data, exam, confines(data)(need))));
    const held = seatsOver(data, rooms, data.periods, exams);
    if (needed <= held || needed - seatsBetweenPeriods(data, exams, need) <= held) return [];
    const turnaround = turnaroundAmong(rooms);
    return {
      cause:
        `${examList(exams)} need ${counted(needed, 'seat')} in ${kindOfRoom(data, need)}, ` +
        `and over the whole calendar those give ${figure(held)}${turnaround}.`,
      remedy: `Add such rooms, or periods${turnaround ? ', or shorten the turnaround' : ''}.`,
      step: 'rooms',
      exams: indexesOf(exams),
      students: [],
    };
  });
}
