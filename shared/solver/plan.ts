// The phases of a search: construct, repair what was left out, improve. Every thread does each phase with its own random
// numbers, and all go on from the best result. The threads meet only between phases, so a run bounded by steps repeats exactly.

import { AUTO, parseCombination, printCombination } from '../model/combination';
import type { Settings, SolveProgress, SolveReport } from '../model/solving';
import type { Limit } from './budget';
import type { Compiled } from './compile';
import { booksRooms } from './constraints/side-constraints';
import { type Batch, beats, byStanding, mergeBatches, shareOut, TRIES_PER_ATTEMPT } from './construction/batch';
import { mergeEvolved } from './evolution/evolve';
import type { Annealed, Style } from './improvement/anneal';
import { firstTurnShare, improvePopulation, type Turn } from './improvement/population';
import { type Problem, type Solution, type State, UNPLACED } from './problem';
import type { Earlier } from './repair/fewest-moves';
import { STEPS_PER_REPAIR } from './repair/repair';
import type { Searcher } from './searcher';

/** A searcher on another thread. */
export type SearcherProxy = {
  [Phase in keyof Searcher]: (...given: Parameters<Searcher[Phase]>) => Promise<ReturnType<Searcher[Phase]>>;
};

export interface SearchHost {
  /** Sets every thread to work on the problem. */
  team: (compiled: Compiled) => Promise<SearcherProxy[]>;
  /** For the whole search. Asked once, when the first problem is ready. */
  limit: () => Limit;
  stopped: () => boolean;
  /** A phase begins, which runs from one share of the whole to another. Unless `isShown`, its timetables are only on the way to the result. */
  onPhase: (isShown: boolean, phase: SolveProgress['phase'], from: number, to: number, best: Solution | null) => void;
}

export type Construction = Pick<SolveReport, 'combination' | 'tries' | 'deadEnds' | 'distinct' | 'contest'>;

// Shares of what is left of the budget.
const EVOLUTION_SHARE = 0.35;
const CONSTRUCTION_SHARE = 0.015;
const TRIAL_SHARE = 0.015;
const LONGER_TRIAL_SHARE = 0.1;
const FURTHER_SHARE = 0.25;
const HURRIED_SHARE = 0.9;
/** Leniency pays more in a long run than in a trial, so it is given up only when the trial is this much worse. */
const STRICT_MARGIN = 1.1;
/** With less than this left there is no time for trials, nor to part the clashes that leniency would leave. */
const LEAST_STEPS_PER_UNIT = 5000;
/** With less than this it could not cool from hot. */
const LEAST_STEPS_TO_COOL = 500;
/** About what one core takes in a short run, which must seat everyone again for each annealing if it books rooms. */
const STEPS_PER_MILLISECOND = { plain: 8000, bookingRooms: 3000 };
/** A tiny dataset is searched through long before any time limit. */
const ENOUGH_STEPS = 20_000;
const STEPS_PER_CONSTRUCTED_UNIT = { plain: 4, withRooms: 40 };

export class Search {
  private compiled!: Compiled;
  private team: SearcherProxy[] = [];
  private isShown: boolean = true;
  private whole!: Limit & { start: number };
  /** Shares of the whole: where the last phase ended, and where the work in hand must. */
  private done: number = 0;
  private end: number = 1;

  constructor(
    private readonly host: SearchHost,
    private readonly settings: Settings,
  ) {}

  get problem(): Problem {
    return this.compiled.problem;
  }

  /** The time by which the whole search is to end. */
  get until(): number {
    return this.whole.until;
  }

  /** The phases that follow work on this problem. */
  async use({ problem, extraRules }: Compiled, isShown: boolean = true): Promise<void> {
    this.compiled = { problem, extraRules };
    this.isShown = isShown;
    this.team = await this.host.team(this.compiled);
    this.whole ??= { ...this.host.limit(), start: Date.now() };
  }

