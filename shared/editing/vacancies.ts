// Seats for special sittings, found one at a time among those that nobody has, so that no other student moves.

import type { Period } from '../model/calendar';
import { overlap } from '../model/clock';
import type { Room } from '../model/dataset';
import type { Exam, IndexedDataset } from '../model/indexed-dataset';
import { needOf, suitableRooms } from '../model/room-needs';
import { type Check, checksOf } from '../rules/checks';
import { seatsInUse } from '../rules/exams/crowded-periods';
import { type ResolvedTimetable, type AlternativeTime, alternativeGroup } from '../timetable/resolve';
import { type Sitting, sittingOf, spanOf } from '../timetable/schedule';
import { planOfStays, roomPlanOf, seatCount, type Stay, staysOf } from '../timetable/stays';
import { countOf } from './effect';
import { freeSeats } from './rooms';

export type TimedAlternative = AlternativeTime & { period: Period };

export function isTimedAlternative(alternative: AlternativeTime): alternative is TimedAlternative {
  return alternative.period !== null;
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
  seated(alternative: TimedAlternative, party: number): TimedAlternative | undefined {
    const { data } = this;
    if (this.periodsDuring(alternative).some((period) => this.allowed[period] < 1)) return undefined;
    if (alternative.exam.mode !== 'room' || data.rooms.length === 0) return { ...alternative, room: null, seat: null };
    const sitting = this.sittingOf(alternative);
    const rooms = suitableRooms(data)(needOf(data, alternative.exam, alternative.student, true)).map((room) => {
      const near = this.staysNear(room, sitting);
      return { room, near, rank: room === alternative.room ? 0 : rankOf(room, near, sitting, party) };
    });
    for (const { room, near } of rooms.sort((a, b) => a.rank - b.rank || a.room.seats - b.room.seats)) {
      const held = near.map((stay) => ({ ...stay, seats: stay.seats.filter(({ to }) => to > sitting.from) }));
      const free = freeSeats(room, held);
      if (free.length === 0) continue;
      const seat = room === alternative.room && free.includes(alternative.seat ?? 0) ? alternative.seat : free[0];
      const found = { ...alternative, room, seat };
      const added = this.staysOf(found);
      if (this.holds([...near, ...added]) && this.addsNoBreachAcrossRooms(added)) return found;
    }
    return undefined;
  }

  /** Where the student sits an exam of theirs. */
  placeOf(student: number, { exam, from }: Sitting): Pick<AlternativeTime, 'room' | 'seat'> {
    for (const [room, stays] of this.stays) {
      const seat = stays
        .flatMap((stay) => (stay.exam === exam && stay.from === from ? stay.seats : []))
        .find((each) => each.student === student);
      if (seat) return { room, seat: seat.number };
    }
    return { room: null, seat: null };
  }

  take(alternative: TimedAlternative): void {
    for (const period of this.periodsDuring(alternative)) this.allowed[period]--;
    for (const stay of this.staysOf(alternative))
      this.stays.set(stay.room, [...(this.stays.get(stay.room) ?? []), stay]);
  }

  release(alternative: TimedAlternative): void {
    for (const period of this.periodsDuring(alternative)) this.allowed[period]++;
    const { room } = alternative;
    if (room)
      this.stays.set(room, this.stays.get(room)?.filter(({ group }) => group.alternative !== alternative) ?? []);
  }

  private sittingOf({ exam, period, student }: TimedAlternative): Sitting {
    return sittingOf(exam, period, this.data.students[student]);
  }

  private staysOf(alternative: TimedAlternative): Stay[] {
    return staysOf(this.data, alternativeGroup(this.data, alternative, alternative.period));
  }

  /** Those at whose start its seat counts towards a limit. */
  private periodsDuring(alternative: TimedAlternative): number[] {
    if (this.allowed.length === 0 || alternative.exam.mode !== 'room') return [];
    const { first, end } = spanOf(this.data.periods, this.sittingOf(alternative));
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
