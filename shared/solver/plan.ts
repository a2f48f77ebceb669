// The plan of a whole search: construct, repair what was left out, improve. Every thread does
// each phase with its own random numbers, and all go on from the best result. The threads meet only
// between phases, so a run bounded by steps repeats exactly.

import { AUTO, parseCombination, printCombination } from '../model/combination';
import type { Settings, SolveProgress, SolveReport, SolveRequest } from '../model/solving';
import type { Limit } from './budget';
import { type Batch, beats, byStanding, mergeBatches, shareOut, TRIES_PER_ATTEMPT } from './construction/batch';
import { mergeEvolved } from './evolution/evolve';
import type { Annealed, Style } from './improvement/anneal';
import { firstTurnShare, improvePopulation, type Turn } from './improvement/population';
import type { Problem, Solution } from './problem';
import type { Earlier } from './repair/mend';
import { STEPS_PER_REPAIR } from './repair/repair';
import type { Searcher } from './searcher';

/** A searcher on another thread. */
export type SearcherProxy = {
  [Phase in keyof Searcher]: (...given: Parameters<Searcher[Phase]>) => Promise<ReturnType<Searcher[Phase]>>;
};

export interface SearchPlan {
  problem: Problem;
  /** Rooms are booked by the general code, which is slow. */
  booksRooms: boolean;
  team: SearcherProxy[];
  goal: SolveRequest['goal'];
  settings: Settings;
  /** For the whole search. */
  limit: Limit;
  /** The timetable to improve or mend. */
  earlier?: Earlier;
  stopped: () => boolean;
  /** A phase begins, which runs from one share of the whole to another. */
  onPhase: (phase: SolveProgress['phase'], from: number, to: number, best: Solution | null) => void;
}

export type Construction = Pick<SolveReport, 'combination' | 'tries' | 'deadEnds' | 'distinct' | 'contest'>;

// Shares of what is left of the budget.
const EVOLUTION_SHARE = 0.35;
const CONSTRUCTION_SHARE = 0.015;
const REPAIR_SHARE = 0.5;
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
const STEPS_PER_MILLISECOND = { plain: 8000, bookingRooms: 1000 };
/** A tiny dataset is searched through long before any time limit. */
const ENOUGH_STEPS = 20_000;
const STEPS_PER_CONSTRUCTED_UNIT = 4;

export async function search(plan: SearchPlan): Promise<{ best: Solution; construction: Construction }> {
  const { problem, team, goal, settings, earlier } = plan;
  const phases = new Phases(plan);

  const unbuilt = { combination: settings.combination, tries: 0, deadEnds: 0, distinct: 0 };
  if (earlier && goal === 'mend')
    return { best: await team[0].mend(earlier, phases.next('repairing', 1)), construction: unbuilt };
  const { start, construction } = earlier ? { start: earlier, construction: unbuilt } : await construct(plan, phases);
  if ('points' in start && settings.constructOnly) return { best: start, construction };

  const repairLimit = phases.next('repairing', goal === 'fit' ? 1 : REPAIR_SHARE, STEPS_PER_REPAIR);
  const [best] = (await Promise.all(team.map((searcher) => searcher.repair(start, repairLimit)))).sort(byStanding);
  if (goal === 'fit' || problem.periods < 2) return { best, construction };
  if (best.unplaced === 0) phases.giveBack();
  return { best: await improve(plan, phases, best), construction };
}

