// Holds a timetable under all the rules that the tables of `Problem` cannot: links, students' loads,
// take-home work, seats and rooms. A change of several units is made one `lift` and `put` at a time, and can be taken
// back. That is sound because removing an exam never breaks a rule.

import { Moments } from '../../rooms/moments';
import type { RoomRequest } from '../../rooms/requests';
import { type Extras, type State, UNPLACED } from '../problem';
import type { Random } from '../../model/random';
import { type Constraint, NOBODY, type Overfillable, type Placed } from './constraint';
import type { ExtraRules } from './extra-rules';
import { Links } from './links';
import { Load } from './load';
import { loadRuleFrom } from './load-rules';
import { claimsOf, type RequestClaim, type RoomChoice } from './room-choice';
import { Rooms } from './rooms';
import { SeatCap } from './seat-cap';
import { TakeHome } from './take-home';
import { WholeRooms } from './whole-rooms';

/** Whether rooms are booked by the general code: they differ, and are not held as `whole` rooms. */
export function booksRooms({ rooms }: ExtraRules, whole: boolean): boolean {
  return !!rooms && !rooms.alike && !whole;
}

export class SideConstraints implements Extras, Placed {
  readonly period: Int16Array;
  readonly pin: Int16Array;
  /** False when the tables hold every rule. */
  readonly needed: boolean;
  readonly hasRooms: boolean;
  readonly canCountOnly: boolean;
  points: number = 0;
  /** The first cap on seats that is only a preference. It is reached so often that the kernel allows for it. */
  readonly usualCap: SeatCap | undefined;
  readonly overfillable: Overfillable[];
  /** By unit, those that concern it. */
  private readonly capsOf: SeatCap[][];
  private readonly othersOf: Constraint[][];
  /** At most one of these two, and then whichever there is. */
  readonly wholeRooms: WholeRooms | null;
  private readonly anyRooms: Rooms | null;
  private readonly roomChoice: RoomChoice | null;
  /** Each unit changed since `begin`, and its period before. There are `noted` of them, or -1 without a `begin`. */
  private readonly changed: number[] = [];
  private readonly periodsBefore: number[] = [];
  private noted: number = -1;
  private pointsBefore: number = 0;

  /** For annealing it leaves out the limits, which are then in the tables. */
  constructor(
    readonly rules: ExtraRules,
    forAnnealing: boolean = false,
  ) {
    const whole = forAnnealing && rules.wholeRooms;
    const loads = forAnnealing ? rules.loads : [...rules.loads, ...rules.limits];
    const { periods, pin, links, cohorts, takeHome, seatCaps, requests, unitOfRequest, rooms } = rules;
    this.pin = pin;
    this.period = new Int16Array(pin.length).fill(UNPLACED);
    const moments = new Moments(periods, rooms?.table.rooms ?? []);
    const requestsOf = Array.from(pin, (): RoomRequest[] => []);
    for (const request of requests) requestsOf[unitOfRequest[request.index]].push(request);
    const caps = [...seatCaps, ...(rooms && !whole ? rooms.pools : [])].map(
      (limit) => new SeatCap(limit, requestsOf, moments, this),
    );
    const others: Constraint[] = [
      ...(links.length > 0 ? [new Links(links, periods, rules.nextPeriod, this)] : []),
      ...loads.map((load) => new Load(loadRuleFrom(load, periods), load.price, cohorts, load.among, periods, this)),
      ...(takeHome.length > 0 ? [new TakeHome(takeHome, periods, this)] : []),
    ];
    this.capsOf = requestsOf.map((_, unit) => caps.filter((cap) => cap.concerns(unit)));
    this.othersOf = requestsOf.map((_, unit) => others.filter((other) => other.concerns(unit)));
    this.wholeRooms = rooms && whole ? new WholeRooms(rooms.table, requestsOf, periods.length) : null;
    this.anyRooms =
      rooms && booksRooms(rules, whole) ? new Rooms(rooms, requestsOf, unitOfRequest, moments, this) : null;
    this.roomChoice = this.wholeRooms ?? this.anyRooms;
    this.hasRooms = this.roomChoice !== null;
    this.canCountOnly = !!this.anyRooms && !!rooms?.easyNeeds;
    this.needed = this.hasRooms || caps.length + others.length > 0;
    this.overfillable = [...caps.filter(({ isMust }) => isMust), ...(this.wholeRooms ? [this.wholeRooms] : [])];
    this.usualCap = caps.find((cap) => !cap.isMust);
    this.placePins();
    for (const cap of caps) cap.forgivePins();
  }

