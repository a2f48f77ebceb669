// The duties that a timetable needs, one sitting at a time and with nobody named.

import { arrangementsOf, needsHelper } from '../model/arrangements';
import { cached } from '../model/cached';
import type { Period } from '../model/calendar';
import type { Interval } from '../model/clock';
import type { Room, Student } from '../model/dataset';
import type { Exam, IndexedDataset } from '../model/indexed-dataset';
import { campusOf } from '../model/room-needs';
import { invigilationOf, invigilatorsFor, type Staff, workingTime } from '../model/staff';
import type { DutyRole } from '../model/timetable';
import type { ResolvedTimetable } from './resolve';
import { type Sitting, sittingOf } from './schedule';
import { roomPlanOf, roomSittingsOf, studentsIn } from './stays';
import { campusesOf, isOvernight, type SupervisedGap, supervisedGapsOf, supervisedGroups } from './supervised-gaps';
import { wholeSittingOf } from './surroundings';

/** Work for one person. Its own interval is their working time, from reporting until they have cleared away. */
export interface Duty extends Interval {
  /** That of its first paper. A supervisor's is the one that their first student waits for. */
  period: Period;
  /** From when the first student concerned arrives until the last has left. */
  withStudents: Interval;
  /** Null for a reserve and a supervisor, and where the dataset has no rooms. */
  room: Room | null;
  /** Where it begins and ends, as `campusOf` gives them. Null if it is nowhere in particular. */
  campuses: [string, string] | null;
  role: DutyRole;
  /** Whom a helper reads or writes for, or a supervisor looks after. */
  students: Student[];
  exams: Exam[];
  /** Of a chief or an invigilator: the minute at which each of the sitting's seats is free again. */
  seatEnds?: number[];
  /** Of a supervisor. */
  gaps?: SupervisedGap[];
  /** Of a sitting's first invigilator: the short breaks before it, for which they keep students in the room. */
  breaks?: SupervisedGap[];
  /** Supervision that runs into another day. Only the officer gives it out, and it is no part of a load. */
  overnight?: boolean;
  /** Where the person stays on in the room: the duty of each sitting. Read it through `partsOf`. */
  parts?: Duty[];
  /** Null while it is unfilled. Someone from `outside` the staff, such as a parent, has only a name. */
  staff: (Staff & { outside?: boolean }) | null;
  /** Making the rota again leaves it with them. */
  pinned: boolean;
}

/** The longest break between two papers for which students and staff remain in their room. */
export const SHORT_BREAK_MINUTES = 30;

/** Those who start together in one room, or anywhere if there are no rooms. */
interface RoomSitting {
  room: Room | null;
  sittings: (Sitting & { students: number[] })[];
  seatEnds: number[];
}

function roomSittingsIn(timetable: ResolvedTimetable): RoomSitting[] {
  const { data, groups } = timetable;
  if (data.rooms.length > 0)
    return roomSittingsOf(roomPlanOf(timetable)).map((stays) => ({
      room: stays[0].room,
      sittings: stays.map((stay) => ({ ...stay, students: studentsIn(stay.seats) })),
      seatEnds: stays.flatMap(({ seats }) => seats.map(({ to }) => to)),
    }));
  const inRooms = groups.filter(({ exam }) => exam.mode === 'room');
  return Array.from(Map.groupBy(inRooms, ({ from }) => from).values(), (own) => ({
    room: null,
    sittings: own.map((group) => ({ ...wholeSittingOf(data)(group), students: group.students })),
    seatEnds: own.flatMap(({ exam, period, students, spare, to }) => [
      ...students.map((student) => sittingOf(exam, period, data.students[student]).to),
      ...Array<number>(spare).fill(to),
    ]),
  }));
}

type Given = Pick<Duty, 'role'> & Partial<Duty>;

function dutyOver(data: IndexedDataset, times: readonly (Interval & { period: Period })[], given: Given): Duty {
  const [{ period, from }] = times;
  const { room = null, withStudents = { from, to: Math.max(...times.map(({ to }) => to)) } } = given;
  return {
    period,
    ...(given.overnight ? withStudents : workingTime(data.dataset, withStudents)),
    withStudents,
    room,
    campuses: room && [campusOf(room), campusOf(room)],
    students: [],
    exams: [],
    staff: null,
    pinned: false,
    ...given,
  };
}

