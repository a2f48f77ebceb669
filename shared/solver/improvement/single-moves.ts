// Moves one unit at a time. The kernel draws an allowance for each unit in turn and offers any
// period within it, which samples the unit's whole row at the current temperature in one look.
// Units that move at every look, the small ones while it is hot, are looked at less often.

import { type CostTables, MOST_VISITS } from './cost-tables';
import { Kicks } from './kicks';
import { RoomSwaps } from './room-swaps';

/** Units with offers at more than this share of their visits get fewer visits. */
const RESTLESS = 0.04;
/** Visits are shared out again after so many rounds of them. */
const ROUNDS = 8;
/** Of the offers that `RoomSwaps` could take, the share that go the slow way, since a kick reaches further than a swap. */
const SLOW_SHARE = 0.1;

/** Of the offers that a cap on seats refuses, the share that try a kick. */
const KICKED_SHARE = 0.3;
/** The share of the visits that take no account of the seats in use. */
const BLIND_SHARE = 0.15;

export class SingleMoves {
  private readonly kicks: Kicks;
  private readonly swaps: RoomSwaps | null;
  private readonly offers: Float64Array;
  private readonly visits: Uint8Array;
  /** The least that each unit has been seen to cost in the side constraints, which a move is unlikely to save. */
  private readonly leastSidePoints: Float64Array;
  private length: number = 0;
  private visited: number = 0;
  private movable: number[] = [];

  constructor(private readonly tables: CostTables) {
    this.kicks = new Kicks(tables);
    this.swaps = tables.side.wholeRooms && new RoomSwaps(tables, tables.side.wholeRooms);
    this.leastSidePoints = new Float64Array(tables.problem.units);
    this.offers = new Float64Array(tables.problem.units);
    this.visits = new Uint8Array(tables.problem.units);
  }

  start(movable: number[]): void {
    this.movable = movable;
    this.visits.fill(1);
    this.leastSidePoints.fill(Infinity);
    this.lineUp();
  }

  run(visits: number, temperature: number): void {
    const { tables, offers, swaps } = this;
    const { kernel, offer, side } = tables;
    kernel.visits.value = visits;
    kernel.temperature.value = temperature;
    this.visited += visits;
    // Now and then a full period is offered all the same, so that a kick can make way there.
    tables.countSeats(!!side.usualCap && tables.random.fraction() >= BLIND_SHARE);
    for (let unit = kernel.seek(); unit >= 0; unit = kernel.seek()) {
      offers[unit]++;
      if (!side.needed) tables.move(unit, offer[0]);
      else if (
        side.isOnlyCounted(unit) &&
        (this.recount(unit, offer[0], offer[1]) || tables.random.fraction() >= KICKED_SHARE)
      )
        continue;
      else if (swaps?.handles(unit) && tables.random.fraction() >= SLOW_SHARE) swaps.offer(unit, offer[0], offer[1]);
      else this.moveOrKick(unit, offer[0], offer[1]);
    }
    if (this.visited >= ROUNDS * this.length) this.shareOut();
  }

  /** Gives a unit other rooms in its own period, perhaps at another's cost. */
  refit(unit: number, slack: number): void {
    const { side, random, period, members } = this.tables;
    if (this.swaps?.handles(unit)) return this.swaps.offer(unit, period[unit], slack);
    side.begin();
    side.end(this.kicks.kick(unit, period[unit], random.pick(members[period[unit]]), slack + side.lift(unit)));
  }

  /** Gives each unit visits in inverse proportion to how often they have brought it an offer. */
  private shareOut(): void {
    const { offers, visits } = this;
    const rounds = this.visited / this.length;
    for (const unit of this.movable) {
      const rate = (offers[unit] + 0.5) / (rounds * visits[unit] + 0.5);
      visits[unit] = Math.max(1, Math.min(MOST_VISITS, Math.round((MOST_VISITS * RESTLESS) / rate)));
    }
    this.lineUp();
  }

  /** Writes the kernel's order, with each unit's visits spread evenly through it. */
  private lineUp(): void {
    const { tables, visits, movable } = this;
    let length = 0;
    for (let pass = 0; pass < MOST_VISITS; pass++) {
      for (let index = 0; index < movable.length; index++) {
        const unit = movable[index];
        if (((pass + unit) * visits[unit]) % MOST_VISITS < visits[unit]) tables.order[length++] = unit;
      }
    }
    tables.kernel.orderLength.value = this.length = length;
    this.visited = 0;
    this.offers.fill(0);
  }

  /** The quick way, for a unit whose seats are only counted. Says whether it has moved. */
  private recount(unit: number, to: number, slack: number): boolean {
    const { tables } = this;
    const { side, cost, stride, period, sidePoints } = tables;
    const released = side.seatPointsHere(unit);
    const allowance = slack + released - cost[unit * stride + to] + cost[unit * stride + period[unit]];
    const added = side.recount(unit, to, released, allowance);
    if (added < Infinity) tables.move(unit, to);
    const points = added < Infinity ? added : released;
    const seen = points > 0 ? (side.usualCap?.pointsHere(unit, period[unit]) ?? 0) * side.rules.scale : 0;
    sidePoints[unit] = Math.min(1e8, Math.max(0, points - seen));
    return added < Infinity;
  }

  private moveOrKick(unit: number, to: number, slack: number): void {
    const { tables, leastSidePoints } = this;
    const { side, cost, stride, period, sidePoints, members, random } = tables;
    side.begin();
    const released = side.lift(unit);
    const allowance = slack + released - cost[unit * stride + to] + cost[unit * stride + period[unit]];
    const added = allowance >= 0 ? side.put(unit, to, undefined, allowance) : Infinity;
    const least = (leastSidePoints[unit] = Math.min(leastSidePoints[unit], released, added));
    sidePoints[unit] = Math.min(1e8, (added < Infinity ? added : released) - least);
    let isMoved = added < Infinity;
    if (isMoved) tables.move(unit, to);
    else if (allowance >= least)
      isMoved = this.kicks.kick(unit, to, side.soleBlocker(unit, to, members[to], random), allowance);
    side.end(isMoved);
  }
}