  /** When it `isHurried`, each thread makes one timetable. */
  async construct(isHurried: boolean): Promise<{ start: Solution; construction: Construction }> {
    const { problem, team, settings } = this;
    const { constructOnly, attempts } = settings;
    // Under the paper's method alone a step is a whole construction.
    const stepsPerTry = constructOnly
      ? 1
      : STEPS_PER_CONSTRUCTED_UNIT[this.compiled.extraRules.rooms ? 'withRooms' : 'plain'] * problem.units;
    const resultOf = (
      batch: Batch,
      found: Pick<Construction, 'combination' | 'contest'>,
    ): { start: Solution; construction: Construction } => {
      if (!batch.best) throw new Error('No timetable was constructed.');
      const { tries, deadEnds, hashes } = batch;
      return { start: batch.best, construction: { ...found, tries, deadEnds, distinct: hashes.length } };
    };

    if (settings.combination === AUTO && !isHurried) {
      const limit = this.next('evolving', constructOnly ? 1 : EVOLUTION_SHARE, stepsPerTry);
      const merged = mergeEvolved(await Promise.all(team.map((searcher) => searcher.evolve(limit))));
      return resultOf(merged, { combination: merged.winner, contest: merged.contest });
    }
    const combination = parseCombination(settings.combination === AUTO ? 'SD' : settings.combination);
    const { until, steps } = this.next('constructing', constructOnly ? 1 : CONSTRUCTION_SHARE, stepsPerTry);
    const maxTries = Math.max(1, Math.min(Math.floor(steps), isHurried ? team.length : attempts * TRIES_PER_ATTEMPT));
    let all = mergeBatches([]);
    do {
      const quotas = shareOut(all, attempts, team.length, maxTries);
      if (quotas.length === 0) break;
      const batches = quotas.map((quota, thread) =>
        team[thread].construct(combination, !constructOnly, quota, { until, steps: quota.maxTries }),
      );
      all = mergeBatches([all, ...(await Promise.all(batches))]);
    } while (!this.host.stopped() && Date.now() < until);
    return resultOf(all, { combination: printCombination(combination) });
  }

  mend(earlier: Earlier): Promise<Solution> {
    return this.team[0].mend(earlier, this.next('repairing', 1));
  }

  /** Places what it can in a share of what is left. It gives up after a part of that, its `patience`, without a gain. */
  async repair(start: State, share: number, patience: number = 1): Promise<Solution> {
    const before = this.done;
    const limit = this.next('repairing', share, STEPS_PER_REPAIR);
    const found = await Promise.all(this.team.map((searcher) => searcher.repair(start, limit, patience)));
    this.done = before + (this.done - before) * Math.max(...found.map(({ used }) => used));
    return found.map(({ best }) => best).sort(byStanding)[0];
  }

  /** Anneals for a share of what is left. A start that `isGood` already is also searched near where it is. */
  async improve(start: Solution, share: number, isGood: boolean): Promise<Solution> {
    const { pin } = this.compiled.extraRules;
    if (this.problem.periods < 2 || !pin.includes(UNPLACED)) return start;
    this.end = 1 - (1 - share) * (1 - this.now());
    const best = await this.annealed(start, isGood);
    this.end = 1;
    return best;
  }