  /** Pins stay where they are whatever they break, and the rest work around them. */
  private placePins(): void {
    const claims = this.claimsIn(this.rules.pinnedRooms);
    const pinned = [...this.pin.keys()].filter((unit) => this.pin[unit] !== UNPLACED);
    for (const unit of pinned) this.set(unit, this.pin[unit]);
    for (const [unit, own] of claims) this.anyRooms?.claimByForce(unit, this.pin[unit], own);
    for (const unit of pinned) this.anyRooms?.takeWhatThereIs(unit, this.pin[unit]);
  }

  /** While it is, some seats have no room, and the points leave out what they would cost. */
  get isRough(): boolean {
    return !!this.anyRooms?.countOnly;
  }

  /** Empties the timetable, and from then on gives rooms only to the seats that are hard to fit in, or to all again. */
  setCountOnly(countOnly: boolean): void {
    this.clear();
    if (this.anyRooms) this.anyRooms.countOnly = countOnly;
  }

  get isOverfull(): boolean {
    return this.overfillable.some(({ vacant }) => vacant.some((seats) => seats < 0));
  }

  /** Whether only caps on seats concern the unit. */
  isOnlyCounted(unit: number): boolean {
    return this.othersOf[unit].length === 0 && !this.roomChoice?.books(unit);
  }

  /** What the caps on seats charge for a unit where it is. */
  seatPointsHere(unit: number): number {
    const caps = this.capsOf[unit];
    let points = 0;
    for (let index = 0; index < caps.length; index++) points += caps[index].pointsHere(unit, this.period[unit]);
    return points * this.rules.scale;
  }

  /** Moves a unit that `isOnlyCounted` if that adds no more than `most`, once it has `released` its points. Gives what it adds, or Infinity. */
  recount(unit: number, period: number, released: number, most: number): number {
    const caps = this.capsOf[unit];
    for (let index = 0; index < caps.length; index++) caps[index].count(unit, this.period[unit], -1);
    const added = this.constraintPoints(unit, period) * this.rules.scale;
    if (added <= most) {
      this.period[unit] = period;
      this.points += added - released;
    }
    for (let index = 0; index < caps.length; index++) caps[index].count(unit, this.period[unit], 1);
    return added <= most ? added : Infinity;
  }

  /**
   * Places an unplaced unit, in the rooms claimed or the best there are. Gives the points added, or Infinity if it
   * cannot, or would add over `most`.
   */
  put(unit: number, period: number, claims?: RequestClaim[], most: number = Infinity): number {
    let points = this.constraintPoints(unit, period);
    if (points === Infinity || points * this.rules.scale > most) return Infinity;
    this.note(unit);
    points += this.roomChoice ? this.roomChoice.take(unit, period, claims, most / this.rules.scale - points) : 0;
    return points === Infinity ? Infinity : this.settle(unit, period, points);
  }

  /** Like `put`, but the others there may be given new rooms to make way. Says whether it is placed. */
  squeezeIn(unit: number, period: number, effort: number): boolean {
    const { anyRooms } = this;
    const points = this.constraintPoints(unit, period);
    if (!anyRooms || points === Infinity) return false;
    const others = anyRooms.around(unit, period);
    for (const other of others) this.note(other);
    this.note(unit);
    const change = anyRooms.repack(unit, period, others, effort);
    if (change === Infinity) return false;
    this.settle(unit, period, points + change);
    return true;
  }

  /** Looks for cheaper rooms in each period, with so many tries for each exam. It cannot be taken back. */
  improveRooms(rounds: number, random: Random): void {
    const free = [...this.pin.keys()].filter((unit) => this.pin[unit] === UNPLACED && this.period[unit] !== UNPLACED);
    for (const units of Map.groupBy(free, (unit) => this.period[unit]).values())
      this.points += (this.anyRooms?.improve(units, rounds, random) ?? 0) * this.rules.scale;
  }

