// Places the units that construction left out. A waiting unit takes the period where it throws out
// the least, and those thrown out wait in their turn. Each wait makes a unit dearer to throw out,
// so the hard ones settle first and the search does not go round in circles.

import { type State, UNPLACED } from '../problem';
import { Random } from '../random';
import type { Draft } from './draft';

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
/** Tolls are up to this much higher by chance, or equal choices would always fall the same way. */
const NOISE = 0.3;

export class Repair {
  private readonly waits: Float64Array;
  /** For the unit in hand: by period, what the clashes there would cost, and what else would. */
  private readonly clashToll: Float64Array;
  private readonly ownToll: Float64Array;

  constructor(
    private readonly draft: Draft,
    private readonly random: Random,
    private readonly attachment?: Attachment,
  ) {
    this.waits = new Float64Array(draft.problem.units);
    this.clashToll = new Float64Array(draft.problem.periods);
    this.ownToll = new Float64Array(draft.problem.periods);
  }

  /** Leaves the draft with the fewest units waiting that it met. `goOn` is told the steps since that last fell. */
  run(goOn: (stale: number) => boolean): void {
    const { draft, random } = this;
    const waiting = draft.waiting();
    this.waits.fill(0);
    let fewest = waiting.length;
    let best: State | null = null;
    for (let stale = 0; waiting.length > 0 && goOn(stale); stale++) {
      const index = random.below(waiting.length);
      const choice = this.choose(waiting[index]);
      if (!choice) continue;
      if (choice.forced) best ??= { period: draft.period.slice(), room: draft.ledger.rooms() };
      draft.ledger.begin();
      const thrownOut = draft.force(waiting[index], choice.period, new Random(choice.seed));
      draft.ledger.end(thrownOut !== null);
      if (thrownOut) waiting.splice(index, 1, ...thrownOut);
      if (waiting.length < fewest) [fewest, best, stale] = [waiting.length, null, 0];
    }
    if (best && waiting.length > 0) draft.load(best);
  }

  private choose(unit: number): Choice | null {
    const { draft, clashToll, ownToll } = this;
    this.waits[unit]++;
    this.tally(unit);
    const floor = (period: number): number => clashToll[period] + ownToll[period];
    const periods = [...ownToll.keys()].filter((period) => floor(period) < Infinity);
    let best: Choice | null = null;
    let least = Infinity;
    for (const period of periods.sort((a, b) => floor(a) - floor(b))) {
      if (floor(period) >= least) break;
      const seed = this.random.bits();
      draft.ledger.begin();
      const thrownOut = draft.force(unit, period, new Random(seed));
      draft.ledger.end(false);
      const luck = 1 + NOISE * this.random.fraction();
      const toll = thrownOut?.reduce((sum, other) => sum + luck * this.tollOf(other), ownToll[period]) ?? Infinity;
      if (thrownOut && toll < least) [least, best] = [toll, { period, seed, forced: thrownOut.length > 0 }];
    }
    return best;
  }

  private tally(unit: number): void {
    const { draft, attachment, clashToll, ownToll } = this;
    const { periods, first, neighbour, barred, allowed } = draft.problem;
    const inPeriod = new Float64Array(periods);
    for (let edge = first[unit]; edge < first[unit + 1]; edge++) {
      const other = neighbour[edge];
      if (draft.period[other] !== UNPLACED) inPeriod[draft.period[other]] += this.tollOf(other);
    }
    for (let period = 0; period < periods; period++) {
      clashToll[period] = allowed[unit * periods + period] ? 0 : Infinity;
      for (let other = 0; other < periods; other++)
        if (barred[period * periods + other]) clashToll[period] += inPeriod[other];
      // Under 1, so it only breaks ties: by points among free periods, and else by chance.
      const tie = clashToll[period] === 0 ? 1 - 1 / (1 + draft.tablePoints(unit, period)) : this.random.fraction();
      const away = attachment && attachment.home[unit] !== period ? attachment.worth[unit] : 0;
      ownToll[period] = tie + away;
    }
  }

  private tollOf(unit: number): number {
    const { draft, attachment } = this;
    if (draft.isPinned(unit)) return Infinity;
    const atHome = attachment?.home[unit] === draft.period[unit];
    return (1 + this.waits[unit]) * (atHome ? 1 + attachment.worth[unit] : 1);
  }
}
