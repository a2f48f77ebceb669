// Holds a timetable under all the rules that the tables of `Problem` cannot: links, students' loads,
// seats and rooms. A change of several units is made one `lift` and `put` at a time, and can be taken
// back. That is sound because removing an exam never breaks a rule.

import type { Period } from '../../model/calendar';
import { type Extras, type State, UNPLACED } from '../problem';
import type { Random } from '../random';
import { type Constraint, NOBODY, type Placed } from './constraint';
import { type Link, Links } from './links';
import { type Cohorts, Load } from './load';
import { loadRuleOf, remainderRuleOf } from './load-rules';
import { Moments } from './moments';
import type { Allocation, RoomData, RoomRequest } from './occupancy';
import type { StudentRule } from './pair-rules';
import { type Claim, NO_ALLOCATIONS, Rooms } from './rooms';
import { SeatCap } from './seat-cap';

export interface ExtraRules {
  periods: Period[];
  pin: Int16Array;
  links: Link[];
  /** With `undecided`, the remainder of a pair rule, for the students with those extra times. */
  loads: { rule: StudentRule; price: number; undecided?: Uint8Array; percents?: Set<number> }[];
  cohorts: Cohorts;
  seatCaps: { max: number; price: number }[];
  requests: RoomRequest[];
  rooms: RoomData | null;
  /** The rooms that the pinned units have. */
  pinnedRooms: Int32Array;
  /** What the points of `Problem` were multiplied by. */
  scale: number;
}

export class SideConstraints implements Extras, Placed {
  readonly period: Int16Array;
  readonly pin: Int16Array;
  /** False when the tables hold every rule. */
  readonly needed: boolean;
  readonly hasRooms: boolean;
  points: number = 0;
  private readonly constraints: Constraint[];
  private readonly roomChoice: Rooms | null;
  private journal: { unit: number; period: number; allocations: Allocation[] }[] | null = null;
  private pointsBefore: number = 0;

  constructor(private readonly rules: ExtraRules) {
    const { periods, pin, links, loads, cohorts, seatCaps, requests, rooms } = rules;
    this.pin = pin;
    this.period = new Int16Array(pin.length).fill(UNPLACED);
    const moments = new Moments(periods);
    const requestsOf = Array.from(pin, (): RoomRequest[] => []);
    for (const request of requests) requestsOf[request.unit].push(request);
    this.constraints = [
      ...(links.length > 0 ? [new Links(links, periods, this)] : []),
      ...seatCaps.map(({ max, price }) => new SeatCap(max, price, requestsOf, moments, this)),
      ...loads.flatMap(({ rule, price, undecided, percents }) => {
        const load = undecided ? remainderRuleOf(rule, periods, undecided) : loadRuleOf(rule, periods);
        return load ? [new Load(load, price, cohorts, percents, periods, this)] : [];
      }),
    ];
    this.roomChoice = rooms && new Rooms(rooms, requestsOf, moments, this);
    this.hasRooms = rooms !== null;
    this.needed = this.hasRooms || this.constraints.length > 0;
    this.placePins();
  }

  /** Pins stay where they are whatever they break, and the rest work around them. */
  private placePins(): void {
    const claims = this.claimsIn(this.rules.pinnedRooms);
    const pinned = [...this.pin.keys()].filter((unit) => this.pin[unit] !== UNPLACED);
    for (const unit of pinned) this.set(unit, this.pin[unit]);
    for (const [unit, own] of claims) this.roomChoice?.claim(unit, this.pin[unit], own, true);
    for (const unit of pinned) if (!claims.has(unit)) this.roomChoice?.take(unit, this.pin[unit]);
  }

  /** Places an unplaced unit, in the rooms claimed or the best there are. Gives the points added, or Infinity if it cannot. */
  put(unit: number, period: number, claims?: Claim[]): number {
    const { roomChoice } = this;
    let points = roomChoice
      ? claims
        ? roomChoice.claim(unit, period, claims, false)
        : roomChoice.take(unit, period)
      : 0;
    if (points === Infinity) return Infinity;
    points += this.constraintPoints(unit, period);
    if (points === Infinity) {
      roomChoice?.replace(unit, NO_ALLOCATIONS);
      return Infinity;
    }
    this.journal?.push({ unit, period: UNPLACED, allocations: NO_ALLOCATIONS });
    this.set(unit, period);
    this.points += points * this.rules.scale;
    return points * this.rules.scale;
  }