/** `breaks` are spent in the room by students who are about to begin, so its first invigilator is there for them. */
function roomDuties(data: IndexedDataset, { room, sittings, seatEnds }: RoomSitting, breaks: SupervisedGap[]): Duty[] {
  const exams = [...new Set(sittings.map(({ exam }) => exam))];
  const each = dutyOver(data, sittings, { role: 'invigilator', room, exams, seatEnds });
  const withStudents = { ...each.withStudents, from: Math.min(sittings[0].from, ...breaks.map(({ from }) => from)) };
  const invigilation = invigilationOf(data.dataset);
  const count = invigilatorsFor(room, seatEnds.length, invigilation);
  const first: Duty = {
    ...each,
    role: hasChiefs(data) && count >= invigilation.chiefFrom ? 'chief' : 'invigilator',
    from: Math.min(each.from, withStudents.from),
    withStudents,
    breaks,
  };
  const helpers = sittings.flatMap(({ exam, period, students }) =>
    students
      .map((index) => data.students[index])
      .filter((student) => needsHelper(arrangementsOf(student, exam)))
      .map((student) =>
        dutyOver(data, [sittingOf(exam, period, student)], {
          role: 'helper',
          room,
          exams: [exam],
          students: [student],
        }),
      ),
  );
  return [...Array.from({ length: count }, (_, place) => (place === 0 ? first : { ...each })), ...helpers];
}

const hasChiefs = cached(({ dataset }: IndexedDataset): boolean => !!dataset.staff?.some(({ chief }) => chief));

function supervisorDuty(data: IndexedDataset, gaps: SupervisedGap[]): Duty {
  return dutyOver(data, gaps, {
    role: 'supervisor',
    gaps,
    overnight: isOvernight(gaps[0]),
    campuses: campusesOf(gaps[0]),
    students: [...new Set(gaps.map(({ student }) => student))],
    exams: [...new Set(gaps.flatMap(({ exams }) => exams))],
  });
}

/** A short break before a paper with a start of its own, for which the student stays in a room that has invigilators. */
function isBreakInRoom({ rooms }: IndexedDataset, { from, to, period, fromRoom, toRoom }: SupervisedGap): boolean {
  const isStaffed = toRoom ? toRoom.invigilators !== 0 : toRoom === null && rooms.length === 0;
  return !!period.within && to - from <= SHORT_BREAK_MINUTES && fromRoom === toRoom && isStaffed;
}

/** When a duty's students begin: its first paper's start, or that of a supervisor's first gap. */
export function startOf({ period, gaps }: Duty): number {
  return (gaps?.[0] ?? period).from;
}

/** By `startOf`, and then by the rank of the room. */
export function neededDuties(timetable: ResolvedTimetable): Duty[] {
  const { data } = timetable;
  const { reserves, per } = invigilationOf(data.dataset);
  const { breaks = [], others = [] } = Object.groupBy(supervisedGapsOf(timetable), (gap) =>
    isBreakInRoom(data, gap) ? 'breaks' : 'others',
  );
  const breaksByEnd = Map.groupBy(breaks, ({ to }) => to);
  const rankOf = ({ room }: RoomSitting): number => (room ? (data.roomIndex.get(room.id) as number) : 0);
  const inUse = roomSittingsIn(timetable).filter(({ seatEnds }) => seatEnds.length > 0);
  const atPapers = [...Map.groupBy(inUse, ({ sittings }) => sittings[0].from)].flatMap(([start, together]) => {
    const breaksIn = Map.groupBy(breaksByEnd.get(start) ?? [], ({ toRoom }) => toRoom);
    const inRooms = together
      .sort((a, b) => rankOf(a) - rankOf(b))
      .flatMap((each) => roomDuties(data, each, breaksIn.get(each.room) ?? []));
    // An alternative time with a start of its own is part of a period that has its reserves.
    const all = together.flatMap(({ sittings }) => sittings).filter(({ period }) => !period.within);
    const length = all.length > 0 ? reserves : 0;
    return [...inRooms, ...Array.from({ length }, () => dutyOver(data, all, { role: 'reserve' }))];
  });
  const supervisors = supervisedGroups(others, per).map((gaps) => supervisorDuty(data, gaps));
  return [...atPapers, ...supervisors].sort((a, b) => startOf(a) - startOf(b));
}