  private async annealed(best: Solution, isGood: boolean): Promise<Solution> {
    const { problem, team } = this;
    const isOver = (): boolean => this.host.stopped() || best.points === 0 || Date.now() >= this.until;
    let enoughSteps = ENOUGH_STEPS * problem.units ** 2 * problem.periods;
    /** One annealing on each thread. */
    const annealAll = async (
      share: number,
      work: (searcher: SearcherProxy, limit: Limit, thread: number) => Promise<Annealed>,
    ): Promise<Annealed[]> => {
      const { until, steps } = this.next('improving', share, 1, best);
      const limit = { until, steps: Math.min(steps, share * enoughSteps) };
      enoughSteps *= 1 - share;
      const found = await Promise.all(team.map((searcher, thread) => work(searcher, limit, thread)));
      for (const each of found) if (beats(each.best, best)) best = each.best;
      return found;
    };
    /** All set out from the best so far. Gives the one that did best. */
    const round = async (style: Style, share: number): Promise<Annealed> => {
      if (isOver()) return { best, steps: 0, turnScale: 1 };
      const found = await annealAll(share, (searcher, limit) => searcher.improve(best, style, limit));
      return found.sort((a, b) => byStanding(a.best, b.best))[0];
    };

    const stepsPerUnit = this.stepsLeft() / problem.units;
    if (stepsPerUnit < LEAST_STEPS_PER_UNIT) {
      const isCool = isGood || stepsPerUnit < LEAST_STEPS_TO_COOL;
      await round(isCool ? 'warm' : best.unplaced > 0 ? 'clash-free' : 'strict', HURRIED_SHARE);
      await round('warm', 1);
      return best;
    }
    // Two short trials give a good timetable early, and show how freely clashes can be allowed on the way.
    const start = best;
    // Where a clash has a price, it need never part, and leniency leaves far more of them.
    const lenient = problem.barred.includes(1) ? await round('lenient', TRIAL_SHARE) : undefined;
    const strict = await round('strict', TRIAL_SHARE);
    if (best === start && !isGood) await round('clash-free', TRIAL_SHARE);
    const fails = ({ best: trial }: Annealed): boolean =>
      trial.points === Infinity || beats({ ...strict.best, points: strict.best.points * STRICT_MARGIN }, trial);
    // A hard dataset may only have needed more time than that, and then each annealing must have as much.
    const longer = lenient && fails(lenient) ? await round('lenient', LONGER_TRIAL_SHARE) : lenient;
    const style = !longer || fails(longer) ? 'strict' : 'lenient';
    // Clashes that are allowed on the way may never part again.
    if (
      [strict, longer ?? strict].every((trial) => trial.best.points === Infinity || trial.best.unplaced > best.unplaced)
    ) {
      const before = best;
      if (best.unplaced === 0) await round('strict', HURRIED_SHARE);
      // Only a warm annealing books every room as it goes, and so cannot fail.
      await round(isGood || best !== before || best === start ? 'warm' : 'clash-free', 1);
      return best;
    }
    const leastShare = fails(lenient && style === 'lenient' ? lenient : strict) ? LONGER_TRIAL_SHARE : 0;
    if (isGood) await round('warm', FURTHER_SHARE);

    const firstShare = firstTurnShare(strict.steps / TRIAL_SHARE, strict.turnScale, leastShare);
    const turn: Turn = async (phase, starts, share) => {
      const found = await annealAll(share, (searcher, limit, thread) => searcher[phase](starts[thread], style, limit));
      return found.map((each) => each.best);
    };
    if (firstShare < 1) await improvePopulation(best, team.length, firstShare, turn, isOver);
    else await round(style, 1);
    return best;
  }

  /** The share of the whole that has gone. */
  private now(): number {
    const { until, steps, start } = this.whole;
    return steps < Infinity ? this.done : Math.min(1, (Date.now() - start) / Math.max(1, until - start));
  }

  /** Starts a phase with a share of what is left. Its own steps each count as `stepSize`. */
  private next(
    phase: SolveProgress['phase'],
    share: number,
    stepSize: number = 1,
    best: Solution | null = null,
  ): Limit {
    const { until, steps } = this.whole;
    const [from, now] = [this.now(), Date.now()];
    const span = share * Math.max(0, this.end - from);
    this.done = from + span;
    this.host.onPhase(this.isShown, phase, from, this.done, best);
    return {
      until: until < Infinity ? now + (span && span / (1 - from)) * (until - now) : Infinity,
      steps: steps < Infinity ? (span * steps) / stepSize : Infinity,
    };
  }

  private stepsLeft(): number {
    const { until, steps, start } = this.whole;
    const { extraRules } = this.compiled;
    const pace = STEPS_PER_MILLISECOND[booksRooms(extraRules, extraRules.wholeRooms) ? 'bookingRooms' : 'plain'];
    return Math.min(steps, (until - start) * pace) * (this.end - this.now());
  }
}
