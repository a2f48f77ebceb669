// Where an alternative time has the same paper as the others, nobody sits in a room with a paper that they have yet to take.

import { overlap } from '../model/clock';
import type { Room } from '../model/dataset';
import type { Exam } from '../model/indexed-dataset';
import { type HeldRoom, RoomsInUse, type SeatWishes } from '../seating/rooms-in-use';
import { withSeats } from '../timetable/edit';
import { exposuresOf, keepsPapersApart } from '../timetable/exposure';
import { type Group, groupsOf, type ResolvedTimetable } from '../timetable/resolve';
import { diaryOf, longestSitting } from '../timetable/schedule';
import { type HeldSeat, seatCount, studentsIn } from '../timetable/stays';
import { wholeSittingOf } from '../timetable/surroundings';

/** The rooms in which someone sits, during the group's time, who takes its paper with one of the `later` groups. */
export function roomsOfLaterCandidates(
  timetable: ResolvedTimetable,
  group: Group,
  later: readonly Group[],
  roomsOf: (group: Group) => readonly HeldRoom[],
): Set<Room> {
  const due = new Set(later.flatMap(({ students, from }) => (from > group.from ? students : [])));
  if (due.size === 0 || !keepsPapersApart(timetable)) return new Set();
  const whole = wholeSittingOf(timetable.data);
  const others = timetable.groups.filter((other) => other.exam !== group.exam && overlap(whole(other), whole(group)));
  const isThere = ({ student, to }: HeldSeat): boolean => due.has(student) && to > group.from;
  return new Set(others.flatMap(roomsOf).flatMap(({ room, seats }) => (seats.some(isThere) ? room : [])));
}

/** Moves students from seat to seat, and remembers where everyone now is. */
class Reseating {
  private readonly moved = new Map<Group, HeldRoom[]>();
  private readonly rooms: RoomsInUse;
  private readonly byExam: Map<Exam, Group[]>;
  private readonly byStudent: Map<number | undefined, Group[]>;

  constructor(private readonly timetable: ResolvedTimetable) {
    this.rooms = new RoomsInUse(timetable);
    this.byExam = Map.groupBy(timetable.groups, ({ exam }) => exam);
    this.byStudent = Map.groupBy(timetable.groups, ({ alternative }) => alternative?.student);
  }

  /** The groups that the students sit in, the earliest first, each with those of the students who are in it. */
  groupsOf(students: Iterable<number>): [Group, number[]][] {
    const all = [...students].flatMap((student) =>
      diaryOf(this.timetable, student).flatMap(({ exam, from }) => {
        const groups = [...(this.byStudent.get(student) ?? []), ...groupsOf(this.timetable, exam)];
        // Someone who sits only a later one of an exam's several papers starts after their group.
        const group = groups.find((each) => each.exam === exam && (each.from === from || exam.papers));
        return group && !group.alternative?.fixed ? { group, student } : [];
      }),
    );
    return [...Map.groupBy(all, ({ group }) => group)]
      .sort(([a], [b]) => a.from - b.from)
      .map(([group, own]) => [group, own.map(({ student }) => student)]);
  }

  /** The rooms in which, while the group sits, others write a paper that one of the students takes later. */
  barredTo(group: Group, students: readonly number[], counts: (writers: Group) => boolean = () => true): Set<Room> {
    const { data } = this.timetable;
    const alternatives = students.flatMap((student) => this.byStudent.get(student) ?? []);
    const later = new Set(alternatives.flatMap(({ exam, from }) => (from > group.from ? exam : [])));
    const time = longestSitting(data, group.exam, group.period, students);
    const writing = [...later].flatMap((exam) => this.byExam.get(exam) ?? []);
    const meeting = writing.filter((other) => counts(other) && overlap(wholeSittingOf(data)(other), time));
    return new Set(meeting.flatMap((other) => this.rooms.roomsOf(other).map(({ room }) => room)));
  }

  /** The rooms in which the group would write in sight of someone who takes its paper later. */
  shunnedBy(group: Group): Set<Room> {
    return roomsOfLaterCandidates(this.timetable, group, this.byExam.get(group.exam)!, (each) => this.roomsOf(each));
  }

  roomsOf(group: Group): readonly HeldRoom[] {
    return this.rooms.roomsOf(group);
  }

