// Seats for alternative times, found one at a time among those that nobody has.

import type { Period } from '../model/calendar';
import type { Room } from '../model/dataset';
import { RoomsInUse, type SeatWishes } from '../seating/rooms-in-use';
import { seatsInUse } from '../rules/exams/crowded-periods';
import { seatCapOf } from '../rules/proofs/seat-supply';
import {
  type AlternativeTime,
  alternativeGroup,
  type Group,
  groupsOf,
  type ResolvedTimetable,
} from '../timetable/resolve';
import { type Sitting, spanOf } from '../timetable/schedule';
import { staysOf } from '../timetable/stays';
import { roomsOfLaterCandidates } from './papers-apart';

export type TimedAlternative = AlternativeTime & { period: Period };
type Place = Pick<AlternativeTime, 'room' | 'seat'>;

const NOWHERE: Place = { room: null, seat: null };

export function isTimedAlternative(alternative: AlternativeTime): alternative is TimedAlternative {
  return alternative.period !== null;
}

export class Vacancies {
  private readonly rooms: RoomsInUse;
  /** By student, the groups of the alternative times that hold a seat. */
  private readonly taken: Map<number | undefined, Group[]>;
  /** By period: the seats that a must about seats in use still allows. */
  private readonly allowed: number[];

  constructor(private readonly timetable: ResolvedTimetable) {
    const cap = seatCapOf(timetable.data);
    this.rooms = new RoomsInUse(timetable);
    this.taken = Map.groupBy(timetable.groups, ({ alternative }) => alternative?.student);
    this.allowed = cap < Infinity ? seatsInUse(timetable).map((seats) => cap - seats) : [];
  }

  /**
   * The alternative time with a seat in a room where every must holds, or undefined. The room and seat that it names are
   * tried first, and then those in which nobody would see the paper early. `party` is how many students are expected to want the same.
   */
  seated(alternative: TimedAlternative, party: number): TimedAlternative | undefined {
    const { exam, student, room, seat } = alternative;
    const group = this.groupOf({ ...alternative, ...NOWHERE });
    if (this.periodsDuring(group).some((period) => this.allowed[period] < 1)) return undefined;
    if (exam.mode !== 'room' || this.timetable.data.rooms.length === 0) return { ...alternative, ...NOWHERE };
    const [barred, more] = [
      roomsOfLaterCandidates(this.timetable, group, groupsOf(this.timetable, exam), (each) => this.rooms.roomsOf(each)),
      party - 1,
    ];
    const wishes: SeatWishes[] = [
      ...(room ? [{ may: (each: Room) => each === room, seat }] : []),
      ...(barred.size > 0 ? [{ may: (each: Room) => !barred.has(each), more }] : []),
      { more },
    ];
    for (const each of wishes) {
      const [found] = this.rooms.seatsFor(group, [student], each);
      if (found) return { ...alternative, room: found.room, seat: found.seats[0].number };
    }
    return undefined;
  }

  /** Where the student sits an exam of theirs. */
  placeOf(student: number, { exam, from }: Sitting): Place {
    const groups = [...(this.taken.get(student) ?? []), ...groupsOf(this.timetable, exam)];
    // Someone who sits only a later one of an exam's several papers starts after their group.
    for (const group of groups.filter((each) => each.exam === exam && (each.from === from || exam.papers))) {
      for (const { room, seats } of this.rooms.roomsOf(group)) {
        const seat = seats.find((each) => each.student === student);
        if (seat) return { room, seat: seat.number };
      }
    }
    return NOWHERE;
  }

  take(alternative: TimedAlternative): void {
    const group = this.groupOf(alternative);
    for (const period of this.periodsDuring(group)) this.allowed[period]--;
    this.taken.set(alternative.student, [...(this.taken.get(alternative.student) ?? []), group]);
    this.rooms.put(group, staysOf(this.timetable.data, group));
  }

  release(alternative: TimedAlternative): void {
    const own = this.taken.get(alternative.student) ?? [];
    const group = own.find((each) => each.alternative === alternative);
    if (!group) return;
    for (const period of this.periodsDuring(group)) this.allowed[period]++;
    own.splice(own.indexOf(group), 1);
    this.rooms.put(group, []);
  }

  private groupOf(alternative: TimedAlternative): Group {
    return alternativeGroup(this.timetable.data, alternative, alternative.period);
  }

  /** Those at whose start its seat counts towards a limit. */
  private periodsDuring(group: Group): number[] {
    if (this.allowed.length === 0 || group.exam.mode !== 'room') return [];
    const { first, end } = spanOf(this.timetable.data.periods, group);
    return Array.from({ length: end - first }, (_, index) => first + index);
  }
}
