// From a request to a timetable. Where an alternative time has a price, one search weighs it with the preferences.
// Otherwise none is given if every exam fits without. If not, they have a high price where they are allowed, and
// exams are left out where they are not.

import { withExamsApart } from '../editing/papers-apart';
import { withExamsShortOfOwnRooms } from '../editing/short-of-own-rooms';
import { withOnePeriodExamsSqueezedIn, withUnplacedSqueezedIn } from '../mending/squeeze-in';
import { alternativePolicyOf } from '../model/alternative-policy';
import type { IndexedDataset } from '../model/indexed-dataset';
import { Random } from '../model/random';
import type { SolveReport, SolveRequest } from '../model/solving';
import { withNewDeparturesToConfirm } from '../timetable/alternative-limits';
import { withAlternatives, withPins } from '../timetable/edit';
import { allowsAlternatives, type ResolvedTimetable, unfixedAlternativesOf } from '../timetable/resolve';
import { afterTrying, bestOf, ifAllowedOf, triesFor, withStudentsHelped } from './alternatives';
import { compile, type Compiled, type IndexMap } from './compile';
import { beats } from './construction/batch';
import { type Construction, Search, type SearchHost } from './plan';
import { type Solution, type State } from './problem';
import { bookingsOf, earlierOf, startOf, timetableOf, translated } from './timetables';

// Shares of what is left of the budget.
const REPAIR_SHARE = 0.3;
const LAST_REPAIR_SHARE = 0.5;
/** The part of its share that a repair goes on for without a gain, where there is something else to try. */
const PATIENCE = 0.1;
/** Of the search with alternative times where none is allowed, which only shows their worth. */
const ASIDE_SHARE = 0.1;
/** What is kept back from the search with alternative times, to give them: in any dataset, and in one small enough for trying. */
const GIVING_SHARE = { any: 0.01, small: 0.5 };

export interface Solved {
  timetable: ResolvedTimetable;
  report: Construction & Pick<SolveReport, 'ifAllowed'>;
}

type Request = Omit<SolveRequest, 'dataset'>;
type Compilation = Compiled & { indexMap: IndexMap };

export async function solveInStages(request: Request, data: IndexedDataset, host: SearchHost): Promise<Solved> {
  const { goal, settings } = request;
  const given = startOf(request, data);
  const stages = new Stages(request, given, host);
  let timetable = await stages.run();
  if (goal !== 'fit' && !settings.constructOnly) timetable = withExamsShortOfOwnRooms(timetable, given);
  if ((goal === 'generate' || goal === 'improve') && !settings.constructOnly && allowsAlternatives(given))
    timetable = withOnePeriodExamsSqueezedIn(timetable, host.stopped);
  if (goal === 'generate') timetable = withExamsApart(timetable);
  if (goal === 'improve') timetable = withNewDeparturesToConfirm(given, timetable);
  const ifAllowed = stages.worthOfAlternatives?.(timetable);
  return { timetable, report: { ...stages.construction, ...(ifAllowed && { ifAllowed }) } };
}

class Stages {
  construction: Construction;
  /** Where exams are left out for want of alternative times. */
  worthOfAlternatives?: ReturnType<typeof ifAllowedOf>;
  private readonly search: Search;
  private readonly data: IndexedDataset;
  private readonly isAnew: boolean;
  private readonly mayGive: boolean;
  /** The timetable that was given. But for mending, its students are back with the others unless the officer fixed their time. */
  private readonly from: ResolvedTimetable;

  constructor(
    private readonly request: Request,
    private readonly given: ResolvedTimetable,
    private readonly host: SearchHost,
  ) {
    const { goal, settings } = request;
    this.search = new Search(host, settings);
    this.data = given.data;
    this.isAnew = goal === 'generate' || goal === 'fit';
    this.mayGive = goal !== 'mend' && allowsAlternatives(given);
    this.from = goal === 'mend' ? given : withAlternatives(given, unfixedAlternativesOf(given));
    this.construction = { combination: settings.combination, tries: 0, deadEnds: 0, distinct: 0 };
  }

  async run(): Promise<ResolvedTimetable> {
    const { search, data, isAnew, mayGive } = this;
    const { goal, settings } = this.request;
    const isPapersMethod = isAnew && settings.constructOnly;
    const hasPrice = mayGive && !isPapersMethod && alternativePolicyOf(data.dataset).points !== undefined;
    const first = compile(data, this.from, hasPrice);
    await search.use(first);
    if (goal === 'mend') return this.seated(first, await search.mend(earlierOf(data, first.indexMap)));

    let start: State = earlierOf(data, first.indexMap);
    if (isAnew) {
      const built = await search.construct(goal === 'fit');
      [start, this.construction] = [built.start, built.construction];
      if (isPapersMethod) return this.finished(first, built.start);
    }
    if (goal === 'fit' && !mayGive) return this.finished(first, await search.repair(start, 1));
    const fitted = await search.repair(start, REPAIR_SHARE, hasPrice ? 1 : PATIENCE);
    const found = hasPrice
      ? await this.withAlternatives(first, fitted)
      : fitted.unplaced === 0
        ? await this.finished(first, await this.improved(fitted, 1))
        : await this.whereNotAllFit(first, fitted);
    // Going on from a timetable never makes it worse.
    return mayGive && !isAnew ? bestOf([found, withStudentsHelped(this.given, true, this.host.stopped)]) : found;
  }

