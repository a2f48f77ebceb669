import type { Controls } from '../../shared/contract/call';
import { AUTO, parseCombination } from '../../shared/model/combination';
import { UserError } from '../../shared/model/errors';
import { enrolmentCount, indexDataset, type IndexedDataset } from '../../shared/model/indexed-dataset';
import {
  DEFAULT_SECONDS,
  type MendOffer,
  type MendOfferRequest,
  type SolveOutcome,
  type SolveProgress,
  type SolveRequest,
} from '../../shared/model/solving';
import type { Limit } from '../../shared/solver/budget';
import { beats, type Standing } from '../../shared/solver/construction/batch';
import type { SearcherProxy } from '../../shared/solver/plan';
import { solveInStages } from '../../shared/solver/stages';
import { offerToMend } from '../../shared/mending/choice';
import { mend } from '../../shared/mending/mend';
import { threadsFor } from './thread-count';
import { Threads } from './threads';

/** Milliseconds of preparing that do not count against the time allowed, so that a short limit is left for the search. */
const FREE_PREPARATION = 500;
/** The milliseconds that are kept back to seat everyone, twice over where they may keep earlier seats. */
const SEATING = { perEnrolment: 0.01, mostShare: 0.5 };

/** Makes a timetable, on every core. When the signal aborts, it gives the best so far. */
export function solve(request: SolveRequest, controls: Controls<SolveProgress>): Promise<SolveOutcome> {
  return request.goal === 'mend' ? mend(request, (each) => searched(each, controls)) : searched(request, controls);
}

/** Mends in each way that there is, for the officer to choose. */
export function offerToMendOnThreads(request: MendOfferRequest, controls: Controls<SolveProgress>): Promise<MendOffer> {
  return offerToMend(request, (each) => searched(each, controls));
}

async function searched(request: SolveRequest, { onProgress, signal }: Controls<SolveProgress>): Promise<SolveOutcome> {
  const began = Date.now();
  const { settings } = request;
  const data = indexDataset(request.dataset);
  if (data.exams.length === 0) throw new UserError('There are no exams to place. Import enrolments first.');
  if (data.periods.length === 0) throw new UserError('The calendar has no periods. Set the exam dates first.');
  if (settings.combination !== AUTO) parseCombination(settings.combination);

  const seconds = (): number => (Date.now() - began) / 1000;
  let now: Omit<SolveProgress, 'seconds'> = { phase: 'preparing', fraction: 0, best: null };
  let span = { from: 0, to: 0, isShown: true };
  const tell = (fraction: number, best?: Standing | null, more?: Partial<SolveProgress>): void => {
    if (best && span.isShown && beats(best, now.best)) now.best = { points: best.points, unplaced: best.unplaced };
    now = { ...now, ...more, fraction: Math.min(1, Math.max(now.fraction, fraction)) };
    onProgress({ ...now, seconds: seconds() });
  };
  tell(0);

  const threads = new Threads(threadsFor(request, data), signal, ({ fraction, best, generation }) =>
    tell(span.from + fraction * (span.to - span.from), best, {
      generation: Math.max(generation ?? 0, now.generation ?? 0) || undefined,
    }),
  );
  try {
    let team: SearcherProxy[] = [];
    const { timetable, report: found } = await solveInStages(request, data, {
      team: async (compiled) => (team = await threads.team(compiled, settings.seed)),
      limit: () => limitOf(request, data, Math.min(Date.now(), began + FREE_PREPARATION)),
      stopped: () => signal.aborted,
      onPhase: (isShown, phase, from, to, soFar) => {
        span = { from, to, isShown };
        tell(from, soFar, { phase });
      },
    });
    const report = { ...found, threads: team.length, seconds: seconds(), stopped: signal.aborted };
    return { timetable: timetable.stored, report };
  } finally {
    threads.end();
  }
}

/** Only the paper's own method ends by itself, after its attempts. */
function limitOf({ settings, goal }: SolveRequest, { dataset }: IndexedDataset, began: number): Limit {
  const endsByItself =
    settings.steps !== null || (goal === 'generate' && settings.constructOnly && settings.combination !== AUTO);
  const seconds = settings.seconds ?? (endsByItself ? Infinity : DEFAULT_SECONDS);
  const passes = goal === 'generate' || goal === 'fit' ? 1 : 2;
  const seating = dataset.rooms.length > 0 ? passes * SEATING.perEnrolment * enrolmentCount(dataset.courses) : 0;
  return {
    until: began + Math.max(1000 * seconds - seating, (1 - SEATING.mostShare) * 1000 * seconds),
    steps: settings.steps ?? Infinity,
  };
}
