// Holds a timetable under all the rules that the tables of `Problem` cannot: links, students' loads,
// seats and rooms. A change of several units is made one `lift` and `put` at a time, and can be taken
// back. That is sound because removing an exam never breaks a rule.

import type { Period } from '../../model/calendar';
import { Moments } from '../../rooms/moments';
import type { Allocation } from '../../rooms/occupancy';
import type { RoomRequest } from '../../rooms/requests';
import { type Extras, type State, UNPLACED } from '../problem';
import type { Random } from '../../model/random';
import { type Constraint, NOBODY, type Placed } from './constraint';
import { type Link, Links } from './links';
import { type Cohorts, Load } from './load';
import { loadRuleFrom, type LoadSource } from './load-rules';
import { claimsOf, type RequestClaim, type RoomRules, Rooms } from './rooms';
import { SeatCap, type SeatLimit } from './seat-cap';

export interface ExtraRules {
  periods: Period[];
  pin: Int16Array;
  links: Link[];
  /** By period: where an exam's next sitting is, or `UNPLACED`. */
  nextPeriod: Int16Array;
  /** Each is for those `among` the cohorts. */
  loads: (LoadSource & { price: number; among: Int32Array })[];
  cohorts: Cohorts;
  seatCaps: SeatLimit[];
  requests: RoomRequest[];
  unitOfRequest: Int32Array;
  rooms: RoomRules | null;
  /** The rooms that the pinned units have. */
  pinnedRooms: Int32Array;
  /** What the points of `Problem` were multiplied by. */
  scale: number;
}

const NO_ALLOCATIONS: readonly Allocation[] = [];

export class SideConstraints implements Extras, Placed {
  readonly period: Int16Array;
  readonly pin: Int16Array;
  /** False when the tables hold every rule. */
  readonly needed: boolean;
  readonly hasRooms: boolean;
  readonly canBeRough: boolean;
  points: number = 0;
  private readonly constraints: Constraint[];
  private readonly roomChoice: Rooms | null;
  private journal: { unit: number; period: number; allocations: readonly Allocation[] }[] | null = null;
  private pointsBefore: number = 0;

  constructor(readonly rules: ExtraRules) {
    const { periods, pin, links, loads, cohorts, seatCaps, requests, unitOfRequest, rooms } = rules;
    this.pin = pin;
    this.period = new Int16Array(pin.length).fill(UNPLACED);
    const moments = new Moments(periods, rooms?.table.rooms ?? []);
    const requestsOf = Array.from(pin, (): RoomRequest[] => []);
    for (const request of requests) requestsOf[unitOfRequest[request.index]].push(request);
    this.constraints = [
      ...(links.length > 0 ? [new Links(links, periods, rules.nextPeriod, this)] : []),
      ...[...seatCaps, ...(rooms?.pools ?? [])].map((limit) => new SeatCap(limit, requestsOf, moments, this)),
      ...loads.map((load) => new Load(loadRuleFrom(load, periods), load.price, cohorts, load.among, periods, this)),
    ];
    this.roomChoice = rooms && !rooms.alike ? new Rooms(rooms, requestsOf, unitOfRequest, moments, this) : null;
    this.hasRooms = this.roomChoice !== null;
    this.canBeRough = this.hasRooms && !!rooms?.easySeats;
    this.needed = this.hasRooms || this.constraints.length > 0;
    this.placePins();
  }

  /** Pins stay where they are whatever they break, and the rest work around them. */
  private placePins(): void {
    const claims = this.claimsIn(this.rules.pinnedRooms);
    const pinned = [...this.pin.keys()].filter((unit) => this.pin[unit] !== UNPLACED);
    for (const unit of pinned) this.set(unit, this.pin[unit]);
    for (const [unit, own] of claims) this.roomChoice?.claimByForce(unit, this.pin[unit], own);
    for (const unit of pinned) this.roomChoice?.takeWhatThereIs(unit, this.pin[unit]);
  }

  /** While it is, some seats have no room, and the points leave out what they would cost. */
  get isRough(): boolean {
    return !!this.roomChoice?.rough;
  }