  /** Gives the points released. */
  lift(unit: number): number {
    const period = this.period[unit];
    this.journal?.push({ unit, period, allocations: this.roomChoice?.held[unit] ?? NO_ALLOCATIONS });
    this.set(unit, UNPLACED);
    const points = ((this.roomChoice?.release(unit) ?? 0) + this.constraintPoints(unit, period)) * this.rules.scale;
    this.points -= points;
    return points;
  }

  /** After `put` has failed: a unit to lift before trying again, or `NOBODY` if that cannot help. */
  blocker(unit: number, period: number, random: Random): number {
    const broken = this.constraints.find((constraint) => constraint.pointsAt(unit, period) === Infinity);
    return broken ? broken.blocker(unit, period, random) : (this.roomChoice?.blocker(period, random) ?? NOBODY);
  }

  begin(): void {
    this.journal = [];
    this.pointsBefore = this.points;
  }

  /** Keeps all that was done since `begin`, or takes it all back. Gives `keep`. */
  end(keep: boolean): boolean {
    const journal = this.journal ?? [];
    this.journal = null;
    if (keep) return true;
    for (let entry = journal.pop(); entry; entry = journal.pop()) {
      this.roomChoice?.replace(entry.unit, entry.allocations);
      this.set(entry.unit, entry.period);
    }
    this.points = this.pointsBefore;
    return false;
  }

  clear(): void {
    for (let unit = 0; unit < this.pin.length; unit++) if (this.pin[unit] === UNPLACED) this.drop(unit);
    this.points = 0;
  }

  /** Goes back to a state that it has held. */
  restore({ period, room }: State): void {
    const claims = this.claimsIn(room);
    this.clear();
    period.forEach((at, unit) => {
      if (at !== UNPLACED && this.pin[unit] === UNPLACED) this.put(unit, at, claims.get(unit) ?? []);
    });
  }

  pointsAt(unit: number, period: number): number {
    if (this.pin[unit] !== UNPLACED) return 0;
    const points = this.roomChoice?.take(unit, period) ?? 0;
    if (points === Infinity) return Infinity;
    this.roomChoice?.replace(unit, NO_ALLOCATIONS);
    return (points + this.constraintPoints(unit, period)) * this.rules.scale;
  }

  place(unit: number, period: number): void {
    if (this.pin[unit] === UNPLACED) this.put(unit, period);
  }

  rooms(): Int32Array {
    const triples: number[] = [];
    for (const allocations of this.roomChoice?.held ?? []) {
      for (const { request, room, seats } of allocations) triples.push(request.index, room, seats);
    }
    return Int32Array.from(triples);
  }

  /** Reads `Solution.room`, by unit. */
  claimsIn(triples: Int32Array): Map<number, Claim[]> {
    return Map.groupBy(claimsOf(triples), (claim) => this.rules.requests[claim.request].unit);
  }

  private constraintPoints(unit: number, period: number): number {
    let points = 0;
    for (let index = 0; index < this.constraints.length && points < Infinity; index++) {
      points += this.constraints[index].pointsAt(unit, period);
    }
    return points;
  }

  private drop(unit: number): void {
    this.roomChoice?.replace(unit, NO_ALLOCATIONS);
    this.set(unit, UNPLACED);
  }

  private set(unit: number, period: number): void {
    const before = this.period[unit];
    this.period[unit] = period;
    for (const constraint of this.constraints) {
      if (before !== UNPLACED) constraint.count?.(unit, before, -1);
      if (period !== UNPLACED) constraint.count?.(unit, period, 1);
    }
  }
}

export function claimsOf(triples: Int32Array): Claim[] {
  return Array.from({ length: triples.length / 3 }, (_, index) => ({
    request: triples[3 * index],
    room: triples[3 * index + 1],
    seats: triples[3 * index + 2],
  }));
}