  /** Gives the seats' holders others at which nobody would see their paper early, if the group's rooms are then `wanted`. */
  move(
    group: Group,
    leaving: readonly HeldSeat[],
    wishes: SeatWishes,
    wanted: (rooms: HeldRoom[]) => boolean = () => true,
  ): void {
    const before = this.rooms.roomsOf(group);
    const without = (seats: readonly HeldSeat[]): HeldRoom[] => {
      const gone = new Set(seats);
      return before
        .map(({ room, seats: held }) => ({ room, seats: held.filter((seat) => !gone.has(seat)) }))
        .filter((each) => each.seats.length > 0);
    };
    if (leaving.length === 0) return;
    this.rooms.put(group, without(leaving));
    const shunned = this.shunnedBy(group);
    const may = (room: Room): boolean => !shunned.has(room) && (wishes.may?.(room) ?? true);
    const found = this.rooms.seatsFor(
      group,
      leaving.map(({ student }) => student),
      { ...wishes, may },
    );
    const seated = new Set(found.flatMap(({ seats }) => seats.map(({ student }) => student)));
    const left = leaving.filter(({ student }) => seated.has(student));
    const after = Array.from(
      Map.groupBy([...without(left), ...found], ({ room }) => room),
      ([room, parts]) => ({
        room,
        seats: parts.flatMap(({ seats }) => seats).sort((a, b) => a.number - b.number),
      }),
    );
    // Whoever found no new seat stays in their old one, which must not have gone to another.
    const isShared = after.some(({ seats }) => seats.some(({ number }, at) => number === seats[at - 1]?.number));
    const isMoved = found.length > 0 && !isShared && seatCount(after) === seatCount(before) && wanted(after);
    this.rooms.put(group, isMoved ? after : before);
    if (!isMoved) return;
    this.moved.set(group, after);
    for (const { room, seats } of before) {
      for (const seat of seats.filter((each) => seated.has(each.student))) this.follow(group, room, seat);
    }
  }

  /** A student who was to stay at their desk for their next paper stays at their new one. */
  private follow(group: Group, room: Room, { student, number }: HeldSeat): void {
    const isNext = ({ from, period, alternative }: Group): boolean =>
      from > group.from && period.day === group.period.day && !alternative?.fixed;
    const next = this.byStudent
      .get(student)
      ?.filter(isNext)
      .sort((a, b) => a.from - b.from)[0];
    const [held] = next ? this.rooms.roomsOf(next) : [];
    if (!next || held?.room !== room || held.seats[0].number !== number || !next.period.within) return;
    for (const now of this.rooms.roomsOf(group)) {
      const seat = now.seats.find((each) => each.student === student);
      if (seat) this.move(next, held.seats, { may: (each) => each === now.room, seat: seat.number });
    }
  }

  done(): ResolvedTimetable {
    return this.moved.size > 0 ? withSeats(this.timetable, this.moved) : this.timetable;
  }
}

/** Those who have lost an alternative time since `before` go back to their exams' main rooms, if they were alone in another. */
function rejoin(reseating: Reseating, before: ResolvedTimetable, { alternativesByStudent }: ResolvedTimetable): void {
  const lost = [...before.alternatives.keys()].filter(
    ({ student, exam }) => !alternativesByStudent.get(student)?.has(exam.index),
  );
  for (const [group, students] of reseating.groupsOf(new Set(lost.map(({ student }) => student)))) {
    const isTheirs = ({ seats }: HeldRoom): boolean =>
      seats.every(({ student, need }) => need.ordinary && students.includes(student));
    const { own = [], main = [] } = Object.groupBy(reseating.roomsOf(group), (each) =>
      isTheirs(each) ? 'own' : 'main',
    );
    if (own.length === 0 || main.length === 0) continue;
    const barred = reseating.barredTo(group, students);
    const may = (room: Room): boolean => !barred.has(room) && main.some((each) => each.room === room);
    reseating.move(
      group,
      own.flatMap(({ seats }) => seats),
      { may },
    );
  }
}

