// Mending changes as little of a timetable as puts it right. A clash can be mended in two ways: by moving an exam, which
// is the search's work, or by giving its few students an alternative time.

import { withAlternativeTimes } from '../editing/alternative-times';
import { allowingAlternatives, forbidsAlternatives } from '../model/alternative-policy';
import { indexDataset } from '../model/indexed-dataset';
import { compareInTurn } from '../model/order';
import type { MendRequest, SolveOutcome, SolveReport } from '../model/solving';
import { sum } from '../model/sum';
import { withRota } from '../rota/make-rota';
import { reseat } from '../seating/reseat';
import { shortfallOf } from '../seating/shortfall';
import { outsidePolicyOf, withNewDeparturesToConfirm } from '../timetable/alternative-limits';
import { changesBetween, studentsToTell } from '../timetable/changes';
import { hasRota } from '../timetable/duties';
import { withAlternatives, withFixedExamsPlaced } from '../timetable/edit';
import {
  allowsAlternatives,
  type ResolvedTimetable,
  resolveTimetable,
  unfixedAlternativesOf,
} from '../timetable/resolve';
import { lacksSeats } from '../timetable/stays';
import { withBystandersBack, withoutBarredExams, withUnplacedSqueezedIn } from './squeeze-in';

/** Moves the exams of as few students as it can, and gives no alternative time. */
export type Search = (request: MendRequest) => Promise<SolveOutcome>;

/** One way of mending, done. */
export interface Way {
  after: ResolvedTimetable;
  report: SolveReport;
}

/** The least share of the time allowed that the second way has, however long the first took. */
const LEAST_SHARE = 0.1;

function startOf({ dataset, from }: MendRequest, allowed: boolean): ResolvedTimetable {
  return withFixedExamsPlaced(resolveTimetable(indexDataset(allowingAlternatives(dataset, allowed)), from));
}

function givesMore(before: ResolvedTimetable, after: ResolvedTimetable): boolean {
  return unfixedAlternativesOf(after).some(
    ({ student, exam }) => !before.alternativesByStudent.get(student)?.has(exam.index),
  );
}

async function searchedFrom(
  start: ResolvedTimetable,
  request: MendRequest,
  share: number,
  search: Search,
): Promise<Way> {
  const { seconds } = request.settings;
  const settings = { ...request.settings, seconds: seconds && seconds * share };
  const { timetable, report } = await search({
    goal: 'mend',
    dataset: start.data.dataset,
    settings,
    from: start.stored,
  });
  return { after: resolveTimetable(start.data, timetable), report };
}

/** With no alternative time but those that the officer fixed. */
function byMoving(request: MendRequest, share: number, search: Search): Promise<Way> {
  return searchedFrom(withAlternativeTimes(startOf(request, false)), request, share, search);
}

/** By alternative times as far as the policy lets them go, and by moving exams for the rest. */
async function byAlternatives(before: ResolvedTimetable, request: MendRequest, search: Search): Promise<Way> {
  const allowed = withoutBarredExams(before);
  // Late enrolments are seated first, so that they can keep that seat for a paper straight after.
  const seated = reseat(
    allowed,
    allowed.groups.filter((group) => lacksSeats(before.data, group)),
  ).timetable;
  const given = withAlternativeTimes(seated);
  const lastResorts = outsidePolicyOf(given).filter(({ fixed }) => !fixed);
  const start = withUnplacedSqueezedIn(withAlternatives(given, lastResorts), before, false);
  const { after: found, report } = await searchedFrom(start, request, givesMore(before, start) ? 0.5 : 1, search);
  const placed = withUnplacedSqueezedIn(withAlternativeTimes(found), before, true);
  return { after: withBystandersBack(placed, before), report };
}

/** Mends by alternative times and, if that gives any new ones, without them too. Only without, where they are forbidden. */
export async function waysToMend(request: MendRequest, search: Search): Promise<Way[]> {
  if (forbidsAlternatives(request.dataset)) return [await byMoving(request, 1, search)];
  const before = startOf(request, true);
  const first = await byAlternatives(before, request, search);
  if (first.report.stopped || !givesMore(before, first.after)) return [first];
  const left = 1 - first.report.seconds / (request.settings.seconds ?? Infinity);
  return [first, await byMoving(request, Math.max(LEAST_SHARE, left), search)];
}

/** The way's timetable as it is to be stored. A rota is mended with it. */
export function outcomeOf(before: ResolvedTimetable, { after, report }: Way): SolveOutcome {
  const mended = withNewDeparturesToConfirm(before, resolveTimetable(before.data, after.stored));
  return { timetable: (hasRota(before) ? withRota(mended, 'mend') : mended).stored, report };
}

/** Lower is better, and an earlier figure outweighs all that follow. */
function standingOf(before: ResolvedTimetable, after: ResolvedTimetable): number[] {
  const { unplaced, broken, unseatable } = shortfallOf(after);
  const told = studentsToTell(changesBetween(before, after).notices);
  return [unplaced, broken, unseatable, outsidePolicyOf(after).length, told, unfixedAlternativesOf(after).length];
}

/** Mends without asking: where alternative times are allowed, in the way that changes less. */
export async function mend(request: MendRequest, search: Search): Promise<SolveOutcome> {
  const before = resolveTimetable(indexDataset(request.dataset), request.from);
  const ways = allowsAlternatives(before) ? await waysToMend(request, search) : [await byMoving(request, 1, search)];
  const [first, second] = ways.length > 1 ? ways.map(({ after }) => standingOf(before, after)) : [];
  const { after, report } = ways[Number(!!second && compareInTurn(second, first) < 0)];
  return outcomeOf(before, { after, report: { ...report, seconds: sum(ways.map((way) => way.report.seconds)) } });
}