  private async whereNotAllFit(plain: Compilation, fitted: Solution): Promise<ResolvedTimetable> {
    const { search, data, mayGive } = this;
    if (this.host.stopped() && !mayGive) return this.finished(plain, fitted);
    const priced = compile(data, this.from, true);
    await search.use(priced, mayGive);
    let loose = await search.repair(translated(fitted, plain.indexMap, priced.indexMap), REPAIR_SHARE, PATIENCE);
    const helps = loose.unplaced < fitted.unplaced;
    if (helps && mayGive) {
      const found = await this.withAlternatives(priced, loose);
      const hasGained = data.exams.length - found.placed.size < fitted.unplaced;
      return hasGained ? found : bestOf([found, await this.finished(plain, fitted)]);
    }
    if (helps && !this.host.stopped()) {
      loose = await this.improved(loose, ASIDE_SHARE);
      const bookings = bookingsOf(data, priced.indexMap, loose, false);
      this.worthOfAlternatives = ifAllowedOf(this.from, bookings, this.host.stopped);
    }
    await search.use(plain);
    // Without its clashes, that timetable may still hold more exams.
    const parted = await search.repair(translated(loose, priced.indexMap, plain.indexMap), 0);
    const refitted = await search.repair(beats(parted, fitted) ? parted : fitted, LAST_REPAIR_SHARE);
    return this.finished(plain, await this.improved(refitted, 1));
  }

  private async withAlternatives(priced: Compilation, start: Solution): Promise<ResolvedTimetable> {
    const { search, host } = this;
    const best = await this.improved(start, 1 - GIVING_SHARE[triesFor(this.data) > 0 ? 'small' : 'any']);
    const found = await this.finished(priced, best);
    const halfway = (Date.now() + search.until) / 2;
    const tried = afterTrying(
      found,
      new Random(this.request.settings.seed),
      () => !host.stopped() && Date.now() < halfway,
    );
    return tried === found ? found : bestOf([tried, await this.improvedAround(tried)]);
  }

  /** Trying pays little heed to preferences, so the exams that nobody sits at another time are then arranged again. */
  private async improvedAround(tried: ResolvedTimetable): Promise<ResolvedTimetable> {
    const { search, data } = this;
    const theirs = new Set(unfixedAlternativesOf(tried).map(({ exam }) => exam));
    const staying = [...theirs].filter((exam) => tried.placed.get(exam)?.pinned === false);
    const held = withPins(tried, staying, true);
    const rest = compile(data, held);
    await search.use(rest, false);
    const best = await this.improved(await search.repair(earlierOf(data, rest.indexMap), 0), 1);
    return withStudentsHelped(withPins(this.seated(rest, best, held), staying, false), true, this.host.stopped);
  }

  private async improved(start: Solution, share: number): Promise<Solution> {
    return this.request.goal === 'fit' ? start : this.search.improve(start, share, !this.isAnew);
  }

  private seated(
    { indexMap }: Compilation,
    solution: Solution,
    from: ResolvedTimetable = this.from,
  ): ResolvedTimetable {
    this.host.onPhase(true, 'seating', 1, 1, solution);
    return timetableOf(this.data, indexMap, solution, from, this.request.goal === 'mend' || from !== this.from);
  }

  /** Seated, and with its alternative times. An exam goes elsewhere if one of its students can have none. */
  private async finished(compilation: Compilation, solution: Solution): Promise<ResolvedTimetable> {
    const { search, data, mayGive } = this;
    const helped = (timetable: ResolvedTimetable): ResolvedTimetable =>
      withStudentsHelped(timetable, mayGive, this.host.stopped);
    const seated = this.seated(compilation, solution);
    const timetable = helped(seated);
    if (timetable.placed.size === seated.placed.size) return timetable;
    const rest = compile(data, timetable);
    await search.use(rest, false);
    const repaired = await search.repair(earlierOf(data, rest.indexMap), REPAIR_SHARE);
    const placed = helped(this.seated(rest, repaired, timetable));
    return this.host.stopped() ? placed : withUnplacedSqueezedIn(placed, timetable, true);
  }
}
