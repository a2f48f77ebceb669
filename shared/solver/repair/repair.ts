// Places the units that construction left out. A waiting unit takes the period where it throws out
// the least, and those thrown out wait in their turn. Each wait makes a unit dearer to throw out,
// so the hard ones settle first and the search does not go round in circles.

import { type State, UNPLACED } from '../problem';
import { Random } from '../../model/random';
import { LEAST_EFFORT, type PartialSolution } from './partial-solution';

/** Sways the repair towards an earlier timetable. */
export interface Attachment {
  home: Int16Array;
  /** What it costs to keep each unit from its home. */
  worth: ArrayLike<number>;
}

interface Choice {
  period: number;
  /** Repeats the random choices of the trial. */
  seed: number;
  forced: boolean;
}

/** What one placing counts for in a budget of steps. */
export const STEPS_PER_REPAIR = 100;
/** Costs are up to this much higher by chance, or equal choices would always fall the same way. */
const NOISE = 0.3;
/**
 * A small problem may need two units thrown out where one would do. So after so many placings for each unit without a
 * gain, a share of them take any period. In a larger problem that only undoes the progress made.
 */
const STUCK = { mostUnits: 12, placings: 5, share: 0.15 };
const WAITS_PER_SEARCH = 4;
const MOST_EFFORT = 4000;

export class Repair {
  private readonly waits: Float64Array;
  /** For the unit in hand: by period, what the clashes there would cost, and what else would. */
  private readonly clashCost: Float64Array;
  private readonly ownCost: Float64Array;

  constructor(
    private readonly partial: PartialSolution,
    private readonly random: Random,
    private readonly attachment?: Attachment,
  ) {
    this.waits = new Float64Array(partial.problem.units);
    this.clashCost = new Float64Array(partial.problem.periods);
    this.ownCost = new Float64Array(partial.problem.periods);
  }

  /** Leaves the partial solution with the fewest units waiting that it met, and of those the smallest. `goOn` is told the steps since their number last fell. */
  run(goOn: (stale: number) => boolean): void {
    const { partial, random } = this;
    const { units, size } = partial.problem;
    const waiting = partial.waiting();
    this.waits.fill(0);
    const studentsWaiting = (): number => waiting.reduce((sum, unit) => sum + size[unit], 0);
    let [fewest, students] = [waiting.length, studentsWaiting()];
    let best: State | null = null;
    for (let stale = 0; waiting.length > 0 && goOn(stale); stale++) {
      const index = random.below(waiting.length);
      const isStuck = units <= STUCK.mostUnits && stale > STUCK.placings * units;
      const choice = this.choose(waiting[index], isStuck && random.fraction() < STUCK.share);
      if (!choice) continue;
      if (choice.forced) best ??= { period: partial.period.slice(), room: partial.side.rooms() };
      partial.side.begin();
      const thrownOut = partial.force(
        waiting[index],
        choice.period,
        new Random(choice.seed),
        this.effortFor(waiting[index]),
      );
      partial.side.end(thrownOut !== null);
      if (thrownOut) waiting.splice(index, 1, ...thrownOut);
      if (waiting.length < fewest) [fewest, students, stale] = [waiting.length, Infinity, 0];
      if (waiting.length === fewest && studentsWaiting() < students) [students, best] = [studentsWaiting(), null];
    }
    if (best && waiting.length > 0) partial.load(best);
  }

  private choose(unit: number, atRandom: boolean): Choice | null {
    const { partial, clashCost, ownCost } = this;
    this.waits[unit]++;
    this.priceClashes(unit);
    const floor = (period: number): number => clashCost[period] + ownCost[period];
    const open = [...ownCost.keys()].filter((period) => floor(period) < Infinity);
    const periods = atRandom && open.length > 0 ? [this.random.pick(open)] : open;
    let best: Choice | null = null;
    let least = Infinity;
    for (const period of periods.sort((a, b) => floor(a) - floor(b))) {
      if (floor(period) >= least) break;
      const seed = this.random.bits();
      partial.side.begin();
      const thrownOut = partial.force(unit, period, new Random(seed), this.effortFor(unit));
      partial.side.end(false);
      const luck = 1 + NOISE * this.random.fraction();
      const cost = thrownOut?.reduce((sum, other) => sum + luck * this.removalCost(other), ownCost[period]) ?? Infinity;
      if (thrownOut && cost < least) [least, best] = [cost, { period, seed, forced: thrownOut.length > 0 }];
    }
    return best;
  }

  /** Searching a period's rooms exactly is slow, so it is kept for a unit that has waited again and again. */
  private effortFor(unit: number): number {
    const waits = this.waits[unit];
    return waits % WAITS_PER_SEARCH === 0 ? Math.min(MOST_EFFORT, (LEAST_EFFORT * waits) / WAITS_PER_SEARCH) : 0;
  }

  private priceClashes(unit: number): void {
    const { partial, attachment, clashCost, ownCost } = this;
    const { periods, first, neighbour, barred, allowed } = partial.problem;
    const inPeriod = new Float64Array(periods);
    for (let edge = first[unit]; edge < first[unit + 1]; edge++) {
      const other = neighbour[edge];
      if (partial.period[other] !== UNPLACED) inPeriod[partial.period[other]] += this.removalCost(other);
    }
    for (let period = 0; period < periods; period++) {
      clashCost[period] = allowed[unit * periods + period] ? 0 : Infinity;
      for (let other = 0; other < periods; other++)
        if (barred[period * periods + other]) clashCost[period] += inPeriod[other];
      // Under 1, so it only breaks ties: by points among free periods, and else by chance.
      const tie = clashCost[period] === 0 ? 1 - 1 / (1 + partial.tablePoints(unit, period)) : this.random.fraction();
      const away = attachment && attachment.home[unit] !== period ? attachment.worth[unit] : 0;
      ownCost[period] = tie + away;
    }
  }

  private removalCost(unit: number): number {
    const { partial, attachment } = this;
    if (partial.isPinned(unit)) return Infinity;
    const atHome = attachment?.home[unit] === partial.period[unit];
    return (1 + this.waits[unit]) * (atHome ? 1 + attachment.worth[unit] : 1);
  }
}
