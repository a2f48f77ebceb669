// Moves one unit at a time. The kernel draws an allowance for each unit in turn and offers any
// period within it, which samples the unit's whole row at the current temperature in one look.
// Units that move at every look, the small ones while it is hot, are looked at less often.

import { type CostTables, MOST_VISITS } from './cost-tables';
import { kick } from './kick';

/** Units with offers at more than this share of their visits get fewer visits. */
const RESTLESS = 0.04;
/** The share of refusals by the side constraints that are followed by a kick. */
const KICKS = 0.6;

export class SingleMoves {
  private readonly offers: Float64Array;
  private readonly visits: Uint8Array;
  private length: number = 0;
  private visited: number = 0;
  private movable: number[] = [];

  constructor(private readonly tables: CostTables) {
    this.offers = new Float64Array(tables.problem.units);
    this.visits = new Uint8Array(tables.problem.units);
  }

  start(movable: number[]): void {
    this.movable = movable;
    this.visits.fill(1);
    this.lineUp();
  }

  run(visits: number, temperature: number): void {
    const { tables, offers } = this;
    const { kernel, offer, side } = tables;
    kernel.visits.value = visits;
    kernel.temperature.value = temperature;
    this.visited += visits;
    for (let unit = kernel.seek(); unit >= 0; unit = kernel.seek()) {
      offers[unit]++;
      if (!side.needed || this.sideAgrees(unit, offer[0], offer[1])) tables.move(unit, offer[0]);
      else if (tables.random.fraction() < KICKS) kick(tables, unit, offer[0], offer[1]);
    }
    if (this.visited >= 2 * this.length) this.shareOut();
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

  private sideAgrees(unit: number, to: number, allowance: number): boolean {
    const { side, cost, stride, period, sidePoints } = this.tables;
    const change = cost[unit * stride + to] - cost[unit * stride + period[unit]];
    side.begin();
    const released = side.lift(unit);
    const added =
      change - released <= allowance ? side.put(unit, to, undefined, allowance - change + released) : Infinity;
    const agrees = change - released + added <= allowance;
    sidePoints[unit] = Math.min(1e8, agrees ? added : released);
    return side.end(agrees);
  }
}
