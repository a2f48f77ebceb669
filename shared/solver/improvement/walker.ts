// Makes moves of every kind at a given temperature, and keeps the best clash-free timetable that it passes.

import type { Budget } from '../budget';
import { beats } from '../construction/batch';
import { type Solution, type State, UNPLACED } from '../problem';
import type { CostTables } from './cost-tables';
import { KempeChains } from './kempe-chains';
import { PeriodOrder } from './period-order';
import { Prices, type Strictness } from './prices';
import { RunMoves } from './run-moves';
import type { Scale } from './scale';
import { SeatPrices } from './seat-prices';
import { SingleMoves } from './single-moves';

// A batch is the work between two rises in price.
const VISITS_PER_UNIT = 4;
const LEAST_VISITS = 2000;
/** Where the side constraints are asked about each move, a batch can take seconds, so it looks at the clock this often. */
const SLOW_VISITS_PER_LOOK = 200;
/** Against single moves, which are the slower where the side constraints must be asked about each. Chains are priced poorly under limits. */
const KEMPE_STEPS_PER_VISIT = { quick: 0.8, slow: 3, underLimits: 0.4 };
/** Moves that change only rooms. */
const REFITS_PER_VISIT = 0.01;
const BATCHES_PER_REORDER = 16;
const ORDERS_TRIED = 30;

export class Walker {
  /** The share of the budget that is spent, and the steps that this walker has taken. */
  done: number = 0;
  steps: number = 0;
  private readonly prices: Prices;
  private readonly seatPrices: SeatPrices;
  private readonly singles: SingleMoves;
  private readonly kempe: KempeChains;
  private readonly order: PeriodOrder;
  private readonly runs: RunMoves;
  private movable: number[] = [];
  private unplaced: number = 0;
  private batches: number = 0;

  constructor(
    readonly tables: CostTables,
    scale: Scale,
    private readonly budget: Budget,
    public best: Solution,
    private readonly onBest: (best: Solution) => void,
  ) {
    this.prices = new Prices(tables, scale);
    this.seatPrices = new SeatPrices(tables.side, scale);
    this.singles = new SingleMoves(tables);
    this.kempe = new KempeChains(tables);
    this.order = new PeriodOrder(tables);
    this.runs = new RunMoves(tables);
  }

  /** Sets out from a timetable that breaks no must. */
  start(state: State, strictness: Strictness): void {
    const { period } = state;
    const { pin } = this.tables.side;
    this.movable = [...period.keys()].filter((unit) => period[unit] !== UNPLACED && pin[unit] === UNPLACED);
    this.unplaced = period.filter((each) => each === UNPLACED).length;
    this.singles.start(this.movable);
    this.prices.reset(strictness);
    this.seatPrices.reset(strictness === 'prohibitive');
    this.tables.restore(state);
    this.done = this.budget.spend(0);
  }

  /** Walks until that share of the budget is spent, or all of it, and for one batch at least. */
  walk(until: number, temperatureAt: (done: number) => number): void {
    do {
      const steps = this.batch(temperatureAt(this.done));
      this.steps += steps;
      this.done = this.best.points === 0 || this.movable.length === 0 ? 1 : this.budget.spend(steps);
    } while (this.done < Math.min(1, until));
  }

  offer(solution: Solution): void {
    if (beats(solution, this.best)) this.onBest((this.best = solution));
  }

  private batch(temperature: number): number {
    const { tables, movable, unplaced } = this;
    const { random, side } = tables;
    if (movable.length === 0) return 0;
    const visits = Math.max(LEAST_VISITS, VISITS_PER_UNIT * movable.length);
    const isSlow = side.needed && !side.wholeRooms;
    const hasTime = (): boolean => !isSlow || this.budget.spend(0) < 1;
    let steps = 0;
    while (steps < visits && hasTime()) {
      const some = isSlow ? Math.min(SLOW_VISITS_PER_LOOK, visits - steps) : visits;
      this.singles.run(some, temperature);
      steps += some;
    }
    const kempeSteps = visits * KEMPE_STEPS_PER_VISIT[tables.limits.any ? 'underLimits' : isSlow ? 'slow' : 'quick'];
    while (steps < visits + kempeSteps && hasTime()) {
      const end = Math.min(visits + kempeSteps, steps + SLOW_VISITS_PER_LOOK);
      while (steps < end) steps += this.kempe.run(temperature);
    }
    for (let refits = side.hasRooms && !side.isRough ? visits * REFITS_PER_VISIT : 0; refits > 0 && hasTime(); refits--)
      this.singles.refit(random.pick(movable), tables.allowance(temperature));
    this.runs.run(temperature);
    if (++this.batches % BATCHES_PER_REORDER === 0) this.order.run(ORDERS_TRIED, temperature);
    this.prices.raise(temperature);
    this.seatPrices.adjust(temperature);
    const standing = { unplaced, points: tables.points };
    if (beats(standing, this.best) && tables.isValid) this.offer({ ...standing, ...tables.state() });
    return steps;
  }
}
