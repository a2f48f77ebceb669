// Moves one unit at a time. The kernel draws an allowance for each unit in turn and offers any
// period within it, which samples the unit's whole row at the current temperature in one look.
// Units that move at every look, the small ones while it is hot, are looked at less often.

import { type Board, MOST_VISITS } from './board';
import { kick } from './kick';
import { K } from './tune';

export class SingleMoves {
  private readonly offers: Float64Array;
  private readonly visits: Uint8Array;
  private length: number = 0;
  private visited: number = 0;

  constructor(
    private readonly board: Board,
    private readonly movable: number[],
  ) {
    this.offers = new Float64Array(board.problem.units);
    this.visits = new Uint8Array(board.problem.units).fill(1);
    this.plan();
  }

  run(visits: number, temperature: number): void {
    const { board, offers } = this;
    const { kernel, offer, ledger } = board;
    kernel.visits.value = visits;
    kernel.temperature.value = temperature;
    this.visited += visits;
    for (let unit = kernel.seek(); unit >= 0; unit = kernel.seek()) {
      offers[unit]++;
      if (!ledger.needed || this.ledgerAgrees(unit, offer[0], offer[1])) board.move(unit, offer[0]);
      else if (board.random.fraction() < K.kick) kick(board, unit, offer[0], offer[1]);
    }
  }

  /** Shares the visits out again, by how often each unit has had an offer. */
  plan(): void {
    const { board, offers, visits, movable } = this;
    const rounds = this.visited / this.length;
    if (rounds < 4) return;
    for (const unit of movable) {
      const rate = offers[unit] / (rounds * visits[unit]) || 0;
      visits[unit] = Math.max(1, Math.min(MOST_VISITS, Math.round((MOST_VISITS * K.throttle) / rate)));
    }
    this.length = this.visited = 0;
    offers.fill(0);
    for (let pass = 0; pass < MOST_VISITS; pass++) {
      for (const unit of movable)
        if (((pass + unit) * visits[unit]) % MOST_VISITS < visits[unit]) board.order[this.length++] = unit;
    }
    board.kernel.orderLength.value = this.length;
  }

  private ledgerAgrees(unit: number, to: number, allowance: number): boolean {
    const { ledger, cost, stride, period, burden } = this.board;
    const change = cost[unit * stride + to] - cost[unit * stride + period[unit]];
    ledger.begin();
    const released = ledger.lift(unit);
    const added = change - released <= allowance ? ledger.put(unit, to) : Infinity;
    const agrees = change - released + added <= allowance;
    burden[unit] = Math.min(1e8, agrees ? added : released);
    return ledger.end(agrees);
  }
}