async function improve(plan: SearchPlan, phases: Phases, best: Solution): Promise<Solution> {
  const { problem, team, earlier, stopped } = plan;
  const isOver = (): boolean => stopped() || best.points === 0;
  let enoughSteps = ENOUGH_STEPS * problem.units ** 2 * problem.periods;
  /** One annealing on each thread. */
  const annealAll = async (
    share: number,
    work: (searcher: SearcherProxy, limit: Limit, thread: number) => Promise<Annealed>,
  ): Promise<Annealed[]> => {
    const { until, steps } = phases.next('improving', share, 1, best);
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

  const stepsPerUnit = phases.stepsLeft() / problem.units;
  if (stepsPerUnit < LEAST_STEPS_PER_UNIT) {
    await round(earlier || stepsPerUnit < LEAST_STEPS_TO_COOL ? 'warm' : 'strict', HURRIED_SHARE);
    await round('warm', 1);
    return best;
  }
  // Two short trials give a good timetable early, and show how freely clashes can be allowed on the way.
  const lenient = await round('lenient', TRIAL_SHARE);
  const strict = await round('strict', TRIAL_SHARE);
  const fails = ({ best: trial }: Annealed): boolean =>
    trial.points === Infinity || beats({ ...strict.best, points: strict.best.points * STRICT_MARGIN }, trial);
  // A hard dataset may only have needed more time than that, and then each annealing must have as much.
  const style = fails(lenient) && fails(await round('lenient', LONGER_TRIAL_SHARE)) ? 'strict' : 'lenient';
  const leastShare = fails(style === 'strict' ? strict : lenient) ? LONGER_TRIAL_SHARE : 0;
  if (earlier) await round('warm', FURTHER_SHARE);

  const firstShare = firstTurnShare(strict.steps / TRIAL_SHARE, strict.turnScale, leastShare);
  const turn: Turn = async (phase, starts, share) => {
    const found = await annealAll(share, (searcher, limit, thread) => searcher[phase](starts[thread], style, limit));
    return found.map((each) => each.best);
  };
  if (firstShare < 1) await improvePopulation(best, team.length, firstShare, turn, isOver);
  else await round(style, 1);
  return best;
}

async function construct(plan: SearchPlan, phases: Phases): Promise<{ start: Solution; construction: Construction }> {
  const { problem, team, goal, settings, stopped } = plan;
  const { constructOnly, attempts } = settings;
  // Under the paper's method alone a step is a whole construction.
  const stepsPerTry = constructOnly ? 1 : STEPS_PER_CONSTRUCTED_UNIT * problem.units;
  const resultOf = (
    batch: Batch,
    found: Pick<Construction, 'combination' | 'contest'>,
  ): Awaited<ReturnType<typeof construct>> => {
    if (!batch.best) throw new Error('No timetable was constructed.');
    const { tries, deadEnds, hashes } = batch;
    return { start: batch.best, construction: { ...found, tries, deadEnds, distinct: hashes.length } };
  };

  if (settings.combination === AUTO && goal !== 'fit') {
    const limit = phases.next('evolving', constructOnly ? 1 : EVOLUTION_SHARE, stepsPerTry);
    const merged = mergeEvolved(await Promise.all(team.map((searcher) => searcher.evolve(limit))));
    return resultOf(merged, { combination: merged.winner, contest: merged.contest });
  }
  const combination = parseCombination(settings.combination === AUTO ? 'SD' : settings.combination);
  const { until, steps } = phases.next('constructing', constructOnly ? 1 : CONSTRUCTION_SHARE, stepsPerTry);
  const maxTries = Math.max(
    1,
    Math.min(Math.floor(steps), goal === 'fit' ? team.length : attempts * TRIES_PER_ATTEMPT),
  );
  let all = mergeBatches([]);
  do {
    const quotas = shareOut(all, attempts, team.length, maxTries);
    if (quotas.length === 0) break;
    const batches = quotas.map((quota, thread) =>
      team[thread].construct(combination, !constructOnly, quota, { until, steps: quota.maxTries }),
    );
    all = mergeBatches([all, ...(await Promise.all(batches))]);
  } while (!stopped() && Date.now() < until);
  return resultOf(all, { combination: printCombination(combination) });
}

/** Shares the whole limit out among the phases. */
class Phases {
  private readonly start: number = Date.now();
  private from: number = 0;
  private to: number = 0;

  constructor(private readonly plan: SearchPlan) {}

  /** Starts a phase with a share of what is left. Its own steps each count as `stepSize`. */
  next(phase: SolveProgress['phase'], share: number, stepSize: number = 1, best: Solution | null = null): Limit {
    const { until, steps } = this.plan.limit;
    const now = Date.now();
    this.from = steps < Infinity ? this.to : Math.min(1, (now - this.start) / Math.max(1, until - this.start));
    this.to = this.from + share * (1 - this.from);
    this.plan.onPhase(phase, this.from, this.to, best);
    const phaseSteps = steps < Infinity ? ((this.to - this.from) * steps) / stepSize : Infinity;
    return { until: now + share * (until - now), steps: phaseSteps };
  }

  stepsLeft(): number {
    const { limit, booksRooms } = this.plan;
    const pace = STEPS_PER_MILLISECOND[booksRooms ? 'bookingRooms' : 'plain'];
    return Math.min(limit.steps, (limit.until - Date.now()) * pace);
  }

  /** The last phase ended early, so its steps are free again. */
  giveBack(): void {
    this.to = this.from;
  }
}
