import type { IndexedDataset } from '../../shared/model/indexed-dataset';
import { DEFAULT_SETTINGS, type Settings, type SolveRequest } from '../../shared/model/solving';
import type { Timetable } from '../../shared/model/timetable';
import { compile } from '../../shared/solver/compile';
import { search, type SearcherProxy } from '../../shared/solver/plan';
import { Searcher } from '../../shared/solver/searcher';
import { earlierOf, startOf, timetableOf } from '../../shared/solver/timetables';

type Options = Partial<Settings> & { goal?: SolveRequest['goal']; from?: Timetable };

/** The whole search, bounded by steps and with no thread to start. */
export async function solveHere(
  data: IndexedDataset,
  { goal = 'generate', from, ...given }: Options = {},
): Promise<Timetable> {
  const settings = { ...DEFAULT_SETTINGS, ...given };
  const start = startOf({ goal, from }, data);
  const { indexMap, ...compiled } = compile(data, start);
  const stopped = () => false;
  const searcher = new Searcher(compiled, settings.seed, 0, { stopped, tell: () => {} });
  const { best } = await search({
    problem: compiled.problem,
    team: [searcher as unknown as SearcherProxy],
    goal,
    settings,
    limit: { until: Infinity, steps: settings.steps ?? 50_000 },
    earlier: goal === 'improve' || goal === 'mend' ? earlierOf(data, indexMap) : undefined,
    stopped,
    onPhase: () => {},
  });
  return timetableOf(data, indexMap, best, start, goal === 'mend').stored;
}