/** Takes the students out of the rooms in which a group that `counts` writes a paper that they take later. */
function leaveLaterPapers(reseating: Reseating, all: Iterable<number>, counts?: (writers: Group) => boolean): void {
  for (const [group, students] of reseating.groupsOf(all)) {
    const cases = students.map((student) => ({ student, barred: reseating.barredTo(group, [student], counts) }));
    const alike = Map.groupBy(cases, ({ barred }) => String(Array.from(barred, ({ id }) => id)));
    for (const own of alike.values()) {
      const [{ barred }, kept] = [own[0], new Set(own.map(({ student }) => student))];
      const exposed = reseating.roomsOf(group).flatMap(({ room, seats }) => (barred.has(room) ? seats : []));
      reseating.move(
        group,
        exposed.filter(({ student }) => kept.has(student)),
        { may: (room) => !barred.has(room) },
      );
    }
  }
}

const isLeftToSittings = ({ alternative }: Group): boolean => !!alternative && !alternative.fixed;
const ordinaryIn = ({ seats }: HeldRoom): HeldSeat[] => seats.filter(({ need }) => need.ordinary);
const partsOf = (rooms: readonly HeldRoom[]): number => rooms.filter((each) => ordinaryIn(each).length > 0).length;

/**
 * For students who found no room without their later paper: those of its writers who `mayMove` make way, and no exam
 * is split for it. Nothing changes unless fewer students then see a paper early.
 */
function withWritersMoved(timetable: ResolvedTimetable, mayMove: (writers: Group) => boolean): ResolvedTimetable {
  const exposures = exposuresOf(timetable);
  const exams = new Set(exposures.map(({ exam }) => exam));
  const writers = timetable.groups.filter((group) => exams.has(group.exam) && mayMove(group));
  if (writers.length === 0) return timetable;
  const reseating = new Reseating(timetable);
  const exposed = exposures.flatMap(({ students }) => students);
  leaveLaterPapers(reseating, new Set(exposed), (group) => !isLeftToSittings(group));
  for (const group of writers) {
    const [rooms, shunned] = [reseating.roomsOf(group), reseating.shunnedBy(group)];
    const inTheWay = rooms.flatMap(({ room, seats }) => (shunned.has(room) ? seats : []));
    const barred = reseating.barredTo(group, studentsIn(inTheWay));
    const isNoMoreSplit = (after: HeldRoom[]): boolean => partsOf(after) <= Math.max(1, partsOf(rooms));
    reseating.move(group, inTheWay, { may: (room) => !barred.has(room) }, isNoMoreSplit);
  }
  const moved = reseating.done();
  return exposuresOf(moved).flatMap(({ students }) => students).length < exposed.length ? moved : timetable;
}

/**
 * Moves each student who would sit in a room with a paper that they take later, if another room has a seat at which every
 * must holds. Only those with alternative times move, and none that the officer fixed. `before` is the timetable with
 * the alternative times that these replace.
 */
export function withPapersApart(
  timetable: ResolvedTimetable,
  before: ResolvedTimetable = timetable,
): ResolvedTimetable {
  if (!keepsPapersApart(timetable) || timetable.alternatives.size + before.alternatives.size === 0) return timetable;
  const reseating = new Reseating(timetable);
  rejoin(reseating, before, timetable);
  leaveLaterPapers(reseating, timetable.alternativesByStudent.keys());
  return withWritersMoved(reseating.done(), isLeftToSittings);
}

/**
 * For a timetable that nobody has been told of. Rather than be split to keep a student apart, an exam moves as a whole.
 * Where the student has nowhere to go, the writers of their later paper do.
 */
export function withExamsApart(timetable: ResolvedTimetable): ResolvedTimetable {
  if (!keepsPapersApart(timetable) || timetable.alternatives.size === 0) return timetable;
  const reseating = new Reseating(timetable);
  for (const [group, students] of reseating.groupsOf(timetable.alternativesByStudent.keys())) {
    const [rooms, barred] = [reseating.roomsOf(group), reseating.barredTo(group, students)];
    if (!rooms.some(({ room }) => barred.has(room))) continue;
    const may = (room: Room): boolean => !barred.has(room);
    reseating.move(
      group,
      rooms.flatMap(ordinaryIn),
      { may },
      (after) => partsOf(after) <= Math.max(1, partsOf(rooms) - 1),
    );
  }
  return withWritersMoved(withPapersApart(reseating.done()), ({ alternative }) => !alternative?.fixed);
}
