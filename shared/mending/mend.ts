// A clash can be mended by moving an exam or by giving its few students a conflict sitting. The search does only the first.

import { allowingAlternatives } from '../model/alternative-policy';
import { withAlternativeTimes } from '../editing/alternative-times';
import { withUnplacedSqueezedIn } from './squeeze-in';
import { indexDataset } from '../model/indexed-dataset';
import { compareInTurn } from '../model/order';
import type { SolveOutcome, SolveRequest } from '../model/solving';
import { sum } from '../model/sum';
import { withRota } from '../rota/make-rota';
import { reseat } from '../seating/reseat';
import { shortfallOf } from '../seating/shortfall';
import { changesBetween, studentsToTell } from '../timetable/changes';
import { hasRota } from '../timetable/duties';
import { withFixedExamsPlaced } from '../timetable/edit';
import {
  allowsAlternatives,
  unfixedAlternativesOf,
  type ResolvedTimetable,
  resolveTimetable,
} from '../timetable/resolve';
import { lacksSeats } from '../timetable/stays';

type MendRequest = Extract<SolveRequest, { goal: 'improve' | 'mend' }>;

/** Late enrolments are seated first, so that they can keep that seat for a paper straight after. */
function conflictSittingsFirst(timetable: ResolvedTimetable): ResolvedTimetable | undefined {
  const unseated = timetable.groups.filter((group) => lacksSeats(timetable.data, group));
  const seated = reseat(timetable, unseated).timetable;
  const given = withUnplacedSqueezedIn(withAlternativeTimes(seated));
  return given === seated ? undefined : given;
}

/** Lower is better, and an earlier figure outweighs all that follow. */
function standingOf(before: ResolvedTimetable, after: ResolvedTimetable): number[] {
  const { unplaced, broken, unseatable } = shortfallOf(after);
  const told = studentsToTell(changesBetween(before, after).notices);
  return [unplaced, broken, unseatable, told, unfixedAlternativesOf(after).length];
}

/**
 * Mends by conflict sittings as far as they go, or by moving exams alone, as the request says. Where it does not say and
 * the dataset allows conflict sittings, it does both and keeps the one that changes less. A rota is mended with it.
 */
export async function mend(
  request: MendRequest,
  search: (request: SolveRequest) => Promise<SolveOutcome>,
): Promise<SolveOutcome> {
  const mayGive =
    request.conflictSittings ?? allowsAlternatives(resolveTimetable(indexDataset(request.dataset), request.from));
  const dataset = allowingAlternatives(request.dataset, mayGive);
  const data = indexDataset(dataset);
  const before = resolveTimetable(data, request.from);
  const dated = withFixedExamsPlaced(before);
  const given = mayGive ? conflictSittingsFirst(dated) : undefined;
  const starts = !given ? [withAlternativeTimes(dated)] : request.conflictSittings ? [given] : [given, dated];
  const { seconds } = request.settings;
  const settings = { ...request.settings, seconds: seconds && seconds / starts.length };

  const outcomes: { after: ResolvedTimetable; report: SolveOutcome['report'] }[] = [];
  for (const { stored } of starts) {
    const { timetable, report } = await search({ ...request, dataset, settings, from: stored });
    const found = resolveTimetable(data, timetable);
    const after = mayGive ? withUnplacedSqueezedIn(withAlternativeTimes(found)) : withAlternativeTimes(found);
    outcomes.push({ report, after });
  }
  const [first, second] = outcomes.length > 1 ? outcomes.map(({ after }) => standingOf(before, after)) : [];
  const { after, report } = outcomes[Number(!!second && compareInTurn(second, first) < 0)];
  const timetable = (hasRota(before) ? withRota(after, 'mend') : after).stored;
  return { timetable, report: { ...report, seconds: sum(outcomes.map((each) => each.report.seconds)) } };
}