  /** Empties the timetable, and from then on gives rooms only to the seats that are hard to fit in, or to all again. */
  setRough(rough: boolean): void {
    this.clear();
    if (this.roomChoice) this.roomChoice.rough = rough;
  }

  /**
   * Places an unplaced unit, in the rooms claimed or the best there are. Gives the points added, or Infinity if it
   * cannot. It may give up early, in the same way, on seeing that it would add over `most`.
   */
  put(unit: number, period: number, claims?: RequestClaim[], most: number = Infinity): number {
    let points = this.constraintPoints(unit, period);
    if (points === Infinity || points * this.rules.scale > most) return Infinity;
    points += this.roomChoice ? this.roomChoice.take(unit, period, claims) : 0;
    return points === Infinity ? Infinity : this.settle(unit, period, points);
  }

  /** Like `put`, but the others there may be given new rooms to make way. Says whether it is placed. */
  squeezeIn(unit: number, period: number, effort: number): boolean {
    const { roomChoice } = this;
    const points = this.constraintPoints(unit, period);
    if (!roomChoice || points === Infinity) return false;
    const others = roomChoice.around(unit, period);
    const before = others.map((other) => ({
      unit: other,
      period: this.period[other],
      allocations: roomChoice.heldBy(other),
    }));
    const change = roomChoice.repack(unit, period, others, effort);
    if (change === Infinity) return false;
    this.journal?.push(...before);
    this.settle(unit, period, points + change);
    return true;
  }

  /** Looks for cheaper rooms in each period, with so many tries for each exam. It cannot be taken back. */
  improveRooms(rounds: number, random: Random): void {
    const free = [...this.pin.keys()].filter((unit) => this.pin[unit] === UNPLACED && this.period[unit] !== UNPLACED);
    for (const units of Map.groupBy(free, (unit) => this.period[unit]).values())
      this.points += (this.roomChoice?.improve(units, rounds, random) ?? 0) * this.rules.scale;
  }

  /** Gives the points released. */
  lift(unit: number): number {
    const period = this.period[unit];
    this.journal?.push({ unit, period, allocations: this.roomChoice?.heldBy(unit) ?? NO_ALLOCATIONS });
    this.set(unit, UNPLACED);
    const points = ((this.roomChoice?.release(unit) ?? 0) + this.constraintPoints(unit, period)) * this.rules.scale;
    this.points -= points;
    return points;
  }

  /** After `put` has failed: a unit to lift before trying again, or `NOBODY` if that cannot help. */
  blocker(unit: number, period: number, random: Random): number {
    const broken = this.constraints.find((constraint) => constraint.pointsAt(unit, period) === Infinity);
    return broken ? broken.blocker(unit, period, random) : (this.roomChoice?.blocker(random) ?? NOBODY);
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

  /** Whether it is proved that the unit cannot have the period, with the others where they are. */
  isHopeless(unit: number, period: number): boolean {
    if (this.pin[unit] !== UNPLACED) return false;
    return this.constraintPoints(unit, period) === Infinity || !!this.roomChoice?.isHopeless(unit, period);
  }

  place(unit: number, period: number): void {
    if (this.pin[unit] === UNPLACED) this.put(unit, period);
  }

  rooms(): Int32Array {
    const numbers: number[] = [];
    for (let unit = 0; this.roomChoice && unit < this.pin.length; unit++) {
      for (const { block, room, seats } of this.roomChoice.heldBy(unit))
        numbers.push(block.request.index, block.index, room, seats);
    }
    return Int32Array.from(numbers);
  }

  /** Reads `Solution.room`, by unit. */
  claimsIn(numbers: Int32Array): Map<number, RequestClaim[]> {
    return Map.groupBy(claimsOf(numbers), (claim) => this.rules.unitOfRequest[claim.request]);
  }

  private settle(unit: number, period: number, points: number): number {
    this.journal?.push({ unit, period: UNPLACED, allocations: NO_ALLOCATIONS });
    this.set(unit, period);
    this.points += points * this.rules.scale;
    return points * this.rules.scale;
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
