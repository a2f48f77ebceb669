import { offerToMend } from '../../shared/mending/choice';
import { mend, type Search } from '../../shared/mending/mend';
import { indexDataset, type IndexedDataset } from '../../shared/model/indexed-dataset';
import {
  DEFAULT_SETTINGS,
  type MendOffer,
  type MendOfferRequest,
  type Settings,
  type SolveReport,
  type SolveRequest,
} from '../../shared/model/solving';
import type { Timetable } from '../../shared/model/timetable';
import type { SearcherProxy } from '../../shared/solver/plan';
import { type Solved, solveInStages } from '../../shared/solver/stages';
import { Searcher } from '../../shared/solver/searcher';

type Options = Partial<Settings> & { goal?: SolveRequest['goal']; from?: Timetable };

/** The whole search, bounded by steps and with no thread to start. */
export async function solveHere(data: IndexedDataset, options: Options = {}): Promise<Timetable> {
  return (await solveWithReport(data, options)).timetable.stored;
}

export function solveWithReport(
  data: IndexedDataset,
  { goal = 'generate', from, ...given }: Options = {},
): Promise<Solved> {
  const settings = { ...DEFAULT_SETTINGS, ...given };
  const stopped = () => false;
  return solveInStages({ goal, from, settings }, data, {
    team: async (compiled) => [
      new Searcher(compiled, settings.seed, 0, { stopped, tell: () => {} }) as unknown as SearcherProxy,
    ],
    limit: () => ({ until: Infinity, steps: settings.steps ?? 50_000 }),
    stopped,
    onPhase: () => {},
  });
}

const UNTIMED = { ...DEFAULT_SETTINGS, seconds: null };

const searchHere: Search = async ({ dataset, from }) => ({
  timetable: await solveHere(indexDataset(dataset), { goal: 'mend', from, steps: 3000, attempts: 3 }),
  report: { seconds: 0 } as SolveReport,
});

/** Mend as the command line runs it, with `solveHere` for its search. */
export async function mendHere(data: IndexedDataset, from: Timetable): Promise<Timetable> {
  return (await mend({ dataset: data.dataset, settings: UNTIMED, goal: 'mend', from }, searchHere)).timetable;
}

/** The same as the app runs it, for the officer to choose. */
export function offerHere(data: IndexedDataset, from: Timetable, told?: MendOfferRequest['told']): Promise<MendOffer> {
  return offerToMend({ dataset: data.dataset, settings: UNTIMED, goal: 'mend', from, told }, searchHere);
}