  /** Gives the points released. */
  lift(unit: number): number {
    const period = this.period[unit];
    this.note(unit);
    this.set(unit, UNPLACED);
    const points = ((this.roomChoice?.release(unit) ?? 0) + this.constraintPoints(unit, period)) * this.rules.scale;
    this.points -= points;
    return points;
  }

  /** After `put` has failed: a unit to lift before trying again, or `NOBODY` if that cannot help. */
  blocker(unit: number, period: number, random: Random): number {
    const broken = [...this.othersOf[unit], ...this.capsOf[unit]].find(
      (constraint) => constraint.pointsAt(unit, period) === Infinity,
    );
    return broken ? broken.blocker(unit, period, random) : (this.anyRooms?.blocker(random) ?? NOBODY);
  }

  /** The same, but quick. Of the rooms it gives only one of those `present` whose going would be enough. */
  soleBlocker(unit: number, period: number, present: readonly number[], random: Random): number {
    for (const other of this.othersOf[unit])
      if (other.pointsAt(unit, period) > 0) return other.blocker(unit, period, random);
    for (const cap of this.capsOf[unit])
      if (cap.pointsAt(unit, period) > 0) return cap.blocker(unit, period, random, present);
    return this.roomChoice?.soleBlocker(period, present, random) ?? NOBODY;
  }

  begin(): void {
    this.noted = 0;
    this.pointsBefore = this.points;
  }

  /** Keeps all that was done since `begin`, or takes it all back. Gives `keep`. */
  end(keep: boolean): boolean {
    const { changed, periodsBefore, noted } = this;
    this.noted = -1;
    if (keep) return true;
    for (let entry = noted - 1; entry >= 0; entry--) {
      this.roomChoice?.putBack(changed[entry], entry);
      this.set(changed[entry], periodsBefore[entry]);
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
    this.roomChoice?.drop(unit);
    return (points + this.constraintPoints(unit, period)) * this.rules.scale;
  }

  /** Whether it is proved that no choice of rooms would seat the unit, with the others where they are. */
  hasNoRooms(unit: number, period: number): boolean {
    return !!this.anyRooms?.isHopeless(unit, period);
  }

  place(unit: number, period: number): void {
    if (this.pin[unit] === UNPLACED) this.put(unit, period);
  }

  rooms(): Int32Array {
    return Int32Array.from(this.roomChoice?.claims() ?? []);
  }

  /** Reads `Solution.room`, by unit. */
  claimsIn(numbers: Int32Array): Map<number, RequestClaim[]> {
    return Map.groupBy(claimsOf(numbers), (claim) => this.rules.unitOfRequest[claim.request]);
  }

  private note(unit: number): void {
    if (this.noted < 0) return;
    this.changed[this.noted] = unit;
    this.periodsBefore[this.noted] = this.period[unit];
    this.roomChoice?.note(unit, this.noted);
    this.noted++;
  }

  private settle(unit: number, period: number, points: number): number {
    this.set(unit, period);
    this.points += points * this.rules.scale;
    return points * this.rules.scale;
  }

  /** What an unplaced unit would add, but for its rooms and before scaling. */
  constraintPoints(unit: number, period: number): number {
    const caps = this.capsOf[unit];
    const others = this.othersOf[unit];
    let points = 0;
    for (let index = 0; index < caps.length; index++) points += caps[index].pointsAt(unit, period);
    for (let index = 0; index < others.length && points < Infinity; index++)
      points += others[index].pointsAt(unit, period);
    return points;
  }

  private drop(unit: number): void {
    this.roomChoice?.drop(unit);
    this.set(unit, UNPLACED);
  }

  private set(unit: number, period: number): void {
    const before = this.period[unit];
    this.period[unit] = period;
    const caps = this.capsOf[unit];
    for (let index = 0; index < caps.length && before !== period; index++) {
      if (before !== UNPLACED) caps[index].count(unit, before, -1);
      if (period !== UNPLACED) caps[index].count(unit, period, 1);
    }
  }
}
