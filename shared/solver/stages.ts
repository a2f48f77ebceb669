// From a request to a timetable. Most requests are one search; `conflicts.ts` needs several, one after another.

import { alternativePolicyOf } from '../model/alternative-policy';
import type { IndexedDataset } from '../model/indexed-dataset';
import { Random } from '../model/random';
import type { SolveRequest } from '../model/solving';
import type { ResolvedTimetable } from '../timetable/resolve';
import type { Limit } from './budget';
import { compile, type Compiled } from './compile';
import { booksRooms } from './constraints/side-constraints';
import { type Stage, withFewestConflicts } from './conflicts';
import { type Construction, search, type SearcherProxy, type SearchPlan } from './plan';
import { earlierOf, startOf, timetableOf } from './timetables';

export interface SearchHost {
  team: (compiled: Compiled) => Promise<SearcherProxy[]>;
  /** Asked once, when the first problem is ready. */
  limit: () => Limit;
  stopped: () => boolean;
  /** The shares are of the whole request. While `isCounting`, the threads' points are counts of conflicts. */
  onPhase: (isCounting: boolean, ...phase: Parameters<SearchPlan['onPhase']>) => void;
}

export async function solveInStages(
  request: Omit<SolveRequest, 'dataset'>,
  data: IndexedDataset,
  host: SearchHost,
): Promise<{ timetable: ResolvedTimetable; construction: Construction }> {
  const { goal, settings } = request;
  let whole: Limit | undefined;
  let construction: Construction | undefined;
  let done = 0;

  async function run({ from, goal: own, anew, share, counting }: Stage): Promise<ResolvedTimetable> {
    const { indexMap, ...compiled } = compile(from.data, from, counting);
    const team = await host.team(compiled);
    const { until, steps } = (whole ??= host.limit());
    const [start, span, now] = [done, share * (1 - done), Date.now()];
    done = share === 1 ? 1 : done + span;
    const found = await search({
      problem: compiled.problem,
      booksRooms: booksRooms(compiled.extraRules, compiled.extraRules.wholeRooms),
      team,
      goal: own,
      settings,
      limit: { until: now + share * (until - now), steps: span * steps },
      earlier: anew ? undefined : earlierOf(from.data, indexMap),
      stopped: host.stopped,
      onPhase: (phase, first, last, best) =>
        host.onPhase(!!counting, phase, start + first * span, start + last * span, best),
    });
    if (anew || !construction) construction = found.construction;
    host.onPhase(!!counting, 'seating', done, done, found.best);
    return timetableOf(from.data, indexMap, found.best, from, own === 'mend');
  }

  const only: Stage = { from: startOf(request, data), goal, anew: goal === 'generate' || goal === 'fit', share: 1 };
  const mayConflict =
    alternativePolicyOf(data.dataset).allowed && goal !== 'mend' && !(only.anew && settings.constructOnly);
  const timetable = await (mayConflict ? withFewestConflicts(only, run, new Random(settings.seed)) : run(only));
  return { timetable, construction: construction as Construction };
}
