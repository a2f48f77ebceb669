// Seats for special sittings, found one at a time among those that nobody has, so that no other student moves.

import type { Period } from '../model/calendar';
import { overlap } from '../model/clock';
import type { Room } from '../model/dataset';
import type { Exam, IndexedDataset } from '../model/indexed-dataset';
import { needOf, suitableRooms } from '../model/room-needs';
import { type Check, checksOf } from '../rules/checks';
import { seatsInUse } from '../rules/exams/crowded-periods';
import { type ResolvedTimetable, type Special, specialGroup } from '../timetable/resolve';
import { type Sitting, sittingOf, spanOf } from '../timetable/schedule';
import { planOfStays, roomPlanOf, seatCount, type Stay, staysOf } from '../timetable/stays';
import { countOf } from './effect';
import { freeSeats } from './rooms';

export type TimedSpecial = Special & { period: Period };

export function isTimedSpecial(special: Special): special is TimedSpecial {
  return special.period !== null;
}

export class Vacancies {
  private readonly data: IndexedDataset;
  private readonly stays: Map<Room, Stay[]>;
  private readonly musts: (Check & { reads: 'rooms' })[];
  /** By period: the seats that a must about seats in use still allows. */
  private readonly allowed: number[];

  constructor(timetable: ResolvedTimetable) {
    this.data = timetable.data;
    this.stays = roomPlanOf(timetable).rooms;
    this.musts = checksOf(this.data).flatMap((check) => (check.must && check.reads === 'rooms' ? check : []));
    const caps = this.data.rules.flatMap((rule) => (rule.must && rule.kind === 'max-seats-per-period' ? rule.max : []));
    this.allowed = caps.length > 0 ? seatsInUse(timetable).map((seats) => Math.min(...caps) - seats) : [];
  }

  /**
   * The sitting with a seat in a room where every must holds, or undefined. The room and seat that it names are tried first.
   * `party` is how many students are expected to want the same.
   */
  seated(special: TimedSpecial, party: number): TimedSpecial | undefined {
    const { data } = this;
    if (this.periodsDuring(special).some((period) => this.allowed[period] < 1)) return undefined;
    if (special.exam.mode !== 'room' || data.rooms.length === 0) return { ...special, room: null, seat: null };
    const sitting = this.sittingOf(special);
    const rooms = suitableRooms(data)(needOf(data, special.exam, special.student, true)).map((room) => {
      const near = this.staysNear(room, sitting);
      return { room, near, rank: room === special.room ? 0 : rankOf(room, near, sitting, party) };
    });
    for (const { room, near } of rooms.sort((a, b) => a.rank - b.rank || a.room.seats - b.room.seats)) {
      const held = near.map((stay) => ({ ...stay, seats: stay.seats.filter(({ to }) => to > sitting.from) }));
      const free = freeSeats(room, held);
      if (free.length === 0) continue;
      const seat = room === special.room && free.includes(special.seat ?? 0) ? special.seat : free[0];
      const found = { ...special, room, seat };
      const added = this.staysOf(found);
      if (this.holds([...near, ...added]) && this.addsNoBreachAcrossRooms(added)) return found;
    }
    return undefined;
  }

  /** Where the student sits an exam of theirs. */
  placeOf(student: number, { exam, from }: Sitting): Pick<Special, 'room' | 'seat'> {
    for (const [room, stays] of this.stays) {
      const seat = stays
        .flatMap((stay) => (stay.exam === exam && stay.from === from ? stay.seats : []))
        .find((each) => each.student === student);
      if (seat) return { room, seat: seat.number };
    }
    return { room: null, seat: null };
  }

  take(special: TimedSpecial): void {
    for (const period of this.periodsDuring(special)) this.allowed[period]--;
    for (const stay of this.staysOf(special)) this.stays.set(stay.room, [...(this.stays.get(stay.room) ?? []), stay]);
  }

  release(special: TimedSpecial): void {
    for (const period of this.periodsDuring(special)) this.allowed[period]++;
    const { room } = special;
    if (room) this.stays.set(room, this.stays.get(room)?.filter(({ group }) => group.special !== special) ?? []);
  }

  private sittingOf({ exam, period, student }: TimedSpecial): Sitting {
    return sittingOf(exam, period, this.data.students[student]);
  }

  private staysOf(special: TimedSpecial): Stay[] {
    return staysOf(this.data, specialGroup(this.data, special, special.period));
  }

  /** Those at whose start its seat counts towards a limit. */
  private periodsDuring(special: TimedSpecial): number[] {
    if (this.allowed.length === 0 || special.exam.mode !== 'room') return [];
    const { first, end } = spanOf(this.data.periods, this.sittingOf(special));
    return Array.from({ length: end - first }, (_, index) => first + index);
  }

  private staysNear(room: Room, { from, to }: Sitting): Stay[] {
    const { turnaround = 0 } = room;
    const time = { from: from - turnaround, to: to + turnaround };
    return this.stays.get(room)?.filter((stay) => overlap(stay, time)) ?? [];
  }

  /** For the stays of one room. */
  private holds(stays: readonly Stay[]): boolean {
    const plan = planOfStays(this.data, stays);
    return this.musts.every((check) => check.acrossRooms || check.breaches(plan).length === 0);
  }

  private addsNoBreachAcrossRooms(added: readonly Stay[]): boolean {
    return this.musts.every(({ acrossRooms, breaches }) => {
      if (!acrossRooms) return true;
      const others = [...this.stays.values()].flat().filter(({ from }) => from === added[0].from);
      const count = (stays: Stay[]): number => countOf(breaches(planOfStays(this.data, stays)));
      return count([...others, ...added]) <= count(others);
    });
  }
}

/** From 1, the best: with others who sit the exam then; a room that holds the party; one that is open anyway. */
function rankOf(
  room: Room,
  near: readonly Stay[],
  { exam, from }: { exam: Exam; from: number },
  party: number,
): number {
  const starting = near.filter((stay) => stay.from === from);
  if (starting.some((stay) => stay.exam === exam)) return 1;
  const isSmall = room.seats - seatCount(near) < party;
  const isKept = !!room.separate || !!room.penalty;
  return 2 + 4 * Number(isSmall) + 2 * Number(isKept) + Number(starting.length === 0);
}
