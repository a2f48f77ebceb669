// Simulated annealing. A full run starts hot with clashes priced, and cools until they have gone. Any
// that are left are repaired, and the run ends cold with clashes ruled out. A warm run is all of that
// last kind. Only clash-free timetables are ever kept as the best.

import type { Budget } from '../budget';
import { beats } from '../construction/batch';
import { type Solution, UNPLACED } from '../problem';
import type { Random } from '../random';
import type { Draft } from '../repair/draft';
import { Repair } from '../repair/repair';
import { Board } from './board';
import { KempeChains } from './kempe-chains';
import { kick } from './kick';
import { PeriodOrder } from './period-order';
import { Prices, type Strictness } from './prices';
import { type Scale, scaleOf } from './scale';
import { SingleMoves } from './single-moves';
import { K } from './tune';

const PRICED_END = 0.94;
const REPAIR_END = 0.98;
const STEPS_PER_REPAIR = 100;
/** The fewest steps between two looks at the clock. */
const BATCH = 2000;

export type Style = Strictness | 'warm';

/** Gives the best timetable that it met, which after a full run can be worse than the draft. */
export function anneal(
  draft: Draft,
  random: Random,
  budget: Budget,
  style: Style,
  onBest: (best: Solution) => void,
): Solution {
  const run = new Run(draft, random, budget, onBest);
  const { hot, cold } = run.scale;
  if (style === 'warm') run.cool(cold * (hot / cold) ** K.warm, cold / 4, 1, 'prohibitive');
  else {
    run.cool(hot, cold, PRICED_END, style);
    if (run.clearClashes(REPAIR_END)) run.cool(2 * cold, cold / 4, 1, 'prohibitive');
  }
  return run.best;
}

class Run {
  readonly scale: Scale;
  best: Solution;
  private readonly board: Board;
  private readonly prices: Prices;
  private readonly kempe: KempeChains;
  private readonly order: PeriodOrder;
  private unplaced: number;

  constructor(
    private readonly draft: Draft,
    private readonly random: Random,
    private readonly budget: Budget,
    private readonly onBest: (best: Solution) => void,
  ) {
    this.best = draft.solution();
    this.unplaced = this.best.unplaced;
    this.scale = scaleOf(draft.problem, this.best, draft.ledger.points);
    this.best.points = Infinity;
    this.board = new Board(draft.problem, draft.ledger, random);
    this.prices = new Prices(this.board, this.scale);
    this.kempe = new KempeChains(this.board);
    this.order = new PeriodOrder(this.board);
  }

  /** Cools the draft geometrically, from now until the budget reaches `end`. */
  cool(hot: number, cold: number, end: number, strictness: Strictness): void {
    const { board, draft, budget, prices, kempe, random } = this;
    const movable = [...draft.period.keys()].filter((unit) => draft.period[unit] !== UNPLACED && !draft.isPinned(unit));
    if (movable.length === 0) return;
    const singles = new SingleMoves(board, movable);
    prices.reset(strictness);
    board.rebuild(draft.period);
    const visits = Math.max(BATCH, K.sweeps * movable.length);
    const start = budget.spend(0);
    let batches = 0;
    let shown = 0;
    let decayed = 0;
    for (
      let done = start, last = start;
      done < end && this.best.points > 0;
      last = done, done = budget.spend(visits * (1 + K.kempe))
    ) {
      const temperature = hot * (cold / hot) ** (((done - start) / (end - start)) ** K.curve);
      singles.run(visits, temperature);
      for (let looked = 0; looked < visits * K.kempe;) looked += kempe.run(temperature);
      if (board.ledger.hasRooms) {
        for (let count = 0; count < visits * K.refit; count++) {
          const unit = random.pick(movable);
          kick(board, unit, board.period[unit], -temperature * Math.log(1 - random.fraction()));
        }
      }
      prices.raise(temperature, Math.max(K.rate, Math.min(1, K.pace * (done - last))));
      if (++batches % K.every === 0) {
        this.order.run(K.perm, temperature);
        singles.plan();
        if (strictness !== 'prohibitive' && K.decay && done - decayed > 0.01 && temperature > 2 * cold) {
          decayed = done;
          prices.reset(strictness, 1 - K.decay);
          board.rebuild(board.period.slice());
        }
      }
      if (K.trace > 0 && done * 20 > shown + 1) {
        shown = Math.floor(done * 20);
        (globalThis as any).console.log(
          done.toFixed(2),
          'T',
          temperature.toFixed(1),
          'pts',
          board.points,
          'ledger',
          board.ledger.points,
          'debt',
          board.debt,
          'batches',
          batches,
          'best',
          this.best.points,
        );
      }
      // While it is hot a better timetable is always about to follow, so one look a batch is enough.
      if (board.debt === 0) this.offer();
    }
  }

  /** Takes the board back into the draft, and repairs its clashes. False if that leaves more units out than before. */
  clearClashes(end: number): boolean {
    const { board, draft, budget } = this;
    if (board.members.every((members) => members.length === 0)) return false;
    if (K.trace >= 0 && board.debt > 0) (globalThis as any).console.log('debt', board.debt, board.points);
    draft.load({ period: board.period, room: draft.ledger.rooms() });
    if (board.debt > 0) new Repair(draft, this.random).run(() => budget.spend(STEPS_PER_REPAIR) < end);
    const repaired = draft.solution();
    this.unplaced = repaired.unplaced;
    if (beats(repaired, this.best)) this.onBest((this.best = repaired));
    return repaired.unplaced <= this.best.unplaced;
  }

  private offer(): void {
    const { board, unplaced } = this;
    if (!beats({ unplaced, points: board.points }, this.best)) return;
    this.best = { period: board.period.slice(), room: board.ledger.rooms(), unplaced, points: board.points };
    this.onBest(this.best);
  }
}
