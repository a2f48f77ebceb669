// A stored timetable names exams, periods, rooms and students by text, and the data may have changed since.
// This folder is the only code that decides what those names now mean.

import { cached } from '../model/cached';
import { type Period, startingAt } from '../model/calendar';
import { minutesOf } from '../model/clock';
import type { Room } from '../model/dataset';
import { codesOf, type Exam, type IndexedDataset } from '../model/indexed-dataset';
import { seatNow, storedSeat } from '../model/layout';
import type { Placement, RoomUse, StoredAlternativeTime, Timetable } from '../model/timetable';
import { runFrom } from '../model/sittings';
import { type Division, divisionOf, studentsWithIds } from './division';
import { type Schedule, type Sitting, sittingOf } from './schedule';

/** A `StoredAlternativeTime` as it is resolved against today's data, for an exam that its student still takes. */
export interface AlternativeTime {
  /** An index into `IndexedDataset.students`. */
  student: number;
  exam: Exam;
  /** Null once the calendar has lost it. The student then has no time, since they could not make the usual one. */
  period: Period | null;
  room: Room | null;
  seat: number | null;
  note: string;
  carried: boolean;
  fixed: boolean;
}

/** Everyone who starts one exam together: at its placement or a later sitting of it, or one student at an alternative time. */
export interface Group extends Sitting {
  /** Indexes into `IndexedDataset.students`. */
  students: number[];
  /** Seats to keep for students who are expected but not enrolled. */
  spare: number;
  /** Which of its exam's sittings it is, from 0. */
  turn: number;
  pinned: boolean;
  alternative: AlternativeTime | null;
  /** As stored. `staysOf` says what they now come to. */
  storedRooms: RoomUse[];
}

/** A timetable read against a dataset. It never changes: an edit makes a new one. */
export interface ResolvedTimetable extends Schedule {
  stored: Timetable;
  /** By the student's index, and then by the exam's. */
  alternativesByStudent: ReadonlyMap<number, ReadonlyMap<number, AlternativeTime>>;
  /** Each alternative time that counts, with its stored record. */
  alternatives: ReadonlyMap<AlternativeTime, StoredAlternativeTime>;
  /** Each placed exam's first group, without the students who have an alternative time. `groupsOf` gives them all. */
  placed: ReadonlyMap<Exam, Group>;
  later: ReadonlyMap<Exam, Group[]>;
  /** The placed exams and the alternative times that have a period. */
  groups: Group[];
}

export const EMPTY_TIMETABLE: Timetable = { placements: [], alternativeTimes: [] };

export function examWithCode(data: IndexedDataset, code: string): Exam | undefined {
  return data.exams[data.examIndex.get(code) ?? -1];
}

/** The same, but of an exam of several papers the one that has the code. */
export function paperWithCode(data: IndexedDataset, code: string): Exam | undefined {
  const exam = examWithCode(data, code);
  return exam?.papers?.find((paper) => codesOf(paper).includes(code)) ?? exam;
}

export function periodWithId(data: IndexedDataset, id: string): Period | undefined {
  return data.periods[data.periodIndex.get(id) ?? -1];
}

export function roomWithId(data: IndexedDataset, id: string | null): Room | undefined {
  return id === null ? undefined : data.rooms[data.roomIndex.get(id) ?? -1];
}

/** Each exam's placements in periods that still exist. One has several if codes were merged after it was placed. */
export function placementsByExam(data: IndexedDataset, { placements }: Timetable): Map<Exam, Placement[]> {
  const found = Map.groupBy(placements, ({ exam, period }) => periodWithId(data, period) && examWithCode(data, exam));
  found.delete(undefined);
  return found as Map<Exam, Placement[]>;
}

/** A course that now sits with another no longer has a say in where the exam is. */
export function leadingPlacement(exam: Exam, placements: readonly Placement[]): Placement {
  return placements.find((placement) => placement.exam === exam.code) ?? placements[0];
}

/** The exam's students who have no alternative time for it. */
export function studentsDue({ alternativesByStudent }: Pick<Schedule, 'alternativesByStudent'>, exam: Exam): number[] {
  return alternativesByStudent.size === 0
    ? exam.students
    : exam.students.filter((student) => !alternativesByStudent.get(student)?.has(exam.index));
}

function alternativeOf(data: IndexedDataset, stored: StoredAlternativeTime): AlternativeTime | undefined {
  const [student, exam] = [data.studentIndex.get(stored.student), examWithCode(data, stored.exam)];
  if (student === undefined || !exam || !data.examsOfStudent[student].includes(exam.index)) return undefined;
  const whole = periodWithId(data, stored.period) ?? null;
  const period = whole && stored.start ? startingAt(whole, minutesOf(stored.start)) : whole;
  const named = (period && exam.mode === 'room' && roomWithId(data, stored.room)) || null;
  const seat = named && seatNow(named, stored);
  const room = stored.seat && !seat ? null : named;
  const { note, carried = false, fixed } = stored;
  return { student, exam, period, room, seat, note, carried, fixed };
}

export function alternativeGroup(data: IndexedDataset, alternative: AlternativeTime, period: Period): Group {
  const { exam, room, seat } = alternative;
  const student = data.students[alternative.student];
  const storedRooms =
    room && seat ? [{ room: room.id, seats: [{ ...storedSeat(room, seat), student: student.id }] }] : [];
  return {
    ...sittingOf(exam, period, student),
    students: [alternative.student],
    spare: 0,
    turn: 0,
    pinned: true,
    alternative,
    storedRooms,
  };
}

function placedGroup(data: IndexedDataset, exam: Exam, placements: Placement[], students: number[]): Group {
  const { period, pinned: isStoredPinned = false } = leadingPlacement(exam, placements);
  // A fixed exam is pinned in its period, and nowhere else: its date may have been corrected since.
  const pinned = exam.fixedPeriod ? exam.fixedPeriod.id === period : isStoredPinned;
  return {
    ...sittingOf(exam, periodWithId(data, period) as Period),
    students,
    spare: exam.spare,
    turn: 0,
    pinned,
    alternative: null,
    // Merged codes that were in one period already all keep their seats.
    storedRooms: placements.flatMap((each) => (each.period === period ? each.rooms : [])),
  };
}

/** The whole exam's group, as one for each sitting that the calendar has a period for. */
function dividedGroups(data: IndexedDataset, whole: Group, { sittings }: Division): Group[] {
  return runFrom(data, whole.period, sittings.length).map((period, turn) => ({
    ...whole,
    ...sittingOf(whole.exam, period),
    ...sittings[turn],
    turn,
    storedRooms: whole.storedRooms.filter((use) => (use.turn ?? 0) === turn),
  }));
}

/** An edit leaves most placements alone, and with their groups it keeps all that has been worked out for them. */
const plainGroups = cached((data: IndexedDataset) =>
  cached((placement: Placement): Group => {
    const exam = examWithCode(data, placement.exam) as Exam;
    return placedGroup(data, exam, [placement], exam.students);
  }),
);

export function resolveTimetable(data: IndexedDataset, stored: Timetable = EMPTY_TIMETABLE): ResolvedTimetable {
  const alternativesByStudent = new Map<number, Map<number, AlternativeTime>>();
  const alternatives = new Map<AlternativeTime, StoredAlternativeTime>();
  // Merging codes can leave a student two alternative times of one exam, and the later counts.
  for (const record of stored.alternativeTimes) {
    const found = alternativeOf(data, record);
    if (!found) continue;
    const own = alternativesByStudent.get(found.student) ?? new Map<number, AlternativeTime>();
    const earlier = own.get(found.exam.index);
    if (earlier) alternatives.delete(earlier);
    alternativesByStudent.set(found.student, own.set(found.exam.index, found));
    alternatives.set(found, record);
  }

  const withAlternatives = new Set(Array.from(alternatives.keys(), ({ exam }) => exam));
  const placed = new Map<Exam, Group>();
  const later = new Map<Exam, Group[]>();
  const divisions = new Map<Exam, Division>();
  for (const [exam, all] of placementsByExam(data, stored)) {
    const isPlain = all.length === 1 && !withAlternatives.has(exam);
    const whole = isPlain
      ? plainGroups(data)(all[0])
      : placedGroup(data, exam, all, studentsDue({ alternativesByStudent }, exam));
    const lists = leadingPlacement(exam, all).sittings?.map((ids) => studentsWithIds(data, ids));
    const division = lists && divisionOf(exam, whole.students, lists);
    const [first, ...others] = division ? dividedGroups(data, whole, division) : [whole];
    placed.set(exam, first);
    if (!division) continue;
    divisions.set(exam, division);
    later.set(exam, others);
  }

  const alone = [...alternatives.keys()].flatMap((each) =>
    each.period ? alternativeGroup(data, each, each.period) : [],
  );
  const periodOf = data.exams.map((exam) => placed.get(exam)?.period);
  const groups = [...alone, ...placed.values(), ...[...later.values()].flat()];
  return { data, stored, periodOf, alternativesByStudent, alternatives, divisions, placed, later, groups };
}

/** Those that are left to Sittings. */
export function unfixedAlternativesOf({ alternatives }: ResolvedTimetable): AlternativeTime[] {
  return [...alternatives.keys()].filter(({ fixed }) => !fixed);
}

export function studentsWithUnfixed(timetable: ResolvedTimetable): number[] {
  return [...new Set(unfixedAlternativesOf(timetable).map(({ student }) => student))];
}

/** Whether Sittings may give alternative times here. Unless the policy says, it may where the officer has asked for some already. */
export function allowsAlternatives(timetable: ResolvedTimetable): boolean {
  return timetable.data.dataset.alternativePolicy?.allowed ?? unfixedAlternativesOf(timetable).length > 0;
}

/** A group for each of the exam's sittings, but for alternative times. None while it is unplaced. */
export function groupsOf({ data, placed, later }: ResolvedTimetable, { index }: Exam): Group[] {
  const exam = data.exams[index];
  const first = placed.get(exam);
  return first ? [first, ...(later.get(exam) ?? [])] : [];
}

/** Such an exam is not to be moved, unpinned or taken out. */
export function isAtFixedDate({ periodOf }: Schedule, { index, fixedPeriod }: Exam): boolean {
  return !!fixedPeriod && periodOf[index] === fixedPeriod;
}

/** The groups of placed exams that start in a period, the largest first. */
export function groupsIn({ groups }: ResolvedTimetable, period: Period): Group[] {
  return groups
    .filter((group) => group.period === period && !group.alternative)
    .sort((a, b) => largestFirst(a.exam, b.exam));
}

const largestFirst = (a: Exam, b: Exam): number => b.seats - a.seats || a.index - b.index;

/** The exams whose first sitting is in a period, the largest first. */
export function examsIn({ data, periodOf }: Schedule, period: Period): Exam[] {
  return data.exams.filter(({ index }) => periodOf[index] === period).sort(largestFirst);
}
